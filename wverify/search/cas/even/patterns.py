"""When 4 divides n: the skeletons on which U has a solution, found pattern by pattern.

The four patterns are the four supports taken modulo x^k - 1, over GF(2). So they too have the form
(S, S+E, S+F, S+E+F), and E^2 + E F + F^2 = 0 in GF(2)[C_k]. There are about as many of them as the
square root of the number of skeletons.
"""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from wverify.search.cas.even.gluing import glue
from wverify.search.cas.even.halves import CYCLIC, NEGACYCLIC, Masks, basis_products
from wverify.search.cas.even.norm_equation import free_positions, multiplier_tables
from wverify.search.cas.even.quarters import QuarterSolver
from wverify.search.cas.even.sieve import Sieve

_PATTERNS_PER_UNIT = 32


def one_of_each_orbit(rows: Masks, multipliers: Masks) -> Masks:
    """The least form of each row of four masks under E1 and E4, sorted and without repeats."""
    least = np.sort(rows)
    for table in multipliers[1:]:
        image = np.sort(table[0, rows & 255] | table[1, rows >> 8 & 255] | table[2, rows >> 16])
        first = (image != least).argmax(axis=1)[:, None]
        least = np.where(np.take_along_axis(image < least, first, axis=1), image, least)
    least = least[np.lexsort(least.T[::-1])]
    return np.asarray(least[np.diff(least, axis=0, prepend=-1).any(axis=1)])


def list_patterns(order: int) -> Masks:
    """Rows of four patterns, one from each orbit."""
    masks = np.arange(free_positions(order // 2) + 1)
    parities = basis_products(order // 2, CYCLIC) & 1
    products = _subset_sums(_subset_sums(parities @ (1 << np.arange(len(parities)))).T)
    products = products[: len(masks), : len(masks)]
    squares = products.diagonal()
    e, f = np.nonzero(squares[:, None] ^ products == squares)
    multipliers = multiplier_tables(order // 2)
    differences = one_of_each_orbit(np.stack([0 * e, e, f, e ^ f], axis=1), multipliers)
    return one_of_each_orbit((differences[:, None] ^ masks[:, None]).reshape(-1, 4), multipliers)


def _subset_sums(rows: Masks) -> Masks:
    """Row s of the result is the sum over GF(2) of the rows in the mask s."""
    sums = np.zeros((1, rows.shape[1]), dtype=np.int32)
    for row in rows.astype(np.int32):
        sums = np.concatenate([sums, sums ^ row])
    return sums.astype(np.int64)


class Patterns:
    """A work unit takes patterns at equal steps, since the symmetric and dear ones lie together."""

    def __init__(self, order: int) -> None:
        self._order = order
        self._patterns = list_patterns(order)
        self._solvers = QuarterSolver(order, CYCLIC), QuarterSolver(order, NEGACYCLIC)
        self._multipliers = multiplier_tables(order)
        self._sieve = Sieve(order)
        self.unit_count = -(-len(self._patterns) // _PATTERNS_PER_UNIT)
        self.division = f"quarters-1/{len(self._patterns)}/{_PATTERNS_PER_UNIT}"
        self.counts = {"patterns": len(self._patterns)}

    def skeletons(self, unit: int, tally: Counter[str]) -> Iterator[Masks]:
        """One of each orbit. Equivalent skeletons have equivalent patterns, so none comes twice."""
        glued = [np.empty((0, 4), dtype=np.int64)]
        for pattern in self._patterns[unit :: self.unit_count]:
            p = self._solvers[0].solve(pattern)
            # Members with equal patterns may change places, so one order of them is enough.
            p = p[((np.diff(p) >= 0) | (np.diff(pattern) != 0)).all(axis=1)]
            if len(p):
                glued.append(glue(self._order, pattern, p, self._solvers[1].solve(pattern)))
        skeletons = one_of_each_orbit(np.concatenate(glued), self._multipliers)
        tally["skeletons"] += len(skeletons)
        skeletons = self._sieve.mod_8(skeletons, NEGACYCLIC)
        tally["skeletons_mod_8"] += len(skeletons)
        yield skeletons
