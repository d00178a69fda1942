"""Checks that a list of one order holds every class that the constructions reach in that order.

    python benchmarks/construction_cover.py FILE [--order N]

Exits with 0 if it does, with 1 if a class is missing, which is printed, and with 3 if none is
missing but the catalog lacks an order that a construction starts from. An empty list needs --order.
"""

import argparse
import sys
from pathlib import Path

from wverify.api.inputs import Reading, open_source
from wverify.constructions.cover import constructible_classes
from wverify.core.blocks import in_batches
from wverify.core.equivalence import canonical_lines
from wverify.core.errors import InputError, WverifyError


def missing_classes(reached: set[str], reading: Reading) -> set[str]:
    """Canonical lines, as `enumerate` writes, are matched as text: order 72 has millions."""
    missing = set(reached)
    if Path(reading.name).is_file():
        with open(reading.name, encoding="ascii", errors="replace") as lines:
            missing.difference_update(line.rstrip() for line in lines)
    if missing:
        for _, batch in in_batches(reading):
            missing.difference_update(canonical_lines(batch))
    return missing


def order_of(reading: Reading) -> int:
    first = next(iter(reading), None)
    if first is None:
        raise InputError(f"{reading.name}: the list is empty; give --order")
    return first.order


def check_cover(path: str, order: int | None) -> int:
    reading = open_source(path if path == "-" else Path(path), order=order, allow_empty=True)
    order = order or order_of(reading)
    reaches = constructible_classes(order)
    reached = {line for reach in reaches for line in reach.classes}
    missing = missing_classes(reached, reading)
    print(f"{'construction':<20}{'classes':>9}{'missing':>9}")
    for reach in reaches:
        gaps = ", ".join(map(str, reach.unstored_orders))
        remark = f"  partial: the catalog lacks order {gaps}" if gaps else ""
        missing_count = len(reach.classes & missing)
        print(f"{reach.construction:<20}{len(reach.classes):>9,}{missing_count:>9,}{remark}")
    print(f"order {order}: {len(reached):,} reached, {len(missing):,} missing")
    for line in sorted(missing):
        print(line)
    if missing:
        return 1
    return 3 if any(reach.unstored_orders for reach in reaches) else 0


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("file", metavar="FILE")
    parser.add_argument("--order", type=int, metavar="N")
    arguments = parser.parse_args()
    try:
        return check_cover(arguments.file, arguments.order)
    except WverifyError as error:
        print(error, file=sys.stderr)
        return error.exit_code


if __name__ == "__main__":
    sys.exit(main())
