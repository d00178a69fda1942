"""Members as the positions of -1: listed one by one, or as orbits of a multiplier group H.

This is how supplementary difference sets are published. With H, a member is -1 on the cosets jH
for each j in its set.
"""

import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import accumulate, groupby
from math import gcd
from typing import TypeVar

from wverify.formats.decoding import Line
from wverify.formats.frames import Sample
from wverify.formats.lines import METADATA_NAME
from wverify.formats.model import Context, Group, Row, Stated, is_member_name
from wverify.formats.tokens import quoted

_Value = TypeVar("_Value")

_NOTATION = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\\(?:emptyset|varnothing)\b|[\u2205\u00d8]|\bset\(\)", "{}"),
        (r"\\pm ?|\+/?- ?", "\u00b1"),
        (r"\\langle|[\u27e8\u3008]", "<"),
        (r"\\rangle|[\u27e9\u3009]", ">"),
        (r"_\{(\w+)\}", r"_\1"),
        (r"\bf(\d+(?:; ?\d+)+)g\b", r"{\1}"),  # As TeX's braces and commas paste from a PDF.
        (r"\b(?:frozenset|[sS]et|c)(?=\()", ""),
    )
]
_NAME = r"""(?:(?<!\w)["']?(?P<name>[^\W\d]\w*+)'?["']?\ *+(?::=|=|:|<-)\s*+)"""
_LIST = re.compile(
    rf"""{_NAME}?(?P<open>[\[{{(<])(?P<items>[^\[\]{{}}()<>"':=]*+)(?P<close>[\]}})>])?
    |^(?:(?P<label>[A-H]|[^\W\d]_?\d)\ *[:=]?[ \t]+)?(?P<bare>\d++(?:[ ,\t]++\d++)*+)[,.;]?$""",
    re.VERBOSE | re.MULTILINE,
)
_ORDER = re.compile(
    r"""(?im)(?<!\w)(?:["']?(?:[nv]|order|length|modulus)["']?\ *(?::=|=|:|<-)\ *
    |(?:order|mod|modulo)\ |(?:\\mathbb\ ?\{?)?Z\}?_?)(\d{1,9})\b|\((\d{1,9})\ ?;[\d,;\ ]*\)
    |^\W*?(?P<leading>\d{1,9})["']?[\s&|:,;]+(?=[\[{(])""",
    re.VERBOSE,
)
_ITEM = re.compile(r"[-\u00b1]?\d{1,9}")
_GROUP_NAME = re.compile(r"(?i)H\d?|M|(sub_?)?group|multipliers?(_?group)?")
_OTHER_NAME = re.compile(r"(?i)k|ks|sizes?|param.*|lambda|ids?|orders")
_ROW_OF_SIGNS = re.compile(r"\+[-+]-|-\+[-+]|--\+|\+-\+|(?:(?<![\d.])-?1[ ,;\t]+){3}")
_START_OF_A_SET = re.compile(r"(?:\d+[.):]? *|[A-H]\w?\d? *= *)?([{(\[])\d+[^\w\])}]\W?\d")
_IN_A_LIST = re.compile(r"(?:\[|\],)\s*$")
_BEFORE_A_SET = re.compile(r"(?:^|[\[{(,;&|\]})=:]|\band|\d[.)]?|\b[A-H]|\b\w_?\d)\s*$")


@dataclass
class _List:
    start: int
    end: int
    name: str
    opener: str
    items: list[str]
    closed: bool

    @property
    def numbers(self) -> list[int]:
        return [int(item.lstrip("\u00b1")) for item in self.items if _ITEM.fullmatch(item)]


def with_plain_notation(lines: Iterable[Line]) -> Iterator[Line]:
    for number, text in lines:
        for pattern, replacement in _NOTATION:
            text = pattern.sub(replacement, text)
        yield number, text


def _lists(text: str) -> Iterator[_List]:
    """The innermost lists, but for citations, parameters and the brackets of prose."""
    other_until = 0
    for found in _LIST.finditer(text):
        name, items = found["name"] or found["label"] or "", found["items"] or found["bare"] or ""
        opener, closed = found["open"] or "", bool(found["close"] or found["bare"])
        other = METADATA_NAME.fullmatch(name) or _OTHER_NAME.fullmatch(name)
        if other and not (_GROUP_NAME.fullmatch(name) or "indices" in name.lower()):
            other_until = text.find("]]", found.end()) if not (closed or items.strip()) else 0
            continue
        items = items.replace(";", ",") if opener == "{" else items
        each = _List(*found.span(), name, opener, items.replace(",", " ").split(), closed)
        before = text[max(0, found.start() - 12) : found.start()].rpartition("\n")[2]
        placed = name or (opener == "{" and each.numbers) or _BEFORE_A_SET.search(before)
        numeric = 2 * len(each.numbers) >= len(each.items) and (closed or each.numbers)
        # In a list of lists, short items are indices whatever their symbols.
        nested = opener == "[" and _IN_A_LIST.search(text[max(0, each.start - 40) : each.start])
        short = closed and all(len(item) <= 2 for item in each.items)
        # An unclosed list that goes on with another bracket or a key is an outer one.
        outer = not closed and text[found.end() : found.end() + 1] in (*"[{(\"':=",)
        aside = opener in ("(", "<", "") and not name and (";" in items or len(each.items) == 1)
        indices = numeric or (nested and short)
        if placed and indices and not (outer or aside) and found.start() >= other_until:
            yield each


def has_index_sets(head: list[Line], plain: Callable[[list[Line]], Iterable[Line]]) -> bool:
    """Lists of different numbers, unlike signs, and of any length, unlike the masks of a record."""
    if any(_ROW_OF_SIGNS.search(text) for _, text in head):
        return False
    text = "\n".join(text for _, text in plain(head))
    lists = list(_lists(text))
    sets = [each for each in lists if len(set(each.items)) == len(each.numbers) == len(each.items)]
    marked = [each for each in sets if each.opener == "{" or (each.name and len(each.items) > 1)]
    if (
        len(sets) < 2
        or 2 * len(sets) <= len(lists)
        or not any(_is_beyond_signs(each) for each in sets)
    ):
        return False
    sizes = Counter(len(each.items) for each in lists)
    if all(each.opener != "{" and not _is_label(each.name) for each in sets):
        # One damaged line does not turn masks into sets, whose indices come in rising order.
        like_masks = sum(sizes[size] for size in (1, 4, 5, 8, 9)) >= len(lists) - 1
        rising = all(each.numbers == sorted(each.numbers) for each in sets)
        uniform = max(sizes.values()) >= len(lists) - 1 and like_masks
        return rising and len(sets) > 3 and not (uniform and not _ORDER.search(text))
    return len(marked) > 1 or any(each.opener for each in sets)


def _is_beyond_signs(each: _List) -> bool:
    return max(each.numbers, default=0) > 1 or (bool(each.name) and "\u00b1" in "".join(each.items))


def _is_label(name: str) -> bool:
    return re.fullmatch(r"[A-Ha-h]|[^\W\d]_?\d", name) is not None


class IndexSets:
    """All the sets of one text, which is held in memory."""

    def __init__(self, lines: Iterable[Line], context: Context) -> None:
        context.hold_in_memory("a list of index sets")
        self._lines, self._context = list(lines), context
        self._text = "\n".join(text for _, text in self._lines)
        self._starts = [0, *accumulate(len(text) + 1 for _, text in self._lines)]

    def groups(self) -> Iterator[Group]:
        context = self._context
        sets, multipliers = self._sets_and_multipliers()
        if context.format == "orbits" and sets and not multipliers:
            raise context.error(self._line(sets[0].start), "orbits need their group: H = {1, ...}")
        context.found("orbits of a multiplier group" if multipliers else "index sets")
        context.remark("the sets give the positions of -1, counted from 0")
        orders = self._orders(sets)
        rows = []
        for each in sets:
            order = self._order(each, orders, sets)
            group = _governing(multipliers, each.start, sets[0].start)
            word = self._word(each, order, self._group(group, order) if group else {1})
            label = each.name if is_member_name(each.name) else ""
            rows.append(
                Row(word, self._line(each.start), "index sets", False, label, Stated(order))
            )
            self._claim(each)
        openers = {each.opener for each in sets}
        for number, text in self._lines:
            unread = "" if context.ledger.gave_data(number) else text
            context.garbled.refuse_any(number, unread)
            start = _START_OF_A_SET.match(unread)
            if start and start[1] in openers and not _ORDER.match(unread, start.start(1)):
                raise context.error(
                    number, "this stands in a set's place, but is no list of indices"
                )
            context.frames.suspect(number, text)
        for _, record in groupby(
            zip(self._record_numbers(sets), rows, strict=True), lambda p: p[0]
        ):
            members = [row for _, row in record]
            numbered = _is_label(sets[0].name) and len(members) in context.shape.sizes
            yield Group(members, delimited=numbered)

    def _sets_and_multipliers(self) -> tuple[list[_List], list[tuple[int, _List]]]:
        sets: list[_List] = []
        multipliers = []
        for each in _lists(self._text):
            if not each.closed:
                raise self._context.error(self._line(each.start), "this set is never closed")
            eighth = each.name.upper() == "H" and sets and sets[-1].name.upper() == "G"
            if not _GROUP_NAME.fullmatch(each.name) or eighth:
                sets.append(each)
            elif self._context.format != "index-sets":
                multipliers.append((each.start, each))
        return sets, multipliers

    def _record_numbers(self, sets: list[_List]) -> Iterator[int]:
        """A record ends with its bracket or its line of sets, or where a name comes again."""
        number, names = 0, set[str]()
        for before, each in zip([None, *sets], sets, strict=False):
            gap = self._text[before.end : each.start] if before else ""
            if each.name in names or re.search(r"[\]})].*[\[{(]", gap, re.DOTALL):
                number, names = number + 1, set()
            names |= {each.name} - {""}
            yield number

    def _line(self, offset: int) -> int:
        return self._lines[bisect_right(self._starts, offset) - 1][0]

    def _claim(self, each: _List) -> None:
        first, last = (bisect_right(self._starts, at) - 1 for at in (each.start, each.end - 1))
        for number, text in self._lines[first : last + 1]:
            if text.strip("[]{}(), "):
                self._context.ledger.claim(number)
        head = self._text[self._starts[first] : each.start] + f"{each.name} =" * bool(each.name)
        self._context.frames.add_sample(self._lines[first][0], Sample(head, (), 1, 1, True, ""))

    def _orders(self, sets: list[_List]) -> list[tuple[int, int]]:
        """A bare number in front is the order only where nothing else says what it is."""
        found = list(_ORDER.finditer(self._text))
        named = [each for each in found if not each["leading"]]
        chosen = named or ([] if self._context.order else found)
        return [
            (each.start(each.lastindex or 0), int(each[each.lastindex or 0])) for each in chosen
        ]

    def _order(self, each: _List, orders: list[tuple[int, int]], sets: list[_List]) -> int:
        context, line = self._context, self._line(each.start)
        places = [(start, (start, order)) for start, order in orders]
        stated = _governing(places, each.start, sets[0].start)
        order = context.order if stated is None else stated[1]
        if stated is not None:
            context.ledger.claim(self._line(stated[0]))
        if not order:
            raise context.error(
                line, "these look like index sets, which need the order: give --order N"
            )
        context.check_order(line, order)
        return order

    def _residues(self, each: _List, order: int) -> list[int]:
        residues: list[int] = []
        for item in each.items:
            if not _ITEM.fullmatch(item) or abs(index := int(item.lstrip("\u00b1"))) >= order:
                cause = f"{quoted(item)} is not an index from 0 to {order - 1}"
                raise self._context.error(self._line(each.start), cause)
            residues += {index % order, -index % order} if item[0] == "\u00b1" else [index % order]
        return residues

    def _group(self, each: _List, order: int) -> set[int]:
        """<g> is the group that g generates; a list has to be a group already."""
        listed = set(self._residues(each, order))
        group, new = set[int](), {1 % order}
        while new:
            group |= new
            new = {x * generator % order for x in new for generator in listed} - group
        if any(gcd(x, order) > 1 for x in listed) or (each.opener != "<" and group != listed):
            cause = f"{each.name} is not a group of units modulo {order}"
            raise self._context.error(self._line(each.start), cause)
        self._claim(each)
        return group

    def _word(self, each: _List, order: int, group: set[int]) -> str:
        word = bytearray(b"+" * order)
        for index in self._residues(each, order):
            if word[index] != ord("+"):
                what = "the orbit of " * (len(group) > 1)
                raise self._context.error(self._line(each.start), f"{what}{index} is given twice")
            for unit in group:
                word[index * unit % order] = ord("-")
        return word.decode()


def _governing(stated: list[tuple[int, _Value]], place: int, first_set: int) -> _Value | None:
    """The last statement before a set; or the next, in a file whose keys follow their sets."""
    if not stated:
        return None
    before = bisect_right(stated, place, key=lambda each: each[0])
    return stated[before - 1 if stated[0][0] < first_set else min(before, len(stated) - 1)][1]
