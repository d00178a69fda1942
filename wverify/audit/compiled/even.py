"""Even orders n = 2m, by trying every skeleton."""

from functools import cached_property

import numpy as np

from wverify.audit.compiled.completion import consistent, solve
from wverify.audit.compiled.halves import Halves
from wverify.audit.compiled.lists import Lists, make_lists
from wverify.audit.compiled.skeletons import Skeletons
from wverify.audit.compiled.words import Words


class EvenOrder(Halves):
    """A case is a pair (E, F), or a share of the pair (0, 0), which has most of the classes."""

    def __init__(self, order: int) -> None:
        super().__init__(order)
        self.all_skeletons = Skeletons(self.ring_u, self.m)
        positions = self.all_skeletons.positions
        self.cases = [
            (e, f, slice(share, None, shares))
            for e, f in self.all_skeletons.differences
            for shares in [1 if f else 1 << positions // 3]
            for share in range(shares)
        ]
        self.case_count = len(self.cases)
        self.cases_per_unit = max(1 << 25 >> positions, 1)

    @cached_property
    def tables(self) -> tuple[Lists, Lists]:
        """The lists of every support, for U and for V."""
        sets = self.all_skeletons.sets
        for_u = make_lists(self.ring_u, sets | self.middle)
        return for_u, for_u if self.m % 2 else make_lists(self.ring_v, sets)

    def skeletons(self, case: int) -> Words:
        """Shift 0 says that the weights sum to n. For odd m, E5 exchanges U and V."""
        e, f, share = self.cases[case]
        weights, exchange = self.tables[0].weights, self.everything if self.m % 2 else 0
        chosen = self.all_skeletons.with_differences(e, f, weights, self.order, exchange)
        return chosen[share].copy()

    def quadruples(self, case: int) -> list[Words]:
        for_u, for_v = self.tables
        skeletons = self.skeletons(case)
        if self.m % 2 == 0:  # For odd m, this test refutes too few to pay.
            skeletons = skeletons[consistent(for_v, skeletons ^ self.everything)]
            skeletons = skeletons[consistent(for_u, skeletons)]
        all_u = solve(for_u, skeletons, alternation=self.alternation)
        numbers = np.unique(all_u[:, 0])
        all_v = solve(for_v, skeletons[numbers] ^ self.everything, alternation=self.alternation)
        all_v[:, 0] = numbers[all_v[:, 0]]
        return self.joined(skeletons, all_u, all_v)
