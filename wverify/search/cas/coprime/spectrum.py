"""The PSD test on a gap alone, for every choice of its signs.

The transforms of symmetric sequences are real, and ((A - B) / 2)^2 <= (A^2 + B^2) / 2 <= 2n at
every frequency. So is ((C - D) / 2)^2. Few *patterns* of signs pass.

Transforms are fixed-point numbers modulo 2^16, scaled and shifted so that all within the bound have
a top bit of 0. The bound allows for every rounding, and wrapping around only lets more through.
A *block* is 256 patterns that differ in the first eight pattern variables, and a *mask* has a bit
for each. What those variables add is tabulated as masks, so one addition tests a whole block.
"""

from functools import cache
from math import isqrt

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas import simd
from wverify.search.cas.bits import non_literal, popcount, trailing_zeros
from wverify.search.cas.coprime.quadratic import MAX_VARIABLES, Points
from wverify.search.cas.coprime.skeletons import Words
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.simd import Vector, load, reinterpret, sign_bits, splat, store

Spectra = NDArray[np.uint16]
Masks = NDArray[np.uint32]

# If -b <= x + y <= b, the top bytes of x and of y + b + 255 add to between 0 and (2b + 255) / 256.
_BOUND = 16256
_OFFSET = _BOUND + 255
_FREQUENCIES = 48

_BLOCK_BITS = 8
BLOCK = 1 << _BLOCK_BITS

# Row i is what pattern variable i adds. The last row is the transform at the start of the block.
_CURRENT = MAX_VARIABLES + 1
STEPS_SHAPE = (_CURRENT + 1, _FREQUENCIES)

# The top byte at the start of a block is two hexadecimal digits, which are added to the top byte of
# each pattern in turn. Each frequency has a row of masks, and a last row holds work in progress.
#
#     | 16 masks: the carry, by the low digit | 17 masks: the top bit, by the high digit |
#
# Where the low digit carries, the mask after that of the high digit applies.
_WORDS = BLOCK // 32
_TOP_BITS = 16 * _WORDS
_ROW = _TOP_BITS + 17 * _WORDS
_SCRATCH = _FREQUENCIES
MASKS_SHAPE = (_SCRATCH + 1, _ROW)

# Row i is all ones at the even patterns, among 32, that have variable i + 1 set.
_EVEN_PATTERNS = np.ascontiguousarray(-(np.arange(16) >> np.arange(4)[:, None] & 1), np.int16)


@cache
def column_spectra(half: int) -> Spectra:
    """Entry [u, j - 1]: the transform of +1 at j and -j, scaled for u columns of unknown sign."""
    order = 2 * half + 1
    turns = np.outer(np.arange(1, half + 1), np.arange(half + 1)) % order / order
    spectra = simd.aligned_zeros((half + 1, half, _FREQUENCIES), np.uint16)
    for unknown in range(half + 1):
        # An unknown column adds at most 2 to the transform, and rounding moves a known one under 1.
        thousandths = isqrt(2 * order * 1000**2) + 1 + 2000 * unknown
        scale = (_BOUND - half) * 1000 // thousandths
        waves = np.rint(2 * scale * np.cos(2 * np.pi * turns))
        spectra[unknown, :, : half + 1] = waves.astype(np.int64)
    return spectra


@inline
def _add(source: Spectra, row: int, factor: int, steps: Spectra, target: int) -> None:
    for at in range(0, _FREQUENCIES, 16):
        change = load(source, row * _FREQUENCIES + at) * splat(steps, factor)
        store(steps, target * _FREQUENCIES + at, load(steps, target * _FREQUENCIES + at) + change)


@inline
def _slice_top_bytes(frequency: int, steps: Spectra, masks: Masks) -> None:
    """Scratch mask i becomes bit i of the top byte of what each pattern adds."""
    among_32 = splat(steps, 0)
    for bit in range(1, 5):
        ones = reinterpret(load(_EVEN_PATTERNS, 16 * (bit - 1)), steps)
        among_32 += ones & splat(steps, steps[bit, frequency])
    for word in range(_WORDS):
        even = among_32
        for bit in range(5, _BLOCK_BITS):
            even += splat(steps, steps[bit, frequency] * (word >> bit - 5 & 1))
        odd = even + splat(steps, steps[0, frequency])
        tops = reinterpret(even >> 8 | odd >> 8 << 8, np.uint8)
        for bit in range(7, -1, -1):
            masks[_SCRATCH, bit * _WORDS + word] = sign_bits(tops)
            tops += tops


@inline
def _tabulate_carries(lowest: int, bits: int, masks: Masks, start: int) -> None:
    """Mask d from `start` becomes the carry out of adding d to these bits of the top bytes."""
    store(masks, start, splat(masks, 0))
    for bit in range(bits):
        ones = load(masks, _SCRATCH * _ROW + (lowest + bit) * _WORDS)
        for at in range(start, start + (_WORDS << bit), _WORDS):
            carry = load(masks, at)
            store(masks, at, carry & ones)
            store(masks, at + (_WORDS << bit), carry | ones)


@inline
def _tabulate_masks(frequency: int, masks: Masks) -> None:
    top_bits = frequency * _ROW + _TOP_BITS
    _tabulate_carries(non_literal(0), non_literal(4), masks, frequency * _ROW)
    _tabulate_carries(non_literal(4), non_literal(3), masks, top_bits)
    for at in range(top_bits, top_bits + 8 * _WORDS, _WORDS):
        top_bit = load(masks, at) ^ load(masks, _SCRATCH * _ROW + 7 * _WORDS)
        store(masks, at, top_bit)
        store(masks, at + 8 * _WORDS, top_bit ^ splat(masks, -1))
    store(masks, top_bits + 16 * _WORDS, load(masks, top_bits))


@subroutine
def prepare_patterns(
    signs: int,
    support: int,
    known: int,
    changes: Words,
    spectra: Spectra,
    steps: Spectra,
    masks: Masks,
) -> None:
    """Starts at the gap with these signs; `changes[i]` is how pattern variable i alters them."""
    half = spectra.shape[1]
    waves = spectra[popcount(support ^ known)]
    for at in range(0, steps.size, 16):
        store(steps, at, splat(steps, _OFFSET if at >= _CURRENT * _FREQUENCIES else 0))
    for column in range(half):
        sign = (known >> column & 1) * (1 - 2 * (signs >> column & 1))
        _add(waves, column, sign, steps, non_literal(_CURRENT))
    for variable in range(len(changes)):
        if changes[variable] & known:
            column = trailing_zeros(changes[variable] & known)
            _add(waves, column, 4 * (signs >> column & 1) - 2, steps, variable)
    # Counting in binary sets one variable and clears all below it.
    for variable in range(len(changes) - 1, _BLOCK_BITS, -1):
        for lower in range(_BLOCK_BITS, variable):
            _add(steps, lower, non_literal(-1), steps, variable)
    for frequency in range(half + 1):
        _slice_top_bytes(frequency, steps, masks)
        _tabulate_masks(frequency, masks)


@inline
def _failing(half: int, steps: Spectra, masks: Masks) -> Vector:
    """The mask of the current block's patterns that break the bound at some frequency."""
    failing = splat(masks, 0)
    for frequency in range(half + 1):
        top = np.int64(steps[_CURRENT, frequency] >> 8)
        carry = load(masks, frequency * _ROW + (top & 15) * _WORDS)
        at = frequency * _ROW + _TOP_BITS + (top >> 4) * _WORDS
        top_bit = load(masks, at)
        failing |= top_bit ^ carry & (top_bit ^ load(masks, at + _WORDS))
    return failing


@subroutine
def list_patterns(
    first: int, stop: int, half: int, shift: int, steps: Spectra, masks: Masks, out: Points
) -> tuple[int, int]:
    """Lists the patterns that pass, shifted up, until `stop` or until `out` is nearly full.

    Returns how many, and the pattern at which the next call must start.
    """
    count = 0
    while first < stop and count + 2 * BLOCK <= len(out):
        store(masks, _SCRATCH * _ROW, _failing(half, steps, masks))
        _add(steps, trailing_zeros(first + BLOCK), non_literal(1), steps, non_literal(_CURRENT))
        for word in range(0, _WORDS, 2):
            low, high = np.int64(masks[_SCRATCH, word]), np.int64(masks[_SCRATCH, word + 1])
            passing = ~(low | high << 32)
            while passing:
                pattern = first + trailing_zeros(passing)
                passing &= passing - 1
                out[np.uint64(count)] = pattern << shift
                count += pattern < stop
            first += 64
    return count, first
