"""Gathers the rows of a text into groups, by its lines, labels, brackets and paragraphs.

Python, JSON, Maple, Mathematica, Magma and GAP lists differ only in what surrounds the rows,
so one scanner reads them all, as a stream, and evaluates nothing.
"""

import re
from collections.abc import Iterable, Iterator

from wverify.core.sequences import MEMBER_NAMES, SET_SIZES
from wverify.formats.decoding import Line
from wverify.formats.limits import MAX_LINE_LENGTH, MAX_MATRIX_SIZE, MAX_NESTING
from wverify.formats.lines import (
    MEMBER_LABEL,
    ORDER_NAME,
    DamagedLineError,
    data_tokens,
    unquote_entries,
)
from wverify.formats.model import Context, Draft, Group, Row, Stated
from wverify.formats.tokens import Kind, Token

NATIVE_LAYOUT = "native lines"
# Undelimited rows are passed on in pieces this long: a multiple of 8, and longer than a matrix.
ROWS_PER_GROUP = (MAX_MATRIX_SIZE // 8 + 1) * 8

_SIGNS_AND_SPACES = str.maketrans("", "", "+- ")
_TABLE_RULE = re.compile(r"[-:| ]*")
_OPEN_LIST = re.compile(r"[\[({]((?:[-+\d.,\s]|e[-+])*+)$")
_LIST_GOES_ON = re.compile(r"(?:[-+]?[\d.]+(?:e[-+]\d+)?|[-+]|null|NaN)\s*(?:,.*,|,|[\])}].*)?")
_BRACKET = re.compile(r"[\[\](){}]")
_MEMBERS_KEY = re.compile(r"(?i)members|sequences|quadruple")


def native_words(text: str) -> list[str] | None:
    """The words of a well-formed native line."""
    if text.translate(_SIGNS_AND_SPACES):
        return None
    words = text.split()
    return words if len(words) in SET_SIZES and len(set(map(len, words))) == 1 else None


def joined_lists(lines: Iterable[Line], context: Context) -> Iterator[Line]:
    """The lines, with each list of entries that wraps made into one."""
    parts: list[str] = []
    first = length = 0
    started = False
    for number, line in lines:
        text = unquote_entries(line.strip())
        if parts and not (started or _LIST_GOES_ON.fullmatch(text)):
            yield first, "\n".join(parts)
            parts = []
        if not parts:
            first, length = number, 0
        # Line ends inside the joined text keep the line numbers right.
        parts.append(text)
        length += len(text) + 1
        if length > MAX_LINE_LENGTH:
            raise context.past_limit(first, f"a list is longer than {MAX_LINE_LENGTH:,} characters")
        if not _BRACKET.search(text):
            started = len(parts) > 1
            if started:
                continue
        elif tail := _OPEN_LIST.match(text, max(*map(text.rfind, "[({"), 0)):
            started = bool(re.search(r"[-+\d]", tail[1])) and not re.search(r"[-+]{2}", tail[1])
            if started or len(parts) == 1:
                continue
        yield first, "\n".join(parts)
        parts = []
    if parts:
        yield first, "\n".join(parts)


class Scanner:
    """Feed it lines with `scan`; it keeps the rows whose group is not yet complete."""

    def __init__(self, context: Context, *, latex: bool, has_native_lines: bool) -> None:
        self._context, self._latex = context, latex
        # Then `+ + - +` is a record of order 1, and otherwise perhaps a member of order 4.
        self._shortest_native_word = 1 if has_native_lines else 2
        self._rows: list[Row] = []
        self._loose: list[Row] = []
        self._ready: list[Group | Draft] = []
        self._brackets: list[tuple[str, int]] = []
        self._after_opener = False
        self._orders: list[tuple[int, int]] = []
        self._title: int | None = None
        self._number: int | None = None
        self._awaited: int | None = None
        self._last_row_line = 0

    def scan(self, lines: Iterable[Line]) -> Iterator[Group | Draft]:
        for number, text in joined_lists(lines, self._context):
            words = native_words(text)
            if words and len(words[0]) >= self._shortest_native_word:
                self._end_groups()
                self._context.found(NATIVE_LAYOUT)
                self._ready.append(Draft(words, number, Stated(title=self._title)))
            elif not text.strip(",;\t\"' "):
                self._end_group(delimited=False)
            elif is_table_rule(text):
                self._context.skipped_lines += 1
            else:
                self._scan_line(number, text)
            yield from self._ready
            self._ready.clear()
        for bracket, line in self._brackets:
            if bracket != "(" and line <= self._last_row_line:
                raise self._context.error(line, f"this {bracket} is never closed; is the file cut?")
        self._end_groups()
        yield from self._ready

    def _scan_line(self, number: int, text: str) -> None:
        try:
            tokens = data_tokens(text, self._latex)
        except DamagedLineError as damage:
            cause, offset = damage.args
            raise self._context.error(number + text.count("\n", 0, offset), cause) from None
        count = sum(bool(token.signs) for token in tokens)
        continued = self._after_opener and bool(self._rows)
        if count > 2 and not continued:
            self._end_group(delimited=False)
        previous, position = None, 0
        for token in tokens:
            number += text.count("\n", position, token.start)
            position = max(position, token.start)
            self._take(token, previous, number, count)
            previous = token
        if count > 2 and not (self._after_opener and text.endswith((",", ";"))):
            self._end_group(delimited=True)
        if not count and any(token.kind is Kind.TEXT for token in tokens):
            self._context.skipped_lines += 1
            self._end_group(delimited=False)
        if not tokens or tokens[-1].kind is not Kind.OPEN:
            self._number = None

    def _take(self, token: Token, previous: Token | None, line: int, count: int) -> None:
        if token.signs:
            self._add_row(token, previous, line)
        elif token.kind is Kind.OPEN:
            self._open(token.text, line)
        elif token.kind is Kind.CLOSE:
            self._close(token.text)
        elif token.kind is Kind.NAME and self._brackets and _MEMBERS_KEY.fullmatch(token.text):
            self._awaited = line
        elif token.kind is Kind.NUMBER and (whole := re.fullmatch(r"(\d{1,9})\.?0*", token.text)):
            value = int(whole[1] if "." in token.text else token.text[:10])
            if previous is None or not ORDER_NAME.fullmatch(previous.text):
                self._number = value
            elif previous.kind is Kind.NAME and self._brackets and self._brackets[-1][0] == "{":
                self._orders.append((len(self._brackets), value))
            elif count and previous.kind is Kind.NAME:
                self._number = self._title = value
            else:
                self._title = value

    def _add_row(self, token: Token, previous: Token | None, line: int) -> None:
        named = previous is not None and previous.kind in (Kind.NAME, Kind.TEXT, Kind.STRING)
        label = previous.text if previous and named else ""
        label = label if MEMBER_LABEL.fullmatch(label) and not ORDER_NAME.fullmatch(label) else ""
        if is_member_name(label) and any(row.label == label for row in self._rows[-8:]):
            self._end_group(delimited=False)
        stated = Stated(self._orders[-1][1] if self._orders else None, self._title, self._number)
        spaced = token.kind is Kind.RUN
        row = Row(token.signs, line, token.spelling, spaced, label, stated, token.doubtful)
        self._rows.append(row)
        self._number = self._awaited = None
        self._last_row_line = line
        if len(self._rows) == ROWS_PER_GROUP:
            self._end_group(delimited=False)

    def _open(self, bracket: str, line: int) -> None:
        self._end_group(delimited=False)
        self._after_opener = not self._latex
        if not self._latex:
            self._brackets.append((bracket, line))
        if len(self._brackets) > MAX_NESTING:
            cause = f"brackets are nested deeper than the limit of {MAX_NESTING}"
            raise self._context.past_limit(line, cause)

    def _close(self, bracket: str) -> None:
        if self._awaited is not None:
            raise self._context.error(self._awaited, "the members are not sequences of signs")
        self._end_group(delimited=self._after_opener)
        self._after_opener = False
        # A sentence may hold a lone ")", which closes nothing.
        if self._brackets and (bracket != ")" or self._brackets[-1][0] == "("):
            self._brackets.pop()
        while self._orders and self._orders[-1][0] > len(self._brackets):
            self._orders.pop()

    def _end_group(self, *, delimited: bool) -> None:
        """Rows that stand alone, between blank lines or in brackets of their own, join up."""
        rows, self._rows = self._rows, []
        if len(rows) == 1:
            if len(self._loose) == ROWS_PER_GROUP:
                self._release_loose()
            self._loose.append(rows[0])
        elif rows:
            self._release_loose()
            self._ready.append(Group(rows, delimited))

    def _release_loose(self) -> None:
        if self._loose:
            self._ready.append(Group(self._loose, delimited=False))
            self._loose = []

    def _end_groups(self) -> None:
        if self._rows or self._loose:
            self._end_group(delimited=False)
            self._release_loose()


def is_member_name(label: str) -> bool:
    return len(label) == 1 and label.upper() in MEMBER_NAMES


def is_table_rule(text: str) -> bool:
    """Markdown's `|---|:--|`."""
    return "|" in text and "--" in text and _TABLE_RULE.fullmatch(text) is not None
