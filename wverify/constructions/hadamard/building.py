"""Carrying out the route to a Hadamard matrix."""

import numpy as np

from wverify.constructions.hadamard.cooper_wallis import cooper_wallis
from wverify.constructions.hadamard.from_sequences import arrangements, as_given
from wverify.constructions.hadamard.goethals_seidel import goethals_seidel
from wverify.constructions.hadamard.kronecker import kronecker
from wverify.constructions.hadamard.matrix import HadamardMatrix, Symmetry
from wverify.constructions.hadamard.miyamoto import miyamoto
from wverify.constructions.hadamard.paley import paley, paley_symmetric
from wverify.constructions.hadamard.propus import propus
from wverify.constructions.hadamard.route import HadamardRoute
from wverify.constructions.hadamard.sylvester import doubled
from wverify.constructions.hadamard.t_sequences import build_sequences
from wverify.constructions.hadamard.williamson_array import williamson_array
from wverify.constructions.routes import RouteFinder, WilliamsonRoute


def build(route: HadamardRoute, quadruples: RouteFinder, *, skew: bool = False) -> HadamardMatrix:
    """`quadruples` found the Williamson routes in it, and `skew` says that it is a skew route."""
    match route.construction, route.inputs:
        case "unit", ():
            return as_given(np.ones((1, 1), dtype=np.int8))
        case "sylvester" | "skew-doubling", _:
            return doubled(build(route.base, quadruples, skew=skew), route.doublings, skew=skew)
        case "kronecker", (HadamardRoute() as outer, HadamardRoute() as inner):
            return kronecker(build(outer, quadruples), build(inner, quadruples))
        case "williamson", (WilliamsonRoute() as w,):
            return williamson_array(quadruples.build(w))
        case "propus", (WilliamsonRoute() as w,):
            return propus(quadruples.build(w))
        case "paley", ():
            return paley(route.order)
        case "paley-symmetric", ():
            return paley_symmetric(route.order)
        case "cooper-wallis", (HadamardRoute() as t, WilliamsonRoute() as w):
            return cooper_wallis(np.stack(build_sequences(t)), quadruples.build(w))
        case "goethals-seidel", (HadamardRoute() as stored,):
            members = np.stack(build_sequences(stored))
            if skew:
                return next(arrangements(members, Symmetry.SKEW))[1]
            return goethals_seidel(members)
        case "miyamoto", (HadamardRoute() as smaller,):
            return miyamoto(build(smaller, quadruples))
    raise AssertionError(f"not a route that a finder gives: {route!r}")
