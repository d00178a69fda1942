"""Step 4: match the compressions above each skeleton, and remove equivalent instances."""

from collections import Counter
from typing import NamedTuple

import numpy as np

from wverify.core.sequences import Signs
from wverify.search.cas.bits import non_literal
from wverify.search.cas.jit import kernel, subroutine
from wverify.search.cas.triple.candidates import (
    HASH_SHIFT,
    Candidates,
    Tables,
    build_tables,
    empty_candidates,
    list_candidates,
)
from wverify.search.cas.triple.pairs import empty_masks, keep_completable, list_pairs
from wverify.search.cas.triple.skeletons import (
    WORD_BITS,
    WORD_MASK,
    Words,
    multiplier_images,
    paf_sums,
    sorted_members,
    word_bits,
)

_FIRST_CAPACITY = 64
"""Room for so many pairs for each word of threes."""
_SCRAMBLERS = (0x9E3779B1, 0x85EBCA6B, 0xC2B2AE35)


class _Workspace(NamedTuple):
    firsts: Candidates
    seconds: Candidates
    masks: Words
    pairs: Words
    """Those of A and B, and those of C and D."""
    seen: Words


class Matcher:
    """A compressed member is *coded* as its word of signs above its word of threes."""

    def __init__(self, order: int) -> None:
        self._order, self._length = order, order // 3
        self._tables, self._target = build_tables(order)
        self._images = multiplier_images(self._length)
        self._columns = self._length // 2 + 1
        self._bits = word_bits(np.arange(1 << self._columns), self._length)

    def instances(self, signs: Words, tally: Counter[str]) -> Signs:
        """Shape (count, 4, d): the inequivalent matched compressions with any of these signs."""
        codes = self._hash_matches(signs, tally)
        sums = paf_sums(self._entries(codes))
        codes = codes[(sums[:, 0] == 4 * self._order) & ~sums[:, 1:].any(axis=1)]
        tally["matched_compressions"] += len(codes)
        return self._entries(self._inequivalent(codes))

    def _hash_matches(self, signs: Words, tally: Counter[str]) -> Words:
        columns, signs = self._columns, np.ascontiguousarray(signs)
        lists = empty_candidates(columns), empty_candidates(columns), empty_masks(columns)
        capacity = _FIRST_CAPACITY << columns
        while True:
            pairs, seen = np.empty((2, capacity), np.int64), np.empty(capacity // 2, np.int64)
            space, codes = _Workspace(*lists, pairs, seen), np.empty((capacity // 4, 4), np.int64)
            candidates, count = _match(signs, self._tables, self._target, space, codes)
            if count >= 0:
                tally["candidates"] += candidates
                return codes[:count]
            capacity *= 4

    def _entries(self, codes: Words) -> Signs:
        minus, threes = (self._bits.take(w, axis=0) for w in divmod(codes, 1 << WORD_BITS))
        return np.asarray((1 - 2 * minus) * (4 * threes - 1), dtype=np.int8)

    def _inequivalent(self, codes: Words) -> Words:
        """The least image of each quadruple under E1 and E4, once. x[0] = +1 has used up E2."""
        signs, threes = codes.T >> WORD_BITS, codes.T & WORD_MASK
        least = sorted_members(codes.T)
        for image in self._images[1:]:
            moved = sorted_members(image[signs].astype(np.int64) << WORD_BITS | image[threes])
            # The first member that differs outweighs all the later ones.
            smaller = np.array([8, 4, 2, 1]) @ np.sign(moved - least) < 0
            least = np.where(smaller, moved, least)
        ordered = least.T[np.lexsort(least[::-1])]
        return np.asarray(ordered[np.diff(ordered, axis=0, prepend=-1).any(axis=1)])


@subroutine
def _pair_up(signs: Words, side: int, tables: Tables, space: _Workspace) -> tuple[int, int]:
    """The numbers of candidates and of pairs of A and B (side 0), or of C and D (side 1)."""
    firsts = list_candidates(signs[2 * side], tables, space.firsts)
    seconds = list_candidates(signs[2 * side + 1], tables, space.seconds)
    pairs = list_pairs(space.firsts, firsts, space.seconds, seconds, space.masks, space.pairs[side])
    return firsts + seconds, pairs


@kernel
def _match(
    skeletons: Words, tables: Tables, target: int, space: _Workspace, codes: Words
) -> tuple[int, int]:
    """The numbers of candidates and of `codes` whose hashes match, or -1s if a buffer is full."""
    candidates = count = 0
    for signs in skeletons:
        ab_candidates, ab_count = _pair_up(signs, non_literal(0), tables, space)
        cd_candidates, cd_count = _pair_up(signs, non_literal(1), tables, space)
        if min(ab_count, cd_count) < 0:
            return -1, -1
        candidates += ab_candidates + cd_candidates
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
    return candidates, count
