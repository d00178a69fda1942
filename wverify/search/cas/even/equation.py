"""The equation of one half: evaluated exactly from masks, and as a linear system modulo 8.

Each shift 1 .. m/2 has a byte lane. Shift 0 only says that the supports have total weight n, which
every skeleton does. The sums at the other shifts then lie between -n and n, so arithmetic modulo
256 decides whether they vanish.

Write u[j] = 1 - 2 t[j] on the support, and r[j] for b[j] times the sum of the support's other b[l].
Since u[j] u[l] = 1 - 2 t[j] - 2 t[l] + 4 t[j] t[l], the four squares sum, at each shift, to

    4 c  -  4 sum_j r[j] t[j]  +  8 sum_(j<l) b[j] b[l] t[j] t[l],

where 4 c is their sum with all signs positive (a multiple of 4 by the norm equation). So a solution
has sum_j r[j] t[j] = c over GF(2), which refutes most skeletons when 4 divides n.
"""

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas import simd
from wverify.search.cas.bits import trailing_zeros
from wverify.search.cas.even import halves
from wverify.search.cas.even.halves import CYCLIC, LANES, MAX_POSITIONS, Masks, complements
from wverify.search.cas.jit import inline, kernel, subroutine
from wverify.search.cas.simd import Vector, any_set, load, minimum, sign_bits, splat, store

_ROWS = MAX_POSITIONS + 1
_MAX_COLUMNS, _COLUMNS_PER_VECTOR = 64, 8

SQUARES = MAX_POSITIONS
"""In place of a position, makes `row` sum the squares b[l]^2."""

Columns = NDArray[np.uint32]
Equation = NDArray[np.uint8]
"""[piece, j, shift]: the part of `row(mask, j)` that comes from one piece of the mask."""


def tabulate_equation(order: int, wrap: int) -> Equation:
    products = halves.basis_products(order, wrap)[..., 1:]
    diagonal, shifts = np.arange(len(products)), products.shape[-1]
    terms = np.zeros((len(products), _ROWS, LANES), dtype=np.int64)
    terms[:, : len(products), :shifts] = products
    terms[diagonal, SQUARES] = terms[diagonal, diagonal]
    terms[diagonal, diagonal] = 0
    sums = halves.tabulate_by_pieces(terms)
    equation = simd.aligned_zeros(sums.shape, np.uint8)
    equation[:] = sums & 255
    return equation


@inline
def row(equation: Equation, mask: int, position: int) -> Vector:
    """b[position] times the sum of the other b[l] with l in `mask`."""
    total = splat(equation, 0)
    for number in range(halves.PIECES):
        total += load(equation, (halves.piece(mask, number) * _ROWS + position) * LANES)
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


@kernel
def check_each(equation: Equation, supports: Masks, signs: Masks, holds: NDArray[np.bool_]) -> None:
    for index in range(len(supports)):
        holds[index] = is_solution(equation, supports[index], signs[index])


class LinearSieve:
    """For the equation of U (CYCLIC) or of V (NEGACYCLIC)."""

    def __init__(self, order: int, wrap: int) -> None:
        self._order, self._wrap = order, wrap
        self._equation = tabulate_equation(order, wrap)

    def consistent(self, skeletons: Masks) -> Masks:
        """The skeletons whose linear system has a solution."""
        supports = skeletons if self._wrap == CYCLIC else complements(skeletons, self._order)
        keep = np.empty(len(skeletons), dtype=np.bool_)
        _sift(self._equation, supports, simd.aligned_zeros((_MAX_COLUMNS,), np.uint32), keep)
        return np.asarray(skeletons[keep])


@kernel
def _sift(equation: Equation, supports: Masks, columns: Columns, keep: NDArray[np.bool_]) -> None:
    for index in range(len(supports)):
        keep[index] = _is_consistent(equation, supports[index], columns)


@subroutine
def _is_consistent(equation: Equation, supports: Masks, columns: Columns) -> bool:
    """Gaussian elimination on the columns r[j] and c, as masks over the shifts."""
    count = 0
    total = splat(equation, 0)
    for member in range(4):
        remaining = support = supports[member]
        total += row(equation, support, SQUARES)
        while remaining:
            terms = row(equation, support, trailing_zeros(remaining))
            total += terms
            columns[np.uint64(count)] = sign_bits(terms << 7)
            count += 1
            remaining &= remaining - 1
    columns[count] = sign_bits(total << 5)
    for unknown in range(count):
        pivot = splat(columns, columns[unknown])
        for block in range(unknown & -_COLUMNS_PER_VECTOR, count + 1, _COLUMNS_PER_VECTOR):
            others = load(columns, block)
            # This clears the pivot's top bit.
            store(columns, block, minimum(others, others ^ pivot))
    return bool(columns[count] == 0)
