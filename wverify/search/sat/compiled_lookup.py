"""The lookup in kernels. Levels and hashes only filter; each completion is confirmed exactly.

It shares no join with the screen: a fault there would then be the screen's and the check's alike.
"""

from collections.abc import Sequence
from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.jit import inline, kernel
from wverify.search.cas.simd import load, sign_bits
from wverify.search.sat.members import Keys, member_above
from wverify.search.sat.spectra import FREQUENCIES, Integers, Levels, Options, tabulate_all

Links = NDArray[np.int32]

_FIRST_CAPACITY = 1 << 10


def look_up(order: int, options: Sequence[Options]) -> Keys:
    """Shape (count, 4): the keys of the quadruples of options whose PAFs cancel."""
    # The options of all four members are rows of one table, where member k starts at `starts[k]`.
    keys, words, hashes, levels = map(np.concatenate, zip(*options, strict=True))
    sizes = [len(each.keys) for each in options]
    starts = np.array([0, *accumulate(sizes)])
    partners = np.empty(max(sizes) + 1, dtype=np.int32)
    pairs, count = np.empty((0, 3), dtype=np.int32), sizes[1] * sizes[2] // 8 + _FIRST_CAPACITY
    while count > len(pairs):
        pairs = np.empty((count, 3), dtype=np.int32)
        count = _list_pairs(levels, starts, partners, pairs)
    heads = np.full(2 << count.bit_length(), -1, dtype=np.int32)
    _chain(hashes, pairs[:count], heads)
    tables = (order, words, hashes, levels, starts, partners, pairs, heads)
    found = np.empty((_FIRST_CAPACITY, 4), dtype=np.int64)
    while (count := _complete(*tables, found)) >= len(found):
        found = np.empty((count + 1, 4), dtype=np.int64)
    return np.asarray(keys[found[:count]])


def load_kernels() -> None:
    """Compile or load them now, so that the workers that are forked later need not."""
    look_up(2, [tabulate_all(member_above(2, (0,)))] * 4)


@inline
def _list_partners(levels: Levels, row: int, start: int, end: int, partners: Links) -> int:
    """The rows of a range that pass the PSD test together with `row`."""
    own, count = load(levels, row * FREQUENCIES), 0
    for other in range(start, end):
        partners[np.uint64(count)] = other
        count += sign_bits(own + load(levels, other * FREQUENCIES)) == 0
    return count


@inline
def _bucket(paf_hash: int, heads: Links) -> np.uint64:
    # PAFs are congruent modulo 4 and more, so the low bits of their hashes are alike.
    return np.uint64(paf_hash >> 32 & len(heads) - 1)


@kernel
def _list_pairs(levels: Levels, starts: Integers, partners: Links, pairs: Links) -> int:
    """Counts the passing pairs of the second and third members, and writes those that fit."""
    count = 0
    for second in range(starts[1], starts[2]):
        for partner in range(_list_partners(levels, second, starts[2], starts[3], partners)):
            if count < len(pairs):
                pairs[count, 0], pairs[count, 1] = second, partners[partner]
            count += 1
    return count


@kernel
def _chain(hashes: Integers, pairs: Links, heads: Links) -> None:
    """A pair's last column becomes the link to the next pair in its bucket."""
    for pair in range(len(pairs)):
        bucket = _bucket(hashes[pairs[pair, 0]] + hashes[pairs[pair, 1]], heads)
        pairs[pair, 2] = heads[bucket]
        heads[bucket] = pair


@kernel
def _complete(
    order: int,
    words: Integers,
    hashes: Integers,
    levels: Levels,
    starts: Integers,
    partners: Links,
    pairs: Links,
    heads: Links,
    found: Integers,
) -> int:
    """Counts the completions, and writes their four rows. The last row of `found` is scratch."""
    count = 0
    for first in range(starts[1]):
        for partner in range(_list_partners(levels, first, starts[3], starts[4], partners)):
            fourth = partners[partner]
            missing = -hashes[first] - hashes[fourth]
            pair = heads[_bucket(missing, heads)]
            while pair >= 0:
                second, third = pairs[pair, 0], pairs[pair, 1]
                if hashes[second] + hashes[third] == missing:
                    slot = count if count < len(found) else len(found) - 1
                    found[slot, 0], found[slot, 1] = first, second
                    found[slot, 2], found[slot, 3] = third, fourth
                    count += _pafs_cancel(order, words, found, slot)
                pair = pairs[pair, 2]
    return count


@inline
def _pafs_cancel(order: int, words: Integers, found: Integers, slot: int) -> bool:
    """At each shift, exactly half of the 4n products must be -1."""
    for shift in range(1, order // 2 + 1):
        negative = 0
        for member in range(4):
            word = words[found[slot, member]]
            for index in range(order):
                # Entry i of a symmetric sequence is entry |i| for -n/2 <= i <= n/2.
                one, other = index - order // 2, abs(index - order // 2 + shift)
                other = order - other if 2 * other > order else other
                negative += (word >> abs(one) ^ word >> other) & 1
        if negative != 2 * order:
            return False
    return True
