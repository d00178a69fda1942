"""The Hadamard matrix that a set of each kind gives."""

from collections.abc import Callable
from functools import partial

import numpy as np

from wverify.constructions.hadamard.goethals_seidel import (
    bordered,
    cooper_wallis,
    goethals_seidel,
    propus,
)
from wverify.constructions.hadamard.legendre import legendre, legendre_symmetric
from wverify.constructions.hadamard.matrix import BlockMatrix, HadamardMatrix, Symmetry
from wverify.constructions.hadamard.williamson_array import williamson_array
from wverify.core import kinds
from wverify.core.kinds import Kind
from wverify.core.sequences import Signs
from wverify.core.verification import is_of_kind


def as_given(matrix: Signs, name: str = "given") -> HadamardMatrix:
    return HadamardMatrix(name, BlockMatrix([[matrix]]), ((kinds.HADAMARD, matrix),))


ARRAYS: dict[Kind, Callable[[Signs], HadamardMatrix]] = {
    kinds.WILLIAMSON: williamson_array,
    kinds.GOOD: partial(goethals_seidel, kind=kinds.GOOD),
    kinds.G: partial(goethals_seidel, kind=kinds.G),
    kinds.BEST: partial(goethals_seidel, kind=kinds.BEST),
    kinds.WILLIAMSON_TYPE: partial(williamson_array, kind=kinds.WILLIAMSON_TYPE),
    kinds.COMPLEMENTARY: goethals_seidel,
    kinds.PROPUS: propus,
    kinds.BORDERED: bordered,
    kinds.LEGENDRE: legendre,
    kinds.T_SEQUENCES: partial(cooper_wallis, williamson=np.ones((4, 1), dtype=np.int8)),
    kinds.HADAMARD: as_given,
}
"""A set of several kinds is taken for the first, so a skew matrix comes before a plain one."""

_ARRAYS_WITH: dict[Symmetry, dict[Kind, Callable[[Signs], HadamardMatrix]]] = {
    Symmetry.SKEW: {kinds.COMPLEMENTARY: goethals_seidel, kinds.LEGENDRE: legendre},
    Symmetry.SYMMETRIC: {kinds.PROPUS: propus, kinds.LEGENDRE: legendre_symmetric},
}


def with_symmetry(members: Signs, symmetry: Symmetry) -> HadamardMatrix | None:
    """A matrix with this symmetry, if the set gives one with some member first and x[0] = +1."""
    for kind, array in _ARRAYS_WITH[symmetry].items():
        for first in range(len(members)) if is_of_kind(kind, members) else ():
            arranged = np.roll(members, -first, axis=0)
            arranged[0] *= arranged[0, 0]
            if (matrix := array(arranged)).has(symmetry):
                return matrix
    return None
