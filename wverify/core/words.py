"""Symmetric members as machine words, and their canonical forms without leaving that shape.

Entry i of a member, for i = 0 .. n/2, is bit 63 - i of its word, and is set for -1. The other
entries mirror these. So words compare as the members' text does, in which + precedes -.
"""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from wverify.core.equivalence import multipliers, sorted_members
from wverify.core.sequences import Bytes, Signs, as_integers, from_bits, from_halves

Words = NDArray[np.uint64]

MAX_WORD_ORDER = 127

_ENTRY_BITS = np.uint64(1) << np.arange(63, -1, -1, dtype=np.uint64)


def member_bytes(order: int) -> int:
    """How many leading bytes of a word hold entries."""
    return order // 16 + 1


def pack_members(members: Signs) -> Bytes:
    """Those bytes of each member along the last axis, of any length. Only negatives set bits."""
    return np.packbits(members[..., : members.shape[-1] // 2 + 1] < 0, axis=-1)


def unpack_members(packed: Bytes, order: int) -> Signs:
    return from_halves(from_bits(packed, order // 2 + 1), order)


def to_words(members: Signs) -> Words:
    return as_integers(pack_members(members))


def to_bytes(words: Words, order: int) -> Bytes:
    """The leading bytes, which hold all the entries, along a new last axis."""
    return words[..., None].astype(">u8").view(np.uint8)[..., : member_bytes(order)]


def canonical_words(sets: Words, order: int) -> Words:
    """For each row, the equivalent set whose native line is least.

    A *move* is E4 and E5, which act on all members at once. The least line starts with the least
    image of any one member, so only the few moves that give that image are tried on the whole set.
    """
    members, index = np.unique(sets.T, return_inverse=True)
    index = index.reshape(sets.T.shape)
    images = least_images(members, order)
    least = images.min(axis=1)
    reaching = (images == least[:, None]) @ _ENTRY_BITS[::-1][: images.shape[1]]
    starts = least[index]
    untried = np.bitwise_or.reduce(reaching[index] * (starts == starts.min(axis=0)), axis=0)
    best = np.full(index.shape, np.iinfo(np.uint64).max, dtype=np.uint64)
    rows = np.arange(len(sets))
    while len(rows):
        rest = untried & (untried - 1)
        move = np.bitwise_count((untried ^ rest) - 1)
        image = np.array(sorted_members(list(images[index[:, rows], move])))
        better = _precedes(image, best[:, rows])
        best[:, rows[better]] = image[:, better]
        rows, untried = rows[rest != 0], rest[rest != 0]
    return np.ascontiguousarray(best.T)


def _precedes(left: Words, right: Words) -> NDArray[np.bool_]:
    """Compares columns lexicographically."""
    less = left[-1] < right[-1]
    for ours, theirs in zip(left[-2::-1], right[-2::-1], strict=True):
        less = (ours < theirs) | ((ours == theirs) & less)
    return np.asarray(less)


def least_images(members: Words, order: int) -> Words:
    """[member, move]: the image, made least by E2 and E3."""
    tables = _move_tables(order)
    images = np.zeros((len(members), *tables.shape[2:]), dtype=np.uint64)
    for table, byte in zip(tables, to_bytes(members, order).T, strict=True):
        images ^= table[byte]
    return np.asarray(np.minimum(images[:, 0], images[:, -1]))


@lru_cache(maxsize=8)
def _move_tables(order: int) -> Words:
    """[byte, its value, 1 if shifted by E3, move]: what the byte adds to the image, by xor.

    E3 and E4 permute the bits and E5 adds a constant. E2 makes entry 0 positive by adding its bit
    to every bit. So an image is an affine function of the word.
    """
    entries = np.arange(order // 2 + 1)
    bits = _ENTRY_BITS[entries]
    offsets = np.array([0] if order % 2 else [0, order // 2])
    sources = (entries + offsets[:, None, None]) * np.array(multipliers(order))[:, None] % order
    sources = np.minimum(sources, order - sources)
    reads = sources == np.arange(8 * member_bytes(order))[:, None, None, None]
    columns = ((reads ^ reads[..., :1]) @ bits).reshape(-1, 8, *sources.shape[:2])
    values = np.unpackbits(np.arange(256, dtype=np.uint8)[:, None], axis=1)
    tables = np.bitwise_xor.reduce(values[:, :, None, None] * columns[:, None], axis=2)
    if order % 2 == 0:
        alternated = tables.copy()
        alternated[0] ^= bits[1::2].sum()
        tables = np.concatenate([tables, alternated], axis=-1)
    return np.asarray(tables)
