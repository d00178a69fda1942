"""Times `certify` on the catalog's longest lists, and `prove` in general and order by order.

    python benchmarks/certification.py [certify] [general] [range] [large]

Exits with 1 if a command does not give its expected verdict.
"""

import argparse
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from measure import Measurement, measure

from wverify import catalog_classes
from wverify.core.files import write_lines
from wverify.smt.theorems import THEOREMS

ROW = "{:<42}  {:>7}  {:>8}  {}"
LONG_LISTS = (48, 56, 64)
LARGE_ORDERS = (149, 150)


def report(label: str, run: Measurement, remark: str = "", expected_exit: int = 0) -> bool:
    as_expected = run.exit_code == expected_exit
    remark = remark if as_expected else f"FAILED: exit {run.exit_code}"
    print(ROW.format(label, f"{run.cpu_seconds:.1f}", f"{run.peak_mib:.0f}", remark), flush=True)
    return as_expected


def certify_lists() -> Iterator[bool]:
    with tempfile.TemporaryDirectory() as scratch:
        for order in LONG_LISTS:
            path, lines = Path(scratch, "list.txt"), catalog_classes(order)
            write_lines(path, lines)
            run = measure("certify", path, "-o", Path(scratch, "certificate.json"))
            rate = f"{len(lines) / run.cpu_seconds:,.0f} records per CPU s"
            yield report(f"certify, order {order} ({len(lines):,} records)", run, rate)


def prove_in_general() -> Iterator[bool]:
    yield report("prove all", measure("prove", "all"))


def prove_range() -> Iterator[bool]:
    yield report("prove all --order 1-70", measure("prove", "all", "--order", "1-70"))


def prove_large() -> Iterator[bool]:
    for theorem in THEOREMS:
        orders = list(filter(theorem.applies, LARGE_ORDERS))
        # Order 147 is an odd multiple of 3, and has a quadruple to serve as counterexample.
        for order in [147] if theorem.known_false or not orders else orders:
            run = measure("prove", theorem.name, "--order", order)
            label = f"prove {theorem.name} --order {order}"
            yield report(label, run, expected_exit=int(theorem.known_false))


PARTS = {
    "certify": certify_lists,
    "general": prove_in_general,
    "range": prove_range,
    "large": prove_large,
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"of {', '.join(PARTS)}; default: all")
    parts = parser.parse_args().parts or list(PARTS)
    if unknown := set(parts) - set(PARTS):
        parser.error(f"there is no part {min(unknown)!r}")
    print(ROW.format("command", "CPU s", "peak MiB", ""))
    verdicts = [verdict for part in parts for verdict in PARTS[part]()]
    return int(not all(verdicts))


if __name__ == "__main__":
    sys.exit(main())
