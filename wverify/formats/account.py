"""Says what became of every run of signs: it was used once, or excused, or it is an error.

The account sees the whole tree and trusts no other stage. Whatever they leave without a fate
becomes a suspect, and at the end the suspects are held against the members that were read.
"""

import re
from collections import Counter
from collections.abc import Container, Iterable, Sequence
from itertools import groupby, pairwise

import numpy as np

from wverify.core.errors import InputError
from wverify.formats import leftovers
from wverify.formats.leftovers import SHORTEST, Masks
from wverify.formats.runs import damage, is_marked, is_symmetric, stray_symbol
from wverify.formats.tree import ASIDES, Node, quoted, text_of

# A program has operators and rulers, but no record's worth of signs in one word.
_MANY_SIGNS = re.compile(r"(?=.*\+\+)(?=.*-)(?:[^-+]*+[-+]){12}")
_ONE_STRAY = re.compile(r"(?=...)(?!C)[-+]*[^-+][-+]*")  # But not C++.
# C's #define gives a name its value, so it is no comment.
_COMMENT_MARK = re.compile(r'[\t"]*(?:#(?!define\s)|%|//|/\*|\(\*|<!--)')
_BATCH = 1 << 12
_REMEMBERED_RECORDS = 1000  # Only short files spell their records twice.


class Account:
    def __init__(self, source: str, members: int, matrices: bool) -> None:
        self._source, self._members, self._matrices = source, members, matrices
        self.in_program = False
        self.comment_lines: set[int] = set()  # They start with a comment's mark.
        self._states = bytearray(1)  # For each line: 0 if blank, 1 if passed over, 2 if data.
        self._continuations: dict[int, list[int]] = {}
        self._waiting: list[tuple[str, list[Node]]] = []  # The leaves of each line, or comment.
        self._next_batch = _BATCH
        self._lengths: set[int] = set()
        self._records: set[tuple[str, ...]] = set()
        self._words: set[str] = set()
        self._in_comment = False  # Of the line that is being settled.
        self._suspects: dict[tuple[bool, int], tuple[int, str]] = {}
        self._unused: Counter[tuple[bool, int, bool]] = Counter()
        self._alike: dict[tuple[int, object], list[tuple[int, str, str]]] = {}
        self._named: dict[tuple[str, int], Node] = {}  # A name, its line, and a row under it.
        self._altered: dict[str, int] = {}
        self._masks: list[tuple[bool, int, set[Masks], int]] = []

    def enter_line(self, line: int, text: str, count: int = 1) -> None:
        """It is not blank, so it gives data or is passed over."""
        self._states += bytes(max(0, line - len(self._states))) + b"\1" * count
        if _COMMENT_MARK.match(text):
            self.comment_lines.add(line)

    def join(self, first: int, others: Iterable[int]) -> None:
        """The other lines go on with what starts on `first`, and give data if it does."""
        self._continuations.setdefault(first, []).extend(others)

    def claim(self, line: int) -> None:
        if line < len(self._states):
            self._states[line] = 2
        for other in self._continuations.pop(line, ()):
            self.claim(other)

    @property
    def passed_over(self) -> tuple[int, ...]:
        """The numbers of the non-blank lines that gave no data."""
        return tuple(np.flatnonzero(np.array(self._states, dtype=np.uint8) == 1).tolist())

    def enter(self, nodes: Iterable[Node], aside: str = "") -> None:
        """Takes a part of the tree, before any other stage does."""
        waiting = self._waiting
        for node in nodes:
            if node.is_group:
                self.enter(node.children, node.kind if node.kind in ASIDES else aside)
            elif waiting and waiting[-1][1][0].line == node.line and waiting[-1][0] == aside:
                waiting[-1][1].append(node)
            else:
                waiting.append((aside, [node]))

    def use(self, node: Node) -> None:
        assert node.fate in ("", "held"), "a run was used twice"
        node.fate = "used"
        self.claim(node.line)
        if len(node.word) > 1:
            self._lengths.add(len(node.word))
        for part in node.children:
            self.use(part)

    def note_name(self, name: Node, row: Node) -> None:
        """The row is the value of this name, or a part of it."""
        if (row.word[1:] or row.whole) and (stem := re.match(r"\w+", name.text)):
            name.fate = "aside"
            if len(self._named) < _REMEMBERED_RECORDS:
                self._named.setdefault((stem[0], name.line), row)

    def note_record(self, words: list[str]) -> None:
        self._lengths.add(len(words[0]))
        if len(self._records) < _REMEMBERED_RECORDS:
            self._records.add(tuple(words))
            self._words.update(words)

    def suspect(self, line: int, cause: str, length: int = 0) -> None:
        """It counts if members have this length, or in any case if that is 0."""
        key = self._in_comment, length
        if key not in self._suspects or line < self._suspects[key][0]:
            self._suspects[key] = line, cause

    def close(self, *, complete: bool = True) -> int | None:
        """Raises for the first thing unaccounted for. Returns a comment's line that holds data.

        If the reading is not `complete`, the runs may only have been waiting for their turn.
        """
        for leaf in () if complete else (leaf for _, line in self._waiting for leaf in line):
            leaf.fate = "aside" if leaf.fate != "used" and (leaf.word or leaf.whole) else leaf.fate
        self.settle(last=True)
        echoes = {x for words in self._records if self._masks for x in leftovers.as_masks(words)}
        for in_comment, line, readings, bits in self._masks:
            self._in_comment = in_comment
            if bits <= max(self._lengths, default=-1) and not readings & echoes:
                self.suspect(line, "these masks or index sets spell no record of the file")
        self._in_comment = False
        for (name, line), row in self._named.items():
            if row.fate == "used" and self._altered.get(name, 0) >= line:
                cause = f"{name} of line {line} is changed here, and nothing is evaluated"
                self.suspect(self._altered[name], cause)
        lengths = {0, *(n * count for n in self._lengths for count in (1, self._members, 8))}
        found = sorted(
            (in_comment, line, cause)
            for (in_comment, length), (line, cause) in self._suspects.items()
            if length in lengths or (not self._lengths and "entry" in cause)
        )
        if found and not found[0][0]:
            raise InputError.at(self._source, *found[0][1:])
        return found[0][1] if found else None

    def settle(self, *, last: bool = False) -> None:
        """Questions the lines that grouping is done with, a batch at a time."""
        if len(self._waiting) < self._next_batch and not last:
            return
        lines, self._waiting = self._waiting, []
        data = {line[0].line: line for _, line in lines if any(x.fate == "used" for x in line)}
        shown = [line for aside, line in lines if not aside and any(x.text for x in line)]
        self._settle_places(shown, data)
        passage: list[tuple[int, bool, str]] = []
        for aside, line in lines:
            number, rest = line[0].line, [leaf for leaf in line if leaf.fate in ("", "held")]
            self._in_comment = aside == "comment" and number in self.comment_lines
            if not last and any(leaf.fate == "held" for leaf in rest):
                self._waiting.append((aside, line))
            elif len(text := text_of(rest)) > 2 or (text and number not in data):
                beside = [leaf.word for leaf in data.get(number, ()) if leaf.fate == "used"]
                self._settle_runs(rest, beside)
                if any(leaf.kind != "mark" and leaf.text for leaf in rest) or "--" not in text:
                    self._settle_text(number, text, number in data)
                for name in () if aside else leftovers.altered_names(text, self.in_program):
                    self._altered[name] = number
                # Rows as short as 10 and 11 may be a table's numbers, and must not break it up.
                kept = (x for x in line if x.fate in ("", "held") or len(x.word) in (1, 2))
                passage.append((number, self._in_comment, text_of(kept)))
            ends = any(leaf.fate == "used" and (leaf.word[2:] or leaf.whole) for leaf in line)
            if passage and (ends or line is lines[-1][1]):
                self._settle_passage(passage)
                passage = []
        self._in_comment, self._next_batch = False, 2 * len(self._waiting) + _BATCH

    def _settle_runs(self, leaves: list[Node], beside: list[str]) -> None:
        for leaf in leaves:
            if leaf.whole:
                self.suspect(leaf.line, "this record stands where nothing is read")
            elif leaf.kind in ("word", "number") and (cause := damage(leaf.text)):
                own = self.in_program and not _MANY_SIGNS.match(leaf.text[:200])
                self.suspect(leaf.line, cause, len(leaf.text) if own else 0)
                self._weigh(leaf.line, leaf.text.rstrip("$"), "damaged", cause)
            elif beside and leaf.kind == "word" and _ONE_STRAY.fullmatch(leaf.text):
                self.suspect(leaf.line, stray_symbol(leaf.text, "+-"), len(leaf.text))
        runs = [leaf for leaf in leaves if len(leaf.word) > 1]
        words = [run.word for run in runs]
        # An echo spells the rows of the same line, or a record that was read, once more.
        if words == beside or (tuple(words) in self._records and not self._in_comment):
            return
        # Entries that go on with other numbers are pieces of a list, such as a PAF.
        joined = (pair for pair in pairwise(leaves) if not pair[1].gap.strip(", "))
        pieces = {x for pair in joined if "number" in (pair[0].kind, pair[1].kind) for x in pair}
        alike = Counter(len(run.word) for run in runs if not (run.spaced and run in pieces))
        for run in runs:
            if (length := self._telling_length(run, alike[len(run.word)])) is not None:
                cause = f"{quoted(run.text)} is a run of signs that belongs to no record"
                self.suspect(run.line, cause, length)

    def _telling_length(self, run: Node, alike: int) -> int | None:
        """As `suspect` takes it, or None if the run tells nothing. Its line has so many `alike`."""
        length, marked = len(run.word), is_marked(run)
        # A whole record, as four rows or as one.
        if (alike >= 4 and length > 2) or (marked and length >= 20 and length % 4 == 0):
            return 0 if "+" in run.word or "[" in run.gap else None
        # Numbers, dashes, row sums and a PAF that is -1 throughout are spelled as runs too.
        shortest = 5 if run.spaced else 3 if marked else SHORTEST
        short = length < shortest and not run.label
        if "+" not in run.word:
            return None
        self._unused[self._in_comment, length, short] += 1
        count = self._unused[self._in_comment, length, short]
        if short:
            return length if count > 3 and length > 2 and run.spaced else None
        if not self.in_program:
            return 0 if count > 2 or (marked and length > SHORTEST) else length
        # A program has rows of its own, builds matrices from members, and may print one again.
        new, like_a_member = run.word not in self._words, run.label or is_symmetric(run.word)
        if new and like_a_member and count > 3 and length > 4 and not self._matrices:
            return 0
        return length if new or count > 2 else None

    def _weigh(self, line: int, row: Sequence[str], sort: object, cause: str) -> None:
        """Three rows of a sort, close by, tell at a member's length, and at any if not short."""
        close = self._alike.setdefault((len(row), sort), [])
        close[:] = [*(x for x in close[-3:] if 0 <= line - x[0] < 16), (line, "".join(row), cause)]
        varied = len({text for _, text, _ in close}) > 1
        if len(close) > 2 and (varied or sort != "garbled"):
            record = len(row) > 4 and varied and sort != "garbled"
            negated = f"-{min(row, key=len)}" in {*row}
            self.suspect(close[0][0], close[0][2], 0 if record or negated else len(row))

    def _settle_text(self, line: int, text: str, beside_data: bool = False) -> None:
        for row in leftovers.rows_in_two_symbols(text.replace("$", " ")):
            shown = row if isinstance(row, str) else " ".join(row)
            cause = f"{quoted(shown)} looks like a sequence, but its entries are not signs"
            if len(row) >= SHORTEST:
                self.suspect(line, damage(shown) or cause, len(row))
            if len(row) >= SHORTEST or not (self.in_program and shown.isalpha()):
                self._weigh(line, row, frozenset(row), damage(shown) or cause)
        for row in () if self.in_program else leftovers.garbled_rows(text):
            self._weigh(line, row, "garbled", "the rows that start here look like garbled members")
        for word, order in leftovers.words_of_letters(text, beside_data):
            self.suspect(line, f"{quoted(word)} looks like a record in quaternion letters", order)
        if leftovers.OMEGA.search(text):
            self.suspect(line, "this formula is not in the file's notation")
        if readings := leftovers.masks_in(text):
            bits = min(map(max, readings)).bit_length()
            self._masks.append((self._in_comment, line, readings, bits))

    def _settle_places(self, lines: list[list[Node]], data: Container[int]) -> None:
        """Outside brackets, the siblings of a record are the lines around it."""
        for place, line in enumerate([] if self.in_program else lines):
            if line[0].line in data or any(leaf.fate == "echo" for leaf in line):
                continue
            if found := leftovers.lost_record(line):
                self.suspect(line[0].line, *found)
            near_data = 2 in self._states[max(0, line[0].line - 2) : line[0].line + 3]
            lost = near_data and {leaf.kind for leaf in line} == {"hole", "end"}
            for other in lines[max(0, place - 1) : place + 2]:
                lost |= any(x.fate == "used" for x in other) and leftovers.starts_like(line, other)
            if lost:
                self.suspect(line[0].line, f"{quoted(text_of(line))} stands in a record's place")

    def _settle_passage(self, passage: list[tuple[int, bool, str]]) -> None:
        """Index sets, masks and entries one to a line, show only in several lines together."""
        for (self._in_comment, short), same in groupby(passage, lambda x: (x[1], len(x[2]) < 4)):
            numbers, _, texts = zip(*same, strict=True)
            if short and len(texts) > 2:
                self._settle_text(numbers[0], " ".join(texts))
        text = "\n".join(text for _, _, text in passage)
        # A program's own tables have their rows in brackets.
        bare = re.sub(r"(?m)^\W*[\[({].*,.*", "", text) if self.in_program else text
        if leftovers.has_column_of_signs(bare):
            self.suspect(passage[0][0], "a table starts here that has signs, but no known header")
        for offset, masks in leftovers.records_in(text, self._members, self.in_program):
            line, in_comment, _ = passage[text.count("\n", 0, offset)]
            self._masks.append((in_comment, line, {masks}, 0))
