"""Puts together the rows that a console has broken over several lines."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise

from wverify.formats.decoding import Line
from wverify.formats.model import Context

_MATLAB_COLUMNS = re.compile(r"Columns? (\d{1,9})(?: (?:through|and|to) (\d{1,9}))?:?")
_R_COLUMNS = re.compile(r"\[,(\d{1,9})\](?:(?:\s+\[,\d+\])*\s+\[,(\d{1,9})\])?")
_ROW = re.compile(r"(?:(?:\[\d+,\]|[A-H])\s+)?+([-+\d].*)")
_R_VECTOR = re.compile(r"\[(\d{1,9})\]\s+(\S.*)")
_R_START = re.compile(r'\[1\]\s+(?:(?:-?[01]|"[^"]*")(?:\s+|$))++$')
_R_LIST_HEADING = re.compile(r"(?:\[\[\d+\]\]|\$`?\w+`?)++")


def _joined(parts: Iterable[Line], separator: str, context: Context) -> Line:
    numbers, texts = zip(*parts, strict=True)
    context.account.join(numbers[0], numbers[1:])
    return numbers[0], separator.join(texts)


def _column_range(text: str) -> range | None:
    heading = _MATLAB_COLUMNS.fullmatch(text) or _R_COLUMNS.fullmatch(text)
    return range(int(heading[1]), int(heading[2] or heading[1]) + 1) if heading else None


def with_columns_joined(head: list[str], lines: Iterator[Line], context: Context) -> Iterator[Line]:
    """MATLAB, Octave and R print a wide matrix a few columns at a time."""
    # "Column 1" alone is as likely a title.
    printed = any(len(_column_range(text) or ()) > 1 for text in head if text[0] in "C[")
    return _side_by_side(lines, context) if printed else lines


def _side_by_side(lines: Iterable[Line], context: Context) -> Iterator[Line]:
    blocks: list[tuple[int, range, list[Line]]] = []
    for number, text in lines:
        columns, row = _column_range(text), _ROW.fullmatch(text)
        if (columns and columns.start == 1) or (text and not (columns or row)):
            yield from _joined_blocks(blocks, context)
            blocks = []
        if columns:
            if columns.start != (blocks[-1][1].stop if blocks else 1):
                raise context.error(number, f"the columns before {columns.start} are missing")
            blocks.append((number, columns, []))
        elif blocks and row:
            if (count := len(row[1].split())) != (width := len(blocks[-1][1])):
                raise context.error(number, f"the row has {count} entries under {width} columns")
            blocks[-1][2].append((number, row[1]))
        elif not blocks:
            yield number, text
    yield from _joined_blocks(blocks, context)


def _joined_blocks(blocks: list[tuple[int, range, list[Line]]], context: Context) -> Iterator[Line]:
    for (_, _, above), (number, _, rows) in pairwise([*blocks[:1], *blocks]):
        if len(rows) != len(above) or not rows:
            raise context.error(number, f"these columns have {len(rows)} rows, unlike the others")
    for parts in zip(*(rows for _, _, rows in blocks), strict=True):
        yield _joined(parts, " ", context)
    yield from ((number, "") for number, _, _ in blocks[-1:])


def with_vectors_joined(head: list[str], lines: Iterator[Line], context: Context) -> Iterator[Line]:
    """R starts each line of a vector with the position of its first entry."""
    return _whole_vectors(lines, context) if any(map(_R_START.match, head)) else lines


def _whole_vectors(lines: Iterable[Line], context: Context) -> Iterator[Line]:
    parts: list[Line] = []
    count = 0
    for number, text in lines:
        found = _R_VECTOR.fullmatch(text)
        position = int(found[1]) if found else 0
        # [2] after a longer line is the second item of a numbered list.
        if parts and not (position > 2 or position == count + 1):
            yield _joined(parts, " ", context)
            parts, count = [], 0
        if found and (parts or position == 1):
            if position != count + 1:
                raise context.error(number, f"entry {position} follows {count} entries")
            parts.append((number, found[2]))
            count += len(re.findall(r'"[^"]*"|\S+', found[2]))
        else:
            yield number, "" if _R_LIST_HEADING.fullmatch(text) else text
    if parts:
        yield _joined(parts, " ", context)


def with_continuations_joined(lines: Iterable[Line], context: Context) -> Iterator[Line]:
    """GAP, Magma and Maple break a long line anywhere, and mark the break with a backslash."""
    parts: list[Line] = []
    for line in lines:
        if line[1].endswith("\\") and not line[1].startswith(("#", "%", "//")):
            parts.append((line[0], line[1][:-1]))
        else:
            yield _joined([*parts, line], "", context) if parts else line
            parts = []
    if parts:
        yield _joined(parts, "", context)
