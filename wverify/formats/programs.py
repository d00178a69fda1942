"""Code is not data: of a source file, only the tables of signs are read. Nothing is run."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from itertools import accumulate
from math import isqrt

import numpy as np

from wverify.core.verification import first_overlap
from wverify.formats.decoding import Line
from wverify.formats.lines import MEMBER_LABEL, ORDER_NAME
from wverify.formats.literals import Literal, parse
from wverify.formats.model import Context
from wverify.formats.spelling import is_latex

_SUFFIX = re.compile(r"(?i).*\.(py|pyi|sage|c|h|cc|cpp|hpp|r|m|jl)(?:\.gz)?")
_PYTHON = r"""(?:def|class)\ \w+.*[(:]$|import\ [\w.]+(?:\ as\ \w+|,.*)?$|from\ [\w.]+\ import\b
    |for\ .+\ in\ .+:$|.*=\ *r?(?:\"\"\"|''')|\w+\ *=\ *\w+\.\w+[(\[]|assert\ .*[(=]"""
_C = r"""\#include\ *[<"]|\#define\ |(?:static|const|extern|int|void|double|float|char|signed|short
    |u?int\d+_t)\ [\w\ *]+[\[(=;]"""
_OTHER = r"""function\ .*\w\(.*\)$|[\w.]+\ *(?:<-|=)\ *function\ ?\(|for\ \w+\ ?=\ ?\S+:\S+$
    |(?:library|print|disp|f?printf|assert|cat|stopifnot|size|zeros)\(.*\);?$
    |(?:for|if|while)\ ?\(.*\)\ ?\{$"""
_STATEMENTS = {
    language: re.compile(rf"\s*(?:{pattern})", re.VERBOSE)
    for language, pattern in (("python", _PYTHON), ("c", _C), ("other", _OTHER))
}
_LANGUAGES = dict.fromkeys(["py", "pyi", "sage", "jl"], "python") | {"r": "other", "m": "other"}
_COMPUTES = re.compile(r"[^\W\d][\[(]|[^\W\d] ?[-+*/] ?\w")
_ASSIGNED = re.compile(r"(\w+)(?:\[\w*\])* *(?::?=|<-) *(?:[\w.]+\((?:\w+, *)*)*[\w.]*$")
_NUMBER_ASSIGNED = re.compile(r"\s*(\w+) *(?::?=|<-) *\d+;?\s*")
_QUOTES_OF_A_BLOCK = re.compile(
    r"""\b[rbuf]{1,2}(?=["'])|(?:\"\"\"|''')(?:\\$)?|(?<=[\d.])[fL]\b"""
)
# Times 2 less 1 only turns bits into signs.
_OPERATOR_AFTER = re.compile(r""" *\+ *[\["']| *\* *(?!2 *- *1)\d|\[-?\d*:""")
_RULER = re.compile(r"""["']+(?:\+-{2,})+\+(?:\\n)?["']+""")
# A quadruple of order 3. Programs have smaller lists of 1 and -1 of their own.
_SMALLEST_TABLE, _SHORTEST_ROW = 12, 3
_MEMBER_NAMES = set("ABCDEFGHabcdefgh")
_NOT_ROWS = ("masks", "hex", "quaternion", "index-sets", "orbits", "omega")

SignCount = Callable[[Literal], int]


def tables_only(head: list[Line], lines: Iterator[Line], context: Context) -> Iterator[Line]:
    suffix = _SUFFIX.fullmatch(context.name)
    language = _language(head)
    ours = head and head[0][1].startswith("williamson ") and not language
    if not (suffix or language) or ours or context.format in _NOT_ROWS:
        return lines
    if not suffix and is_latex(head) and any("\\begin{" in text for _, text in head):
        return lines
    context.hold_in_memory("a source file")
    held = list(lines)
    if suffix and not (language or _language(held) or _is_more_than_data(held)):
        return iter(held)
    language = _LANGUAGES.get(suffix[1].lower(), "c") if suffix else language
    if (parsed := parse("\n".join(text for _, text in held), language)) is None:
        return iter(held)
    context.remark("a source file, of which only the tables of signs are read")
    return _Program(held, *parsed, context).table_lines()


def _language(lines: list[Line]) -> str:
    found = (name for name, kind in _STATEMENTS.items() for _, x in lines if kind.match(x[:200]))
    return next(found, "")


def _is_more_than_data(lines: list[Line]) -> bool:
    """It computes something, or assigns to more than one name that is no member's."""
    names = (re.match(r"(\w+) *(?:=|<-)", text) for _, text in lines)
    others = {name[1] for name in names if name and not MEMBER_LABEL.fullmatch(name[1])}
    others = {name for name in others if not ORDER_NAME.fullmatch(name)}
    return len(others) > 1 or any(_COMPUTES.search(text[:200]) for _, text in lines)


def _signs(literal: Literal) -> int:
    return literal.plus + literal.minus if literal.minus else 0


def _signs_or_zeros(literal: Literal) -> int:
    return literal.plus + literal.minus + literal.zeros


def _bits(literal: Literal) -> int:
    """Short or lopsided lists of 0 and 1 are indices, flags or identity matrices."""
    balanced = literal.zeros and 4 * literal.plus >= literal.size and not literal.minus
    return literal.plus + literal.zeros if balanced and literal.longest_row > 4 else 0


class _Program:
    def __init__(self, lines: list[Line], root: Literal, text: str, context: Context) -> None:
        self._lines, self._root, self._text, self._context = lines, root, text, context
        self._starts = [0, *accumulate(len(line) + 1 for _, line in lines)]

    def table_lines(self) -> Iterator[Line]:
        context = self._context
        signs = _signs_or_zeros if context.shape.zeros else _signs
        kept = self._tables(signs, _SMALLEST_TABLE) or self._tables(_bits, _SMALLEST_TABLE)
        if not kept and (context.order or context.format or context.shape.matrix):
            kept = self._tables(signs, 4)
        above = 0
        for literal in sorted(kept, key=lambda each: each.start):
            place = self._place(literal)
            if self._is_operand(literal):
                cause = "these signs are part of an expression, and nothing is evaluated"
                raise context.error(self._lines[place][0], cause)
            for number, text in self._lines[above:place]:
                if (stated := _NUMBER_ASSIGNED.fullmatch(text)) and ORDER_NAME.fullmatch(stated[1]):
                    yield number, text
            above = place
            yield from self._spelled(literal)

    def _place(self, literal: Literal) -> int:
        return bisect_right(self._starts, literal.start) - 1

    def _is_operand(self, literal: Literal) -> bool:
        before = self._text[max(0, literal.start - 20) : literal.start]
        after = self._text[literal.end : literal.end + 20]
        in_list = before.rstrip().endswith(("[", "{", ";", '"', "'"))
        joined = literal.opener == '"' and not in_list and re.match(r""" *["'][-+]""", after)
        extended = literal.opener != "call" and _OPERATOR_AFTER.match(after)
        return bool(joined or extended or re.search(r"""[\]"'] *\+ *$""", before))

    def _name(self, literal: Literal) -> str:
        start = max(self._starts[self._place(literal)], literal.start - 100)
        assigned = _ASSIGNED.search(self._text[start : literal.start])
        return assigned[1] if assigned else ""

    def _spelled(self, literal: Literal) -> Iterator[Line]:
        name, text = self._name(literal), self._text[literal.start : literal.end]
        if literal.opener == '"' and "\n" in text.replace("\\\n", ""):
            text = text.lstrip("rbuf").strip("\"'").removeprefix("\\")
        elif not literal.children and MEMBER_LABEL.fullmatch(name):
            text = f"{name} = {text}"
        parts = text.split("\n")
        place = self._place(literal)
        for (number, _), part in zip(self._lines[place : place + len(parts)], parts, strict=True):
            if part.strip() or not self._lines[place][1]:
                yield number, _QUOTES_OF_A_BLOCK.sub("", part).strip()
            place += 1
        yield number, ""

    def _tables(self, signs: SignCount, smallest: int) -> list[Literal]:
        tables: list[Literal] = []
        rows: list[Literal] = []
        others: list[Literal] = []
        waiting = [self._root]
        while waiting:
            literal = waiting.pop()
            if self._is_table(literal, signs, smallest):
                own = smallest == _SMALLEST_TABLE and literal.size <= 64
                tables += [] if own and self._is_sign_pattern(literal) else [literal]
            elif literal.children:
                others.append(literal)
                waiting += reversed(literal.children)
            elif literal.size > 1 and not literal.is_block:
                rows.append(literal)
            else:
                others.append(literal)
        twins = self._twins(tables, others)
        taken = {id(row) for twin in twins for row in twin.children}
        tables, rows = tables + twins, [row for row in rows if id(row) not in taken]
        kept = tables + self._members(rows, tables, signs)
        self._refuse_namesakes(kept, [*others, *rows])
        return kept

    def _twins(self, tables: list[Literal], others: list[Literal]) -> list[Literal]:
        """Sets of only 1s, or of 1 and 0, that have the shape or the name of a table beside them.

        Square ones are more likely identity matrices.
        """
        shapes = {(len(table.children), table.size) for table in tables}
        names = set(map(self._family, tables)) - {""}
        return [
            each
            for each in others
            if len(each.children) in (4, 8)
            and each.plus + each.minus + each.zeros == each.size != len(each.children) ** 2
            and each.plus
            and ((len(each.children), each.size) in shapes or self._family(each) in names)
        ]

    def _refuse_namesakes(self, kept: list[Literal], others: list[Literal]) -> None:
        """What is named as the tables are, and is cut short or respelled, stands in one's place."""
        names = {self._family(literal) for literal in kept} - {""}
        starts = sorted(literal.start for literal in kept)
        for literal in others if names else ():
            holds_table = bisect_left(starts, literal.start) < bisect_left(starts, literal.end)
            if (holds_table and literal.closed) or self._family(literal) not in names:
                continue
            like_table = (
                literal.size > 8 and not literal.is_block and self._has_two_symbols(literal)
            )
            if (like_table and not self._is_sign_pattern(literal)) or not literal.closed:
                cause = "is no whole table of signs" if literal.closed else "is never closed"
                line = self._lines[self._place(literal)][0]
                raise self._context.error(
                    line, f"{self._name(literal)} is named like the tables, but {cause}"
                )

    def _family(self, literal: Literal) -> str:
        return re.sub(r"\d", "", self._name(literal))

    def _is_table(self, literal: Literal, signs: SignCount, smallest: int) -> bool:
        """Mostly signs. Whatever else it holds is kept, so that damage is reported."""
        if literal.is_block or (literal.opener == "call" and literal.children):
            return False
        # Four short rows are a table even when they have lost an entry or two.
        count = signs(literal) + 2 * (len(literal.children) == 4 and signs(literal) > 0)
        if count < smallest or (
            smallest == _SMALLEST_TABLE and literal.longest_row < _SHORTEST_ROW
        ):
            return False
        if literal.opener == '"' and _RULER.fullmatch(self._text[literal.start : literal.end]):
            return False
        # One sound record vouches for the list that it is in.
        if any(self._is_table(child, signs, smallest) for child in literal.children):
            return not literal.names or 3 * count >= literal.size
        return 4 * count >= 3 * literal.size and bool(literal.plus)

    def _members(
        self, rows: list[Literal], tables: list[Literal], signs: SignCount
    ) -> list[Literal]:
        """Short rows count where most of a set stand together, and then so do all like them."""
        names = {id(row): self._family(row) for row in [*rows, *tables]}

        def sort(row: Literal) -> tuple[int, bool]:
            return row.size, names[id(row)] in _MEMBER_NAMES

        lone = [table for table in tables if not table.children]
        sound = [
            row
            for row in rows
            if row.size in (signs(row), row.plus, row.minus)
            and (row.size >= _SHORTEST_ROW or names[id(row)] in _MEMBER_NAMES)
        ]
        needed = min(3, self._context.shape.members)
        for run in zip(*(sound[start:] for start in range(needed)), strict=False):
            together = self._place(run[-1]) - self._place(run[0]) <= 3 * needed
            if together and len(set(map(sort, run))) == 1 and any(map(signs, run)):
                lone += run
        sorts, labels = set(map(sort, lone)), {names[id(row)] for row in lone} - {""}
        shortest = min([_SHORTEST_ROW, *(row.size for row in lone)])
        # A record that is respelled or cut keeps the length of its neighbours, or their names.
        return [
            row
            for row in rows
            if (sort(row) in sorts and self._has_two_symbols(row))
            or (len(labels) > 1 and names[id(row)] in labels and row.size >= shortest)
        ]

    def _is_sign_pattern(self, literal: Literal) -> bool:
        """The signs of quaternions or octonions, which would pass as an array of order 1."""
        entries = re.findall(r"- ?1|\+?1|[-+]", self._text[literal.start : literal.end])
        if len(entries) not in (16, 64) or self._context.shape.matrix:
            return False
        signs = np.array([-1 if entry[0] == "-" else 1 for entry in entries], dtype=np.int8)
        return first_overlap(signs.reshape(isqrt(len(entries)), -1)) is None

    def _has_two_symbols(self, row: Literal) -> bool:
        text = self._text[row.start : row.end]
        items = re.findall(r"""[^\s,;"'\[\](){}]+""", text)
        if len(items) <= 8 and '"' in text.replace("'", '"'):
            return len({*"".join(items)} - {*"+-"}) <= 2
        # A list of 0 and 1 beside tables of 1 and -1 is a mask or an identity matrix.
        return len({*items} - {"1", "-1"}) <= 2 and (len(row.children) <= 4 or row.zeros == 0)
