"""The one way to name orders, for every command and function: 30, 9-12, or 2,4,9-12."""

import re
from collections.abc import Iterable

from wverify.core.arguments import whole_number
from wverify.core.errors import InputError, LimitError

Orders = int | str | Iterable[int]
"""One order, several, or text such as "2,4,9-12"."""

_ITEM = re.compile(r"\s*([-+]?[0-9]{1,30})\s*(?:-\s*([0-9]{1,30})\s*)?")


def parse_orders(orders: Orders, limit: int, limited: str) -> list[int]:
    """The distinct orders, increasing. `limited` and `limit` word a refusal, as in "proofs reach
    order 999", so that a vast range is refused before it is spelled out."""
    found: set[int] = set()
    for first, last in _ranges(orders):
        first, last = whole_number(first, "the order"), whole_number(last, "the order")
        if first > last:
            raise InputError(f"a range A-B needs A <= B; got {first}-{last}")
        if last > limit:
            raise LimitError(f"{limited} {limit}; got {last}")
        found.update(range(first, last + 1))
    if not found:
        raise InputError(f"no order was given; got {orders!r}")
    return sorted(found)


def is_one_order(text: str) -> bool:
    """Whether the text is a bare number. "7-7" is a list, though it holds only one order."""
    match = _ITEM.fullmatch(text)
    return match is not None and match[2] is None


def _ranges(orders: Orders) -> Iterable[tuple[int, int]]:
    if isinstance(orders, str):
        return map(_ends, orders.split(","))
    if isinstance(orders, Iterable) and getattr(orders, "ndim", None) != 0:
        return ((order, order) for order in orders)
    order = whole_number(orders, "the order")
    return [(order, order)]


def _ends(item: str) -> tuple[int, int]:
    if match := _ITEM.fullmatch(item):
        return int(match[1]), int(match[2] or match[1])
    raise InputError(
        f"Invalid value for the order: {item!r} is neither a number nor a range A-B; "
        "a list reads 2,4,9-12"
    )
