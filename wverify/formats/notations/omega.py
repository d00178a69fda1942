"""Williamson's notation: 4n = T1^2 + T2^2 + T3^2 + T4^2, in which w_j stands for x^j + x^-j.

The members are (T1 + T2 + T3 + T4)/2 - Ti.
"""

import re
from collections.abc import Iterable, Iterator

import numpy as np

from wverify.core.sequences import to_word
from wverify.formats.decoding import Line
from wverify.formats.model import Context
from wverify.formats.text import uncommented
from wverify.formats.tree import Node, quoted, whole_of

_NOTATION = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (
            r"(?:\\omega|\bomega|(?<=\d)omega|[\u03c9w])\s*_?\s*(?:\{(\w+)\}|\[(\w+)\]|(\d+))",
            r"w\1\2\3",
        ),
        (r"(?:\^|\*\*)\s*(?:\{2\}|2)", "^2"),
        (r"\\cdot|\\times|[*\u00b7\u00d7]", "*"),
        (r"(?<=\d)\s*\*?\s*(?=w\d)|(?<=\d)\s*\*\s*(?=\()", ""),
        (r"\s*([-+=*])\s*", r"\1"),
        (r"(?<=\()\s+|\s+(?=\))|[.,;]$", ""),
    )
]
_USES_OMEGA = re.compile(r"1[-+]\d+\(?-?w\d")
_ORDER = re.compile(r"(?i)(?<!\w)(?:[nvt]=|order[ =]?|(?:[nv]|order):\s*)(\d{1,9})\b[:,;]?")
_TOTAL = re.compile(r"(?<![\w^])(?:4\*(\d{1,9})|(\d{1,9}))=")
_TERM = r"(?:[^()]|\([^()]*\))*+"
_SQUARE = rf"(?:\(({_TERM})\)|(\d+))\^2"
_SQUARES = re.compile(rf"{_SQUARE}(?:\+{_SQUARE})*+")
_LABEL = re.compile(r"(?<!\w)(?!w\d)[^\W\d](?:_?\{?\d\}?)?[=:]|^\d+[.)]\s")
_MONOMIAL = re.compile(r"([-+]|^)(\d{0,3})(?:w(\d{1,9}))?")
_FACTOR = re.compile(r"([-+])(\d{0,3})\(([^()]*)\)")
_SIGNS = re.compile(r"[-+]{3}|-1,? ?-?1\b")
_NUMBERS_ONLY = re.compile(r"(?:[-+=*\s]|\d+(?:\^2)?|\(-?\d+\)\^2)*+")


def _plain(text: str) -> str:
    for pattern, replacement in _NOTATION:
        text = pattern.sub(replacement, text)
    return text.strip()


def has_omegas(head: list[str]) -> bool:
    lines = (text[:1000] for text in head if "w" in text or "\u03c9" in text or "omega" in text)
    return any(_USES_OMEGA.search(_plain(text)) for text in lines)


def read_omegas(lines: Iterable[Line], context: Context) -> Iterator[Line | Node]:
    context.found("Williamson's omega notation")
    order, terms = context.order, list[Line]()
    for number, statement, written in _statements(uncommented(lines, context), context):
        for text in _equations(statement):
            if stated := _ORDER.search(text):
                order, text = int(stated[1]), _ORDER.sub("", text).strip()
            found, own_order = _terms(text, number, context)
            if not found:
                yield number, written
                break
            context.account.claim(number)
            terms += [(number, term) for term in found]
            if len(terms) == 4:
                yield _record(terms, own_order or order, context)
                terms = []
            elif len(found) > 1:
                raise context.error(terms[0][0], f"a record has 4 terms, not {len(terms)}")
    if terms:
        raise context.error(terms[0][0], f"a record has 4 terms, not {len(terms)}")


def _statements(lines: Iterable[Line], context: Context) -> Iterator[tuple[int, str, str]]:
    """Plain and as written. A formula goes on over a line end that has an operator beside it."""
    first, held, written = 0, "", ""
    for number, line in lines:
        text = _plain(line)
        goes_on = held.endswith(("+", "-", "=")) or re.match(r"[-+=][(\d]", text)
        if held and text and goes_on and not re.match(r"\d+=", text) and not _SIGNS.search(line):
            context.account.join(first, [number])
            held += text.removeprefix(held[-1]) if held[-1] in "+=" else text
            written += f" {line}"
        elif text:
            yield from [(first, held, written)] if held else []
            first, held, written = number, text, line
    yield from [(first, held, written)] if held else []


def _equations(statement: str) -> Iterator[str]:
    """In a chain 4n = ... = ..., each side from the first with an omega on is a record."""
    sides = statement.split("=")
    formulas = (i for i, side in enumerate(sides) if re.search(r"\dw\d", side))
    first = next(formulas, len(sides) - 1)
    for side in sides[first:]:
        if side is sides[first] or not _NUMBERS_ONLY.fullmatch(side):
            yield "=".join([*sides[:first], side])


def _terms(text: str, line: int, context: Context) -> tuple[list[str], int | None]:
    """The terms on a line, and the order that it states. None are found in prose."""
    total = _TOTAL.search(text)
    # 36 = 1^2 + 1^2 + 3^2 + 5^2 gives only the row sums, and w1 = x + x^-1 is a legend.
    sums = _NUMBERS_ONLY.fullmatch(text) and text.count("^2") >= 4 and text.count("=") > 0
    if (sums and not text.startswith("4=")) or re.match(r"(?:[^\d(]*\s)?w\w+=", text):
        return [], None
    formula = re.search(
        r"\dw\d|[-+]\d+w|1[-+]\S{0,9}?w|(?<![^\s=|&,;])1[-+](?:\d|$)|\(1[-+)]|\d[-+]\d+[^\W\d]_?\d",
        text,
    )
    if ("^2" in text and (formula or sums)) or (
        total and re.match(r"\(|1\^|$", text[total.end() :])
    ):
        lead, _, squares = text.rpartition("=")
        squares = lead if _SIGNS.search(lead) else squares
        if "=" not in text:
            squares = re.sub(r"^\d+[.):]?[\s&|,]+", "", squares)
        if not _SQUARES.fullmatch(squares.strip(" &|")):
            raise context.error(line, f"{quoted(squares)} is not a sum of four squares")
        if total and total[2] and int(total[2]) % 4:
            raise context.error(line, f"the sum {total[2]} is not 4 times an order")
        order = int(total[1] or 0) or int(total[2] or 0) // 4 if total else None
        return [inner or bare for inner, bare in re.findall(_SQUARE, squares)], order
    cells = re.findall(r"[^\s,;&|]+", _LABEL.sub(" ", text))
    ones = cells[-1:] == ["1"] and cells[0].isdecimal() and {*cells[1:]} <= {"1"}
    if not (formula or ones):
        return [], None
    # A table's row: the order, perhaps 4n and its four squares, and then the terms.
    leading = cells[:-4] if len(cells) > 4 else []
    if leading and not (leading[0].isdecimal() and all(map(_NUMBERS_ONLY.fullmatch, leading))):
        raise context.error(line, f"a record has 4 terms, not {len(cells)}")
    return cells[len(leading) :], int(leading[0][:9]) if leading else None


def _record(terms: list[tuple[int, str]], order: int | None, context: Context) -> Node:
    line = terms[0][0]
    if not order:
        raise context.error(line, "omega notation needs the order: give --order N")
    context.check_order(line, order)
    polynomials = np.array([_polynomial(term, order, number, context) for number, term in terms])
    doubled = polynomials.sum(axis=0) - 2 * polynomials
    if len(wrong := np.flatnonzero((np.abs(doubled) != 2).any(axis=0))):
        what = f"w{wrong[0]} must occur once, times 2 or -2" if wrong[0] else "each starts with 1"
        raise context.error(line, f"the terms give no signs of order {order}: {what}")
    words = [to_word(member) for member in (doubled // 2).astype(np.int8)]
    return whole_of(words, line, order, certain=True)


def _polynomial(term: str, order: int, line: int, context: Context) -> list[int]:
    def multiplied(factor: re.Match[str]) -> str:
        scale = int(factor[1] + (factor[2] or "1"))
        parts = _monomials(factor[3], line, context)
        return "".join(f"{scale * c:+}" + (f"w{j}" if j is not None else "") for c, j in parts)

    coefficients = [0] * order
    bare = term[1:-1] if term.startswith("(") and term.endswith(")") else term
    for coefficient, index in _monomials(_FACTOR.sub(multiplied, bare), line, context):
        if index is not None and not 0 < index < order:
            raise context.error(line, f"there is no w{index} in order {order}")
        for place in [0] if index is None else [index, order - index]:
            coefficients[place] += coefficient
    return coefficients


def _monomials(text: str, line: int, context: Context) -> Iterator[tuple[int, int | None]]:
    for piece in re.split(r"(?<=.)(?=[-+])", text):
        found = _MONOMIAL.fullmatch(piece)
        if not found or not (found[2] or found[3]):
            raise context.error(line, f"{quoted(piece)} is not a term such as -2w3")
        yield int(found[1] + (found[2] or "1")), int(found[3]) if found[3] else None
