"""The equivalence operations E1-E5, and the canonical member of a class.

E1 reorders the members, E2 negates one, E3 shifts one by n/2, E4 multiplies every index by a unit
of Z/n, and E5 negates every odd-indexed entry of all members. E3 and E5 need an even order.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wverify.core.errors import InputError
from wverify.core.sequences import Signs, distinct_members, mirror, to_lines

_ENTRIES_PER_PASS = 1 << 23
_SHORT_ORDER = 128

Ranks = NDArray[np.signedinteger[Any]]
"""Members, each as its place in ASCII order."""


def reorder(members: Signs, permutation: Sequence[int]) -> Signs:
    """E1: member `permutation[k]` moves to place k."""
    return members[..., list(permutation), :]


def negate(members: Signs, member: int) -> Signs:
    """E2."""
    result = members.copy()
    result[..., member, :] *= -1
    return result


def half_shift(members: Signs, member: int) -> Signs:
    """E3."""
    result = members.copy()
    result[..., member, :] = np.roll(members[..., member, :], _half_order(members), axis=-1)
    return result


def decimate(members: Signs, multiplier: int) -> Signs:
    """E4: entry i becomes entry `multiplier` * i."""
    order = members.shape[-1]
    if np.gcd(multiplier, order) != 1:
        raise InputError(f"a multiplier must be coprime to the order {order}; got {multiplier}")
    return members[..., np.arange(order) * multiplier % order]


def alternate(members: Signs) -> Signs:
    """E5."""
    _half_order(members)
    result = members.copy()
    result[..., 1::2] *= -1
    return result


def _half_order(members: Signs) -> int:
    order = int(members.shape[-1])
    if order % 2:
        raise InputError(f"E3 and E5 need an even order; got {order}")
    return order // 2


def multipliers(order: int) -> list[int]:
    """One of each pair u, -u of units modulo `order`: the two act alike on symmetric sequences."""
    candidates = np.arange(1, max(order // 2, 1) + 1)
    return [int(unit) for unit in candidates[np.gcd(candidates, order) == 1]]


@dataclass(frozen=True)
class Transformation:
    """E4, then E5, then E1, then E3 and E2 on the members in their new places."""

    multiplier: int
    alternated: bool
    permutation: tuple[int, ...]
    shifted: tuple[int, ...]
    negated: tuple[int, ...]

    def apply(self, members: Signs) -> Signs:
        result = decimate(members, self.multiplier)
        result = reorder(alternate(result) if self.alternated else result, self.permutation)
        for member in self.shifted:
            result = half_shift(result, member)
        for member in self.negated:
            result = negate(result, member)
        return result


def canonical_batch(batch: Signs) -> Signs:
    """For each set, the equivalent set whose native line is least in ASCII order."""
    count, size, order = batch.shape
    result = np.empty_like(batch)
    if order > _SHORT_ORDER:
        for row, members in enumerate(batch):
            result[row] = _least_image(members[None], _promising_moves(members))[0][0]
    elif count:
        moves = _joint_moves(batch)
        step = max(1, _ENTRIES_PER_PASS // (size * order * 4))
        for start in range(0, count, step):
            result[start : start + step] = _least_image(batch[start : start + step], moves)[0]
    return result


def canonical_form(members: Signs) -> Signs:
    return np.asarray(canonical_batch(members[None])[0])


def canonical_lines(batch: Signs) -> list[str]:
    """One canonical line per class in a batch, sorted."""
    return sorted(set(to_lines(canonical_batch(batch))))


def find_transformation(source: Signs, target: Signs) -> Transformation | None:
    """Operations that map `source` to `target`, or None when the two are inequivalent."""
    if source.shape != target.shape:
        return None
    if np.array_equal(source, target):
        return Transformation(1, False, tuple(range(len(source))), (), ())
    source_least, (source_move,) = _least_image(source[None], _promising_moves(source))
    target_least, (target_move,) = _least_image(target[None], _promising_moves(target))
    if not np.array_equal(source_least, target_least):
        return None
    # Units are odd in an even order, so E4 and E5 commute and the two moves divide.
    order = source.shape[1]
    multiplier = int(source_move[0]) * pow(int(target_move[0]), -1, order) % order or 1
    alternated = bool(source_move[1] != target_move[1])
    moved = decimate(source, multiplier)
    moved = alternate(moved) if alternated else moved
    _, ranks = distinct_members(_least_variants(np.stack([moved, target])))
    permutation = np.empty(len(source), dtype=np.intp)
    permutation[np.argsort(ranks[1], kind="stable")] = np.argsort(ranks[0], kind="stable")
    moved = moved[permutation]
    shifted = np.abs((moved * target).sum(axis=1)) != order
    negated = np.where(shifted, moved[:, order // 2], moved[:, 0]) != target[:, 0]
    return Transformation(
        multiplier,
        alternated,
        tuple(permutation.tolist()),
        tuple(np.flatnonzero(shifted).tolist()),
        tuple(np.flatnonzero(negated).tolist()),
    )


def _joint_moves(sets: Signs) -> NDArray[np.int64]:
    """Rows (multiplier, 1 if alternated): the operations that act on all members at once."""
    order = sets.shape[-1]
    units = multipliers(order)
    if not np.array_equal(sets, mirror(sets)):
        units += [order - unit for unit in units]
    alternations = (0,) if order % 2 else (0, 1)
    return np.array([(unit, odd) for odd in alternations for unit in units], dtype=np.int64)


def _promising_moves(members: Signs) -> NDArray[np.int64]:
    """The joint moves that tie for the least start of a line, which spares long orders n^2 work."""
    moves, order = _joint_moves(members), members.shape[1]
    index = np.arange(min(order, _SHORT_ORDER))
    signs = (1 - 2 * (moves[:, 1:] * index % 2)).astype(np.int8)
    offsets = (0,) if order % 2 else (0, order // 2)
    starts = np.concatenate(
        [members[:, (moves[:, :1] * index + offset) % order] * signs for offset in offsets]
    )
    _, ranks = distinct_members(starts * starts[..., :1])
    return np.asarray(moves[(ranks == 0).any(axis=0)])


def _least_variants(members: Signs) -> Signs:
    """Each member made least by E2 and E3."""
    least = members * members[..., :1]
    order = members.shape[-1]
    if order % 2:
        return least
    shifted = np.roll(least, order // 2, axis=-1)
    shifted = shifted * shifted[..., :1]
    first_difference = (least != shifted).argmax(axis=-1)[..., None]
    return np.where(np.take_along_axis(least, first_difference, axis=-1) > 0, least, shifted)


def _least_image(batch: Signs, moves: NDArray[np.int64]) -> tuple[Signs, NDArray[np.int64]]:
    """The least form of each set under `moves` and E1-E3, and a move that reaches it."""
    members, index = distinct_members(batch)
    rows = np.arange(len(batch))
    step = max(2, _ENTRIES_PER_PASS // members.size)
    if len(moves) > step:
        return _least_of_parts([_least_image(batch, part) for part in _split(moves, step)])
    decimated = [decimate(members, unit) for unit in moves[:, 0]]
    images = [alternate(x) if odd else x for x, odd in zip(decimated, moves[:, 1], strict=True)]
    variants, ranks = distinct_members(_least_variants(np.stack(images)))
    lines = sorted_members([ranks.astype(np.int32)[:, member] for member in index.T])
    best = _least_choices(lines)
    return variants[np.stack([member[best, rows] for member in lines], axis=1)], moves[best]


def sorted_members(members: list[NDArray[Any]]) -> list[NDArray[Any]]:
    """E1, as a sorting network: NumPy is slow at sorting many rows of four."""
    for end in range(1, len(members)):
        for k in range(end, 0, -1):
            left, right = members[k - 1], members[k]
            members[k - 1], members[k] = np.minimum(left, right), np.maximum(left, right)
    return members


def _split(moves: NDArray[np.int64], step: int) -> list[NDArray[np.int64]]:
    return [moves[start : start + step] for start in range(0, len(moves), step)]


def _least_of_parts(
    parts: list[tuple[Signs, NDArray[np.int64]]],
) -> tuple[Signs, NDArray[np.int64]]:
    forms, moves = (np.stack(column) for column in zip(*parts, strict=True))
    best = _least_choices(list(np.moveaxis(distinct_members(forms)[1], -1, 0)))
    rows = np.arange(len(best))
    return forms[best, rows], moves[best, rows]


def _least_choices(members: list[Ranks]) -> NDArray[np.intp]:
    """For members[k][choice, set], the choice that is lexicographically least for each set."""
    tied = np.ones(members[0].shape, dtype=np.bool_)
    for member in members:
        ranks = np.where(tied, member, np.iinfo(np.int32).max)
        tied = ranks == ranks.min(axis=0)
    return np.asarray(tied.argmax(axis=0))
