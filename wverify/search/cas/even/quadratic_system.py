"""Modulo 16, the equation is quadratic over GF(2) on the solutions of the linear system.

In the terms of `linear_system`, let g(t) = sum_j r[j] t[j] + 2 sum_(j<l) b[j] b[l] t[j] t[l]
modulo 4; the equation is g(t) = c. For sign vectors added over GF(2),

    g(t + t') = g(t) + g(t') + 2 B(t, t'),
    B(t, t') = sum_j r[j] t[j] t'[j] + sum_(j != l) b[j] b[l] t[j] t'[l],

and B is bilinear. On t = t0 + sum x[i] K[i], with K a basis of the kernel, (g(t) - c) / 2 is
therefore a quadratic polynomial in x. A coefficient is 16 bits: one for each of the shifts 1 .. 16.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.even.halves import CYCLIC, LANES, aligned_zeros, basis_products, padded
from wverify.search.cas.even.linear_system import MAX_UNKNOWNS, LinearSystem
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.simd import equal, load, reinterpret, splat, store

WIDTH = 16
"""Coefficients in a vector."""
MAX_VARIABLES = 2 * WIDTH

_PIECES = -(-MAX_UNKNOWNS // WIDTH)
_GROUP = 4
_GROUPS = -(-MAX_UNKNOWNS // _GROUP)

Coefficients = NDArray[np.uint16]


class QuadraticSystem(NamedTuple):
    """constant + sum linear[i] x[i] + sum_(i<k) bilinear[i, k] x[i] x[k] = 0.

    With d variables the constant is `linear[d]`. In the scratch arrays a row belongs to an
    unknown, and its lane i to the solution vector i.
    """

    linear: Coefficients
    bilinear: Coefficients
    pair_parities: NDArray[np.uint32]
    """[j, l] is b[j] b[l] modulo 2, twice over, as 32-bit values broadcast for free."""
    pieces: Coefficients
    members: Coefficients
    """Scratch: all ones where the solution vector has the unknown."""
    images: Coefficients
    """Scratch: B(solution vector, unknown)."""
    subset_sums: Coefficients


def quadratic_system(order: int) -> QuadraticSystem:
    products = basis_products(order, CYCLIC)[..., 1 : WIDTH + 1] & 1
    parities = products @ (1 << np.arange(products.shape[-1]))
    np.fill_diagonal(parities, 0)
    by_unknown = (_PIECES * WIDTH, WIDTH)
    return QuadraticSystem(
        aligned_zeros(MAX_VARIABLES, np.uint16),
        aligned_zeros((MAX_VARIABLES, MAX_VARIABLES), np.uint16),
        (padded(parities) * 0x10001).astype(np.uint32).ravel(),
        aligned_zeros(by_unknown, np.uint16),
        aligned_zeros(by_unknown, np.uint16),
        aligned_zeros(by_unknown, np.uint16),
        aligned_zeros((_GROUPS, 1 << _GROUP, WIDTH), np.uint16),
    )


@subroutine
def expand_mod_16(system: LinearSystem, dimension: int, quadratic: QuadraticSystem) -> None:
    """Fill in the coefficients, for sixteen solution vectors at a time."""
    for first in range(0, dimension + 1, WIDTH):
        _transpose_solutions(system, first, quadratic)
        _evaluate_on_solutions(system, dimension, first, quadratic)
        _sum_images(system, dimension, first, quadratic)
    constant = quadratic.linear[dimension]
    for first in range(0, dimension, WIDTH):
        with_solution = load(quadratic.bilinear, dimension * MAX_VARIABLES + first)
        store(quadratic.linear, first, load(quadratic.linear, first) ^ with_solution)
    quadratic.linear[dimension] = constant


@inline
def _transpose_solutions(system: LinearSystem, first: int, quadratic: QuadraticSystem) -> None:
    for piece in range(_PIECES):
        for lane in range(WIDTH):
            vector = system.solutions[np.uint64(first + lane)]
            quadratic.pieces[piece, lane] = vector >> WIDTH * piece
    for piece in range(_PIECES):
        bits = load(quadratic.pieces, piece * WIDTH)
        for offset in range(WIDTH):
            bit = splat(bits, 1 << offset)
            store(quadratic.members, (piece * WIDTH + offset) * WIDTH, equal(bits & bit, bit))


@inline
def _evaluate_on_solutions(
    system: LinearSystem, dimension: int, first: int, quadratic: QuadraticSystem
) -> None:
    """Put g / 2 of each kernel vector, and (g - c) / 2 of the solution, in `linear`."""
    low = high = splat(np.uint16, 0)
    for member in range(4):
        start, end = system.bounds[member], system.bounds[member + 1]
        for unknown in range(start, end):
            index = np.uint64(unknown)
            earlier_pairs, offset = splat(np.uint16, 0), system.positions[index] * LANES
            present = load(quadratic.members, unknown * WIDTH)
            for other in range(start, unknown):
                pair = np.uint64(offset + system.positions[np.uint64(other)])
                parity = reinterpret(splat(np.uint32, quadratic.pair_parities[pair]), np.uint16)
                earlier_pairs ^= load(quadratic.members, other * WIDTH) & parity
                image = load(quadratic.images, other * WIDTH)
                store(quadratic.images, other * WIDTH, image ^ (present & parity))
            added = present & splat(np.uint16, system.low[index])
            high ^= present & (splat(np.uint16, system.high[index]) ^ earlier_pairs) ^ (low & added)
            low ^= added
            store(quadratic.images, unknown * WIDTH, earlier_pairs ^ added)
    store(quadratic.linear, first, high)
    if dimension < first + WIDTH:
        # The low bits of g and -c are equal, so adding them carries that bit.
        quadratic.linear[dimension] ^= system.low[system.bounds[4]] ^ system.high[system.bounds[4]]


@inline
def _sum_images(
    system: LinearSystem, dimension: int, first: int, quadratic: QuadraticSystem
) -> None:
    """B between solution vectors. Tabulating sums of four images avoids a branch on each bit."""
    for group in range(_GROUPS):
        row = (group << _GROUP) * WIDTH
        for bit in range(_GROUP):
            image = load(quadratic.images, (group * _GROUP + bit) * WIDTH)
            for subset in range(1 << bit):
                rest = load(quadratic.subset_sums, row + subset * WIDTH)
                store(quadratic.subset_sums, row + (subset + (1 << bit)) * WIDTH, rest ^ image)
    for vector in range(dimension + 1):
        unknowns, total = system.solutions[vector], splat(np.uint16, 0)
        for group in range(_GROUPS):
            subset = unknowns >> _GROUP * group & (1 << _GROUP) - 1
            total ^= load(quadratic.subset_sums, ((group << _GROUP) + subset) * WIDTH)
        store(quadratic.bilinear, vector * MAX_VARIABLES + first, total)
