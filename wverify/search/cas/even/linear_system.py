"""Modulo 8, the equation of a half is linear in its signs.

Write u[j] = 1 - 2 t[j] on the support, and r[j] for b[j] times the sum of the support's other b[l].
Since u[j] u[l] = 1 - 2 t[j] - 2 t[l] + 4 t[j] t[l], the four squares sum, at each shift, to

    4 c  -  4 sum_j r[j] t[j]  +  8 sum_(j<l) b[j] b[l] t[j] t[l],

where 4 c is their sum with all signs positive (a multiple of 4 by the norm equation). So a solution
has sum_j r[j] t[j] = c over GF(2), which refutes most skeletons when 4 divides n.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import trailing_zeros
from wverify.search.cas.even.equation import SQUARES, Equation, row
from wverify.search.cas.even.halves import Masks, aligned_zeros
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.simd import equal, load, sign_bits, splat, store

INCONSISTENT = -1

_SHIFTS = 20
"""At most this many shifts take part; leaving equations out can only keep more."""
_SHIFT_MASK = (1 << _SHIFTS) - 1
MAX_UNKNOWNS = 63 - _SHIFTS
_CAPACITY = 64
_EVEN_POSITIONS = 0x555555


class LinearSystem(NamedTuple):
    """Unknown number k is the sign t[positions[k]] of member i, for bounds[i] <= k < bounds[i+1].

    The entry after the last unknown holds -c in `low` and `high`.
    """

    bounds: NDArray[np.int64]
    positions: NDArray[np.int64]
    low: Masks
    """Bit 0 of r[j], as a mask over the shifts."""
    high: Masks
    """Bit 1 of r[j]."""
    words: Masks
    """During elimination: a sum of columns, and above it the unknowns that were summed."""
    solutions: Masks
    """Masks over the unknowns: a basis of the kernel, followed by one solution."""


def linear_system() -> LinearSystem:
    return LinearSystem(*(aligned_zeros(_CAPACITY, np.int64) for _ in LinearSystem._fields))


@subroutine
def solve_mod_8(equation: Equation, supports: Masks, alternates: bool, system: LinearSystem) -> int:
    """The dimension of the solutions, INCONSISTENT, or MAX_UNKNOWNS if too large to decide.

    Negating a half changes nothing, so its first sign is fixed. When m is even (`alternates`),
    x -> -x changes nothing either, which fixes one more.
    """
    count = 0
    total = splat(equation, 0)
    for member in range(4):
        support = supports[member]
        even, odd = support & _EVEN_POSITIONS, support & ~_EVEN_POSITIONS
        fixed = support & -support
        if alternates and even and odd:
            fixed, alternates = (even & -even) | (odd & -odd), False
        total += row(equation, support, SQUARES)
        remaining = support
        while remaining:
            position = trailing_zeros(remaining)
            terms = row(equation, support, position)
            total += terms
            _set_column(system, count, sign_bits(terms << 7), sign_bits(terms << 6))
            system.positions[np.uint64(count)] = position
            count += ~fixed >> position & 1
            remaining &= remaining - 1
        system.bounds[member + 1] = count
    if count > MAX_UNKNOWNS:
        return MAX_UNKNOWNS
    negated = splat(equation, 0) - total
    _set_column(system, count, sign_bits(negated << 5), sign_bits(negated << 4))
    return _eliminate(system, count)


@inline
def _set_column(system: LinearSystem, unknown: int, low: int, high: int) -> None:
    index = np.uint64(unknown)
    system.low[index], system.high[index] = low, high
    system.words[index] = (low & _SHIFT_MASK) | (1 << _SHIFTS) << min(unknown, MAX_UNKNOWNS)


@inline
def _eliminate(system: LinearSystem, count: int) -> int:
    """Gaussian elimination on the columns, four to a vector."""
    words, dimension = system.words, 0
    for unknown in range(count):
        word = words[unknown]
        if word & _SHIFT_MASK:
            column, pivot = splat(words, word), splat(words, word & -word)
            for block in range(unknown & ~3, count + 1, 4):
                others = load(words, block)
                store(words, block, others ^ (column & equal(others & pivot, pivot)))
        else:
            system.solutions[np.uint64(dimension)] = word >> _SHIFTS
            dimension += 1
    system.solutions[dimension] = words[count] >> _SHIFTS & ((1 << count) - 1)
    return INCONSISTENT if words[count] & _SHIFT_MASK else dimension


@subroutine
def signs_of(system: LinearSystem, dimension: int, choice: int, signs: Masks) -> None:
    """The four sign masks of the solution plus the kernel vectors in the mask `choice`."""
    unknowns = system.solutions[dimension]
    for vector in range(dimension):
        unknowns ^= system.solutions[vector] & -(choice >> vector & 1)
    for member in range(4):
        mask = 0
        for unknown in range(system.bounds[member], system.bounds[member + 1]):
            mask |= (unknowns >> unknown & 1) << system.positions[unknown]
        signs[member] = mask
