"""The one form in which lists of classes are held: order 72 takes 47 MB, and 690 MB as text.

The *key* of a symmetric set is entries 0 to n/2 of each member, one bit apiece and set for -1, in
whole bytes a member: the leading bytes of its machine word. Keys sort as native lines do.
"""

import hashlib
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain, islice
from typing import Self, overload

import numpy as np
from numpy.typing import NDArray

from wverify.core.correlation import paf
from wverify.core.equivalence import canonical_batch
from wverify.core.errors import InputError
from wverify.core.sequences import Bytes, Signs, as_integers, distinct_packed, from_lines, mirror
from wverify.core.words import (
    MAX_WORD_ORDER,
    Words,
    canonical_words,
    member_bytes,
    pack_members,
    to_bytes,
    unpack_members,
)

Keys = NDArray[np.bytes_]

_BYTES_PER_BLOCK = 1 << 18
_BYTES_PER_TEXT = 1 << 14
_BYTES_PER_CHECK = 1 << 21

# The eight characters that spell each byte.
_SYMBOLS = (ord("+") + 2 * np.unpackbits(np.arange(256, dtype=np.uint8))).view(np.uint64)


def to_keys(packed: Bytes) -> Keys:
    """From packed members of shape (count, members, bytes)."""
    count, size, width = packed.shape
    return np.ascontiguousarray(packed).reshape(count, size * width).view(f"S{size * width}")[:, 0]


def canonical_keys(batch: Signs) -> Keys:
    """The key of the class of each symmetric set, in the order of the batch."""
    return _canonical(pack_members(batch), batch.shape[-1])


def _canonical(packed: Bytes, order: int) -> Keys:
    if order > MAX_WORD_ORDER:
        return to_keys(pack_members(canonical_batch(unpack_members(packed, order))))
    return to_keys(to_bytes(canonical_words(as_integers(packed), order), order))


@dataclass(frozen=True, eq=False, repr=False)
class ClassList(Sequence[str]):
    """Symmetric sets of one shape, sorted and distinct. A line is built when it is asked for."""

    order: int
    keys: Keys
    """Strictly increasing."""

    @classmethod
    def empty(cls, order: int, size: int = 4) -> Self:
        return cls(order, np.empty(0, dtype=f"S{size * member_bytes(order)}"))

    @classmethod
    def of_keys(cls, keys: Keys, order: int) -> Self:
        """From keys in any order, with any repeats."""
        keys = np.sort(keys, kind="stable")
        return cls(order, keys[np.append(True, keys[1:] != keys[:-1])[: len(keys)]])

    @classmethod
    def of_words(cls, sets: Words, order: int) -> Self:
        """The classes of these sets, one a row."""
        return cls.of_keys(to_keys(to_bytes(canonical_words(sets, order), order)), order)

    @classmethod
    def of(cls, lines: Iterable[str], order: int) -> Self:
        """From native lines of symmetric quadruples, which are taken as they are."""
        remaining, parts = iter(lines), [cls.empty(order).keys]
        while some := list(islice(remaining, _BYTES_PER_BLOCK // 32)):
            batch = from_lines(some)
            if batch.shape[1:] != (4, order) or (batch != mirror(batch)).any():
                raise InputError(f"not every line is four symmetric words of length {order}")
            parts.append(to_keys(pack_members(batch)))
        return cls.of_keys(np.concatenate(parts), order)

    def packed(self) -> Bytes:
        """Shape (count, members, bytes)."""
        width = member_bytes(self.order)
        flat = np.ascontiguousarray(self.keys).view(np.uint8)
        return flat.reshape(len(self), self.keys.itemsize // width, width)

    def signs(self) -> Signs:
        return unpack_members(self.packed(), self.order)

    def select(self, which: slice | NDArray[np.bool_] | NDArray[np.intp]) -> Self:
        """A part of the list. Indices must increase."""
        return replace(self, keys=self.keys[which])

    def blocks(self, size_in_bytes: int | None = None) -> Iterator[Self]:
        """Consecutive parts, by default small enough to turn into signs or text."""
        step = max(1, (size_in_bytes or _BYTES_PER_BLOCK) // self.keys.itemsize)
        return (self.select(slice(start, start + step)) for start in range(0, len(self), step))

    def find(self, keys: Keys) -> NDArray[np.intp]:
        """The index of each key here, or -1."""
        if not len(self):
            return np.full(len(keys), -1)
        places = np.minimum(np.searchsorted(self.keys, keys), len(self) - 1)
        return np.where(self.keys[places] == keys, places, -1)

    def numbers(self, batch: Signs) -> list[int | None]:
        """For each symmetric set, the line number of its class here, from 1, or None."""
        return [place + 1 or None for place in self.find(canonical_keys(batch)).tolist()]

    def without(self, other: "ClassList") -> Self:
        if not len(self) or not len(other):
            return self
        return self.select(np.concatenate([other.find(part.keys) < 0 for part in self.blocks()]))

    def sha256(self) -> str:
        """Of the lines, each ended by LF: what `sha256sum` gives for the output of `enumerate`."""
        digest = hashlib.sha256()
        for block in self.blocks(_BYTES_PER_TEXT):
            digest.update(block._text())
        return digest.hexdigest()

    def _text(self) -> bytes:
        """The lines, each ended by LF. Going by way of signs would take several times as long."""
        order, half, packed = self.order, self.order // 2 + 1, self.packed()
        forwards = _SYMBOLS.take(packed).view(np.uint8)
        backwards = _SYMBOLS.byteswap().take(packed[..., ::-1]).view(np.uint8)
        text = np.full((*packed.shape[:2], order + 1), ord(" "), dtype=np.uint8)
        text[..., :half] = forwards[..., :half]
        text[..., half:order] = backwards[..., half - order - 1 : -1]
        text[:, -1, -1] = ord("\n")
        return text.tobytes()

    def are_williamson(self) -> NDArray[np.bool_]:
        """For each set, whether its PAFs cancel, in exact integers. A key is always symmetric."""
        verdicts: list[NDArray[np.bool_]] = [np.empty(0, dtype=np.bool_)]
        for block in self.blocks(_BYTES_PER_CHECK):
            members, index = distinct_packed(block.packed())
            pafs = paf(unpack_members(members, self.order))[:, 1 : self.order // 2 + 1]
            # The narrowest integers that hold any sum, as this gather is most of the time.
            pafs = pafs.astype(np.min_scalar_type(-index.shape[1] * self.order - 1))
            sums = sum(pafs[member] for member in index.T)
            verdicts.append(np.asarray(~np.any(sums, axis=1)))
        return np.concatenate(verdicts)

    def are_canonical(self) -> NDArray[np.bool_]:
        verdicts = [_canonical(part.packed(), self.order) == part.keys for part in self.blocks()]
        return np.concatenate([np.empty(0, dtype=np.bool_), *verdicts])

    def __len__(self) -> int:
        return len(self.keys)

    def __iter__(self) -> Iterator[str]:
        return chain.from_iterable(block[:] for block in self.blocks(_BYTES_PER_TEXT))

    @overload
    def __getitem__(self, index: int) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> list[str]: ...
    def __getitem__(self, index: int | slice) -> str | list[str]:
        if isinstance(index, slice):
            return self.select(index)._text().decode().split("\n")[:-1]
        place = range(len(self))[index]
        return self[place : place + 1][0]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, ClassList):
            return NotImplemented
        return self.order == other.order and np.array_equal(self.keys, other.keys)

    def __repr__(self) -> str:
        return f"<ClassList of order {self.order}: {len(self):,}>"


class ClassUnion:
    """A growing union of lists.

    It is held as disjoint lists, each over twice as long as the next, so that its size is always
    known and adding a few classes does not move millions.
    """

    def __init__(self, order: int) -> None:
        self._lists = [ClassList.empty(order)]

    def __len__(self) -> int:
        return sum(map(len, self._lists))

    def add(self, classes: ClassList) -> None:
        for known in self._lists:
            classes = classes.without(known)
        if len(classes):
            self._lists.append(classes)
        while len(self._lists) > 1 and len(self._lists[-2]) <= 2 * len(self._lists[-1]):
            self._merge_last_two()

    def sorted(self) -> ClassList:
        while len(self._lists) > 1:
            self._merge_last_two()
        return self._lists[0]

    def _merge_last_two(self) -> None:
        longer, shorter = self._lists[-2:]
        keys = shorter.keys
        if len(longer):
            keys = np.concatenate([longer.keys, keys])
            keys.sort(kind="stable")  # Timsort, which merges two sorted runs in one pass.
        self._lists[-2:] = [replace(longer, keys=keys)]
