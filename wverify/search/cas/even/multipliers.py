"""The multipliers (E4) as they act on masks of positions, and one case from each orbit."""

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.even import halves
from wverify.search.cas.even.halves import PIECES, Halves, Masks, piece
from wverify.search.cas.jit import inline
from wverify.search.cas.orbits import least_forms, moved_indices
from wverify.search.cas.simd import VECTOR_BYTES, any_set, greater, load, splat

Multipliers = NDArray[np.int32]
"""[piece, k] is the image of that piece of a mask under the k-th multiplier."""

_PER_VECTOR = VECTOR_BYTES // 4


def multiplier_table(order: int) -> Multipliers:
    """Some multipliers come twice, so that each row is a whole number of vectors."""
    moved = moved_indices(order // 2)
    filled = np.resize(moved, (len(moved) + -len(moved) % _PER_VECTOR, moved.shape[1]))
    return halves.tabulate_by_pieces(1 << filled.T).astype(np.int32)


def images(table: Multipliers, masks: Masks) -> Masks:
    """The images of the masks, along a new last axis."""
    total = np.zeros((*masks.shape, table.shape[1]), dtype=np.int64)
    for number, part in enumerate(np.split(table, PIECES)):
        total |= part[masks >> number * halves.PIECE_BITS & halves.PIECE_VALUES - 1]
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


def one_of_each_orbit(rows: Masks, table: Multipliers) -> Masks:
    """The least form of each row of four masks under E1 and E4, sorted and without repeats."""
    return least_forms(images(each[:, None], rows)[..., 0] for each in np.unique(table, axis=1).T)


def inequivalent(solutions: Halves, order: int) -> Halves:
    """The first U of each orbit under E1, E2, E4 and, when m is even, E5. E3 fixes U.

    Different skeletons are inequivalent already, so this removes only what their stabilisers move.
    """
    # A member's key is its value in balanced ternary, which negation only negates.
    weights = 3 ** moved_indices(order // 2)
    if order % 4 == 0:
        weights = np.concatenate([weights, weights * (-1) ** np.arange(weights.shape[1])])
    keys = np.sort(np.abs(solutions.values.astype(np.int64) @ weights.T), axis=1)
    least = np.lexsort(keys.transpose(1, 0, 2)[::-1])[:, 0]
    _, first = np.unique(keys[np.arange(len(keys)), :, least], axis=0, return_index=True)
    first.sort()
    return Halves(solutions.skeletons[first], solutions.values[first])
