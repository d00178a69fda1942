"""The Hadamard matrix that a set of each kind gives."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from wverify.constructions.hadamard.blocks import BlockMatrix
from wverify.constructions.hadamard.bordered import bordered
from wverify.constructions.hadamard.cooper_wallis import cooper_wallis
from wverify.constructions.hadamard.goethals_seidel import goethals_seidel
from wverify.constructions.hadamard.legendre import legendre, legendre_symmetric
from wverify.constructions.hadamard.matrix import HadamardMatrix, Ingredient, Symmetry
from wverify.constructions.hadamard.propus import propus
from wverify.constructions.hadamard.williamson_array import williamson_array
from wverify.core import kinds
from wverify.core.kinds import Kind
from wverify.core.sequences import Signs
from wverify.core.verification import is_of_kind


class Array(NamedTuple):
    construction: str
    fill: Callable[[Signs], HadamardMatrix]


def as_given(matrix: Signs) -> HadamardMatrix:
    return HadamardMatrix(BlockMatrix([[matrix]]), (Ingredient(kinds.HADAMARD, matrix),))


ARRAYS: dict[Kind, Array] = {
    kinds.WILLIAMSON: Array("williamson", williamson_array),
    **{
        kind: Array("goethals-seidel", partial(goethals_seidel, kind=kind))
        for kind in (kinds.GOOD, kinds.G, kinds.BEST)
    },
    kinds.WILLIAMSON_TYPE: Array(
        "williamson", partial(williamson_array, kind=kinds.WILLIAMSON_TYPE)
    ),
    kinds.COMPLEMENTARY: Array("goethals-seidel", goethals_seidel),
    kinds.PROPUS: Array("propus", propus),
    kinds.BORDERED: Array("bordered", bordered),
    kinds.LEGENDRE: Array("legendre", legendre),
    kinds.T_SEQUENCES: Array(
        "cooper-wallis", partial(cooper_wallis, williamson=np.ones((4, 1), dtype=np.int8))
    ),
    kinds.HADAMARD: Array("given", as_given),
}
"""A set of several kinds is taken for the first, so a skew matrix comes before a plain one."""

_ARRAYS_WITH: dict[Symmetry, dict[Kind, Array]] = {
    Symmetry.SKEW: {
        kinds.COMPLEMENTARY: ARRAYS[kinds.COMPLEMENTARY],
        kinds.LEGENDRE: ARRAYS[kinds.LEGENDRE],
    },
    Symmetry.SYMMETRIC: {
        kinds.PROPUS: ARRAYS[kinds.PROPUS],
        kinds.LEGENDRE: Array("legendre-symmetric", legendre_symmetric),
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
