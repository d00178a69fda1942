"""Spellings that have two readings. The one that makes the rows equally long is taken.

The head of the text decides for all of it, so one damaged line is never mended.
"""

import re
from collections.abc import Iterable, Iterator, Sized
from itertools import pairwise

from wverify.core.sequences import SET_SIZES
from wverify.formats.decoding import Line
from wverify.formats.model import Context, signs_of
from wverify.formats.shapes.symmetry import symmetry_evidence
from wverify.formats.text import native_words

_DASHES = str.maketrans({"\u2013": "-", "\u2014": "-"})
_LIGATURES = str.maketrans({"\u2013": "--", "\u2014": "---"})
_DASHED_WORD = re.compile(r"(?<!\w)[-+\u2013\u2014]{2,}+(?!\w)")
_ONES_WORD = re.compile(r"(?<![\w.+-])(?!-1(?![1+-]))[1+-]{2,}+(?![\w.])")
_SIGNED_ONES = re.compile(r"(?:[+-]?1)++")
_ROW = re.compile(
    r"(?P<start>(?P<label>[A-Ha-h] ?(?::=|=|:) ?)?[(\[]? ?)"
    r"(?P<row>[-+][-+ ]{4,}+|[-1][-1 ]{6,}+)(?P<end>[)\]]?[,.;]?)"
)
_INTEGERS = re.compile(r"(?: *+(?:- ?)?1(?!1))++ *+")
_QUOTED, _ANGLE = r"""["']([+-]?[01](?:\.0+)?|[+-])["']""", r"(?:<|\u27e8|\\langle)"
# What shows in the head that a text needs it, what is replaced, and by what.
_PUNCTUATION = [
    (re.compile(sign, re.MULTILINE), re.compile(pattern), replacement)
    for sign, pattern, replacement in (
        (r"-1,0+[;\t]|1,0+[;\t]-1,0", r"(?<![^;\t \[(])([+-]?1),0+(?![^;\t \])])", r"\1"),
        (r"[,\[({] ?- 1 ?[,\])}]", r"(?<=[,\[({]) ?- 1(?= ?[,\])}])", "-1"),
        (r"~.?-|-1?~", r"(?<=[-+1])~(?=[-+]?1\b|[-+](?:~|$))|~(?=.*-)(?<=\w~)", " "),  # TeX's space
        (r"np\.\w+\(", r"\bnp\.(?:u?int|float)\d+\(([^()]{1,8})\)", r"\1"),
        (rf"(?:{_QUOTED}[,;\t] ?){{2}}", rf"{_QUOTED}(?!\s*:)", r"\1"),
        (r"\*\*", r"(?<![\w)])\*\*([^*]+)\*\*", r"\1"),  # Markdown's bold
        (r"^\|.*\|$", r"^\+(?:[-=]{2,}\+)+$", "|--|"),  # The border of a grid
        (r"^\[[-1 ]+\|", r"^\[-{2,}+(?:\+-{2,}+)*+\]$", "|--|"),  # Sage's, between blocks
        (r"^\[-{2,}\+-", r"(?<=1)\|(?= ?-?1[-1 |]*\]$)", " "),
        (r"< ?\[", r"<(?= ?\[)", "("),  # Magma's tuples
        (r"< ?\[", r"(?<=\]) ?>", ")"),
        (rf"= ?{_ANGLE}", rf"{_ANGLE}([-\d, ]+)(?:>|\u27e9|\\rangle)", r"(\1)"),  # Maple's vectors
        (r"\bf\d+; ?\d", r"\bf(\d+(?:; ?\d+)+)g\b", r"{\1}"),  # TeX's braces, pasted from a PDF
    )
]


def _lengths(words: Iterable[Sized]) -> int:
    return len(set(map(len, words)))


def with_plain_dashes(head: list[str], lines: Iterator[Line], context: Context) -> Iterator[Line]:
    """TeX joins -- and --- into dashes."""
    sample, dashes = "\n".join(text for text in head if not text.isascii()), _DASHES
    words = [w for w in _DASHED_WORD.findall("\n".join(head) if sample else "") if "+" in w]
    if _lengths(word.translate(_LIGATURES) for word in words) < _lengths(words):
        context.remark("en and em dashes read as -- and ---, which makes the lengths equal")
        dashes = _LIGATURES
    return (line if line[1].isascii() else (line[0], line[1].translate(dashes)) for line in lines)


def with_plain_punctuation(head: list[str], lines: Iterator[Line], _: Context) -> Iterator[Line]:
    sample = "\n".join(head)
    needed = [(old, new) for sign, old, new in _PUNCTUATION if sign.search(sample)]

    def plain(line: Line) -> Line:
        number, text = line
        for pattern, replacement in needed:
            text = pattern.sub(replacement, text)
        return number, text

    return map(plain, lines) if needed else lines


def with_plain_integers(head: list[str], lines: Iterator[Line], context: Context) -> Iterator[Line]:
    """Is `1-11` three entries, rather than four with `-` for -1?"""
    words = [word for word in _ONES_WORD.findall("\n".join(head)) if word != "+1"]
    if len(words) < 4 or not all(map(_SIGNED_ONES.fullmatch, words)):
        return lines
    short = list(map(_without_ones, words))
    symmetric = [all(word[1:] == word[:0:-1] for word in each) for each in (short, words)]
    tied = "+" in "".join(words) or symmetric == [True, False]
    if _lengths(short) >= _lengths(words) + tied:
        return lines
    context.remark("entries are 1 and -1 without spaces")

    def signs(word: re.Match[str]) -> str:
        return _without_ones(word[0]) if _SIGNED_ONES.fullmatch(word[0]) else f"?{word[0]}"

    return ((number, _ONES_WORD.sub(signs, text)) for number, text in lines)


def _without_ones(word: str) -> str:
    return word.replace(" ", "").replace("-1", "-").replace("+1", "+").replace("1", "+")


def closed_up(head: list[str], lines: Iterator[Line], context: Context) -> Iterator[Line]:
    """Spaces inside a row: those between a matrix's blocks, and those of text from a PDF."""
    native = [words for text in head if (words := native_words(text))]
    order = len(native[0][0]) if native else 0
    rotated = sum(
        above != below == [word[-1] + word[:-1] for word in above]
        for above, below in pairwise(native[:order])
    )
    if 2 * rotated >= order > 2 and len(native) > order:
        context.remark("the words on a line are one row of a matrix, since they rotate together")
        return ((n, x.replace(" ", "") if native_words(x) else x) for n, x in lines if x)
    rows = [row for text in head if (row := _ROW.fullmatch(text))]
    fours = [rows[start : start + 4] for start in range(0, len(rows) - 3, 4)]
    if 2 * sum(map(_are_unevenly_spaced, fours)) <= len(fours):
        return lines
    context.remark("uneven spaces inside rows are ignored, which makes the lengths equal")

    def closed(text: str) -> str:
        row = _ROW.fullmatch(text)
        return f"{row['start']}{_word(row)}{row['end']}" if row and _word(row) else text

    return ((number, closed(text)) for number, text in lines)


def _are_unevenly_spaced(four: list[re.Match[str]]) -> bool:
    """Do spaces divide neither entries nor members, in rows that are labelled or symmetric?"""
    words, rows = list(map(_word, four)), [row["row"] for row in four]
    pieces = [row.split() for row in rows]
    if "1" in rows[0]:
        # Only short rows of 1 and - lack two neighbouring minus signs by chance.
        detached = rows[0].count("1") > 8 and any("- 1" in row for row in rows)
        uneven = detached or any("1-" in row and " " in row for row in rows) or _lengths(pieces) > 1
    else:
        counts = (1, 2, *SET_SIZES)
        uneven = (
            sum(_lengths(p) > 1 or (len(p[0]) > 1 and len(p) not in counts) for p in pieces) > 1
        )
    if not (uneven and words[0] and _lengths(words) == 1):
        return False
    return bool(four[0]["label"]) or symmetry_evidence(signs_of(words)) > 0


def _word(row: re.Match[str]) -> str:
    """The signs, or "" for a row of 1 and - in which some - is an entry by itself."""
    text = row["row"]
    return "" if "1" in text and not _INTEGERS.fullmatch(text) else _without_ones(text)
