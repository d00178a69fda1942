"""One letter for each column (a, b, c, d) of a quadruple: the quaternion s with

    4s = -(a + b + c + d) + (a - b - c + d)i + (a + b - c - d)j + (a - b + c - d)k.

With q = (1 + i + j + k)/2, the letters + i j k q x y z are 1, i, j, k, q, qi, qj, qk, and - and
the capitals are their negatives (Bennett, Bright, Colinot and Nayak, arXiv:2601.22337).
"""

import re
from collections.abc import Iterable, Iterator

import numpy as np

from wverify.core.sequences import Signs
from wverify.formats.decoding import Line
from wverify.formats.model import Context
from wverify.formats.runs import stray_symbol
from wverify.formats.text import flat, uncommented
from wverify.formats.tree import Node, whole_of

HEADING = "# quaternion letters"
"""Without it, a file of only + and - could not be told from a list of members."""

_COLUMNS = {
    "+": "----", "i": "+--+", "j": "++--", "k": "+-+-",
    "-": "++++", "I": "-++-", "J": "--++", "K": "-+-+",
    "q": "+---", "x": "++-+", "y": "+++-", "z": "+-++",
    "Q": "-+++", "X": "--+-", "Y": "---+", "Z": "-+--",
}  # fmt: skip
_ALPHABET = "".join(_COLUMNS)
_MEMBER_TABLES = [
    str.maketrans({letter: column[member] for letter, column in _COLUMNS.items()})
    for member in range(4)
]
# Indexed by a column's minus signs, read as a binary number.
_LETTERS = np.array([ord(letter) for letter in sorted(_COLUMNS, key=_COLUMNS.__getitem__)])
_LABEL = re.compile(r"^(?:\w+ *(?::=|=|:)|\d+[.)]? )")
_PUNCTUATION = re.compile(r"""[\[\](){}"',;]""")


def to_letters(members: Signs) -> str:
    return bytes(_LETTERS[np.array([8, 4, 2, 1]) @ (members < 0)].astype(np.uint8)).decode()


def _words(text: str) -> list[str]:
    words = _PUNCTUATION.sub(" ", _LABEL.sub("", text)).split()
    return ["".join(words)] if words and all(len(word) == 1 for word in words) else words


def _is_attempt(word: str) -> bool:
    return 5 * sum(map(word.count, _ALPHABET)) >= 3 * len(word)


def has_letters(head: list[str], context: Context) -> bool:
    """One word a line, with more letters than typing errors in rows of signs could explain."""
    if HEADING in head or context.genre not in ("data", "values"):
        return HEADING in head
    lines = [words for text in head if text[0] not in "#%" and (words := _words(text))]
    attempts = [words for words in lines if all(map(_is_attempt, words))]
    if 2 * len(attempts) < len(lines) or any(len(words) > 1 for words in attempts):
        return False
    letters = [len(re.findall("[ijkqxyz]", words[0], re.IGNORECASE)) for words in attempts]
    length = sum(len(words[0]) for words in attempts)
    if length < (2 if any(words[0][0] in "+-" for words in attempts) else 5):
        return False
    return 2 * sum(map(bool, letters)) > len(attempts) and 4 * sum(letters) >= length


def read_letters(lines: Iterable[Line], context: Context) -> Iterator[Line | Node]:
    context.found("quaternion letters")
    for number, text in uncommented(lines, context):
        words = _words(text)
        # One symbol may have been respelled throughout, however often it occurs.
        respelled = len(words) == 1 and len(set(words[0]) - {*_ALPHABET}) == 1 < len(set(words[0]))
        if not words or not (respelled or _is_attempt("".join(words))):
            # The brackets around words of letters are gone, so the others need not balance.
            has_rows = not text or {*text} & {*"+-"}
            yield (number, text.strip("[], ")) if has_rows else flat(text, number, context)
        elif (word := " ".join(words)).strip(_ALPHABET):
            raise context.error(number, stray_symbol(word, _ALPHABET))
        else:
            members = [word.translate(table) for table in _MEMBER_TABLES]
            yield whole_of(members, number, certain=True)
