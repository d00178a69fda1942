"""The array of Goethals and Seidel, and its three variants: bordered, propus and Cooper-Wallis."""

import numpy as np

from wverify.constructions.hadamard.matrix import (
    BlockMatrix,
    HadamardMatrix,
    circulant,
    reflected,
    transposed,
    with_border,
)
from wverify.constructions.hadamard.williamson_array import first_rows
from wverify.core.correlation import row_sums
from wverify.core.diagnosis import skew_members
from wverify.core.kinds import (
    BORDERED,
    COMPLEMENTARY,
    PROPUS,
    PROPUS_ORDERS,
    T_SEQUENCES,
    WILLIAMSON,
    Kind,
)
from wverify.core.sequences import Signs, from_line
from wverify.core.verification import propus_orders

_ABOVE = from_line("++++ +-+- ++-- +--+")
_BESIDE = from_line("-+++ +-++ ++-+ +++-")


def goethals_seidel(members: Signs, kind: Kind = COMPLEMENTARY) -> HadamardMatrix:
    """Size 4n from any four complementary sequences of order n.

    If the kind has a skew member, the matrix is skew: in H + H^T the blocks off the diagonal
    cancel, which leaves A + A^T.
    """
    for skew in skew_members(members, kind)[:1]:
        members = np.roll(members, -skew, axis=0)
        members[0] *= members[0, 0]
    return HadamardMatrix("goethals-seidel", _array(members), ((kind, members),))


def _array(members: Signs) -> BlockMatrix:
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


def bordered(members: Signs) -> HadamardMatrix:
    """Size 4n + 4 from a bordered quadruple of order n.

    Rows of one strip have product -4 in the core and 4 in the border. Only A has a row sum, made +2
    here, and the corner cancels what that gives with the top rows.
    """
    members = np.roll(members, -np.abs(row_sums(members)).argmax(), axis=0)
    members[0] *= np.sign(members[0].sum())
    entries = with_border(-_ABOVE @ _BESIDE // 2, _ABOVE, _BESIDE, _array(members))
    return HadamardMatrix("bordered", entries, ((BORDERED, members),))


def propus(members: Signs) -> HadamardMatrix:
    """A symmetric matrix of size 4n from (A, B, B, D) with A symmetric.

    The rows of blocks are reordered and negated. Every block is then symmetric, and with B twice so
    is their pattern.
    """
    first, twin, _, last = members[list(PROPUS_ORDERS[propus_orders(members).argmax()])]
    a, minus_a, b, minus_b, d, minus_d = map(circulant, (first, -first, twin, -twin, last, -last))
    r = reflected
    blocks = [
        [a, r(b), r(b), r(d)],
        [r(b), r(d.T), minus_a, r(minus_b.T)],
        [r(b), minus_a, r(minus_d.T), r(b.T)],
        [r(d), r(minus_b.T), r(b.T), minus_a],
    ]
    return HadamardMatrix("propus", BlockMatrix(blocks), ((PROPUS, members),))


def cooper_wallis(t_sequences: Signs, williamson: Signs) -> HadamardMatrix:
    """Size 4tw from T-sequences of length t and Williamson sequences of order w.

    X_i is the sum of T_j (x) W_ij over Williamson's array W. One T_j is nonzero at each place, so
    X_i holds signs. The rows of W are orthogonal, so the four are complementary as arrays with two
    periods, which is all that Goethals and Seidel need.
    """
    arrays = np.einsum("jt,ijw->itw", t_sequences, first_rows(williamson))
    # Rows are copied along the last axis, so that should be the longer one.
    if arrays.shape[1] > arrays.shape[2]:
        arrays = arrays.transpose(0, 2, 1)
    ingredients = (T_SEQUENCES, t_sequences), (WILLIAMSON, williamson)
    return HadamardMatrix("cooper-wallis", _array(arrays), ingredients)
