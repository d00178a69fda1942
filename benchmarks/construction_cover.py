"""Checks that a list of one order holds every class that the constructions reach in that order.

    python benchmarks/construction_cover.py FILE [--order N]

Exits with 0 if it does, with 1 if a class is missing, which is printed, and with 3 if none is
missing but the catalog lacks an order that a construction starts from. An empty list needs --order.
The constructions start from the catalog's classes of smaller orders, never the order's own.
"""

import argparse
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from wverify.api.inputs import Reading, open_source
from wverify.catalog import store
from wverify.constructions.interleaving import all_doubles
from wverify.constructions.powers_of_two import is_power_of_two, power_of_two
from wverify.constructions.product import all_products, coprime_splits, with_q8_forms
from wverify.constructions.turyn import turyn, turyn_applies
from wverify.core.blocks import in_batches
from wverify.core.equivalence import canonical_lines
from wverify.core.errors import InputError, UndecidedError, WverifyError
from wverify.core.sequences import Signs, from_lines
from wverify.core.verification import are_williamson


@dataclass(frozen=True)
class Reach:
    """The canonical lines that one construction gives."""

    construction: str
    classes: frozenset[str]
    unstored_orders: tuple[int, ...] = ()
    """Input orders that the catalog lacks. With any, the construction may reach more classes."""


def constructible_classes(order: int) -> list[Reach]:
    """One entry for each construction that applies to the order."""
    reaches = []
    if is_power_of_two(order):
        reaches.append(_reach("power of two", [power_of_two(order)[None]]))
    if turyn_applies(order):
        reaches.append(_reach("Turyn", [turyn(order)[None]]))
    if order % 4 == 2:
        half = order // 2
        doubles = map(all_doubles, from_lines(_inputs(half)))
        reaches.append(_reach(f"double of {half}", doubles, half))
    for even, odd in coprime_splits(order):
        reaches.append(_reach(f"product {even} x {odd}", _products(even, odd), even, odd))
    return reaches


def _inputs(order: int) -> Sequence[str]:
    """The catalog's classes of an order, or failing that, those that can be constructed."""
    if (stored := store.class_list(order)) is not None:
        return stored
    return sorted({line for reach in constructible_classes(order) for line in reach.classes})


def _products(even_order: int, odd_order: int) -> Iterator[Signs]:
    odds = from_lines(_inputs(odd_order))
    for even in with_q8_forms(_inputs(even_order)):
        for odd in odds:
            yield all_products(even, odd)


def _reach(construction: str, batches: Iterable[Signs], *input_orders: int) -> Reach:
    classes = frozenset(line for batch in batches for line in canonical_lines(batch))
    if not are_williamson(from_lines(classes)).all():
        raise UndecidedError(
            f"{construction}: a result is not Williamson; this is a bug in wverify"
        )
    stored = [order for order in store.computed_orders() if store.summary(order) is None]
    return Reach(construction, classes, tuple(n for n in input_orders if n not in stored))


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
