"""Respells what consoles, typesetters and LaTeX do to rows. No step here removes a sign.

The first lines of a text, its head, decide which steps it needs.
"""

import re
from collections.abc import Iterator
from itertools import chain

from wverify.formats.decoding import Line
from wverify.formats.dialects import consoles, latex, spellings
from wverify.formats.model import Context
from wverify.formats.notations import omega, quaternions
from wverify.formats.tables.rows import with_tables
from wverify.formats.text import Parser, native_words
from wverify.formats.tree import Node

_SENTENCE = re.compile(r"(?:\b[^\W\d]{2,}[,.]? ){5}")
_HEAD_LINES = 400
_HEAD_LENGTH = 100_000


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
    for step in (
        spellings.with_plain_dashes,
        consoles.with_columns_joined,
        consoles.with_vectors_joined,
        spellings.with_plain_punctuation,
        spellings.closed_up,
        spellings.with_plain_integers,
    ):
        head, lines = peek(step([text for _, text in head if text], lines, context))
    texts = [text[:500] for _, text in head if text]
    marked_up = context.genre != "program" and latex.is_latex(texts)
    sentences = sum(bool(_SENTENCE.search(text[:200])) for text in texts if text[0] not in "#%/")
    document = marked_up or sentences >= max(8, len(texts) / 3)
    if document and context.genre == "data" and not quoted:
        context.genre = "document"
    if marked_up:
        context.found("LaTeX")
        lines = latex.without_markup(lines)
    else:
        lines = consoles.with_continuations_joined(lines, context)
    native = any(len(words[0]) > 1 for text in texts if (words := native_words(text)))
    detect = context.format is None and not native
    parts: Iterator[Line | Node] = lines
    if context.format == "omega" or (detect and omega.has_omegas(texts)):
        parts = omega.read_omegas(lines, context)
    elif context.format == "quaternion" or (detect and quaternions.has_letters(texts, context)):
        parts = quaternions.read_letters(lines, context)
    parser = Parser(context, has_native_lines=native, quoted=quoted)
    return parser.parse(with_tables(head, parts, context))
