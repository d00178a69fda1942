"""Step 4, the four-list join: quadruples, one entry from each list, whose PAFs reach a target.

An entry is a column of `spectra` and a hash. Both only filter, so callers confirm each match:
- `spectra[f, entry]` is at most LEVELS * PSD(f) / bound. A pair within the bound
  therefore sums to at most LEVELS = 127 and leaves the top bit of every byte clear.
- The hash is linear in the PAF modulo 2^64, so the hashes of a solution sum to the target's.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import leading_zeros, non_literal, trailing_zeros
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.simd import VECTOR_BYTES, load, sign_bits, splat

LEVELS = 127

_SIEVE_BITS_PER_BUCKET = 5
"""The sieve has 2^5 bits for each bucket, so about 3% of the probes reach a chain."""


class Lists(NamedTuple):
    """List k is the `sizes[k]` entries from `starts[k]`. `spectra` has 32 spare columns."""

    spectra: NDArray[np.uint8]
    hashes: NDArray[np.uint64]
    starts: NDArray[np.int64]
    sizes: NDArray[np.int64]


class JoinBuffers(NamedTuple):
    """A hash table of pairs. When it is full the join empties it and goes on."""

    keys: NDArray[np.uint64]
    pairs: NDArray[np.int32]
    chains: NDArray[np.int32]
    buckets: NDArray[np.int32]
    sieve: NDArray[np.uint64]
    partners: NDArray[np.int32]


def join_buffers(longest_list: int, pair_capacity: int = 1 << 18) -> JoinBuffers:
    capacity = 1 << (max(pair_capacity, 2 * longest_list, 2) - 1).bit_length()
    return JoinBuffers(
        keys=np.empty(capacity, dtype=np.uint64),
        pairs=np.empty((capacity, 2), dtype=np.int32),
        chains=np.empty(capacity, dtype=np.int32),
        buckets=np.empty(2 * capacity, dtype=np.int32),
        sieve=np.empty(capacity, dtype=np.uint64),
        partners=np.empty(longest_list + 2 * VECTOR_BYTES, dtype=np.int32),
    )


@subroutine
def match_lists(
    lists: Lists, target: np.uint64, buffers: JoinBuffers, matches: NDArray[np.int64]
) -> int:
    """The number of matches. Those that fit are written to `matches` as rows of four entries."""
    a, b, c, d = _cheapest_pairing(lists.sizes)
    found = non_literal(0)
    entry, end = lists.starts[a], lists.starts[a] + lists.sizes[a]
    while entry < end:
        stored = non_literal(0)
        while entry < end and stored + lists.sizes[b] <= len(buffers.keys):
            for k in range(_partners(lists, entry, b, buffers.partners)):
                partner = buffers.partners[k]
                buffers.keys[stored] = target - lists.hashes[entry] - lists.hashes[partner]
                buffers.pairs[stored, 0], buffers.pairs[stored, 1] = entry, partner
                stored += 1
            entry += 1
        if stored:
            found = _probe(lists, (a, b, c, d), buffers, _index(buffers, stored), matches, found)
    return found


@inline
def _cheapest_pairing(sizes: NDArray[np.int64]) -> tuple[int, int, int, int]:
    """(a, b, c, d) with the fewest pairs ab + cd, ab being the fewer, and b and d the longer."""
    a, b, c, d = 0, 1, 2, 3
    if sizes[0] * sizes[2] + sizes[1] * sizes[3] < sizes[a] * sizes[b] + sizes[c] * sizes[d]:
        a, b, c, d = 0, 2, 1, 3
    if sizes[0] * sizes[3] + sizes[1] * sizes[2] < sizes[a] * sizes[b] + sizes[c] * sizes[d]:
        a, b, c, d = 0, 3, 1, 2
    if sizes[a] * sizes[b] > sizes[c] * sizes[d]:
        a, b, c, d = c, d, a, b
    if sizes[a] > sizes[b]:
        a, b = b, a
    if sizes[c] > sizes[d]:
        c, d = d, c
    return a, b, c, d


@subroutine
def _partners(lists: Lists, entry: int, other: int, partners: NDArray[np.int32]) -> int:
    """The entries of list `other` that pass the pair PSD test with `entry`, 32 at a time."""
    spectra = lists.spectra
    frequencies, width = spectra.shape
    end = lists.starts[other] + lists.sizes[other]
    count = 0
    for block in range(lists.starts[other], end, VECTOR_BYTES):
        overflow = splat(spectra, 0)
        for frequency in range(frequencies):
            own = splat(spectra, spectra[frequency, np.uint64(entry)])
            overflow |= own + load(spectra, frequency * width + block)
        passing = ~sign_bits(overflow) & ((1 << min(end - block, VECTOR_BYTES)) - 1)
        while passing:
            partners[np.uint64(count)] = block + trailing_zeros(passing)
            passing &= passing - 1
            count += 1
    return count


@subroutine
def _index(buffers: JoinBuffers, stored: int) -> np.uint64:
    """Chain the stored pairs by the top bits of their keys; gives the shift to a sieve bit."""
    bucket_bits = 64 - leading_zeros(stored)
    shift = np.uint64(64 - bucket_bits - _SIEVE_BITS_PER_BUCKET)
    for word in range(1 << (bucket_bits - 1)):
        buffers.sieve[word] = 0
    for bucket in range(1 << bucket_bits):
        buffers.buckets[bucket] = -1
    for pair in range(stored):
        bit = buffers.keys[pair] >> shift
        buffers.sieve[bit >> np.uint64(6)] |= np.uint64(1) << (bit & np.uint64(63))
        home = bit >> np.uint64(_SIEVE_BITS_PER_BUCKET)
        buffers.chains[pair] = buffers.buckets[home]
        buffers.buckets[home] = pair
    return shift


@subroutine
def _probe(
    lists: Lists,
    pairing: tuple[int, int, int, int],
    buffers: JoinBuffers,
    shift: np.uint64,
    matches: NDArray[np.int64],
    found: int,
) -> int:
    """Look up each passing pair of the last two lists among the stored pairs of the first two."""
    a, b, c, d = pairing
    for entry in range(lists.starts[c], lists.starts[c] + lists.sizes[c]):
        for k in range(_partners(lists, entry, d, buffers.partners)):
            partner = buffers.partners[k]
            key = lists.hashes[entry] + lists.hashes[np.uint64(partner)]
            bit = key >> shift
            if not buffers.sieve[bit >> np.uint64(6)] >> (bit & np.uint64(63)) & np.uint64(1):
                continue
            pair = buffers.buckets[bit >> np.uint64(_SIEVE_BITS_PER_BUCKET)]
            while pair >= 0:
                if buffers.keys[pair] == key:
                    if found < len(matches):
                        matches[found, a], matches[found, c] = buffers.pairs[pair, 0], entry
                        matches[found, b], matches[found, d] = buffers.pairs[pair, 1], partner
                    found += 1
                pair = buffers.chains[pair]
    return found
