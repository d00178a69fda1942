"""The definition, checked in exact integers: symmetric members whose PAFs cancel."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from wverify.core.correlation import paf
from wverify.core.sequences import MEMBER_NAMES, Signs, distinct_members, mirror

_ENTRIES_PER_PASS = 1 << 21


@dataclass(frozen=True)
class Faults:
    """Every way in which one set of signs breaks the definition. False when there is none."""

    asymmetries: tuple[tuple[int, int], ...]
    """(member, i) for each i < n/2 with x[i] != x[n - i]."""
    shifts: tuple[tuple[int, int], ...]
    """(s, the sum of the PAFs at s) for each s in 1 .. n/2 where that is not zero."""

    def __bool__(self) -> bool:
        return bool(self.asymmetries or self.shifts)

    def __str__(self) -> str:
        reasons = [
            f"member {MEMBER_NAMES[member]} is not symmetric at index {index}"
            for member, index in self.asymmetries[:1]
        ] + [f"the PAFs sum to {total} at shift {shift}" for shift, total in self.shifts[:1]]
        return "; ".join(reasons) or "no fault"


def find_faults(members: Signs) -> Faults:
    half = members.shape[1] // 2 + 1
    asymmetric = np.argwhere((members != mirror(members))[:, :half])
    totals = paf(members).sum(axis=0)[:half].tolist()
    return Faults(
        asymmetries=tuple((member, index) for member, index in asymmetric.tolist()),
        shifts=tuple((shift, total) for shift, total in enumerate(totals) if shift and total),
    )


def are_williamson(batch: Signs) -> NDArray[np.bool_]:
    """For each set in a batch, whether it is Williamson (4 members) or 8-Williamson (8)."""
    count, size, order = batch.shape
    valid = np.zeros(count, dtype=np.bool_)
    step = max(1, _ENTRIES_PER_PASS // max(1, size * order))
    for start in range(0, count, step):
        sets = batch[start : start + step]
        members, index = distinct_members(sets)
        cancel = ~paf(members)[:, 1 : order // 2 + 1][index].sum(axis=1).any(axis=1)
        well_formed = ((np.abs(sets) == 1) & (sets == mirror(sets))).all(axis=(1, 2))
        valid[start : start + step] = cancel & well_formed
    return valid


def is_williamson(members: Signs) -> bool:
    return bool(are_williamson(members[None])[0])
