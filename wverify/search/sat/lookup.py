"""The lookup behind the strong theory: every completion in a cube, by meeting in the middle.

The pairs of the second and third members are tabulated by their PAF. Each first member is tried
with each fourth, and what those two leave is looked up. The members come in order of freedom, so
the two sides have about as many pairs. A table that would be too large is made in parts.

Levels and hashes only filter; each completion is confirmed exactly. The lookup shares no join with
the screen: a fault there would then be the screen's and the check's alike.
"""

from collections.abc import Sequence
from itertools import accumulate
from threading import Event

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.jit import inline, kernel
from wverify.search.cas.simd import load, sign_bits
from wverify.search.sat import spectra
from wverify.search.sat.layout import Cube, Layout
from wverify.search.sat.members import Keys, member_above
from wverify.search.sat.spectra import FREQUENCIES, Integers, Levels, Options

Links = NDArray[np.int32]

PAIR_LIMIT = 1 << 25
"""The most pairs that one table tries. About a tenth pass, and those take 24 bytes each."""
_FIRST_CAPACITY = 1 << 10


def completions(layout: Layout, cube: Cube, stop: Event) -> list[int]:
    """The `minus` bits of each quadruple of options whose PAFs cancel, exactly."""
    first, second, third, fourth = (
        spectra.tabulate(field.member, cube.options(field))
        if cube.known & field.mask
        else spectra.tabulate_all(field.member)
        for field in layout.fields
    )
    found, step = [], max(1, PAIR_LIMIT // max(1, len(third.keys)))
    for start in range(0, len(second.keys), step):
        if stop.is_set():
            raise KeyboardInterrupt
        part = Options._make(column[start : start + step] for column in second)
        found += _look_up(layout.order, [first, part, third, fourth]).tolist()
    _, b_start, c_start, d_start = (field.start for field in layout.fields)
    return [a | b << b_start | c << c_start | d << d_start for a, b, c, d in found]


def _look_up(order: int, options: Sequence[Options]) -> Keys:
    """Shape (count, 4): the keys of the quadruples of options whose PAFs cancel."""
    # The options of all four members are rows of one table, where member k starts at `starts[k]`.
    keys, words, hashes, levels = map(np.concatenate, zip(*options, strict=True))
    sizes = [len(each.keys) for each in options]
    starts = np.array([0, *accumulate(sizes)])
    partners = np.empty(max(sizes) + 1, dtype=np.int32)
    pairs = np.empty((sizes[1] * sizes[2] // 8 + _FIRST_CAPACITY, 3), dtype=np.int32)
    while (count := _list_pairs(levels, starts, partners, pairs)) > len(pairs):
        pairs = np.empty((count, 3), dtype=np.int32)
    heads = np.empty(2 << count.bit_length(), dtype=np.int32)
    tables = (order, words, hashes, levels, starts, partners, pairs[:count], heads)
    found = np.empty((_FIRST_CAPACITY, 4), dtype=np.int64)
    while (count := _complete(*tables, found)) >= len(found):
        found = np.empty((count + 1, 4), dtype=np.int64)
    return np.asarray(keys[found[:count]])


def load_kernels() -> None:
    """Compile or load them now, so that the workers that are forked later need not."""
    _look_up(2, [spectra.tabulate_all(member_above(2, (0,)))] * 4)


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
    for head in range(len(heads)):
        heads[head] = -1
    # A pair's last column becomes the link to the next pair in its bucket.
    for pair in range(len(pairs)):
        bucket = _bucket(hashes[pairs[pair, 0]] + hashes[pairs[pair, 1]], heads)
        pairs[pair, 2], heads[bucket] = heads[bucket], pair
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
