"""The pairs of candidates that pass the PSD test together, and those pairs that may match.

A *pair* is one word. Adding the entries of two candidates, the first with its threes moved up,
gives it:

    63                 32 31             16 15              0
    | hash of the PAF sum | first's threes  | second's threes |

Levels and hashes only filter, so the caller confirms each match.
"""

import numpy as np

from wverify.search.cas.bits import leading_zeros, trailing_zeros
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.simd import WIDE_BYTES, aligned_zeros, load_wide, splat_wide, store
from wverify.search.cas.triple.candidates import HASH_SHIFT, LEVELS, Candidates
from wverify.search.cas.triple.skeletons import WORD_BITS, WORD_MASK, Words

_BLOCK = 8 * WIDE_BYTES
"""Second members are tested this many at once, one to each bit of a vector."""
_WORDS = _BLOCK // 64

_GRADE_SHIFT = 2
"""A *grade* is a level without its low bits, which keeps the masks in the fastest cache."""
_GRADES = LEVELS + 1 >> _GRADE_SHIFT


def empty_masks(frequencies: int) -> Words:
    """[f, g]: a bit for each candidate of a block whose grade at f is at most g.

    A last row holds work in progress.
    """
    return aligned_zeros((frequencies + 1, _GRADES, _WORDS), np.int64)


@subroutine
def _tabulate_masks(seconds: Candidates, start: int, end: int, masks: Words) -> None:
    for at in range(0, masks.size, _WORDS):
        store(masks, at, splat_wide(masks, 0))
    for bit in range(end - start):
        threes = seconds.entries[np.uint64(start + bit)] & WORD_MASK
        for frequency in range(len(seconds.levels)):
            grade = seconds.levels[frequency, threes] >> _GRADE_SHIFT
            masks[frequency, grade, bit >> 6] |= 1 << (bit & 63)
    for frequency in range(len(seconds.levels)):
        so_far = splat_wide(masks, 0)
        for grade in range(_GRADES):
            at = (frequency * _GRADES + grade) * _WORDS
            so_far |= load_wide(masks, at)
            store(masks, at, so_far)


@inline
def _mark_partners(firsts: Candidates, threes: int, masks: Words) -> None:
    """The last row of `masks` gets the seconds that fit in the room that this first leaves."""
    frequencies, fitting = len(firsts.levels), splat_wide(masks, -1)
    for frequency in range(frequencies):
        room = LEVELS - firsts.levels[frequency, threes] >> _GRADE_SHIFT
        fitting &= load_wide(masks, (frequency * _GRADES + room) * _WORDS)
    store(masks, frequencies * _GRADES * _WORDS, fitting)


@subroutine
def list_pairs(
    firsts: Candidates,
    first_count: int,
    seconds: Candidates,
    second_count: int,
    masks: Words,
    pairs: Words,
) -> int:
    """The number of pairs written, or -1 if they may not all fit."""
    count = 0
    for start in range(0, second_count, _BLOCK):
        _tabulate_masks(seconds, start, min(start + _BLOCK, second_count), masks)
        for number in range(first_count):
            if count + _BLOCK > len(pairs):
                return -1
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
    return count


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
