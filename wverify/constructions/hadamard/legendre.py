"""Two circulants with a border: size 2n + 2 from a Legendre pair of order n."""

import numpy as np

from wverify.constructions.hadamard.blocks import BlockMatrix, circulant, with_border
from wverify.constructions.hadamard.matrix import HadamardMatrix, Ingredient
from wverify.core.correlation import row_sums
from wverify.core.kinds import LEGENDRE
from wverify.core.sequences import Signs

_CORNER = np.array([[1, 1], [-1, 1]], dtype=np.int8)
_ABOVE = np.array([[1, 1], [1, -1]], dtype=np.int8)


def legendre(pair: Signs) -> HadamardMatrix:
    """The core is [A, B; -B^T, A^T], with both row sums made +1. It is skew if A is."""
    pair = pair * np.sign(row_sums(pair)).astype(np.int8)[:, None]
    a, b, minus_b = map(circulant, (*pair, -pair[1]))
    entries = with_border(_CORNER, _ABOVE, -_ABOVE, BlockMatrix([[a, b], [minus_b.T, a.T]]))
    return HadamardMatrix(entries, (Ingredient(LEGENDRE, pair),))
