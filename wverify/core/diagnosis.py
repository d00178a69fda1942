"""What a set that fails is instead, and whether a slip of the pen explains it."""

from dataclasses import dataclass
from enum import StrEnum

import numpy as np
from numpy.typing import NDArray

from wverify.core.correlation import paf
from wverify.core.faults import Faults
from wverify.core.kinds import WILLIAMSON, Kind
from wverify.core.sequences import Signs, mirror
from wverify.core.verification import ExactCheck, amicable_pairs, are_of_kind


class Grade(StrEnum):
    """How near a record is to Williamson, from best to worst. Only the first two are valid."""

    WILLIAMSON = "williamson"
    EIGHT_WILLIAMSON = "8-williamson"
    ROTATED = "williamson-after-rotation"
    WILLIAMSON_TYPE = "williamson-type"
    COMPLEMENTARY = "complementary"
    HADAMARD = "hadamard"
    INVALID = "invalid"


@dataclass(frozen=True)
class Repair:
    """Negating these entries of one member makes the set valid."""

    member: int
    indices: tuple[int, ...]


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
    return tuple(Repair(member, tuple(sorted({i, j}))) for member, i, j in changes[works].tolist())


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
