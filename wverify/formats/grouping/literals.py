"""A literal counts only bare, or inside a constructor whose meaning we know. Nothing is run."""

import re
from dataclasses import replace

from wverify.formats.model import Context
from wverify.formats.runs import fields_of, is_marked
from wverify.formats.tree import Node, content, leaves, made_of, quoted, runs_in, text_of

# A quadruple of order 3. Programs have smaller lists of 1 and -1 of their own.
SMALLEST_TABLE = 12

# The arguments of the first sort are the items of a list. The second leaves its one literal as it
# is, unless it is told a shape.
_CONSTRUCTOR = re.compile(
    r"""(?ix)(?:[a-z]\w*\.)*(?:(?P<list>c|list|tuple|dict|rbind|cbind|vcat|frame|return|(frozen)?set)
    |(as)?(array|matrix|mat|vector|dataframe)|\w*tensor|v?stack|column_stack|(u?int|float)\d*|double
    |astype|tolist|circulant|split|splitlines|strip|reshape|structure|(?P<turn>t|transpose))[(\[]"""
)
_OUTPUT = re.compile(r"(?:p?print(?:f|ln)?|disp|puts|cat|show|docstring)\(")
_OPERATOR_BEFORE = re.compile(r"[-+~!]|\S*[*/@^%]")
_OPERATOR_AFTER = re.compile(
    r"[\])}\"' ]*?(?:[\])]\[[-\d:]*[:\]]|\.?[*/^@%]|\.[^\W\d]|[-+] ?[\d\[(\"'])"
)
_WORD = re.compile(r"[^\W\d]{2}")
_RULER = re.compile(r"(?:\+?-{3,})++\+?")
# Division by a square root scales a matrix, and times 2 less 1 turns bits into signs.
_HARMLESS_AFTER = re.compile(r"[\])} ]*(?:/ ?(\w+\.)?sqrt\(|\* ?2 ?- ?1\b|\.astype\(|\.tolist\()")


def resolved(node: Node) -> Node:
    """A row if the node holds just one, and a list if it is a known constructor."""
    if node.kind == "call" and _OUTPUT.fullmatch(node.text) and _shows_rows(node):
        node = replace(node, kind="section")
    if node.kind == "call" and (known := _CONSTRUCTOR.fullmatch(node.text)):
        arguments = [each for each in content(node.children) if each.is_group or each.enclosed]
        if arguments and not known["list"]:
            data = max(arguments, key=lambda x: sum(len(run.word) for run in runs_in([x])))
            return _shaped(node, data, bool(known["turn"]))
        node = replace(node, kind="list", text="[")
    if node.kind in ("list", "string") and len(items := content(node.children)) == 1:
        only = items[0] if node.text in "[{" else resolved(items[0])
        if only.kind == "run":
            only.enclosed = True
            return only
    return node


def _shows_rows(call: Node) -> bool:
    """What a program prints is data if it has rows, and not just rulers or a legend."""
    inside = [*leaves([call])][1:]
    rows = (
        x.whole or (x.word[2:] and is_marked(x) and not _RULER.fullmatch(x.text)) for x in inside
    )
    calls = (x.text for x in inside if x.kind == "mark" and x.text.endswith("("))
    return any(rows) and all(map(_CONSTRUCTOR.fullmatch, calls))


def _shaped(call: Node, data: Node, turned: bool) -> Node:
    value, options = resolved(data), text_of(x for x in call.children if x is not data)
    rows = [resolved(each) for each in content(value.children)] if turned and value.is_group else []
    sizes = [int(size) for size in re.findall(r"(?<![\w.])\d{1,9}(?=L?\b)", options)]
    # Of a table that is not square, `shapes` finds out which way the members run.
    if rows and all(len(row.word) == len(rows) for row in rows):
        value, sizes = made_of(rows), [len(rows)]
    if len(value.word) <= 4 or not sizes:
        return value
    # R and MATLAB fill a matrix by columns; Sage, Magma, Maple and NumPy by rows.
    by_columns = turned or data.text == "c(" or call.text == "reshape(" or "F" in fields_of(options)
    by_columns &= not re.search(r"byrow\W*T|\d, *T(RUE)?\b", options)
    word, height = value.word, sizes[0]
    if width := re.search(r"(?:nc\w*\W+|-1, *|\[ *\] *, *)([1-9]\d{0,8})", options):
        height = len(word) // int(width[1])
    if not height or len(word) % height or len(sizes) > 2:
        return call
    step = len(word) // height
    words = [word[k::height] if by_columns else word[k * step :][:step] for k in range(height)]
    table = [replace(value, word=each, enclosed=True, children=[]) for each in words]
    table[0].children = [value]
    return value if 1 in (height, step) else Node("list", "[", call.line, call.gap, table)


def is_computed(items: list[Node], place: int, context: Context) -> bool:
    """Is this item a call, or is something done to it, as in `- [...]` or `[...] * 2`?"""
    item, before, after = items[place], items[place - 1], items[place + 1 : place + 3]
    if item.kind == "call" or len(items) == 1 or not (item.is_group or item.enclosed):
        return item.kind == "call"
    if place and not before.enclosed and _OPERATOR_BEFORE.fullmatch(before.text):
        doubled = text_of(items[max(0, place - 2) : place]).endswith(("2*", "2 *"))
        operand = "," not in item.gap and not doubled
    else:
        following = after[0].gap if after and after[0].enclosed else text_of(after)
        operand = bool(_OPERATOR_AFTER.match(following)) and not _HARMLESS_AFTER.match(following)
    # In a sentence, a dash or a slash beside a row is punctuation.
    words = (each.text for each in items[max(0, place - 8) : place + 8] if each.kind == "word")
    return operand and (context.genre == "program" or not any(map(_WORD.match, words)))


def refuse_computed(node: Node, label: str, context: Context) -> None:
    """Signs that would count as data are an error here. Fewer are left to the account."""
    runs = [run for run in runs_in([node]) if len(run.word) > 2 and not _RULER.fullmatch(run.text)]
    count = sum(len(run.word) for run in runs)
    # Tables of size 4 and 8 in a program are the signs of quaternions and octonions.
    own = context.genre == "program" and count in (16, 64) and len(runs) ** 2 == count
    data = (count >= SMALLEST_TABLE and not own) or label.upper() in ("A", "B", "C", "D")
    if data and any("-" in run.text for run in runs):
        name = next(leaves([node])).text.rstrip("([") if node.kind == "call" else ""
        place = f"inside {quoted(name)}" if name else "part of an expression"
        raise context.error(runs[0].line, f"these signs are {place}, and nothing is evaluated")
