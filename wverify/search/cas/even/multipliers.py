"""The multipliers (E4) as they act on masks of positions."""

import numpy as np
from numpy.typing import NDArray

from wverify.core.equivalence import multipliers
from wverify.search.cas.even.halves import (
    PIECE_BITS,
    PIECE_VALUES,
    PIECES,
    Masks,
    piece,
    position_count,
    tabulate_by_pieces,
)
from wverify.search.cas.jit import inline
from wverify.search.cas.simd import VECTOR_BYTES, any_set, greater, load, splat

Multipliers = NDArray[np.int32]
"""[piece, k] is the image of that piece of a mask under the k-th multiplier."""

_PER_VECTOR = VECTOR_BYTES // 4


def multiplier_images(order: int) -> NDArray[np.int64]:
    """[k, j] is the position that the k-th multiplier takes position j to."""
    half = order // 2
    images = np.outer(multipliers(half), np.arange(position_count(order))) % half
    return np.asarray(np.minimum(images, half - images))


def multiplier_table(order: int) -> Multipliers:
    """Some multipliers come twice, so that each row is a whole number of vectors."""
    moved = multiplier_images(order)
    filled = np.resize(moved, (len(moved) + -len(moved) % _PER_VECTOR, moved.shape[1]))
    return tabulate_by_pieces(1 << filled.T).astype(np.int32)


def images(table: Multipliers, masks: Masks) -> Masks:
    """The images of the masks, along a new last axis."""
    total = np.zeros((*masks.shape, table.shape[1]), dtype=np.int64)
    for number, part in enumerate(np.split(table, PIECES)):
        total |= part[masks >> number * PIECE_BITS & PIECE_VALUES - 1]
    return total


@inline
def multiply(table: Multipliers, index: int, mask: int) -> int:
    """The image of a mask under the multiplier with this index."""
    image = 0
    for number in range(PIECES):
        image |= table[np.uint64(piece(mask, number)), np.uint64(index)]
    return image


@inline
def has_image_below(table: Multipliers, mask: int, bound: int) -> bool:
    below, count = splat(table, 0), table.shape[1]
    for first in range(0, count, _PER_VECTOR):
        image = splat(table, 0)
        for number in range(PIECES):
            image |= load(table, piece(mask, number) * count + first)
        below |= greater(splat(table, bound), image)
    return bool(any_set(below))
