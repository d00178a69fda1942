"""What a block of rows is: members, whole records, columns or a matrix.

Shape and symmetry decide, and one wrong sign hardly changes either, so a damaged record is
read like its intact form and then fails. No reading is ever tried because another one failed.
"""

from collections.abc import Iterator
from itertools import groupby, pairwise
from math import isqrt
from statistics import mode

import numpy as np

from wverify.core.correlation import paf
from wverify.core.errors import InputError
from wverify.core.sequences import SET_SIZES, Signs, to_word
from wverify.formats import model
from wverify.formats.model import (
    Block,
    Context,
    Item,
    is_member_name,
    sample_of,
    table_of,
)
from wverify.formats.runs import SCALED
from wverify.formats.shapes.matrices import looks_like_matrix, matrices_in, read_matrix, squares_in
from wverify.formats.shapes.symmetry import flat_size, has_member_columns
from wverify.formats.tree import Draft, Node, made_of, spelling_of

Arranged = Draft | Item


class MiscountError(InputError):
    """Too many or too few members, or entries in one."""


def stretches_of(rows: list[Node]) -> list[list[Node]]:
    return [list(same) for _, same in groupby(rows, lambda row: len(row.word))]


def arrange(block: Block, context: Context) -> Iterator[Arranged]:
    rows, stretches = block.rows, stretches_of(block.rows)
    # One row by the name of H is a flattened matrix, not an eighth member.
    named = len(rows) > 1 or rows[0].label not in ("H", "h")
    if squares := squares_in(rows, context):
        yield from (_matrix(each, context) for each in squares)
    elif block.nested and len(rows) in context.sizes and context.format is None:
        yield _one_set(rows, context)
    elif named and any(row.label and is_member_name(row.label) for row in rows):
        yield from (_one_set(_unwrapped(each), context) for each in labelled_sets(rows))
    else:
        # Only whole records may differ in length, and the pieces of a broken row would pass as
        # records of order 1 or 2.
        together = block.delimited and len(rows) > 2
        for above, below in pairwise(stretches):
            shortest = min(len(above[0].word), len(below[0].word))
            whole = not together or (flat_size(above, context) and flat_size(below, context))
            if not whole or (above[-1].line == below[0].line and shortest <= 8):
                raise _miscount(rows, context)
        for each in stretches:
            try:
                yield from _arrange_stretch(each, block.delimited, context)
            except MiscountError:
                others_whole = all(x is each or len(x) % 4 == 0 for x in stretches)
                raise _miscount(each if others_whole else rows, context) from None


def _miscount(rows: list[Node], context: Context) -> InputError:
    lengths = [len(row.word) for row in rows]
    count, line, usual = len(rows), rows[0].line, mode(lengths)
    if odd := next((row for row in rows if len(row.word) != usual), None):
        listed = ", ".join(map(str, lengths)) if count <= 8 else f"{len(odd.word):,}, not {usual:,}"
        line, cause = odd.line, f"the members have unequal lengths: {listed}"
    elif context.format == "matrix" or (count > 8 and looks_like_matrix(sample_of(rows))):
        cause = f"the matrix is not square: {count:,} rows of {usual:,} entries"
    else:
        wanted = "a pair has 2" if context.members == 2 else "a set has 4 or 8"
        cause = f"{wanted} members, not {count:,}"
        if usual in SET_SIZES and rows[0].spaced:
            cause += "; if each row is a record of order 1, give --order 1"
    return MiscountError.at(context.name, line, cause)


def labelled_sets(rows: list[Node]) -> Iterator[list[Node]]:
    """A set ends where a label comes again."""
    current: list[Node] = []
    labels: set[str] = set()
    for row in rows:
        if row.label and row.label in labels:
            yield current
            current, labels = [], set()
        current.append(row)
        labels.add(row.label)
    yield current


def _unwrapped(rows: list[Node]) -> list[Node]:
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
    return list(map(made_of, members))


def _arrange_stretch(rows: list[Node], delimited: bool, context: Context) -> Iterator[Arranged]:
    one_line = len(rows) > 1 and rows[0].line == rows[1].line and not rows[0].spaced
    if matrices := matrices_in(rows, context):
        yield from (_matrix(each, context) for each in matrices)
    elif context.format == "columns" or (not context.format and has_member_columns(rows, context)):
        yield _from_columns(rows, context)
    elif (context.members == 2 or not one_line) and (size := flat_size(rows, context)):
        yield from _flat_records(rows, size, context)
    else:
        size = _set_size(rows, delimited, context)
        if len(rows) % size:
            raise _miscount(rows, context)
        yield from (_one_set(rows[top : top + size], context) for top in range(0, len(rows), size))


def _one_set(rows: list[Node], context: Context) -> Draft:
    first, words = rows[0], [row.word for row in rows]
    if len(rows) not in context.sizes or len({*map(len, words)}) > 1:
        raise _miscount(rows, context)
    spelling = _spelling(rows, context)
    context.last_row_length = len(first.word)
    if first.label and all(is_member_name(row.label) for row in rows):
        words = [row.word for row in sorted(rows, key=lambda row: row.label.upper())]
    kind = "lists" if first.spaced else "words"
    if spelling not in ("masks", "index sets"):  # A notation names itself.
        context.found(f"{'labelled ' * bool(first.label)}{kind} of {spelling}, one for each member")
    if len(words) == 3:
        context.remark("three rows A, B, D stand for A, B, B, D")
        words.insert(1, words[1])
    return Draft(words, first.line, first.stated)


def _spelling(rows: list[Node], context: Context, side: int = 0) -> str:
    """How the rows are spelled. Only a matrix, of this `side`, may be scaled."""
    spelling = spelling_of(rows)
    if spelling == "0/1/-1":
        line = max((x for x in rows if "0" in x.spelling), key=lambda x: len(x.spelling)).line
        raise context.error(line, "the entry 0 stands among entries 1 and -1")
    if spelling == "0/1":
        context.remark("0 read as -1")
    if spelling.startswith(SCALED):
        scale = float(spelling.removeprefix(SCALED))
        odd = next((row for row in rows if row.spelling != spelling), None)
        # The tolerance is for printed digits. The verdict is on the signs, and is exact.
        if odd or abs(scale * side**0.5 - 1) > 0.02:
            cause = f"the entry {scale} is not 1 or -1, nor are all entries 1/sqrt(n) in a matrix"
            raise context.error((odd or rows[0]).line, cause)
        context.remark(f"the matrix is {SCALED} 1/sqrt({side}), and its signs are checked")
    return spelling


def _flat_records(rows: list[Node], size: int, context: Context) -> Iterator[Draft]:
    order = len(rows[0].word) // size
    # What is left of a row that was cut short is quite often a valid record of so small an order.
    stub = order <= 4 and len(rows[0].word) < context.last_row_length
    # And a lone row as long as the members above it is the first member of the next record.
    stub |= len(rows[0].word) == context.last_row_length and not context.has_flat_rows
    asked = context.format or context.order or rows[0].stated.order == order
    if stub and len(rows) == 1 and not asked:
        cause = (
            f"a row of {len(rows[0].word)} entries follows one of {context.last_row_length:,}; "
            f"if it is a whole record of order {order}, give --format flat"
        )
        raise context.error(rows[0].line, cause)
    context.last_row_length, context.has_flat_rows = len(rows[0].word), True
    if order == 1 and rows[0].spelling == "+/-":
        context.found(model.NATIVE_LAYOUT)
    else:
        context.found(f"{size}n entries in a row, a record each")
    if len(rows) % 4 == 0 and context.format is None and context.order is None:
        context.remark("each row is a record, to judge by its parts (--format members overrides)")
    for row in rows:
        _spelling([row], context)
        words = [row.word[start : start + order] for start in range(0, len(row.word), order)]
        # In Matrix(2, 2, [1, 1, 1, -1]), the 2 does not announce half rows.
        sized = order == 1 and row.spelling != "+/-"
        stated = row.stated._replace(number=None) if sized else row.stated
        yield Draft(words, row.line, stated, flat=True)


def _from_columns(rows: list[Node], context: Context) -> Draft:
    if len(rows[0].word) not in context.sizes:
        cause = f"a set has 4 or 8 members, not {len(rows[0].word):,} columns"
        raise context.error(rows[0].line, cause)
    context.found(f"columns of {_spelling(rows, context)}, one for each member")
    return Draft([to_word(column) for column in table_of(rows).T], rows[0].line)


def _matrix(rows: list[Node], context: Context) -> Item:
    context.last_row_length = length = len(rows[0].word)
    side = isqrt(length) if len(rows) == 1 else len(rows)
    if side * side != length * len(rows):
        raise _miscount(rows, context)
    _spelling(rows, context, side)
    return read_matrix(table_of(rows).reshape(side, side), rows[0].line, context)


def _set_size(rows: list[Node], delimited: bool, context: Context) -> int:
    if context.members == 2:
        return len(rows) if delimited and len(rows) in context.sizes else 2
    if context.format in ("quadruples", "octuples"):
        return 4 if context.format == "quadruples" else 8
    if len(rows) in context.sizes and (delimited or len(rows) == 3):
        return len(rows)
    # A caller's own list of many rows may hold several records.
    if delimited and not (context.genre == "values" and len(rows) > 8):
        raise _miscount(rows, context)
    if len(rows[0].word) == 4 and rows[0].spaced and context.order is None:
        context.remark("four entries in a row read as a member (--order 1 makes each a record)")
    if len(rows) % 8 or context.zeros:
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
