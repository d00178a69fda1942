"""Chooses how to read a stream from its first lines, and reads all of it that way."""

import io
import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any, BinaryIO

from wverify.core.errors import InputError
from wverify.core.sequences import Record, from_line
from wverify.formats import consoles, masks, quaternions, spacing, spelling, tables
from wverify.formats.decoding import NPY_MAGIC, Line, decoded_lines
from wverify.formats.headers import find_header
from wverify.formats.layout import Arranged, arrange
from wverify.formats.matrices import with_circulants_as_rows
from wverify.formats.model import Context, Draft, Group, PlainMatrix
from wverify.formats.objects import ObjectReader, load_npy
from wverify.formats.orders import settle_orders
from wverify.formats.scanner import NATIVE_LAYOUT, Scanner, native_words, rejoined
from wverify.formats.writers import JSON_VERSION

Item = Record | PlainMatrix

_REWRITES = (
    spelling.with_plain_dashes,
    consoles.without_console_marks,
    spacing.closed_up,
    spelling.with_plain_entries,
)
_SENTENCE = re.compile(r"(?:\b[^\W\d]{2,}[,.]? ){5}")
_OUR_JSON = re.compile(r'\{\s*"format":\s*"wverify-sequences",\s*"version":\s*(\d{1,9})')
_HEAD_LINES = 400
_HEAD_LENGTH = 200_000


def read_stream(stream: BinaryIO, context: Context) -> Iterator[Item]:
    """Everything in a seekable stream."""
    size = stream.seek(0, io.SEEK_END)
    stream.seek(0)
    is_array = stream.read(len(NPY_MAGIC)) == NPY_MAGIC
    stream.seek(0)
    if is_array:
        context.found("a NumPy array")
        return read_object(load_npy(stream, size, context), context)
    return settle_orders(_read_lines(decoded_lines(stream, context), context), context)


def read_object(value: Any, context: Context) -> Iterator[Item]:
    def read_text(text: str) -> Iterator[Arranged]:
        stream = io.BytesIO(text.encode(errors="replace"))
        return _read_lines(decoded_lines(stream, context), context)

    return settle_orders(ObjectReader(context, read_text).read(value), context)


def _read_lines(lines: Iterator[Line], context: Context) -> Iterator[Arranged]:
    if context.format == "native":
        return _strictly_native(lines, context)
    raw_head, lines = _peek(lines)
    for rewrite in _REWRITES:
        lines = rewrite(*_peek(lines), context)
    head, lines = _peek(spelling.without_comments(lines, context))
    latex = spelling.is_latex(head)
    announced = any(text == quaternions.HEADING for _, text in raw_head)
    has_native_lines = any(len(words[0]) > 1 for _, text in head if (words := native_words(text)))
    document = latex or _is_prose(head)
    detect = context.format is None and not document and not has_native_lines
    header = None if document or has_native_lines else find_header(head)
    _refuse_later_json(head, context)

    if context.format == "quaternion" or (detect and (announced or quaternions.has_letters(head))):
        return quaternions.read_letters(lines, context)
    by_position = header is not None and (header.is_long or "" in header.members)
    if context.format in ("masks", "hex") or (
        detect and not by_position and masks.has_masks(head, context.order)
    ):
        return masks.read_masks(head, lines, context)
    if header is not None:
        return _arranged(tables.Table(header, context).groups(lines), context)
    if latex:
        context.found("LaTeX")
        lines = spelling.without_latex(lines)
    else:
        lines = spelling.with_continuations_joined(lines)
    scanner = Scanner(context, document=document, has_native_lines=has_native_lines)
    return _arranged(scanner.scan(lines), context)


def _is_prose(head: list[Line]) -> bool:
    lines = [text[:200] for _, text in head if text]
    sentences = sum(bool(_SENTENCE.search(text)) for text in lines)
    return sentences >= max(8, len(lines) / 3)


def _refuse_later_json(head: list[Line], context: Context) -> None:
    start = " ".join(text[:200] for _, text in head[:4])
    if (ours := _OUR_JSON.match(start)) and int(ours[1]) > JSON_VERSION:
        raise context.error(1, f"format {ours[1]} was written by a later version of wverify")


def _peek(lines: Iterator[Line]) -> tuple[list[Line], Iterator[Line]]:
    """The first lines, cut to a length that is quick to survey, and all the lines."""
    first, length = [], 0
    for line in lines:
        first.append(line)
        length += len(line[1])
        if len(first) == _HEAD_LINES or length > _HEAD_LENGTH:
            break
    return [(number, text[:_HEAD_LENGTH]) for number, text in first], chain(first, lines)


def _arranged(groups: Iterable[Group | Draft], context: Context) -> Iterator[Arranged]:
    for group in rejoined(groups if context.format else with_circulants_as_rows(groups, context)):
        if isinstance(group, Draft):
            yield group
        else:
            yield from arrange(group, context)


def _strictly_native(lines: Iterable[Line], context: Context) -> Iterator[Draft]:
    context.found(NATIVE_LAYOUT)
    for number, text in spelling.without_comments(lines, context):
        if words := native_words(text):
            yield Draft(words, number)
        elif text:
            try:
                from_line(text)
            except InputError as error:
                raise context.error(number, str(error)) from None
            yield Draft(text.split(), number)
