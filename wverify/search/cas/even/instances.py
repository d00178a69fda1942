"""Removal of equivalent instances: one matched compression from each orbit."""

import numpy as np

from wverify.search.cas.even.halves import Halves
from wverify.search.cas.even.multipliers import multiplier_images


def inequivalent(solutions: Halves, order: int) -> Halves:
    """The first U of each orbit under E1, E2, E4 and, when m is even, E5. E3 fixes U.

    Different skeletons are inequivalent already, so this removes only what their stabilisers move.
    """
    # A member's key is its value in balanced ternary, which negation only negates.
    weights = 3 ** multiplier_images(order)
    if order % 4 == 0:
        weights = np.concatenate([weights, weights * (-1) ** np.arange(weights.shape[1])])
    keys = np.sort(np.abs(solutions.values.astype(np.int64) @ weights.T), axis=1)
    least = np.lexsort(keys.transpose(1, 0, 2)[::-1])[:, 0]
    _, first = np.unique(keys[np.arange(len(keys)), :, least], axis=0, return_index=True)
    first.sort()
    return Halves(solutions.skeletons[first], solutions.values[first])
