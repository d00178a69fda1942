"""Skeletons in lockstep: each has a 16-bit lane of the host's widest vector.

A lane holds a mask over the shifts 1 .. 16, or is all ones or all zeros to stand for one bit. An
array has one such vector in each row, so that no step branches on what a single skeleton holds.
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
    reinterpret,
    splat_wide,
    store,
)

WIDTH = WIDE_BYTES // 2

Rows = NDArray[np.uint16]


def rows(count: int) -> Rows:
    return aligned_zeros((count, WIDTH), np.uint16)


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
    mask = splat_wide(np.uint16, 1 << bit)
    return equal(vector & mask, mask)


@inline
def is_zero(vector: Vector) -> Vector:
    return equal(vector, splat_wide(np.uint16, 0))


def twice(masks: NDArray[np.int64]) -> NDArray[np.uint32]:
    """Prepare constants for `broadcast`: a processor spreads 32 bits for free, but not 16."""
    return (masks * 0x10001).astype(np.uint32)


@inline
def broadcast(doubled: int) -> Vector:
    return reinterpret(splat_wide(np.uint32, doubled), np.uint16)
