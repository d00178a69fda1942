"""The array of Goethals and Seidel: size 4n from any four complementary sequences of order n."""

import numpy as np

from wverify.constructions.hadamard.blocks import BlockMatrix, circulant, reflected, transposed
from wverify.constructions.hadamard.matrix import HadamardMatrix, Ingredient
from wverify.core.faults import skew_members
from wverify.core.kinds import COMPLEMENTARY, Kind
from wverify.core.sequences import Signs


def goethals_seidel(members: Signs, kind: Kind = COMPLEMENTARY) -> HadamardMatrix:
    """If the kind has a skew member, the matrix is skew: H + H^T = 2I.

    The blocks off the diagonal cancel in that sum, which leaves A + A^T.
    """
    for skew in skew_members(members, kind)[:1]:
        members = np.roll(members, -skew, axis=0)
        members[0] *= members[0, 0]
    return HadamardMatrix(goethals_seidel_array(members), (Ingredient(kind, members),))


def goethals_seidel_array(members: Signs) -> BlockMatrix:
    """With R reversing the columns, each XR is symmetric, and amicable with every circulant."""
    a = circulant(members[0])
    (b, c, d), (minus_b, minus_c, minus_d) = (
        [circulant(sign * member) for member in members[1:]] for sign in (1, -1)
    )
    r, t = reflected, transposed
    return BlockMatrix(
        [
            [a, r(b), r(c), r(d)],
            [r(minus_b), a, r(t(d)), r(t(minus_c))],
            [r(minus_c), r(t(minus_d)), a, r(t(b))],
            [r(minus_d), r(t(c)), r(t(minus_b)), a],
        ]
    )
