"""Checking the arguments of public functions, which may be anything."""

import operator
import os
import re
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from wverify.core.errors import InputError, LimitError, OutputError

Orders = int | str | Iterable[int]
"""One order, several, or text such as "2,4,9-12", in every command and function."""

_ITEM = re.compile(r"\s*([-+]?[0-9]{1,30})\s*(?:-\s*([0-9]{1,30})\s*)?")


def whole_number(value: Any, name: str, *, least: int = 1, limit: int | None = None) -> int:
    """Any integer, NumPy's included, as an int. `name` starts the refusal, as in "the order"."""
    number = None
    if not isinstance(value, bool):
        with suppress(TypeError):
            number = operator.index(value)
    if number is None or number < least:
        wanted = "a positive whole number" if least == 1 else f"a whole number, at least {least}"
        raise InputError(f"{name} must be {wanted}; got {value!r}")
    if limit is not None and number > limit:
        raise LimitError(f"{name} is past the limit of {limit:,}")
    return number


def path_argument(value: Any, name: str) -> str:
    text = os.fspath(value) if isinstance(value, str | os.PathLike) else None
    if not isinstance(text, str) or not text or "\0" in text:
        raise InputError(f"{name} must be a path; got {value!r}")
    return text


def output_argument(value: Any) -> str:
    """An empty name is an OutputError, as in the releases, whose callers may catch that."""
    if isinstance(value, str | os.PathLike) and os.fspath(value) == "":
        raise OutputError("cannot write: the name of the output is empty")
    return path_argument(value, "an output")


def paths_in(source: Any) -> list[Any]:
    """The files that a source names or that its records came from: no output may replace them."""
    items = source if isinstance(source, list | tuple) else [source]
    names = (getattr(item, "source", item) for item in items)
    paths = (name for name in names if isinstance(name, str | os.PathLike))
    return [path for path in paths if path == "-" or os.path.exists(path)]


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
