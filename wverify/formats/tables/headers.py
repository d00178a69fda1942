"""Which column of a table holds what: by the header's names or, failing that, by the contents."""

import csv
import re
from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise

from wverify.core.sequences import MEMBER_NAMES, SET_SIZES
from wverify.formats.decoding import Line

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


@dataclass(frozen=True)
class Header:
    delimiter: str
    names: list[str]
    roles: dict[str, int]
    members: dict[str, list[int]]
    """The columns that hold signs, for each member's name; "" when the rows name the members."""


def cells_of(text: str, delimiter: str) -> list[str]:
    if delimiter == " ":
        return text.replace('"', "").split()
    try:
        cells = next(csv.reader([text], delimiter=delimiter, skipinitialspace=True), [])
    except csv.Error:  # A cell past the module's limit.
        cells = [cell.strip('" ') for cell in text.split(delimiter)]
    return [cell.strip() for cell in cells]


def named_header(text: str, members: int) -> Header | None:
    """The header that this line is, if it is one."""
    if not re.search(r"[a-zA-Z2]", text[:200]) or _NOT_IN_A_HEADER.search(text):
        return None
    headers = (_header(text, each, members) for each in ",;\t| " if each in text)
    return next(filter(None, headers), None)


def _header(text: str, delimiter: str, count: int) -> Header | None:
    cells = cells_of(text, delimiter)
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
    return None if wordy else Header(delimiter, cells, roles, members)


def inferred_header(head: list[Line], members: int) -> Header | None:
    """If no line names the columns, a long table is known by its contents."""
    named = next(filter(None, (named_header(text, members) for _, text in head[:30])), None)
    # A header of bare numbers, as pandas writes, could as well be a row of a long table.
    if named and (named.roles or not any(map(str.isdecimal, named.names))):
        return None
    return next(filter(None, (_long_header(head, each) for each in ",;\t ")), None)


def _long_header(head: list[Line], delimiter: str) -> Header | None:
    """A long table has a column of entries, one that counts positions and one of members."""
    rows = [cells_of(text, delimiter) for _, text in head if len(text) < 100 and delimiter in text]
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
    return Header(delimiter, [""] * width, roles, {"": values})
