"""For each support, the signs that pass the PSD test, and what they do to the square modulo 8.

Negating a part changes nothing, so its first sign is +1, and the other positions are *free*.

With u = 1 - 2t, a cross term 2 u[j] u[l] is 2 - 4 t[j] - 4 t[l] modulo 8. So negating position j
adds 4 r[j] to the square modulo 8 whatever the other signs are, where the *row* r[j] is b[j] times
the rest of the support. The *syndrome* of a choice of signs is the sum of its rows over GF(2).
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.audit.compiled.jit import kernel, step
from wverify.audit.compiled.rings import Ring
from wverify.audit.compiled.words import Words

# Fourier values are integers, scaled so that the root of the norm is _ONE. A value sums at most 31
# terms, each rounded by a half, so taking _ROUNDING from its magnitude leaves less than the truth.
_ONE = 4096
_ROUNDING = 16
_FREQUENCIES = 24  # Three words of bytes. Leaving out the others only lets more through.
_BLOCK_BITS = 8
_SUPPORTS_PER_CALL = 1 << 12


class Lists(NamedTuple):
    """Each array but `entries` has a row for each support."""

    ring: Ring
    supports: Words
    weights: NDArray[np.int8]
    """The number of terms of a part, which is the mean of its PSD."""
    squares: NDArray[np.int8]
    """The square of the part whose signs are all +1."""
    rows: NDArray[np.int32]
    starts: Words
    """Support i owns entries[starts[i] : starts[i + 1]]."""
    entries: Words
    """Three words of PSD values, a byte each, scaled so that the norm is 127 and rounded down.
    Then the syndrome and the signs, as the high and the low half of a word."""


def make_lists(ring: Ring, supports: Words) -> Lists:
    shape = (len(supports), len(ring.parities))
    squares, rows = np.zeros(shape, dtype=np.int8), np.zeros(shape, dtype=np.int32)
    _square_supports(ring.products, ring.parities, supports, squares, rows)
    scaled = np.rint(ring.fourier[:, :_FREQUENCIES] * _ONE / ring.norm**0.5).astype(np.int16)
    starts = np.zeros(len(supports) + 1, dtype=np.int64)
    entries = np.empty((1 << 12, 4), dtype=np.int64)
    done = 0
    while done < len(supports):
        stop = min(done + _SUPPORTS_PER_CALL, len(supports))
        done = _list_signs(scaled, supports, rows, done, stop, starts, entries)
        if done < stop:
            entries.resize((len(entries) + min(len(entries), 1 << 21), 4), refcheck=False)
    return Lists(ring, supports, squares[:, 0].copy(), squares, rows, starts, entries)


@kernel
def _square_supports(
    products: NDArray[np.int8],
    parities: Words,
    supports: Words,
    squares: NDArray[np.int8],
    rows: NDArray[np.int32],
) -> None:
    positions = np.empty(len(parities), dtype=np.int64)
    for index, support in enumerate(supports):
        count = _list_positions(support, positions)
        for j in positions[:count]:
            for k in positions[:count]:
                if k != j:
                    rows[index, j] ^= parities[j, k]
                for shift in range(len(parities)):
                    squares[index, shift] += products[j, k, shift]


@step
def _list_positions(support: int, positions: Words) -> int:
    count = 0
    for j in range(len(positions)):
        positions[count] = j
        count += support >> j & 1
    return count


@kernel
def _list_signs(
    fourier: NDArray[np.int16],
    supports: Words,
    rows: NDArray[np.int32],
    first: int,
    stop: int,
    starts: Words,
    entries: Words,
) -> int:
    """Returns `stop`, or the support at which `entries` became full.

    The signs of the first free positions make a *block*, whose Fourier values are tabulated. Each
    choice of the other signs adds an offset to all of them.
    """
    frequencies = fourier.shape[1]
    positions = np.empty(len(fourier), dtype=np.int64)
    block = np.empty((frequencies, 1 << _BLOCK_BITS), dtype=np.int16)
    block_words = np.zeros(1 << _BLOCK_BITS, dtype=np.int64)
    peaks = np.empty(1 << _BLOCK_BITS, dtype=np.int16)
    offset = np.empty(frequencies, dtype=np.int16)
    entry_bytes = entries.view(np.uint8)
    for index in range(first, stop):
        support, end = supports[index], starts[index]
        free = _list_positions(support & support - 1, positions)
        inner = min(free, _BLOCK_BITS)
        size = 1 << inner
        for f in range(frequencies):
            offset[f] = block[f, 0] = 0
            for j in range(len(fourier)):
                offset[f] += (support >> j & 1) * fourier[j, f]
        for bit in range(inner):
            j = positions[bit]
            for t in range(1 << bit):
                block_words[(1 << bit) + t] = block_words[t] ^ (rows[index, j] << 32 | 1 << j)
            for f in range(frequencies):
                old, new, change = block[f], block[f, 1 << bit :], 2 * fourier[j, f]
                for t in range(1 << bit):
                    new[t] = old[t] - change
        word = 0
        for turn in range(1 << free - inner):
            if turn:  # A Gray code: one sign changes at each turn.
                bit = 0
                while not turn >> bit & 1:
                    bit += 1
                j = positions[inner + bit]
                word ^= rows[index, j] << 32 | 1 << j
                for f in range(frequencies):
                    offset[f] += (-2 if word >> j & 1 else 2) * fourier[j, f]
            if end + size > len(entries):
                return index
            _find_peaks(block, offset, size, peaks)
            for t in range(size):
                if peaks[t] <= _ONE + _ROUNDING:
                    entries[end, 0] = entries[end, 1] = entries[end, 2] = 0
                    entries[end, 3] = word ^ block_words[t]
                    for f in range(frequencies):
                        magnitude = max(abs(block[f, t] + offset[f]) - _ROUNDING, 0)
                        entry_bytes[end, f] = 127 * magnitude * magnitude // (_ONE * _ONE)
                    end += 1
        starts[index + 1] = end
    return stop


@step
def _find_peaks(
    block: NDArray[np.int16], offset: NDArray[np.int16], size: int, peaks: NDArray[np.int16]
) -> None:
    for t in range(size):
        peaks[t] = 0
    for f in range(len(block)):
        added = offset[f]
        for t in range(size):
            peaks[t] = max(peaks[t], abs(np.int16(block[f, t] + added)))
