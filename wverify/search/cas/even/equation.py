"""The equation of one half, evaluated exactly from masks, a byte lane for each shift 1 .. m/2.

Shift 0 only says that the supports have total weight n, which every skeleton does. The sums at the
other shifts then lie between -n and n, so arithmetic modulo 256 decides whether they vanish.
"""

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import trailing_zeros
from wverify.search.cas.even.halves import (
    LANES,
    MAX_POSITIONS,
    PIECES,
    Masks,
    basis_products,
    padded,
    piece,
    tabulate_by_pieces,
)
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.simd import Vector, aligned_zeros, any_set, load, splat

_ROWS = MAX_POSITIONS + 1

SQUARES = MAX_POSITIONS
"""In place of a position, makes `row` sum the squares b[l]^2."""

Equation = NDArray[np.uint8]
"""[piece, j, shift]: the part of `row(mask, j)` that comes from one piece of the mask."""


def tabulate_equation(order: int, wrap: int) -> Equation:
    products = padded(basis_products(order, wrap)[..., 1:])
    diagonal = np.arange(len(products))
    terms = np.zeros((len(products), _ROWS, LANES), dtype=np.int64)
    terms[:, : len(products)] = products
    terms[diagonal, diagonal] = 0
    terms[diagonal, SQUARES] = products[diagonal, diagonal]
    sums = tabulate_by_pieces(terms)
    equation = aligned_zeros(sums.shape, np.uint8)
    equation[:] = sums & 255
    return equation


@inline
def row(equation: Equation, mask: int, position: int) -> Vector:
    """b[position] times the sum of the other b[l] with l in `mask`."""
    total = splat(equation, 0)
    for number in range(PIECES):
        total += load(equation, (piece(mask, number) * _ROWS + position) * LANES)
    return total


@subroutine
def is_solution(equation: Equation, supports: Masks, signs: Masks) -> bool:
    """Whether the four squares cancel at every shift but 0."""
    total = splat(equation, 0)
    for member in range(4):
        support, negative = supports[member], signs[member]
        total += row(equation, support, SQUARES)
        positive = support ^ negative
        while support:
            position = trailing_zeros(support)
            term = row(equation, positive, position) - row(equation, negative, position)
            flip = splat(equation, -(negative >> position & 1))
            total += (term ^ flip) - flip
            support &= support - 1
    return not any_set(total)
