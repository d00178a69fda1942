"""All the signs on four supports, after Holzmann, Kharaghani and Tayfeh-Rezaie.

Pairs (A, B) come from the lists and must pass the PSD test. The equation modulo 8 is then linear in
the signs of C and D, and each of its solutions is checked. A and B are the two heaviest supports:
they leave the least room under the PSD bound, and C and D the fewest unknowns.
"""

import numpy as np
from numpy.typing import NDArray

from wverify.audit.compiled.jit import kernel, step
from wverify.audit.compiled.lists import Lists
from wverify.audit.compiled.words import Words

_LOW_HALF = (1 << 32) - 1
_TOP_BITS = ~0x7F7F7F7F7F7F7F7F  # Two PSD bytes set their top bit only if they exceed the norm.
_BUCKET_BITS = 6
_MOST_UNKNOWNS = 64
_PAIRS_PER_PASS = 1 << 12

# A Fourier value is below 100, and sums fewer than 100 doubles that are each off by less than
# 10^-13. So a sum of four squares is off by less than 10^-8.
_MARGIN = 1e-6


def consistent(lists: Lists, skeletons: Words) -> Words:
    """The skeletons whose equation has a solution modulo 8. Each is four indices into `lists`."""
    keep = np.empty(len(skeletons), dtype=np.bool_)
    _mark_consistent(lists, skeletons, keep)
    return np.flatnonzero(keep)


def solve(lists: Lists, skeletons: Words, *, alternation: bool = False) -> Words:
    """A row for each solution: the number of its skeleton, and the signs of the four parts.

    With `alternation`, x -> -x must be a symmetry, and only one of two such images need appear.
    """
    bits = np.arange(256)[:, None] >> np.arange(8) & 1
    first_frequency = np.zeros(32)
    first_frequency[: len(lists.ring.fourier)] = lists.ring.fourier[:, 0]
    probe = first_frequency.reshape(4, 8) @ bits.T
    longest = int((lists.starts[skeletons + 1] - lists.starts[skeletons]).max(initial=0))
    found = np.empty((1 << 12, 5), dtype=np.int64)
    while (count := _solve(lists, skeletons, alternation, probe, longest, found)) > len(found):
        found = np.empty((count, 5), dtype=np.int64)
    return found[:count]


@step
def _needed_syndrome(squares: NDArray[np.int8], a: int, b: int, c: int, d: int) -> int:
    """What the four syndromes must sum to, for the squares to cancel modulo 8."""
    needed = 0
    for shift in range(squares.shape[1]):
        total = squares[a, shift] + squares[b, shift] + squares[c, shift] + squares[d, shift]
        needed |= (total >> 2 & 1) << shift
    return needed & ~1


@kernel
def _mark_consistent(lists: Lists, skeletons: Words, keep: NDArray[np.bool_]) -> None:
    supports, squares, rows = lists.supports, lists.squares, lists.rows
    vectors = np.zeros(2 * _MOST_UNKNOWNS, dtype=np.int32)
    for index in range(len(skeletons)):
        count = 0
        for member in range(4):
            part = skeletons[index, member]
            free = supports[part] & supports[part] - 1
            for j in range(rows.shape[1]):
                vectors[count] = rows[part, j]
                count += free >> j & 1
        a, b, c, d = skeletons[index]
        needed = _needed_syndrome(squares, a, b, c, d)
        for i in range(count):
            # Gaussian elimination: the minimum clears the highest bit of the pivot.
            pivot = vectors[i]
            needed = min(needed, needed ^ pivot)
            for k in range(48):
                vectors[k] = min(vectors[k], np.int32(vectors[k] ^ pivot))
        keep[index] = needed == 0


@kernel
def _solve(
    lists: Lists,
    skeletons: Words,
    alternation: bool,
    probe: NDArray[np.float64],
    longest: int,
    found: Words,
) -> int:
    """Returns the number of solutions, and writes those that fit."""
    supports, rows, starts, entries = lists.supports, lists.rows, lists.starts, lists.entries
    weights, squares, norm = lists.weights, lists.squares, lists.ring.norm
    # Each syndrome has a tag: the signs of C and D, a half word each, that have been added to it.
    syndromes = np.zeros(_MOST_UNKNOWNS + 2 * longest + 8, dtype=np.int64)
    tags, neutral = np.zeros_like(syndromes), np.empty(_MOST_UNKNOWNS, dtype=np.int64)
    sources = np.empty(len(syndromes), dtype=np.uint64)
    buckets = np.empty((1 << _BUCKET_BITS, longest + 1, 4), dtype=np.int64)
    filled = np.empty(1 << _BUCKET_BITS, dtype=np.uint32)
    pairs = np.empty(_PAIRS_PER_PASS + longest + 1, dtype=np.int64)
    signs = np.empty(4, dtype=np.int64)
    count = 0
    for index in range(len(skeletons)):
        members = _heaviest_first(weights, skeletons, index)
        a, b = skeletons[index, members[0]], skeletons[index, members[1]]
        c, d = skeletons[index, members[2]], skeletons[index, members[3]]

        # The vectors to reduce: the rows of C and D, then the syndromes of A, then those of B.
        end = np.uint32(0)
        for part, half in ((c, 0), (d, 32)):
            free = supports[part] & supports[part] - 1
            for j in range(rows.shape[1]):
                syndromes[end], tags[end] = rows[part, j], 1 << half + j
                end += np.uint32(free >> j & 1)
        first_a, needed = np.int64(end), _needed_syndrome(squares, a, b, c, d)
        fixed = _fixed_by_alternation(supports[a]) if alternation else 0
        for entry in range(starts[a], starts[a + 1]):
            syndromes[end], tags[end], sources[end] = entries[entry, 3] >> 32 ^ needed, 0, entry
            end += np.uint32(entries[entry, 3] & fixed == 0)
        first_b = np.int64(end)
        for entry in range(starts[b], starts[b + 1]):
            syndromes[end], tags[end], sources[end] = entries[entry, 3] >> 32, 0, entry
            end += np.uint32(1)
        nullity = _eliminate(syndromes, tags, first_a, np.int64(end), neutral)

        # C and D can complete A and B modulo 8 just when what is left of their syndromes is equal.
        filled[:] = 0
        for k in range(first_b, np.int64(end)):
            bucket = _bucket(syndromes[k])
            slot, entry = filled[bucket], sources[k]
            for word in range(3):
                buckets[bucket, slot, word] = entries[entry, word]
            buckets[bucket, slot, 3] = k
            filled[bucket] += 1
        plus_a, plus_b = _value(probe, supports[a]), _value(probe, supports[b])
        plus_c, plus_d = _value(probe, supports[c]), _value(probe, supports[d])
        next_a = first_a
        while next_a < first_b:
            passed = np.uint32(0)
            while next_a < first_b and passed < _PAIRS_PER_PASS:
                bucket, entry = _bucket(syndromes[next_a]), sources[next_a]
                first, second, third = entries[entry, 0], entries[entry, 1], entries[entry, 2]
                for slot in range(filled[bucket]):
                    pairs[passed] = next_a << 32 | buckets[bucket, slot, 3]
                    sums = first + buckets[bucket, slot, 0] | second + buckets[bucket, slot, 1]
                    passed += np.uint32((sums | third + buckets[bucket, slot, 2]) & _TOP_BITS == 0)
                next_a += 1
            for slot in range(passed):
                i, k = np.uint32(pairs[slot] >> 32), np.uint32(pairs[slot])
                if syndromes[i] != syndromes[k]:
                    continue
                signs_a = entries[sources[i], 3] & _LOW_HALF
                signs_b = entries[sources[k], 3] & _LOW_HALF
                room = norm - (plus_a - 2 * _value(probe, signs_a)) ** 2
                room -= (plus_b - 2 * _value(probe, signs_b)) ** 2
                tag = tags[i] ^ tags[k]
                for turn in range(1 << nullity):
                    if turn:
                        tag ^= neutral[_lowest_position(turn)]
                    signs_c, signs_d = tag & _LOW_HALF, tag >> 32
                    used = (plus_c - 2 * _value(probe, signs_c)) ** 2
                    used += (plus_d - 2 * _value(probe, signs_d)) ** 2
                    if abs(used - room) > _MARGIN:
                        continue
                    signs[members[0]], signs[members[1]] = signs_a, signs_b
                    signs[members[2]], signs[members[3]] = signs_c, signs_d
                    if _is_solution(lists, skeletons[index], signs):
                        if count < len(found):
                            found[count, 0] = index
                            for member in range(4):
                                found[count, 1 + member] = signs[member]
                        count += 1
    return count


@step
def _heaviest_first(
    weights: NDArray[np.int8], skeletons: Words, index: int
) -> tuple[int, int, int, int]:
    a, b = 4 * weights[skeletons[index, 0]], 4 * weights[skeletons[index, 1]] + 1
    c, d = 4 * weights[skeletons[index, 2]] + 2, 4 * weights[skeletons[index, 3]] + 3
    a, b, c, d = max(a, b), min(a, b), max(c, d), min(c, d)
    return max(a, d) & 3, max(b, c) & 3, min(a, d) & 3, min(b, c) & 3


@step
def _eliminate(vectors: Words, tags: Words, pivots: int, count: int, neutral: Words) -> int:
    """Reduces all vectors by the first few, and lists the tags of those that become 0."""
    nullity = 0
    for i in range(pivots):
        pivot, tag = vectors[i], tags[i]
        neutral[nullity] = tag
        nullity += pivot == 0
        lowest = pivot & -pivot
        for k in range((count + 7) & ~7):  # Whole vectors of the processor, into the spare room.
            mask = -np.int64(vectors[k] & lowest != 0)
            vectors[k] ^= pivot & mask
            tags[k] ^= tag & mask
    return nullity


@step
def _bucket(syndrome: int) -> int:
    return syndrome * 0x9E3779B1 >> 32 - _BUCKET_BITS & (1 << _BUCKET_BITS) - 1


@step
def _lowest_position(word: int) -> int:
    position = 0
    while not word >> position & 1:
        position += 1
    return position


@step
def _fixed_by_alternation(support: int) -> int:
    """x -> -x negates the odd positions against the even, so the first of each may be +1."""
    even, odd = support & 0x55555555, support & 0xAAAAAAAA
    return even & -even | odd & -odd


@step
def _value(probe: NDArray[np.float64], positions: int) -> float:
    """The sum of the b[j] at the first frequency, a byte of positions at a time."""
    low = probe[0, positions & 255] + probe[1, positions >> 8 & 255]
    return float(low + probe[2, positions >> 16 & 255] + probe[3, positions >> 24 & 255])


@step
def _is_solution(lists: Lists, skeleton: Words, signs: Words) -> bool:
    """The equation itself, in integers."""
    products = lists.ring.products
    total = np.zeros(len(products), dtype=np.int64)
    total[0] = -lists.ring.norm
    for member in range(4):
        support, negative = lists.supports[skeleton[member]], signs[member]
        for j in range(len(products)):
            for k in range(len(products)):
                if support >> j & support >> k & 1:
                    sign = 1 - 2 * ((negative >> j ^ negative >> k) & 1)
                    for shift in range(len(products)):
                        total[shift] += sign * products[j, k, shift]
    return not total.any()
