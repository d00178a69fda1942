"""Runs the audit, and compares its checksums with the catalog's.

    python benchmarks/audit.py ORDER ... [--state DIR] [--record] [--numpy]

The time is that of the tables, the units and their merging, without start-up or compilation. With
`--state`, each unit is saved with its time, and a second run does only what is missing. `--record`
writes the results to `wverify/catalog/data/audits.csv`. `--numpy` compares with the NumPy
audit too, up to order 40. Exits with 1 if a checksum differs. For an order that the catalog lacks,
it prints the checksum.
"""

import argparse
import hashlib
import json
import resource
import sys
import tempfile
from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor
from datetime import date
from pathlib import Path
from time import process_time

import numpy as np

from tools.catalog import record_audit
from wverify.audit import classes as plain
from wverify.audit.compiled.job import DIVISION, Audit
from wverify.audit.compiled.words import lines, merged
from wverify.catalog import audits, store
from wverify.core.files import atomic_writer, write_lines
from wverify.core.version import __version__

ROW = "{:>5}  {:>9}  {:>7}  {:>8}  {:>12}  {}"


def checksum(text: Iterable[str]) -> str:
    digest = hashlib.sha256()
    for line in text:
        digest.update(f"{line}\n".encode())
    return digest.hexdigest()


def state_folder(state: Path, order: int) -> Path:
    """Its name has the number of the division into units. That of a saved run is kept."""
    new = state / f"{DIVISION.replace('compiled', 'plan')}-order-{order}"
    folder = max(state.glob(f"plan-*-order-{order}"), default=new)
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def run(order: int, folder: Path) -> None:
    """Leaves `result.json` in the folder."""
    Audit(24 + order % 12).classes()  # Compiles the kernels of this route.
    started = process_time()
    audit = Audit(order, f"compiled-{folder.name.split('-')[1]}")
    audit.prepare()
    seconds, slowest, parts = process_time() - started, 0.0, []
    for unit in range(audit.unit_count):
        path = folder / f"unit-{unit}-of-{audit.unit_count}.npz"
        if not path.exists():
            started = process_time()
            classes = audit.run_unit(unit)
            with atomic_writer(path) as stream:
                np.savez(stream, classes=classes, seconds=process_time() - started)
        with np.load(path) as saved:
            parts.append(saved["classes"])
            seconds += float(saved["seconds"])
            slowest = max(slowest, float(saved["seconds"]))
    started = process_time()
    classes = merged(parts)
    sha256 = checksum(lines(classes, order))
    seconds += process_time() - started
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    result = {
        "classes": len(classes),
        "sha256": sha256,
        "cpu_seconds": seconds,
        "slowest_unit": slowest,
        "peak_mib": peak / (2**20 if sys.platform == "darwin" else 2**10),
        "version": __version__,
        "date": date.today().isoformat(),
    }
    write_lines(folder / "result.json", [json.dumps(result)])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("orders", nargs="+", type=int, metavar="N")
    parser.add_argument("--state", type=Path)
    parser.add_argument("--record", action="store_true")
    parser.add_argument("--numpy", action="store_true")
    options = parser.parse_args()
    print(ROW.format("order", "classes", "CPU s", "peak MiB", "slowest unit", "checksum"))
    failed = False
    with tempfile.TemporaryDirectory() as scratch:
        for order in options.orders:
            folder = state_folder(options.state or Path(scratch), order)
            if not (folder / "result.json").exists():
                with ProcessPoolExecutor(1) as process:  # So that the peak is this order's.
                    process.submit(run, order, folder).result()
            result = json.loads((folder / "result.json").read_text())
            entry = store.entry(order)
            agrees = entry is None or entry.sha256 == result["sha256"]
            if options.numpy and order <= plain.REACH:
                agrees &= checksum(plain.audit_classes(order)) == result["sha256"]
            failed |= not agrees
            if options.record:
                seconds = round(result["cpu_seconds"], 2)
                about = (result["version"], result["date"])
                record_audit(audits.AuditRun(order, result["sha256"], seconds, *about))
            costs = [f"{result[key]:.1f}" for key in ("cpu_seconds", "peak_mib", "slowest_unit")]
            verdict = "DIFFERS" if not agrees else "agrees" if entry else result["sha256"]
            print(ROW.format(order, result["classes"], *costs, verdict), flush=True)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
