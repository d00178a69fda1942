"""A kernel that tabulates a member's options: PSD values as bytes, and a hash of the PAF.

It works on whole sequences and shares no table with the screen, which it is there to check. A
*word* has bit i set when entry i of a symmetric sequence is -1, for i up to n/2.
"""

from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import trailing_zeros
from wverify.search.cas.jit import inline, kernel
from wverify.search.sat.members import Keys, Member

FREQUENCIES = 32
"""The most that are tested. Leaving others out only lets more through."""
FULL_LEVEL = 127
"""The level of a PSD of 4n. Two levels within the bound leave their sum's top bit clear."""

_UNIT_BITS = 12
_ROUNDING = 27
"""Bounds the error of a DFT value in fixed point: at most 54 terms, each off by half a unit."""
_LEVEL_BITS = 44

Integers = NDArray[np.int64]
Levels = NDArray[np.uint8]


class Options(NamedTuple):
    """The options that pass the PSD test."""

    keys: Keys
    words: Integers
    hashes: Integers
    """Linear in the PAF at the shifts other than 0, modulo 2^64: those of a lift sum to 0."""
    levels: Levels
    """[option, f] is at most FULL_LEVEL * PSD(f) / 4n."""


def tabulate(member: Member, keys: Keys) -> Options:
    flips = [0] * (len(member.free) + 1)
    for index, source in enumerate(member.sources):
        flips[source] |= 1 << index
    changes = np.array(flips[1:], dtype=np.int64)
    start = sum(1 << index for index, sign in enumerate(member.signs) if sign < 0)
    effects, sums, total = _effects(member.order)
    scale = (FULL_LEVEL << _LEVEL_BITS - 2 * _UNIT_BITS) // (4 * member.order)
    kept = np.empty((3, len(keys)), dtype=np.int64)
    levels = np.empty((len(keys), FREQUENCIES), dtype=np.uint8)
    count = _tabulate(keys, start, changes, effects, sums.copy(), total, scale, kept, levels)
    return Options(kept[0, :count], kept[1, :count], kept[2, :count], levels[:count])


@lru_cache(maxsize=64)
def tabulate_all(member: Member) -> Options:
    """Neighbouring instances share members, and so do the cubes of one instance."""
    return tabulate(member, member.all_keys())


@cache
def _effects(order: int) -> tuple[Integers, Integers, int]:
    """Row i is what x[i] = +1 adds to the DFT, and then to each x[j]'s factor in the hash.

    The hash is a quadratic form in the entries. Also gives the sum of the rows, and the hash, for
    the sequence of plus signs.
    """
    index = np.arange(order)
    folded, half = np.minimum(index, order - index), np.arange(order // 2 + 1)
    # At the other frequencies the compression alone decides the PSD.
    factor = 2 if order % 2 == 0 else 3 if order % 3 == 0 else order
    frequencies = np.resize(half[half % factor != 0], FREQUENCIES)
    cosines = np.cos(2 * np.pi * np.outer(half, frequencies) / order)
    waves = np.rint(np.bincount(folded)[:, None] * cosines * (1 << _UNIT_BITS)).astype(np.int64)
    weights = np.random.PCG64(order).random_raw(len(half)).view(np.int64) * (half > 0)
    form = np.zeros((len(half), len(half)), dtype=np.int64)
    np.add.at(form, (folded[:, None], folded), weights[folded[index[:, None] - index]])
    total = int(form.sum())
    np.fill_diagonal(form, 0)
    effects = np.concatenate([waves, form], axis=1)
    return effects, effects.sum(axis=0), total


@kernel
def _tabulate(
    keys: Keys,
    wanted: int,
    flips: Integers,
    effects: Integers,
    sums: Integers,
    paf_hash: int,
    scale: int,
    kept: Integers,
    levels: Levels,
) -> int:
    """Goes from each option to the next by negating entries. `wanted` is the word of key 0, and
    `sums` and `paf_hash` start as those of the sequence of plus signs.
    """
    count = key = word = 0
    for number in range(len(keys)):
        while key != keys[number]:
            bit = trailing_zeros(key ^ keys[number])
            key ^= 1 << bit
            wanted ^= flips[bit]
        while word != wanted:
            entry = trailing_zeros(word ^ wanted)
            word ^= 1 << entry
            change = 2 - 4 * (word >> entry & 1)
            paf_hash += 2 * change * sums[FREQUENCIES + entry]
            for lane in range(len(sums)):
                sums[lane] += change * effects[entry, lane]
        kept[0, count], kept[1, count], kept[2, count] = key, word, paf_hash
        count += _write_levels(sums, scale, levels, count) <= FULL_LEVEL
    return count


@inline
def _write_levels(dft: Integers, scale: int, levels: Levels, row: int) -> int:
    """Every step rounds down. The result is above FULL_LEVEL if any level is."""
    peak = 0
    for frequency in range(FREQUENCIES):
        size = abs(dft[frequency]) - _ROUNDING
        level = size * size * scale >> _LEVEL_BITS if size > 0 else 0
        levels[row, frequency] = level
        peak |= level
    return peak
