"""One part from each of four lists, so that the squares sum to the norm: a meeting in the middle.

A square is abbreviated to a *key*, a fixed linear combination of its coefficients modulo 2^64. The
keys of a solution sum to the norm, so none is lost. A false match does no harm, because every
quadruple that comes of a match is checked in integers.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.audit.compiled.jit import kernel, step
from wverify.audit.compiled.rings import Ring
from wverify.audit.compiled.words import Words

Parts = NDArray[np.int8]
"""[part, j]: the coefficient of b[j]."""

_TOP_BITS = ~0x7F7F7F7F7F7F7F7F  # Two PSD bytes set their top bit only if they exceed the norm.
_MARGIN = 1e-6  # The error of a PSD value is below 10^-8, as in `completion`.


class Candidates(NamedTuple):
    """The parts that pass the PSD test."""

    parts: Parts
    psd: Words
    """The first 16 values, a byte each, scaled so that the norm is 127 and rounded down."""
    keys: Words


def candidates(ring: Ring, parts: Parts) -> Candidates:
    psd = (ring.fourier.T @ parts.T.astype(np.float64)) ** 2 - _MARGIN
    passes = psd.max(axis=0) <= ring.norm
    parts = parts[passes]
    levels = np.zeros((len(parts), 16), dtype=np.uint8)
    levels[:, : len(psd)] = psd[:16, passes].T.clip(min=0) * 127 / ring.norm
    keys = (parts @ (ring.products @ _key_weights(len(ring.products))) * parts).sum(axis=1)
    return Candidates(parts, levels.view(np.int64), keys)


def matches(lists: Sequence[Candidates], norm: int) -> Parts:
    """[match, member, j]: all choices whose squares sum to the norm, and any whose keys do."""
    a, b, c, d = lists
    found = np.empty((1 << 17, 4), dtype=np.int64)
    while (count := _join(a, b, c, d, norm, found)) > len(found):
        found = np.empty((count, 4), dtype=np.int64)
    return np.stack([x.parts[found[:count, i]] for i, x in enumerate(lists)], axis=1)


def _key_weights(count: int) -> Words:
    """Shift 0 has weight 1, so that the key of the norm is the norm."""
    return np.array([1, *np.random.default_rng(0).integers(1 << 63, size=count - 1)])


@kernel
def _join(
    a: Candidates, b: Candidates, c: Candidates, d: Candidates, target: int, found: Words
) -> int:
    """Returns the number of choices whose keys sum to the target, and writes those that fit."""
    left, right = _possible_pairs(a, b), _possible_pairs(c, d)
    right = _with_partners(right, left, target)
    left = _with_partners(left, right, target)
    bits = int(np.log2(len(left) + 1)) + 4
    # A hash table with chains. Pair i is stored as i + 1, so that 0 can end a chain.
    heads, following = np.zeros(1 << bits, dtype=np.uint32), np.empty(len(left), dtype=np.uint32)
    for i in range(len(left)):
        slot = left[i, 0] >> 32 & (1 << bits) - 1
        following[i], heads[slot] = heads[slot], i + 1
    count = 0
    for k in range(len(right)):
        needed = target - right[k, 0]
        i = heads[needed >> 32 & (1 << bits) - 1] - 1
        while i >= 0:
            if left[i, 0] == needed:
                if count < len(found):
                    found[count, 0], found[count, 1] = divmod(left[i, 1], len(b.keys))
                    found[count, 2], found[count, 3] = divmod(right[k, 1], len(d.keys))
                count += 1
            i = following[i] - 1
    return count


@step
def _possible_pairs(first: Candidates, second: Candidates) -> Words:
    """The key and the number of each pair that passes the PSD test."""
    pairs = np.empty((len(first.keys) * len(second.keys), 2), dtype=np.int64)
    psd, keys, count = second.psd, second.keys, np.uint32(0)
    for i in range(len(first.keys)):
        low, high, key = first.psd[i, 0], first.psd[i, 1], first.keys[i]
        for k in range(len(keys)):
            pairs[count, 0], pairs[count, 1] = key + keys[k], i * len(keys) + k
            count += np.uint32((low + psd[k, 0] | high + psd[k, 1]) & _TOP_BITS == 0)
    return pairs[:count]


@step
def _with_partners(pairs: Words, others: Words, target: int) -> Words:
    """Drops most pairs that none of the others completes, by a set of bits that fits the cache.

    Bits 38 to 53 of a key choose a word of the set, and bits 32 to 37 a bit of that word.
    """
    occurs = np.zeros(1 << 16, dtype=np.int64)
    for k in range(len(others)):
        needed = target - others[k, 0]
        occurs[needed >> 38 & 0xFFFF] |= 1 << (needed >> 32 & 63)
    count = np.uint32(0)
    for i in range(len(pairs)):
        key = pairs[i, 0]
        pairs[count, 0], pairs[count, 1] = key, pairs[i, 1]
        count += np.uint32(occurs[key >> 38 & 0xFFFF] >> (key >> 32 & 63) & 1)
    return pairs[:count]
