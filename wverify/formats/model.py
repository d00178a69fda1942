"""What the stages of the reader hand to each other."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from wverify.core.errors import InputError, LimitError
from wverify.core.sequences import Signs, from_word
from wverify.formats.limits import MAX_ORDER

FORMATS = {
    "native": "only native lines",
    "members": "each row is one member",
    "quadruples": "each row is one member, four to a record",
    "octuples": "each row is one member, eight to a record",
    "columns": "each column is one member",
    "flat": "each row is a whole record",
    "half": "half rows",
    "matrix": "a whole Hadamard matrix",
    "quaternion": "quaternion letters",
    "masks": "decimal masks",
    "hex": "hexadecimal masks",
}

# These need no help, but whatever `convert --to` takes should be a `--format` too.
SELF_EVIDENT_FORMATS = ("auto", "json", "csv", "sage", "magma", "latex", "npy")

SAMPLED_ROWS = 64
_MOST_REMARKS = 12


@dataclass
class Context:
    """One source being read: its name, the user's options, and what was decided on the way."""

    name: str
    format: str | None = None
    order: int | None = None
    layouts: dict[str, None] = field(default_factory=dict)
    remarks: dict[str, None] = field(default_factory=dict)
    skipped_lines: int = 0
    examples: dict[int, list[int]] = field(default_factory=dict)
    """By length, the lines of the last few short rows that were taken for examples in a text."""
    garbled: dict[int, list[tuple[int, str]]] = field(default_factory=dict)
    """By length, the line and the spelling of the last few rows in an unknown alphabet."""
    last_row_length: int = 0

    def found(self, layout: str) -> None:
        self.layouts[layout] = None

    def remark(self, text: str) -> None:
        if len(self.remarks) < _MOST_REMARKS:
            self.remarks[text] = None

    def error(self, line: int | None, cause: str) -> InputError:
        return InputError.at(self.name, line, cause)

    def past_limit(self, line: int | None, cause: str) -> InputError:
        return LimitError.at(self.name, line, cause)

    def stray_rows(self, line: int) -> InputError:
        return self.error(line, "the rows of signs here do not form a set of 4 or 8")

    def garbled_row(self, line: int, spelled: str) -> InputError:
        return self.error(line, f"{spelled} looks like a sequence, but its entries are not signs")

    def check_order(self, line: int | None, order: int) -> None:
        if order > MAX_ORDER:
            raise self.past_limit(line, f"order {order:,} is past the limit of {MAX_ORDER:,}")


class Stated(NamedTuple):
    """What the text around a row says about its order."""

    order: int | None = None
    """An `order` key or column, which the row must fit."""
    title: int | None = None
    """From a heading, which may be about something else."""
    number: int | None = None
    """A bare number in front: the order, or just a count."""


@dataclass(slots=True)
class Row:
    """A run of signs: a member, half of one, a whole record or a row of a matrix."""

    word: str
    line: int
    spelling: str = "+/-"
    spaced: bool = False
    label: str = ""
    stated: Stated = field(default=Stated())
    doubtful: bool = False
    """It could as well be a ruler, a number or an example in a sentence."""

    def __len__(self) -> int:
        return len(self.word)


class Group(NamedTuple):
    """Rows that stand together."""

    rows: list[Row]
    delimited: bool
    """Brackets, a table's key or their line hold them together."""
    nested: bool = False
    """They are one item in a list, so four or eight of them can only be members."""


class Draft(NamedTuple):
    """Four or eight words of one length, which may still be half rows."""

    words: list[str]
    line: int
    stated: Stated = Stated()


@dataclass(frozen=True, eq=False)
class PlainMatrix:
    """A square matrix from which no set of sequences can be recovered."""

    size: int
    hadamard: bool
    reason: str
    source: str
    line: int
    typo: tuple[int, int] | None = None
    """The row and column of the one entry that keeps it from being Hadamard."""


def joined_row(parts: Sequence[Row]) -> Row:
    first, word = parts[0], "".join(part.word for part in parts)
    spelling = min(part.spelling for part in parts)
    return Row(word, first.line, spelling, first.spaced, first.label, first.stated)


def signs_of(words: list[str]) -> Signs:
    """Words of one length as the rows of an array."""
    return from_word("".join(words)).reshape(len(words), -1)


def sample_of(rows: list[Row]) -> Signs:
    """Enough of these equally long rows to tell what they are."""
    return signs_of([row.word for row in rows[:SAMPLED_ROWS]])


def quoted(text: str) -> str:
    """A piece of the input, short enough for a message."""
    return repr(text if len(text) <= 24 else text[:21] + "...")
