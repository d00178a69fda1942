"""Step 4: match the compressions above each skeleton, and remove equivalent instances.

The candidates of A and B that pass the PSD test together are paired, and so are those of C and D.
A *pair* is one word. Adding the entries of two candidates, the first with its threes moved up,
gives it:

    63                 32 31             16 15              0
    | hash of the PAF sum | first's threes  | second's threes |

Levels and hashes only filter, so each match is confirmed exactly.
"""

from collections import Counter
from typing import NamedTuple

import numpy as np

from wverify.core.sequences import Signs
from wverify.search.cas.bits import leading_zeros, non_literal, trailing_zeros
from wverify.search.cas.jit import inline, kernel, subroutine
from wverify.search.cas.orbits import least_forms
from wverify.search.cas.simd import WIDE_BYTES, aligned_zeros, get, put, splat_wide
from wverify.search.cas.triple import candidates, skeletons
from wverify.search.cas.triple.candidates import HASH_SHIFT, LEVELS, Candidates, Tables
from wverify.search.cas.triple.skeletons import WORD_BITS, WORD_MASK, Words

_FIRST_CAPACITY = 64
"""Room for so many pairs for each word of threes."""
_SCRAMBLERS = (0x9E3779B1, 0x85EBCA6B, 0xC2B2AE35)

_BLOCK = 8 * WIDE_BYTES
"""Second members are tested this many at once, one to each bit of a vector."""
_WORDS = _BLOCK // 64

_GRADE_SHIFT = 2
"""A *grade* is a level without its low bits, which keeps the masks in the fastest cache."""
_GRADES = LEVELS + 1 >> _GRADE_SHIFT


class _Workspace(NamedTuple):
    firsts: Candidates
    seconds: Candidates
    masks: Words
    """[f, g]: a bit for each second whose grade at f is at most g. A last row is scratch."""
    pairs: Words
    """Those of A and B, and those of C and D."""
    seen: Words


class Matcher:
    """A compressed member is *coded* as its word of signs above its word of threes."""

    def __init__(self, order: int) -> None:
        self._order, self._length = order, order // 3
        self._tables, self._target = candidates.build_tables(order)
        self._images = skeletons.multiplier_images(self._length)
        self._columns = self._length // 2 + 1
        self._bits = skeletons.word_bits(np.arange(1 << self._columns), self._length)

    def instances(self, signs: Words, tally: Counter[str]) -> Signs:
        """Shape (count, 4, d): the inequivalent matched compressions with any of these signs."""
        codes = self._hash_matches(signs, tally)
        sums = skeletons.paf_sums(self._entries(codes))
        codes = codes[(sums[:, 0] == 4 * self._order) & ~sums[:, 1:].any(axis=1)]
        tally["matched_compressions"] += len(codes)
        return self._entries(self._inequivalent(codes))

    def _hash_matches(self, signs: Words, tally: Counter[str]) -> Words:
        columns, signs = self._columns, np.ascontiguousarray(signs)
        firsts, seconds = candidates.empty_candidates(columns), candidates.empty_candidates(columns)
        masks = aligned_zeros((columns + 1, _GRADES, _WORDS), np.int64)
        capacity = _FIRST_CAPACITY << columns
        while True:
            pairs, seen = np.empty((2, capacity), np.int64), np.empty(capacity // 2, np.int64)
            space = _Workspace(firsts, seconds, masks, pairs, seen)
            codes = np.empty((capacity // 4, 4), np.int64)
            listed, count = _match(signs, self._tables, self._target, space, codes)
            if count >= 0:
                tally["candidates"] += listed
                return codes[:count]
            capacity *= 4

    def _entries(self, codes: Words) -> Signs:
        minus, threes = (self._bits.take(w, axis=0) for w in divmod(codes, 1 << WORD_BITS))
        return np.asarray((1 - 2 * minus) * (4 * threes - 1), dtype=np.int8)

    def _inequivalent(self, codes: Words) -> Words:
        """The least image of each quadruple under E1 and E4, once. x[0] = +1 has used up E2."""
        signs, threes = codes >> WORD_BITS, codes & WORD_MASK
        return least_forms(
            image[signs].astype(np.int64) << WORD_BITS | image[threes] for image in self._images
        )


@kernel
def _match(
    all_signs: Words, tables: Tables, target: int, space: _Workspace, codes: Words
) -> tuple[int, int]:
    """The numbers of candidates and of `codes` whose hashes match, or -1s if a buffer is full."""
    listed = count = 0
    for signs in all_signs:
        ab_candidates, ab_count = _pair_up(signs, non_literal(0), tables, space)
        cd_candidates, cd_count = _pair_up(signs, non_literal(1), tables, space)
        if min(ab_count, cd_count) < 0:
            return -1, -1
        listed += ab_candidates + cd_candidates
        ab, cd = space.pairs[0, :ab_count], space.pairs[1, :cd_count]
        # Each side thins out the other, until few enough are left to compare all with all.
        cd = cd[: keep_completable(cd, ab, target, _SCRAMBLERS[0], space.seen)]
        ab = ab[: keep_completable(ab, cd, target, _SCRAMBLERS[1], space.seen)]
        cd = cd[: keep_completable(cd, ab, target, _SCRAMBLERS[2], space.seen)]
        for one in ab:
            for other in cd:
                if np.uint32((one >> HASH_SHIFT) + (other >> HASH_SHIFT)) != target:
                    continue
                if count == len(codes):
                    return -1, -1
                for member, threes in enumerate((one >> WORD_BITS, one, other >> WORD_BITS, other)):
                    codes[count, member] = signs[member] << WORD_BITS | threes & WORD_MASK
                count += 1
    return listed, count


@subroutine
def _tabulate_masks(seconds: Candidates, start: int, end: int, masks: Words) -> None:
    for row in range(len(masks) * _GRADES):
        put(masks, row, splat_wide(masks, 0))
    for bit in range(end - start):
        threes = seconds.entries[np.uint64(start + bit)] & WORD_MASK
        for frequency in range(len(seconds.levels)):
            grade = seconds.levels[frequency, threes] >> _GRADE_SHIFT
            masks[frequency, grade, bit >> 6] |= 1 << (bit & 63)
    for frequency in range(len(seconds.levels)):
        so_far = splat_wide(masks, 0)
        for grade in range(_GRADES):
            so_far |= get(masks, frequency * _GRADES + grade)
            put(masks, frequency * _GRADES + grade, so_far)


@inline
def _mark_partners(firsts: Candidates, threes: int, masks: Words) -> None:
    """The last row of `masks` gets the seconds that fit in the room that this first leaves."""
    frequencies, fitting = len(firsts.levels), splat_wide(masks, -1)
    for frequency in range(frequencies):
        room = LEVELS - firsts.levels[frequency, threes] >> _GRADE_SHIFT
        fitting &= get(masks, frequency * _GRADES + room)
    put(masks, frequencies * _GRADES, fitting)


@subroutine
def _pair_up(signs: Words, side: int, tables: Tables, space: _Workspace) -> tuple[int, int]:
    """The numbers of candidates and of pairs of A and B (side 0), or of C and D (side 1).

    The second is -1 if the pairs may not all fit.
    """
    firsts, seconds, masks, pairs = space.firsts, space.seconds, space.masks, space.pairs[side]
    first_count = candidates.list_candidates(signs[2 * side], tables, firsts)
    second_count = candidates.list_candidates(signs[2 * side + 1], tables, seconds)
    count = 0
    for start in range(0, second_count, _BLOCK):
        _tabulate_masks(seconds, start, min(start + _BLOCK, second_count), masks)
        for number in range(first_count):
            if count + _BLOCK > len(pairs):
                return 0, -1
            threes = firsts.entries[number] & WORD_MASK
            first = firsts.entries[number] - threes + (threes << WORD_BITS)
            _mark_partners(firsts, threes, masks)
            for word in range(_WORDS):
                partners = masks[len(masks) - 1, 0, word]
                while partners:
                    second = np.uint64(start + 64 * word + trailing_zeros(partners))
                    partners &= partners - 1
                    pairs[np.uint64(count)] = first + seconds.entries[second]
                    count += 1
    return first_count + second_count, count


@inline
def _slot(paf_hash: int, scrambler: int, bits: int) -> np.uint64:
    return np.uint64(paf_hash * (scrambler << HASH_SHIFT)) >> np.uint64(64 - bits)


@subroutine
def keep_completable(pairs: Words, others: Words, target: int, scrambler: int, seen: Words) -> int:
    """Moves to the front each pair whose hash and some other's sum to `target`, and counts them.

    Up to one in 16 of the rest stay too, and another odd `scrambler` lets different ones stay.
    `seen` needs 32 bits for each pair of the longer list.
    """
    bits = 64 - leading_zeros(len(pairs) | len(others) | 2) + 4
    for word in range(1 << bits - 6):
        seen[word] = 0
    for number in range(len(others)):
        slot = _slot(target - (others[number] >> HASH_SHIFT), scrambler, bits)
        seen[slot >> np.uint64(6)] |= 1 << np.int64(slot & np.uint64(63))
    count = 0
    for number in range(len(pairs)):
        pairs[np.uint64(count)] = pair = pairs[number]
        slot = _slot(pair >> HASH_SHIFT, scrambler, bits)
        count += seen[slot >> np.uint64(6)] >> np.int64(slot & np.uint64(63)) & 1
    return count
