"""Steps 2 and 3: the halves on a given support that pass the PSD and row-sum tests.

Working on halves compresses first: U is a candidate's 2-compression, and a member passes the PSD
test exactly when U does at the even frequencies and V at the odd ones. The DFT of a half is real.
It is kept in fixed point, and only ever used as a lower bound.
"""

from math import isqrt
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas import simd
from wverify.search.cas.bits import popcount, trailing_zeros
from wverify.search.cas.even import halves
from wverify.search.cas.even.halves import CYCLIC, LANES, MAX_POSITIONS, PIECES, Masks, piece
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.join import LEVELS, Lists
from wverify.search.cas.row_sums import four_squares
from wverify.search.cas.simd import Vector, any_set, greater, load_64_bytes, maximum, splat, store

_SCALE = 256
_ROUNDING = MAX_POSITIONS // 2
"""Bounds the error of a scaled DFT value, each of whose terms is rounded by half a unit."""
_LANE_SHIFT = 3
_HASH_SEED = 1944


class CandidateTables(NamedTuple):
    spectra: NDArray[np.int16]
    """[j, f] is _SCALE times the DFT of b[j]."""
    frequencies: int
    limit: int
    """A scaled DFT value beyond this in size has a PSD above n."""
    levels: NDArray[np.uint8]
    """The join's byte for each size of a DFT value, in steps of 2^_LANE_SHIFT, rounded down."""
    first_value_allowed: NDArray[np.bool_]
    """By size over _SCALE. For U that value is half the row sum; V has no such test."""
    hashes: NDArray[np.uint64]
    """[j, piece]: the hash of b[j] times the b[l] in that piece of a mask."""
    target: np.uint64
    """The hash of n."""


class Candidates(NamedTuple):
    lists: Lists
    signs: Masks
    """The sign mask of each entry of `lists`."""
    positions: Masks
    sizes: NDArray[np.int16]
    """These two are scratch."""


def half_tables(order: int, wrap: int) -> CandidateTables:
    spectra, products = halves.basis_spectra(order, wrap), halves.basis_products(order, wrap)
    return candidate_tables(order, wrap, spectra, products)


def candidate_tables(
    order: int, wrap: int, spectra: NDArray[np.float64], products: Masks
) -> CandidateTables:
    """For any basis b[j] with these spectra and products, in which four squares sum to n."""
    limit = isqrt(order * _SCALE**2) + 1 + _ROUNDING
    least_sizes = np.maximum(np.arange(0, limit + 1, 1 << _LANE_SHIFT) - _ROUNDING, 0)
    allowed = np.full(limit // _SCALE + 1, wrap != CYCLIC)
    allowed[np.array(four_squares(order)) // 2] = True
    weights = np.random.default_rng(_HASH_SEED).integers(2**64, size=LANES, dtype=np.uint64)
    hashes = halves.tabulate_by_pieces(products @ weights[: products.shape[-1]].view(np.int64))
    scaled = simd.aligned_zeros((len(spectra), LANES), np.int16)
    scaled[:, : spectra.shape[1]] = np.rint(_SCALE * spectra)
    return CandidateTables(
        spectra=scaled,
        frequencies=spectra.shape[1],
        limit=limit,
        levels=(LEVELS * least_sizes**2 // (order * _SCALE**2)).astype(np.uint8),
        first_value_allowed=allowed,
        hashes=np.ascontiguousarray(hashes.T).view(np.uint64),
        target=np.uint64(order * int(weights[0]) % 2**64),
    )


def candidate_buffers(tables: CandidateTables, capacity: int) -> Candidates:
    return Candidates(
        Lists(
            # The odd number of spare vectors keeps the rows from sharing cache sets.
            spectra=np.zeros((tables.frequencies, capacity + 3 * 64), dtype=np.uint8),
            hashes=np.empty(capacity, dtype=np.uint64),
            starts=np.zeros(4, dtype=np.int64),
            sizes=np.zeros(4, dtype=np.int64),
        ),
        signs=np.empty(capacity, dtype=np.int64),
        positions=np.empty(LANES, dtype=np.int64),
        sizes=simd.aligned_zeros((LANES,), np.int16),
    )


@subroutine
def list_candidates(tables: CandidateTables, support: int, found: Candidates, start: int) -> int:
    """Append, from entry `start`, the signs that pass. Gives the next free entry, if there is one.

    The first sign stays positive. The others run through a Gray code, one flip at a time.
    """
    spectrum, square = spectrum_of(tables, support, found.positions), np.uint64(0)
    for index in range(popcount(support)):
        square += _hash(tables, found.positions[index], support)
    lists, entry, signs, squared_signs = found.lists, start, 0, 0
    for step in range(1 << max(popcount(support) - 1, 0)):
        if step:
            position = found.positions[1 + trailing_zeros(step)]
            signs ^= 1 << position
            spectrum = flipped(tables, spectrum, position, signs >> position & 1)
        if not passes(tables, spectrum):
            continue
        store(found.sizes, 0, _size(spectrum) >> _LANE_SHIFT)
        if not tables.first_value_allowed[np.uint16(found.sizes[0] << _LANE_SHIFT) // _SCALE]:
            continue
        if entry == len(found.signs):
            break
        for frequency in range(tables.frequencies):
            level = tables.levels[np.uint16(found.sizes[frequency])]
            lists.spectra[frequency, np.uint64(entry)] = level
        square = _resigned(tables, support, square, squared_signs, signs)
        lists.hashes[entry], found.signs[entry], squared_signs = square, signs, signs
        entry += 1
    return entry


@inline
def _resigned(
    tables: CandidateTables, support: int, square: np.uint64, signs: int, wanted: int
) -> np.uint64:
    """From the hash of the square with some signs, that with others."""
    while signs != wanted:
        position = trailing_zeros(signs ^ wanted)
        signs ^= 1 << position
        # The square has u[j] b[j] times the rest twice, and the flip changes u[j] by 2.
        others = support ^ 1 << position
        rest = _hash(tables, position, others & ~signs) - _hash(tables, position, others & signs)
        square += np.uint64(4 - 8 * (signs >> position & 1)) * rest
    return square


@inline
def spectrum_of(tables: CandidateTables, support: int, positions: Masks) -> Vector:
    """_SCALE times the DFT with all signs positive. Also lists the support's positions."""
    spectrum = splat(load_64_bytes(tables.spectra, 0), 0)
    for index in range(popcount(support)):
        positions[index] = position = trailing_zeros(support)
        spectrum += load_64_bytes(tables.spectra, position * LANES)
        support &= support - 1
    return spectrum


@inline
def flipped(tables: CandidateTables, spectrum: Vector, position: int, negative: int) -> Vector:
    """After the sign at this position became negative (1) or positive (0)."""
    wave = load_64_bytes(tables.spectra, position * LANES)
    return spectrum + splat(wave, 2 - 4 * negative) * wave


@inline
def passes(tables: CandidateTables, spectrum: Vector) -> bool:
    return not any_set(greater(_size(spectrum), splat(spectrum, tables.limit)))


@inline
def _size(values: Vector) -> Vector:
    return maximum(values, splat(values, 0) - values)


@inline
def _hash(tables: CandidateTables, position: int, mask: int) -> np.uint64:
    """Of b[position] times the sum of the b[l] in the mask."""
    total = np.uint64(0)
    for number in range(PIECES):
        total += tables.hashes[np.uint64(position), np.uint64(piece(mask, number))]
    return total
