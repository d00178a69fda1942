"""The Goethals-Seidel array with a border: size 4n + 4 from a bordered quadruple of order n."""

import numpy as np

from wverify.constructions.hadamard.blocks import with_border
from wverify.constructions.hadamard.goethals_seidel import goethals_seidel_array
from wverify.constructions.hadamard.matrix import HadamardMatrix, Ingredient
from wverify.core.correlation import row_sums
from wverify.core.kinds import BORDERED
from wverify.core.sequences import Signs, from_line

_ABOVE = from_line("++++ +-+- ++-- +--+")
_BESIDE = from_line("-+++ +-++ ++-+ +++-")


def bordered(members: Signs) -> HadamardMatrix:
    """Rows of one strip have product -4 in the core and 4 in the border.

    Only A has a row sum, made +2 here, and the corner cancels what that gives with the top rows.
    """
    members = np.roll(members, -np.abs(row_sums(members)).argmax(), axis=0)
    members[0] *= np.sign(members[0].sum())
    entries = with_border(-_ABOVE @ _BESIDE // 2, _ABOVE, _BESIDE, goethals_seidel_array(members))
    return HadamardMatrix(entries, (Ingredient(BORDERED, members),))
