"""Sequences of +1 and -1 as int8 arrays, and their spelling as `+`/`-` words.

A *member* has shape (n,), a *set* (4, n) or (8, n), and a *batch* of sets (count, members, n).
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wverify.core.errors import InputError

Signs = NDArray[np.int8]
Bytes = NDArray[np.uint8]

SET_SIZES = (4, 8)
MEMBER_NAMES = "ABCDEFGH"

# ASCII puts "," between "+" and "-", so a sign is this code minus its symbol's code.
_COMMA = ord(",")


class _Widened:
    """An array that stays one byte an entry, for the sake of long lists, until it is asked for."""

    def __get__(self, record: object, owner: type | None = None) -> NDArray[np.int64]:
        if record is None:
            raise AttributeError("the field has no default")
        wide = vars(record)["_entries"] = np.asarray(vars(record)["_entries"], dtype=np.int64)
        return wide

    def __set__(self, record: object, entries: NDArray[np.integer[Any]]) -> None:
        object.__setattr__(record, "_entries", entries)


@dataclass(frozen=True, eq=False)
class Record:
    """One set of sequences, and where it was read. Records with the same members are equal.

    >>> record = Record([[1] * 135] * 4)
    >>> int(record.members[0] @ record.members[0])
    135
    >>> len({record, Record(record.members, line=2)})
    1
    >>> a, b, c, d = record
    >>> import numpy
    >>> numpy.asarray(record).shape
    (4, 135)
    """

    members: _Widened = _Widened()
    """An int64 array with a row for each member."""
    source: str = "<input>"
    """The name of the input that held it."""
    line: int = 1
    """Where it starts in that input."""

    @property
    def signs(self) -> Signs:
        """The members as int8. Sums and products overflow in it, so compute with `members`."""
        return np.asarray(self._entries, dtype=np.int8)  # type: ignore[attr-defined]

    @property
    def order(self) -> int:
        """The length of each member."""
        return int(self.signs.shape[1])

    @property
    def place(self) -> str:
        """The source and the line, as messages give them."""
        return f"{self.source}, line {self.line}"

    def __iter__(self) -> Iterator[NDArray[np.int64]]:
        return iter(self.members)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> NDArray[Any]:
        return np.array(self.members, dtype=dtype, copy=copy)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Record):
            return NotImplemented
        return np.array_equal(self.signs, other.signs)

    def __hash__(self) -> int:
        return hash(self.signs.tobytes())

    def __str__(self) -> str:
        return to_line(self.signs)


def from_word(word: str) -> Signs:
    """The sequence that a `+`/`-` word spells."""
    if stray := word.replace("+", "").replace("-", ""):
        raise InputError(f"{stray[0]!r} at index {word.index(stray[0])} is neither + nor -")
    return _COMMA - np.frombuffer(word.encode(), dtype=np.int8)


def from_line(line: str) -> Signs:
    """The set on one native line."""
    words = line.split()
    if len(words) not in SET_SIZES:
        raise InputError(f"a set has 4 or 8 members, not {len(words)}")
    if len(set(lengths := [len(word) for word in words])) != 1:
        raise InputError(f"the members have unequal lengths: {', '.join(map(str, lengths))}")
    return np.stack([from_word(word) for word in words])


def from_lines(lines: Iterable[str]) -> Signs:
    """The batch on well-formed native lines of one shape; (0, 4, 0) when there are none."""
    lines = list(lines)
    if not lines:
        return np.empty((0, 4, 0), dtype=np.int8)
    size, order = from_line(lines[0]).shape
    text = np.frombuffer(" ".join([*lines, ""]).encode(), dtype=np.int8)
    if all(len(line) == size * (order + 1) - 1 for line in lines) and text.min() >= 0:
        grid = text.reshape(len(lines), size, order + 1)
        batch = _COMMA - grid[..., :order]
        if (np.abs(batch) == 1).all() and (grid[..., order] == ord(" ")).all():
            return batch
    raise InputError(f"not every line is {size} words of {order} signs with single spaces")


def from_checked_lines(lines: Sequence[str]) -> Signs:
    """The batch on lines that are known to be words of +, - and 0, of one shape but of any."""
    codes = np.frombuffer("".join(lines).replace(" ", "").replace("0", ",").encode(), dtype=np.int8)
    return (_COMMA - codes).reshape(len(lines), lines[0].count(" ") + 1, -1)


def to_word(member: Signs) -> str:
    return (_COMMA - member).astype(np.uint8).tobytes().decode().replace(",", "0")


def to_line(members: Signs) -> str:
    """The native line of a set, without a line end."""
    return " ".join(to_word(member) for member in members)


def to_lines(batch: Signs) -> list[str]:
    """The native line of each set in a batch."""
    text = np.full((*batch.shape[:2], batch.shape[2] + 1), ord(" "), dtype=np.uint8)
    text[..., :-1] = _COMMA - batch
    text[:, -1, -1] = ord("\n")
    return text.tobytes().decode().splitlines()


def mirror(sequences: Signs) -> Signs:
    """x[-i] at index i, along the last axis. A sequence is symmetric when this is itself."""
    return np.concatenate([sequences[..., :1], sequences[..., :0:-1]], axis=-1)


def from_halves(halves: Signs, order: int) -> Signs:
    """The symmetric sequences whose entries 0 to order // 2 lie along the last axis."""
    mirrored = halves[..., (order - 1) // 2 : 0 : -1]
    return np.concatenate([halves[..., : order // 2 + 1], mirrored], axis=-1)


def distinct_members(batch: Signs) -> tuple[Signs, NDArray[np.intp]]:
    """The distinct rows of a batch in ASCII order, and each row's index among them.

    Long lists reuse few members (2,348 serve the 69,960 classes of order 64). Rows are told
    apart by their signs and returned as signs, so an entry such as 0 or 2 counts as +1.
    """
    members, index = distinct_packed(np.packbits(batch < 0, axis=-1))
    return from_bits(members, batch.shape[-1]), index


def from_bits(packed: Bytes, length: int) -> Signs:
    """The first `length` bits along the last axis, as signs: a set bit is -1."""
    return 1 - 2 * np.unpackbits(packed, axis=-1, count=length).view(np.int8)


def distinct_packed(packed: Bytes) -> tuple[Bytes, NDArray[np.intp]]:
    """The distinct members in increasing order, and the index of each given one among them."""
    width = packed.shape[-1]
    rows = np.ascontiguousarray(packed).reshape(-1, width)
    keys = as_integers(rows) if width <= 8 else rows.view(f"S{width}")[:, 0]
    distinct, index = np.unique(keys, return_inverse=True)
    members = np.empty((len(distinct), width), dtype=np.uint8)
    members[index] = rows
    return members, index.reshape(packed.shape[:-1])


def as_integers(leading: Bytes) -> NDArray[np.uint64]:
    """The machine words that start with the bytes along the last axis."""
    padded = np.zeros((*leading.shape[:-1], 8), dtype=np.uint8)
    padded[..., : leading.shape[-1]] = leading
    return padded.view(">u8")[..., 0].astype(np.uint64)
