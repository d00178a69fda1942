"""Gathers the rows of a text into groups, by its lines, labels, brackets and paragraphs.

Python, JSON, Maple, Mathematica, Magma and GAP lists differ only in what surrounds the rows,
so one scanner reads them all, as a stream, and evaluates nothing.
"""

import re
from collections.abc import Iterable, Iterator, Sequence

from wverify.core.sequences import SET_SIZES
from wverify.formats.brackets import OpenBrackets, joined_lists
from wverify.formats.decoding import Line
from wverify.formats.frames import Sample
from wverify.formats.garbled import SHORTEST
from wverify.formats.limits import MAX_MATRIX_SIZE
from wverify.formats.lines import MEMBER_LABEL, ORDER_NAME, DamagedLineError, is_gloss, is_prose
from wverify.formats.model import NATIVE_LAYOUT, Context, Draft, Group, Row, Stated, joined_row
from wverify.formats.templates import quick_data_tokens
from wverify.formats.tokens import Kind, Token

# Undelimited rows are passed on in pieces this long: a multiple of 8, and longer than a matrix.
ROWS_PER_GROUP = (MAX_MATRIX_SIZE // 8 + 1) * 8

_TABLE_RULE = re.compile(r"[-:| ]*")
_WHOLE_NUMBER = re.compile(r"(\d{1,9})(?:\.0*)?")
_NAMING_KINDS = (Kind.NAME, Kind.TEXT, Kind.STRING)
_UNREAD_KINDS = (Kind.TEXT, Kind.STRING, Kind.NUMBER)
_OUR_JSON_RECORD = re.compile(r'\{"order": (\d{1,9}), "members": \["(.*)"\]\},?')
_MEMBERS_KEY = re.compile(r"(?i)members|sequences|quadruple")


def native_words(text: str, *, zeros: bool = False) -> list[str] | None:
    """The words of a well-formed native line."""
    if not text.isascii() or text.encode().translate(None, b"+- 0" if zeros else b"+- "):
        return None
    words = text.split()
    return words if len(words) in SET_SIZES and len(set(map(len, words))) == 1 else None


class Scanner:
    """Keeps the rows whose group is not yet complete. A `document` is mostly sentences."""

    def __init__(self, context: Context, *, document: bool, has_native_lines: bool) -> None:
        self._context, self._document = context, document
        # Then `+ + - +` is a record of order 1, and otherwise perhaps a member of order 4.
        self._shortest_native_word = 1 if has_native_lines else 2
        self._unit = context.shape.members
        self._brackets = OpenBrackets(context, document=document)
        self._rows: list[Row] = []
        self._loose: list[Row] = []
        self._ready: list[Group | Draft] = []
        self._after_opener = self._in_sentence = self._has_native_frame = False
        self._last_length = 0
        self._last_line = 0
        self._title: int | None = None
        self._number: int | None = None
        self._members_key_line: int | None = None

    def scan(self, lines: Iterable[Line]) -> Iterator[Group | Draft]:
        for number, text in joined_lists(lines, self._context):
            words = native_words(text, zeros=self._context.shape.zeros)
            self._last_line = number if text else self._last_line
            if words and len(words[0]) >= self._shortest_native_word:
                self._add_native_line(words, number)
            elif draft := self._repeated_json_record(text, number):
                self._context.ledger.claim(number)
                self._ready.append(draft)
            elif not text.strip(",;\t\"' "):
                self._brackets.end_paragraph()
                if not (self._after_opener and self._brackets and len(self._rows) % self._unit):
                    self._end_group(delimited=False)
            elif not is_table_rule(text):
                self._scan_line(number, text)
            if self._ready and not (self._brackets and self._brackets.awaits_order):
                yield from self._ready
                self._ready.clear()
        self._brackets.end_file()
        self._distrust_last_row()
        self._end_groups()
        yield from self._ready

    def _add_native_line(self, words: list[str], line: int) -> None:
        self._end_groups()
        self._context.found(NATIVE_LAYOUT)
        self._context.ledger.claim(line)
        if len(words[0]) != self._last_length or not self._has_native_frame:
            self._has_native_frame = True
            self._context.frames.add_sample(
                line, Sample("", (), len(words), len(words[0]), False, "")
            )
        self._brackets.add_row(None)
        self._last_length = len(words[0])
        self._ready.append(Draft(words, line, Stated(None, self._title)))

    def _repeated_json_record(self, text: str, line: int) -> Draft | None:
        """A line of our own JSON, like the one before it, needs no tokens: this is for speed."""
        found = _OUR_JSON_RECORD.fullmatch(text) if self._last_length > 4 else None
        if not found or self._rows or self._loose or self._context.format:
            return None
        words = native_words(found[2].replace('", "', " "))
        if not words or len(words[0]) != self._last_length or self._brackets.awaits_order:
            return None
        return Draft(words, line, Stated(int(found[1])))

    def _scan_line(self, number: int, text: str) -> None:
        try:
            tokens = quick_data_tokens(text, self._document, self._context.shape.zeros)
        except DamagedLineError as damage:
            cause, offset = damage.args
            raise self._context.error(number + text.count("\n", 0, offset), cause) from None
        rows = [token for token in tokens if token.signs]
        self._show_to_frames(number, text, tokens, rows)
        if len(tokens) == 1 and rows:
            self._add_row(tokens[0], None, number + text.count("\n", 0, tokens[0].start))
            self._in_sentence = False
            return
        count = len(rows)
        prose = count < len(tokens) and any(map(is_prose, tokens))
        if count < len(tokens) and _has_unread_text(tokens):
            self._context.garbled.note(number, text, document=self._document)
        # Most of a set on one line is a record, unless a list or a sentence runs on.
        runs_on = self._after_opener or (
            prose and self._in_sentence and len(self._rows) % self._unit
        )
        if 2 * count > self._unit and not (runs_on and self._rows):
            self._end_group(delimited=False)
        previous, position = None, 0
        for token in tokens:
            number += text.count("\n", position, token.start)
            position = max(position, token.start)
            self._take(token, previous, number)
            # In R's `a <- c(1, -1)` the label is still a.
            previous = previous if token.text == "c()" else token
        self._in_sentence = prose and len(self._rows) % self._unit > 0
        runs_on = self._in_sentence or (self._after_opener and text.endswith((",", ";")))
        if 2 * count > self._unit and not runs_on:
            self._end_group(delimited=True)
        if not count and any(token.kind is Kind.TEXT for token in tokens):
            self._end_group(delimited=False)
        if not tokens or tokens[-1].kind is not Kind.OPEN:
            self._number = None

    def _show_to_frames(
        self, line: int, text: str, tokens: Sequence[Token], rows: list[Token]
    ) -> None:
        if rows[0].doubtful if rows else not is_gloss(text):
            self._context.frames.suspect(line, text, unread=not rows)
        first = rows[0] if rows else None
        frames = self._context.frames
        if first and (text[: first.start], len(rows), len(first.signs)) not in frames.familiar:
            others = (t.text for t in tokens if not t.signs and t.start > first.start)
            spaced = first.kind is Kind.RUN
            sample = Sample(
                text[: first.start], others, len(rows), len(first.signs), spaced, first.text[:64]
            )
            frames.add_sample(line + sample.head.count("\n"), sample)

    def _distrust_last_row(self) -> None:
        """A few dashes or a 1 at the very end are what is left of a record that was cut."""
        for row in (self._rows or self._loose)[-1:]:
            mixed = "+" in row.word and "-" in row.word
            short = row.line == self._last_line and len(row) < self._last_length
            if short and (mixed or not self._in_sentence):
                row.doubtful = False

    def _take(self, token: Token, previous: Token | None, line: int) -> None:
        if token.signs:
            self._add_row(token, previous, line)
        elif token.kind is Kind.OPEN:
            self._end_group(delimited=False)
            self._after_opener = True
            named = previous is not None and previous.kind in _NAMING_KINDS
            self._brackets.open(token.text, line, named=named)
        elif token.kind is Kind.CLOSE:
            if self._members_key_line is not None:
                cause = "the members are not sequences of signs"
                raise self._context.error(self._members_key_line, cause)
            nested = self._after_opener and self._brackets.in_list_of_lists
            self._end_group(delimited=self._after_opener, nested=nested)
            self._after_opener = False
            self._brackets.close(token.text)
        elif token.kind is Kind.NUMBER:
            self._take_number(token.text, previous, line)
        elif token.kind is Kind.TEXT and not MEMBER_LABEL.fullmatch(token.text):
            self._number = None
        elif token.kind is Kind.NAME and _MEMBERS_KEY.fullmatch(token.text):
            self._members_key_line = line if self._brackets and not self._document else None

    def _take_number(self, text: str, previous: Token | None, line: int) -> None:
        self._members_key_line = None
        if not (whole := _WHOLE_NUMBER.fullmatch(text)):
            return
        value = int(whole[1])
        if previous is not None and ORDER_NAME.fullmatch(previous.text):
            is_key = previous.kind is Kind.NAME and not self._document
            if is_key and self._brackets.set_order(value):
                self._context.ledger.claim(line)
            else:
                self._title = value
                self._number = value if is_key else None
        elif previous is None or previous.kind is not Kind.TEXT:
            self._number = value

    def _add_row(self, token: Token, previous: Token | None, line: int) -> None:
        label = previous.text if previous and previous.kind in _NAMING_KINDS else ""
        if label and (ORDER_NAME.fullmatch(label) or not MEMBER_LABEL.fullmatch(label)):
            label = ""
        stated = Stated(self._brackets.order, self._title, self._number)
        spaced = token.kind is Kind.RUN
        row = Row(token.signs, line, token.spelling, spaced, label, stated, token.doubtful)
        self._rows.append(row)
        if "\n" in token.text:
            parts = enumerate(token.text.split("\n"), line)
            self._context.ledger.join(line, [number for number, part in parts if part.strip(" ,")])
        self._brackets.add_row(row)
        self._last_length = self._last_length if row.doubtful else len(row.word)
        self._number = self._members_key_line = None
        if len(self._rows) >= ROWS_PER_GROUP:
            if len(row) > 1 or self._context.order == 1:
                self._end_group(delimited=False)
            # One vector stays whole, however many lines it takes.
            self._context.check_order(line, len(self._rows) // max(SET_SIZES))

    def _end_group(self, *, delimited: bool, nested: bool = False) -> None:
        """Rows that stand alone, between blank lines or in brackets of their own, join up."""
        rows, self._rows = self._rows, []
        if len(rows) > 1 and not (delimited and len(rows) in SET_SIZES):
            rows = self._as_one_vector(rows)
        if len(rows) == 1:
            if len(self._loose) == ROWS_PER_GROUP:
                self._release_loose()
            self._loose.append(rows[0])
        elif rows:
            self._release_loose()
            self._ready.append(Group(rows, delimited, nested))

    def _as_one_vector(self, rows: list[Row]) -> list[Row]:
        """Signs one to a line are one vector, unless the order is said to be 1."""
        if len(rows[0].word) > 1 or 1 in (self._context.order, *rows[0].stated[:2]):
            return rows
        if len(rows) < 2 or any(len(row.word) > 1 or row.label for row in rows):
            return rows
        vector = joined_row(rows)
        vector.spaced, vector.doubtful = True, len(rows) == 2 and all(r.doubtful for r in rows)
        if vector.spelling == "0/1" and any(r.word == "-" and r.spelling != "0/1" for r in rows):
            line = next(row.line for row in rows if row.spelling == "0/1")
            raise self._context.error(line, "the entry 0 stands among entries 1 and -1")
        self._context.ledger.join(vector.line, [row.line for row in rows])
        return [vector]

    def _release_loose(self) -> None:
        if self._loose:
            # Lone digits between paragraphs are numbers, but a vector has minus signs too.
            signed = any("-" in row.word and not row.doubtful for row in self._loose)
            rows = self._as_one_vector(self._loose) if signed else self._loose
            self._ready.append(Group(rows, delimited=False))
            self._loose = []

    def _end_groups(self) -> None:
        if self._rows or self._loose:
            self._end_group(delimited=False)
            self._release_loose()


def _has_unread_text(tokens: Sequence[Token]) -> bool:
    """Enough of it to hide a row."""
    unread = [token.text for token in tokens if token.kind in _UNREAD_KINDS]
    return len(unread) > 2 or any(len(text) >= SHORTEST for text in unread)


def is_table_rule(text: str) -> bool:
    """Markdown's `|---|:--|`."""
    return "|" in text and "--" in text and _TABLE_RULE.fullmatch(text) is not None
