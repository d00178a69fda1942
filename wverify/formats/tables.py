"""Tables with their columns in any order: long (an entry a row) or wide."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import chain, groupby, islice
from operator import itemgetter

from wverify.core.sequences import SET_SIZES
from wverify.formats.decoding import Line
from wverify.formats.headers import Header, cells_of
from wverify.formats.model import Context, Draft, Group, Row, Stated, joined_row
from wverify.formats.scanner import ROWS_PER_GROUP, is_table_rule
from wverify.formats.tokens import Kind, quoted, stray_symbol, tokenize

_WHOLE_NUMBER = re.compile(r"\d{1,9}(?:\.\d*)?(?:[eE]\+?\d{1,2})?", re.ASCII)
_SIGNS = re.compile(r"\+|--|(?<!\w)-(?![^\W\d])")
_PLAIN_ENTRIES = {"1": "+", "-1": "-", "+1": "+", "+": "+", "-": "-", "1.0": "+", "-1.0": "-"}


def _is_note(text: str) -> bool:
    """Words and no signs. A lone word may be the label of a row that was cut short."""
    words = re.match(r"\W*[^\W\d]\w*(?:\.|:? \S)", text) and len({*filter(str.isalpha, text)}) > 2
    return bool(words) and not _SIGNS.search(text)


class _Word(str):
    """The signs of all the entries of a row."""


@lru_cache(maxsize=1 << 13)  # Long lists reuse few members.
def _packed(entries: str, delimiter: str) -> _Word | None:
    spelled = entries.rstrip(delimiter).replace("-1", "-").replace("1", "+")
    word = spelled[::2]
    plain = spelled[1::2] == delimiter * (len(word) - 1) and not word.encode().translate(
        None, b"+-"
    )
    return _Word(word) if plain and len(word) > 1 else None


class Table:
    """The rows below a header."""

    def __init__(self, header: Header, context: Context) -> None:
        self._header, self._context = header, context
        self._below_header = False
        columns = [] if header.is_long else header.members.get("", [])
        last = columns and columns == list(range(columns[0], len(header.names)))
        self._first_entry = columns[0] if last and header.delimiter != " " else None

    def groups(self, lines: Iterable[Line]) -> Iterator[Group | Draft]:
        header, rows = self._header, self._data_rows(lines)
        if "position" in header.roles and (header.is_long or self._has_one_column_each()):
            self._context.hold_in_memory("a long table")
            return self._by_position(list(rows))
        if header.is_long:
            self._context.hold_in_memory("a long table")
            table = list(rows)
            entries = sum(self._cell(cells, "value") in _PLAIN_ENTRIES for _, cells in table)
            return self._by_position(table) if 2 * entries > len(table) else self._by_member(table)
        return self._by_member(rows) if "" in header.members else self._by_record(rows)

    def _has_one_column_each(self) -> bool:
        return "" not in self._header.members and len(self._header.members["A"]) == 1

    def _data_rows(self, lines: Iterable[Line]) -> Iterator[tuple[int, list[str]]]:
        names, key = self._header.names, self._header.roles.get("record")
        keyed, unkeyed = False, 0
        for number, text in lines:
            self._below_header |= number > self._header.line
            cells = self._packed_cells(text) if self._below_header else None
            if not (cells := cells or self._cells(number, text)):
                continue
            if key is not None:
                keyed, unkeyed = keyed or bool(cells[key]), unkeyed or number * (not cells[key])
                if keyed and unkeyed:
                    cause = f"the cell in column {quoted(names[key])} is empty"
                    raise self._context.error(unkeyed, cause)
            self._context.ledger.claim(number)
            yield number, cells

    def _cells(self, number: int, text: str) -> list[str] | None:
        """One for each column; None for a title, a note, a rule or the header itself."""
        names, cells = self._header.names, cells_of(text, self._header.delimiter)
        if cells == names or not any(cells) or is_table_rule(text):
            self._below_header |= cells == names  # In HTML, rows may share the header's line.
            return None
        spaced = self._header.delimiter == " " and not 0 <= len(cells) - len(names) <= 1
        if not self._below_header or ((spaced or not any(cells[1:])) and _is_note(text)):
            self._context.garbled.refuse_any(number, text)
            return None
        if self._header.delimiter == " " and len(cells) == len(names) + 1:
            del cells[0]  # R and pandas print row names without a heading.
        if any(cells[len(names) :]):
            raise self._context.error(number, "the row has more cells than the header")
        return cells + [""] * (len(names) - len(cells))

    def _packed_cells(self, text: str) -> list[str] | None:
        """For speed: a row that ends in plain entries, with one `_Word` in place of their cells."""
        first, delimiter = self._first_entry, self._header.delimiter
        if first is None or '"' in text or " " in text:
            return None
        cells = text.split(delimiter, first)
        word = _packed(cells[-1], delimiter) if len(cells) > first else None
        if word is None or len(word) > len(self._header.names) - first:
            return None
        cells[-1] = word
        return cells

    def _cell(self, cells: list[str], role: str) -> str:
        return cells[self._header.roles[role]] if role in self._header.roles else ""

    def _integer(self, cells: list[str], role: str, line: int) -> int | None:
        if role not in self._header.roles:
            return None
        cell = self._cell(cells, role)
        if cell.isdecimal() and len(cell) < 10:
            return int(cell)
        if not _WHOLE_NUMBER.fullmatch(cell) or float(cell) % 1:
            raise self._context.error(line, f"the {role} {quoted(cell)} is not a whole number")
        return int(float(cell))

    def _row(self, cells: list[str], columns: list[int], label: str, line: int) -> Row:
        values = [cells[column] for column in columns]
        while values and not values[-1]:
            values.pop()
        if not values or not all(values):
            raise self._context.error(line, "a cell that should hold signs is empty")
        stated = Stated(order=self._integer(cells, "order", line))
        try:
            word = "".join(itemgetter(*values)(_PLAIN_ENTRIES))
            return Row(word, line, "1/-1", True, label, stated)
        except KeyError:
            text = " ".join(values)
        pieces = tokenize(text, zeros=self._context.shape.zeros)
        tokens = [token for token in pieces if token.kind not in (Kind.OPEN, Kind.CLOSE)]
        # Accountants write -1 as (1).
        if len(tokens) == 1 and tokens[0].signs and not re.fullmatch(r"\([^,]*\d\)", values[0]):
            spaced = tokens[0].kind is Kind.RUN
            return Row(tokens[0].signs, line, tokens[0].spelling, spaced, label, stated)
        stray = next((token for token in tokens if token.kind is not Kind.RUN), None)
        if stray and stray.kind is Kind.DAMAGED:
            raise self._context.error(line, stray.text)
        if len(values) == 1 and text[0] in "+-" and not text[1:2].isdigit() and text.strip("+-"):
            raise self._context.error(line, stray_symbol(text, "+-"))
        entry = quoted(stray.text if stray else text)
        raise self._context.error(line, f"the entry {entry} is not 1 or -1")

    def _by_record(self, rows: Iterable[tuple[int, list[str]]]) -> Iterator[Group]:
        """Columns A, B, C, D. Single entries with no order beside them run down the columns."""
        self._context.found("a wide table")
        columns: list[list[Row]] = []
        for line, cells in rows:
            members = [
                self._row(cells, numbers, name, line)
                for name, numbers in self._header.members.items()
                if name in "ABCD" or any(cells[number] for number in numbers)
            ]
            if members[0].stated.order is None and all(len(row) == 1 for row in members):
                columns.append(members)
            else:
                yield Group(members, delimited=True)
        if len({len(members) for members in columns}) > 1:
            raise self._context.error(columns[-1][0].line, "the columns have unequal lengths")
        if columns:
            self._context.remark("each column is a member")
            yield Group(
                [joined_row(column) for column in zip(*columns, strict=True)], delimited=True
            )

    def _by_member(self, rows: Iterable[tuple[int, list[str]]]) -> Iterator[Group | Draft]:
        """Each row holds a member, or whatever else `layout` finds it to be."""
        self._context.found("a wide table")
        column = self._header.roles.get("record")
        for key, same in groupby(rows, lambda row: "" if column is None else row[1][column]):
            start = list(islice(same, 5))
            if draft := self._as_convert_writes(start):
                yield draft
                continue
            found: list[Row] = []
            for line, cells in chain(start, same):
                label = self._cell(cells, "member")
                found += self._member_rows(cells, label if label.isalpha() else "", line)
                if len(found) == ROWS_PER_GROUP:
                    yield Group(found, delimited=False)
                    found = []
            if found:
                yield Group(found, delimited=bool(key) and len(found) > 1)

    def _as_convert_writes(self, rows: list[tuple[int, list[str]]]) -> Draft | None:
        """For speed: members A to D of the stated order leave nothing to be decided."""
        if len(rows) != 4 or self._header.names[:4] != ["record", "order", "member", "x0"]:
            return None
        line, (_, order, _, first, *_) = rows[0]
        for name, (_, cells) in zip("ABCD", rows, strict=True):
            if type(cells[3]) is not _Word or cells[2] != name or len(cells[3]) != len(first):
                return None
        if order != str(len(first)) or len(first) <= 4 or self._context.format:
            return None
        self._context.found("labelled lists of 1/-1, one for each member")
        return Draft([cells[3] for _, cells in rows], line, Stated(len(first)))

    def _member_rows(self, cells: list[str], label: str, line: int) -> list[Row]:
        """Numbered columns hold the entries of one row, or a word each."""
        if isinstance(cells[-1], _Word):
            stated = Stated(self._integer(cells, "order", line))
            return [Row(cells[-1], line, "1/-1", True, label, stated)]
        columns = self._header.members[""]
        if len(columns) in SET_SIZES and re.fullmatch(r"[-+]{2,}", cells[columns[0]]):
            return [self._row(cells, [column], "", line) for column in columns]
        return [self._row(cells, columns, label, line)]

    def _by_position(self, table: list[tuple[int, list[str]]]) -> Iterator[Group]:
        """Each row holds the entry of one member, or of all, at one position."""
        self._context.found("a long table")
        # An id is a record's if it repeats, and otherwise a row's.
        ids = {self._cell(cells, "id") for _, cells in table}
        roles = ["record", "id"] if 2 * len(ids) <= len(table) else ["record"]
        records: dict[tuple[object, ...], list[dict[str, dict[int, Row]]]] = {}
        for line, cells in table:
            key = (self._integer(cells, "order", line), *(self._cell(cells, r) for r in roles))
            stated_position = self._integer(cells, "position", line)
            entries = [
                self._row(cells, columns, name or self._member_name(cells, line), line)
                for name, columns in self._header.members.items()
            ]
            if any(len(entry) > 1 for entry in entries):
                if self._header.is_long:
                    raise self._context.error(line, "the value is more than one entry")
                yield Group(entries, delimited=True)  # The "index" counts records.
                continue
            same_key = records.setdefault(key, [{}])
            for entry in entries:
                earlier = same_key[-1].get(entry.label, {})
                position = len(earlier) if stated_position is None else stated_position
                if position in earlier:
                    if len(same_key[-1]) not in self._context.shape.sizes:
                        raise self._context.error(line, f"position {position} is given twice")
                    same_key.append({})
                same_key[-1].setdefault(entry.label, {})[position] = entry
        for same_key in records.values():
            yield from map(self._assembled, same_key)

    def _member_name(self, cells: list[str], line: int) -> str:
        name = self._cell(cells, "member")
        if not name:
            raise self._context.error(line, "the member's cell is empty")
        return str(int(float(name))) if _WHOLE_NUMBER.fullmatch(name) else name

    def _assembled(self, record: dict[str, dict[int, Row]]) -> Group:
        first = min(1, *(min(entries) for entries in record.values()))
        members = []
        for name, entries in sorted(record.items(), key=lambda item: (len(item[0]), item[0])):
            positions = range(first, first + len(entries))
            if (gap := next((p for p in positions if p not in entries), None)) is not None:
                line = next(iter(entries.values())).line
                raise self._context.error(line, f"member {quoted(name)} lacks position {gap}")
            members.append(joined_row([entries[position] for position in positions]))
        spellings = [entry for entries in record.values() for entry in entries.values()]
        zeros = [entry for entry in spellings if entry.spelling == "0/1"]
        if zeros and any(e.word == "-" and e.spelling != "0/1" for e in spellings):
            raise self._context.error(zeros[0].line, "the entry 0 stands among entries 1 and -1")
        return Group(members, delimited=True)
