"""What the stages of the reader hand to each other."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from wverify.core.errors import InputError, LimitError
from wverify.core.sequences import MEMBER_NAMES, SET_SIZES, Record, Signs
from wverify.formats.frames import Frames
from wverify.formats.garbled import GarbledRows
from wverify.formats.ledger import Ledger
from wverify.formats.limits import MAX_HELD_BYTES, MAX_ORDER

NATIVE_LAYOUT = "native lines"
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
    "index-sets": "each set holds the positions of -1 in one member",
    "orbits": "each set holds representatives of the cosets of H on which one member is -1",
    "omega": "Williamson's omega notation",
}

# These need no help, but whatever `convert --to` takes should be a `--format` too.
SELF_EVIDENT_FORMATS = ("auto", "json", "csv", "sage", "magma", "latex", "npy")

SAMPLED_ROWS = 64
_MOST_REMARKS = 12
_ENTRY_BYTES = bytes.maketrans(b"+-0", b"\x01\xff\x00")


@dataclass(frozen=True)
class Shape:
    """What is to be read besides sets of 4 or 8 rows of signs. Nothing else is, unless asked."""

    members: int = 4
    """2 for pairs. Four or eight rows that a line, labels or brackets hold together stay so."""
    zeros: bool = False
    """0 is an entry, and not a spelling of -1."""
    matrix: bool = False
    """Every square table is a whole matrix, whatever its rows look like."""

    @property
    def sizes(self) -> tuple[int, ...]:
        return (2, *SET_SIZES) if self.members == 2 else SET_SIZES


@dataclass
class Context:
    """One source being read: its name, the user's options, and what was decided on the way."""

    name: str
    format: str | None = None
    order: int | None = None
    shape: Shape = Shape()
    layouts: dict[str, None] = field(default_factory=dict)
    remarks: dict[str, None] = field(default_factory=dict)
    oversized: bool = False
    """It may be streamed, but not held in memory."""
    last_row_length: int = 0
    has_flat_rows: bool = False

    def __post_init__(self) -> None:
        self.ledger = Ledger()
        self.frames = Frames(self.ledger)
        self.garbled = GarbledRows(self.name)

    def found(self, layout: str) -> None:
        self.layouts[layout] = None

    def remark(self, text: str) -> None:
        if len(self.remarks) < _MOST_REMARKS:
            self.remarks[text] = None

    def error(self, line: int | None, cause: str) -> InputError:
        return InputError.at(self.name, line, cause)

    def past_limit(self, line: int | None, cause: str) -> InputError:
        return LimitError.at(self.name, line, cause)

    def hold_in_memory(self, what: str) -> None:
        if self.oversized:
            raise self.past_limit(None, f"{what} is past the limit of {MAX_HELD_BYTES >> 30} GiB")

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
    """The words of one set, of one length, which may still be half rows."""

    words: list[str]
    line: int
    stated: Stated = Stated()
    flat: bool = False
    """One row was cut into these words."""
    certain: bool = False
    """They cannot have been meant as anything but whole members, even of order 1."""
    matrix: "PlainMatrix | None" = None


@dataclass(frozen=True, eq=False)
class PlainMatrix:
    """A square matrix. It is an item by itself when no set of sequences can be recovered."""

    entries: Signs
    hadamard: bool
    reason: str
    source: str
    line: int
    typo: tuple[int, int] | None = None
    """The row and column of the one entry that keeps it from being Hadamard."""
    doubled: bool = False
    """It comes from a Williamson array by Sylvester's doubling."""

    @property
    def size(self) -> int:
        return len(self.entries)


@dataclass(frozen=True, eq=False)
class MatrixRecord(Record):
    """The first rows of a matrix's circulant blocks, or the four rows of a matrix of size 4."""

    matrix: PlainMatrix = field(kw_only=True)


Item = Record | PlainMatrix


def is_member_name(label: str) -> bool:
    return len(label) == 1 and label.upper() in MEMBER_NAMES


def joined_row(parts: Sequence[Row]) -> Row:
    first, word = parts[0], "".join(part.word for part in parts)
    spelling = min(part.spelling for part in parts)
    return Row(word, first.line, spelling, first.spaced, first.label, first.stated)


def signs_of(words: list[str]) -> Signs:
    """Words of one length as the rows of an array."""
    entries = bytearray("".join(words), "ascii").translate(_ENTRY_BYTES)
    return np.ndarray((len(words), len(entries) // len(words)), np.int8, entries)


def sample_of(rows: list[Row]) -> Signs:
    """Enough of these equally long rows to tell what they are."""
    return signs_of([row.word for row in rows[:SAMPLED_ROWS]])
