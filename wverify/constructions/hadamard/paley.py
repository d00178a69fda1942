"""Paley's construction: size q + 1 for a prime power q = 3 mod 4.

His other one, size 2q + 2 for q = 1 mod 4, needs no file: Turyn's quadruples give those sizes,
and the propus array makes them symmetric.
"""

import numpy as np

from wverify.constructions.finite_field import FiniteField
from wverify.constructions.hadamard.legendre import legendre, legendre_symmetric
from wverify.constructions.hadamard.matrix import HadamardMatrix
from wverify.constructions.primes import factorize, is_prime_power
from wverify.core.sequences import Signs


def paley_applies(size: int) -> bool:
    return size % 4 == 0 and is_prime_power(size - 1)


def paley(size: int) -> HadamardMatrix:
    """I + [chi(j - i)] with a border, for the field's elements as 0, the squares, the others.

    In that order the blocks are the circulants of a Legendre pair. The matrix is skew.
    """
    return legendre(_pair(size - 1))


def paley_symmetric(size: int) -> HadamardMatrix:
    """The second member has b[k] = b[-k - 1], so a rotation makes it symmetric."""
    a, b = _pair(size - 1)
    return legendre_symmetric(np.stack([a, np.roll(b, -(len(b) // 2))]))


def _pair(q: int) -> Signs:
    pair = character_rows(q)
    pair[0, 0] = 1
    return pair


def character_rows(q: int) -> Signs:
    """chi(g^(2k) - 1) and chi(g^(2k + 1) - 1), for a generator g of GF(q) and its character chi.

    As chi(g^j - g^i) = (-1)^i chi(g^(j - i) - 1), these are the first rows of circulant blocks.
    """
    ((prime, exponent),) = factorize(q).items()
    field = FiniteField(prime, 2 * exponent)
    # The (q + 1)-th power of a generator of GF(q^2) generates GF(q).
    powers = field.powers(q + 1, q - 1)
    is_square = np.isin(field.labels(powers - powers[0]), field.labels(powers[::2]))
    character = np.where(is_square, np.int8(1), np.int8(-1))
    character[0] = 0
    return character.reshape(-1, 2).T.copy()
