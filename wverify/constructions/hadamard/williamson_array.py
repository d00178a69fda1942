"""Williamson's array (size 4n), and the octonion array for 8-Williamson sequences (size 8n).

Both are orthogonal designs. So with amicable circulants the blocks of H H^T off the diagonal
vanish, and those on it are the circulant of the summed PAFs.
"""

import numpy as np

from wverify.constructions.hadamard.matrix import BlockMatrix, HadamardMatrix, circulant
from wverify.core.kinds import WILLIAMSON, Kind
from wverify.core.sequences import Signs

# The multiplication table of the octonions: -3 stands for minus the circulant of the third member.
# Its top left corner of size 4, the table of the quaternions, is Williamson's array.
_OCTONION_ARRAY = np.array(
    [
        [1, 2, 3, 4, 5, 6, 7, 8],
        [-2, 1, -4, 3, -6, 5, 8, -7],
        [-3, 4, 1, -2, -7, -8, 5, 6],
        [-4, -3, 2, 1, -8, 7, -6, 5],
        [-5, 6, 7, 8, 1, -2, -3, -4],
        [-6, -5, 8, -7, 2, 1, 4, -3],
        [-7, -8, -5, 6, 3, -4, 1, 2],
        [-8, 7, -6, -5, 4, 3, -2, 1],
    ],
    dtype=np.int8,
)


def williamson_array(members: Signs, kind: Kind = WILLIAMSON) -> HadamardMatrix:
    """`kind` is Williamson or Williamson-type."""
    blocks = [[circulant(member) for member in row] for row in first_rows(members)]
    name = "octonion" if len(members) == 8 else "williamson"
    return HadamardMatrix(name, BlockMatrix(blocks), ((kind, members),))


def first_rows(members: Signs) -> Signs:
    """At (i, j), the signed member whose circulant is that block of the array."""
    array = _OCTONION_ARRAY[: len(members), : len(members)]
    return np.asarray(np.sign(array)[..., None] * members[np.abs(array) - 1])
