"""Every class that the constructions reach in one order: a test of an enumeration's completeness.

The inputs are the catalog's classes of smaller orders, never those of the order itself.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from wverify.catalog import store
from wverify.constructions.doubling import all_doubles
from wverify.constructions.powers_of_two import is_power_of_two, power_of_two
from wverify.constructions.product import all_products, coprime_splits, with_q8_forms
from wverify.constructions.turyn import turyn, turyn_applies
from wverify.core.equivalence import canonical_lines
from wverify.core.errors import UndecidedError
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
    stored = store.stored_orders()
    return Reach(construction, classes, tuple(n for n in input_orders if n not in stored))
