"""What a group of rows is: members, whole records, columns or a matrix.

Shape and symmetry decide, and one wrong sign hardly changes either, so a damaged record is
read like its intact form and then fails. No reading is ever tried because another one failed.
"""

from collections.abc import Iterator
from itertools import groupby, pairwise
from math import isqrt

import numpy as np

from wverify.core.correlation import paf
from wverify.core.sequences import SET_SIZES, Record, Signs, to_word
from wverify.formats.matrices import judged_matrix, looks_like_matrix, read_matrix
from wverify.formats.miscounts import stands_apart, unequal_lengths, wrong_count
from wverify.formats.model import (
    NATIVE_LAYOUT,
    SAMPLED_ROWS,
    Context,
    Draft,
    Group,
    PlainMatrix,
    Row,
    is_member_name,
    joined_row,
    sample_of,
    signs_of,
)
from wverify.formats.symmetry import flat_evidence, flat_size, has_member_columns, symmetry_evidence

Arranged = Draft | Record | PlainMatrix


def arrange(group: Group, context: Context) -> Iterator[Arranged]:
    rows = group.rows
    if context.shape.matrix and context.format is None and (squares := _squares(rows, context)):
        yield from (read_matrix(_square(each, context), each[0].line, context) for each in squares)
        return
    if group.nested and len(rows) in context.shape.sizes and context.format is None:
        yield _one_set(rows, context)
        return
    # One row by the name of H is a flattened matrix, not an eighth member.
    named = len(rows) > 1 or rows[0].label not in ("H", "h")
    if named and any(is_member_name(row.label) for row in rows):
        yield from (_one_set(_unwrapped(each), context) for each in labelled_sets(rows))
        return
    stretches = [list(rows) for _, rows in groupby(group.rows, len)]
    held_together = group.delimited and len(group.rows) > 2 and len(stretches) > 1
    if held_together and not all(flat_size(rows, context) for rows in stretches):
        raise unequal_lengths(stretches, min(stretches, key=len), context)
    for before, after in pairwise(stretches):
        # The pieces of a broken row would pass as records of order 1 or 2.
        if before[-1].line == after[0].line and min(len(before[0]), len(after[0])) <= 8:
            raise unequal_lengths(stretches, before, context)
    for rows in stretches:
        try:
            yield from _arrange_stretch(rows, group.delimited, context)
        except _MemberCountError:
            if len(stretches) > 1 and not stands_apart(rows, stretches):
                raise unequal_lengths(stretches, rows, context) from None
            raise wrong_count(rows, context) from None


class _MemberCountError(Exception):
    """Rows of one length do not make whole records."""


def smallest_matrix(rows: list[Row], context: Context) -> PlainMatrix | None:
    """A Hadamard matrix of size 1 or 2, given all the rows of a source.

    Beside anything else, so little is more likely what is left of a record.
    """
    asked = context.shape.members == 2 or context.order or context.format
    if asked or len(rows) > 2 or any(len(row) != len(rows) or row.label for row in rows):
        return None
    matrix = judged_matrix(signs_of([row.word for row in rows]), rows[0].line, context)
    if not matrix.hadamard:
        return None
    context.found("a whole matrix")
    return matrix


def _squares(rows: list[Row], context: Context) -> list[list[Row]]:
    """The square tables in these rows. Those of size 4 are read as quadruples as well."""
    size = len(rows[0])
    if len(rows) == 1 and size >= 16 and isqrt(size) ** 2 == size:
        return [rows]
    # A lone sign after other matrices is the start of one that was cut short.
    if size == 4 or (size == 1 and (len(rows) > 1 or context.last_row_length)):
        return []
    if len(rows) % size or any(len(row) != size for row in rows):
        return []
    return [rows[top : top + size] for top in range(0, len(rows), size)]


def labelled_sets(rows: list[Row]) -> Iterator[list[Row]]:
    """A set ends where a label comes again."""
    current: list[Row] = []
    labels: set[str] = set()
    for row in rows:
        if row.label and row.label in labels:
            yield current
            current, labels = [], set()
        current.append(row)
        labels.add(row.label)
    yield current


def _unwrapped(rows: list[Row]) -> list[Row]:
    """The members, if each of them goes on below the line with its label."""
    if len(rows) <= 4 and all(row.label for row in rows):
        return rows
    starts = [place for place, row in enumerate(rows) if row.label]
    members = [rows[start:end] for start, end in pairwise([*starts, len(rows)])]
    wrapped = all(
        len(parts) > 1 and all(above.line < below.line for above, below in pairwise(parts))
        for parts in members
    )
    if len(starts) not in (2, *SET_SIZES) or starts[0] or not wrapped:
        return rows
    return list(map(joined_row, members))


def _arrange_stretch(rows: list[Row], delimited: bool, context: Context) -> Iterator[Arranged]:
    chosen = context.format
    one_line = len(rows) > 1 and rows[0].line == rows[1].line and not rows[0].spaced
    if context.shape.members == 2 and chosen != "matrix":
        yield from _pairs(rows, delimited, context)
    elif chosen == "matrix" or (chosen is None and _is_matrix(rows, context)):
        yield read_matrix(_square(rows, context), rows[0].line, context)
    elif chosen is None and (matrices := _several_matrices(rows, context)):
        yield from (read_matrix(_square(each, context), each[0].line, context) for each in matrices)
    elif chosen == "columns" or (
        chosen is None and not one_line and has_member_columns(rows, context)
    ):
        yield _from_columns(rows, context)
    elif not one_line and (size := flat_size(rows, context)):
        yield from _flat_records(rows, size, context)
    else:
        size = _set_size(rows, delimited, context)
        if len(rows) % size:
            raise _MemberCountError
        for start in range(0, len(rows), size):
            yield _one_set(rows[start : start + size], context)


def _pairs(rows: list[Row], delimited: bool, context: Context) -> Iterator[Draft]:
    """Pairs have no symmetry to go by, but their order is odd."""
    length, chosen = len(rows[0]), context.format
    if chosen == "columns" or (chosen is None and length == 2 < len(rows) and rows[0].spaced):
        yield _from_columns(rows, context)
    elif length % 2 == 0 and (chosen == "flat" or (chosen is None and len(rows) % 2)):
        yield from _flat_records(rows, 2, context)
    elif delimited and len(rows) in context.shape.sizes:
        yield _one_set(rows, context)
    elif len(rows) % 2:
        raise _MemberCountError
    else:
        yield from (_one_set(rows[top : top + 2], context) for top in range(0, len(rows), 2))


def _one_set(rows: list[Row], context: Context) -> Draft:
    first = rows[0]
    if len(rows) not in context.shape.sizes:
        raise wrong_count(rows, context)
    if any(len(row.word) != len(first.word) for row in rows):
        stretches = [list(same) for _, same in groupby(rows, len)]
        raise unequal_lengths(stretches, min(stretches, key=len), context)
    spelling = _spelling(rows, context)
    context.last_row_length = len(first)
    if all(is_member_name(row.label) for row in rows):
        rows = sorted(rows, key=lambda row: row.label.upper())
    kind = "lists" if first.spaced else "words"
    context.found(f"{'labelled ' if first.label else ''}{kind} of {spelling}, one for each member")
    words = [row.word for row in rows]
    return Draft(words, first.line, first.stated, matrix=_also_a_matrix(words, first, context))


def _also_a_matrix(words: list[str], first: Row, context: Context) -> PlainMatrix | None:
    """Four rows of four are a quadruple, and a matrix too if it is Hadamard or one is wanted."""
    if len(words) != 4 or len(words[0]) != 4 or "0" in "".join(words):
        return None
    matrix = judged_matrix(signs_of(words), first.line, context)
    return matrix if matrix.hadamard or context.shape.matrix else None


def _spelling(rows: list[Row], context: Context) -> str:
    """How the rows are spelled; refuses a 0 among -1s."""
    zeros = [row for row in rows if row.spelling == "0/1"]
    if not zeros:
        return max(row.spelling for row in rows)
    if any(row.spelling != "0/1" and "-" in row.word for row in rows):
        raise context.error(zeros[0].line, "the entry 0 stands among entries 1 and -1")
    context.remark("0 read as -1")
    return "0/1"


def _flat_records(rows: list[Row], size: int, context: Context) -> Iterator[Draft]:
    order = len(rows[0]) // size
    # What is left of a row that was cut short is quite often a valid record of so small an order.
    stub = order <= 4 and len(rows[0]) < context.last_row_length
    # And a lone row as long as the members above it is the first member of the next record.
    stub |= len(rows[0]) == context.last_row_length and not context.has_flat_rows
    asked = context.format or context.order or rows[0].stated.order == order
    if stub and len(rows) == 1 and not asked:
        cause = (
            f"a row of {len(rows[0])} entries follows one of {context.last_row_length:,}; "
            f"if it is a whole record of order {order}, give --format flat"
        )
        raise context.error(rows[0].line, cause)
    context.last_row_length, context.has_flat_rows = len(rows[0]), True
    if order == 1 and rows[0].spelling == "+/-":
        context.found(NATIVE_LAYOUT)
    else:
        context.found(f"{size}n entries in a row, a record each")
    if len(rows) % 4 == 0 and context.format is None and context.order is None:
        context.remark(
            "each row is a record, not a member, since its parts are symmetric "
            "(--format members overrides)"
        )
    for row in rows:
        _spelling([row], context)
        words = [row.word[start : start + order] for start in range(0, len(row), order)]
        # In Matrix(2, 2, [1, 1, 1, -1]), the 2 does not announce half rows.
        sized = order == 1 and row.spelling != "+/-"
        stated = row.stated._replace(number=None) if sized else row.stated
        yield Draft(words, row.line, stated, flat=True)


def _from_columns(rows: list[Row], context: Context) -> Draft:
    if len(rows[0]) not in context.shape.sizes:
        raise context.error(rows[0].line, f"a set has 4 or 8 members, not {len(rows[0]):,} columns")
    context.found(f"columns of {_spelling(rows, context)}, one for each member")
    table = signs_of([row.word for row in rows])
    return Draft([to_word(column) for column in table.T], rows[0].line)


def _is_matrix(rows: list[Row], context: Context) -> bool:
    count, length = len(rows), len(rows[0])
    # One row may be a flattened matrix, if its side is too large for that to be chance.
    if count == 1:
        side = isqrt(length)
        if side < 12 or side * side != length:
            return False
        return looks_like_matrix(sample_of(rows).reshape(side, side)[:SAMPLED_ROWS])
    # Up to eight rows are a set unless they are square; labels and a stated order say so too.
    if count < min(length, 9) or length < 4 or rows[0].label:
        return False
    if length in (context.order, rows[0].stated.order):
        return False
    sample = sample_of(rows)
    # A large square is a matrix, even a wrong one, unless it has the symmetry of a list.
    if count == length >= 12:
        return max(symmetry_evidence(sample), flat_evidence(sample)[0]) <= 0
    # Orthogonal rows are a matrix even with a row lost or repeated, which is then the error.
    return count <= length + (length >= 12) and looks_like_matrix(sample)


def _several_matrices(rows: list[Row], context: Context) -> list[list[Row]]:
    """Matrices with nothing between them: a row for each, or as many rows as columns."""
    length = len(rows[0])
    if length < 12 or len(rows) < 2:
        return []
    height = 1 if _is_matrix(rows[:1], context) else length
    if height > 1 and (len(rows) % height or not looks_like_matrix(sample_of(rows[:height]))):
        return []
    return [rows[top : top + height] for top in range(0, len(rows), height)]


def _square(rows: list[Row], context: Context) -> Signs:
    _spelling(rows, context)
    context.last_row_length = len(rows[0])
    side = isqrt(len(rows[0]))
    if len(rows) == 1 and side * side == len(rows[0]):
        return sample_of(rows).reshape(side, side)
    if len(rows) != len(rows[0]):
        raise _MemberCountError
    return signs_of([row.word for row in rows])


def _set_size(rows: list[Row], delimited: bool, context: Context) -> int:
    if context.format in ("quadruples", "octuples"):
        return 4 if context.format == "quadruples" else 8
    if delimited:
        if len(rows) not in SET_SIZES:
            raise _MemberCountError
        return len(rows)
    if len(rows[0]) == 4 and rows[0].spaced and context.order is None:
        context.remark("four entries in a row read as a member (--order 1 makes each a record)")
    if len(rows) % 8 or context.shape.zeros:
        return 4
    if _halves_need_each_other(sample_of(rows)):
        context.remark(
            "eight rows read as one 8-set, since the PAFs of the first four offset those of the "
            "last four (--format quadruples overrides)"
        )
        return 8
    context.remark(
        "eight rows read as two quadruples, since neither four offsets the other's PAFs "
        "(--format octuples overrides)"
    )
    return 4


def _halves_need_each_other(sample: Signs) -> bool:
    """Are the PAF sums of eight rows nearer to zero than those of either four, throughout?"""
    halves = paf(sample)[:, 1:].reshape(len(sample) // 8, 2, 4, -1).sum(axis=2)
    apart, together = np.abs(halves).sum(axis=2), np.abs(halves.sum(axis=1)).sum(axis=1)
    return 2 * int((together < apart.min(axis=1)).sum()) > len(halves)
