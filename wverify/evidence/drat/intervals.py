"""Proving that PSDs sum to more than 4n, by interval arithmetic in integers."""

from fractions import Fraction
from functools import cache
from math import factorial

import numpy as np
from numpy.typing import NDArray

from wverify.core.correlation import paf
from wverify.core.sequences import Signs, distinct_members

SCALE = 1 << 40

_PI = Fraction("3.14159265358979323846")
_TAYLOR_TERMS = 20


@cache
def scaled_cosines(order: int) -> NDArray[np.int64]:
    """[s, f] is within 1 of `SCALE` * cos(2 pi s f / n), for every s and f <= n/2.

    The angle is at most pi and is off by less than 1e-20. The Taylor remainder is below
    pi^40 / 40! < 1e-27. Scaled, the two stay under 1e-7, and rounding adds 1/2.
    """
    values = []
    for k in range(order // 2 + 1):
        square = (2 * _PI * k / order) ** 2
        cosine = sum((-square) ** term / factorial(2 * term) for term in range(_TAYLOR_TERMS))
        values.append(round(SCALE * cosine))
    turns = np.outer(np.arange(order), np.arange(order // 2 + 1)) % order
    return np.asarray(np.array(values, dtype=np.int64)[np.minimum(turns, order - turns)])


def exceed_psd_limit(sets: Signs) -> NDArray[np.bool_]:
    """For each set, whether its PSDs provably sum to more than 4n at some frequency.

    The sum at f is that of P(s) cos(2 pi s f / n) over s, where P is the exact sum of the PAFs.
    Each cosine is off by at most 1, so the scaled sum is off by at most the sum of |P(s)|.
    A member of zeros adds nothing, and stands for one that is left out.
    """
    order = sets.shape[-1]
    members, index = distinct_members(sets)
    present = sets[..., :1] != 0
    totals = (paf(members)[index] * present).sum(axis=1)
    lower = totals @ scaled_cosines(order) - np.abs(totals).sum(axis=1, keepdims=True)
    return np.asarray((lower > 4 * order * SCALE).any(axis=1))
