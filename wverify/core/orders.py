"""The one way to name orders, for every command and function: 30, 9-12, or 2,4,9-12."""

import operator
import re
from collections.abc import Iterable

from wverify.core.errors import InputError, LimitError

Orders = int | str | Iterable[int]
"""One order, several, or text such as "2,4,9-12"."""

_ITEM = re.compile(r"\s*([-+]?[0-9]{1,30})\s*(?:-\s*([0-9]{1,30})\s*)?")


def parse_orders(orders: Orders, limit: int, limited: str) -> list[int]:
    """The distinct orders, increasing. `limited` and `limit` word a refusal, as in "proofs reach
    order 999", so that a vast range is refused before it is spelled out."""
    found: set[int] = set()
    for first, last in _ranges(orders):
        first, last = checked_order(first), checked_order(last)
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


def checked_order(order: int) -> int:
    """Any positive integer, NumPy's included, as an int."""
    try:
        if not isinstance(order, bool) and operator.index(order) > 0:
            return operator.index(order)
    except TypeError:
        pass
    raise InputError(f"the order must be a positive whole number; got {order!r}")


def _ranges(orders: Orders) -> Iterable[tuple[int, int]]:
    if isinstance(orders, str):
        return map(_ends, orders.split(","))
    if isinstance(orders, Iterable) and getattr(orders, "ndim", None) != 0:
        return ((order, order) for order in orders)
    order = checked_order(orders)  # type: ignore[arg-type]
    return [(order, order)]


def _ends(item: str) -> tuple[int, int]:
    if match := _ITEM.fullmatch(item):
        return int(match[1]), int(match[2] or match[1])
    raise InputError(
        f"Invalid value for the order: {item!r} is neither a number nor a range A-B; "
        "a list reads 2,4,9-12"
    )
