"""Puts together the rows that a program or a programmer has broken over several lines."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise

from wverify.formats.decoding import Line
from wverify.formats.model import Context

_MATLAB_COLUMNS = re.compile(r"Columns? (\d{1,9})(?: (?:through|and|to) (\d{1,9}))?:?")
_R_COLUMNS = re.compile(r"\[,(\d{1,9})\](?:(?:\s+\[,\d+\])*\s+\[,(\d{1,9})\])?")
_R_ROW_NAME = re.compile(r"^(?:\[\d+,\]|[A-H])\s+")
_R_VECTOR = re.compile(r"\[(\d{1,9})\]\s+(\S.*)")
_R_ENTRIES = re.compile(r'(?:(?:-?[01]|"[^"]*")(?:\s+|$))++')
_R_ITEM = re.compile(r'"[^"]*"|\S+')
_R_LIST_HEADING = re.compile(r"(?:\[\[\d+\]\]|\$`?\w+`?)++")
_STRING_ENDS = re.compile(r"""(["'])[^"'\\]*[-+][^"'\\]*\1(?P<joiner> ?\+? ?\\?)$""")
_STRING_STARTS = re.compile(r"""(?P<joiner>\+ ?)?(["'])(?=[^"'\\]*[-+][^"'\\]*\2)""")


def _column_range(text: str) -> range | None:
    heading = _MATLAB_COLUMNS.fullmatch(text) or _R_COLUMNS.fullmatch(text)
    return range(int(heading[1]), int(heading[2] or heading[1]) + 1) if heading else None


def with_columns_joined(
    head: list[Line], lines: Iterator[Line], context: Context
) -> Iterator[Line]:
    """MATLAB, Octave and R print a wide matrix a few columns at a time."""
    ranges = [found for _, text in head if text[:1] in "C[" and (found := _column_range(text))]
    # "Column 1" alone is as likely a title.
    return _side_by_side(lines, context) if any(len(each) > 1 for each in ranges) else lines


def _side_by_side(lines: Iterable[Line], context: Context) -> Iterator[Line]:
    blocks: list[tuple[int, range, list[Line]]] = []
    for number, text in lines:
        if columns := _column_range(text):
            if columns.start == 1:
                yield from _joined_blocks(blocks, context)
                blocks = []
            if columns.start != (blocks[-1][1].stop if blocks else 1):
                raise context.error(number, f"the columns before {columns.start} are missing")
            blocks.append((number, columns, []))
        elif blocks and text and _is_row(text, blocks[-1][2]):
            row = _R_ROW_NAME.sub("", text)
            if (count := len(row.split())) != len(blocks[-1][1]):
                cause = f"the row has {count} entries under {len(blocks[-1][1])} columns"
                raise context.error(number, cause)
            blocks[-1][2].append((number, row))
        elif text or not blocks:
            yield from _joined_blocks(blocks, context)
            blocks = []
            yield number, text
    yield from _joined_blocks(blocks, context)


def _is_row(text: str, rows_above: list[Line]) -> bool:
    """The line below a heading is a row, and so is one that starts or looks like a row."""
    if not rows_above or re.match(r"\[\d+,\]|(?:[A-H]\s+)?[-+\d]", text):
        return True
    return len(text.split()) == len(rows_above[0][1].split()) > 2 >= len(set(text.split()))


def _joined_blocks(blocks: list[tuple[int, range, list[Line]]], context: Context) -> Iterator[Line]:
    for (_, _, above), (number, _, rows) in pairwise(blocks):
        if len(rows) != len(above):
            raise context.error(number, f"these columns have {len(rows)} rows, not {len(above)}")
    if blocks and not blocks[0][2]:
        raise context.error(blocks[0][0], "these columns have no rows")
    for parts in zip(*(rows for _, _, rows in blocks), strict=True):
        yield _joined(parts, " ", context)
    if blocks:
        yield blocks[-1][0], ""


def _joined(parts: Iterable[Line], separator: str, context: Context) -> Line:
    numbers, texts = zip(*parts, strict=True)
    context.ledger.join(numbers[0], numbers[1:])
    return numbers[0], separator.join(texts)


def with_vectors_joined(
    head: list[Line], lines: Iterator[Line], context: Context
) -> Iterator[Line]:
    """R starts each line of a vector with the position of its first entry."""
    starts = (_R_VECTOR.fullmatch(text) for _, text in head if text.startswith("[1]"))
    printed = any(start and _R_ENTRIES.fullmatch(start[2]) for start in starts)
    return _whole_vectors(lines, context) if printed else lines


def _whole_vectors(lines: Iterable[Line], context: Context) -> Iterator[Line]:
    parts: list[Line] = []
    count = 0
    for number, text in lines:
        found = _R_VECTOR.fullmatch(text)
        position = int(found[1]) if found else 0
        # [2] after a longer line is the second item of a numbered list.
        if parts and not (position > 2 or position == count + 1):
            yield _joined(parts, " ", context)
            parts = []
        if found and (parts or position == 1):
            count = count if parts else 0
            if position != count + 1:
                raise context.error(number, f"entry {position} follows {count} entries")
            parts.append((number, found[2]))
            count += len(_R_ITEM.findall(found[2]))
        else:
            yield number, "" if _R_LIST_HEADING.fullmatch(text) else text
    if parts:
        yield _joined(parts, " ", context)


def with_strings_joined(
    head: list[Line], lines: Iterator[Line], context: Context
) -> Iterator[Line]:
    """Python and C make one string of two that have no comma between them."""
    texts = [text for _, text in head]
    if not any(_STRING_STARTS.match(b) and _string_end(a) for a, b in pairwise(texts)):
        return lines
    # In square brackets with no commas at all, as in MATLAB, each string is a row.
    brackets = "([{" if any(re.search("[\"'],", text) for text in texts) else "("
    return _whole_strings(lines, brackets, context)


def _string_end(text: str) -> re.Match[str] | None:
    if not text.endswith(("'", '"', "+", "\\")):
        return None
    closing = max(text.rfind('"'), text.rfind("'"))
    return _STRING_ENDS.match(text, max(0, text.rfind(text[closing], 0, closing)))


def _whole_strings(lines: Iterable[Line], brackets: str, context: Context) -> Iterator[Line]:
    closers = brackets.translate(str.maketrans("([{", ")]}"))
    parts: list[Line] = []
    depth = 0
    for number, text in lines:
        start = _STRING_STARTS.match(text.lstrip())
        end = _string_end(parts[-1][1]) if parts and start else None
        # Outside brackets and assignments, quoted lines are the rows of a CSV file.
        if start and end and (depth > 0 or end["joiner"] or "=" in parts[0][1]):
            quote = end[1]
            rest = text.lstrip()[start.end() :].replace(start[2], quote, 1)
            parts[-1] = parts[-1][0], parts[-1][1][: end.start("joiner") - 1]
            parts.append((number, quote + rest))
        else:
            yield from _one_string(parts, context)
            parts = [(number, text)]
        depth += sum(map(text.count, brackets)) - sum(map(text.count, closers))
    yield from _one_string(parts, context)


def _one_string(parts: list[Line], context: Context) -> Iterator[Line]:
    if len(parts) > 1:
        yield _joined([parts[0], *((number, text[1:]) for number, text in parts[1:])], "", context)
    else:
        yield from parts


def with_continuations_joined(lines: Iterable[Line], context: Context) -> Iterator[Line]:
    """GAP, Magma and Maple break a long line anywhere, and mark the break with a backslash."""
    parts: list[Line] = []
    for number, text in lines:
        if text.endswith("\\") and not text.endswith("\\\\"):
            parts.append((number, text[:-1]))
        elif parts:
            yield _joined([*parts, (number, text)], "", context)
            parts = []
        else:
            yield number, text
    if parts:
        yield _joined(parts, "", context)
