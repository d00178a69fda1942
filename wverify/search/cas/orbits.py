"""Reordering the members (E1) and multipliers (E4), as they act on the masks of any route."""

from collections.abc import Iterable
from functools import reduce

import numpy as np
from numpy.typing import NDArray

from wverify.core.equivalence import multipliers, sorted_members

Masks = NDArray[np.int64]


def moved_indices(length: int) -> Masks:
    """[k, j]: where the k-th multiplier takes index j <= length / 2. The identity comes first."""
    moved = np.outer(multipliers(length), np.arange(length // 2 + 1)) % length
    return np.asarray(np.minimum(moved, length - moved))


def least_forms(images: Iterable[Masks]) -> Masks:
    """From rows of four masks under each multiplier, the least form of each orbit, sorted."""
    least = reduce(_lesser, (np.array(sorted_members(list(rows.T))) for rows in images))
    ordered = least.T[np.lexsort(least[::-1])]
    return np.asarray(ordered[np.diff(ordered, axis=0, prepend=-1).any(axis=1)])


def _lesser(one: Masks, other: Masks) -> Masks:
    # The first member that differs outweighs all the later ones.
    return np.where(np.array([8, 4, 2, 1]) @ np.sign(one - other) < 0, one, other)
