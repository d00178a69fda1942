"""What a set that is not Williamson is instead, and whether a slip of the pen explains it."""

from dataclasses import dataclass
from enum import StrEnum
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from wverify.core.correlation import paf
from wverify.core.sequences import Signs, mirror
from wverify.core.verification import are_williamson


class Kind(StrEnum):
    """The verdicts, from best to worst. Only the first two are valid."""

    WILLIAMSON = "williamson"
    EIGHT_WILLIAMSON = "8-williamson"
    ROTATED = "williamson-after-rotation"
    WILLIAMSON_TYPE = "williamson-type"
    COMPLEMENTARY = "complementary"
    HADAMARD = "hadamard"
    INVALID = "invalid"


@dataclass(frozen=True)
class Repair:
    """Negating these entries of one member makes the set Williamson."""

    member: int
    indices: tuple[int, ...]


def classify(batch: Signs) -> list[Kind]:
    """The kind of each set in a batch."""
    valid = are_williamson(batch)
    kinds = [Kind.WILLIAMSON if batch.shape[1] == 4 else Kind.EIGHT_WILLIAMSON] * len(batch)
    failing = np.flatnonzero(~valid)
    if len(failing):
        complementary = ~paf(batch[failing])[..., 1:].sum(axis=1).any(axis=1)
        for index, cancels in zip(failing, complementary, strict=True):
            kinds[index] = _kind_of_complementary(batch[index]) if cancels else Kind.INVALID
    return kinds


def _kind_of_complementary(members: Signs) -> Kind:
    if symmetric_rotations(members) is not None:
        return Kind.ROTATED
    return Kind.WILLIAMSON_TYPE if are_amicable(members) else Kind.COMPLEMENTARY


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
    """Whether X Y^T = Y X^T for the circulants of every two members.

    That says their cross-correlation C is even. PAFs give S(s) = C(s) + C(-s) and, with y rotated
    by one, T(s) = C(1 + s) + C(1 - s). The odd part D of C has D(s + 1) - D(s - 1) =
    2T(s) - S(s + 1) - S(s - 1), and an odd function of period 2 is zero.
    """
    own = paf(members)
    for first, second in combinations(range(len(members)), 2):
        x, y = members[first], members[second]
        s, t = paf(np.stack([x + y, x + np.roll(y, 1)])) - own[first] - own[second]
        if not np.array_equal(2 * t, np.roll(s, 1) + np.roll(s, -1)):
            return False
    return True


def find_repairs(members: Signs) -> tuple[Repair, ...]:
    """Every change of one entry, or of one mirrored pair, after which the set is Williamson."""
    order = members.shape[1]
    # Each row is (member, index, index): the same index twice for a single entry.
    changes = np.argwhere(members != mirror(members))[:, [0, 1, 1]]
    if len(changes) > 2:
        return ()
    if not len(changes):
        member, index = np.divmod(np.arange(len(members) * (order // 2 + 1)), order // 2 + 1)
        changes = np.stack([member, index, -index % order], axis=1)
    totals = paf(members).sum(axis=0)
    for shift in range(1, order // 2 + 1):
        if not len(changes):
            break
        changes = changes[totals[shift] + _paf_changes(members, changes, shift) == 0]
    return tuple(Repair(member, tuple(sorted({i, j}))) for member, i, j in changes.tolist())


def _paf_changes(members: Signs, changes: NDArray[np.intp], shift: int) -> NDArray[np.int64]:
    """Negating entries negates just the products x[p] x[p +- shift] with one factor among them."""
    member, pair = changes[:, :1, None], changes[:, 1:, None]
    partners = (pair + np.array([shift, -shift])) % members.shape[1]
    unchanged = (partners != pair[:, :1]) & (partners != pair[:, 1:])
    products = (members[member, pair] * members[member, partners] * unchanged).sum(axis=(1, 2))
    # A single entry is listed twice, so its products are already doubled.
    return np.asarray(np.where(changes[:, 1] == changes[:, 2], -1, -2) * products)
