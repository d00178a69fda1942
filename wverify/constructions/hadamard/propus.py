"""The propus array: a symmetric matrix of size 4n from (A, B, B, D) with A symmetric."""

from wverify.constructions.hadamard.blocks import BlockMatrix, circulant, reflected
from wverify.constructions.hadamard.matrix import HadamardMatrix, Ingredient
from wverify.core.kinds import PROPUS, PROPUS_ORDERS
from wverify.core.sequences import Signs
from wverify.core.verification import propus_orders


def propus(members: Signs) -> HadamardMatrix:
    """The array of Goethals and Seidel, with its rows of blocks reordered and negated.

    Every block is symmetric, and with B twice so is their pattern.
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
    return HadamardMatrix(BlockMatrix(blocks), (Ingredient(PROPUS, members),))
