"""The matching of Step 4, which also serves Step 5: quadruples from four lists whose PAFs cancel.

PAF(A) + PAF(B) = target - PAF(C) - PAF(D) is found by sorting the left sides and looking up the
right sides. A side is abbreviated to a *key*, a fixed linear combination of its entries modulo
2^64. Equal sides have equal keys, so nothing is lost; equal keys are then checked in integers.
"""

from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from wverify.audit.candidates import Rows, psd, psd_bound

Keys = NDArray[np.uint64]
Indices = NDArray[np.intp]

_PAIRS_PER_PASS = 1 << 16


def join(lists: Sequence[Rows], order: int, multipliers: Sequence[int]) -> Iterator[Rows]:
    """Batches (count, 4, length) of the quadruples whose PAFs sum to [4n, 0, ..., 0].

    Only one quadruple need appear of those that `multipliers` map to one another. They must form
    a group, up to sign, that maps each list to itself, up to the signs of its rows.
    """
    lists = [_one_from_each_orbit(lists[0], multipliers), *lists[1:]]
    pafs = [paf(rows) for rows in lists]
    target = np.zeros((1, lists[0].shape[1]), dtype=np.int64)
    target[0, 0] = 4 * order
    key_a, key_b, key_c, key_d = map(_keys, pafs)
    a, b = _possible_pairs(lists[0], lists[1], order)
    for ab, c, d in _equal_sums(key_a[a] + key_b[b], _keys(target) - key_c, -key_d):
        choices = (a[ab], b[ab], c, d)
        total = sum(values[chosen] for values, chosen in zip(pafs, choices, strict=True))
        found = np.stack([rows[chosen] for rows, chosen in zip(lists, choices, strict=True)], 1)
        yield found[np.equal(total, target).all(axis=1)]


def paf(rows: Rows) -> NDArray[np.int64]:
    """PAF[row, shift], in integers."""
    length = rows.shape[1]
    doubled = np.tile(rows.astype(np.int64), 2)
    shifted = np.lib.stride_tricks.sliding_window_view(doubled, length, axis=1)[:, :length]
    return np.asarray(np.einsum("rk,rsk->rs", doubled[:, :length], shifted))


@cache
def _weights(length: int) -> Keys:
    return np.random.default_rng(0).integers(1 << 64, size=length, dtype=np.uint64)


def _keys(pafs: NDArray[np.int64]) -> Keys:
    return np.asarray(pafs.astype(np.uint64) @ _weights(pafs.shape[1]))


def _one_from_each_orbit(rows: Rows, multipliers: Sequence[int]) -> Rows:
    """The rows whose key no multiplier lowers. Every orbit has one, and ties only keep more."""
    pafs, length = paf(rows), rows.shape[1]
    images = [_keys(pafs[:, np.arange(length) * unit % length]) for unit in multipliers]
    return np.asarray(rows[(_keys(pafs) <= np.array(images)).all(axis=0)])


def _possible_pairs(first: Rows, second: Rows, order: int) -> tuple[Indices, Indices]:
    """The pairs that pass the PSD test. Equality must pass: order 2 has no other pairs."""
    room, needed = psd_bound(order) - psd(first), psd(second)
    passes = np.ones((len(first), len(second)), dtype=np.bool_)
    for frequency in range(len(room)):
        passes &= needed[frequency] <= room[frequency, :, None]
    in_first, in_second = np.nonzero(passes)
    return in_first, in_second


def _equal_sums(left: Keys, first: Keys, second: Keys) -> Iterator[tuple[Indices, ...]]:
    """Batches of all the (i, j, k) with left[i] == first[j] + second[k]."""
    by_key = np.argsort(left)
    left = left[by_key]
    # Most sums are dismissed at a glance, because no left key starts with the same bits.
    prefix_bits = len(left).bit_length() + 5
    shift = np.uint64(64 - prefix_bits)
    prefix_occurs = np.zeros(1 << prefix_bits, dtype=np.bool_)
    prefix_occurs[left >> shift] = True
    step = 1 + _PAIRS_PER_PASS // (1 + len(second))
    for start in range(0, len(first), step):
        sums = (first[start : start + step, None] + second).ravel()
        pairs = np.flatnonzero(prefix_occurs.take((sums >> shift).view(np.int64)))
        pairs = pairs[np.argsort(sums[pairs])]  # Sorted look-ups are several times as fast.
        places = np.searchsorted(left, sums[pairs])
        while len(pairs):
            equal = (places < len(left)) & (left.take(places, mode="clip") == sums[pairs])
            pairs, places = pairs[equal], places[equal]
            if len(pairs):
                yield by_key[places], start + pairs // len(second), pairs % len(second)
            places = places + 1  # The next left key may be the same.
