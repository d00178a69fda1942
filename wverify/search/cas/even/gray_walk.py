"""Every zero of a quadratic system over GF(2), by trying 128 assignments at each step.

This is the fast exhaustive search of Bouillaguet et al. (CHES 2010). Split the variables into
seven inner ones y and the rest z: f(y, z) = f(y, 0) + B(y, z) + h(z). The 128 values of the first
two terms live in eight vector registers. A Gray code flips one z at a time, which adds a table.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import trailing_zeros
from wverify.search.cas.even.halves import aligned_zeros
from wverify.search.cas.even.quadratic_system import WIDTH, Coefficients, QuadraticSystem
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.simd import Vector, any_set, equal, load, sign_bits, splat, store

INNER_VARIABLES = 7
MAX_DIMENSION = 22

_LANE_VARIABLES = 4
_BLOCK = 1 << INNER_VARIABLES


class Walk(NamedTuple):
    lane_bits: Coefficients
    """Row b is all ones in the lanes whose number has bit b."""
    inner: Coefficients
    """f(y, 0)."""
    outer: Coefficients
    """h(z)."""
    flips: Coefficients
    """Row j is B(y, z[j]), and one more row of padding follows the last step."""
    steps: NDArray[np.int64]
    """The z at which some y gave zero."""
    scratch: Coefficients


def walk_buffers() -> Walk:
    outer_count = MAX_DIMENSION - INNER_VARIABLES
    lane_bits = np.arange(WIDTH) >> np.arange(_LANE_VARIABLES)[:, None] & 1
    return Walk(
        lane_bits=(lane_bits * 0xFFFF).astype(np.uint16),
        inner=aligned_zeros(_BLOCK, np.uint16),
        outer=aligned_zeros(1 << outer_count, np.uint16),
        flips=aligned_zeros((outer_count + 1, _BLOCK), np.uint16),
        steps=aligned_zeros(1 + (1 << outer_count), np.int64),
        scratch=aligned_zeros(1 << outer_count, np.uint16),
    )


@subroutine
def find_zeros(
    quadratic: QuadraticSystem, dimension: int, walk: Walk, zeros: NDArray[np.int64]
) -> int:
    """The number of zeros, written as masks; it stops at one more than fit."""
    outer_count = dimension - INNER_VARIABLES
    inner_count, start = dimension - outer_count, int(np.int64(0))
    _tabulate(quadratic, walk, start, inner_count, quadratic.linear[dimension], walk.inner)
    _tabulate(quadratic, walk, inner_count, outer_count, np.uint16(0), walk.outer)
    for j in range(outer_count):
        _spread(quadratic, walk, inner_count + j, start, inner_count, walk.flips[j])
    count = 0
    for hit in range(_steps_with_zeros(walk, outer_count)):
        z = walk.steps[hit]
        for offset in range(0, _BLOCK, WIDTH):
            values = load(walk.inner, offset)
            for j in range(outer_count):
                values ^= load(walk.flips, j * _BLOCK + offset) & splat(values, -(z >> j & 1))
            lanes = sign_bits(equal(values, splat(values, walk.outer[z])))
            while lanes:
                if count == len(zeros):
                    return count + 1
                zeros[count] = z << INNER_VARIABLES | offset + trailing_zeros(lanes)
                count += 1
                lanes &= lanes - 1
    return count


@subroutine
def _steps_with_zeros(walk: Walk, outer_count: int) -> int:
    """The hot loop; unrolled by hand so that the state stays in registers."""
    v0, v1, v2, v3 = _four_vectors(walk.inner, 0)
    v4, v5, v6, v7 = _four_vectors(walk.inner, 4 * WIDTH)
    count = 0
    for step in range(1 << outer_count):
        z = step ^ step >> 1
        h = splat(v0, walk.outer[np.uint64(z)])
        zero = equal(v0, h) | equal(v1, h) | equal(v2, h) | equal(v3, h)
        zero |= equal(v4, h) | equal(v5, h) | equal(v6, h) | equal(v7, h)
        if any_set(zero):
            walk.steps[np.uint64(count)] = z
            count += 1
        flip = trailing_zeros(step + 1) * _BLOCK
        f0, f1, f2, f3 = _four_vectors(walk.flips, flip)
        f4, f5, f6, f7 = _four_vectors(walk.flips, flip + 4 * WIDTH)
        v0, v1, v2, v3 = v0 ^ f0, v1 ^ f1, v2 ^ f2, v3 ^ f3
        v4, v5, v6, v7 = v4 ^ f4, v5 ^ f5, v6 ^ f6, v7 ^ f7
    return count


@inline
def _four_vectors(table: Coefficients, index: int) -> tuple[Vector, Vector, Vector, Vector]:
    first, second = load(table, index), load(table, index + WIDTH)
    return first, second, load(table, index + 2 * WIDTH), load(table, index + 3 * WIDTH)


@subroutine
def _tabulate(
    quadratic: QuadraticSystem,
    walk: Walk,
    first: int,
    count: int,
    constant: np.uint16,
    table: Coefficients,
) -> None:
    """The polynomial at every value of `count` variables from `first`, the others being zero."""
    values = splat(table, constant)
    for i in range(_LANE_VARIABLES):
        derivative = splat(table, quadratic.linear[first + i])
        derivative ^= _over_lanes(quadratic, walk, first + i, first, i)
        values ^= derivative & load(walk.lane_bits, i * WIDTH)
    store(table, 0, values)
    for i in range(_LANE_VARIABLES, count):
        _spread(quadratic, walk, first + i, first, i, walk.scratch)
        linear = splat(table, quadratic.linear[first + i])
        for x in range(0, 1 << i, WIDTH):
            store(table, (1 << i) + x, load(table, x) ^ load(walk.scratch, x) ^ linear)


@inline
def _spread(
    quadratic: QuadraticSystem,
    walk: Walk,
    variable: int,
    first: int,
    count: int,
    table: Coefficients,
) -> None:
    """B(x, variable) at every value x of `count` variables from `first`, by doubling."""
    store(table, 0, _over_lanes(quadratic, walk, variable, first, np.int64(_LANE_VARIABLES)))
    for i in range(_LANE_VARIABLES, count):
        term = splat(table, quadratic.bilinear[np.uint64(variable), np.uint64(first + i)])
        for x in range(0, 1 << i, WIDTH):
            store(table, (1 << i) + x, load(table, x) ^ term)


@inline
def _over_lanes(
    quadratic: QuadraticSystem, walk: Walk, variable: int, first: int, count: int | np.int64
) -> Vector:
    """B(x, variable), with x the lane's number taken as `count` variables from `first`."""
    values = splat(np.uint16, 0)
    for i in range(count):
        term = splat(values, quadratic.bilinear[np.uint64(variable), np.uint64(first + i)])
        values ^= term & load(walk.lane_bits, i * WIDTH)
    return values
