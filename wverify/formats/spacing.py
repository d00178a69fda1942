"""Spaces inside a row: those of text copied from a PDF, and those between a matrix's blocks.

The start of the file decides, by shape and symmetry, so one damaged line is never closed up.
"""

import re
from collections.abc import Iterator
from itertools import pairwise

from wverify.core.sequences import SET_SIZES
from wverify.formats.decoding import Line
from wverify.formats.model import Context, signs_of
from wverify.formats.scanner import native_words
from wverify.formats.symmetry import symmetry_evidence

_ROW = re.compile(
    r"(?P<start>(?P<label>[A-Ha-h] ?(?::=|=|:) ?)?[(\[]? ?)"
    r"(?P<row>[-+][-+ ]{4,}+|[-1][-1 ]{6,}+)(?P<end>[)\]]?[,.;]?)"
)
_INTEGERS = re.compile(r"(?: *+(?:- ?)?1(?!1))++ *+")


def closed_up(head: list[Line], lines: Iterator[Line], context: Context) -> Iterator[Line]:
    texts = [text for _, text in head if text]
    if _is_matrix_in_blocks(texts):
        context.remark("the words on a line are one row of a matrix, since they rotate together")
        return (
            (n, text.replace(" ", "") if native_words(text) else text) for n, text in lines if text
        )
    if _is_unevenly_spaced([row for text in texts if (row := _ROW.fullmatch(text))]):
        context.remark("uneven spaces inside rows are ignored, which makes the lengths equal")
        return ((number, _closed(text)) for number, text in lines)
    return lines


def _is_matrix_in_blocks(texts: list[str]) -> bool:
    """Is each word of the first lines the one above it, rotated as a circulant's rows are?"""
    rows = [words for text in texts if (words := native_words(text))]
    order = len(rows[0][0]) if rows else 0
    if order < 3 or len(rows) <= order:
        return False
    rotated = sum(
        below == [word[-1] + word[:-1] for word in above] and below != above
        for above, below in pairwise(rows[:order])
    )
    return 2 * rotated >= order


def _is_unevenly_spaced(rows: list[re.Match[str]]) -> bool:
    words = [_word(row["row"]) for row in rows]
    starts = range(0, len(rows) - 3, 4)
    even = [k for k in starts if len({len(word) for word in words[k : k + 4]}) == 1]
    uneven = [k for k in even if words[k] and _are_uneven([row["row"] for row in rows[k : k + 4]])]
    convincing = [
        k for k in uneven if rows[k]["label"] or symmetry_evidence(signs_of(words[k : k + 4])) > 0
    ]
    return 2 * len(convincing) > len(starts)


def _are_uneven(rows: list[str]) -> bool:
    """Do the spaces in four rows divide neither entries nor members?"""
    pieces = [row.split() for row in rows]
    if "1" not in rows[0]:
        return sum(map(_is_broken_word, pieces)) > 1
    # Short rows of 1 and - can lack two neighbouring minus signs by chance; long ones hardly do.
    detached = rows[0].count("1") > 8 and any("- 1" in row for row in rows)
    glued = any("1-" in row and " " in row for row in rows)
    return detached or glued or len(set(map(len, pieces))) > 1


def _is_broken_word(pieces: list[str]) -> bool:
    if len(set(map(len, pieces))) > 1:
        return True
    return len(pieces[0]) > 1 and len(pieces) not in (1, 2, *SET_SIZES)


def _word(row: str) -> str:
    """The signs, or "" for a row of 1 and - in which some - is an entry by itself."""
    if "1" in row and not _INTEGERS.fullmatch(row):
        return ""
    return row.replace(" ", "").replace("-1", "-").replace("1", "+")


def _closed(text: str) -> str:
    row = _ROW.fullmatch(text)
    word = _word(row["row"]) if row else ""
    return f"{row['start']}{word}{row['end']}" if row and word else text
