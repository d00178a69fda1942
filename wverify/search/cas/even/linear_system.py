"""Modulo 8, the equation of a half is linear in its signs.

Write u[j] = 1 - 2 t[j] on the support, and r[j] for b[j] times the sum of the support's other b[l].
Since u[j] u[l] = 1 - 2 t[j] - 2 t[l] + 4 t[j] t[l], the four squares sum, at each shift, to

    4 c  -  4 sum_j r[j] t[j]  +  8 sum_(j<l) b[j] b[l] t[j] t[l],

where 4 c is their sum with all signs positive (a multiple of 4 by the norm equation). So a solution
has sum_j r[j] t[j] = c over GF(2), which refutes most skeletons when 4 divides n.
"""

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import trailing_zeros
from wverify.search.cas.even.equation import SQUARES, Equation, row, tabulate_equation
from wverify.search.cas.even.halves import CYCLIC, Masks, complements
from wverify.search.cas.jit import kernel, subroutine
from wverify.search.cas.simd import aligned_zeros, load, minimum, sign_bits, splat, store

Columns = NDArray[np.uint32]

_CAPACITY = 64
_COLUMNS_PER_VECTOR = 8


class LinearSieve:
    """For the equation of U (CYCLIC) or of V (NEGACYCLIC)."""

    def __init__(self, order: int, wrap: int) -> None:
        self._order, self._wrap = order, wrap
        self._equation = tabulate_equation(order, wrap)

    def consistent(self, skeletons: Masks) -> Masks:
        """The skeletons whose linear system has a solution."""
        supports = skeletons if self._wrap == CYCLIC else complements(skeletons, self._order)
        keep = np.empty(len(skeletons), dtype=np.bool_)
        _sift(self._equation, supports, aligned_zeros((_CAPACITY,), np.uint32), keep)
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
