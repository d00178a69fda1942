"""Two circulants with a border: size 2n + 2 from a Legendre pair of order n."""

import numpy as np

from wverify.constructions.hadamard.blocks import BlockMatrix, circulant, with_border
from wverify.constructions.hadamard.matrix import HadamardMatrix, Ingredient
from wverify.core.correlation import row_sums
from wverify.core.kinds import LEGENDRE
from wverify.core.sequences import Signs

_CORNER = np.array([[1, 1], [-1, 1]], dtype=np.int8)
_SYMMETRIC_CORNER = np.array([[-1, 1], [1, 1]], dtype=np.int8)
_ABOVE = np.array([[1, 1], [1, -1]], dtype=np.int8)


def legendre(pair: Signs) -> HadamardMatrix:
    """The core is [A, B; -B^T, A^T], with both row sums made +1. It is skew if A is."""
    a, b, minus_b = _circulants(pair)
    entries = with_border(_CORNER, _ABOVE, -_ABOVE, BlockMatrix([[a, b], [minus_b.T, a.T]]))
    return HadamardMatrix(entries, (Ingredient(LEGENDRE, pair),))


def legendre_symmetric(pair: Signs) -> HadamardMatrix:
    """The same with the two columns of blocks exchanged. It is symmetric if B is."""
    a, b, minus_b = _circulants(pair)
    above, core = _ABOVE[:, ::-1], BlockMatrix([[b, a], [a.T, minus_b.T]])
    entries = with_border(_SYMMETRIC_CORNER, above, above.T, core)
    return HadamardMatrix(entries, (Ingredient(LEGENDRE, pair),))


def _circulants(pair: Signs) -> tuple[Signs, Signs, Signs]:
    a, b = pair * np.sign(row_sums(pair)).astype(np.int8)[:, None]
    return circulant(a), circulant(b), circulant(-b)
