"""Chooses the decoder for a source, and takes its tree through grouping, shapes and the account."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import chain, islice, product
from typing import Any, BinaryIO

from wverify.core.errors import InputError
from wverify.core.kinds import KINDS
from wverify.core.sequences import Record, from_line
from wverify.formats import arrays, code, decoding, grids, model, trees, writers
from wverify.formats.decoding import Line
from wverify.formats.dialects import peek, text_tree
from wverify.formats.grouping.blocks import records_in
from wverify.formats.model import Context, Item, MatrixRecord, PlainMatrix
from wverify.formats.notations import index_sets, masks, omega, quaternions
from wverify.formats.runs import is_marked
from wverify.formats.shapes.layout import Arranged, MiscountError
from wverify.formats.shapes.orders import settle_orders
from wverify.formats.text import uncommented
from wverify.formats.tree import Draft, Node, leaves

_HTML = re.compile(r"(?i)<(?:!doctype html|html|body|table|tr|td|pre)(?:\s[^<>]*)?>|</(?:p|li)>")
_YAML = re.compile(r"(?m)^(?:- )?[\w\"']+:(?: &\w+)?\n- (?:- )?\S+$|^- - \S+\n- \S+\n")
_OUR_JSON = re.compile(r'\{\s*"format":\s*"wverify-sequences",\s*"version":\s*(\d{1,9})')
# Larger JSON and Python are streamed through the bracket parser, which makes the same tree.
_LARGEST_PARSED_WHOLE = 1 << 22


def read_stream(stream: BinaryIO, context: Context) -> Iterator[Item]:
    """Everything in a seekable stream."""
    with decoding.reporting_broken_gzip(context):
        stream, size = decoding.unpacked(stream, context)
        container = decoding.container_of(stream.read(decoding.SNIFFED_BYTES))
        if container in ("", "gzip"):
            head, lines = peek(decoding.numbered_lines(decoding.blocks(stream, context), context))
            yield from _accounted(_text(stream, size, head, lines, context), head, context)
            return
    context.hold_in_memory("a binary file")
    stream.seek(0)
    with arrays.decoding({"zip": "npz or xlsx"}.get(container, container), context):
        if container == "zip" and "xl/workbook.xml" in arrays.opened(stream, context).namelist():
            rows = iter(list(grids.workbook_lines(stream, context)))
            items = _accounted(_records(text_tree(rows, context), context), [], context)
        else:
            context.found("a NumPy array" if container == "npy" else "named arrays")
            items = read_value(arrays.load(container, stream, size, context), context)
    yield from items


def read_value(value: Any, context: Context) -> Iterator[Item]:
    """Lists, dictionaries and arrays, in which `line` counts the records."""
    context.genre = "values"
    items = enumerate(_records(trees.value_tree(value, context), context), 1)
    return _accounted((_numbered(item, number, context) for number, item in items), [], context)


def _numbered(item: Arranged, number: int, context: Context) -> Arranged:
    if isinstance(item, Draft):  # The caller's own lists say where each member ends.
        return item._replace(line=number, certain=not item.flat)
    if isinstance(item, MatrixRecord | PlainMatrix):
        return replace(item, line=number) if item.source == context.name else item
    # A pair or T-sequences that were read as such are no more welcome here than in a file.
    if len(item.signs) not in context.sizes:
        raise context.error(number, f"a set has 4 or 8 members, not {len(item.signs)}")
    if not (context.zeros or item.signs.all()):
        raise context.error(number, "the entry 0 stands among entries 1 and -1")
    return item


def _text(
    stream: BinaryIO, size: int, head: list[Line], lines: Iterator[Line], context: Context
) -> Iterator[Arranged]:
    if context.format == "native":
        return _strictly_native(lines, context)
    texts = [text for _, text in head if text]
    if (ours := _OUR_JSON.match("\n".join(texts[:4]))) and int(ours[1]) > writers.JSON_VERSION:
        raise context.error(1, f"format {ours[1]} was written by a later version of wverify")
    if 0 < len(texts) < 4 and any(texts == [*write([])] for write in writers.WRITERS.values()):
        context.found(model.EMPTY_LIST)
        return iter(())
    context.format = context.format or (
        "index-sets" if writers.INDEX_SETS_HEADING in texts[:1] else None
    )
    if (
        writers.HALF_HEADING in texts[:1]
    ):  # It says that every member is symmetric, whatever the kind.
        context.kind = replace(context.kind, skew=0)
    return _records(_tree(stream, size, head, lines, context), context)


def _tree(
    stream: BinaryIO, size: int, head: list[Line], lines: Iterator[Line], context: Context
) -> Iterable[Node]:
    """A library decodes the text if it can. Whatever none takes, `text` parses."""
    texts = [text for _, text in head if text]
    start, name = "\n".join(texts), context.name.lower().removesuffix(".gz")
    small = size <= (1 << 15 if _OUR_JSON.match(start) else _LARGEST_PARSED_WHOLE)
    in_notation = omega.has_omegas(texts) or quaternions.has_letters(texts, context)
    small &= not (context.oversized or in_notation)
    program, nodes = code.is_program(name, head), None
    as_json = start[:1] in ("[", "{") and (small or '"cell' in start[:200])
    as_yaml = name.endswith((".yaml", ".yml")) or _YAML.search(start)
    as_python, as_html = small and code.may_be_python(name, program), _HTML.search(start)
    if as_json or as_yaml or as_python or as_html:
        context.hold_in_memory("a file of this kind")
        lines, text = iter(list(lines)), "".join(decoding.blocks(stream, context))
        nodes = trees.json_tree(text, context) if as_json else None
        nodes = nodes or (trees.yaml_tree(text, context) if as_yaml else None)
        program &= not nodes
        if as_python and not nodes:
            nodes = code.python_tree(list(enumerate(text.split("\n"), 1)), context)
        if as_html and not nodes:
            lines, program = grids.page_lines(text, context), False
    if program or context.genre == "program":
        context.genre, context.account.in_program = "program", True
        context.remark("a source file, of which only the tables of signs are read")
    return nodes or text_tree(lines, context)


def _records(tree: Iterable[Node], context: Context) -> Iterator[Arranged]:
    """Index sets and masks become runs first. The head of the tree says if it has them."""
    nodes, head, seen = iter(tree), list[Node](), list[Node]()
    while len(seen) < 2000 and (node := next(nodes, None)):
        head.append(node)
        seen += islice(leaves([node]), 2000)
    # They have no rows of signs beside them.
    rows = any(x.whole or (is_marked(x) and "+" in x.word and x.word[2:]) for x in seen)
    chosen = context.format or ("rows" if rows else None)
    nodes = chain(head, nodes)
    if chosen in ("index-sets", "orbits") or (not chosen and index_sets.has_sets(head, context)):
        context.hold_in_memory("a list of index sets")
        nodes = iter(index_sets.with_sets_as_runs(list(nodes), context))
    elif chosen in ("masks", "hex") or (not chosen and masks.has_masks(head, context)):
        nodes = masks.with_masks_as_runs(head, nodes, context)
    return records_in(nodes, context)


def _accounted(items: Iterator[Arranged], head: list[Line], context: Context) -> Iterator[Item]:
    try:
        yield from settle_orders(items, context, partial(_as_convert_writes, head, context))
    except MiscountError:
        # A member that was taken for text is the cause of the wrong count that follows.
        context.account.close(complete=False)
        raise
    if line := context.account.close():
        context.comment = f"the comment on line {line} holds a record, which was not checked"


def _as_convert_writes(head: list[Line], context: Context, records: list[Record]) -> bool:
    """Are the lines that gave these records, to the letter, those of one of our writers?"""
    unread = {*context.account.passed_over}
    given = {text for number, text in head if text and number not in unread}
    for name, kind in product(("native", "sage", "magma", "latex", "latex-table"), KINDS.values()):
        written = [
            *map(str.strip, "\n".join(writers.write_records(records, name, kind)).split("\n"))
        ]
        # The first line tells our lists from others.
        if given <= {*written} and any(text == written[0] for _, text in head):
            return True
    return False


def _strictly_native(lines: Iterable[Line], context: Context) -> Iterator[Draft]:
    context.found(model.NATIVE_LAYOUT)
    for number, text in uncommented(lines, context):
        words = text.split()
        # A pair, or an entry 0, is let through where the kind has it.
        checked = " ".join(words * (2 if len(words) == 2 == context.members else 1))
        if words:
            try:
                from_line(checked.replace("0", "+") if context.zeros else checked)
            except InputError as error:
                raise context.error(number, str(error)) from None
            context.account.claim(number)
            yield Draft(words, number)
