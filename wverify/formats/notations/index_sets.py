"""Members as the positions of -1: listed one by one, or as orbits of a multiplier group H.

This is how supplementary difference sets are published. With H, a member is -1 on the cosets jH
for each j in its set.
"""

import re
from bisect import bisect_right
from collections.abc import Iterator
from math import gcd
from typing import Literal, NamedTuple

from wverify.formats.grouping.rows import is_prose
from wverify.formats.model import Context
from wverify.formats.runs import fields_of
from wverify.formats.tree import Node, Stated, content, quoted, statements, text_of

_ITEM = re.compile(r"[-\u00b1]?\d{1,9}")
_LABEL = re.compile(r"[A-Ha-hW-Z]|[^\W\d]+_?\d")
_ORDER_NAME = re.compile(r"(?i)[nv]|order|length|mod(ulo|ulus)?")
_GROUP_NAME = re.compile(r"H\d?|[hM]|(?i:(sub_?)?group\w*|(multiplier|generator)s?(_?g\w*)?)")


class _Numbers(NamedTuple):
    """A `named` list is one whose name is no member's. A `number` stands in front of a set."""

    role: Literal["set", "named", "group", "order", "number"]
    name: str
    items: list[str]
    nodes: list[Node]


def _found(nodes: list[Node]) -> Iterator[_Numbers]:
    for items in map(content, statements(nodes)):
        label = items[0].text if items and _LABEL.fullmatch(items[0].text) else ""
        bare = [] if any(item.is_group for item in items) else _items(items[bool(label) :])
        if len(bare) > (not label) and all(map(str.isdecimal, bare)):
            yield _Numbers("set", label, bare, items[bool(label) :])
            continue
        edge = Node("end", "", 0)
        for before, item, after in zip([edge, *items], items, [*items[1:], edge], strict=False):
            name = before.text if before.kind == "name" or _LABEL.fullmatch(before.text) else ""
            if any(x.is_group or x.enclosed or x.kind == "name" for x in content(item.children)):
                yield from _found(item.children)
            elif item.is_group or item.text in ("\\emptyset", "\\varnothing", "\u2205", "\u00d8"):
                yield from _list(item, name, in_sentence=is_prose(before) and before.text != "and")
            elif number := re.fullmatch(r"((?:\\mathbb)?Z_?)?(\d{1,99})\W?", item.text):
                if number[1] or _ORDER_NAME.fullmatch(before.text):
                    yield _Numbers("order", before.text, [number[2]], [item])
                elif _GROUP_NAME.fullmatch(name) and len(name) > 2:
                    yield _Numbers("group", name, [number[2]], [item])
                elif (
                    after.is_group
                    and item.text.isdecimal()
                    and (before is edge or ":" in after.gap)
                ):
                    yield _Numbers("number", "", [number[2]], [item])


def _list(group: Node, name: str, *, in_sentence: bool) -> Iterator[_Numbers]:
    inside = content(group.children)
    items = _items(inside)
    numbers = sum(bool(re.match(r"[-\u00b1]?\d", item)) for item in items)
    foreign = group.kind == "call" and not re.fullmatch(r"(c|\w*[sS]et)\(", group.text)
    # Citations and the numbers of equations stand in sentences too.
    cited = (group.text == "(" and not items[1:]) or (
        in_sentence and not (group.text == "{" and items)
    )
    if group.kind == "string" or foreign or 2 * numbers < len(items) or (cited and not name):
        return
    if re.match(r"\(\d{1,9} ?;[\d,; ]*$", text_of(inside).lstrip(",. ")):
        yield _Numbers("order", "", items[:1], [group])  # As in (13; 4, 8, 8, 8; 15).
    elif _GROUP_NAME.fullmatch(name):
        yield _Numbers("group", name, items, [group])
    else:
        yield _Numbers(
            "named" if name and not _LABEL.fullmatch(name) else "set", name, items, [group]
        )


def _items(nodes: list[Node]) -> list[str]:
    return fields_of(re.sub(r"(?:\\pm|\+/?-|\u00b1) ?", "\u00b1", text_of(nodes)).removesuffix("."))


def _places_of_sets(found: list[_Numbers]) -> list[int]:
    """Lists under other names are sizes and parameters, unless there are no others."""
    names = ["", *(each.name.upper() for each in found)]
    sets = [k for k, x in enumerate(found) if x.role == "set" or names[k : k + 2] == ["G", "H"]]
    return sets or [k for k, each in enumerate(found) if each.role == "named" and each.items]


def has_sets(head: list[Node], context: Context) -> bool:
    """Lists of different numbers, unlike signs, and of any length, unlike the masks of a record."""
    found = list(_found(head))
    lists = [found[place] for place in _places_of_sets(found)]
    ordered = any(each.role == "order" for each in found)
    sets = [x for x in lists if len({*filter(_ITEM.fullmatch, x.items)}) == len(x.items)]
    values = [[int(item.lstrip("\u00b1")) for item in each.items] for each in sets]
    unlike_signs = {item for each in sets for item in each.items} - {"0", "1", "-1"}
    if len(sets) < min(3, context.members) or 2 * len(sets) < len(lists) or not unlike_signs:
        return False
    marked = any(x.nodes[0].text == "{" or (_LABEL.fullmatch(x.name) and x.items[1:]) for x in sets)
    # One damaged line does not turn masks into sets, whose indices come in rising order.
    sizes = [len(each.items) for each in lists]
    like_masks = any(sizes.count(size) >= len(lists) - 1 for size in (1, 4, 5, 8, 9))
    rising = all(each == sorted(each) for each in values) and not like_masks
    bracketed = ordered and all(each.nodes[0].is_group for each in sets)
    return bracketed or ((marked or rising) and (context.genre != "program" or bool(context.order)))


def with_sets_as_runs(nodes: list[Node], context: Context) -> list[Node]:
    found = list(_found(nodes))
    sets = _places_of_sets(found)
    # Beside v, n is the size of the matrix or another parameter of the design.
    other = "n" if any(each.role == "order" and each.name == "v" for each in found) else None
    orders = [k for k, each in enumerate(found) if each.role == "order" and each.name != other]
    orders = orders or [k for k, x in enumerate(found) if x.role == "number" and not context.order]
    groups = sorted({k for k, each in enumerate(found) if each.role == "group"} - {*sets})
    groups = [] if context.format == "index-sets" else groups
    if context.format == "orbits" and sets and not groups:
        raise context.error(found[sets[0]].nodes[0].line, "orbits need their group: H = {1, ...}")
    context.found("orbits of a multiplier group" if groups else "index sets")
    context.remark("the sets give the positions of -1, counted from 0")

    def governing(stated: list[int], place: int) -> _Numbers | None:
        """The last statement before a set; or the next, in a file whose keys follow their sets."""
        before = bisect_right(stated, place) - (stated[:1] < sets[:1])
        return found[stated[min(before, len(stated) - 1)]] if stated else None

    for place in sets:
        _make_run(found[place], governing(orders, place), governing(groups, place), context)
    for node in (node for k in orders + groups for node in found[k].nodes):
        node.kind, node.word, node.spaced = "mark", "", False
        context.account.claim(node.line)
    return nodes


def _make_run(
    each: _Numbers, stated: _Numbers | None, group: _Numbers | None, context: Context
) -> None:
    node = each.nodes[0]
    if not (order := int(stated.items[0]) if stated else context.order):
        raise context.error(node.line, "index sets need the order: give --order N")
    if node.kind == "unclosed":
        raise context.error(node.line, "this set is never closed")
    context.check_order(node.line, order)
    units, word = _units(group, order, context) if group else {1}, bytearray(b"+" * order)
    for index in _residues(each, order, context):
        if word[index] != ord("+"):
            what = f"the orbit of {index}" if len(units) > 1 else index
            raise context.error(node.line, f"{what} is given twice")
        for unit in units:
            word[index * unit % order] = ord("-")
    for other in each.nodes[1:]:
        other.erase()
    context.account.enter(x for x in node.children if x.kind in ("comment", "margin"))
    node.gap, node.children = node.gap + node.text * node.is_group, content(node.children)
    node.kind, node.spelling, node.spaced, node.enclosed = "run", "index sets", False, True
    node.text = node.word = word.decode()
    node.stated = Stated(order)


def _residues(each: _Numbers, order: int, context: Context) -> Iterator[int]:
    for item in each.items:
        if not _ITEM.fullmatch(item) or abs(index := int(item.lstrip("\u00b1"))) >= order:
            cause = f"{quoted(item)} is not an index from 0 to {order - 1}"
            raise context.error(each.nodes[0].line, cause)
        yield from {index % order, -index % order} if item[0] == "\u00b1" else [index % order]


def _units(each: _Numbers, order: int, context: Context) -> set[int]:
    """A list with 1 in it has to be a group already. Any other gives generators."""
    listed = set(_residues(each, order, context))
    group, new = set[int](), {1 % order}
    while new:
        group |= new
        new = {x * generator % order for x in new for generator in listed} - group
    if any(gcd(x, order) > 1 for x in listed) or (1 in listed and group != listed):
        raise context.error(
            each.nodes[0].line, f"{each.name} is not a group of units modulo {order}"
        )
    return group
