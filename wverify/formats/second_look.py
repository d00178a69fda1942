"""A second look at the lines that were passed over, as they stand in the file.

Comments, markup and code are stripped before frames are compared, and damage can hide in what is
stripped. So each unread line is also held, character for character, against the data around it.
"""

import re
from collections import Counter
from dataclasses import replace
from typing import BinaryIO

from wverify.formats.decoding import decoded_lines
from wverify.formats.model import Context

_ENTRY = re.compile(r"[-+\d]+")
_MEMBER = re.compile(r"\+[-+]{2}|-\+[-+]|--\+")
_BLANKS = re.compile(r"\s+")
_SEPARATORS = set(" \t,;:=&|()[]{}\"'")
_REACH = 40
_MOST_LINES = 2000
_SURVEYED_LENGTH = 1 << 14


def refuse_lookalikes(stream: BinaryIO, context: Context) -> None:
    """Call once the whole stream has been read."""
    unread = context.ledger.passed_over
    # A file with more is prose or code, whose first and last lines are the likeliest to be data.
    suspects = {*unread[: _MOST_LINES // 2], *unread[-_MOST_LINES // 2 :]}
    near = {line + step for line in suspects for step in range(-_REACH, _REACH + 1)}
    last, outlines, held = max(near, default=0), set(), []
    stream.seek(0)
    for number, text in decoded_lines(stream, replace(context), only=near):
        if number >= last:
            break
        if len(text) <= _SURVEYED_LENGTH:
            if number in suspects:
                held.append((number, text))
            elif text and context.ledger.gave_data(number):
                outlines.add(_outline(text))
    for number, text in held:
        if symbol := _respelled(text, outlines):
            cause = f"stray symbol {symbol!r}: this line stands in a record's place"
            raise context.error(number, cause)
        if _is_cut(text, outlines):
            raise context.error(number, "this line stands in a record's place, but is cut short")


def _outline(text: str) -> str:
    return _BLANKS.sub(" ", _ENTRY.sub("0", text)).strip()


def _respelled(text: str, outlines: set[str]) -> str:
    """The symbol that, taken for a sign or a digit throughout, makes this a line of data."""
    for symbol, count in Counter(text).items():
        if count < 2 or symbol in _SEPARATORS or _ENTRY.match(symbol):
            continue
        words = re.findall(f"[-+\\d{re.escape(symbol)}]+", text)
        changed = [word for word in words if symbol in word]
        # Rulers have no signs between their symbols, and headers count: x0, x1, x2.
        signed = re.search("[-+1]", text if not symbol.isalpha() else "".join(changed))
        counting = symbol.isalpha() and not set("".join(changed)) <= {symbol, *"-+1"}
        restored = _outline(text.replace(symbol, "1"))
        if signed and not counting and len(changed) > 1 and restored in outlines:
            return symbol
    return ""


def _is_cut(text: str, outlines: set[str]) -> bool:
    """It leads in as a line of data does, and ends in the first of its signs."""
    if not re.search(r"[^-+\s\w][-+]*(?:\+[-+]|-\+)[-+]*$", text):
        # Or it is a whole line of a record whose other lines are lost.
        return bool(_MEMBER.search(text)) and _outline(text) in outlines - {"0"}
    return any(outline.startswith(_outline(text)) for outline in outlines)
