"""Chooses how to read a stream from its first lines, and reads all of it that way."""

import io
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import chain, islice
from typing import Any, BinaryIO

from wverify.core.errors import InputError
from wverify.core.sequences import Record, from_line
from wverify.formats import (
    consoles,
    index_sets,
    markup,
    masks,
    omega,
    programs,
    quaternions,
    second_look,
    spacing,
    spelling,
    tables,
    wrapping,
)
from wverify.formats.decoding import NPY_MAGIC, Line, decoded_lines, reporting_broken_gzip, unpacked
from wverify.formats.groups import Groups, rejoined, without_asides
from wverify.formats.headers import find_header
from wverify.formats.layout import Arranged, arrange, smallest_matrix
from wverify.formats.matrices import with_circulants_as_rows
from wverify.formats.miscounts import MiscountError
from wverify.formats.model import NATIVE_LAYOUT, Context, Draft, Group, Item, signs_of
from wverify.formats.objects import ObjectReader, load_npy
from wverify.formats.orders import settle_orders
from wverify.formats.scanner import Scanner, native_words
from wverify.formats.writers import JSON_VERSION, WRITERS

_REWRITES = (
    markup.without_html,
    spelling.with_plain_dashes,
    wrapping.with_strings_joined,
    programs.tables_only,
    wrapping.with_columns_joined,
    wrapping.with_vectors_joined,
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
    stream, size = unpacked(stream, context)
    with reporting_broken_gzip(context):
        is_array = stream.read(len(NPY_MAGIC)) == NPY_MAGIC
        stream.seek(0)
        if is_array:
            context.hold_in_memory("a NumPy array")
            context.found("a NumPy array")
            yield from read_object(load_npy(stream, size, context), context)
            return
        head, lines = _peek(decoded_lines(stream, context))
        as_convert_writes = partial(_as_convert_writes, head, context)
        yield from settle_orders(_accounted(lines, context), context, as_convert_writes)
        if context.ledger.passed_over:
            second_look.refuse_lookalikes(stream, context)


def read_object(value: Any, context: Context) -> Iterator[Item]:
    def read_text(text: str) -> Iterator[Arranged]:
        inner = replace(context)  # Each text has line numbers of its own.
        head, lines = _peek(decoded_lines(io.BytesIO(text.encode(errors="replace")), inner))
        items = list(_accounted(lines, inner))
        drafts = [item for item in items if isinstance(item, Draft)]
        inner.garbled.check({len(draft.words[0]) for draft in drafts})
        records = [Record(signs_of(draft.words)) for draft in drafts]
        certain = any(r.order == 1 for r in records) and _as_convert_writes(head, inner, records)
        if inner.ledger.passed_over:
            context.remark("lines that gave no data were passed over inside a string")
        return (i._replace(certain=True) if certain and isinstance(i, Draft) else i for i in items)

    return settle_orders(ObjectReader(context, read_text).read(value), context, lambda _: False)


def _as_convert_writes(head: list[Line], context: Context, records: list[Record]) -> bool:
    """Are the lines that gave these records, to the letter, those of one of our writers?"""
    given = {text.strip() for number, text in head if context.ledger.gave_data(number)}
    passed = {text.strip() for number, text in head if not context.ledger.gave_data(number)}
    for name, write in WRITERS.items():
        if name != "quaternion" or all(len(record.signs) == 4 for record in records):
            written = [line.strip() for text in write(records) for line in text.split("\n")]
            # The first line tells our lists from others, and our letters from bare signs.
            if given <= {*written} and written[0] in given | passed:
                return True
    return False


def _accounted(lines: Iterator[Line], context: Context) -> Iterator[Arranged]:
    """The items of a text in which no line that was passed over stands in a record's place."""
    try:
        yield from _read_lines(lines, context)
    except MiscountError:
        # A member that was taken for text is the cause of the wrong count that follows.
        context.frames.check(context.name, members_missing=True)
        raise
    context.frames.check(context.name)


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
    document = context.frames.in_document = latex or _is_prose(head)
    detect = context.format is None and not document and not has_native_lines
    header = None if document or has_native_lines else find_header(head, context.shape.members)
    _refuse_later_json(head, context)

    if (context.format or not has_native_lines) and (
        notation := _read_notation(head, lines, latex, context)
    ):
        return notation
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
        lines = wrapping.with_continuations_joined(lines, context)
    scanner = Scanner(context, document=document, has_native_lines=has_native_lines)
    return _arranged(scanner.scan(lines), context)


def _read_notation(
    head: list[Line], lines: Iterator[Line], latex: bool, context: Context
) -> Iterator[Arranged] | None:
    """The records of a text that gives formulas or positions instead of rows, if it does."""
    chosen = context.format
    if chosen == "omega" or (chosen is None and omega.has_omegas(head)):
        return omega.read_omegas(spelling.without_latex(lines) if latex else lines, context)

    def plain(lines: Iterable[Line]) -> Iterator[Line]:
        lines = index_sets.with_plain_notation(lines)
        return spelling.without_latex(lines) if latex or escaped else lines

    escaped = any("\\{" in text for _, text in head)
    if chosen in ("index-sets", "orbits") or (
        chosen is None and index_sets.has_index_sets(head, plain)
    ):
        groups = index_sets.IndexSets(plain(lines), context).groups()
        return (item for group in groups for item in arrange(group, context))
    return None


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


def _arranged(groups: Groups, context: Context) -> Iterator[Arranged]:
    groups = iter(groups)
    first = list(islice(groups, 2))
    if len(first) == 1 and isinstance(first[0], Group):
        rows = first[0].rows
        # In a text, a lone 1 is a number and two short rows are an example.
        meant = context.shape.matrix or not rows[0].doubtful or len(context.ledger.passed_over) == 1
        if meant and (matrix := smallest_matrix(rows, context)):
            for row in rows:
                context.ledger.claim(row.line)
            yield matrix
            return
    groups = chain(first, groups)
    if context.format is None and not context.shape.matrix:
        groups = with_circulants_as_rows(groups, context)
    for group in without_asides(rejoined(groups, context), context):
        if isinstance(group, Draft):
            yield group
        else:
            yield from arrange(group, context)


def _strictly_native(lines: Iterable[Line], context: Context) -> Iterator[Draft]:
    context.found(NATIVE_LAYOUT)
    for number, text in spelling.without_comments(lines, context):
        if text:
            context.ledger.claim(number)
        if words := native_words(text) or _native_relative(text, context):
            yield Draft(words, number)
        elif text:
            try:
                from_line(text)
            except InputError as error:
                raise context.error(number, str(error)) from None
            yield Draft(text.split(), number)


def _native_relative(text: str, context: Context) -> list[str] | None:
    words, alphabet = text.split(), {*"+-0"} if context.shape.zeros else {*"+-"}
    fits = len(words) in context.shape.sizes and len(set(map(len, words))) == 1
    return words if fits and {*"".join(words)} <= alphabet else None
