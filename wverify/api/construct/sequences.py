"""The constructions of Williamson sequences.

Results are native lines that have passed the exact check; `certify=True` has Z3 check them too.
A source is anything that `wverify.read` takes. One that is not Williamson raises ClaimError.
"""

import itertools
from collections.abc import Iterable, Iterator, Sequence
from math import gcd

from wverify.api.inputs import Source, load
from wverify.constructions import interleaving
from wverify.constructions import product as quaternions
from wverify.constructions import turyn as conference
from wverify.constructions.routes import (
    RouteFinder,
    WilliamsonRoute,
    hearsay,
    nearest,
    nonexistence_sources,
)
from wverify.core.arguments import whole_number
from wverify.core.blocks import blocks_of_lines, in_batches
from wverify.core.diagnosis import find_faults
from wverify.core.equivalence import canonical_lines
from wverify.core.errors import ClaimError, InputError, LimitError, UndecidedError
from wverify.core.progress import Progress, ProgressCallback, ignore_progress
from wverify.core.sequences import Record, Signs, to_line, to_lines
from wverify.core.verification import are_williamson

Route = WilliamsonRoute

MAX_CONSTRUCTED_ORDER = 100_000
MAX_PRODUCT_ENTRIES = 1 << 28


def double(source: Source, *, all_classes: bool = False, certify: bool = False) -> list[str]:
    """A quadruple of order 2n for each quadruple of odd order n.

    With `all_classes`, the sorted canonical line of every class that doubling reaches from any
    equivalent form of the input.

    >>> double("+++ +-- +-- +--")
    ['+-+++- ---+-- +--+-- --+++-']
    """
    records = _quadruples(source)
    for record in records:
        if record.order % 2 == 0:
            raise InputError(f"{record.place}: doubling needs an odd order; got {record.order}")
        _require_order_within_limit(2 * record.order, record.place)
    _require_williamson(records)
    batches = (batch for _, batch in in_batches(records))
    if all_classes:
        lines = _classes_in(map(interleaving.all_doubles, batches))
    else:
        lines = [line for batch in batches for line in to_lines(interleaving.double(batch))]
    return _verified(lines, certify=certify)


def eight(source: Source, *, certify: bool = False) -> list[str]:
    """The 8-Williamson classes of odd order n that quadruples of order 2n give.

    One canonical line for each class, sorted.

    >>> eight("+- +- ++ ++")
    ['+ + + + + + + +']
    """
    records = _quadruples(source)
    for record in records:
        if record.order % 4 != 2:
            raise InputError(
                f"{record.place}: the 8-Williamson construction needs twice an odd order "
                f"(2, 6, 10, ...); got {record.order}"
            )
    _require_williamson(records)
    lines = _classes_in(interleaving.eight(batch) for _, batch in in_batches(records))
    return _verified(lines, certify=certify)


def turyn(order: int, *, certify: bool = False) -> str:
    """Turyn's quadruple of an odd order n for which 2n - 1 is a prime power.

    >>> turyn(3)
    '-++ -++ +-- ---'
    """
    return _verified([to_line(conference.turyn(_order(order)))], certify=certify)[0]


def product(
    first: Source,
    second: Source,
    *,
    all_classes: bool = False,
    certify: bool = False,
    progress: ProgressCallback = ignore_progress,
) -> list[str]:
    """The product of Barrera Acevedo and Dietrich, for each pair of an even and an odd quadruple.

    Either source may be the even one, and the orders must be coprime. An even quadruple needs an
    equivalent form with abcd = +1 in every column, which is found and used. With `all_classes`,
    the result is the sorted canonical line of every class reached from any equivalent forms, and
    even quadruples without such a form are passed over.

    >>> product("+- +- ++ ++", "+++ +-- +-- +--", all_classes=True)
    ['+++-++ ++-+-+ ++---+ +--+--']
    """
    evens, odds = _factors(_quadruples(first), _quadruples(second))
    forms = [quaternions.q8_forms(record.signs)[:1] for record in evens]
    usable = [form[0] for form in forms if len(form)]
    if not usable or (len(usable) < len(evens) and not all_classes):
        record = next(record for record, form in zip(evens, forms, strict=True) if not len(form))
        raise InputError(
            f"{record.place}: the even factor needs abcd = +1 in every column, "
            "and no equivalent form of this quadruple has that"
        )

    def pairs() -> Iterator[tuple[Signs, Signs]]:
        for done, (even, odd) in enumerate(itertools.product(usable, odds)):
            progress(Progress("Multiplying", done, len(usable) * len(odds)))
            yield even, odd.signs

    if all_classes:
        lines = _classes_in(quaternions.all_products(*pair) for pair in pairs())
    else:
        lines = [to_line(quaternions.product(*pair)) for pair in pairs()]
    return _verified(lines, certify=certify)


def find_route(order: int) -> Route:
    """How `construct_order` reaches an order.

    Raises ClaimError when a complete enumeration has shown that the order has no Williamson
    sequences, and UndecidedError when no route is known.

    >>> print(find_route(10))
    order 10: the double of order 5
      order 5: Turyn's construction over GF(9)
    """
    return _route_to(order, RouteFinder())


def construct_order(order: int, *, certify: bool = False) -> str:
    """A quadruple of this order, by the route that `find_route` gives, and with its errors.

    >>> construct_order(4)
    '++-+ ++-+ ++-+ ++-+'
    """
    return route_and_quadruple(order, certify=certify)[1]


def route_and_quadruple(order: int, *, certify: bool = False) -> tuple[Route, str]:
    finder = RouteFinder()
    route = _route_to(order, finder)
    return route, _verified([to_line(finder.build(route))], certify=certify)[0]


def without_q8_form(records: Sequence[Record]) -> int:
    """How many even quadruples `product` has to pass over."""
    return sum(x.order % 2 == 0 and not quaternions.have_q8_forms(x.signs) for x in records)


def nearest_orders(order: int) -> list[int]:
    return nearest(order, RouteFinder().find, MAX_CONSTRUCTED_ORDER)


def _route_to(order: int, finder: RouteFinder) -> Route:
    order = _order(order)
    if route := finder.find(order):
        return route
    alternatives = f"Nearest orders that work: {' and '.join(map(str, nearest_orders(order)))}."
    if sources := nonexistence_sources(order):
        shown = [f"Shown by complete enumeration: {source}." for source in sources]
        raise ClaimError(f"no Williamson sequences of order {order} exist.", *shown, alternatives)
    sentences = [f"no route to order {order} is known.", hearsay(order), alternatives]
    raise UndecidedError(*filter(None, sentences))


def _order(order: int) -> int:
    return whole_number(order, "the order", limit=MAX_CONSTRUCTED_ORDER)


def _quadruples(source: Source) -> list[Record]:
    records = list(load(source))
    for record in records:
        if len(record.signs) != 4:
            raise InputError(f"{record.place}: this construction takes 4 members, not 8")
        _require_order_within_limit(record.order, record.place)
    return records


def _factors(first: list[Record], second: list[Record]) -> tuple[list[Record], list[Record]]:
    """The even records and the odd ones, once every pair is known to have a product."""
    for x, y in itertools.product(_one_of_each_order(first), _one_of_each_order(second)):
        place = f"{x.place} and {y.place}"
        if (factor := gcd(x.order, y.order)) > 1:
            raise InputError(
                f"{place}: the orders {x.order} and {y.order} are not coprime: "
                f"{factor} divides both"
            )
        if x.order % 2 and y.order % 2:
            raise InputError(
                f"{place}: one order must be even, but {x.order} and {y.order} are both odd; "
                "double one of the quadruples first"
            )
        _require_order_within_limit(x.order * y.order, place)
    entries = 4 * sum(x.order for x in first) * sum(y.order for y in second)
    if entries > MAX_PRODUCT_ENTRIES:
        raise LimitError(
            f"the products of all pairs have {entries:,} entries, "
            f"past the limit of {MAX_PRODUCT_ENTRIES:,}"
        )
    _require_williamson(first + second)
    return (second, first) if first[0].order % 2 else (first, second)


def _one_of_each_order(records: Sequence[Record]) -> list[Record]:
    return list({record.order: record for record in reversed(records)}.values())


def _require_order_within_limit(order: int, place: str) -> None:
    if order > MAX_CONSTRUCTED_ORDER:
        raise LimitError(f"{place}: order {order:,} is past the limit of {MAX_CONSTRUCTED_ORDER:,}")


def _require_williamson(records: Sequence[Record]) -> None:
    for alike, batch in in_batches(records):
        for record in itertools.compress(alike, ~are_williamson(batch)):
            raise ClaimError(f"{record.place}: not Williamson: {find_faults(record.signs)}")


def _classes_in(batches: Iterable[Signs]) -> list[str]:
    """One canonical line for each, by order and then sorted."""
    lines = {line for batch in batches for line in canonical_lines(batch)}
    return sorted(lines, key=lambda line: (len(line), line))


def _verified(lines: list[str], *, certify: bool) -> list[str]:
    """`lines`, once the very text that will be printed has passed the exact check."""
    if not all(are_williamson(batch).all() for _, batch in blocks_of_lines(lines)):
        raise failed_check("set")
    if certify:
        certify_with_z3(lines)
    return lines


def failed_check(what: str) -> UndecidedError:
    """Not a ClaimError, which from `construct order` would mean that none exist."""
    return UndecidedError(
        f"the constructed {what} failed the exact check; this is a bug in wverify"
    )


def certify_with_z3(lines: list[str], progress: ProgressCallback = ignore_progress) -> None:
    from wverify.smt.records import certify_lines

    certify_lines(lines, progress=progress)
