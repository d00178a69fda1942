"""Times `certify --complete` on the catalog's list of each order that the audit reaches.

    python benchmarks/audit.py [ORDER ...]

Exits with 1 unless every list is certified complete.
"""

import argparse
import sys
import tempfile
from pathlib import Path

from measure import measure

from wverify import catalog_classes
from wverify.audit.classes import REACH
from wverify.core.files import write_lines

ROW = "{:>5}  {:>7}  {:>7}  {:>8}  {}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("orders", nargs="*", type=int, help=f"default: 1 to {REACH}")
    orders = parser.parse_args().orders or range(1, REACH + 1)
    if not all(1 <= order <= REACH for order in orders):
        parser.error(f"the audit reaches orders 1 to {REACH}")
    print(ROW.format("order", "classes", "CPU s", "peak MiB", "verdict"))
    failed = False
    with tempfile.TemporaryDirectory() as scratch:
        for order in orders:
            path, lines = Path(scratch, f"order-{order}.txt"), catalog_classes(order)
            write_lines(path, lines)
            run = measure("certify", path, "--complete", "--order", order)
            failed |= run.exit_code != 0
            verdict = f"FAILED: exit {run.exit_code}" if run.exit_code else "complete"
            costs = (f"{run.cpu_seconds:.1f}", f"{run.peak_mib:.0f}")
            print(ROW.format(order, len(lines), *costs, verdict), flush=True)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
