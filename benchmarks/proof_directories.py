"""Times writing and checking a proof directory, with and without the screen.

    python benchmarks/proof_directories.py [ORDER ...]

Exits with 1 unless every directory is written and passes the check.
"""

import argparse
import sys
import tempfile
from itertools import product
from pathlib import Path

from measure import measure

ROW = "{:>5}  {:<11}  {:>11}  {:>11}  {:>6}  {}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("orders", nargs="*", type=int, default=[21, 30], metavar="ORDER")
    print(ROW.format("order", "run", "write CPU s", "check CPU s", "MB", ""))
    failed = False
    for order, options in product(parser.parse_args().orders, ([], ["--no-screen"])):
        measure("enumerate", order, "--no-certify", *options)  # Compiles the kernels.
        with tempfile.TemporaryDirectory() as folder:
            runs = (
                measure("enumerate", order, "--jobs", 1, "--proof", folder, *options),
                measure("check", folder, "--jobs", 1),
            )
            size = sum(path.stat().st_size for path in Path(folder).iterdir())
        exit_code = runs[0].exit_code or runs[1].exit_code
        failed |= bool(exit_code)
        costs = (*(f"{run.cpu_seconds:.1f}" for run in runs), f"{size / 1e6:.1f}")
        verdict = f"FAILED: exit {exit_code}" if exit_code else "holds"
        print(ROW.format(order, "unscreened" if options else "screened", *costs, verdict))
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
