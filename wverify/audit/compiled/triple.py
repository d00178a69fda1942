"""Odd orders n = 3d: match the 3-compressions, and lift each match.

Members start with +1. *Column* j holds x[j], x[j + d] and x[j + 2d]. If their product is the *sign*
s, their sum is -s or 3s. By the product theorem, one member's sign is the odd one out in each
column but 0. A *skeleton* is the four sets of columns in which each member is that one.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.audit.compiled.jit import kernel, step
from wverify.audit.compiled.lifting import lifts
from wverify.audit.compiled.words import Words, fold, multiplied, multipliers

_TOP_BITS = ~0x7F7F7F7F7F7F7F7F  # Two PSD bytes set their top bit only if they exceed 4n.
_MARGIN = 1e-6  # The error of a PSD value is below 10^-8, as in `completion`.
_SKELETONS_PER_CASE = 16


class Candidates(NamedTuple):
    """The compressions with given signs that pass the PSD test."""

    columns: NDArray[np.int8]
    psd: Words
    """Two words of bytes, scaled so that 4n is 127 and rounded down."""
    keys: Words
    """A linear function of the PAF modulo 2^64. The keys of a match sum to 4n."""


class TripleOrder:
    """A case is a share of the skeletons."""

    def __init__(self, order: int) -> None:
        self.order, self.d, self.h = order, order // 3, order // 6
        self.unfolded = [fold(i, self.d) for i in range(self.d)]
        self.skeletons = self._list_skeletons()
        self.case_count = -(-len(self.skeletons) // _SKELETONS_PER_CASE)
        self.cases_per_unit = max(1 << 28 >> 2 * self.h, 1)
        self._tables: list[Candidates] = []

    def _list_skeletons(self) -> Words:
        """By E1 the sets decrease, and by E4 the first two are the greatest that they can be."""
        skeletons = np.zeros((1, 4), dtype=np.int64)
        for j in range(self.h, 0, -1):
            skeletons = (skeletons[:, None] | np.eye(4, dtype=np.int64) << j).reshape(-1, 4)
            skeletons = skeletons[(np.diff(skeletons) <= 0).all(axis=1)]
        leading = np.array([0, 0, 1, 2 << self.h])
        for u in multipliers(self.d):
            image = np.sort(multiplied(skeletons, u, self.d))
            skeletons = skeletons[skeletons @ leading[::-1] >= image @ leading]
        return skeletons

    def _bits(self, sets: Words) -> NDArray[np.int8]:
        return (sets[..., None] >> np.arange(self.h + 1) & 1).astype(np.int8)

    def _paf(self, columns: NDArray[np.int8]) -> Words:
        whole = columns[:, self.unfolded].astype(np.int64)
        shifted = (np.arange(self.d) + np.arange(self.h + 1)[:, None]) % self.d
        return np.asarray(np.einsum("ri,rsi->rs", whole, whole[:, shifted]))

    def forced_signs(self, skeleton: Words) -> Words:
        """The columns where each sign is -1. The PAFs of the signs must sum to 8 modulo 16, and
        negating column j in all four changes that sum by 8 at shift j alone."""
        total = self._paf(1 - 2 * self._bits(skeleton)).sum(axis=0)
        return skeleton ^ sum(1 << j for j in range(1, self.h + 1) if total[j] % 16 != 8)

    @property
    def tables(self) -> list[Candidates]:
        """Entry i is for the signs that are -1 on the set 2i."""
        if not self._tables:
            factors = 4 * self._bits(np.arange(2 << self.h)) - 1
            signs = 1 - 2 * self._bits(np.arange(0, 2 << self.h, 2))
            self._tables = [self._candidates(factors * row) for row in signs]
        return self._tables

    def _candidates(self, columns: NDArray[np.int8]) -> Candidates:
        j = np.arange(self.h + 1)
        fourier = np.where(j, 2, 1) * np.cos(2 * np.pi * np.outer(j, j) / self.d)
        psd = (fourier @ columns.T.astype(np.float64)) ** 2 - _MARGIN
        passes = psd.max(axis=0) <= 4 * self.order
        levels = np.zeros((passes.sum(), 16), dtype=np.uint8)
        levels[:, j] = psd[:, passes].T.clip(min=0) * 127 / (4 * self.order)
        weights = np.array([1, *np.random.default_rng(0).integers(1 << 63, size=self.h)])
        keys = self._paf(columns[passes]) @ weights
        return Candidates(columns[passes], levels.view(np.int64), keys)

    def matches(self, skeleton: Words) -> NDArray[np.int8]:
        """[match, member, column]: all compressions whose PAFs cancel, and any whose keys do."""
        a, b, c, d = lists = [self.tables[signs // 2] for signs in self.forced_signs(skeleton)]
        found = np.empty((1 << 10, 4), dtype=np.int64)
        while (count := _join(a, b, c, d, 4 * self.order, found)) > len(found):
            found = np.empty((count, 4), dtype=np.int64)
        return np.stack([x.columns[found[:count, i]] for i, x in enumerate(lists)], axis=1)

    def quadruples(self, case: int) -> list[Words]:
        return [lifts(self.matches(row)) for row in self.skeletons[case :: self.case_count]]


@kernel
def _join(
    a: Candidates, b: Candidates, c: Candidates, d: Candidates, target: int, found: Words
) -> int:
    """Returns the number of choices whose keys sum to the target, and writes those that fit."""
    left, right = _possible_pairs(a, b), _possible_pairs(c, d)
    bits = int(np.log2(len(left) + 1)) + 4
    # A hash table with chains. Pair i is stored as i + 1, so that 0 can end a chain.
    heads, following = np.zeros(1 << bits, dtype=np.uint32), np.empty(len(left), dtype=np.uint32)
    for i in range(len(left)):
        slot = left[i, 0] >> 32 & (1 << bits) - 1
        following[i], heads[slot] = heads[slot], i + 1
    count = 0
    for k in range(len(right)):
        needed = target - right[k, 0]
        i = heads[needed >> 32 & (1 << bits) - 1] - 1
        while i >= 0:
            if left[i, 0] == needed:
                if count < len(found):
                    found[count, 0], found[count, 1] = divmod(left[i, 1], len(b.keys))
                    found[count, 2], found[count, 3] = divmod(right[k, 1], len(d.keys))
                count += 1
            i = following[i] - 1
    return count


@step
def _possible_pairs(first: Candidates, second: Candidates) -> Words:
    """The key and the number of each pair that passes the PSD test."""
    pairs = np.empty((len(first.keys) * len(second.keys), 2), dtype=np.int64)
    psd, keys, count = second.psd, second.keys, np.uint32(0)
    for i in range(len(first.keys)):
        low, high, key = first.psd[i, 0], first.psd[i, 1], first.keys[i]
        for k in range(len(keys)):
            pairs[count, 0], pairs[count, 1] = key + keys[k], i * len(keys) + k
            count += np.uint32((low + psd[k, 0] | high + psd[k, 1]) & _TOP_BITS == 0)
    return pairs[:count]
