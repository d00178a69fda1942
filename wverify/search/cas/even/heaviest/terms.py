"""The terms of the equation g(t) = c (see `even/equation.py`), for a skeleton in each lane.

A member's positions are taken in rising order, and i and k count along them. For positions p < q,
b[p] b[q] is 1 at the shifts q - p and q + p, and 0 elsewhere. So it is a mask, with bit s - 1 for
the shift s. Sums of such masks are held in binary, one mask for each digit.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas import lanes
from wverify.search.cas.even.halves import MAX_POSITIONS
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.lanes import WORD_BITS, Rows, every, lowest_bit, rows, toggle
from wverify.search.cas.simd import Vector, get, minimum, popcounts, put, shift_each

SIDE = MAX_POSITIONS + 1
"""Odd, so that the rows of a matrix do not share cache sets."""


class Terms(NamedTuple):
    """The i-th position of a member is *unknown* number member * SIDE + i."""

    supports: Rows
    """Row 2 * member + word. The caller fills these and `sizes`."""
    sizes: NDArray[np.int64]
    """For each member, the most positions that it has in any lane."""
    positions: Rows
    present: Rows
    """By unknown: its position, and whether the lane's member has so many."""
    low: Rows
    high: Rows
    """Row 2 * unknown + word: the two digits of r modulo 4."""
    products: Rows
    """Row unknown * SIDE + k: the first word of the product with the member's k-th position."""
    squares: Rows
    """From row 8 * member + 4 * word: four digits of the squares, summed up to this member."""


def term_buffers() -> Terms:
    return Terms(
        supports=rows(8),
        sizes=np.zeros(4, dtype=np.int64),
        positions=rows(4 * SIDE),
        present=rows(4 * SIDE),
        low=rows(8 * SIDE),
        high=rows(8 * SIDE),
        products=rows(4 * SIDE * SIDE),
        squares=rows(32),
    )


@inline
def constant_digit(terms: Terms, word: int, digit: int) -> Vector:
    """A digit of c, which is a quarter of the sum of all four squares."""
    return get(terms.squares, 8 * 3 + 4 * word + 2 + digit)


@subroutine
def multiply_out(half: int, member: int, terms: Terms) -> None:
    """The earlier members must be done. A's terms serve all its skeletons."""
    _list_positions(member, terms)
    # The first word comes last, and leaves its products. With few shifts the second stays 0.
    for word in range(1 if half // 2 > WORD_BITS else 0, -1, -1):
        _multiply_word(half, member, word, terms)


@inline
def _list_positions(member: int, terms: Terms) -> None:
    first, second = get(terms.supports, 2 * member), get(terms.supports, 2 * member + 1)
    for unknown in range(member * SIDE, member * SIDE + terms.sizes[member]):
        in_second = lanes.is_zero(first)
        bit = lowest_bit(first | second & in_second)
        put(terms.positions, unknown, popcounts(bit - every(1)) + (in_second & every(WORD_BITS)))
        put(terms.present, unknown, lanes.is_nonzero(bit))
        first, second = first & first - every(1), second ^ bit & in_second


@inline
def _multiply_word(half: int, member: int, word: int, terms: Terms) -> None:
    start, total = member * SIDE, 8 * member + 4 * word
    ones = twos = fours = eights = every(0)
    if member:
        ones, twos = get(terms.squares, total - 8), get(terms.squares, total - 7)
        fours, eights = get(terms.squares, total - 6), get(terms.squares, total - 5)
    first_shift = every(1 + WORD_BITS * word)
    for i in range(terms.sizes[member]):
        q, one = get(terms.positions, start + i), get(terms.present, start + i) & every(1)
        low = high = every(0)
        for k in range(i):
            p, other = get(terms.positions, start + k), 2 * (start + k) + word
            product = shift_each(one, q - p - first_shift)
            product |= shift_each(one, _folded(q + p, half) - first_shift)
            put(terms.products, (start + i) * SIDE + k, product)
            put(terms.products, (start + k) * SIDE + i, product)
            low, high = low ^ product, high ^ low & product
            toggle(terms.high, other, get(terms.low, other) & product)
            toggle(terms.low, other, product)
            # A square has each product twice.
            twos, fours, eights = _incremented(twos, fours, eights, product)
        put(terms.low, 2 * (start + i) + word, low)
        put(terms.high, 2 * (start + i) + word, high)
        square = shift_each(one, _folded(q + q, half) - first_shift)
        twos, fours, eights = _incremented(twos, fours, eights, ones & square)
        ones ^= square
    put(terms.squares, total, ones)
    put(terms.squares, total + 1, twos)
    put(terms.squares, total + 2, fours)
    put(terms.squares, total + 3, eights)


@inline
def _folded(shift: Vector, half: int) -> Vector:
    return minimum(shift, every(half) - shift)


@inline
def _incremented(
    low: Vector, middle: Vector, high: Vector, where: Vector
) -> tuple[Vector, Vector, Vector]:
    carry = low & where
    return low ^ where, middle ^ carry, high ^ middle & carry
