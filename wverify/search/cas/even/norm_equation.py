"""The supports of a quadruple's U halves, up to a common part S.

By the even product theorem the four supports add to zero over GF(2), so they are S, S + E, S + F
and S + E + F. Modulo 4 the equation for U then says, whatever S is,

    E^2 + E F + F^2 = m   in GF(2)[C_m],

which is linear in F because squaring is. Position m/2 lies in every support, so not in E or F.
"""

import numpy as np
from numpy.typing import NDArray

from wverify.core.equivalence import multipliers
from wverify.search.cas.bits import trailing_zeros
from wverify.search.cas.even.halves import CYCLIC, Masks, basis_products, position_count
from wverify.search.cas.jit import inline, kernel, subroutine

_TRACKER_BITS = 32
_VALUES_PER_CALL = 1 << 18


def free_positions(order: int) -> int:
    """The mask of the positions other than m/2."""
    return (1 << (order // 2 + 1) // 2) - 1


def multiplier_images(order: int) -> NDArray[np.int64]:
    """[k, j] is the position that the k-th multiplier takes position j to."""
    half = order // 2
    images = np.outer(multipliers(half), np.arange(position_count(order))) % half
    return np.asarray(np.minimum(images, half - images))


def multiplier_tables(order: int) -> Masks:
    """[k, byte, value] is the image of that byte of a mask under the k-th multiplier."""
    images = multiplier_images(order)
    bits = np.pad(1 << images, [(0, 0), (0, 24 - images.shape[1])]).reshape(-1, 3, 8)
    return np.ascontiguousarray(bits @ (np.arange(256) >> np.arange(8)[:, None] & 1))


@inline
def multiply(tables: Masks, index: int, mask: int) -> int:
    """The image of a mask under the multiplier with this index."""
    low, middle, high = mask & 255, mask >> 8 & 255, mask >> 16 & 255
    return int(tables[index, 0, low] | tables[index, 1, middle] | tables[index, 2, high])


def solve_norm_equation(order: int) -> Masks:
    """Rows (E, F): the least solution of each orbit under multipliers and reordering."""
    products = (basis_products(order, CYCLIC) & 1) @ (1 << np.arange(position_count(order)))
    tables, end = multiplier_tables(order), free_positions(order) + 1
    scratch = np.empty((2, _TRACKER_BITS), dtype=np.int64)
    found = []
    for first in range(0, end, _VALUES_PER_CALL):
        span = (first, min(first + _VALUES_PER_CALL, end))
        pairs, count = np.empty((0, 2), dtype=np.int64), 1 << 16
        while count > len(pairs):
            pairs = np.empty((count, 2), dtype=np.int64)
            count = _solve(products, tables, order // 2, span, scratch, pairs)
        found.append(pairs[:count])
    return np.concatenate(found)


@kernel
def _solve(
    products: Masks, tables: Masks, half: int, span: tuple[int, int], scratch: Masks, pairs: Masks
) -> int:
    """Counts the solutions with E in `span`, and writes those that fit."""
    count, kernel_basis = 0, scratch[1]
    for e in range(span[0], span[1]):
        if not _is_least(tables, e):
            continue
        f, dimension = _solve_for_second(products, half, e, scratch[0], kernel_basis)
        for step in range(1, 1 + (1 << dimension) if f >= 0 else 0):
            if e <= f <= e ^ f and _is_least_pair(tables, e, f):
                if count < len(pairs):
                    pairs[count, 0], pairs[count, 1] = e, f
                count += 1
            f ^= kernel_basis[trailing_zeros(step)]
    return count


@inline
def _is_least(tables: Masks, mask: int) -> bool:
    index = 1
    while index < len(tables) and multiply(tables, index, mask) >= mask:
        index += 1
    return index == len(tables)


@subroutine
def _is_least_pair(tables: Masks, e: int, f: int) -> bool:
    for index in range(len(tables)):
        x, y = multiply(tables, index, e), multiply(tables, index, f)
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
