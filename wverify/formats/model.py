"""What the stages of the reader share, and what they deliver."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from wverify.core.errors import InputError, LimitError
from wverify.core.kinds import WILLIAMSON, Kind
from wverify.core.sequences import MEMBER_NAMES, SET_SIZES, Record, Signs
from wverify.formats.account import Account
from wverify.formats.tree import Node

# What the reader refuses, so that no input can exhaust time or memory.
MAX_ORDER = 250_000
MAX_MATRIX_SIZE = 12_000
MAX_HELD_BYTES = 1 << 30  # After decompression. The layouts that are streamed may be longer.
MAX_LINE_LENGTH = 1 << 26
MAX_NESTING = 32

NATIVE_LAYOUT, EMPTY_LIST = "native lines", "an empty list"
LAYOUTS = ("native", "members", "quadruples", "octuples", "columns", "flat", "half", "matrix")
NOTATIONS = ("quaternion", "masks", "hex", "index-sets", "orbits", "omega")
FORMATS = (*LAYOUTS, *NOTATIONS)
# These need no help, but whatever `convert --to` takes should be a `--format` too.
SELF_EVIDENT_FORMATS = ("auto", "json", "csv", "sage", "magma", "latex", "latex-table", "npy")

SAMPLED_ROWS = 64
_MOST_REMARKS = 12
_ENTRY_BYTES = bytes.maketrans(b"+-0", b"\x01\xff\x00")


@dataclass
class Context:
    """One source being read: its name, the user's options, and what was decided on the way."""

    name: str
    format: str | None = None
    order: int | None = None
    kind: Kind = WILLIAMSON
    layouts: dict[str, None] = field(default_factory=dict)
    remarks: dict[str, None] = field(default_factory=dict)
    oversized: bool = False  # It may be streamed, but not held in memory.
    genre: str = "data"
    """Or "document", "program" or "values". Where there is more than data, less is data."""
    comment: str = ""  # The warning about a comment that holds a record.
    last_row_length: int = 0
    has_flat_rows: bool = False

    def __post_init__(self) -> None:
        """Only sets of 4 or 8 symmetric rows are read, unless the kind asks for more."""
        kind = self.kind
        self.members = min(kind.sizes, default=4)
        # With twins, three rows A, B, D stand for A, B, B, D.
        self.sizes = (*[2] * (self.members == 2), *[3] * kind.twins, *SET_SIZES)
        self.zeros = kind.zeros  # 0 is an entry, and not a spelling of -1.
        self.wants_matrix = kind.whole_matrix  # Every square table is one, whatever its rows.
        self.account = Account(self.name, self.members, self.wants_matrix)

    def found(self, layout: str) -> None:
        self.layouts[layout] = None

    def remark(self, text: str) -> None:
        if len(self.remarks) < _MOST_REMARKS:
            self.remarks[text] = None

    def error(self, line: int | None, cause: str) -> InputError:
        return InputError.at(self.name, line, cause)

    def past_limit(self, line: int | None, cause: str) -> InputError:
        return LimitError.at(self.name, line, cause)

    def hold_in_memory(self, what: str, size: int = 0) -> None:
        if self.oversized or size > MAX_HELD_BYTES:
            raise self.past_limit(None, f"{what} is past the limit of {MAX_HELD_BYTES >> 30} GiB")

    def check_order(self, line: int | None, order: int) -> None:
        if order > MAX_ORDER:
            raise self.past_limit(line, f"order {order:,} is past the limit of {MAX_ORDER:,}")

    def check_depth(self, line: int | None, depth: int) -> None:
        if depth > MAX_NESTING:
            raise self.past_limit(line, f"lists are nested deeper than the limit of {MAX_NESTING}")


class Block(NamedTuple):
    """Rows that stand together."""

    rows: list[Node]
    delimited: bool  # Brackets, a table's key or their line hold them together.
    nested: bool = False
    """They are one item in a list, so four or eight of them can only be members."""
    name: str = ""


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
    doubled: bool = False  # It comes from a Williamson array by Sylvester's doubling.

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


def signs_of(words: list[str]) -> Signs:
    """Words of one length as the rows of an array."""
    entries = bytearray("".join(words), "ascii").translate(_ENTRY_BYTES)
    return np.ndarray((len(words), len(entries) // len(words)), np.int8, entries)


def table_of(rows: list[Node]) -> Signs:
    return signs_of([row.word for row in rows])


def sample_of(rows: list[Node]) -> Signs:
    """Enough of these equally long rows to tell what they are."""
    return table_of(rows[:SAMPLED_ROWS])
