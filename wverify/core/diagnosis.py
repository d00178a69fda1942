"""Why a set is not of a kind, what it is instead, and whether a slip of the pen explains it."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from wverify.core.correlation import paf, row_sums
from wverify.core.kinds import WILLIAMSON, Kind, shape_fault
from wverify.core.sequences import MEMBER_NAMES, Signs, distinct_members, mirror
from wverify.core.verification import (
    ExactCheck,
    amicable_pairs,
    are_of_kind,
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


class Grade(StrEnum):
    """How near a record is to Williamson, from best to worst. Only the first two are valid."""

    WILLIAMSON = "williamson"
    EIGHT_WILLIAMSON = "8-williamson"
    ROTATED = "williamson-after-rotation"
    WILLIAMSON_TYPE = "williamson-type"
    COMPLEMENTARY = "complementary"
    HADAMARD = "hadamard"
    INVALID = "invalid"


Repair = tuple[int, tuple[int, ...]]
"""(member, indices): negating these entries of one member makes the set valid."""


def grades(check: ExactCheck) -> list[Grade]:
    """The grade of each set of signs in a batch."""
    batch, valid = check.batch, check.holds(WILLIAMSON)
    best = Grade.WILLIAMSON if batch.shape[1] == 4 else Grade.EIGHT_WILLIAMSON
    found = [best if holds else Grade.INVALID for holds in valid.tolist()]
    complementary = np.flatnonzero(check.pafs_sum_to(0) & ~valid)
    if len(complementary):
        amicable = np.asarray(amicable_pairs(batch[complementary]).all(axis=-1))
        for index, is_amicable in zip(complementary, amicable, strict=True):
            if symmetric_rotations(batch[index]) is not None:
                found[index] = Grade.ROTATED
            else:
                found[index] = Grade.WILLIAMSON_TYPE if is_amicable else Grade.COMPLEMENTARY
    return found


def symmetric_rotations(members: Signs) -> tuple[int, ...] | None:
    """For each member, a left rotation that makes it symmetric; one for all, if there is one."""
    centres = [_centres(member) for member in members]
    if not all(len(found) for found in centres):
        return None
    shared = set.intersection(*(set(found.tolist()) for found in centres))
    return tuple(min(shared) if shared else int(found[0]) for found in centres)


def _centres(member: Signs) -> NDArray[np.intp]:
    """Every r with x[r + i] = x[r - i] for all i: the mirror image is x rotated by 2r."""
    order, twice = len(member), member.tobytes() * 2
    offset, period = twice.find(mirror(member).tobytes()), twice.find(member.tobytes(), 1)
    return np.flatnonzero(((2 * np.arange(order) - offset) % period == 0) & (offset >= 0))


def are_amicable(members: Signs) -> bool:
    return bool(amicable_pairs(members).all())


def find_repairs(members: Signs, kind: Kind, faults: Faults) -> tuple[Repair, ...]:
    """Every negation of one entry, or of one mirrored pair, after which the set is of this kind."""
    size, order = members.shape
    if not faults or size not in kind.sizes or faults.columns or len(faults.asymmetries) > 1:
        return ()
    changes = _conceivable_changes(members, kind, faults)
    totals = paf(members).sum(axis=0)
    for shift in range(1, order // 2 + 1):
        if not len(changes):
            return ()
        changes = changes[totals[shift] + _paf_changes(members, changes, shift) == kind.paf_sum]
    changed = np.repeat(members[None], len(changes), axis=0)
    changed[np.arange(len(changes))[:, None], changes[:, :1], changes[:, 1:]] *= -1
    works = ExactCheck(changed).has_structure(kind, among=np.ones(len(changes), dtype=np.bool_))
    return tuple((member, tuple(sorted({i, j}))) for member, i, j in changes[works].tolist())


def _conceivable_changes(members: Signs, kind: Kind, faults: Faults) -> NDArray[np.intp]:
    """Each row is (member, index, index): the same index twice for a single entry."""
    size, order = members.shape
    # Without a symmetry to keep, or with one to mend, a slip is a single entry.
    if kind.skew is None or faults.asymmetries:
        return np.argwhere(members)[:, [0, 1, 1]]
    member, index = np.divmod(np.arange(size * (order // 2 + 1)), order // 2 + 1)
    return np.stack([member, index, -index % order], axis=1)


def find_replacements(
    members: Signs, kind: Kind, faults: Faults
) -> tuple[tuple[int, int, int], ...]:
    """(member, index, value) for each new entry that mends the one wrong column and all else."""
    if len(faults.columns) != 1 or not kind.zeros:
        return ()
    (index,) = faults.columns
    options = [(member, index, value) for member in range(len(members)) for value in (1, -1, 0)]
    changed = np.repeat(members[None], len(options), axis=0)
    for candidate, (member, _, value) in zip(changed, options, strict=True):
        candidate[member, index] = value
    return tuple(options[row] for row in np.flatnonzero(are_of_kind(kind, changed)))


def _paf_changes(members: Signs, changes: NDArray[np.intp], shift: int) -> NDArray[np.int64]:
    """Negating entries negates just the products x[p] x[p +- shift] with one factor among them."""
    member, pair = changes[:, :1, None], changes[:, 1:, None]
    partners = (pair + np.array([shift, -shift])) % members.shape[1]
    unchanged = (partners != pair[:, :1]) & (partners != pair[:, 1:])
    products = (members[member, pair] * members[member, partners] * unchanged).sum(axis=(1, 2))
    # A single entry is listed twice, so its products are already doubled.
    return np.asarray(np.where(changes[:, 1] == changes[:, 2], -1, -2) * products)
