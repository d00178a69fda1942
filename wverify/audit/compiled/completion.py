"""All the signs on four supports, after Holzmann, Kharaghani and Tayfeh-Rezaie.

Pairs (A, B) come from the lists and must pass the PSD test. The equation modulo 8 is then linear in
the signs of C and D, and each of its solutions is checked. A and B are the two heaviest supports:
they leave the least room under the PSD bound, and C and D the fewest unknowns.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.audit.compiled.jit import kernel, step
from wverify.audit.compiled.lists import Lists
from wverify.audit.compiled.words import Words

Floats = NDArray[np.float64]

_LOW_HALF = (1 << 32) - 1
_TOP_BITS = ~0x7F7F7F7F7F7F7F7F  # Two PSD bytes set their top bit only if they exceed the norm.
_FEWEST_BUCKETS = 64
_MOST_UNKNOWNS = 48  # The free positions number at most n/2, and n is at most 92.
_PAIRS_PER_PASS = 1 << 12

# A Fourier value is below 100, and sums fewer than 100 doubles that are each off by less than
# 10^-13. So a sum of four squares is off by less than 10^-8.
_MARGIN = 1e-6


class _Room(NamedTuple):
    """Working space for one skeleton."""

    syndromes: Words
    tags: Words
    """The signs of C and D, half a word each, whose rows have been added to each syndrome."""
    sources: NDArray[np.uint64]
    """The entry of the lists that each syndrome came from."""
    neutral: Words
    """A basis of the tags that change no syndrome."""
    buckets: Words
    """The PSD values of each B and the index of its syndrome, sorted by a hash of that syndrome."""
    bounds: NDArray[np.uint32]
    """Those with the hash i are buckets[bounds[i] : bounds[i + 1]]."""
    pairs: Words


def _make_room(longest_list: int) -> _Room:
    size = _MOST_UNKNOWNS + 2 * longest_list + 8
    return _Room(
        syndromes=np.zeros(size, dtype=np.int64),
        tags=np.zeros(size, dtype=np.int64),
        sources=np.empty(size, dtype=np.uint64),
        neutral=np.empty(_MOST_UNKNOWNS, dtype=np.int64),
        buckets=np.empty((longest_list, 4), dtype=np.int64),
        bounds=np.empty(_FEWEST_BUCKETS + longest_list + 1, dtype=np.uint32),
        pairs=np.empty(_PAIRS_PER_PASS + longest_list + 1, dtype=np.int64),
    )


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
    room = _make_room(longest)
    found = np.empty((1 << 12, 5), dtype=np.int64)
    while (count := _solve(lists, skeletons, alternation, probe, room, found)) >= len(found):
        found = np.empty((count + 1, 5), dtype=np.int64)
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
    vectors = np.zeros(_MOST_UNKNOWNS, dtype=np.int32)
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
            for k in range(_MOST_UNKNOWNS):
                vectors[k] = min(vectors[k], np.int32(vectors[k] ^ pivot))
        keep[index] = needed == 0


@kernel
def _solve(
    lists: Lists, skeletons: Words, alternation: bool, probe: Floats, room: _Room, found: Words
) -> int:
    """Returns the number of solutions, and writes those that fit."""
    count = 0
    for index in range(len(skeletons)):
        members = _heaviest_first(lists.weights, skeletons, index)
        a, b = skeletons[index, members[0]], skeletons[index, members[1]]
        c, d = skeletons[index, members[2]], skeletons[index, members[3]]
        fixed = _fixed_by_alternation(lists.supports[a]) if alternation else 0
        next_a, first_b, end = _load_syndromes(lists, a, b, c, d, fixed, room)
        nullity = _eliminate(room.syndromes, room.tags, next_a, end, room.neutral)
        # C and D can complete A and B modulo 8 just when what is left of their syndromes is equal.
        buckets = _FEWEST_BUCKETS + end - first_b
        _fill_buckets(lists.entries, first_b, end, buckets, room)
        while next_a < first_b:
            next_a, passed = _list_pairs(lists.entries, next_a, first_b, buckets, room)
            count = _complete_pairs(
                lists, skeletons, index, members, passed, nullity, probe, room, found, count
            )
    return count


@step
def _load_syndromes(
    lists: Lists, a: int, b: int, c: int, d: int, fixed: int, room: _Room
) -> tuple[int, int, int]:
    """The rows of C and D, then the syndromes of A, then those of B. Returns where each ends."""
    entries, syndromes, tags, sources = lists.entries, room.syndromes, room.tags, room.sources
    end = np.uint32(0)  # An unsigned index needs no test for wrapping.
    for part, half in ((c, 0), (d, 32)):
        free = lists.supports[part] & lists.supports[part] - 1
        for j in range(lists.rows.shape[1]):
            syndromes[end], tags[end] = lists.rows[part, j], 1 << half + j
            end += np.uint32(free >> j & 1)
    first_a, needed = end, _needed_syndrome(lists.squares, a, b, c, d)
    for entry in range(lists.starts[a], lists.starts[a + 1]):
        syndromes[end], tags[end], sources[end] = entries[entry, 3] >> 32 ^ needed, 0, entry
        end += np.uint32(entries[entry, 3] & fixed == 0)
    first_b = end
    for entry in range(lists.starts[b], lists.starts[b + 1]):
        syndromes[end], tags[end], sources[end] = entries[entry, 3] >> 32, 0, entry
        end += np.uint32(1)
    return int(np.int64(first_a)), int(np.int64(first_b)), int(np.int64(end))


@step
def _fill_buckets(entries: Words, first_b: int, end: int, buckets: int, room: _Room) -> None:
    """A counting sort, which fills each bucket from its end."""
    bounds = room.bounds
    bounds[: buckets + 1] = 0
    for k in range(first_b, end):
        bounds[_bucket(room.syndromes[k], buckets)] += 1
    for bucket in range(buckets):
        bounds[bucket + 1] += bounds[bucket]
    for k in range(first_b, end):
        bucket = _bucket(room.syndromes[k], buckets)
        bounds[bucket] -= 1
        slot, entry = bounds[bucket], room.sources[k]
        for word in range(3):
            room.buckets[slot, word] = entries[entry, word]
        room.buckets[slot, 3] = k


@step
def _list_pairs(
    entries: Words, next_a: int, stop: int, buckets: int, room: _Room
) -> tuple[int, int]:
    """Those in one bucket that pass the PSD test. Returns the next A, and the number of pairs."""
    of_b, passed = room.buckets, np.uint32(0)
    while next_a < stop and passed < _PAIRS_PER_PASS:
        bucket, entry = _bucket(room.syndromes[next_a], buckets), room.sources[next_a]
        first, second, third = entries[entry, 0], entries[entry, 1], entries[entry, 2]
        for slot in range(room.bounds[bucket], room.bounds[bucket + 1]):
            room.pairs[passed] = next_a << 32 | of_b[slot, 3]
            sums = first + of_b[slot, 0] | second + of_b[slot, 1] | third + of_b[slot, 2]
            passed += np.uint32(sums & _TOP_BITS == 0)
        next_a += 1
    return next_a, int(passed)


@step
def _complete_pairs(
    lists: Lists,
    skeletons: Words,
    index: int,
    members: tuple[int, int, int, int],
    passed: int,
    nullity: int,
    probe: Floats,
    room: _Room,
    found: Words,
    count: int,
) -> int:
    """Tests each solution for C and D at one frequency, then exactly. Returns the new count."""
    plus_a = _value(probe, lists.supports[skeletons[index, members[0]]])
    plus_b = _value(probe, lists.supports[skeletons[index, members[1]]])
    plus_c = _value(probe, lists.supports[skeletons[index, members[2]]])
    plus_d = _value(probe, lists.supports[skeletons[index, members[3]]])
    for pair in room.pairs[:passed]:
        i, k = np.uint32(pair >> 32), np.uint32(pair)
        if room.syndromes[i] != room.syndromes[k]:
            continue
        signs_a = lists.entries[room.sources[i], 3] & _LOW_HALF
        signs_b = lists.entries[room.sources[k], 3] & _LOW_HALF
        rest = lists.ring.norm - (plus_a - 2 * _value(probe, signs_a)) ** 2
        rest -= (plus_b - 2 * _value(probe, signs_b)) ** 2
        tag = room.tags[i] ^ room.tags[k]
        for turn in range(1 << nullity):
            if turn:  # A Gray code.
                tag ^= room.neutral[_lowest_position(turn)]
            signs_c, signs_d = tag & _LOW_HALF, tag >> 32
            used = (plus_c - 2 * _value(probe, signs_c)) ** 2
            used += (plus_d - 2 * _value(probe, signs_d)) ** 2
            if abs(used - rest) < _MARGIN:
                row = found[min(count, len(found) - 1)]
                row[0], row[1 + members[0]], row[1 + members[1]] = index, signs_a, signs_b
                row[1 + members[2]], row[1 + members[3]] = signs_c, signs_d
                count += _is_solution(lists, skeletons[index], row[1:])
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
def _bucket(syndrome: int, buckets: int) -> int:
    return (syndrome * 0x9E3779B1 & _LOW_HALF) * buckets >> 32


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
def _value(probe: Floats, positions: int) -> float:
    """The sum of the b[j] at the first frequency, a byte of positions at a time."""
    low = probe[0, positions & 255] + probe[1, positions >> 8 & 255]
    return float(low + probe[2, positions >> 16 & 255] + probe[3, positions >> 24 & 255])


@step
def _is_solution(lists: Lists, skeleton: Words, signs: Words) -> bool:
    """The equation itself, in integers."""
    products, faults = lists.ring.products, 0
    for shift in range(len(products)):
        total = 0 if shift else -lists.ring.norm
        for member in range(4):
            support, negative = lists.supports[skeleton[member]], signs[member]
            for j in range(len(products)):
                if support >> j & 1:
                    opposite = ~negative if negative >> j & 1 else negative
                    for k in range(len(products)):
                        sign = (support >> k & 1) * (1 - 2 * (opposite >> k & 1))
                        total += sign * products[j, k, shift]
        faults += total != 0
    return faults == 0
