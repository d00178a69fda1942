"""Which column of a table holds what: by the header's names or, failing that, by the contents."""

import csv
import re
from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise

from wverify.core.sequences import MEMBER_NAMES, SET_SIZES
from wverify.formats.decoding import Line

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
_NUMBERED = re.compile(r"([a-z]*)(\d{1,7})")
_ENTRY = re.compile(r"[+-]?1(?:\.0*)?|[-+0]")
_SIGNS = re.compile(r"\+[-+]{2}|-\+[-+]|--\+|(?:\b1[ ,;\t]+-?){3}")
_NOT_IN_A_HEADER = re.compile(r"[\[{=\\]|[-+]{2}|-1\b")
_HEADER_SEARCH_LINES = 30


@dataclass(frozen=True)
class Header:
    line: int
    delimiter: str
    names: list[str]
    roles: dict[str, int]
    members: dict[str, list[int]]
    """The columns that hold signs, for each member's name; "" when the rows name the members."""

    @property
    def is_long(self) -> bool:
        return "value" in self.roles and "member" in self.roles


def find_header(head: list[Line], members: int) -> Header | None:
    named = _named_header(head, members)
    # A header of bare numbers, as pandas writes, could as well be a row of a long table.
    if named is not None and (named.roles or not any(map(str.isdecimal, named.names))):
        return named
    inferred = (_inferred_header(head, delimiter) for delimiter in ",;\t ")
    return next(filter(None, inferred), named)


def _named_header(head: list[Line], members: int) -> Header | None:
    for number, text in head[:_HEADER_SEARCH_LINES]:
        if _SIGNS.search(text):
            break
        if _NOT_IN_A_HEADER.search(text):
            continue
        for delimiter in ",;\t| ":
            if delimiter in text and (header := _header(number, text, delimiter, members)):
                return header
    return None


def cells_of(text: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        return text.replace('"', "").split()
    cells = text.split(delimiter)
    if '"' in text:
        try:
            cells = next(csv.reader([text], delimiter=delimiter, skipinitialspace=True))
        except csv.Error:
            cells = [cell.strip('" ') for cell in cells]
    return [cell.strip() for cell in cells] if " " in text or "\t" in text else cells


def _header(line: int, text: str, delimiter: str, count: int) -> Header | None:
    cells = cells_of(text, delimiter)
    names = [re.sub(r"[ _.]", "", cell.lower()) for cell in cells]
    roles: dict[str, int] = {}
    numbered: dict[str, list[tuple[int, int]]] = defaultdict(list)
    for column, name in enumerate(names):
        if match := _NUMBERED.fullmatch(name):
            numbered[match[1]].append((int(match[2]), column))
        elif role := next((r for r, words in _ROLES.items() if re.fullmatch(words, name)), None):
            roles.setdefault(role, column)
    members = _member_columns(names, numbered, "member" in roles, count)
    if "value" in roles and "member" in roles and not members:
        members = {"": [roles["value"]]}
    else:
        roles.pop("value", None)
    # Words with spaces between them are a sentence, unless nearly all name columns.
    known = {*roles.values(), *(column for columns in members.values() for column in columns)}
    if not members or (delimiter == " " and len(known) < len(names) - 1):
        return None
    if any(len(cell.split()) > 3 for cell in cells):
        return None
    return Header(line, delimiter, cells, roles, members)


def _member_columns(
    names: list[str], numbered: dict[str, list[tuple[int, int]]], rows_are_named: bool, count: int
) -> dict[str, list[int]]:
    letters = [letter for letter in MEMBER_NAMES.lower() if letter in names]
    if letters[:count] == list("abcd")[:count]:
        return {letter.upper(): [names.index(letter)] for letter in letters}
    series = {}
    for prefix, found in sorted(numbered.items()):
        numbers, columns = zip(*sorted(found), strict=True)
        if numbers[0] <= 1 and all(b == a + 1 for a, b in pairwise(numbers)):
            series[prefix] = list(columns)
    if len(series) in (count, *SET_SIZES) and all(len(prefix) == 1 for prefix in series):
        return {prefix.upper(): columns for prefix, columns in series.items()}
    if len(series) == 1:
        (only,) = series.values()
        if len(only) >= 3 or (rows_are_named and "" not in series):
            return {"": only}
    return {}


def _inferred_header(head: list[Line], delimiter: str) -> Header | None:
    """A long table has a column of entries, one that counts positions and one of members."""
    rows = [(number, cells_of(text, delimiter)) for number, text in head if 0 < len(text) < 100]
    rows = [row for row in rows if any(map(_ENTRY.fullmatch, row[1]))]
    width = len(rows[0][1]) if len(rows) >= 12 else 0
    if not 3 <= width <= 6 or 10 * sum(len(cells) != width for _, cells in rows) > len(rows):
        return None
    columns = list(zip(*(cells for _, cells in rows if len(cells) == width), strict=True))
    values = [k for k, column in enumerate(columns) if _holds_entries(column)]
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
    return Header(rows[0][0] - 1, delimiter, [""] * width, roles, {"": values})


def _holds_entries(column: tuple[str, ...]) -> bool:
    entries = [cell for cell in column if _ENTRY.fullmatch(cell)]
    return len(set(entries)) > 1 and len(entries) >= 0.9 * len(column)
