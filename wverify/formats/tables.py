"""CSV, Markdown and the other grids: a header says which column holds what.

Cells that have no role go to the account. A grid with no header is read as text.
"""

import csv
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise

from wverify.core.sequences import MEMBER_NAMES, SET_SIZES
from wverify.formats.decoding import Line
from wverify.formats.grouping.rows import stray_entry
from wverify.formats.model import Context
from wverify.formats.runs import plain_word
from wverify.formats.text import flat, native_words
from wverify.formats.tree import Node, Stated, content, made_of, quoted, whole_of

ENTRY = re.compile(r"[+-]?1(?:\.0*)?|[-+0]|0\.0*")

_ROLES = {
    "order": r"[a-z]?order|n|v|length|size",
    "member": r"(matrix|member|seq(uence)?|block|row|letter|label|name|which)"
    r"(name|number|no|id|index)?",
    "position": r"(col(umn)?|pos(ition)?|entry|element)(number|no|index)|col(umn)?|pos(ition)?"
    r"|index|idx|[ijkt]",
    "value": r"val(ue)?s?|entry|entries|signs?|x|element|coefficient|word|firstrow",
    "record": r"(record|set|solution|class|quad(ruple)?)(number|no|id|index)?",
    "id": r"id|no|number",
}
_NOT_IN_A_HEADER = re.compile(
    r"^(?:#+ |%|//)|[\[{=\\]|[-+]{2}|-1\b|(?:\b1[ ,;\t]+){2}|(?:^|[,;\t ])[01]$"
)

_Row = tuple[int, list[str]]
_SIGNS = re.compile(r"[-+01][-+01.e,; ]*|[\[(`].*|.*[-+]{2}.*")
_NUMBER = re.compile(r"\d{1,9}(?:\.\d*)?(?:[eE]\+?0?\d)?", re.ASCII)
_NO_ROW = re.compile(r"#+ |%|//|\w+ ?:?=|(?=.*\|)[-:| ]*$")  # A comment, an assignment or a rule.


@dataclass(frozen=True)
class _Header:
    delimiter: str
    names: list[str]
    roles: dict[str, int]
    members: dict[str, list[int]]
    """The columns that hold signs, for each member's name; "" when the rows name the members."""


def _cells_of(text: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        return text.replace('"', "").split()
    try:
        cells = next(csv.reader([text], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:  # A cell past the module's limit.
        cells = [cell.strip('" ') for cell in text.split(delimiter)]
    return [cell.strip() for cell in cells]


def _named_header(text: str, members: int) -> _Header | None:
    """The header that this line is, if it is one."""
    if not re.search(r"[a-zA-Z2]", text[:200]) or _NOT_IN_A_HEADER.search(text):
        return None
    headers = (_header(text, each, members) for each in ",;\t| " if each in text)
    return next(filter(None, headers), None)


def _header(text: str, delimiter: str, count: int) -> _Header | None:
    cells = _cells_of(text, delimiter)
    names = [re.sub(r"[ _.$`]", "", cell.lower()) for cell in cells]
    roles: dict[str, int] = {}
    numbered: dict[str, dict[int, int]] = defaultdict(dict)
    for column, name in enumerate(names):
        if match := re.fullmatch(r"([a-z]*)(\d{1,7})", name):
            numbered[match[1]].setdefault(int(match[2]), column)
        elif role := next((r for r, words in _ROLES.items() if re.fullmatch(words, name)), None):
            roles.setdefault(role, column)
    series = {
        prefix: [found[number] for number in sorted(found)]
        for prefix, found in sorted(numbered.items())
        if min(found) <= 1 and max(found) - min(found) == len(found) - 1
        if prefix or sorted(found) == [*found]
    }
    letters = [letter for letter in MEMBER_NAMES.lower() if letter in names]
    longest = max(series.values(), key=len, default=[])
    if letters[:count] == list("abcd")[:count]:
        members = {letter.upper(): [names.index(letter)] for letter in letters}
    elif len(series) in (count, *SET_SIZES) and all(len(prefix) == 1 for prefix in series):
        members = {prefix.upper(): columns for prefix, columns in series.items()}
    elif len(longest) >= 3 or (len(series) == 1 and "member" in roles and "" not in series):
        members = {"": longest}
    else:
        members = {"": [roles["value"]]} if "value" in roles and "member" in roles else {}
    if members.get("") != [roles.get("value")]:
        roles.pop("value", None)
    # Words with spaces between them are a sentence, unless nearly all name columns.
    known = len(roles) - ("value" in roles) + sum(map(len, members.values()))
    if not members or any(cell.isdecimal() for cell in cells if "" not in series):
        return None
    if (delimiter == " " or "" in series) and known < len([*filter(None, names)]) - 1:
        return None
    wordy = any(len(cell.split()) > 3 for cell in cells)
    return None if wordy else _Header(delimiter, cells, roles, members)


def _inferred_header(head: list[Line], members: int) -> _Header | None:
    """If no line names the columns, a long table is known by its contents."""
    named = next(filter(None, (_named_header(text, members) for _, text in head[:30])), None)
    # A header of bare numbers, as pandas writes, could as well be a row of a long table.
    if named and (named.roles or not any(map(str.isdecimal, named.names))):
        return None
    return next(filter(None, (_long_header(head, each) for each in ",;\t ")), None)


def _long_header(head: list[Line], delimiter: str) -> _Header | None:
    """A long table has a column of entries, one that counts positions and one of members."""
    rows = [_cells_of(text, delimiter) for _, text in head if len(text) < 100 and delimiter in text]
    rows = [cells for cells in rows if any(map(ENTRY.fullmatch, cells))]
    width = len(rows[0]) if len(rows) >= 12 else 0
    if not 3 <= width <= 6 or 10 * sum(len(cells) != width for cells in rows) > len(rows):
        return None
    columns = list(zip(*(cells for cells in rows if len(cells) == width), strict=True))
    entries = [[*filter(ENTRY.fullmatch, column)] for column in columns]
    values = [k for k, x in enumerate(entries) if len(set(x)) > 1 and len(x) >= 0.9 * len(rows)]
    # A column that never repeats numbers the rows. Of the others, keys change least often.
    others = [k for k in range(width) if k not in values and len(set(columns[k])) < len(rows)]
    others.sort(key=lambda k: -sum(a != b for a, b in pairwise(columns[k])))
    if len(values) != 1 or not 2 <= len(others) <= 4:
        return None
    position, member, *keys = others
    if len(set(columns[member])) not in SET_SIZES and len(set(columns[position])) in SET_SIZES:
        position, member = member, position
    counted = {int(cell) for cell in columns[position] if cell.isdecimal()}
    if len(counted) < 3 or min(counted) > 1 or max(counted) - min(counted) != len(counted) - 1:
        return None
    roles = {"value": values[0], "position": position, "member": member}
    roles |= dict(zip(("record", "id"), keys, strict=False))
    return _Header(delimiter, [""] * width, roles, {"": values})


def with_tables(
    head: list[Line], lines: Iterable[Line | Node], context: Context
) -> Iterator[Line | Node]:
    """Each header starts a table. The lines that belong to none stay as they are."""
    inferred = _inferred_header(head, context.members)
    table = _Table(inferred, context) if inferred else None
    for line in lines:
        if isinstance(line, Node):
            yield line
            continue
        number, text = line
        if table and table.take_plain(number, text):
            yield from table.parts() if len(table.rows) > 256 else ()
            continue
        figure = text.removeprefix('"')[:1] in ("+-{0123456789" if table else "+-{")
        # A row of signs or of numbers is no header, even if it looks like 0, 1, 2.
        header = None if inferred or figure else _named_header(text, context.members)
        if table and (text == "\f" or (header and header != table.header)):
            yield from table.parts(last=True)
            table = None
        if header:
            table = table or _Table(header, context, number if context.genre == "data" else -2)
            context.account.enter([flat(text, number, context)])
            continue
        taken = table and table.take(number, text)
        yield from table.parts() if table and (len(table.rows) > 256 or not taken) else ()
        if not taken:
            yield line
    yield from table.parts(last=True) if table else ()


class _Table:
    def __init__(self, header: _Header, context: Context, line: int = -2) -> None:
        self.header, self._context = header, context
        self.rows: list[_Row] = []
        self._single: list[_Row] = []  # The rows that hold one entry of each member, or of one.
        self._columns = [column for columns in header.members.values() for column in columns]
        self._spare = [k for k in range(len(header.names)) if k not in self._columns]
        self._ours = header.names[:4] == ["record", "order", "member", "x0"] and not context.format
        self._last_line, self._begun = line, False

    def take_plain(self, line: int, text: str) -> bool:
        """For speed: in a row as `convert` writes it, one word takes the place of the entries."""
        cells = text.split(",", 3) if self._ours else []
        word = plain_word(cells[3].rstrip(",")) if len(cells) == 4 and cells[0].isdecimal() else ""
        if not word or cells[1] != str(len(word)):
            return False
        self.rows.append((line, [*cells[:3], word]))
        self._last_line = line
        return True

    def take(self, line: int, text: str) -> bool:
        """False if the line is no row of this table, but a note or data in another layout."""
        header, context, names = self.header, self._context, self.header.names
        cells, spaced = _cells_of(text, header.delimiter), header.delimiter == " "
        if spaced and len(cells) == len(names) + 1 and len(cells[0]) < 7:
            del cells[0]  # R and pandas print row names without a heading.
        filled = [cells[k] for k in self._columns if k < len(cells) and cells[k]]
        signs = 2 * len([*filter(_SIGNS.fullmatch, filled)]) > len(filled)
        # Right below a row stands another, whatever is in its cells, and elsewhere signs must be.
        # A table of masks or index sets is left to its notation.
        first = not self._begun and "" not in header.members
        notation = first and re.search(r"[2-9{]", "".join(filled))
        below = line == self._last_line + 1 and not notation and (any(cells[1:]) or text.isdigit())
        is_row = below or (signs and any(cells[1:]))
        if spaced:  # A sentence has spaces too.
            is_row = len(cells) == len(names) and (signs or (below and not any(names)))
        if not is_row or _NO_ROW.match(text) or (context.genre == "program" and "{" in text):
            return False
        if any(cells[len(names) :]):
            raise context.error(line, "the row has more cells than the header")
        self._last_line, self._begun = line, True
        cells += [""] * (len(names) - len(cells))
        if spare := [k for k in self._spare if k not in header.roles.values() or cells[k][4:]]:
            named = " with ".join(", ".join(row[k] for k in spare) for row in (names, cells))
            context.account.enter([flat(named, line, context)])
        # Beside an order and no position, single entries are half rows of order 3.
        halves = "order" in header.roles and not {"position", "value"} & {*header.roles}
        single = len(self._columns) == len(header.members) and not halves
        single &= all(ENTRY.fullmatch(cells[k]) for k in self._columns)
        (self._single if single else self.rows).append((line, cells))
        return True

    def parts(self, *, last: bool = False) -> Iterator[Node]:
        """The tree of the rows so far. The last record waits, unless the table has ended."""
        rows, self.rows = self.rows, []
        key = (lambda row: row[1][0]) if self._ours else self._key
        records = [list(same) for _, same in groupby(rows, key)]
        if rows and not last and self._key(rows[-1]):
            self.rows = records.pop()
        for record in records:
            self._context.found("a wide table")
            yield from self._wide(record)
        if self._single:
            self._context.hold_in_memory("a long table")
        for members in self._long() if last and self._single else ():
            self._context.found("a long table")
            yield from (Node("list", "[", members[0].line, " ", members), Node("end", "", 0))

    def _wide(self, record: list[_Row]) -> Iterator[Node]:
        """The rows with one key. Each holds a member, or a whole record."""
        line, order = record[0][0], record[0][1][1]
        if self._ours and [row[1:3] for _, row in record] == [[order, name] for name in "ABCD"]:
            words = [row[3] for _, row in record if len(row) == 4]
            if len(words) == 4:  # For speed: they leave nothing to be decided.
                self._context.account.join(line, [number for number, _ in record[1:]])
                yield whole_of(words, line, int(order))
                return
        nodes = [node for row in record for node in (self._row(row), Node("end", "", row[0]))]
        keyed = "" in self.header.members and self._key(record[0]) and len(record) > 1
        yield from [Node("list", "{", line, " ", nodes), Node("end", "", line)] if keyed else nodes

    def _row(self, row: _Row) -> Node:
        (line, cells), members = row, self.header.members
        words = native_words(" ".join(cells[k] for k in self._columns[:9] if k < len(cells)))
        if words and len(words) == len(self._columns) and len(words[0]) > 1:
            return whole_of(words, line, self._integer(row, "order"))
        if "" in members:
            label = self._cell(row, "member")
            return self._run(row, members[""], label if label.isalpha() else "")
        # A table of 8 columns may hold quadruples too.
        names = [x for x in members if x in "ABCD" or any(cells[k] for k in members[x])]
        return Node("list", "[", line, " ", [self._run(row, members[x], x) for x in names])

    def _refuse_spare_signs(self) -> None:
        """Where members run down the columns, a spare column of signs is one too."""
        roles, flags = self.header.roles.values(), 0
        for column in (column for column in self._spare if column not in roles):
            values = {cells[column] for _, cells in self._single} - {""}
            if len(values) > 1 and all(map(ENTRY.fullmatch, values)):
                flags += 1  # Fewer columns of 0 and 1 than of members may be flags.
                if flags == len(self._columns) or any("-" in value for value in values):
                    cause = f"column {column + 1} holds signs that belong to no record"
                    raise self._context.error(self._single[0][0], cause)

    def _long(self) -> Iterator[list[Node]]:
        context, rows = self._context, self._single
        self._refuse_spare_signs()
        # An id is a record's if it repeats, and otherwise a row's.
        repeats = 2 * len({self._cell(row, "id") for row in rows}) <= len(rows)
        records: dict[object, list[dict[str, dict[int, Node]]]] = {}
        for row in rows:
            key = self._integer(row, "order"), self._key(row), repeats and self._cell(row, "id")
            same, position = records.setdefault(key, [{}]), self._integer(row, "position")
            for name, columns in self.header.members.items():
                name = name or self._cell(row, "member")
                if position in same[-1].get(name, {}):
                    if len(same[-1]) not in context.sizes:
                        raise context.error(row[0], f"position {position} is given twice")
                    same.append({})
                entries, entry = same[-1].setdefault(name, {}), self._run(row, columns, name)
                entries[len(entries) if position is None else position] = entry
        for record in (record for same in records.values() for record in same):
            first, members = min(1, *map(min, record.values())), []
            for name, entries in sorted(record.items(), key=lambda item: (len(item[0]), item[0])):
                members.append(made_of([entries[position] for position in sorted(entries)]))
                if gaps := {*range(first, first + len(entries))} - {*entries}:
                    cause = f"member {quoted(name)} lacks position {min(gaps)}"
                    raise context.error(members[-1].line, cause)
            yield members

    def _cell(self, row: _Row, role: str) -> str:
        column = self.header.roles.get(role)
        return "" if column is None else row[1][column].removesuffix(".0")

    def _key(self, row: _Row) -> str:
        key, column = self._cell(row, "record"), self.header.roles.get("record")
        if column is not None and key.lower() in ("", "nan", "na", "null", "none"):
            name = quoted(self.header.names[column])
            raise self._context.error(row[0], f"the cell in column {name} is {key or 'empty'}")
        return key

    def _integer(self, row: _Row, role: str) -> int | None:
        cell = self._cell(row, role)
        if role in self.header.roles and (not _NUMBER.fullmatch(cell) or float(cell) % 1):
            raise self._context.error(row[0], f"the {role} {quoted(cell)} is not a whole number")
        return int(float(cell)) if cell else None

    def _run(self, row: _Row, columns: list[int], label: str) -> Node:
        (line, cells), order = row, self._integer(row, "order")
        values = [cells[column] for column in columns if column < len(cells)]
        count = max((k for k, value in enumerate(values, 1) if value), default=1)
        # A row that falls one short of its order is no half row.
        if "" in values[: count + (count + 1 == order and count > 3)]:
            name = quoted(self.header.names[columns[values.index("")]])
            raise self._context.error(line, f"the cell in column {name} is empty")
        text = " ".join(values).strip()
        found = content(flat(text, line, self._context).children)
        # Accountants write -1 as (1).
        if len(found) != 1 or not found[0].word or re.search(r"\(\d\)", text):
            strays = found if len(found) > 1 else [Node("word", text, line)]
            raise self._context.error(*stray_entry(strays))
        found[0].label, found[0].stated, found[0].enclosed = label, Stated(order), True
        return found[0]
