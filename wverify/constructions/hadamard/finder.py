"""Finding a Hadamard matrix of a given size. That is cheap, since no entry is written out yet.

A size keeps its matrix in later releases, so a new construction must come after all of these.
"""

from collections.abc import Callable
from functools import partial

import numpy as np

from wverify.catalog import store
from wverify.constructions.hadamard.from_sequences import as_given, with_symmetry
from wverify.constructions.hadamard.goethals_seidel import cooper_wallis, goethals_seidel, propus
from wverify.constructions.hadamard.kronecker import doubled, kronecker
from wverify.constructions.hadamard.legendre import paley, paley_applies, paley_symmetric
from wverify.constructions.hadamard.matrix import HadamardMatrix, Symmetry
from wverify.constructions.hadamard.miyamoto import miyamoto, miyamoto_applies
from wverify.constructions.hadamard.seeds import find_t_sequences, seeds
from wverify.constructions.hadamard.williamson_array import williamson_array
from wverify.constructions.number_theory import divisors
from wverify.constructions.routes import RouteFinder, WilliamsonRoute
from wverify.constructions.turyn import turyn, turyn_applies

# The catalog of version 0.1.0. A new order could change a route, and with it the matrix that a
# user's program has been getting, so later ones serve only the sizes that nothing else reaches.
_FIRST_CATALOG = frozenset(range(1, 79)) - {59, 61, 65, 67, 71, 73, 77}

_UNIT = as_given(np.ones((1, 1), dtype=np.int8), "unit")

_Base = Callable[[int], HadamardMatrix | None]
"""Finds a matrix of a size without doubling."""


class HadamardFinder:
    def __init__(self, symmetry: Symmetry | None = None) -> None:
        self._symmetry = symmetry
        stored = frozenset(store.computed_orders())
        self._first, self._all = RouteFinder(stored & _FIRST_CATALOG), RouteFinder(stored)

    def find(self, size: int, doublings: int | None = None) -> HadamardMatrix | None:
        if self._symmetry is Symmetry.SKEW:
            return _fewest_doublings([_skew], size, doublings, skew=True)
        if self._symmetry is Symmetry.SYMMETRIC:
            return _fewest_doublings([_symmetric, _symmetric_product], size, doublings)
        return _plain(self._first, size, doublings) or _plain(self._all, size, doublings)


def _fewest_doublings(
    bases: list[_Base], size: int, doublings: int | None, *, skew: bool = False
) -> HadamardMatrix | None:
    """From the first of the `bases` that serves, however many doublings it takes."""
    for base in bases:
        for k in range(size.bit_length()) if doublings is None else [doublings]:
            if size % (1 << k) == 0 and (matrix := base(size >> k)):
                return doubled(matrix, k, skew=skew)
    return None


def _plain(quadruples: RouteFinder, size: int, doublings: int | None) -> HadamardMatrix | None:
    if size <= 2 and doublings in (None, size - 1):
        return doubled(_UNIT, size - 1)
    bases: list[_Base] = [partial(_williamson, quadruples), partial(_other, quadruples)]
    return _fewest_doublings(bases, size, doublings)


def _williamson(quadruples: RouteFinder, size: int) -> HadamardMatrix | None:
    route = None if size % 4 else quadruples.find(size // 4)
    return williamson_array(quadruples.build(route)).made_from(route) if route else None


def _other(quadruples: RouteFinder, size: int) -> HadamardMatrix | None:
    order, remainder = divmod(size, 4)
    if remainder:
        return None
    if paley_applies(size):
        return paley(size)
    for length in divisors(order):
        if (t := find_t_sequences(length)) and (w := quadruples.find(order // length)):
            return cooper_wallis(np.stack(t.members), quadruples.build(w)).made_from(t.route, w)
    if stored := seeds("complementary").get(order):
        return goethals_seidel(np.stack(stored.members)).made_from(stored.route)
    if miyamoto_applies(size) and (smaller := _plain(quadruples, order - 1, None)):
        return miyamoto(smaller)
    return None


def _skew(size: int) -> HadamardMatrix | None:
    if size == 1 or paley_applies(size):
        return _UNIT if size == 1 else paley(size)
    for family in ("good", "complementary") if size % 4 == 0 else ():
        stored = seeds(family).get(size // 4)
        if stored and (matrix := with_symmetry(np.stack(stored.members), Symmetry.SKEW)):
            return matrix.made_from(stored.route)
    return None


def _symmetric(size: int) -> HadamardMatrix | None:
    if size == 1 or paley_applies(size):
        return _UNIT if size == 1 else paley_symmetric(size)
    if size % 4 == 0 and turyn_applies(size // 4):
        return propus(turyn(size // 4)).made_from(WilliamsonRoute(size // 4, "turyn"))
    return None


def _symmetric_product(size: int) -> HadamardMatrix | None:
    for factor in divisors(size):
        # Both sizes are multiples of 4: a factor 2 would be a doubling.
        outer = _symmetric(factor) if factor % 4 == size // factor % 4 == 0 else None
        bases: list[_Base] = [_symmetric, _symmetric_product]
        if outer and (inner := _fewest_doublings(bases, size // factor, None)):
            return kronecker(outer, inner)
    return None
