"""Step 4: match the compressions above each skeleton, and remove equivalent instances."""

from collections import Counter

import numpy as np
from numpy.typing import NDArray

from wverify.core.sequences import Signs
from wverify.search.cas.jit import kernel
from wverify.search.cas.join import JoinBuffers, Lists, join_buffers, match_lists
from wverify.search.cas.triple.candidates import (
    Scratch,
    Tables,
    build_tables,
    empty_lists,
    empty_scratch,
    list_candidates,
)
from wverify.search.cas.triple.skeletons import (
    WORD_BITS,
    Words,
    multiplier_images,
    paf_sums,
    sorted_members,
    word_bits,
)

_FIRST_CAPACITY = 1 << 10
_THREES = (1 << WORD_BITS) - 1


class Matcher:
    """A compressed member is *coded* as its word of signs above its word of threes."""

    def __init__(self, order: int) -> None:
        self._order, self._length = order, order // 3
        self._tables, self._target = build_tables(order)
        self._images = multiplier_images(self._length)

    def instances(self, signs: Words, tally: Counter[str]) -> Signs:
        """Shape (count, 4, d): the inequivalent matched compressions with any of these signs."""
        codes = self._hash_matches(signs, tally)
        sums = paf_sums(self._entries(codes))
        codes = codes[(sums[:, 0] == 4 * self._order) & ~sums[:, 1:].any(axis=1)]
        tally["matched_compressions"] += len(codes)
        return self._entries(self._inequivalent(codes))

    def _hash_matches(self, signs: Words, tally: Counter[str]) -> Words:
        columns = self._length // 2 + 1
        scratch, lists = empty_scratch(columns), empty_lists(columns)
        threes = np.empty(len(lists.hashes), dtype=np.uint16)
        work = (self._tables, self._target, scratch, lists, threes, join_buffers(1 << columns))
        matches = np.empty((_FIRST_CAPACITY, 4), dtype=np.int64)
        codes = []
        for words in np.ascontiguousarray(signs):
            while (count := _match(words, *work, matches)) > len(matches):
                matches = np.empty((count, 4), dtype=np.int64)
            tally["candidates"] += int(lists.sizes.sum())
            codes.append(words << WORD_BITS | threes[matches[:count]])
        return np.concatenate(codes)

    def _entries(self, codes: Words) -> Signs:
        signs = 1 - 2 * word_bits(codes >> WORD_BITS, self._length)
        return np.asarray(signs * (4 * word_bits(codes, self._length) - 1), dtype=np.int8)

    def _inequivalent(self, codes: Words) -> Words:
        """The least image of each quadruple under E1 and E4, once. x[0] = +1 has used up E2."""
        signs, threes = codes.T >> WORD_BITS, codes.T & _THREES
        least = sorted_members(codes.T)
        for image in self._images[1:]:
            moved = sorted_members(image[signs].astype(np.int64) << WORD_BITS | image[threes])
            # The first member that differs outweighs all the later ones.
            smaller = np.array([8, 4, 2, 1]) @ np.sign(moved - least) < 0
            least = np.where(smaller, moved, least)
        ordered = least.T[np.lexsort(least[::-1])]
        return np.asarray(ordered[np.diff(ordered, axis=0, prepend=-1).any(axis=1)])


@kernel
def _match(
    signs: Words,
    tables: Tables,
    target: np.uint64,
    scratch: Scratch,
    lists: Lists,
    threes: NDArray[np.uint16],
    buffers: JoinBuffers,
    matches: Words,
) -> int:
    for member in range(4):
        list_candidates(signs[member], member, tables, scratch, lists, threes)
    return match_lists(lists, target, buffers, matches)
