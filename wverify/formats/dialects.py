"""Respells what consoles, typesetters and LaTeX do to rows. No step here removes a sign.

Where a spelling has two readings, the one that makes the rows equally long is taken. The first
lines of a text, its head, decide for all of it, so one damaged line is never mended.
"""

import re
from collections.abc import Iterable, Iterator, Sized
from itertools import chain, pairwise

from wverify.core.sequences import SET_SIZES
from wverify.formats.decoding import Line
from wverify.formats.model import Context, signs_of
from wverify.formats.notations import omega, quaternions
from wverify.formats.runs import is_symmetric
from wverify.formats.shapes.symmetry import symmetry_evidence
from wverify.formats.tables import with_tables
from wverify.formats.text import Parser, native_words
from wverify.formats.tree import Node

_SENTENCE = re.compile(r"(?:\b[^\W\d]{2,}[,.]? ){5}")
_HEAD_LINES = 400
_HEAD_LENGTH = 100_000

_DASHES = str.maketrans({"\u2013": "-", "\u2014": "-"})
_LIGATURES = str.maketrans({"\u2013": "--", "\u2014": "---"})
_DASHED_WORD = re.compile(r"(?<!\w)[-+\u2013\u2014]{2,}+(?!\w)")
_ONES_WORD = re.compile(r"(?<![\w.+-])(?!-1(?![1+-]))[1+-]{2,}+(?![\w.])")
_SIGNED_ONES = re.compile(r"(?:[+-]?1)++")
_SPACED_ROW = re.compile(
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

_MATLAB_COLUMNS = re.compile(r"Columns? (\d{1,9})(?: (?:through|and|to) (\d{1,9}))?:?")
_R_COLUMNS = re.compile(r"\[,(\d{1,9})\](?:(?:\s+\[,\d+\])*\s+\[,(\d{1,9})\])?")
_PRINTED_ROW = re.compile(r"(?:(?:\[\d+,\]|[A-H])\s+)?+([-+\d].*)")
_R_VECTOR = re.compile(r"\[(\d{1,9})\]\s+(\S.*)")
_R_START = re.compile(r'\[1\]\s+(?:(?:-?[01]|"[^"]*")(?:\s+|$))++$')
_R_LIST_HEADING = re.compile(r"(?:\[\[\d+\]\]|\$`?\w+`?)++")

_LATEX = re.compile(
    r"""\\(?:\\$|\{|documentclass|newcommand|begin\{|section|verb\W|texttt|mathtt|bar\b|overline)
    |[-+1]\$?\ *&.*\\\\|\$[^$]*(?:[-+1],\ ?[-+1]|[-+]{3})[^$]*\$""",
    re.VERBOSE,
)
_BEFORE_COMMENT = re.compile(r"(?:\\verb\*?([^\w\s]).{0,100000}?\1|\\.|\d%|[^%])*+")
_MACRO = re.compile(r"(\\[a-zA-Z]+) ?")
_DEFINITION = re.compile(
    r"\\(?:(?:re)?newcommand\*?|def)\{?(\\[a-zA-Z]+)\}?\{((?:[^{}]|\{[^{}]{0,20}\}){1,30})\}"
)
_MARKUP = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"& \\verb\|([-+0]{1,2})\|", r"& [\1]"),  # So short a member could pass for a number.
        (r"\\verb\*?([^\w\s])(.{0,500000}?)\1", r" \2 "),
        (r"\\(?:bar|overline) ?(?:\{1\}|1)", "-"),
        (r"\\h?phantom\{[^{}]?\}|\\(?:left|right|[bB]igg?[lr]?)\b|\\!", ""),
        (r"(?<!\\)\{\}(?!,|$)", ""),  # Before a comma, or at the end, it may be an empty set.
        (r"\$", ""),
        (r"\\(?:text[a-z]{0,2}|math[a-z]{2,3}|mbox)\{([^{}]*)\}", r"\1"),
        (r"(?<!\\)\{([-+]1?|1)\}", r"\1"),
        (r"_\{(\w{1,9})(?:,(\w{1,9}))?\}", r"_\1\2"),
        (r"\\\\(?:\[[^\]]{0,20}\])?", "\n"),
        (r"\\(?:begin|end)\{[\w*]*\}(?:\{[a-z| ]*\})?", "\n\n"),
        (r"&\s*=\s*&?", "="),
        (r"\\([{}])", r"\1"),
        (r"\\(?:q?quad|hline|(?:top|mid|bottom)rule|tt|small|[,;: \[\]()])|[~`'\"]", " "),
    )
]


def peek(lines: Iterator[Line]) -> tuple[list[Line], Iterator[Line]]:
    """The first lines, cut to a length that is quick to survey, and all the lines."""
    first, length = [], 0
    for line in lines:
        first.append(line)
        length += len(line[1])
        if len(first) == _HEAD_LINES or length > _HEAD_LENGTH:
            break
    return [(number, text[:_HEAD_LENGTH]) for number, text in first], chain(first, lines)


def text_tree(lines: Iterator[Line], context: Context, *, quoted: bool = False) -> Iterator[Node]:
    """A `quoted` text is a string inside a source, and says nothing about the rest of it."""
    head, lines = peek(lines)
    # "Column 1" alone is as likely a title.
    if any(len(_column_range(text) or ()) > 1 for _, text in head if text[:1] in "C["):
        lines = _columns_joined(lines, context)
    if any(_R_START.match(text) for _, text in head):
        lines = _vectors_joined(lines, context)
    for step in (_plain_dashes, _plain_punctuation, _closed_up, _plain_integers):
        head, lines = peek(lines)
        lines = step([text for _, text in head if text], lines, context)
    head, lines = peek(lines)
    texts = [text[:500] for _, text in head if text]
    marked_up = context.genre != "program" and any(map(_LATEX.search, texts))
    sentences = sum(bool(_SENTENCE.search(text[:200])) for text in texts if text[0] not in "#%/")
    document = marked_up or sentences >= max(8, len(texts) / 3)
    if document and context.genre == "data" and not quoted:
        context.genre = "document"
    if marked_up:
        context.found("LaTeX")
        lines = _without_markup(lines)
    else:
        lines = _continuations_joined(lines, context)
    native = any(len(words[0]) > 1 for text in texts if (words := native_words(text)))
    detect = context.format is None and not native
    parts: Iterator[Line | Node] = lines
    if context.format == "omega" or (detect and omega.has_omegas(texts)):
        parts = omega.read_omegas(lines, context)
    elif context.format == "quaternion" or (detect and quaternions.has_letters(texts, context)):
        parts = quaternions.read_letters(lines, context)
    parser = Parser(context, has_native_lines=native, quoted=quoted)
    parts = with_tables(head, parts, context)
    listed = any(text.startswith("[[") for text in texts)
    return parser.parse(parser.with_listed_records(parts) if listed else parts)


def _lengths(words: Iterable[Sized]) -> int:
    return len(set(map(len, words)))


def _plain_dashes(head: list[str], lines: Iterator[Line], context: Context) -> Iterator[Line]:
    """TeX joins -- and --- into dashes."""
    sample, dashes = "\n".join(text for text in head if not text.isascii()), _DASHES
    words = [w for w in _DASHED_WORD.findall("\n".join(head) if sample else "") if "+" in w]
    if _lengths(word.translate(_LIGATURES) for word in words) < _lengths(words):
        context.remark("en and em dashes read as -- and ---, which makes the lengths equal")
        dashes = _LIGATURES
    return (line if line[1].isascii() else (line[0], line[1].translate(dashes)) for line in lines)


def _plain_punctuation(head: list[str], lines: Iterator[Line], _: Context) -> Iterator[Line]:
    sample = "\n".join(head)
    needed = [(old, new) for sign, old, new in _PUNCTUATION if sign.search(sample)]

    def plain(line: Line) -> Line:
        number, text = line
        for pattern, replacement in needed:
            text = pattern.sub(replacement, text)
        return number, text

    return map(plain, lines) if needed else lines


def _plain_integers(head: list[str], lines: Iterator[Line], context: Context) -> Iterator[Line]:
    """Is `1-11` three entries, rather than four with `-` for -1?"""
    words = [word for word in _ONES_WORD.findall("\n".join(head)) if word != "+1"]
    if len(words) < 4 or not all(map(_SIGNED_ONES.fullmatch, words)):
        return lines
    short = list(map(_without_ones, words))
    symmetric = [all(is_symmetric(word) for word in each) for each in (short, words)]
    tied = "+" in "".join(words) or symmetric == [True, False]
    if _lengths(short) >= _lengths(words) + tied:
        return lines
    context.remark("entries are 1 and -1 without spaces")

    def signs(word: re.Match[str]) -> str:
        return _without_ones(word[0]) if _SIGNED_ONES.fullmatch(word[0]) else f"?{word[0]}"

    return ((number, _ONES_WORD.sub(signs, text)) for number, text in lines)


def _without_ones(word: str) -> str:
    return word.replace(" ", "").replace("-1", "-").replace("+1", "+").replace("1", "+")


def _closed_up(head: list[str], lines: Iterator[Line], context: Context) -> Iterator[Line]:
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
    rows = [row for text in head if (row := _SPACED_ROW.fullmatch(text))]
    fours = [rows[start : start + 4] for start in range(0, len(rows) - 3, 4)]
    if 2 * sum(map(_are_unevenly_spaced, fours)) <= len(fours):
        return lines
    context.remark("uneven spaces inside rows are ignored, which makes the lengths equal")

    def closed(text: str) -> str:
        row = _SPACED_ROW.fullmatch(text)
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


def _joined(parts: Iterable[Line], separator: str, context: Context) -> Line:
    numbers, texts = zip(*parts, strict=True)
    context.account.join(numbers[0], numbers[1:])
    return numbers[0], separator.join(texts)


def _column_range(text: str) -> range | None:
    heading = _MATLAB_COLUMNS.fullmatch(text) or _R_COLUMNS.fullmatch(text)
    return range(int(heading[1]), int(heading[2] or heading[1]) + 1) if heading else None


def _columns_joined(lines: Iterable[Line], context: Context) -> Iterator[Line]:
    """MATLAB, Octave and R print a wide matrix a few columns at a time."""
    blocks: list[tuple[int, range, list[Line]]] = []
    for number, text in lines:
        columns, row = _column_range(text), _PRINTED_ROW.fullmatch(text)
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


def _vectors_joined(lines: Iterable[Line], context: Context) -> Iterator[Line]:
    """R starts each line of a vector with the position of its first entry."""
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


def _continuations_joined(lines: Iterable[Line], context: Context) -> Iterator[Line]:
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


def _without_markup(lines: Iterable[Line]) -> Iterator[Line]:
    """LaTeX's markup becomes spaces. A table's row is a line, and an environment a paragraph."""
    entries: dict[str, str] = {}
    for number, line in lines:
        text = line if "%" not in line else next(_BEFORE_COMMENT.finditer(line))[0]
        comment = [line[len(text) + 1 :]] * (text != line)
        for name, body in _DEFINITION.findall(text):
            if (entry := _unmarked(body).strip()) in ("+", "-", "1", "-1"):
                entries[name] = entry
                text = text.replace(f"{name}}}{{{body}}}", "}").replace(f"{name}{{{body}}}", "")
        text, *comment = (
            _unmarked(_MACRO.sub(lambda use: entries.get(use[1], use[0]), each))
            for each in (text, *comment)
        )
        parts = [part.strip() for part in text.strip(" ").removesuffix("\n").split("\n")]
        if comment:
            parts[-1] = f"{parts[-1]} % {' '.join(comment[0].split())}".strip()
        if any(parts) or not line or "\n\n" in text:
            yield from ((number, part) for part in parts)


def _unmarked(text: str) -> str:
    for pattern, replacement in _MARKUP:
        text = pattern.sub(replacement, text)
    return text
