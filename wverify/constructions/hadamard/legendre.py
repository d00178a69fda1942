"""Two circulants with a border: size 2n + 2 from a Legendre pair of order n.

Paley's matrix of size q + 1, for a prime power q = 3 mod 4, has this form. His other one, of size
2q + 2 for q = 1 mod 4, needs no code: Turyn's quadruples give those sizes, and the propus array
makes them symmetric.
"""

from dataclasses import replace

import numpy as np

from wverify.constructions.hadamard.matrix import (
    BlockMatrix,
    HadamardMatrix,
    circulant,
    with_border,
)
from wverify.constructions.number_theory import FiniteField, is_prime_power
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
    return HadamardMatrix("legendre", entries, ((LEGENDRE, pair),))


def legendre_symmetric(pair: Signs) -> HadamardMatrix:
    """The same with the two columns of blocks exchanged. It is symmetric if B is."""
    a, b, minus_b = _circulants(pair)
    above, core = _ABOVE[:, ::-1], BlockMatrix([[b, a], [a.T, minus_b.T]])
    entries = with_border(_SYMMETRIC_CORNER, above, above.T, core)
    return HadamardMatrix("legendre-symmetric", entries, ((LEGENDRE, pair),))


def _circulants(pair: Signs) -> tuple[Signs, Signs, Signs]:
    a, b = pair * np.sign(row_sums(pair)).astype(np.int8)[:, None]
    return circulant(a), circulant(b), circulant(-b)


def paley_applies(size: int) -> bool:
    return size % 4 == 0 and is_prime_power(size - 1)


def paley(size: int) -> HadamardMatrix:
    """I + [chi(j - i)] with a border, for the field's elements as 0, the squares, the others.

    In that order the blocks are the circulants of a Legendre pair. The matrix is skew.
    """
    return replace(legendre(_pair(size - 1)), construction="paley")


def paley_symmetric(size: int) -> HadamardMatrix:
    """The second member has b[k] = b[-k - 1], so a rotation makes it symmetric."""
    a, b = _pair(size - 1)
    matrix = legendre_symmetric(np.stack([a, np.roll(b, -(len(b) // 2))]))
    return replace(matrix, construction="paley-symmetric")


def _pair(q: int) -> Signs:
    pair = character_rows(q)
    pair[0, 0] = 1
    return pair


def character_rows(q: int) -> Signs:
    """chi(g^(2k) - 1) and chi(g^(2k + 1) - 1), for a generator g of GF(q) and its character chi.

    As chi(g^j - g^i) = (-1)^i chi(g^(j - i) - 1), these are the first rows of circulant blocks.
    """
    field = FiniteField(q)
    powers = field.powers(q + 1, q - 1)  # Those of a generator of GF(q).
    character = field.character(powers - powers[0])
    character[0] = 0
    return character.reshape(-1, 2).T.copy()
