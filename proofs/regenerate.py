"""Write the scripts and certificates of this folder again: `python proofs/regenerate.py`."""

import shutil
import sys
import tempfile
from pathlib import Path

import wverify
from wverify.core.files import write_lines
from wverify.smt.general import proof_checker
from wverify.smt.scripts import unstacked

FOLDER = Path(__file__).parent
SINGLE_ORDERS = {"product-odd": 13, "row-sum": 35}
"""Samples of a proof for one order. Plain `z3` must be able to replay each."""


def generate(target: Path) -> None:
    """Write into `target` every generated file of the folder."""
    if not wverify.prove("all", emit=target):
        sys.exit("a proof for all orders failed")
    (target / "counterexamples").mkdir()
    for script in list(target.glob("*-as-printed-*")):
        script.rename(target / "counterexamples" / script.name)
    shutil.copyfile(proof_checker.__file__, target / "check.py")
    for theorem, order in SINGLE_ORDERS.items():
        if not wverify.prove(theorem, order, emit=target / "theorems"):
            sys.exit(f"{theorem} was not proved at order {order}")
    (target / "certificates").mkdir()
    for source in sorted((FOLDER / "certificates").glob("*.txt")):
        copy = target / "certificates" / source.name
        outputs = {"output": copy.with_suffix(".json"), "smtlib": copy.with_suffix(".smt2")}
        if not wverify.certify(source, **outputs):
            sys.exit(f"{source} was not certified")
    for script in target.rglob("*.smt2"):
        if "(push 1)" in (lines := script.read_text().splitlines()):
            write_lines(script, unstacked(lines))


def generated_files(folder: Path) -> list[Path]:
    return sorted(
        path for names in ("check.py", "*.json", "*.smt2") for path in folder.rglob(names)
    )


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        generate(Path(scratch))
        for stale in generated_files(FOLDER):
            stale.unlink()
        for fresh in generated_files(Path(scratch)):
            place = FOLDER / fresh.relative_to(scratch)
            place.parent.mkdir(exist_ok=True)
            shutil.copyfile(fresh, place)


if __name__ == "__main__":
    main()
