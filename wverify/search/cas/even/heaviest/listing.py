"""The skeletons whose heaviest support is a given A.

A skeleton has eight supports: four of U, and their complements. E5 exchanges the two fours and E4
moves them all. So each orbit has a skeleton whose first support A is the heaviest of the eight, and
is the least mask among the images of all that are as heavy. The other three are A + E, A + F and
A + E + F, for a *triple* {E, F, E + F} that solves the norm equation.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas import simd
from wverify.search.cas.bits import popcount, trailing_zeros
from wverify.search.cas.even import halves
from wverify.search.cas.even.halves import MAX_POSITIONS, Masks, complements, weight
from wverify.search.cas.even.multipliers import Multipliers, has_image_below, images
from wverify.search.cas.even.norm_equation import solve_norm_equation
from wverify.search.cas.jit import inline, kernel, subroutine
from wverify.search.cas.simd import Vector, equal, greater, maximum, minimum, sign_bits, splat

Words = NDArray[np.int32]
Span = tuple[int, int]
"""The first of some triples, and the one after the last."""

SPARE_TRIPLES = 16
"""A vector may be read from the last triple on."""

_PER_VECTOR = simd.WIDE_BYTES // 4
_PAIRS_AT_ONCE = 1 << 14
_MASKS_AT_ONCE = 1 << 22
_SHAPES = MAX_POSITIONS * MAX_POSITIONS


class Listing(NamedTuple):
    skeletons: Words
    """Rows (shape, B, C, D), sorted by `_shape`."""
    unsorted: Words
    starts: Masks
    """By shape."""


def listing_buffers(triples: int) -> Listing:
    skeletons, unsorted = np.empty((2, triples + 1, 4), dtype=np.int32)
    return Listing(skeletons, unsorted, np.zeros(2 * _SHAPES + 1, dtype=np.int64))


def list_triples(order: int, multipliers: Multipliers) -> Words:
    """Two rows, E and F, with each triple once. At least SPARE_TRIPLES columns of zeros follow.

    The supports have 2h + 2 positions in all: two at each of E or F, and four at some others.
    """
    pairs = solve_norm_equation(order)
    pairs = pairs[np.bitwise_count(pairs[:, 0] | pairs[:, 1]) % 2 == (order // 4 + 1) % 2]
    parts = []
    for start in range(0, len(pairs), _PAIRS_AT_ONCE):
        e, f = images(multipliers, pairs[start : start + _PAIRS_AT_ONCE].T)
        least, greatest = np.minimum(np.minimum(e, f), e ^ f), np.maximum(np.maximum(e, f), e ^ f)
        orbits = np.sort(least << 32 | greatest)
        distinct = orbits[np.diff(orbits, prepend=-1) != 0]
        parts.append(np.stack([distinct >> 32, distinct & 0xFFFF_FFFF]).astype(np.int32))
    return np.concatenate([*parts, np.zeros((2, SPARE_TRIPLES), dtype=np.int32)], axis=1).copy("C")


def list_heaviest(order: int, multipliers: Multipliers) -> Words:
    """The masks that are heavier than their complements and least of their orbits, by weight."""
    end, parts = halves.free_positions(order) + 1, []
    found = np.empty(min(end, _MASKS_AT_ONCE), dtype=np.int32)
    for start in range(0, end, len(found)):
        parts.append(found[: _heavy_and_least(order // 2, multipliers, start, found)].copy())
    masks = np.concatenate(parts)
    return masks[np.argsort(2 * np.bitwise_count(masks) - (masks & 1), kind="stable")]


@kernel
def _heavy_and_least(half: int, multipliers: Multipliers, start: int, found: Words) -> int:
    count = 0
    for mask in range(start, start + len(found)):
        if 2 * weight(mask) > half and not has_image_below(multipliers, mask, mask):
            found[count] = mask
            count += 1
    return count


def first_of_each_orbit(skeletons: Masks, order: int, multipliers: Multipliers) -> Masks:
    """A skeleton is listed once in each of its forms that has the support A. This keeps one."""
    forms = images(multipliers, np.stack([skeletons, complements(skeletons, order)]))
    side, row, _, multiplier = np.nonzero(forms == skeletons[:, :1, None])
    difference = np.sort(forms[side, row, :, multiplier]) - np.sort(skeletons[row])
    leading = difference[np.arange(len(row)), (difference != 0).argmax(axis=1)]
    return np.delete(skeletons, row[leading < 0], axis=0)


@subroutine
def list_skeletons(
    half: int, a: int, triples: Words, span: Span, multipliers: Multipliers, listing: Listing
) -> tuple[int, int]:
    """Lists them for a span of the triples. Returns how many have no row sum that 4 divides, which
    come first, and how many there are in all.
    """
    unsorted, starts, count = listing.unsorted, listing.starts, 0
    for shape in range(len(starts)):
        starts[shape] = 0
    for index in range(_with_fitting_weights(half, a, triples, span, listing.skeletons)):
        triple = np.uint64(listing.skeletons[index, 0])
        b, c = a ^ triples[0, triple], a ^ triples[1, triple]
        d = a ^ b ^ c
        if _outranks(half, b, a, multipliers) or _outranks(half, c, a, multipliers):
            continue
        if _outranks(half, d, a, multipliers):
            continue
        b, c, d = _by_size(b, c, d)
        row = unsorted[count]
        row[0], row[1], row[2], row[3] = _shape(b, c, d), b, c, d
        starts[np.uint64(row[0] + 1)] += 1
        count += 1
    for shape in range(1, len(starts)):
        starts[shape] += starts[shape - 1]
    without_fours = starts[_SHAPES]
    for index in range(count):
        own = np.uint64(unsorted[index, 0])
        for column in range(4):
            listing.skeletons[np.uint64(starts[own]), column] = unsorted[index, column]
        starts[own] += 1
    return without_fours, count


@inline
def _with_fitting_weights(half: int, a: int, triples: Words, span: Span, found: Words) -> int:
    """The triples that give a total weight of n, with no support or complement heavier than A."""
    first, count = simd.splat_wide(triples, a), 0
    heaviest, lightest = splat(first, weight(a)), splat(first, half - weight(a))
    for block in range(span[0], span[1], _PER_VECTOR):
        e, f = simd.load_wide(triples, block), simd.load_wide(triples, triples.shape[1] + block)
        b, c, d = _weights(first ^ e), _weights(first ^ f), _weights(first ^ e ^ f)
        outside = greater(maximum(maximum(b, c), d), heaviest)
        outside |= greater(lightest, minimum(minimum(b, c), d))
        fitting = sign_bits(equal(heaviest + b + c + d, splat(first, 2 * half)))
        fitting &= ~sign_bits(outside) & (1 << min(span[1] - block, _PER_VECTOR)) - 1
        while fitting:
            found[np.uint64(count), 0] = block + trailing_zeros(fitting)
            count += 1
            fitting &= fitting - 1
    return count


@inline
def _weights(masks: Vector) -> Vector:
    return (simd.popcounts(masks) << 1) - (masks & splat(masks, 1))


@inline
def _outranks(half: int, support: int, a: int, multipliers: Multipliers) -> bool:
    """Whether this support or its complement should be the first in place of A."""
    heavier = support if 2 * weight(support) > half else support ^ (1 << (half + 1) // 2) - 1
    return weight(heavier) == weight(a) and has_image_below(multipliers, heavier, a)


@inline
def _by_size(b: int, c: int, d: int) -> tuple[int, int, int]:
    b, c, d = popcount(b) << 32 | b, popcount(c) << 32 | c, popcount(d) << 32 | d
    largest, smallest = max(b, c, d), min(b, c, d)
    middle = b ^ c ^ d ^ largest ^ smallest
    return largest & 0xFFFF_FFFF, middle & 0xFFFF_FFFF, smallest & 0xFFFF_FFFF


@inline
def _shape(b: int, c: int, d: int) -> int:
    """Skeletons of one shape have the same unknowns, so in one batch they waste no work."""
    # Whatever its signs, a member's row sum is its weight modulo 4, or is odd.
    has_four = (weight(b) & 3 == 0) | (weight(c) & 3 == 0) | (weight(d) & 3 == 0)
    return has_four * _SHAPES + popcount(b) * MAX_POSITIONS + popcount(c)
