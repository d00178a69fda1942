"""Steps 2 and 3: the halves on a given support that pass the PSD and row-sum tests.

Working on halves compresses first: U is a candidate's 2-compression, and a member passes the PSD
test exactly when U does at the even frequencies and V at the odd ones. The DFT of a half is real.
It is kept in fixed point, and only ever used as a lower bound.
"""

from math import isqrt
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import trailing_zeros
from wverify.search.cas.even.halves import (
    CYCLIC,
    LANES,
    Masks,
    basis_products,
    basis_spectra,
    padded,
)
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.join import LEVELS, Lists
from wverify.search.cas.row_sums import four_squares
from wverify.search.cas.simd import Vector, any_set, greater, load, maximum, splat, store

_SCALE = 256
_ROUNDING = 13
"""Bounds the error of a scaled DFT value: at most 24 terms, each rounded by half a unit."""
_LANE_SHIFT = 3
_HASH_SEED = 1944


class CandidateTables(NamedTuple):
    spectra: NDArray[np.int16]
    """[j, f] is _SCALE times the DFT of b[j]."""
    limit: int
    """A scaled DFT value beyond this in size has a PSD above n."""
    levels: NDArray[np.uint8]
    """The join's byte for each size of a DFT value, in steps of 2^_LANE_SHIFT, rounded down."""
    first_value_allowed: NDArray[np.bool_]
    """By size over _SCALE. For U that value is half the row sum; V has no such test."""
    hashes: NDArray[np.uint64]
    """[j, l] is the hash of b[j] b[l] at the shifts other than 0, so the target is 0."""


class CandidateBuffers(NamedTuple):
    lists: Lists
    signs: Masks
    """The sign mask of each entry of `lists`."""
    pattern_hashes: NDArray[np.uint64]
    differences: NDArray[np.uint64]
    positions: Masks
    sizes: NDArray[np.int16]


def candidate_tables(order: int, wrap: int) -> CandidateTables:
    limit = isqrt(order * _SCALE**2) + 1 + _ROUNDING
    least_sizes = np.maximum(np.arange(0, limit + 1, 1 << _LANE_SHIFT) - _ROUNDING, 0)
    allowed = np.full(limit // _SCALE + 1, wrap != CYCLIC)
    allowed[np.array(four_squares(order)) // 2] = True
    products = basis_products(order, wrap)[..., 1:].astype(np.uint64)
    weights = np.random.default_rng(_HASH_SEED).integers(2**64, size=LANES, dtype=np.uint64)
    return CandidateTables(
        spectra=padded(np.rint(_SCALE * basis_spectra(order, wrap)).astype(np.int64)).astype("i2"),
        limit=limit,
        levels=(LEVELS * least_sizes**2 // (order * _SCALE**2)).astype(np.uint8),
        first_value_allowed=allowed,
        hashes=np.ascontiguousarray(products @ weights[: products.shape[-1]]),
    )


def candidate_buffers(order: int, wrap: int, longest_list: int) -> CandidateBuffers:
    # The odd number of spare vectors keeps the rows from sharing cache sets.
    capacity = 4 * longest_list + 3 * 64
    frequencies = basis_spectra(order, wrap).shape[1]
    return CandidateBuffers(
        Lists(
            spectra=np.zeros((frequencies, capacity), dtype=np.uint8),
            hashes=np.empty(capacity, dtype=np.uint64),
            starts=np.zeros(4, dtype=np.int64),
            sizes=np.zeros(4, dtype=np.int64),
        ),
        signs=np.empty(capacity, dtype=np.int64),
        pattern_hashes=np.empty(longest_list, dtype=np.uint64),
        differences=np.empty(longest_list, dtype=np.uint64),
        positions=np.empty(LANES, dtype=np.int64),
        sizes=np.empty(LANES, dtype=np.int16),
    )


@subroutine
def list_candidates(
    tables: CandidateTables, support: int, buffers: CandidateBuffers, start: int
) -> int:
    """Append, from entry `start`, the sign patterns that pass; gives the next free entry.

    The first sign stays positive. The others run through a Gray code, one flip at a time.
    """
    low = high = splat(np.int16, 0)
    weight = 0
    while support:
        buffers.positions[weight] = position = trailing_zeros(support)
        low += load(tables.spectra, position * LANES)
        high += load(tables.spectra, position * LANES + LANES // 2)
        support &= support - 1
        weight += 1
    _hash_patterns(tables.hashes, weight, buffers)
    lists, limit = buffers.lists, splat(low, tables.limit)
    entry, signs = start, 0
    for step in range(1 << max(weight - 1, 0)):
        if step:
            position = buffers.positions[1 + trailing_zeros(step)]
            signs ^= 1 << position
            change = splat(low, 2 - 4 * (signs >> position & 1))
            low += change * load(tables.spectra, position * LANES)
            high += change * load(tables.spectra, position * LANES + LANES // 2)
        if any_set(greater(maximum(_size(low), _size(high)), limit)):
            continue
        store(buffers.sizes, 0, _size(low) >> _LANE_SHIFT)
        store(buffers.sizes, LANES // 2, _size(high) >> _LANE_SHIFT)
        for frequency in range(len(lists.spectra)):
            level = tables.levels[np.uint16(buffers.sizes[frequency])]
            lists.spectra[frequency, np.uint64(entry)] = level
        lists.hashes[entry] = buffers.pattern_hashes[step ^ step >> 1]
        buffers.signs[entry] = signs
        entry += tables.first_value_allowed[(buffers.sizes[0] << _LANE_SHIFT) // _SCALE]
    return entry


@inline
def _size(values: Vector) -> Vector:
    return maximum(values, splat(values, 0) - values)


@subroutine
def _hash_patterns(hashes: NDArray[np.uint64], weight: int, buffers: CandidateBuffers) -> None:
    """The hash of the square for every pattern of the signs after the first, by doubling.

    Negating u[j] subtracts 4 u[j] b[j] times the sum of the other u[l] b[l].
    """
    positions, table, differences = buffers.positions, buffers.pattern_hashes, buffers.differences
    table[0] = 0
    for j in range(weight):
        others = np.uint64(0)
        for k in range(weight):
            others += hashes[positions[j], positions[k]]
        table[0] += others
    for j in range(1, weight):
        products = hashes[positions[j]]
        differences[0] = np.uint64(4) * products[positions[j]]
        for k in range(weight):
            differences[0] -= np.uint64(4) * products[positions[k]]
        for k in range(1, j):
            size, change = np.uint64(1 << k - 1), np.uint64(8) * products[positions[k]]
            for pattern in range(size):
                differences[size + pattern] = differences[pattern] + change
        size = np.uint64(1 << j - 1)
        for pattern in range(size):
            table[size + pattern] = table[pattern] + differences[pattern]
