"""Checks that a list of one order holds every class that the constructions reach in that order.

    python benchmarks/construction_cover.py FILE [--order N]

Exits with 0 if it does, with 1 if a class is missing, which is printed, and with 3 if none is
missing but the catalog lacks an order that a construction starts from. An empty list needs --order.
"""

import argparse
import sys
from pathlib import Path

import numpy as np

from wverify.api.inputs import open_source
from wverify.constructions.cover import constructible_classes
from wverify.core.equivalence import canonical_lines
from wverify.core.errors import InputError, WverifyError


def read_classes(path: str, order: int | None) -> tuple[int, set[str]]:
    source = path if path == "-" else Path(path)
    sets = [record.members for record in open_source(source, order=order, allow_empty=True)]
    shapes = {members.shape for members in sets} | ({(4, order)} if order else set())
    if len(shapes) != 1 or min(shapes)[0] != 4:
        raise InputError(f"{path}: need quadruples of one order, or --order for an empty list")
    return min(shapes)[1], set(canonical_lines(np.stack(sets)) if sets else ())


def check_cover(order: int, listed: set[str]) -> int:
    reaches = constructible_classes(order)
    print(f"{'construction':<20}{'classes':>9}{'missing':>9}")
    for reach in reaches:
        gaps = ", ".join(map(str, reach.unstored_orders))
        remark = f"  partial: the catalog lacks order {gaps}" if gaps else ""
        missing_count = len(reach.classes - listed)
        print(f"{reach.construction:<20}{len(reach.classes):>9,}{missing_count:>9,}{remark}")
    reached = {line for reach in reaches for line in reach.classes}
    missing = sorted(reached - listed)
    print(
        f"order {order}: {len(listed):,} listed, {len(reached):,} reached, {len(missing):,} missing"
    )
    for line in missing:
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
        return check_cover(*read_classes(arguments.file, arguments.order))
    except WverifyError as error:
        print(error, file=sys.stderr)
        return error.exit_code


if __name__ == "__main__":
    sys.exit(main())
