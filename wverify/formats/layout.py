"""What a group of rows is: members, whole records, columns or a matrix.

Shape and symmetry decide, and one wrong sign hardly changes either, so a damaged record is
read like its intact form and then fails. No reading is ever tried because another one failed.
"""

from collections.abc import Iterator
from itertools import groupby, pairwise
from math import isqrt

import numpy as np

from wverify.core.correlation import paf
from wverify.core.sequences import SET_SIZES, Record, Signs, mirror, to_word
from wverify.formats.matrices import looks_like_matrix, read_matrix
from wverify.formats.miscounts import stands_apart, unequal_lengths, wrong_count
from wverify.formats.model import (
    SAMPLED_ROWS,
    Context,
    Draft,
    Group,
    PlainMatrix,
    Row,
    joined_row,
    sample_of,
    signs_of,
)
from wverify.formats.orders import fits_order
from wverify.formats.scanner import is_member_name

Arranged = Draft | Record | PlainMatrix

_MEMBER_FORMATS = ("members", "quadruples", "octuples", "half")


def arrange(group: Group, context: Context) -> Iterator[Arranged]:
    if group.nested and len(group.rows) in SET_SIZES and context.format is None:
        if not _passed_over(group.rows, context):
            yield _one_set(group.rows, context)
        return
    if any(is_member_name(row.label) for row in group.rows):
        for rows in _labelled_sets(group.rows):
            if not _passed_over(rows, context):
                yield _one_set(rows, context)
        return
    stretches = [list(rows) for _, rows in groupby(group.rows, len)]
    if group.delimited and len(group.rows) > 2:
        if len(stretches) > 1 and not all(_flat_size(rows, context) for rows in stretches):
            raise unequal_lengths(stretches, min(stretches, key=len), context)
    else:
        stretches = [rows for rows in stretches if not _passed_over(rows, context)]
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


def _passed_over(rows: list[Row], context: Context) -> bool:
    """Drops rulers, lone numbers, and short examples unless there are enough for a record."""
    if not all(row.doubtful for row in rows):
        return False
    apart = all(second.line > first.line + 1 for first, second in pairwise(rows))
    rulers = apart and all("+" not in row.word for row in rows)
    counts = all("-" not in row.word and row.spaced and not row.label for row in rows)
    if len(rows) > 2 and not (rulers or counts):
        return False
    for row in rows:
        if "+" in row.word and "-" in row.word:
            lines = [*context.examples.get(len(row), [])[-2:], row.line]
            context.examples[len(row)] = lines
            if len(lines) == 3 and row.line - lines[0] < 4:
                raise context.stray_rows(lines[0])
    context.skipped_lines += len({row.line for row in rows})
    return True


def _labelled_sets(rows: list[Row]) -> Iterator[list[Row]]:
    """A set ends where a label comes again."""
    current: list[Row] = []
    labels: set[str] = set()
    for row in rows:
        if not row.label and row.doubtful and not ("+" in row.word and "-" in row.word):
            continue
        if row.label and row.label in labels:
            yield _unwrapped(current)
            current, labels = [], set()
        current.append(row)
        labels.add(row.label)
    yield _unwrapped(current)


def _unwrapped(rows: list[Row]) -> list[Row]:
    """The members, if each of them goes on below the line with its label."""
    starts = [place for place, row in enumerate(rows) if row.label]
    members = [rows[start:end] for start, end in pairwise([*starts, len(rows)])]
    wrapped = all(
        len(parts) > 1 and all(above.line < below.line for above, below in pairwise(parts))
        for parts in members
    )
    if len(starts) not in SET_SIZES or starts[0] or not wrapped:
        return rows
    return list(map(joined_row, members))


def _arrange_stretch(rows: list[Row], delimited: bool, context: Context) -> Iterator[Arranged]:
    chosen = context.format
    one_line = len(rows) > 1 and rows[0].line == rows[1].line and not rows[0].spaced
    if chosen == "matrix" or (chosen is None and _is_matrix(rows, context)):
        yield read_matrix(_square(rows, context), rows[0].line, context)
    elif chosen is None and (matrices := _several_matrices(rows, context)):
        yield from (read_matrix(_square(each, context), each[0].line, context) for each in matrices)
    elif chosen == "columns" or (chosen is None and not one_line and _has_member_columns(rows)):
        yield _from_columns(rows, context)
    elif not one_line and (size := _flat_size(rows, context)):
        yield from _flat_records(rows, size, context)
    else:
        size = _set_size(rows, delimited, context)
        if len(rows) % size:
            raise _MemberCountError
        for start in range(0, len(rows), size):
            yield _one_set(rows[start : start + size], context)


def _one_set(rows: list[Row], context: Context) -> Draft:
    first = rows[0]
    if len(rows) not in SET_SIZES:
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
    return Draft([row.word for row in rows], first.line, first.stated)


def _spelling(rows: list[Row], context: Context) -> str:
    """How the rows are spelled; refuses a 0 among -1s."""
    zeros = [row for row in rows if row.spelling == "0/1"]
    if not zeros:
        return max(row.spelling for row in rows)
    if any(row.spelling != "0/1" and "-" in row.word for row in rows):
        raise context.error(zeros[0].line, "the entry 0 stands among entries 1 and -1")
    context.remark("0 read as -1")
    return "0/1"


def symmetry_evidence(sequences: Signs) -> int:
    """Positive when most mirrored pairs agree, negative for random signs, 0 without pairs."""
    agree = (sequences == mirror(sequences))[..., 1 : (sequences.shape[-1] + 1) // 2]
    return int(4 * agree.sum() - 3 * agree.size)


def _flat_evidence(sample: Signs) -> tuple[int, int]:
    """The best evidence that each row is a whole record, and that record's member count."""
    sizes = [size for size in SET_SIZES if sample.shape[1] % size == 0]
    scored = [(symmetry_evidence(sample.reshape(len(sample), size, -1)), size) for size in sizes]
    # Members of one or two entries are symmetric whatever they hold.
    scored = [entry for entry in scored if entry[1] == 4 or entry[0] > 0]
    return max(scored, key=lambda entry: entry[0], default=(0, 0))


def _flat_size(rows: list[Row], context: Context) -> int:
    """4 or 8 if each row is a whole record with so many members, and 0 if not."""
    first, length = rows[0], len(rows[0])
    if context.format == "flat" and length % 4:
        raise context.error(first.line, f"{length:,} entries do not make 4 or 8 equal members")
    if length % 4 or (context.format in _MEMBER_FORMATS and len(rows) > 1):
        return 0
    if context.format != "flat" and len(rows) > 1 and first.label != rows[1].label:
        return 0
    if order := context.order or first.stated.order:
        if len(rows) % 4 == 0 and fits_order(length, order) and context.format != "flat":
            return 0
        sizes = [size for size in SET_SIZES if length == size * order]
        return sizes[0] if sizes else 4 * fits_order(length // 4, order)
    single_signs = first.spaced and first.spelling == "+/-" and length in SET_SIZES
    if single_signs and (len(rows) <= 2 or context.format == "flat"):
        return length
    sample = sample_of(rows)
    as_members, (as_records, size) = symmetry_evidence(sample), _flat_evidence(sample)
    if context.format == "flat" or as_records > max(as_members, 0):
        return size
    if not first.spaced or len(rows) % 4 == 0:
        return 0
    parts = sample.reshape(len(sample), size, -1)
    if as_records > 0 and np.array_equal(parts, mirror(parts)):
        return size
    if len(rows) == 1:
        return size if length <= 8 or as_records >= as_members else 0
    return size if length > 4 and as_members <= 0 else 0


def _flat_records(rows: list[Row], size: int, context: Context) -> Iterator[Draft]:
    order = len(rows[0]) // size
    # What is left of a row that was cut short is quite often a valid record of so small an order.
    stub = len(rows) == 1 and order <= 4 and len(rows[0]) < context.last_row_length
    if stub and not (context.format or context.order or rows[0].stated.order == order):
        cause = (
            f"a row of {len(rows[0])} entries follows one of {context.last_row_length:,}; "
            f"if it is a whole record of order {order}, give --format flat"
        )
        raise context.error(rows[0].line, cause)
    context.last_row_length = len(rows[0])
    if order == 1 and rows[0].spelling == "+/-":
        context.found("native lines")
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
        yield Draft(words, row.line, row.stated)


def _has_member_columns(rows: list[Row]) -> bool:
    if len(rows[0]) not in SET_SIZES or len(rows) < 5 or not rows[0].spaced:
        return False
    if rows[0].stated.order is not None:
        return False
    table = signs_of([row.word for row in rows])
    if len(rows) % 4 == 0 and symmetry_evidence(table) * 2 > len(rows) * (len(rows[0]) // 2 - 1):
        return False
    # Identical rows make symmetric columns too.
    return symmetry_evidence(table.T) > 0 and len({row.word for row in rows}) > 1


def _from_columns(rows: list[Row], context: Context) -> Draft:
    if len(rows[0]) not in SET_SIZES:
        raise context.error(rows[0].line, f"a set has 4 or 8 members, not {len(rows[0]):,} columns")
    context.found(f"columns of {_spelling(rows, context)}, one for each member")
    table = signs_of([row.word for row in rows])
    return Draft([to_word(column) for column in table.T], rows[0].line)


def _is_matrix(rows: list[Row], context: Context) -> bool:
    count, length = len(rows), len(rows[0])
    if count == 1:
        side = isqrt(length)
        if side < 12 or side * side != length:
            return False
        return looks_like_matrix(sample_of(rows).reshape(side, side)[:SAMPLED_ROWS])
    if count < min(length, 9) or length < 4 or rows[0].label:
        return False
    if length in (context.order, rows[0].stated.order):
        return False
    sample = sample_of(rows)
    if count == length >= 12:
        return max(symmetry_evidence(sample), _flat_evidence(sample)[0]) <= 0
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
    if len(rows) % 8:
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
