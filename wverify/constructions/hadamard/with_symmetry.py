"""Skew and symmetric Hadamard matrices, of a given size or from a given set."""

from collections.abc import Iterator

import numpy as np

from wverify.constructions.hadamard.from_sequences import ARRAYS, Array, as_given
from wverify.constructions.hadamard.kronecker import kronecker
from wverify.constructions.hadamard.legendre import legendre_symmetric
from wverify.constructions.hadamard.matrix import HadamardMatrix, Symmetry
from wverify.constructions.hadamard.paley import paley, paley_applies, paley_symmetric
from wverify.constructions.hadamard.propus import propus
from wverify.constructions.hadamard.route import HadamardRoute, doubled_route
from wverify.constructions.hadamard.seeds import stored_route
from wverify.constructions.hadamard.sylvester import doubled
from wverify.constructions.hadamard.t_sequences import build_sequences
from wverify.constructions.primes import divisors
from wverify.constructions.routes import WilliamsonRoute
from wverify.constructions.turyn import turyn, turyn_applies
from wverify.core.kinds import COMPLEMENTARY, LEGENDRE, PROPUS, Kind
from wverify.core.sequences import Signs
from wverify.core.verification import is_of_kind

_ARRAYS_WITH: dict[Symmetry, dict[Kind, Array]] = {
    Symmetry.SKEW: {COMPLEMENTARY: ARRAYS[COMPLEMENTARY], LEGENDRE: ARRAYS[LEGENDRE]},
    Symmetry.SYMMETRIC: {
        PROPUS: ARRAYS[PROPUS],
        LEGENDRE: Array("legendre-symmetric", legendre_symmetric),
    },
}


def arrangements(members: Signs, symmetry: Symmetry) -> Iterator[tuple[str, HadamardMatrix]]:
    """The matrices with this symmetry that a set gives, each with the name of its construction.

    Each member is put first in turn, with x[0] = +1.
    """
    for kind, array in _ARRAYS_WITH[symmetry].items():
        for first in range(len(members)) if is_of_kind(kind, members) else ():
            arranged = np.roll(members, -first, axis=0)
            arranged[0] *= arranged[0, 0]
            if (matrix := array.fill(arranged)).has(symmetry):
                yield array.construction, matrix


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
        return (route, self._build(route)) if route else None

    def _product(self, size: int) -> HadamardRoute | None:
        for factor in divisors(size):
            outer = _symmetric_base(factor) if 2 < factor < size // 2 else None
            if outer and (inner := self.find(size // factor)):
                return HadamardRoute(size, "kronecker", (outer, inner))
        return None

    def _build(self, route: HadamardRoute) -> HadamardMatrix:
        match route.construction, route.inputs:
            case "unit", ():
                return as_given(np.ones((1, 1), dtype=np.int8))
            case "sylvester" | "skew-doubling", _:
                return doubled(self._build(route.base), route.doublings, skew=self._skew)
            case "paley", ():
                return paley(route.order)
            case "paley-symmetric", ():
                return paley_symmetric(route.order)
            case "goethals-seidel", (HadamardRoute() as stored,):
                return next(arrangements(np.stack(build_sequences(stored)), Symmetry.SKEW))[1]
            case "propus", (WilliamsonRoute() as quadruple,):
                return propus(turyn(quadruple.order))
            case "kronecker", (HadamardRoute() as outer, HadamardRoute() as inner):
                return kronecker(self._build(outer), self._build(inner))
        raise AssertionError(f"not a route of this finder: {route!r}")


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
