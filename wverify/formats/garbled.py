"""Rows in an alphabet that we do not read, such as `pmmp`, `+??+` or `1 x1 x1 1`.

Whatever has happened to its symbols, a row is still an irregular stretch of two different things,
and prose hardly ever is.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from wverify.formats.model import Context, quoted

SHORTEST = 7

_ITEM = re.compile(r"""(?:&#?\w+;|[^\s,;&|`<>\[\](){}"'])++|[\[\](){}]""")
_LABEL = re.compile(r"^\w+(?::=|=|:)(?!=)")
_ENTRY = re.compile(r"[-+]|[-+]?[01](?:\.0*)?(?:[eE][-+]?0+)?")
_NUMBER = re.compile(r"[-+]?[\d.]+")
_QUATERNION_WORD = re.compile(r"[-+ijkqxyz]++", re.IGNORECASE)
_BRACKETS = set("[](){}")
_SURVEYED_LENGTH = 1 << 20


def note_garbled_rows(line: int, text: str, context: Context, *, document: bool) -> None:
    """Keeps such rows as suspects; three alike, close together, can only be a record."""
    for row in _rows(text):
        values = set(row)
        # Lists of numbers have a check of their own, and a paper's tables hold anything.
        figures = (document or not isinstance(row, str)) and all(map(_NUMBER.fullmatch, values))
        cells = document and not isinstance(row, str) and not any(map(_ENTRY.fullmatch, values))
        if figures or cells or all(map(_ENTRY.fullmatch, values)):
            continue
        spelled = quoted(row if isinstance(row, str) else " ".join(row))
        alike = context.garbled.setdefault(len(row), [])
        alike[:] = [*alike[-2:], (line, spelled)]
        if len(alike) == 3 and line - alike[0][0] < 8:
            raise context.garbled_row(*alike[0])


def pass_over(line: int, text: str, context: Context) -> None:
    """Skips a line that is foreign to the file's layout, unless it holds a row in any alphabet."""
    if next(_rows(text), None) is not None:
        raise context.error(line, "this looks like a sequence, but not in this file's layout")
    context.skipped_lines += 1


def _rows(text: str) -> Iterator[Sequence[str]]:
    items = _ITEM.findall(text[:_SURVEYED_LENGTH])
    yield from _stretches(items)
    for item in items:
        word = _LABEL.sub("", item).removesuffix(".")
        if len(word) < SHORTEST:
            continue
        if _QUATERNION_WORD.fullmatch(word) and len(set(word) - {"+", "-"}) > 2:
            yield word
        elif _is_irregular(symbols := _symbols(word)):
            yield symbols


def _symbols(word: str) -> Sequence[str]:
    """One of the two symbols may be several characters, as in `-%2B-` and `+&minus;+`."""
    for sign in filter(word.__contains__, "+-1"):
        piece = min(filter(None, word.split(sign)), key=len, default="")
        other = piece[: (piece * 2).find(piece, 1)]  # Its shortest period.
        if len(other) > 1 and not word.replace(other, "").strip(sign):
            return re.findall(f"{re.escape(other)}|.", word)
    return word


def _stretches(items: list[str]) -> Iterator[Sequence[str]]:
    """The longest runs of items that have two values between them."""
    start = repeat = 0
    values: set[str] = set()
    for end, item in enumerate([*items, ""]):
        if item not in values and len(values) == 2:
            if _is_irregular(items[start:end]):
                yield items[start:end]
            start, values = repeat, {items[repeat]}
        values.add(item)
        repeat = repeat if end and item == items[end - 1] else end


def _is_irregular(row: Sequence[str]) -> bool:
    """Rulers such as `-=-=-=-=` and `*------*` are not."""
    if len(row) < SHORTEST or len(set(row)) != 2 or set(row) & _BRACKETS:
        return False
    changes = sum(before != after for before, after in pairwise(row))
    return changes > 2 and all(row[period:] != row[:-period] for period in (2, 3))
