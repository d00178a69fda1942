"""Lists in brackets: those that wrap over lines, and those still open."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from wverify.formats.decoding import Line
from wverify.formats.limits import MAX_LINE_LENGTH, MAX_NESTING
from wverify.formats.lines import unquote_entries
from wverify.formats.model import Context, Row

_OPEN_LIST = re.compile(r"[\[({]((?:[-+\d.,\s]|e[-+])*+)$")
_LIST_GOES_ON = re.compile(r"(?:[-+]?[\d.]+(?:e[-+]\d+)?|[-+]|null|NaN)\s*(?:,.*,|,|[\])}].*)?")
_BRACKET = re.compile(r"[\[\](){}]")


def joined_lists(lines: Iterable[Line], context: Context) -> Iterator[Line]:
    """The lines, with each list of entries that wraps made into one."""
    parts: list[str] = []
    first = last = length = 0
    started = False
    for number, line in lines:
        text = unquote_entries(line.strip())
        if not (parts or "[" in text or "(" in text or "{" in text):
            yield number, text
            continue
        if parts and not (started or _LIST_GOES_ON.fullmatch(text)):
            yield first, "".join(parts)
            parts = []
        if not parts:
            first, last, length = number, number, 0
        # Line ends inside the joined text keep the line numbers right, across comments too.
        parts.append(("\n" * (number - last) or " " * bool(parts)) + text)
        last = number
        length += len(text) + 1
        if length > MAX_LINE_LENGTH:
            raise context.past_limit(first, f"a list is longer than {MAX_LINE_LENGTH:,} characters")
        if not _BRACKET.search(text):
            started = len(parts) > 1
            if started:
                continue
        elif tail := _open_list(text):
            started = bool(re.search(r"[-+\d]", tail[1])) and not re.search(r"[-+]{2}", tail[1])
            continue
        yield first, "".join(parts)
        parts = []
    if parts:
        yield first, "".join(parts)


def _open_list(text: str) -> re.Match[str] | None:
    """A bracket near the end of the line that is followed only by entries."""
    if text.endswith(("]", "],", "},")):
        return None
    return _OPEN_LIST.match(text, max(*map(text.rfind, "[({"), 0))


@dataclass(slots=True)
class _Bracket:
    symbol: str
    line: int
    named: bool
    rows: int = 0
    order: int | None = None
    first_rows: list[Row] = field(default_factory=list)
    empty_lists: int = 0
    empty_braces: int = 0
    barren_line: int | None = None
    """Where an item of this list has no rows, which is damage if other items have some."""


class OpenBrackets:
    """The brackets around the scanner's place. In a `document` they need not balance."""

    def __init__(self, context: Context, *, document: bool) -> None:
        self._context, self._document = context, document
        self._stack: list[_Bracket] = []
        self._has_rows = False

    def __bool__(self) -> bool:
        return bool(self._stack)

    @property
    def order(self) -> int | None:
        """The nearest `order` key."""
        for bracket in reversed(self._stack):
            if bracket.order is not None:
                return bracket.order
        return None

    @property
    def in_list_of_lists(self) -> bool:
        return len(self._stack) > 1 and self._stack[-2].symbol == "["

    @property
    def awaits_order(self) -> bool:
        """Could an `order` key still follow the rows of one record?"""
        holder = self._object()
        return holder is not None and holder.order is None and 0 < len(holder.first_rows) <= 8

    def _object(self) -> _Bracket | None:
        for bracket in reversed(self._stack):
            if bracket.symbol == "{":
                return bracket
        return None

    def set_order(self, order: int) -> bool:
        """Takes an `order` key, if the innermost bracket is an object's."""
        if not self._stack or self._stack[-1].symbol != "{":
            return False
        self._stack[-1].order = order
        if len(self._stack[-1].first_rows) <= 8:
            for row in self._stack[-1].first_rows:
                row.stated = row.stated._replace(order=order)
        return True

    def add_row(self, row: Row | None) -> None:
        self._has_rows = True
        if self._stack:
            self._stack[-1].rows += 1
            if row is not None and (holder := self._object()) and len(holder.first_rows) <= 8:
                holder.first_rows.append(row)

    def open(self, symbol: str, line: int, *, named: bool) -> None:
        if len(self._stack) == MAX_NESTING:
            if not self._document:
                cause = f"brackets are nested deeper than the limit of {MAX_NESTING}"
                raise self._context.past_limit(line, cause)
            del self._stack[0]
        self._stack.append(_Bracket(symbol, line, named))

    def close(self, symbol: str) -> None:
        # A title may hold a lone ")", which closes nothing.
        if not self._stack or (symbol == ")" and self._stack[-1].symbol != "("):
            return
        closed = self._stack.pop()
        if closed.rows and closed.barren_line and not self._document:
            raise self._context.error(closed.barren_line, "this list is empty, or holds no signs")
        # A record's object holds four lists, of which one with only 1s may have kept its spelling.
        unread = closed.empty_lists + sum(row.doubtful for row in closed.first_rows[:1])
        if closed.order and closed.rows < 2 and unread >= 4:
            raise self._context.error(closed.line, "the members are not sequences of signs")
        if self._stack:
            parent = self._stack[-1]
            parent.rows += closed.rows
            parent.empty_lists += not closed.rows and closed.symbol == "["
            # Braces are lists in Mathematica, where four of them in a row hold no rows either.
            parent.empty_braces += not (closed.rows or closed.named) and closed.symbol == "{"
            lists = {closed.symbol, parent.symbol} <= {"[", "("} or closed.empty_braces == 4
            if not (closed.rows or closed.named) and lists:
                parent.barren_line = parent.barren_line or closed.line

    def end_paragraph(self) -> None:
        if self._document:
            self._stack.clear()

    def end_file(self) -> None:
        for bracket in [] if self._document else reversed(self._stack):
            if self._has_rows and bracket.symbol != "(":
                cause = f"this {bracket.symbol} is never closed; is the file cut short?"
                raise self._context.error(bracket.line, cause)
