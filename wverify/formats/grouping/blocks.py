"""Tidies the blocks of rows, sets aside those that are no data, and hands on the others."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, groupby, islice, pairwise
from math import isqrt

from wverify.core.sequences import SET_SIZES
from wverify.core.verification import first_overlap
from wverify.formats.grouping.literals import SMALLEST_TABLE
from wverify.formats.grouping.walk import Gathered, Walker
from wverify.formats.model import Block, Context, is_member_name, signs_of, table_of
from wverify.formats.shapes.layout import Arranged, arrange, labelled_sets, stretches_of
from wverify.formats.shapes.matrices import judged_matrix
from wverify.formats.shapes.symmetry import is_column_table
from wverify.formats.tree import Node, made_of, spelling_of


def records_in(nodes: Iterable[Node], context: Context) -> Iterator[Arranged]:
    blocks = Walker(context).blocks(nodes)
    first = list(islice(blocks, 2))
    only = first[0].rows if len(first) == 1 and isinstance(first[0], Block) else []
    if only and _is_smallest_matrix(only, context):
        context.account.use(made_of(only))
        context.found("a whole matrix")
        yield judged_matrix(table_of(only), only[0].line, context)
        return
    blocks = chain(first, blocks)
    if context.format is None and not context.wants_matrix:
        blocks = _with_circulants_as_rows(blocks, context)
    if context.genre == "program":
        blocks = _without_own_tables(blocks, context)
    for block in _rejoined(blocks, context.members):
        if not isinstance(block, Block):
            yield block
            continue
        for rows in _without_asides(block, context):
            for row in rows:
                context.account.use(row)
            yield from arrange(block._replace(rows=rows), context)


def _is_smallest_matrix(rows: list[Node], context: Context) -> bool:
    """Size 1 or 2 counts only as all of a source: beside more, it is what is left of a record."""
    asked = context.members == 2 or context.order or context.format
    if asked or len(rows) > 2 or any(len(row.word) != len(rows) or row.label for row in rows):
        return False
    meant = context.wants_matrix or not rows[0].doubt or len(context.account.passed_over) == 1
    return meant and first_overlap(table_of(rows)) is None


def _with_circulants_as_rows(blocks: Iterable[Gathered], context: Context) -> Iterator[Gathered]:
    """Members that are written out as circulant matrices give way to their first rows."""
    for circulant, same in groupby(blocks, _holds_circulants):
        if circulant:
            context.remark("each circulant matrix stands for its first row")
            tables = [(x.rows, len(x.rows[0].word)) for x in same if isinstance(x, Block)]
            squares = [rows[k : k + n] for rows, n in tables for k in range(0, len(rows), n)]
            same = iter([Block([made_of(each, each[0].word) for each in squares], False)])
        yield from same


def _holds_circulants(block: Gathered) -> bool:
    if not isinstance(block, Block):
        return False
    first, words = block.rows[0], (row.word for row in block.rows)
    order, identity = len(first.word), first.doubt and "0" in first.spelling
    # Four or eight rotations of one row could as well be a record.
    if order in (1, 2, *SET_SIZES) or len(block.rows) % order or identity or block.rows[-1].label:
        return False
    pairs = enumerate(pairwise(words), 1)
    return all(b == a[-1] + a[:-1] if k % order else len(b) == order for k, (a, b) in pairs)


def _without_own_tables(blocks: Iterable[Gathered], context: Context) -> Iterator[Gathered]:
    """Code is not data: a program has small tables of its own, and tables of other kinds."""
    small, names = [], set[str]()
    for block in blocks:
        table = block if isinstance(block, Block) else Block([], False)
        name, own = re.sub(r"\d", "", table.name), table.delimited and table.rows[0].doubt
        if own and _is_of_another_kind(table.rows, context):
            for row in table.rows:
                row.fate = "other table"
        elif own and _is_small(table.rows, table.nested) and not (name and name in names):
            small.append(table)
        else:
            names |= {name} if own or not table.rows else set()
            yield block
    # An option asks for data, so then the small tables count if there are no others.
    if not names and (context.order or context.format or context.wants_matrix):
        yield from small


def _is_of_another_kind(rows: list[Node], context: Context) -> bool:
    words = [row.word for row in rows]
    square, spelling = len(rows) == len(words[0]), spelling_of(rows)
    if context.zeros or (context.wants_matrix and len(rows) in (2, *SET_SIZES) and not square):
        return "0" not in "".join(words)
    # T-sequences and permutations have one entry in each column, and weighing matrices a 0 in
    # each row. Bits are signs only where they have the shape of a set or of a large matrix.
    sparse = sum(row.text.count("1") for row in rows) == len(words[0]) and "0" in spelling
    if sparse or all(row.spelling == "0/1/-1" for row in rows):
        return True
    bits = not any({*row.text} & {*"+-"} for row in rows)
    return bits and (len(rows) <= 8 if square else len(rows) not in context.sizes)


def _is_small(rows: list[Node], nested: bool = False) -> bool:
    """Or the signs of quaternions or octonions, which are a Hadamard matrix of size 4 or 8."""
    word = "".join(row.word for row in rows)
    # In a list of tables, a small one may be a record that has lost a row.
    if (len(word) < SMALLEST_TABLE - 2 and not nested) or max(len(row.word) for row in rows) < 3:
        return True
    square = len(word) in (16, 64) and len(rows) in (1, side := isqrt(len(word)))
    return square and "0" not in word and first_overlap(signs_of([word]).reshape(side, -1)) is None


def _rejoined(blocks: Iterable[Gathered], unit: int) -> Iterator[Gathered]:
    """Mends a record that an empty row or a page heading has cut in two."""
    held: list[Node] = []
    for block in blocks:
        rows = block.rows if isinstance(block, Block) and not block.delimited else []
        alike = held and rows and len(held[-1].word) == len(rows[0].word)
        if held and len(rows) == 1 and rows[0].doubt and not alike:
            yield block  # The page's number.
        elif alike and _belong_together(held, rows, unit):
            yield Block(held + rows, False)
            held = []
        elif held or rows:
            yield from [Block(held, False)] if held else []
            narrow = rows and rows[0].spaced and len(rows[0].word) == 4
            held = rows if len(rows) % unit or narrow else []
            yield from [] if held else [block]
        else:
            yield block
    yield from [Block(held, False)] if held else []


def _belong_together(above: list[Node], below: list[Node], unit: int) -> bool:
    """Two tables of columns stay two, and two pieces of one are joined."""
    if is_column_table(above) and is_column_table(below):
        return False
    if is_column_table(above + below) and not (len(above) % 4 == len(below) % 4 == 0):
        return True
    tables = len(above) == len(below) > 2 and len(above[0].word) == 4 and above[0].spaced
    return len(above) % unit > 0 and (len(above) + len(below)) % unit == 0 and not tables


def _without_asides(block: Block, context: Context) -> list[list[Node]]:
    """Leaves out rulers, lone numbers and examples. The account has the last word on them."""
    rows = block.rows
    if not any(row.doubt for row in rows):
        return [rows]
    if any(is_member_name(row.label) for row in rows):
        # Among labelled members, an unlabelled row may be the wrapped end of one.
        sets = labelled_sets([row for row in rows if row.label or not _is_aside([row], context)])
        kept = [each for each in sets if not _is_aside(each, context)]
    else:
        held_together = block.delimited and len(rows) > 2
        parts = groupby(stretches_of(rows), lambda x: not held_together and _is_aside(x, context))
        kept = [[*chain(*same)] for aside, same in parts if not aside]
    for row in {*rows} - {*chain(*kept)}:
        row.fate = "aside" if row.doubt == "sentence" and not row.label else ""
    return kept


def _is_aside(rows: list[Node], context: Context) -> bool:
    """Doubtful rows are examples or settings, unless there are enough of them for a record."""
    first, length, matrix = rows[0], len(rows[0].word), context.wants_matrix
    if not all(row.doubt for row in rows):
        return False
    if first.doubt == "program":
        # One row may be a whole record, or a whole matrix.
        whole = isqrt(length) ** 2 == length or (length % 4 == 0 and not matrix)
        if whole and length >= SMALLEST_TABLE and "-" in first.text:
            return _is_small(rows)
        if matrix or (length < 3 and not (first.enclosed and is_member_name(first.label))):
            return True
    apart = all(below.line > above.line + 1 for above, below in pairwise(rows))
    rulers = apart and all("+" not in row.word and not row.label for row in rows)
    counts = length < 5 and all("-" not in x.text and x.spaced and not x.label for x in rows)
    return 2 * len(rows) <= context.members or rulers or counts
