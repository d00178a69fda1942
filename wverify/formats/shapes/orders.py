"""Settles each record's order, and with it whether its words are full rows or half rows.

Words count as half rows only when an order is given, by the file or by the user. Any four signs are
Williamson, so a reading as order 1 can never fail, and it too needs evidence.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from typing import Literal

import numpy as np

from wverify.core.sequences import Record, Signs, from_halves, mirror, to_line
from wverify.formats.model import Context, MatrixRecord, PlainMatrix, signs_of
from wverify.formats.runs import is_symmetric
from wverify.formats.shapes.matrices import judged_matrix
from wverify.formats.shapes.symmetry import fits_order
from wverify.formats.tree import Draft

_SURVEYED_RECORDS = 32
_COMPARED_RECORDS = 401

_Numbers = Literal["counts", "full orders", "half orders"]  # What stands in front of the records.


def unfold(halves: Signs, order: int, skew: int = 0) -> Signs:
    """The members with these half rows, of which the first `skew` are skew. A missing x0 is +."""
    if halves.shape[-1] == order // 2:
        halves = np.concatenate([np.ones((len(halves), 1), dtype=np.int8), halves], axis=1)
    members = from_halves(halves, order)
    members[:skew, order // 2 + 1 :] *= -1
    return members


def settle_orders(
    items: Iterable[Draft | Record | PlainMatrix],
    context: Context,
    as_convert_writes: Callable[[list[Record]], bool],
) -> Iterator[Record | PlainMatrix]:
    items = iter(items)
    head = list(islice(items, _SURVEYED_RECORDS))
    numbers = _meaning_of_numbers([item for item in head if isinstance(item, Draft)])
    orders: Counter[int] = Counter()
    unproven: list[tuple[Draft, Record]] = []
    for item in chain(head, items):
        if isinstance(item, Draft):
            length = len(item.words[0])
            context.account.note_record(item.words)
            order = _stated_order(item, numbers, context)
            record = _record(item, order, context)
            if length <= 2 and order is None and _needs_evidence(item, record, context):
                unproven += [(item, record)] * (len(unproven) < _COMPARED_RECORDS)
            else:
                orders[order or length] += 1
            yield record
            continue
        if isinstance(item, Record):
            orders[item.order] += 1
            if context.order not in (None, item.order):
                raise context.error(item.line, f"the order is {item.order}, not {context.order}")
        yield item
    if unproven and not as_convert_writes([record for _, record in unproven]):
        _require_several_orders([draft for draft, _ in unproven], orders, context)


def _needs_evidence(draft: Draft, record: Record, context: Context) -> bool:
    """Order 1, and one row of order 2, which is valid more than one time in three."""
    said = record.order == draft.stated.title or (draft.stated.number == 1 and not draft.flat)
    if said or draft.certain or context.format:
        return False
    return record.order == 1 or (record.order == 2 and draft.flat)


def _require_several_orders(drafts: list[Draft], others: Counter[int], context: Context) -> None:
    """A short row at the head of a list of one other order was more likely cut."""
    first, order = drafts[0], len(drafts[0].words[0])
    kinds = len({*others, *(len(draft.words[0]) for draft in drafts)})
    if order == 2:
        cut = len(drafts) == 1 and kinds == 2 and others.total() > 1
    elif first.flat and kinds == 2:
        cut = others.total() > 1 or max(others, default=0) > 3
    else:
        cut = kinds == 1
    if cut:
        signs = order * len(first.words)
        remedy = "--format flat" if others else "--order 1"
        cause = f"{signs} signs could be a piece of anything; if they are a record of order {order}"
        raise context.error(first.line, f"{cause}, give {remedy}")


def _meaning_of_numbers(head: list[Draft]) -> _Numbers:
    """Decided once for the file, since a running count is sometimes the order by chance."""
    pairs = [(len(d.words[0]), d.stated.number) for d in head if d.stated.number is not None]
    if 2 * sum(length == number for length, number in pairs) > len(pairs):
        return "full orders"
    lengths, numbers = {length for length, _ in pairs}, {number for _, number in pairs}
    counting = len(lengths) == 1 and len(numbers) == len(pairs) > 1
    # Numbers that all differ beside words of one length count; symmetric words are full rows.
    whole = all(len(word) > 2 and is_symmetric(word) for d in head for word in d.words)
    fitting = 2 * sum(fits_order(length, number) for length, number in pairs) > len(pairs)
    return "half orders" if fitting and not (counting or whole) else "counts"


def _stated_order(draft: Draft, numbers: _Numbers, context: Context) -> int | None:
    order, title, number = draft.stated
    length = len(draft.words[0])
    if order is None and title and title == number and fits_order(length, title):
        order = title  # `n = 5:` on the record's own line.
    if order is None and number is not None:
        if numbers == "half orders":
            order = number
        elif numbers == "full orders" and number != length:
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
        if skew := context.kind.skew or 0:
            context.remark(f"the first {skew} of the members are unfolded as skew")
        members = unfold(members, order, skew)
        context.account.note_record(to_line(members).split())
    elif members.shape == (4, 4) and members.all() and not draft.flat:
        # Four rows of four are a quadruple, and a matrix too if it is Hadamard or one is wanted.
        matrix = judged_matrix(members, draft.line, context)
        if matrix.hadamard or context.wants_matrix:
            return MatrixRecord(members, context.name, draft.line, matrix=matrix)
    return Record(members, context.name, draft.line)


def _unstated_order(members: Signs, title: int | None, context: Context) -> int:
    length = int(members.shape[1])
    halves = context.format == "half"
    titled = title is not None and title != length and fits_order(length, title)
    # A heading may be about other records, so rows that look whole stay whole.
    if title and titled and (halves or (members != mirror(members)).any(axis=1).sum() > 1):
        return title
    return 2 * length + 1 if halves else length
