"""Skeletons in lockstep: each has a 16-bit lane of the host's widest vector.

A lane holds a number, or a mask, or is all ones or all zeros to stand for one bit. A mask over
more than 16 positions or shifts takes two *words*. An array has one vector in each row, so that no
step branches on what a single skeleton holds.
"""

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.jit import inline
from wverify.search.cas.simd import (
    WIDE_BYTES,
    Vector,
    aligned_zeros,
    equal,
    load_wide,
    sign_bits,
    splat_wide,
    store,
)

WIDTH = WIDE_BYTES // 2
WORD_BITS = 16

Rows = NDArray[np.uint16]


def rows(count: int) -> Rows:
    return aligned_zeros((count, WIDTH), np.uint16)


@inline
def every(value: int) -> Vector:
    """The same value in every lane."""
    return splat_wide(np.uint16, value)


@inline
def get(array: Rows, row: int) -> Vector:
    return load_wide(array, row * WIDTH)


@inline
def put(array: Rows, row: int, vector: Vector) -> None:
    store(array, row * WIDTH, vector)


@inline
def toggle(array: Rows, row: int, vector: Vector) -> None:
    put(array, row, get(array, row) ^ vector)


@inline
def has_bit(vector: Vector, bit: int) -> Vector:
    return equal(vector & every(1 << bit), every(1 << bit))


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
    return int(sign_bits(is_zero(vector)))
