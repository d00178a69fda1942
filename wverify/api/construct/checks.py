"""The checks on what goes into a construction and on what comes out."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from wverify.core.errors import ClaimError, InputError, LimitError, UndecidedError
from wverify.core.faults import find_faults
from wverify.core.progress import ProgressCallback, ignore_progress
from wverify.core.sequences import Record, Signs, from_lines
from wverify.core.verification import are_williamson

MAX_CONSTRUCTED_ORDER = 100_000


def require_order_within_limit(order: int, place: str) -> None:
    if order > MAX_CONSTRUCTED_ORDER:
        raise LimitError(f"{place}: order {order:,} is past the limit of {MAX_CONSTRUCTED_ORDER:,}")


def require_quadruples(records: Sequence[Record]) -> None:
    for record in records:
        if len(record.signs) != 4:
            raise InputError(f"{record.place}: this construction takes 4 members, not 8")
        require_order_within_limit(record.order, record.place)


def require_williamson(records: Sequence[Record]) -> None:
    for rows, batch in batches_by_order(records):
        for row in np.compress(~are_williamson(batch), rows):
            record = records[row]
            kind = "Williamson" if len(record.signs) == 4 else "8-Williamson"
            raise ClaimError(f"{record.place}: not {kind}: {find_faults(record.signs)}")


def batches_by_order(records: Sequence[Record]) -> Iterable[tuple[list[int], Signs]]:
    """For each order, increasing: where its records stand in `records`, and their batch."""
    places = defaultdict(list)
    for row, record in enumerate(records):
        places[record.order].append(row)
    for _, rows in sorted(places.items()):
        yield rows, np.stack([records[row].signs for row in rows])


def verified(lines: list[str], *, certify: bool) -> list[str]:
    """`lines`, once the very text that will be printed has passed the exact check."""
    for length in set(map(len, lines)):
        if not are_williamson(from_lines(x for x in lines if len(x) == length)).all():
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
