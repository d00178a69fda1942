"""When 4 divides n: the skeletons on which U has a solution, found pattern by pattern.

The four patterns are the four supports taken modulo x^k - 1, over GF(2). So they too have the form
(S, S+E, S+F, S+E+F), and E^2 + E F + F^2 = 0 in GF(2)[C_k]. There are about as many of them as the
square root of the number of skeletons.
"""

from collections import Counter
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.even.gluing import WHOLE, Share, glue
from wverify.search.cas.even.halves import CYCLIC, NEGACYCLIC, Masks, basis_products, free_positions
from wverify.search.cas.even.linear_system import LinearSieve
from wverify.search.cas.even.multipliers import Multipliers, images, multiplier_table
from wverify.search.cas.even.quarters import QuarterSolver

_NAME, _EARLIER_NAME = "quarters-2", "quarters-1"
_PATTERNS_PER_UNIT = 32
_LEAST_ORDER_WITH_SLOW_JOINS = 104
_LEAST_ORDER_WITH_SHARED_GIANT, _GIANT_UNITS = 96, 32


def one_of_each_orbit(rows: Masks, multipliers: Multipliers) -> Masks:
    """The least form of each row of four masks under E1 and E4, sorted and without repeats."""
    least = np.sort(rows)
    for multiplier in np.unique(multipliers, axis=1).T:
        image = np.sort(images(multiplier[:, None], rows)[..., 0])
        first = (image != least).argmax(axis=1)[:, None]
        least = np.where(np.take_along_axis(image < least, first, axis=1), image, least)
    least = least[np.lexsort(least.T[::-1])]
    return np.asarray(least[np.diff(least, axis=0, prepend=-1).any(axis=1)])


def list_patterns(order: int) -> Masks:
    """Rows of four patterns, one from each orbit."""
    multipliers, norms = multiplier_table(order // 2), _norms(order)
    e, f = np.nonzero(norms == 0)
    differences = one_of_each_orbit(np.stack([0 * e, e, f, e ^ f], axis=1), multipliers)
    rows = differences[:, None] ^ np.arange(len(norms))[:, None]
    return one_of_each_orbit(rows.reshape(-1, 4), multipliers)


def _norms(order: int) -> NDArray[np.int16]:
    """[E, F] is the mask of E^2 + E F + F^2 in GF(2)[C_k]."""
    count = free_positions(order // 2).bit_length()
    parities = basis_products(order // 2, CYCLIC)[:count, :count] & 1
    norms = _subset_sums(_subset_sums(parities @ (1 << np.arange(parities.shape[-1]))).T)
    squares = norms.diagonal().copy()
    norms ^= squares
    norms ^= squares[:, None]
    return norms


def _subset_sums(rows: NDArray[np.integer[Any]]) -> NDArray[np.int16]:
    """Row s of the result is the sum over GF(2) of the rows in the mask s."""
    sums = np.zeros((1 << len(rows), rows.shape[1]), dtype=np.int16)
    for bit, row in enumerate(rows.astype(np.int16)):
        sums[1 << bit : 2 << bit] = sums[: 1 << bit] ^ row
    return sums


def _are_fertile(order: int, patterns: Masks) -> NDArray[np.bool_]:
    """The few patterns that have most of the skeletons. A wrong guess costs only time.

    They are four equal masks S for which S^2 + S p + p^2 = k has a solution p. That is the equation
    of P modulo 8, with p the sum of the second bits.
    """
    solvable = (_norms(order) == order // 4 % 2).any(axis=1)
    return np.asarray((patterns[:, 0] == patterns[:, 3]) & solvable[patterns[:, 0]])


class Patterns:
    """A work unit takes plain patterns at equal steps, and a share of one fertile pattern.

    So the units cost alike, but for the first `giant_units`. These also share out the instances of
    one skeleton, the `giant`: every second position, in all four members. In large orders it has
    nearly all the classes. The earlier division has whole patterns, and sets nothing apart.
    """

    def __init__(self, order: int, division: str = "") -> None:
        self._order = order
        self._solvers = QuarterSolver(order, CYCLIC), QuarterSolver(order, NEGACYCLIC)
        self._multipliers = multiplier_table(order)
        self._sieve = LinearSieve(order, NEGACYCLIC)
        patterns = list_patterns(order)
        earlier = division.startswith(_EARLIER_NAME)
        fertile = _are_fertile(order, patterns) & (not earlier)
        self._plain, self._fertile = patterns[~fertile], patterns[fertile]
        per_unit = _PATTERNS_PER_UNIT if order < _LEAST_ORDER_WITH_SLOW_JOINS else 8
        self.unit_count = max(-(-len(patterns) // per_unit), len(self._fertile))
        self.division = f"{_EARLIER_NAME if earlier else _NAME}/{len(patterns)}/{per_unit}"
        self.giant = np.full((1, 4), sum(1 << j for j in range(order // 4, -1, -2)))
        shared = order >= _LEAST_ORDER_WITH_SHARED_GIANT and order % 8 == 0
        self.giant_units = 0 if earlier else _GIANT_UNITS if shared else 1
        self.counts = {"patterns": len(patterns)}

    def skeletons(self, unit: int, tally: Counter[str]) -> Iterator[Masks]:
        skeletons = self.glued(unit)
        if self.giant_units:
            skeletons = skeletons[(skeletons != self.giant).any(axis=1)]
        tally["skeletons"] += len(skeletons)
        skeletons = self._sieve.consistent(skeletons)
        tally["skeletons_mod_8"] += len(skeletons)
        yield skeletons

    def glued(self, unit: int) -> Masks:
        """One of each orbit. Equivalent skeletons have equivalent patterns, so none comes twice."""
        glued = [np.empty((0, 4), dtype=np.int64)]
        for pattern, share in self._work(unit):
            p = self._solvers[0].solve(pattern)
            # Members with equal patterns may change places, so one order of them is enough.
            p = p[((np.diff(p) >= 0) | (np.diff(pattern) != 0)).all(axis=1)]
            if len(p) and len(q := self._solvers[1].solve(pattern)):
                glued.append(glue(self._order, pattern, p, q, share))
        return one_of_each_orbit(np.concatenate(glued), self._multipliers)

    def _work(self, unit: int) -> Iterator[tuple[Masks, Share]]:
        for pattern in self._plain[unit :: self.unit_count]:
            yield pattern, WHOLE
        if len(self._fertile):
            number, index = divmod(unit, len(self._fertile))
            sharing = range(index, self.unit_count, len(self._fertile))
            yield self._fertile[index], Share(number, len(sharing))
