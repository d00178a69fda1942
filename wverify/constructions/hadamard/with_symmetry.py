"""Finding constructions that end in a skew or a symmetric Hadamard matrix of a given size."""

import numpy as np

from wverify.constructions.hadamard.building import build
from wverify.constructions.hadamard.matrix import HadamardMatrix, Symmetry
from wverify.constructions.hadamard.paley import paley_applies
from wverify.constructions.hadamard.route import HadamardRoute, doubled_route
from wverify.constructions.hadamard.seeds import stored_route
from wverify.constructions.hadamard.t_sequences import build_sequences
from wverify.constructions.primes import divisors
from wverify.constructions.routes import RouteFinder, WilliamsonRoute
from wverify.constructions.turyn import turyn_applies


class SymmetryFinder:
    """Takes the fewest doublings, and a Kronecker product only where nothing else serves.

    A size keeps its matrix in later releases, so a new construction must come after all of these.
    """

    def __init__(self, symmetry: Symmetry) -> None:
        self._skew = symmetry is Symmetry.SKEW

    def find(self, size: int, doublings: int | None = None) -> HadamardRoute | None:
        choices = range(size.bit_length()) if doublings is None else [doublings]
        for find_base in [_skew_base] if self._skew else [_symmetric_base, self._product]:
            for k in choices:
                if size % (1 << k) == 0 and (base := find_base(size >> k)):
                    return doubled_route(base, k, skew=self._skew)
        return None

    def construct(
        self, size: int, doublings: int | None = None
    ) -> tuple[HadamardRoute, HadamardMatrix] | None:
        route = self.find(size, doublings)
        return (route, build(route, RouteFinder(()), skew=self._skew)) if route else None

    def _product(self, size: int) -> HadamardRoute | None:
        for factor in divisors(size):
            outer = _symmetric_base(factor) if 2 < factor < size // 2 else None
            if outer and (inner := self.find(size // factor)):
                return HadamardRoute(size, "kronecker", (outer, inner))
        return None


def _skew_base(size: int) -> HadamardRoute | None:
    if size == 1 or paley_applies(size):
        return HadamardRoute(size, "unit" if size == 1 else "paley")
    for family in ("good", "complementary") if size % 4 == 0 else ():
        if (stored := stored_route(family, size // 4)) and any(
            np.array_equal(member[1:], -member[:0:-1]) for member in build_sequences(stored)
        ):
            return HadamardRoute(size, "goethals-seidel", (stored,))
    return None


def _symmetric_base(size: int) -> HadamardRoute | None:
    if size == 1 or paley_applies(size):
        return HadamardRoute(size, "unit" if size == 1 else "paley-symmetric")
    if size % 4 == 0 and turyn_applies(size // 4):
        return HadamardRoute(size, "propus", (WilliamsonRoute(size // 4, "turyn"),))
    return None
