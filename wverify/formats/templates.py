"""Long lists repeat a few line shapes, so each shape is analysed once, with stand-ins for rows."""

import re
from collections.abc import Sequence
from functools import lru_cache

from wverify.formats.lines import DamagedLineError, data_tokens
from wverify.formats.tokens import Token

_LONG_ROW = re.compile(
    r"""(?<![^ \["'])([-+]{16,}+|-?1(?:(?:, 1|, -1){15,}+|(?:,1|,-1){15,}+|(?: 1| -1){15,}+))"""
    r"""(?![^ ,\]"'])"""
)
_STAND_IN_SIGNS = "+-" * 8
_STAND_INS = {"": _STAND_IN_SIGNS, ",": ",".join(["1", "-1"] * 8), " ": " ".join(["1", "-1"] * 8)}
_SIGNS = bytes.maketrans(b"1", b"+")
_LONGEST_TEMPLATE = 500


def quick_data_tokens(text: str, document: bool, zeros: bool = False) -> Sequence[Token]:
    """The result of `data_tokens`, but for the `text` and `start` of the tokens on one line."""
    if document or zeros or "\n" in text:
        return data_tokens(text, document, zeros)
    analyse = _remembered if len(text) <= _LONGEST_TEMPLATE else _from_template
    return analyse(text)


def _from_template(text: str) -> Sequence[Token]:
    pieces = _LONG_ROW.split(text, maxsplit=8)
    rows = [_signs(row) for row in pieces[1::2]]
    if rows and all(len(row) == len(rows[0]) and "+" in row for row in rows):
        pieces[1::2] = [_STAND_INS[_separator(row)] for row in pieces[1::2]]
        shape = "".join(pieces)
        if len(shape) <= _LONGEST_TEMPLATE and (template := _template(shape, len(rows))):
            signs = iter(rows)
            return [_filled(token, next(signs)) if token.signs else token for token in template]
    return data_tokens(text, document=False)


# Long lists reuse few members too, so where each has a line, whole lines come again.
_remembered = lru_cache(maxsize=1 << 14)(_from_template)


def _separator(row: str) -> str:
    return "," if "," in row else " " if " " in row else ""


def _signs(row: str) -> str:
    if "1" not in row:
        return row
    return row.replace("-1", "-").encode().translate(_SIGNS, b", ").decode()


def _filled(token: Token, signs: str) -> Token:
    return Token(token.kind, token.text, token.start, signs, token.spelling, token.enclosed)


@lru_cache(maxsize=256)
def _template(shape: str, rows: int) -> tuple[Token, ...] | None:
    """None unless the stand-ins, and nothing else, come out as the rows of an undamaged line."""
    try:
        tokens = data_tokens(shape, document=False)
    except DamagedLineError:
        return None
    found = [token.signs for token in tokens if token.signs]
    return tuple(tokens) if found == [_STAND_IN_SIGNS] * rows else None
