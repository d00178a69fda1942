"""The Hadamard matrix that a set of each kind gives."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from wverify.constructions.hadamard.blocks import BlockMatrix
from wverify.constructions.hadamard.bordered import bordered
from wverify.constructions.hadamard.cooper_wallis import cooper_wallis
from wverify.constructions.hadamard.goethals_seidel import goethals_seidel
from wverify.constructions.hadamard.legendre import legendre
from wverify.constructions.hadamard.matrix import HadamardMatrix, Ingredient
from wverify.constructions.hadamard.propus import propus
from wverify.constructions.hadamard.williamson_array import williamson_array
from wverify.core import kinds
from wverify.core.kinds import Kind
from wverify.core.sequences import Signs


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
