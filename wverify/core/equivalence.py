"""The equivalence operations E1-E5, and the canonical member of a class.

E1 reorders the members, E2 negates one, E3 shifts one by n/2, E4 multiplies every index by a unit
of Z/n, and E5 negates every odd-indexed entry of all members. E3 and E5 need an even order.

Other kinds add or omit operations. In each equivalence, those that act on one member form a normal
subgroup. So the least form of a set is found by trying every *joint move*, which acts on all
members at once, then making each member least by itself, and sorting the members.
"""

from collections.abc import Sequence
from functools import reduce
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from wverify.core.errors import InputError
from wverify.core.kinds import E1_TO_E5, Operations
from wverify.core.sequences import Signs, distinct_members, mirror, to_lines

_ENTRIES_PER_PASS = 1 << 23
_SHORT_ORDER = 128
_KEY_BITS = 32

Ranks = NDArray[np.signedinteger[Any]]
"""Members, each as its place in ASCII order."""
Moves = NDArray[np.int64]
"""Rows (u, t, a): each x[i] becomes x[ui + t], and then E5 is applied if a is 1."""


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


def canonical_batch(batch: Signs, operations: Operations = E1_TO_E5) -> Signs:
    """For each set, the equivalent set whose native line is least in ASCII order."""
    count, size, order = batch.shape
    result = np.empty_like(batch)
    if order > _SHORT_ORDER:
        for row, members in enumerate(batch):
            result[row] = least_form(members, operations)[0]
    elif count:
        moves = _joint_moves(batch, operations)
        step = max(1, _ENTRIES_PER_PASS // (size * order * 4))
        for start in range(0, count, step):
            some = slice(start, start + step)
            result[some] = _least_image(batch[some], moves, operations)[0]
    return result


def canonical_lines(batch: Signs) -> list[str]:
    """One canonical line per class in a batch, sorted."""
    return sorted(set(to_lines(canonical_batch(batch))))


def least_form(members: Signs, operations: Operations) -> tuple[Signs, list[int]]:
    """The canonical form of one set, and a joint move on the way to it."""
    moves = _joint_moves(members, operations)
    if not operations.any_shift:
        # Joint shifts are so many that a glance at each must come first.
        for length in (8, _SHORT_ORDER) if operations.joint_shift else (_SHORT_ORDER,):
            moves = _promising_moves(members, moves, length, operations)
    (form,), (move,) = _least_image(members[None], moves, operations)
    return form, move.tolist()


def moved(members: Signs, unit: int, shift: int, alternated: int) -> Signs:
    """The members after one joint move."""
    result = decimate(np.roll(members, -shift, axis=-1) if shift else members, unit)
    return alternate(result) if alternated else result


def least_variants(members: Signs, operations: Operations) -> Signs:
    """Each member made least by the operations that act on it alone."""
    order = members.shape[-1]
    variants = [members, mirror(members)] if operations.reversal else [members]
    if operations.any_shift:
        variants = [_least_rotations(sign * each) for each in variants for sign in (1, -1)]
    elif operations.half_shift and order % 2 == 0:
        variants += [np.roll(each, order // 2, axis=-1) for each in variants]
    return reduce(_lesser, (each * each[..., :1] for each in variants))


def _lesser(first: Signs, second: Signs) -> Signs:
    difference = (first != second).argmax(axis=-1)[..., None]
    return np.where(np.take_along_axis(first, difference, axis=-1) > 0, first, second)


def _least_rotations(members: Signs) -> Signs:
    """Compares all rotations of a member at once, `_KEY_BITS` entries at a time."""
    order = members.shape[-1]
    keys, width = (members < 0).astype(np.uint32), 1
    while width < min(order, _KEY_BITS):
        keys, width = keys << np.uint32(width) | np.roll(keys, -width, axis=-1), 2 * width
    tied = np.ones(members.shape, dtype=np.bool_)
    for start in range(0, order, width):
        ahead = np.where(tied, np.roll(keys, -start, axis=-1), np.iinfo(np.uint32).max)
        tied &= ahead == ahead.min(axis=-1, keepdims=True)
        if np.count_nonzero(tied) * order == members.size:
            break
    rotations = sliding_window_view(np.tile(members, 2), order, axis=-1)
    return np.asarray(rotations[*np.indices(members.shape[:-1]), tied.argmax(axis=-1)])


def _joint_moves(sets: Signs, operations: Operations) -> Moves:
    order = sets.shape[-1]
    units = multipliers(order)
    if not (operations.reversal or np.array_equal(sets, mirror(sets))):
        units += [order - unit for unit in units]
    shifts = range(order if operations.joint_shift else 1)
    alternations = range(2 if operations.alternation and order % 2 == 0 else 1)
    alternated, shift, unit = np.meshgrid(alternations, shifts, units, indexing="ij")
    return np.stack([unit, shift, alternated], axis=-1, dtype=np.int64).reshape(-1, 3)


def _promising_moves(members: Signs, moves: Moves, length: int, operations: Operations) -> Moves:
    """Those that tie for the least start of a line, which spares long orders n^2 work."""
    order = members.shape[1]
    index = np.arange(min(order, length))
    unit, shift, alternated = moves.T[..., None]
    signs = (1 - 2 * (alternated * index % 2)).astype(np.int8)
    variants = [index, -index] if operations.reversal else [index]
    if operations.half_shift and order % 2 == 0:
        variants += [each + order // 2 for each in variants]
    starts = np.concatenate([members[:, (unit * i + shift) % order] * signs for i in variants])
    _, ranks = distinct_members(starts * starts[..., :1])
    return np.asarray(moves[(ranks == 0).any(axis=0)])


def _least_image(batch: Signs, moves: Moves, operations: Operations) -> tuple[Signs, Moves]:
    """The least form of each set after one of `moves`, and a move that reaches it."""
    members, index = distinct_members(batch)
    rows = np.arange(len(batch))

    def least_under(some: Moves) -> tuple[Signs, Moves]:
        images = np.stack([moved(members, *move) for move in some.tolist()])
        variants, ranks = distinct_members(least_variants(images, operations))
        lines = sorted_members([ranks.astype(np.int32)[:, member] for member in index.T])
        best = _least_choices(lines)
        return variants[np.stack([member[best, rows] for member in lines], axis=1)], some[best]

    step = max(2, _ENTRIES_PER_PASS // max(members.size, index.size))
    parts = (least_under(moves[start : start + step]) for start in range(0, len(moves), step))
    return reduce(_lesser_image, parts)


def _lesser_image(*images: tuple[Signs, Moves]) -> tuple[Signs, Moves]:
    forms, moves = (np.stack(column) for column in zip(*images, strict=True))
    best = _least_choices(list(np.moveaxis(distinct_members(forms)[1], -1, 0)))
    rows = np.arange(len(best))
    return forms[best, rows], moves[best, rows]


def sorted_members(members: list[NDArray[Any]]) -> list[NDArray[Any]]:
    """E1, as a sorting network: NumPy is slow at sorting many rows of four."""
    for end in range(1, len(members)):
        for k in range(end, 0, -1):
            left, right = members[k - 1], members[k]
            members[k - 1], members[k] = np.minimum(left, right), np.maximum(left, right)
    return members


def _least_choices(members: list[Ranks]) -> NDArray[np.intp]:
    """For members[k][choice, set], the choice that is lexicographically least for each set."""
    tied = np.ones(members[0].shape, dtype=np.bool_)
    for member in members:
        ranks = np.where(tied, member, np.iinfo(np.int32).max)
        tied = ranks == ranks.min(axis=0)
    return np.asarray(tied.argmax(axis=0))
