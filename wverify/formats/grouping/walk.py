"""Walks the tree, and gathers rows by their lines, labels, brackets and paragraphs."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import pairwise

from wverify.core.sequences import SET_SIZES, Record
from wverify.formats.grouping import rows as row_rules
from wverify.formats.grouping.literals import is_computed, refuse_computed, resolved
from wverify.formats.model import MAX_MATRIX_SIZE, Block, Context, is_member_name
from wverify.formats.text import PROMPT
from wverify.formats.tree import Draft, Node, content, made_of, runs_in, stated, statements

Gathered = Block | Draft | Record

# Undelimited rows are passed on in pieces this long: a multiple of 8, and longer than a matrix.
_ROWS_PER_BLOCK = (MAX_MATRIX_SIZE // 8 + 1) * 8
_WHOLE_NUMBER = re.compile(r"(\d{1,9})(?:\.0+)?")
_NOTHING = Node("end", "", 0)


def _order_key(items: list[Node]) -> int | None:
    """The least, since beside v, n is the size of the matrix."""
    values = (b.text for a, b in pairwise(items) if row_rules.ORDER_NAME.fullmatch(a.text))
    return min((int(x[1]) for x in map(_WHOLE_NUMBER.fullmatch, values) if x), default=None)


class Walker:
    """Keeps the rows whose block is not yet complete."""

    def __init__(self, context: Context) -> None:
        self._context, self._unit = context, context.members
        self._rows: list[Node] = []
        self._loose: list[Node] = []  # Rows that stood alone, between blank lines or brackets.
        self._ready: list[Gathered] = []
        self._open: list[Node] = []
        self._order: int | None = None
        self._title: int | None = None
        self._number: int | None = None
        self._taken = self._last_length = self._last_line = 0
        self._in_sentence, self._last_taken = False, _NOTHING
        self._typed: list[str] = []  # The rows that a console is yet to echo.

    def blocks(self, nodes: Iterable[Node]) -> Iterator[Gathered]:
        account = self._context.account
        for statement in statements(nodes):
            if statement[0].whole:
                self._add_whole(statement[0])
            elif statement[0].word[15:] and self._is_plain(*statement):
                self._add_row(statement[0], [])
                self._last_line = statement[0].line
            else:
                account.enter(statement)
                if not self._is_echo(statement):
                    self._statement(statement)
                account.settle()
            yield from self._ready
            self._ready.clear()
        # A few dashes or a 1 at the very end are what is left of a record that was cut.
        for row in (self._rows or self._loose)[-1:]:
            cut = row.line == self._last_line and len(row.word) < self._last_length
            row.doubt = "" if cut and (row.doubt == "alone" or "+" in row.text) else row.doubt
        self._end_block(last=True)
        yield from self._ready

    def _is_plain(self, row: Node, *rest: Node) -> bool:
        """For speed: a long row with a line to itself is used, or is an error."""
        alone = len(rest) == 1 and rest[0].kind == "end"
        return alone and "+" in row.word and not (self._typed or row.enclosed or row.children)

    def _is_echo(self, statement: list[Node]) -> bool:
        """A console answers an assignment with its value."""
        prompted = PROMPT.fullmatch(statement[0].text)
        runs = [x for x in runs_in(statement) if x.word[1:]] if prompted or self._typed else []
        words = [run.word for run in runs]
        echo = bool(words) and not prompted and words == self._typed[: len(words)]
        if words:
            self._typed = words if prompted else self._typed[len(words) :] * echo
        for run in runs if echo else ():
            self._context.remark("the echo of an assignment is not read a second time")
            run.fate = "echo"
        return echo

    def _statement(self, nodes: list[Node]) -> dict[Node, bool]:
        """Takes one line. Says of each of its items whether it gave rows."""
        items = [resolved(node) for node in content(nodes)]
        if not items:
            if nodes[-1].kind == "blank" and not (self._open and len(self._rows) % self._unit):
                self._end_block()
            return {}
        self._last_line = items[0].line
        rows, prose = (
            {*row_rules.rows_on_line(items, self._context)},
            any(map(row_rules.is_prose, items)),
        )
        # Most of a set on one line is a record, unless a list or a sentence runs on.
        listed = self._open and ("," in nodes[-1].gap or any(row.enclosed for row in rows))
        is_record = 2 * len(rows) > self._unit and not listed
        if is_record and not (prose and self._in_sentence):
            self._end_block()
        gave = {}
        for place, item in enumerate(items):
            taken = self._taken
            self._take(items, place, is_row=item in rows)
            figure = item.doubt and item.text.isdigit() and not item.enclosed
            gave[item] = self._taken > taken and not figure
            if gave[item] and place and items[place - 1].kind == "name":
                self._context.account.note_name(items[place - 1], self._last_taken)
        self._in_sentence, self._number = prose and len(self._rows) % self._unit > 0, None
        if (is_record and not self._in_sentence) or (prose and not rows):
            self._end_block(delimited=is_record)
        return gave

    def _take(self, items: list[Node], place: int, *, is_row: bool) -> None:
        item, before = items[place], items[place - 1] if place else _NOTHING
        if item.whole:
            self._add_whole(item)
        elif not (is_row or item.is_group):
            self._take_text(item, before)
        elif is_computed(items, place, self._context):
            refuse_computed(item, row_rules.label_of(before), self._context)
        elif item.is_group:
            self._group(item, before.text if before.kind == "name" else "")
        else:
            self._add_row(item, items[max(0, place - 8) : place])

    def _take_text(self, item: Node, before: Node) -> None:
        context, number = self._context, _WHOLE_NUMBER.fullmatch(item.text)
        if number and row_rules.ORDER_NAME.fullmatch(before.text):
            if not (self._open and self._open[-1].text == "{" and before.kind == "name"):
                self._title = int(number[1])
                self._number = self._title if before.kind == "name" else None
        elif number or row_rules.is_prose(item):
            self._number = int(number[1]) if number and before.kind != "word" else None
        elif is_member_name(item.text) and is_member_name(before.text) and "=" in item.gap:
            same = [row for row in self._rows[-8:] if row.label == item.text]  # As in B = A.
            self._rows += [replace(row, label=before.text, children=[]) for row in same[-1:]]
        # Outside a list of records, a hole tells as the members, or with a count.
        telling = row_rules.MEMBERS_NAME.fullmatch(before.text) or any(map(str.isdigit, item.text))
        if item.kind == "hole" and telling and context.genre == "data":
            context.account.suspect(item.line, f"{item.text!r} stands in a record's place")

    def _group(self, group: Node, name: str) -> None:
        context, items = self._context, content(group.children)
        if group.kind == "unclosed" and group.text in "[{":
            # Documents, programs and strings may have brackets that never close.
            plain = context.genre == "data" and all(each.kind != "string" for each in self._open)
            if plain or (context.genre == "program" and any(x.word[2:] for x in runs_in(items))):
                cause = f"this {group.text} is never closed; is the file cut short?"
                context.account.suspect(group.line, cause)
        if group.kind != "string" and (
            row_rules.is_damaged_row(items, context) or row_rules.are_figures(items, name)
        ):
            return
        # A remark in brackets or quotes stands beside rows, and does not part them.
        if parts := any(item.word or item.whole or item.is_group for item in items):
            self._end_block()
        outer, taken, ready, gave = self._order, self._taken, len(self._ready), {}
        self._order = _order_key(items) or outer if group.text == "{" else outer
        self._open.append(group)
        for line in statements(group.children):
            gave.update(self._statement(line))
        self._open.pop()
        if self._taken > taken and group.kind == "list" and not all(gave.values()):
            row_rules.check_siblings(group, gave, context)
        if parts:
            delimited = group.kind == "list" and len(self._ready) == ready
            nested = bool(self._open) and self._open[-1].text == "[" and group.text != "{"
            self._end_block(delimited=delimited, nested=delimited and nested, name=name)
        self._order = outer

    def _add_whole(self, node: Node) -> None:
        if self._rows or self._loose:
            self._end_block(last=True)
        self._context.account.use(node)
        self._taken, self._last_taken, item = self._taken + 1, node, node.whole
        if isinstance(item, Draft):
            self._last_length = len(item.words[0])
            if (self._order or self._title or self._number) and not item.stated.order:
                item = item._replace(stated=stated(self._order, self._title, self._number))
        self._ready += [item] if item is not None else []

    def _add_row(self, row: Node, before: list[Node]) -> None:
        row.label = row.label or (row_rules.label_of(before[-1]) if before else "")
        if self._context.genre == "program" and (row.enclosed or len(row.word) == 1 or self._open):
            row.doubt = "program"
        order = row.stated.order or self._order or (1 if self._title == self._number == 1 else None)
        row.stated = stated(order, self._title, self._number)
        # In A = B = +--, the row is both members.
        for name in reversed(before[:-1] if before and before[-1].kind == "name" else []):
            if name.kind != "name" or not (is_member_name(name.text) and is_member_name(row.label)):
                break
            self._rows.append(replace(row, label=name.text, children=[]))
        self._rows.append(row)
        self._last_taken = row
        row.fate, self._taken, self._number = "held", self._taken + 1, None
        self._last_length = self._last_length if row.doubt else len(row.word)
        if len(self._rows) >= _ROWS_PER_BLOCK:
            # One vector stays whole, however many lines it takes.
            self._context.check_order(row.line, len(self._rows) // max(SET_SIZES))
            if len(row.word) > 1 or self._context.order == 1:
                self._end_block()

    def _end_block(
        self, *, delimited: bool = False, nested: bool = False, name: str = "", last: bool = False
    ) -> None:
        """Rows that stand alone join up, until a larger block comes."""
        rows, self._rows = self._rows, []
        rows = rows if delimited and len(rows) in SET_SIZES else self._as_one_vector(rows)
        self._loose += rows if len(rows) == 1 else []
        if self._loose and (len(rows) > 1 or last or len(self._loose) == _ROWS_PER_BLOCK):
            # Lone digits between paragraphs are numbers, but a vector has minus signs too.
            signed = any("-" in row.word and not row.doubt for row in self._loose)
            loose, self._loose = self._loose, []
            self._ready.append(Block(self._as_one_vector(loose) if signed else loose, False))
        if len(rows) > 1:
            self._ready.append(Block(rows, delimited, nested, name))

    def _as_one_vector(self, rows: list[Node]) -> list[Node]:
        """Signs one to a line are one vector, unless the order is said to be 1."""
        if len(rows) < 2 or any(row.word[1:] or row.label or row.enclosed for row in rows):
            return rows
        vector = made_of(rows)
        vector.spaced = True
        # Two lone digits may be numbers, and so may any number of them in a program.
        vector.doubt = (
            rows[1].doubt if vector.doubt == "program" or (vector.doubt and not rows[2:]) else ""
        )
        return rows if 1 in (self._context.order, *vector.stated[:2]) else [vector]
