"""Finding a chain of constructions that ends in an order, and what may be said if there is none."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import islice
from textwrap import indent
from typing import Literal

from wverify.catalog import published, store
from wverify.constructions.interleaving import double
from wverify.constructions.powers_of_two import is_power_of_two, power_of_two
from wverify.constructions.product import coprime_splits, product, q8_forms, with_q8_forms
from wverify.constructions.turyn import turyn, turyn_applies
from wverify.core.sequences import Signs, from_line


@dataclass(frozen=True)
class WilliamsonRoute:
    """How an order is reached: the last `construction`, and the routes to its `inputs`."""

    order: int
    """The order that is reached."""
    construction: Literal["power-of-two", "turyn", "double", "product", "catalog"]
    """The name of the last step."""
    inputs: tuple["WilliamsonRoute", ...] = ()
    """The routes to the quadruples that the step starts from."""

    def __str__(self) -> str:
        orders = " and ".join(str(route.order) for route in self.inputs)
        step = {
            "power-of-two": "the family of orders 2^t",
            "turyn": f"Turyn's construction over GF({2 * self.order - 1})",
            "double": f"the double of order {orders}",
            "product": f"the product of orders {orders}",
            "catalog": "from the catalog",
        }[self.construction]
        below = [indent(str(route), "  ") for route in self.inputs]
        return "\n".join([f"order {self.order}: {step}", *below])


class RouteFinder:
    """Tries the formulas first and the catalog last, and reads each stored order at most once."""

    def __init__(self, stored_orders: Iterable[int] | None = None) -> None:
        """`stored_orders` are those of the catalog that it may use; by default all."""
        usable = store.computed_orders() if stored_orders is None else stored_orders
        self._stored_orders = frozenset(usable)
        self._base_cases: dict[tuple[int, bool], Signs | None] = {}

    def find(self, order: int) -> WilliamsonRoute | None:
        if turyn_applies(order):
            return WilliamsonRoute(order, "turyn")
        return self._formula_in_q8(order) or self._product(order) or self._stored(order, q8=False)

    def build(self, route: WilliamsonRoute, *, q8: bool = False) -> Signs:
        """The quadruple at the end of a route that this finder gave; `q8` for an even factor."""
        match route.construction:
            case "power-of-two":
                return power_of_two(route.order)
            case "turyn":
                return turyn(route.order)
            case "double":
                return double(self.build(route.inputs[0]))
            case "product":
                return product(self.build(route.inputs[0], q8=True), self.build(route.inputs[1]))
            case "catalog":
                members = self._base_cases[route.order, q8]
                assert members is not None
                return members

    def _formula_in_q8(self, order: int) -> WilliamsonRoute | None:
        """The two constructions whose results are always Q8 forms."""
        if is_power_of_two(order):
            return WilliamsonRoute(order, "power-of-two")
        if order % 4 == 2 and (half := self.find(order // 2)):
            return WilliamsonRoute(order, "double", (half,))
        return None

    def _product(self, order: int) -> WilliamsonRoute | None:
        for even_order, odd_order in coprime_splits(order):
            if (odd := self.find(odd_order)) and (
                even := self._formula_in_q8(even_order) or self._stored(even_order, q8=True)
            ):
                return WilliamsonRoute(order, "product", (even, odd))
        return None

    def _stored(self, order: int, *, q8: bool) -> WilliamsonRoute | None:
        if order not in self._stored_orders:
            return None
        if (order, q8) not in self._base_cases:
            lines = store.examples(order)
            forms = (q8_forms(x)[0] for x in with_q8_forms(lines)) if q8 else map(from_line, lines)
            self._base_cases[order, q8] = next(forms, None)
        return None if self._base_cases[order, q8] is None else WilliamsonRoute(order, "catalog")


def nearest(value: int, works: Callable[[int], object], limit: int) -> list[int]:
    """The closest number on each side of `value`, from 1 to `limit`, that `works`."""
    sides = range(value - 1, 0, -1), range(value + 1, limit + 1)
    return [number for side in sides for number in islice(filter(works, side), 1)]


def nonexistence_sources(order: int) -> list[str]:
    """The complete enumerations that found nothing in this order; never an unreviewed report."""
    stored = store.class_list(order)
    count = published.published_count(order)
    if stored or (count is not None and count.classes):
        return []
    sources = []
    if count is not None and count.reviewed:
        sources.append(count.source)
    if stored is not None:
        caveat = "" if sources else ", not yet independently confirmed"
        sources.append(f"this program's catalog (wverify catalog {order}){caveat}")
    return sources


def hearsay(order: int) -> str:
    """A sentence on a published count that gives us neither a quadruple nor a verdict, or ""."""
    count = published.published_count(order)
    if count is None or (count.reviewed and count.classes == 0):
        return ""
    if count.classes == 0:
        return f"That none exist has been claimed but not confirmed ({count.source})."
    return (
        f"A search is reported to have found some ({count.source}); try wverify enumerate {order}."
    )
