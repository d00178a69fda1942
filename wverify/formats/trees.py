"""JSON, notebooks, YAML and Python values as trees. Every key is kept, even a repeated one."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from itertools import count, repeat
from numbers import Number
from typing import Any

import numpy as np

from wverify.core.sequences import SET_SIZES, Record
from wverify.formats.arrays import array_tree
from wverify.formats.code import listed, object_of, python_tree
from wverify.formats.decoding import cleaned
from wverify.formats.dialects import text_tree
from wverify.formats.model import Context
from wverify.formats.text import flat, native_words, string, uncommented
from wverify.formats.tree import Node, whole_of

# What starts a value or a key, in the order in which they are met. A list of numbers is one.
_PLACES = re.compile(r'"(?:[^"\\]++|\\.)*+"|\[[^\[\]{}"]*+\]|[\[{]|[^\s,:\]}]++')
_IN_A_DIALECT = re.compile(r"(?i)^[-+ijkqxyz]*[ijkqxyz][-+ijkqxyz]*$|1-1|[^\0-\177]|\^2")
_CELL_TEXTS = ("source", "text", "text/plain")
_ENTRIES: dict[object, str] = {1: "1", -1: "-1", 0: "0"}
_MOST_YAML_NODES = 1 << 20


class _Pairs(list[tuple[str, Any]]):
    """A JSON object."""


class _Figures(str):
    """A JSON number as it was written, so that none is rounded to 1."""


def json_tree(text: str, context: Context) -> list[Node] | None:
    """None if the text is neither JSON nor JSON Lines."""
    decoder = json.JSONDecoder(object_pairs_hook=_Pairs, parse_int=_Figures, parse_float=_Figures)
    values, position = [], 0
    try:
        while found := re.compile(r"\S").search(text, position):
            value, position = decoder.raw_decode(text, found.start())
            values.append(value)
    except (ValueError, RecursionError):
        return None
    if not all(isinstance(value, list) or value is None for value in values):
        return None
    if isinstance(values[0], _Pairs) and {"cells", "nbformat"} <= {key for key, _ in values[0]}:
        context.genre = "program"
    nodes = [*map(_Converter(_lines_of_places(text, context), context).node, values)]
    # The lines of JSON Lines are siblings, but rows of numbers are read as they would be bare.
    if nodes[1:] and any(child.is_group for node in nodes for child in node.children):
        return [listed(nodes, 1)]
    return [each for node in nodes for each in (node, Node("end", "", node.line))]


def _lines_of_places(text: str, context: Context) -> Iterator[int]:
    line, position = 1, 0
    for place in _PLACES.finditer(text):
        line, position = line + text.count("\n", position, place.start()), place.start()
        context.account.join(line, range(line + 1, line + 1 + place[0][:-1].rstrip().count("\n")))
        yield line


def value_tree(value: Any, context: Context) -> list[Node]:
    if not isinstance(value, Iterable | Record) and not hasattr(value, "members"):
        raise context.error(None, f"cannot read sequences from {type(value).__name__} values")
    return [_Converter(None, context).node(value)]


class _Converter:
    """Values have no `lines`, so their outermost items are numbered instead."""

    def __init__(self, lines: Iterator[int] | None, context: Context) -> None:
        self._lines, self._context, self._typed = lines or repeat(1), context, lines is None

    def node(self, value: Any, depth: int = 0, key: object = "") -> Node:
        context, line = self._context, next(self._lines)
        context.check_depth(line, depth)
        if isinstance(value, Record):
            return Node("whole", "", line, whole=value)
        value = value.decode("latin-1") if isinstance(value, bytes) else value
        if isinstance(value, str) and not isinstance(value, _Figures):
            return _string(value, line, context)
        if isinstance(value, Mapping | _Pairs):
            pairs = value.items() if isinstance(value, Mapping) else value
            found = [(str(k), next(self._lines), self.node(x, depth + 1, k)) for k, x in pairs]
            return object_of(found, line, context)
        if hasattr(value, "__array__") and np.ndim(value):
            array = np.asarray(value)
            return array_tree(array, line, context) or self.node(array.tolist(), depth + 1)
        if hasattr(value, "members"):
            return self.node(value.members, depth + 1)
        if not isinstance(value, Iterable) or isinstance(value, _Figures | np.ndarray):
            return self._numbers([value], line).children[0]
        items = list(value)
        if all(item is None or isinstance(item, _Figures | Number | np.bool_) for item in items):
            return self._numbers(items, line)
        if context.genre == "program" and {*map(type, items)} == {str}:
            return self._cell(items, line, shown=key in _CELL_TEXTS)
        children = []
        for number, item in enumerate(items, 1):
            self._lines = repeat(number) if self._typed and not depth else self._lines
            children.append(self.node(item, depth + 1))
        # The caller's own list says where each member ends, even in order 1.
        group = listed(children, line, join=not (self._typed and len(items) in SET_SIZES))
        group.kind = "section" if context.genre == "program" else group.kind
        return group

    def _numbers(self, items: list[Any], line: int) -> Node:
        """Among a program's own values, 11 is a number and no word of signs."""
        texts = map(_spelled, items)
        group = flat(f"[{', '.join(texts)}]", line, self._context, "list")
        for leaf in group.children:
            if self._typed and leaf.word and not leaf.spaced:
                leaf.kind, leaf.word = "number", ""
        return group

    def _cell(self, texts: list[str], line: int, *, shown: bool) -> Node:
        """A notebook's cell or output is a text of its own. An output's other forms repeat it."""
        context, numbered = self._context, zip(texts, self._lines, strict=False)
        lines = [(number, part) for text, number in numbered for part in text.splitlines()]
        if not shown:
            return Node("margin", "", line, " ", [flat(x, number, context) for number, x in lines])
        plain = ((number, cleaned(text.strip(), number, context)) for number, text in lines)
        nodes = python_tree(lines, context) or [*text_tree(plain, context)]
        return Node("section", "", line, " ", nodes)


def _spelled(value: object) -> str:
    """Compared before any cast, which would turn 1.5 or 257 into 1."""
    is_entry = isinstance(value, Number | np.bool_) and value in _ENTRIES
    return _ENTRIES[value] if is_entry else "null" if value is None else str(value)


def _string(text: str, line: int, context: Context) -> Node:
    if words := native_words(text):
        return whole_of(words, line, certain=True)
    lines = [(line, each.strip()) for each in text.splitlines()]
    # Only several lines, or letters for entries, can need a dialect.
    if not text.replace("\n", "").isprintable() or not (lines[1:] or _IN_A_DIALECT.search(text)):
        return string(lines, line, context)
    plain = ((line, cleaned(each, line, context)) for _, each in lines)
    return Node("string", '"', line, " ", [*text_tree(plain, context, quoted=True)])


def yaml_tree(text: str, context: Context) -> list[Node] | None:
    """None if the text is not YAML. The safe loader only composes it, and constructs nothing."""
    import yaml

    def node(item: Any, depth: int) -> Node:
        context.check_depth(line := item.start_mark.line + 1, depth)
        if next(counter) > _MOST_YAML_NODES:  # Aliases can multiply a small file.
            raise context.past_limit(line, f"past the limit of {_MOST_YAML_NODES:,} values")
        if item.id == "mapping":
            keys = [(str(key.value), key.start_mark.line + 1, x) for key, x in item.value]
            pairs = [(key, key_line, node(x, depth + 1)) for key, key_line, x in keys]
            return object_of(pairs, line, context)
        if item.id == "sequence":
            return listed([node(each, depth + 1) for each in item.value], line)
        if item.tag.endswith((":int", ":float", ":null")):
            return flat(item.value.strip("~") or "null", line, context).children[0]
        return _string(item.value, line, context)

    counter = count()
    try:
        documents = [node(each, 0) for each in yaml.compose_all(text, yaml.SafeLoader)]
    except (yaml.YAMLError, RecursionError):
        return None
    context.found("YAML")
    list(uncommented(enumerate(text.split("\n"), 1), context, "#"))
    return [listed(documents, 1)] if documents[1:] else documents
