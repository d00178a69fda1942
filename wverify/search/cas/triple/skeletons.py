"""Skeletons: the 3-compressions modulo 4, which split Step 4 into independent cases.

A compressed entry is -sigma or 3 sigma, where the *sign* sigma is the product of the three entries
that it sums. A *word* has bit j for the mirrored columns j and d - j, from 0 to d // 2.
"""

import numpy as np
from numpy.typing import NDArray

from wverify.core.equivalence import sorted_members
from wverify.core.sequences import Signs, from_halves
from wverify.search.cas.orbits import moved_indices

Words = NDArray[np.int64]
Skeletons = NDArray[np.uint16]
"""Shape (4, count): for each member, the word of the columns where its sign is the odd one out."""

WORD_BITS = 16
WORD_MASK = (1 << WORD_BITS) - 1


def multiplier_images(length: int) -> NDArray[np.uint16]:
    """Entry [u, word] is the word after multiplier number u (E4). The identity comes first."""
    columns = length // 2 + 1
    bits = np.arange(1 << columns) >> np.arange(columns)[:, None] & 1
    return np.asarray((1 << moved_indices(length)) @ bits, dtype=np.uint16)


def word_bits(words: NDArray[np.integer], length: int) -> Signs:
    """The symmetric sequences of 0 and 1 that the words stand for, along a new last axis."""
    return from_halves((words[..., None] >> np.arange(length // 2 + 1) & 1).astype(np.int8), length)


def inequivalent_skeletons(length: int) -> Skeletons:
    """One skeleton from each orbit. By the product theorem each column but 0 has an odd one out."""
    skeletons = _partitions(length // 2)
    keys = _keys(skeletons)
    for image in multiplier_images(length)[1:]:
        least = keys <= _keys(image[skeletons])
        skeletons, keys = skeletons[:, least], keys[least]
    return skeletons


def _partitions(columns: int) -> Skeletons:
    """Every way to share out the columns, with the members in order of their first column."""
    skeletons = np.zeros((4, 1), dtype=np.uint16)
    for column in range(1, columns + 1):
        parts = [skeletons.copy()] + [skeletons[:, earlier != 0] for earlier in skeletons[:3]]
        for member, part in enumerate(parts):
            part[member] |= 1 << column
        skeletons = np.concatenate(parts, axis=1)
    return skeletons


def _keys(skeletons: Skeletons) -> Words:
    """Equal exactly for reorderings, as any three members determine the fourth."""
    first, second, third, _ = sorted_members(list(skeletons))
    return np.asarray((first.astype(np.int64) << WORD_BITS | second) << WORD_BITS | third)


def paf_sums(quadruples: Signs) -> NDArray[np.int64]:
    """The sum of the four PAFs at the shifts 0 to d // 2, for a batch of shape (count, 4, d)."""
    length = quadruples.shape[-1]
    # With the batch along the last axis, NumPy's inner loops are long.
    entries = np.ascontiguousarray(quadruples.T)
    sums = [
        (entries * np.roll(entries, shift, axis=0)).sum(axis=(0, 1), dtype=np.int16)
        for shift in range(length // 2 + 1)
    ]
    return np.array(sums, dtype=np.int64).T


def forced_signs(skeletons: Skeletons, length: int) -> Words:
    """Shape (count, 4): each member's word of columns with sigma = -1.

    The PAFs of the four sigma sum to 8 modulo 16 at each shift j > 0. Negating column j of all
    four changes that sum by 8 at shift j and by a multiple of 16 elsewhere.
    """
    words = skeletons.T.astype(np.int64)
    wrong = paf_sums(1 - 2 * word_bits(words, length))[:, 1:] % 16 != 8
    return np.asarray(words ^ (wrong @ (2 << np.arange(length // 2)))[:, None])
