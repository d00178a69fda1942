"""Many cases in lockstep: each has a 16-bit lane of the host's widest vector.

A lane holds a number, or a mask, or is all ones or all zeros to stand for one bit. A mask of more
than 16 bits takes two *words*. An array has one vector in each row, so that no step branches on
what a single case holds.
"""

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas import simd
from wverify.search.cas.jit import inline
from wverify.search.cas.simd import Vector, equal, get, put, splat

WIDTH = simd.WIDE_BYTES // 2
WORD_BITS = 16

Rows = NDArray[np.uint16]


def rows(count: int) -> Rows:
    return simd.aligned_zeros((count, WIDTH), np.uint16)


@inline
def every(value: int) -> Vector:
    """The same value in every lane."""
    return simd.splat_wide(np.uint16, value)


@inline
def toggle(array: Rows, row: int, vector: Vector) -> None:
    put(array, row, get(array, row) ^ vector)


@inline
def has_bit(vector: Vector, bit: int) -> Vector:
    return equal(vector & splat(vector, 1 << bit), splat(vector, 1 << bit))


@inline
def is_zero(vector: Vector) -> Vector:
    return equal(vector, every(0))


@inline
def is_nonzero(vector: Vector) -> Vector:
    return is_zero(vector) ^ every(-1)


@inline
def lowest_bit(vector: Vector) -> Vector:
    return vector & every(0) - vector


@inline
def zero_lanes(vector: Vector) -> int:
    """Bit i is set if lane i is 0."""
    return int(simd.sign_bits(is_zero(vector)))
