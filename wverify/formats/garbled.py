"""Rows in an alphabet that we do not read, such as `pmmp`, `+??+` or `1 x1 x1 1`.

Whatever has happened to its symbols, a row is still an irregular stretch of two different things,
and prose hardly ever is. This finds such rows inside any text, where they fit no frame.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from wverify.core.errors import InputError
from wverify.formats.tokens import quoted

SHORTEST = 7

_ITEM = re.compile(r"""(?:&#?\w+;|[^\s,;&|`<>\[\](){}"'])++|[\[\](){}]""")
_LABEL = re.compile(r"^\w+(?::=|=|:)(?!=)")
_ENTRY = re.compile(r"[-+]|[-+]?[01](?:\.0*)?(?:[eE][-+]?0+)?")
_NUMBER = re.compile(r"[-+]?[\d.]+")
_QUATERNION_WORD = re.compile(r"[-+ijkqxyz]++", re.IGNORECASE)
_BRACKETS = set("[](){}")
_SURVEYED_LENGTH = 1 << 20


class GarbledRows:
    """By length, the line and the spelling of the last few such rows in a text."""

    def __init__(self, source: str) -> None:
        self._source = source
        self._found: dict[int, list[tuple[int, str]]] = {}

    def note(self, line: int, text: str, *, document: bool) -> None:
        """Three alike, close together, can only be a record."""
        for row in _rows(text):
            values, listed = set(row), not isinstance(row, str)
            # Lists of numbers have a check of their own, and a paper's tables hold anything.
            figures = (document or listed) and all(map(_NUMBER.fullmatch, values))
            cells = document and listed and not any(map(_ENTRY.fullmatch, values))
            if figures or cells or all(map(_ENTRY.fullmatch, values)):
                continue
            alike = self._found.setdefault(len(row), [])
            alike[:] = [*alike[-2:], (line, quoted((" " if listed else "").join(row)))]
            if len(alike) == 3 and line - alike[0][0] < 8:
                raise self._error(*alike[0])

    def check(self, orders: set[int]) -> None:
        """So can one that is as long as a member or a record of the same file."""
        for length, rows in self._found.items():
            if any(length in (n, 4 * n, 8 * n) for n in orders):
                raise self._error(*rows[0])

    def refuse_any(self, line: int, text: str) -> None:
        """For layouts that have no rows of signs, where one in any alphabet is out of place."""
        if next(_rows(text), None) is not None:
            cause = "this looks like a sequence, but not in this file's layout"
            raise InputError.at(self._source, line, cause)

    def _error(self, line: int, spelled: str) -> InputError:
        cause = f"{spelled} looks like a sequence, but its entries are not signs"
        return InputError.at(self._source, line, cause)


def _rows(text: str) -> Iterator[Sequence[str]]:
    items = _ITEM.findall(text[:_SURVEYED_LENGTH])
    yield from _stretches(items)
    for item in items:
        word = _LABEL.sub("", item).removesuffix(".")
        if len(word) < SHORTEST:
            continue
        if _QUATERNION_WORD.fullmatch(word) and len(set(word) - {"+", "-"}) > 2:
            yield word
        elif len(set(symbols := symbols_of(word))) == 2 and is_irregular(symbols):
            yield symbols


def symbols_of(word: str) -> Sequence[str]:
    """One of the two symbols may be several characters, as in `-%2B-` and `+&minus;+`."""
    for sign in filter(word.__contains__, "+-1"):
        piece = min(filter(None, word.split(sign)), key=len, default="")
        other = piece[: (piece * 2).find(piece, 1)]  # Its shortest period.
        if len(other) > 1 and word.count(other) > 1 and not word.replace(other, "").strip(sign):
            return re.findall(f"{re.escape(other)}|.", word)
    return word


def _stretches(items: list[str]) -> Iterator[Sequence[str]]:
    """The longest runs of items that have two values between them."""
    start = repeat = 0
    values: set[str] = set()
    for end, item in enumerate([*items, ""]):
        if item not in values and len(values) == 2:
            if is_irregular(items[start:end]):
                yield items[start:end]
            start, values = repeat, {items[repeat]}
        values.add(item)
        repeat = repeat if end and item == items[end - 1] else end


def is_irregular(row: Sequence[str]) -> bool:
    """Rulers such as `-=-=-=-=` and `*------*` are not."""
    if len(row) < SHORTEST or set(row) & _BRACKETS:
        return False
    changes = sum(before != after for before, after in pairwise(row))
    return changes > 2 and all(row[period:] != row[:-period] for period in (2, 3))
