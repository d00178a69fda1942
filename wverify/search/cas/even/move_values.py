"""The value of g at each move, and the constant c, for a skeleton in each lane.

Multiplying a support by b[j] adds two rotations of it. So a table of the support's *windows*, its
16 coefficients after each place, gives every r[j]. Numbers are held a bit to a vector.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.even.equation import MAX_POSITIONS
from wverify.search.cas.even.halves import CYCLIC, Masks, basis_products, padded
from wverify.search.cas.even.lanes import WIDTH, Rows, broadcast, get, has_bit, put, rows, twice
from wverify.search.cas.even.moves import (
    ALL_FOUR,
    OTHER_PAIR,
    PAIR,
    SINGLE,
    SLOTS,
    Family,
    mixed_positions,
)
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.simd import Vector, splat_wide

_PLACES = 2 * MAX_POSITIONS

Residue = tuple[Vector, Vector]
"""The low and the high bits of numbers modulo 4."""


class MoveValues(NamedTuple):
    """By slot, at the shifts 1 .. 16; from row SLOTS on, at the shifts 17 .. 32."""

    low: Rows
    high: Rows
    """The two bits of g. The constant's slot holds -c."""
    members: Rows
    """Bit 4 i is set if the move negates member i."""
    present: Rows
    """Row 4 j + i is all ones if member i has position j."""
    windows: Rows
    """Row 4 p + i is the window of member i after place p. Place m holds zeros."""
    negated_squares: NDArray[np.uint32]
    """[j, block of shifts, bit]: -b[j]^2 modulo 4."""


def move_values(order: int) -> MoveValues:
    squares = padded(basis_products(order, CYCLIC).diagonal().T[:, 1:]).reshape(-1, 2, 1, 16)
    masks = (-squares >> np.arange(2)[:, None] & 1) @ (1 << np.arange(16))
    return MoveValues(
        low=rows(2 * SLOTS),
        high=rows(2 * SLOTS),
        members=rows(SLOTS),
        present=rows(4 * MAX_POSITIONS),
        windows=rows(4 * _PLACES),
        negated_squares=twice(masks),
    )


@subroutine
def evaluate_moves(
    half: int, skeletons: Masks, family: Family, constant: int, values: MoveValues
) -> None:
    """The skeletons are of one family. The last fills any lanes that are left over."""
    _tabulate_windows(half, skeletons, values)
    mixed = mixed_positions(skeletons[0])
    for block in range(1 + (half // 2 > 16)):
        _evaluate_block(half, skeletons[0, 0] | mixed, family, constant, block, values)
    for j in range(half // 2 + 1):
        if mixed >> j & 1:
            pair = splat_wide(np.uint16, 0)
            for member in range(4):
                pair |= get(values.present, 4 * j + member) & splat_wide(np.uint16, 1 << 4 * member)
            put(values.members, family.slots[j, PAIR], pair)
            put(values.members, family.slots[j, SINGLE], pair & splat_wide(np.uint16, 0) - pair)
        elif skeletons[0, 0] >> j & 1:
            for kind in range(4):
                members = 0x1111_0101_0011_0001 >> 16 * kind
                put(values.members, family.slots[j, kind], splat_wide(np.uint16, members))
    put(values.members, constant, splat_wide(np.uint16, 0))


@inline
def _tabulate_windows(half: int, skeletons: Masks, values: MoveValues) -> None:
    windows, present = values.windows, values.present
    for lane in range(WIDTH):
        support = skeletons[min(lane, len(skeletons) - 1), 0]
        windows[0, lane], windows[1, lane] = support, support >> 16
    for j in range(half // 2 + 1):
        first = has_bit(get(windows, j >> 4), j & 15)
        for member in range(4):
            differs = (skeletons[0, 0] ^ skeletons[0, member]) >> j & 1
            put(present, 4 * j + member, first ^ splat_wide(np.uint16, -differs))
    for member in range(4):
        window, entering = splat_wide(np.uint16, 0), 0
        put(windows, 4 * half + member, window)
        for place in range(-15, half):
            entering = entering + 1 if entering + 1 < half else 0
            window = window >> 1 | get(present, 4 * min(entering, half - entering) + member) << 15
            put(windows, 4 * max(place, 0) + member, window)


@inline
def _evaluate_block(
    half: int, positions: int, family: Family, constant: int, block: int, values: MoveValues
) -> None:
    shifts = splat_wide(np.uint16, (1 << half // 2) - 1 >> 16 * block)
    # The four squares with all signs positive are 4c. Here they are counted modulo 16.
    ones = twos = fours = eights = splat_wide(np.uint16, 0)
    for j in range(half // 2 + 1):
        if not positions >> j & 1:
            continue
        ahead, behind = 16 * block + j, 16 * block - j
        ahead, behind = ahead - half * (ahead >= half), behind + half * (behind < 0)
        if j == 0 or 2 * j == half:
            behind = half
        square = values.negated_squares[np.uint64(j), block]
        own = broadcast(square[0]), broadcast(square[1])
        single = pair = other_pair = every = (splat_wide(np.uint16, 0), splat_wide(np.uint16, 0))
        for member in range(4):
            present = get(values.present, 4 * j + member) & shifts
            x = get(values.windows, 4 * ahead + member) & present
            y = get(values.windows, 4 * behind + member) & present
            carry = x & y | ones & (x ^ y)
            eights, fours = eights ^ fours & twos & carry, fours ^ twos & carry
            ones, twos = ones ^ x ^ y, twos ^ carry
            r = _sum((x ^ y, x & y), (own[0] & present, own[1] & present))
            every = _sum(every, r)
            if member == 0:
                single = r
            elif member == 1:
                pair = every
            elif member == 2:
                other_pair = _sum(single, r)
        first = SLOTS * block
        if family.partners[j]:
            _keep(values, first + family.slots[j, PAIR], every)
            single = other_pair if family.partners[j] == 1 else pair
        else:
            _keep(values, first + family.slots[j, PAIR], pair)
            _keep(values, first + family.slots[j, OTHER_PAIR], other_pair)
            _keep(values, first + family.slots[j, ALL_FOUR], every)
        _keep(values, first + family.slots[j, SINGLE], single)
    _keep(values, SLOTS * block + constant, (fours, eights ^ fours))


@inline
def _sum(one: Residue, other: Residue) -> Residue:
    return one[0] ^ other[0], one[1] ^ other[1] ^ one[0] & other[0]


@inline
def _keep(values: MoveValues, row: int, g: Residue) -> None:
    put(values.low, row, g[0])
    put(values.high, row, g[1])
