"""Even orders n = 2m.

A member has two halves, U[i] and V[i] = (x[i] ± x[i + m]) / 2, on complementary supports. A
quadruple is Williamson just when Σ U² = n modulo x^m - 1 and Σ V² = n modulo x^m + 1. A *skeleton*
is the four supports of U. By the product theorem they are S, S + E, S + F and S + E + F.
"""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from wverify.audit.compiled.completion import consistent, solve
from wverify.audit.compiled.jit import kernel
from wverify.audit.compiled.lists import Lists, make_lists
from wverify.audit.compiled.rings import make_ring
from wverify.audit.compiled.words import Words, entry_bit, mapped, multiplied, multipliers, span


class EvenOrder:
    """A case is a pair (E, F), or a share of the pair (0, 0), which has most of the classes."""

    def __init__(self, order: int) -> None:
        self.order, self.m = order, order // 2
        self.ring = make_ring(self.m, 1, order)
        # Position m/2 is always in U. The sets that index the lists leave it out.
        self.positions = (self.m + 1) // 2
        self.everything = (1 << self.positions) - 1
        self.middle = 0 if self.m % 2 else 1 << self.m // 2
        self.sets = np.arange(self.everything + 1)
        self.images = np.array(
            [multiplied(self.sets, u, self.m) for u in multipliers(self.m)], dtype=np.int32
        )
        self.cases = [
            (e, f, slice(share, None, shares))
            for e, f in self._solve_norm_equation()
            for shares in [1 if f else 1 << self.positions // 3]
            for share in range(shares)
        ]
        self.case_count = len(self.cases)
        self.cases_per_unit = max(1 << 25 >> self.positions, 1)

    def _solve_norm_equation(self) -> list[tuple[int, int]]:
        """E² + E F + F² = m over GF(2), at the nonzero shifts, up to E1 and E4.

        E1 permutes E, F and E + F, so they may be in increasing order, and least under E4.
        """
        least = self.images.min(axis=0)
        parities = self.ring.parities[: self.positions, : self.positions]
        squares = np.diagonal(parities)
        firsts = np.flatnonzero(least == self.sets)
        targets = mapped(firsts, squares.tolist())
        rows = np.stack([mapped(firsts, row) for row in parities.tolist()], axis=1) ^ squares
        pairs = []
        for e, row, target in zip(firsts.tolist(), rows.tolist(), targets.tolist(), strict=True):
            for f in _linear_solutions(row, target):
                if f <= e ^ f and e <= min(least[f], least[e ^ f]):
                    triples = np.sort(self.images[:, [e, f, e ^ f]]).tolist()
                    if min(triples) == [e, f, e ^ f]:
                        pairs.append((e, f))
        return pairs

    @cached_property
    def tables(self) -> tuple[Lists, Lists]:
        """For odd m, x -> -x turns the equation for V into that for U."""
        for_u = make_lists(self.ring, self.sets | self.middle)
        if self.m % 2:
            return for_u, for_u
        return for_u, make_lists(make_ring(self.m, -1, self.order), self.sets)

    def skeletons(self, case: int) -> Words:
        e, f, share = self.cases[case]
        triples = np.sort(self.images[:, [e, f, e ^ f]])
        fixing = np.flatnonzero((triples == [e, f, e ^ f]).all(axis=1))
        exchange = self.everything if self.m % 2 else 0  # For odd m, E5 exchanges U and V.
        chosen = np.empty((len(self.sets), 4), dtype=np.int64)
        weights = self.tables[0].weights
        count = _list_skeletons(e, f, self.order, weights, self.images, fixing, exchange, chosen)
        return chosen[:count][share].copy()

    def quadruples(self, case: int) -> list[Words]:
        for_u, for_v = self.tables
        skeletons = self.skeletons(case)
        # For even m, E5 and the multiplier m + 1 apply x -> -x to U and to V independently.
        alternation = self.m % 2 == 0
        if self.m % 2 == 0:  # For odd m, this test refutes too few to pay.
            skeletons = skeletons[consistent(for_v, skeletons ^ self.everything)]
            skeletons = skeletons[consistent(for_u, skeletons)]
        all_u = solve(for_u, skeletons, alternation=alternation)
        numbers = np.unique(all_u[:, 0])
        all_v = solve(for_v, skeletons[numbers] ^ self.everything, alternation=alternation)
        all_v[:, 0] = numbers[all_v[:, 0]]
        return [
            self._combine(skeletons[k], all_u[all_u[:, 0] == k, 1:], all_v[all_v[:, 0] == k, 1:])
            for k in np.unique(all_v[:, 0])
        ]

    def _combine(self, skeleton: Words, signs_u: Words, signs_v: Words) -> Words:
        """Every U goes with every V."""
        for support in set(skeleton.tolist()):  # E1 on members with equal supports.
            signs_u[:, skeleton == support] = np.sort(signs_u[:, skeleton == support])
        signs_u = np.unique(signs_u, axis=0)
        support_v = skeleton ^ self.everything
        if self.m % 2:
            signs_v = signs_v ^ support_v & 0xAAAAAAAA
        n, positions = self.order, range(self.m // 2 + 1)
        both = [entry_bit(j, n) | entry_bit(j + self.m, n) for j in positions]
        far = mapped(support_v, [entry_bit(j + self.m, n) for j in positions])
        return (mapped(signs_u, both)[:, None] ^ mapped(signs_v, both) ^ far).reshape(-1, 4)


def _linear_solutions(rows: list[int], target: int) -> list[int]:
    """The sets of rows that sum to the target over GF(2)."""
    count = len(rows)
    basis: list[int] = []
    for tagged in [*(row << count | 1 << j for j, row in enumerate(rows)), target << count]:
        for pivot in basis:
            if pivot >> count and tagged ^ pivot < tagged:
                tagged ^= pivot
        basis.append(tagged)
    solution = basis.pop()
    if solution >> count:
        return []
    return list((solution ^ span(tag for tag in basis if not tag >> count)).tolist())


@kernel
def _list_skeletons(
    e: int,
    f: int,
    order: int,
    weights: NDArray[np.int8],
    images: NDArray[np.int32],
    fixing: Words,
    exchange: int,
    chosen: Words,
) -> int:
    """Shift 0 says that the weights sum to n. S is the least support in any equivalent skeleton."""
    count = 0
    for s in range(len(weights)):
        if s > min(s ^ e, s ^ f, s ^ e ^ f):
            continue
        if weights[s] + weights[s ^ e] + weights[s ^ f] + weights[s ^ e ^ f] != order:
            continue
        least = s
        for multiplier in fixing:
            for t in (images[multiplier, s] ^ 0, images[multiplier, s] ^ exchange):
                least = min(least, t, t ^ e, t ^ f, t ^ e ^ f)
        chosen[count, 0], chosen[count, 1] = s, s ^ e
        chosen[count, 2], chosen[count, 3] = s ^ f, s ^ e ^ f
        count += least == s
    return count
