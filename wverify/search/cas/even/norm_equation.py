"""The supports of a quadruple's U halves, up to a common part S.

By the even product theorem the four supports add to zero over GF(2), so they are S, S + E, S + F
and S + E + F. Modulo 4 the equation for U then says, whatever S is,

    E^2 + E F + F^2 = m   in GF(2)[C_m],

which is linear in F because squaring is. Position m/2 lies in every support, so not in E or F.
"""

import numpy as np

from wverify.search.cas.bits import trailing_zeros
from wverify.search.cas.even.halves import (
    CYCLIC,
    Masks,
    basis_products,
    free_positions,
    position_count,
)
from wverify.search.cas.even.multipliers import (
    Multipliers,
    has_image_below,
    multiplier_table,
    multiply,
)
from wverify.search.cas.jit import inline, kernel, subroutine

_TRACKER_BITS = 32
_VALUES_PER_CALL = 1 << 18


def solve_norm_equation(order: int) -> Masks:
    """Rows (E, F): the least solution of each orbit under multipliers and reordering."""
    products = (basis_products(order, CYCLIC) & 1) @ (1 << np.arange(position_count(order)))
    table, end = multiplier_table(order), free_positions(order) + 1
    scratch = np.empty((2, _TRACKER_BITS), dtype=np.int64)
    found = []
    for first in range(0, end, _VALUES_PER_CALL):
        span = (first, min(first + _VALUES_PER_CALL, end))
        pairs, count = np.empty((0, 2), dtype=np.int64), 1 << 16
        while count > len(pairs):
            pairs = np.empty((count, 2), dtype=np.int64)
            count = _solve(products, table, order // 2, span, scratch, pairs)
        found.append(pairs[:count])
    return np.concatenate(found)


@kernel
def _solve(
    products: Masks,
    table: Multipliers,
    half: int,
    span: tuple[int, int],
    scratch: Masks,
    pairs: Masks,
) -> int:
    """Counts the solutions with E in `span`, and writes those that fit."""
    count, kernel_basis = 0, scratch[1]
    for e in range(span[0], span[1]):
        if has_image_below(table, e, e):
            continue
        f, dimension = _solve_for_second(products, half, e, scratch[0], kernel_basis)
        for step in range(1, 1 + (1 << dimension) if f >= 0 else 0):
            if e <= f <= e ^ f and _is_least_pair(table, e, f):
                if count < len(pairs):
                    pairs[count, 0], pairs[count, 1] = e, f
                count += 1
            f ^= kernel_basis[trailing_zeros(step)]
    return count


@subroutine
def _is_least_pair(table: Multipliers, e: int, f: int) -> bool:
    for index in range(table.shape[1]):
        x, y = multiply(table, index, e), multiply(table, index, f)
        least, greatest = min(x, y, x ^ y), max(x, y, x ^ y)
        if least < e or (least == e and least ^ greatest < f):
            return False
    return True


@subroutine
def _solve_for_second(
    products: Masks, half: int, e: int, pivots: Masks, kernel_basis: Masks
) -> tuple[int, int]:
    """One F with E F + F^2 = E^2 + m, or -1, and the dimension of the kernel.

    A word holds a value of the left side above the F that gives it.
    """
    free, dimension, right_side = (half + 1) // 2, 0, half & 1
    for bit in range(len(pivots)):
        pivots[bit] = 0
    for j in range(free):
        value = products[j, j]
        right_side ^= value * (e >> j & 1)
        for position in range(free):
            value ^= products[j, position] * (e >> position & 1)
        word = _reduce(pivots, value << _TRACKER_BITS | 1 << j)
        if word >> _TRACKER_BITS:
            pivots[trailing_zeros(word >> _TRACKER_BITS)] = word
        else:
            kernel_basis[dimension] = word
            dimension += 1
    word = _reduce(pivots, right_side << _TRACKER_BITS)
    return -1 if word >> _TRACKER_BITS else word, dimension


@inline
def _reduce(pivots: Masks, word: int) -> int:
    while word >> _TRACKER_BITS and pivots[trailing_zeros(word >> _TRACKER_BITS)]:
        word ^= pivots[trailing_zeros(word >> _TRACKER_BITS)]
    return word
