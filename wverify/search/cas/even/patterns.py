"""When 4 divides n: the skeletons on which U has a solution, found pattern by pattern.

The four patterns are the four supports taken modulo x^k - 1, over GF(2). So they too have the form
(S, S+E, S+F, S+E+F), and E^2 + E F + F^2 = 0 in GF(2)[C_k]. There are about as many of them as the
square root of the number of skeletons.
"""

from collections import Counter
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.even.equation import LinearSieve
from wverify.search.cas.even.halves import CYCLIC, NEGACYCLIC, Masks, free_positions
from wverify.search.cas.even.multipliers import images, multiplier_table, one_of_each_orbit
from wverify.search.cas.even.norm_equation import solve_norm_equation
from wverify.search.cas.even.quarters import WHOLE, QuarterSolver, Share, glue

_NAME, _EARLIER_NAME = "quarters-2", "quarters-1"
_PATTERNS_PER_UNIT = 32
_LEAST_ORDER_WITH_SLOW_JOINS = 104
_LEAST_ORDER_WITH_SHARED_GIANT, _GIANT_UNITS = 96, 32


def list_patterns(order: int) -> Masks:
    """Rows of four patterns, one from each orbit."""
    e, f = solve_norm_equation(order // 2, right_side=0).T
    common = np.arange(free_positions(order // 2) + 1)[:, None, None]
    rows = common ^ np.stack([0 * e, e, f, e ^ f], axis=1)
    least_first = rows[rows[..., 0] == rows.min(axis=-1)]  # The others only reorder these.
    return one_of_each_orbit(least_first, multiplier_table(order // 2))


def giant_skeleton(order: int) -> Masks:
    """Every second position, in all four members. In large orders it has nearly all the classes."""
    return np.full((1, 4), sum(1 << j for j in range(order // 4, -1, -2)))


def _are_fertile(order: int, patterns: Masks) -> NDArray[np.bool_]:
    """The few patterns that have most of the skeletons. A wrong guess costs only time.

    They are four equal masks S for which S^2 + S p + p^2 = k has a solution p. That is the equation
    of P modulo 8, with p the sum of the second bits. Another rule would be another `division`.
    """
    e, f = solve_norm_equation(order // 2).T
    solvable = images(multiplier_table(order // 2), np.stack([e, f, e ^ f]))
    return np.asarray((patterns[:, 0] == patterns[:, 3]) & np.isin(patterns[:, 0], solvable))


class Patterns:
    """A work unit takes plain patterns at equal steps, and a share of one fertile pattern.

    So the units cost alike, but for the first `giant_units`. These also share out the instances of
    the giant skeleton. The earlier division has whole patterns, and sets nothing apart.
    """

    solves_u = True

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
        shared = order >= _LEAST_ORDER_WITH_SHARED_GIANT and order % 8 == 0
        self.giant_units = 0 if earlier else _GIANT_UNITS if shared else 1
        self.counts = {"patterns": len(patterns)}

    def skeletons(self, unit: int, tally: Counter[str]) -> Iterator[Masks]:
        skeletons = self.solvable(unit)
        if self.giant_units:
            skeletons = skeletons[(skeletons != giant_skeleton(self._order)).any(axis=1)]
        tally["skeletons"] += len(skeletons)
        skeletons = self._sieve.consistent(skeletons)
        tally["skeletons_mod_8"] += len(skeletons)
        yield skeletons

    def solvable(self, unit: int) -> Masks:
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
