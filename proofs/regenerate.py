"""Write the scripts and certificates of this folder again: `python proofs/regenerate.py`."""

import shutil
import sys
import tempfile
from pathlib import Path

import wverify
from wverify.smt.theorems import THEOREMS

FOLDER = Path(__file__).parent


def generate(target: Path) -> None:
    """Write into `target` every generated file of the folder."""
    for theorem in THEOREMS:
        report = wverify.prove(theorem.name, theorem.examples, emit=target / "theorems")
        expected = "refuted" if theorem.known_false else "proved"
        if report.skipped or any(result.status != expected for result in report.results):
            sys.exit(f"{theorem.name} was not {expected} at each of {theorem.examples}")
    (target / "certificates").mkdir()
    for source in sorted((FOLDER / "certificates").glob("*.txt")):
        copy = target / "certificates" / source.name
        outputs = {"output": copy.with_suffix(".json"), "smtlib": copy.with_suffix(".smt2")}
        if not wverify.certify(source, **outputs):
            sys.exit(f"{source} was not certified")


def generated_files(folder: Path) -> list[Path]:
    return sorted(path for path in folder.glob("*/*") if path.suffix in (".json", ".smt2"))


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        generate(Path(scratch))
        for stale in generated_files(FOLDER):
            stale.unlink()
        (FOLDER / "theorems").mkdir(exist_ok=True)
        for fresh in generated_files(Path(scratch)):
            shutil.copyfile(fresh, FOLDER / fresh.relative_to(scratch))


if __name__ == "__main__":
    main()
