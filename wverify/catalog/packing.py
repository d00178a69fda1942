"""The file of one order in the catalog, format 2. The maintainer's `tools/catalog.py` writes it.

    line 1   `wverify-catalog 2 ` and the SHA-256 of everything after this line
    line 2   the `Entry`, as JSON
    rest     an xz stream of the `Pairs`:
             - how many members, front pairs and back pairs there are
             - entries 0 to n/2 of each member: a set bit for `-`, and whole bytes a member
             - the front pairs, then the back pairs, each as its difference from the one before
             - for each of the `possible_classes`, a bit that is set if it is in the list

Integers are 8 bytes, little-endian. Those of a list are stored as 8 planes, least significant bytes
first; differences are small, so most planes compress to nothing.

The stream holds every class, unless the entry's `examples` says that it holds only so many. Format
1 is the same, but its entry has neither `examples` nor `quadruples`.
"""

import hashlib
import json
import lzma
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from wverify.core.class_list import ClassList, to_keys
from wverify.core.correlation import paf
from wverify.core.errors import InputError
from wverify.core.sequences import Bytes
from wverify.core.words import member_bytes, unpack_members

MAGIC = b"wverify-catalog"
INTEGER = np.dtype("<i8")
# Part of the stored format: any odd number would serve, but it can never change.
_KEY_BASE = 0x9E3779B97F4A7C15
_FRONTS_PER_PASS = 1 << 14
_MEMBERS_PER_PASS = 1 << 12

Codes = NDArray[np.int64]


@dataclass(frozen=True)
class Entry:
    """The record of the complete `enumerate` run behind one order."""

    order: int
    classes: int
    command: str
    version: str
    """Of the wverify that ran."""
    cpu_seconds: float
    sha256: str
    """Of the result file: the sorted canonical lines, each ended by LF."""
    engine: str
    instances: int
    date: str
    """When the run was stored, as YYYY-MM-DD in UTC."""
    quadruples: int | None = None
    """The ordered quadruples in all the classes."""
    examples: int | None = None
    """How many classes the file holds of a list that is too long to store. None if it holds all."""


class CatalogFile:
    """A file that has matched its checksum. Its classes are decoded only when asked for."""

    def __init__(self, data: bytes, name: str) -> None:
        self._name = name
        heading, _, body = data.partition(b"\n")
        fields = heading.split(b" ")
        if len(fields) != 3 or fields[0] != MAGIC or not fields[1].isdigit():
            raise self._damaged("it does not start as one")
        if fields[1] not in (b"1", b"2"):
            raise InputError(f"{name}: catalog format {fields[1].decode()} needs a later wverify")
        if fields[2] != hashlib.sha256(body).hexdigest().encode():
            raise self._damaged("its bytes do not match their checksum")
        entry, _, self._stream = body.partition(b"\n")
        try:
            self.entry = Entry(**json.loads(entry))
        except (TypeError, ValueError) as error:
            raise self._damaged("its entry is unreadable") from error

    def classes(self, *, recheck: bool = False) -> ClassList:
        """All of them, or the examples.

        `recheck` tests the checksum of the run's result too, which is slow: it spells every line.
        """
        entry = self.entry
        try:
            classes = _decode(lzma.decompress(self._stream), entry.order)
        except (IndexError, ValueError, lzma.LZMAError) as error:
            raise self._damaged("its classes are unreadable") from error
        if len(classes) != (entry.classes if entry.examples is None else entry.examples):
            raise self._damaged("its classes do not match their count")
        if recheck and classes.sha256() != entry.sha256:
            raise self._damaged("its classes do not match their checksum")
        return classes

    def _damaged(self, cause: str) -> InputError:
        return InputError(f"{self._name}: damaged catalog file: {cause}; reinstall wverify")


def _decode(payload: bytes, order: int) -> ClassList:
    counts = np.frombuffer(payload, dtype=INTEGER, count=3)
    width = member_bytes(order)
    sizes = counts * (width, INTEGER.itemsize, INTEGER.itemsize)
    rest = np.frombuffer(payload, dtype=np.uint8, offset=counts.nbytes)
    members, fronts, backs, bits = np.split(rest, sizes.cumsum())
    pairs = Pairs(order, members.reshape(-1, width), _from_planes(fronts), _from_planes(backs))
    listed = np.unpackbits(bits).view(np.bool_)
    keys = np.empty(np.count_nonzero(listed), dtype=f"S{4 * width}")
    count = 0
    for possible in pairs.possible_classes():
        kept, listed = possible.keys[listed[: len(possible)]], listed[len(possible) :]
        keys[count : count + len(kept)] = kept
        count += len(kept)
    return ClassList(order, keys[:count])


def _from_planes(planes: NDArray[np.uint8]) -> Codes:
    steps = np.frombuffer(planes.reshape(INTEGER.itemsize, -1).T.tobytes(), dtype=INTEGER)
    return steps.cumsum(dtype=np.int64)


@dataclass(frozen=True, eq=False)
class Pairs:
    """What makes the stored lists small: few members, and few pairs of them, serve many classes.

    A class is a *front* pair (A, B) and a *back* pair (C, D) whose PAFs cancel, and a front pair is
    cancelled by only a few of the back pairs. So a list is the distinct members, the distinct
    pairs, and one bit for each front and back that could go together. Each array increases.
    """

    order: int
    members: Bytes
    fronts: Codes
    """Members i and j make the pair i * len(members) + j."""
    backs: Codes

    def possible_classes(self) -> Iterator[ClassList]:
        """In increasing order, each front with each back whose PAF key cancels its own."""
        keys = self._paf_keys()
        fronts, backs = (np.divmod(pairs, len(self.members)) for pairs in (self.fronts, self.backs))
        wanted, offered = -(keys[fronts[0]] + keys[fronts[1]]), keys[backs[0]] + keys[backs[1]]
        by_key = np.argsort(offered, kind="stable")
        offered = offered[by_key]
        distinct, which = np.unique(wanted, return_inverse=True)
        starts, ends = (np.searchsorted(offered, distinct, side) for side in ("left", "right"))
        front_keys, back_keys = (
            to_keys(self.members.take(np.stack(pair, axis=1), axis=0)) for pair in (fronts, backs)
        )
        back_keys = back_keys.take(by_key)
        for first in range(0, len(wanted), _FRONTS_PER_PASS):
            part = slice(first, first + _FRONTS_PER_PASS)
            counts = ends[which[part]] - starts[which[part]]
            offsets = np.repeat(starts[which[part]] - (counts.cumsum() - counts), counts)
            halves = (
                front_keys[part].repeat(counts),
                back_keys.take(np.arange(counts.sum()) + offsets),
            )
            sets = np.stack(halves, axis=1).view(f"S{2 * back_keys.itemsize}")
            yield ClassList(self.order, sets[:, 0])

    def _paf_keys(self) -> NDArray[np.uint64]:
        """The sum of PAF(s) * base^s over s = 1 .. n/2, modulo 2^64, for each member.

        It is linear, so every Williamson quadruple is possible. Any other only costs a bit.
        """
        shifts = range(1, self.order // 2 + 1)
        weights = np.array([pow(_KEY_BASE, shift, 1 << 64) for shift in shifts], dtype=np.uint64)
        parts = np.array_split(self.members, len(self.members) // _MEMBERS_PER_PASS + 1)
        pafs = (paf(unpack_members(part, self.order))[:, shifts] for part in parts)
        return np.concatenate([values.astype(np.uint64) @ weights for values in pafs])
