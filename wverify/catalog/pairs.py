"""What makes the stored lists small: few members, and few pairs of them, serve many classes.

A class is a *front* pair (A, B) and a *back* pair (C, D) whose PAFs cancel, and a front pair is
cancelled by only a few of the back pairs. So a list is the distinct members, the distinct pairs,
and one bit for each front and back that could go together.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import NDArray

from wverify.core.class_list import Bytes, ClassList, distinct_packed, to_keys, unpack_members
from wverify.core.correlation import paf

Codes = NDArray[np.int64]

# Part of the stored format: any odd number would serve, but it can never change.
_KEY_BASE = 0x9E3779B97F4A7C15
_CLASSES_PER_PASS = 1 << 19
_FRONTS_PER_PASS = 1 << 14
_MEMBERS_PER_PASS = 1 << 12


@dataclass(frozen=True, eq=False)
class Pairs:
    """Every array is strictly increasing."""

    order: int
    members: Bytes
    fronts: Codes
    """Members i and j make the pair i * len(members) + j."""
    backs: Codes

    @classmethod
    def of(cls, classes: ClassList) -> Self:
        """In blocks: an index of every member of ten million classes would take gigabytes."""
        blocks = np.array_split(classes.packed(), len(classes) // _CLASSES_PER_PASS + 1)
        members, _ = distinct_packed(np.concatenate([distinct_packed(x)[0] for x in blocks]))
        keys, fronts, backs = to_keys(members[:, None]), [], []
        for own, index in map(distinct_packed, blocks):
            a, b, c, d = np.searchsorted(keys, to_keys(own[:, None]))[index.T]
            fronts.append(np.unique(a * len(members) + b))
            backs.append(np.unique(c * len(members) + d))
        return cls(classes.order, members, *(np.unique(np.concatenate(x)) for x in (fronts, backs)))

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
