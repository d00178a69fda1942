"""Odd orders n = 3d: match the 3-compressions, and lift each match.

Members start with +1. *Column* j holds x[j], x[j + d] and x[j + 2d]. If their product is the *sign*
s, their sum is -s or 3s. By the product theorem, one member's sign is the odd one out in each
column but 0. A *skeleton* is the four sets of columns in which each member is that one.
"""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from wverify.audit.compiled.lifting import lifts
from wverify.audit.compiled.matching import Candidates, Parts, candidates, matches
from wverify.audit.compiled.rings import make_ring
from wverify.audit.compiled.words import Words, multiplied, multipliers

_SKELETONS_PER_CASE = 16


class TripleOrder:
    """A case is a share of the skeletons."""

    def __init__(self, order: int) -> None:
        self.order, self.d, self.h = order, order // 3, order // 6
        self.ring = make_ring(self.d, 1, 4 * order)
        self.skeletons = self._list_skeletons()
        self.case_count = -(-len(self.skeletons) // _SKELETONS_PER_CASE)
        self.cases_per_unit = max(1 << 28 >> 2 * self.h, 1)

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

    def forced_signs(self, skeleton: Words) -> Words:
        """The columns where each sign is -1. The PAFs of the signs must sum to 8 modulo 16, and
        negating column j in all four changes that sum by 8 at shift j alone."""
        signs = 1 - 2 * self._bits(skeleton).astype(np.int64)
        total = np.einsum("jl,jls->s", signs.T @ signs, self.ring.products)
        return skeleton ^ sum(1 << j for j in range(1, self.h + 1) if total[j] % 16 != 8)

    @cached_property
    def tables(self) -> list[Candidates]:
        """Entry i is for the signs that are -1 on the set 2i."""
        factors = 4 * self._bits(np.arange(2 << self.h)) - 1
        signs = 1 - 2 * self._bits(np.arange(0, 2 << self.h, 2))
        return [candidates(self.ring, factors * row) for row in signs]

    def matches(self, skeleton: Words) -> Parts:
        lists = [self.tables[signs // 2] for signs in self.forced_signs(skeleton)]
        return matches(lists, self.ring.norm)

    def quadruples(self, case: int) -> list[Words]:
        return [lifts(self.matches(row)) for row in self.skeletons[case :: self.case_count]]
