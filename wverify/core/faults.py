"""Every way in which one set breaks the definition of a kind."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from wverify.core.correlation import paf, row_sums
from wverify.core.kinds import WILLIAMSON, Kind, shape_fault
from wverify.core.sequences import MEMBER_NAMES, Signs, distinct_members, mirror
from wverify.core.verification import (
    amicable_pairs,
    crowded_or_empty_columns,
    first_overlap,
    propus_orders,
)


@dataclass(frozen=True)
class Faults:
    """False when there is none."""

    asymmetries: tuple[tuple[int, int], ...] = ()
    """(member, i) for each i <= n/2 with x[i] != x[n - i], or != -x[n - i] in a skew member."""
    shifts: tuple[tuple[int, int], ...] = ()
    """(s, the sum of the PAFs at s) for each s in 1 .. n/2 where that is not `paf_sum`."""
    columns: tuple[int, ...] = ()
    """Those with entries that the kind does not allow."""
    others: tuple[str, ...] = ()
    """In words: the shape, the first of the `columns`, the row sums, amicability, twins."""
    skew_members: tuple[int, ...] = ()
    paf_sum: int = 0

    def __bool__(self) -> bool:
        return bool(self.asymmetries or self.shifts or self.others)

    def symmetry_of(self, member: int) -> str:
        return "skew" if member in self.skew_members else "symmetric"

    def __str__(self) -> str:
        wanted = f", not {self.paf_sum}" if self.paf_sum else ""
        symmetry = [
            f"member {MEMBER_NAMES[member]} is not {self.symmetry_of(member)} at index {index}"
            for member, index in self.asymmetries[:1]
        ]
        pafs = [f"the PAFs sum to {total} at shift {s}{wanted}" for s, total in self.shifts[:1]]
        return "; ".join([*self.others, *symmetry, *pafs]) or "no fault"


def find_faults(members: Signs, kind: Kind = WILLIAMSON) -> Faults:
    if shape := shape_fault(kind, *members.shape):
        return Faults(others=(shape,))
    columns, others = _wrong_entries(members, kind)
    if kind.whole_matrix:
        if not columns and (overlap := first_overlap(members)):
            others.append("rows {} and {} have inner product {}, not 0".format(*overlap))
        return Faults(columns=columns, others=tuple(others))
    half = members.shape[1] // 2 + 1
    totals = paf(members).sum(axis=0)[:half].tolist()
    skew = skew_members(members, kind)
    return Faults(
        asymmetries=() if kind.skew is None else _asymmetries(members, skew),
        shifts=tuple((s, total) for s, total in enumerate(totals) if s and total != kind.paf_sum),
        columns=columns,
        others=(*others, *_joint_faults(members, kind)),
        skew_members=skew,
        paf_sum=kind.paf_sum,
    )


def skew_members(members: Signs, kind: Kind) -> tuple[int, ...]:
    """The members to take for the skew ones, so that the fewest entries are at fault."""
    if not kind.skew:
        return ()
    agreement = (members * mirror(members)).sum(axis=1)
    return tuple(sorted(np.argsort(agreement, kind="stable")[: kind.skew].tolist()))


def _asymmetries(members: Signs, skew: tuple[int, ...]) -> tuple[tuple[int, int], ...]:
    expected = mirror(members)
    expected[skew, 1:] *= -1
    places = np.argwhere((members != expected)[:, : members.shape[1] // 2 + 1])
    return tuple((member, index) for member, index in places.tolist())


def _wrong_entries(members: Signs, kind: Kind) -> tuple[tuple[int, ...], list[str]]:
    wrong = crowded_or_empty_columns(members) if kind.zeros else (np.abs(members) != 1).any(axis=0)
    columns = tuple(np.flatnonzero(wrong).tolist())
    if not columns:
        return (), []
    if kind.zeros:
        count = np.count_nonzero(members[:, columns[0]])
        return columns, [f"{count} members are nonzero at index {columns[0]}, not exactly one"]
    return columns, [f"an entry at index {columns[0]} is not a sign"]


def _joint_faults(members: Signs, kind: Kind) -> Iterator[str]:
    """Those of the row sums, of amicability and of the twins."""
    sums = row_sums(members).tolist()
    if kind.row_sums and kind.row_sums != tuple(sorted(map(abs, sums), reverse=True)):
        found, wanted = (", ".join(map(str, each)) for each in (sums, kind.row_sums))
        yield f"the row sums are {found}, not {wanted} up to sign and order"
    if kind.amicable and not (amicable := amicable_pairs(members)).all():
        x, y = list(combinations(MEMBER_NAMES[: len(members)], 2))[amicable.argmin()]
        yield f"members {x} and {y} are not amicable"
    if kind.twins and not propus_orders(members).any():
        if len(distinct_members(members * members[:, :1])[0]) == len(members):
            yield "no two members are equal up to sign"
        else:
            yield "beside the two equal members, neither of the others is symmetric"
