"""The problem that every route reduces to.

Given four *supports*, find the signs u[j] on each for which the four *parts* Σ u[j] b[j] have
squares that sum to `norm` in Z[x]/(x^length - twist). Here b[j] = x^j + x^-j for the *positions*
j <= length/2, with a single term at 0 and at length/2. Signs are the set of positions that hold -1.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.audit.compiled.words import Words


class Ring(NamedTuple):
    norm: int
    fourier: NDArray[np.float64]
    """[j, f]: b[j] at a root of x^length - twist. The parts' squares sum to `norm` at each."""
    products: NDArray[np.int8]
    """[j, l, s]: the coefficient of x^s in b[j] b[l], for s <= length/2. The rest mirror these."""
    parities: Words
    """[j, l]: the set of the s > 0 at which that coefficient is odd."""


def make_ring(length: int, twist: int, norm: int) -> Ring:
    count = length // 2 + 1
    terms = [[j] if 2 * j % length == 0 else [j, -j] for j in range(count)]
    products = np.zeros((count, count, length), dtype=np.int8)
    for j, k in np.ndindex(count, count):
        for exponent in (first + second for first in terms[j] for second in terms[k]):
            products[j, k, exponent % length] += twist ** abs(exponent // length)
    products = products[:, :, :count].copy()
    parities = (products[:, :, 1:] % 2).astype(np.int64) @ (2 << np.arange(count - 1))
    # A primitive root comes first, because its value says the most.
    half_turns = [*range(2, length + 1, 2), 0] if twist == 1 else range(1, length + 1, 2)
    angles = np.pi * np.array(half_turns) / length
    fourier = np.array([len(terms[j]) * np.cos(j * angles) for j in range(count)])
    return Ring(norm, fourier, products, parities)
