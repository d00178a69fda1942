"""Settles each record's order, and with it whether its words are full rows or half rows.

Words count as half rows only when an order is given, by the file or by the user.
"""

from collections.abc import Iterable, Iterator
from enum import Enum, auto
from itertools import chain, islice

import numpy as np

from wverify.core.sequences import Record, Signs, from_halves, mirror
from wverify.formats.model import Context, Draft, PlainMatrix, signs_of

_SURVEYED_RECORDS = 32


class _Numbers(Enum):
    """What the bare numbers in front of a file's records are."""

    COUNTS = auto()
    FULL_ORDERS = auto()
    HALF_ORDERS = auto()


def fits_order(length: int, order: int) -> bool:
    """Is this the length of a full row, or of a half row with or without x0?"""
    return length in (order, order // 2, order // 2 + 1)


def unfold(halves: Signs, order: int) -> Signs:
    """The symmetric members with these half rows. A missing x0 is +."""
    if halves.shape[-1] == order // 2:
        halves = np.concatenate([np.ones((len(halves), 1), dtype=np.int8), halves], axis=1)
    return from_halves(halves, order)


def settle_orders(
    items: Iterable[Draft | Record | PlainMatrix], context: Context
) -> Iterator[Record | PlainMatrix]:
    items = iter(items)
    head = list(islice(items, _SURVEYED_RECORDS))
    numbers = _meaning_of_numbers([item for item in head if isinstance(item, Draft)])
    lengths = set()
    for item in chain(head, items):
        if isinstance(item, Draft):
            lengths.add(len(item.words[0]))
            yield _record(item, _stated_order(item, numbers, context), context)
            continue
        if isinstance(item, Record):
            lengths.add(item.order)
            if context.order not in (None, item.order):
                raise context.error(item.line, f"the order is {item.order}, not {context.order}")
        yield item
    # A supposed example as long as the members nearby is more likely part of a broken record.
    if shared := lengths & context.examples.keys():
        raise context.stray_rows(context.examples[min(shared)][0])
    for length, rows in context.garbled.items():
        if any(length in (n, 4 * n, 8 * n) for n in lengths):
            raise context.garbled_row(*rows[0])


def _meaning_of_numbers(head: list[Draft]) -> _Numbers:
    """Decided once for the file, since a running count is sometimes the order by chance."""
    pairs = [(len(d.words[0]), d.stated.number) for d in head if d.stated.number is not None]
    if 2 * sum(length == number for length, number in pairs) > len(pairs):
        return _Numbers.FULL_ORDERS
    lengths, numbers = {length for length, _ in pairs}, {number for _, number in pairs}
    counting = len(lengths) == 1 and len(numbers) == len(pairs) > 1
    whole = all(len(word) > 2 and word[1:] == word[:0:-1] for d in head for word in d.words)
    fitting = 2 * sum(fits_order(length, number) for length, number in pairs) > len(pairs)
    return _Numbers.HALF_ORDERS if fitting and not (counting or whole) else _Numbers.COUNTS


def _stated_order(draft: Draft, numbers: _Numbers, context: Context) -> int | None:
    order, _, number = draft.stated
    length = len(draft.words[0])
    if order is None and number is not None:
        if numbers is _Numbers.HALF_ORDERS:
            order = number
        elif numbers is _Numbers.FULL_ORDERS and number != length:
            context.remark(f"line {draft.line} is filed under {number}, but has order {length}")
    if order is not None and context.order not in (None, order):
        raise context.error(draft.line, f"the order is {order}, not {context.order}")
    return context.order if order is None else order


def _record(draft: Draft, order: int | None, context: Context) -> Record:
    length = len(draft.words[0])
    context.check_order(draft.line, length)
    members = signs_of(draft.words)
    if order is None:
        order = _unstated_order(members, draft.stated.title, context)
    if length != order:
        if not fits_order(length, order) or order < 1:
            cause = f"members of length {length:,} are neither full nor half rows of order {order}"
            raise context.error(draft.line, cause)
        context.check_order(draft.line, order)
        start = "from x1, with x0 = +" if length == order // 2 else "from x0"
        context.remark(f"half rows ({start}), since that length fits the stated order")
        members = unfold(members, order)
    return Record(members, context.name, draft.line)


def _unstated_order(members: Signs, title: int | None, context: Context) -> int:
    length = int(members.shape[1])
    halves = context.format == "half"
    titled = title is not None and title != length and fits_order(length, title)
    # A heading may be about other records, so rows that look whole stay whole.
    if title and titled and (halves or (members != mirror(members)).any(axis=1).sum() > 1):
        return title
    return 2 * length + 1 if halves else length
