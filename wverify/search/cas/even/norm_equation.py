"""The supports of a quadruple's U halves, up to a common part S.

By the even product theorem the four supports add to zero over GF(2), so they are S, S + E, S + F
and S + E + F. Modulo 4 the equation for U then says, whatever S is,

    E^2 + E F + F^2 = m   in GF(2)[C_m],

which is linear in F because squaring is. Position m/2 lies in every support, so not in E or F.
"""

import numpy as np

from wverify.search.cas.bits import trailing_zeros
from wverify.search.cas.even import multipliers
from wverify.search.cas.even.halves import CYCLIC, Masks, basis_products, free_positions
from wverify.search.cas.even.multipliers import Multipliers, has_image_below, multiply
from wverify.search.cas.jit import inline, kernel, subroutine

_F_BITS = 32
_VALUES_PER_CALL = 1 << 18


def solve_norm_equation(order: int, right_side: int | None = None) -> Masks:
    """Rows (E, F): the least solution of each orbit under multipliers and reordering.

    The right side is m modulo 2, unless 0 or 1 is given.
    """
    right_side = order // 2 % 2 if right_side is None else right_side
    table, free = multipliers.multiplier_table(order), (order // 2 + 1) // 2
    parities = basis_products(order, CYCLIC)[:free, :free] & 1
    products = parities @ (1 << np.arange(parities.shape[-1]))
    found, scratch = [], np.empty((2, _F_BITS), dtype=np.int64)
    for first in range(0, free_positions(order) + 1, _VALUES_PER_CALL):
        span = (first, min(first + _VALUES_PER_CALL, free_positions(order) + 1))
        pairs = np.empty((1 << 16, 2), dtype=np.int64)
        while (count := _solve(products, table, right_side, span, scratch, pairs)) > len(pairs):
            pairs = np.empty((count, 2), dtype=np.int64)
        found.append(pairs[:count])
    return np.concatenate(found)


@kernel
def _solve(
    products: Masks,
    table: Multipliers,
    right_side: int,
    span: tuple[int, int],
    scratch: Masks,
    pairs: Masks,
) -> int:
    """Counts the solutions with E in `span`, and writes those that fit."""
    count, pivots, null_basis = 0, scratch[0], scratch[1]
    for e in range(span[0], span[1]):
        if has_image_below(table, e, e):
            continue
        f, dimension = _solve_for_second(products, right_side, e, pivots, null_basis)
        for step in range(1, 1 + (1 << dimension) if f >= 0 else 0):
            if e <= f <= e ^ f and _is_least_pair(table, e, f):
                if count < len(pairs):
                    pairs[count, 0], pairs[count, 1] = e, f
                count += 1
            f ^= null_basis[trailing_zeros(step)]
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
    products: Masks, right_side: int, e: int, pivots: Masks, null_basis: Masks
) -> tuple[int, int]:
    """One F with E F + F^2 = E^2 + `right_side`, or -1, and the dimension of the null space.

    A word holds a value of the left side above the F that gives it.
    """
    rank = dimension = 0
    for j in range(len(products)):
        value = products[j, j]
        right_side ^= value * (e >> j & 1)
        for position in range(len(products)):
            value ^= products[j, position] * (e >> position & 1)
        word = _reduce(value << _F_BITS | 1 << j, pivots[:rank])
        if word >> _F_BITS:
            pivots[rank], rank = word, rank + 1
        else:
            null_basis[dimension], dimension = word, dimension + 1
    word = _reduce(right_side << _F_BITS, pivots[:rank])
    return -1 if word >> _F_BITS else word, dimension


@inline
def _reduce(word: int, pivots: Masks) -> int:
    """Adds each pivot whose top bit the word has."""
    for pivot in pivots:
        word = min(word, word ^ pivot)
    return word
