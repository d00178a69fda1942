"""Tidies the scanner's groups of rows before `layout` says what they are."""

from collections.abc import Iterable, Iterator
from functools import partial
from itertools import groupby, pairwise

from wverify.formats.layout import labelled_sets
from wverify.formats.model import Context, Draft, Group, Row, is_member_name
from wverify.formats.symmetry import is_column_table

Groups = Iterable[Group | Draft]


def rejoined(groups: Groups, context: Context) -> Iterator[Group | Draft]:
    """Mends a record that an empty row or a page heading has cut in two."""
    held: list[Row] = []
    unit = context.shape.members
    for group in groups:
        rows = group.rows if isinstance(group, Group) and not group.delimited else []
        if held and len(rows) == 1 and rows[0].doubtful and len(rows[0]) != len(held[-1]):
            yield group  # The page's number.
            continue
        if held and rows and len(held[-1]) == len(rows[0]) and _belong_together(held, rows, unit):
            yield Group(held + rows, delimited=False)
            held = []
            continue
        if held:
            yield Group(held, delimited=False)
        narrow = rows and rows[0].spaced and len(rows[0].word) == 4
        held = rows if len(rows) % unit or narrow else []
        if not held:
            yield group
    if held:
        yield Group(held, delimited=False)


def _belong_together(above: list[Row], below: list[Row], unit: int) -> bool:
    """Two tables of columns stay two, and two pieces of one are joined."""
    if is_column_table(above) and is_column_table(below):
        return False
    if is_column_table(above + below) and not (len(above) % 4 == len(below) % 4 == 0):
        return True
    tables = len(above) == len(below) > 2 and len(above[0]) == 4 and above[0].spaced
    return len(above) % unit > 0 and (len(above) + len(below)) % unit == 0 and not tables


def without_asides(groups: Groups, context: Context) -> Iterator[Group | Draft]:
    """Drops rulers, lone numbers and examples. Any other row ends in a record or an error."""
    for group in groups:
        if isinstance(group, Draft):
            yield group
            continue
        doubts = any(row.doubtful for row in group.rows)
        for rows in _kept(group, context) if doubts else [group.rows]:
            for row in rows:
                context.ledger.claim(row.line)
            yield group._replace(rows=rows) if doubts else group


def _kept(group: Group, context: Context) -> Iterator[list[Row]]:
    is_aside = partial(_is_aside, members=context.shape.members)
    if any(is_member_name(row.label) for row in group.rows):
        # Among labelled members, a longer unlabelled row may be the wrapped end of one.
        rows = [r for r in group.rows if r.label or not r.doubtful or _may_continue(r, group.rows)]
        yield from (each for each in labelled_sets(rows) if not is_aside(each))
    elif group.delimited and len(group.rows) > 2:
        if not (group.nested and is_aside(group.rows)):
            yield group.rows
    else:
        stretches = (list(rows) for _, rows in groupby(group.rows, len))
        for aside, run in groupby(stretches, is_aside):
            if not aside:
                yield [row for rows in run for row in rows]


def _may_continue(row: Row, rows: list[Row]) -> bool:
    return "+" in row.word and "-" in row.word and len(row) > 2 and row is not rows[0]


def _is_aside(rows: list[Row], members: int) -> bool:
    """Short rows in a text are examples, unless there are enough of them for a record."""
    if not all(row.doubtful for row in rows):
        return False
    apart = all(second.line > first.line + 1 for first, second in pairwise(rows))
    rulers = apart and all("+" not in row.word for row in rows)
    counts = all("-" not in row.word and row.spaced and not row.label for row in rows)
    return 2 * len(rows) <= members or rulers or counts
