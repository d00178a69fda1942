"""Unknowns that serve a whole *family*: the skeletons that differ only in S where E or F is set.

A *move* negates some members at one position. Where two members have the position, the moves negate
the first, and both. Where all four have it, they negate the first, the first two, the first and the
third, and all four. Every choice of signs is a sum of moves, in just one way.

Modulo 2, the r (see `linear_system`) of a move on two members is b[j] times E, F or E + F, and that
of a move on four is 0. Neither depends on S, so one Gaussian elimination on these *pair moves*
serves the family. There are about as many of them as equations.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import popcount, trailing_zeros
from wverify.search.cas.even.equation import MAX_POSITIONS, Equation, row
from wverify.search.cas.even.halves import Masks
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.simd import sign_bits

SINGLE, PAIR, OTHER_PAIR, ALL_FOUR = range(4)
"""The kinds of move."""

SLOTS = 57
"""With some to spare, and odd so that the rows of a matrix do not share cache sets."""
PIECES = 4
LEFT = PIECES - 1
"""A *sum* is a mask of slots, in pieces of 16 bits. The last holds the equations left unsolved."""

_SHIFTS = 24


class Family(NamedTuple):
    """In order, slots hold the pivots, the constant term, the free moves and the fixed ones."""

    slots: Masks
    """By position and kind."""
    positions: Masks
    """By slot."""
    partners: Masks
    """By position: the member that has it just when member 0 does, or 0 if all do."""
    cancelling: NDArray[np.uint32]
    """[shift, piece]: the sum of pivots whose r is odd at this shift alone, or nearly so."""
    columns: Masks
    """Scratch, by pivot: a reduced r modulo 2, and above it the pivots that were summed."""


def family_buffers() -> Family:
    return Family(
        slots=np.zeros((MAX_POSITIONS, 4), dtype=np.int64),
        positions=np.zeros(SLOTS, dtype=np.int64),
        partners=np.zeros(MAX_POSITIONS, dtype=np.int64),
        cancelling=np.zeros((_SHIFTS, PIECES), dtype=np.uint32),
        columns=np.zeros(_SHIFTS, dtype=np.int64),
    )


@inline
def mixed_positions(supports: Masks) -> int:
    """Those that two members have."""
    return int(supports[0] ^ supports[1] | supports[0] ^ supports[2])


@subroutine
def plan_family(equation: Equation, supports: Masks, family: Family) -> tuple[int, int]:
    """Give each move a slot. Returns those of the constant term and of the last free move."""
    mixed = mixed_positions(supports)
    full = supports[0] & ~mixed
    e, f = supports[0] ^ supports[1], supports[0] ^ supports[2]
    # Negating a member changes nothing, so these moves are never needed: all four members can
    # undo the pair move, two of them each single move in E or F, and one the last single move.
    fixed_pair = e & -e if e else f & -f
    other = f & ~e if f & fixed_pair else f
    fixed_singles = fixed_pair | other & -other | full & -full
    pivots, spare_pairs, spare_others = int(np.int64(0)), 0, 0
    for position in range(MAX_POSITIONS):
        bit = 1 << position
        partner = (2 + (f >> position & 1) if e & bit else 1) if mixed & bit else 0
        family.partners[position] = partner
        for kind in range(PAIR, PAIR + (mixed & ~fixed_pair & bit > 0) + 2 * (full & bit > 0)):
            difference = supports[0] ^ supports[partner if partner else kind]
            column = _reduced(family, pivots, sign_bits(row(equation, difference, position) << 7))
            if column & (1 << _SHIFTS) - 1:
                family.columns[pivots] = column | 1 << _SHIFTS + pivots
                pivots = _assign(family, bit, kind, pivots)
            else:
                spare_pairs |= bit * (kind == PAIR)
                spare_others |= bit * (kind == OTHER_PAIR)
    _tabulate_cancelling(family, pivots)
    # The moves on all four come first: the product of two of them is 0, which helps the solver.
    end = pivots + 1
    for positions, kind in (
        (full, ALL_FOUR),
        (spare_pairs, PAIR),
        (spare_others, OTHER_PAIR),
        ((mixed | full) & ~fixed_singles, SINGLE),
    ):
        end = _assign(family, positions, kind, end)
    unused = end
    for positions, kind in ((fixed_singles, SINGLE), (fixed_pair, PAIR)):
        unused = _assign(family, positions, kind, unused)
    return pivots, end - 1


@subroutine
def _assign(family: Family, positions: int, kind: int, slot: int) -> int:
    while positions:
        family.positions[slot] = position = trailing_zeros(positions)
        family.slots[position, kind] = slot
        positions &= positions - 1
        slot += 1
    return slot


@subroutine
def _reduced(family: Family, pivots: int, word: int) -> int:
    for pivot in range(pivots):
        column = family.columns[pivot]
        word ^= column * (word & column & -column != 0)
    return word


@subroutine
def _tabulate_cancelling(family: Family, pivots: int) -> None:
    """What is left is kept at the first 16 shifts without a pivot; leaving out more is safe."""
    unpivoted = (1 << _SHIFTS) - 1
    for pivot in range(pivots):
        unpivoted ^= family.columns[pivot] & -family.columns[pivot]
    for shift in range(_SHIFTS):
        word = _reduced(family, pivots, 1 << shift)
        total, left = word >> _SHIFTS, word & unpivoted
        while left:
            rank = popcount(unpivoted & (left & -left) - 1)
            total |= (1 << rank & 0xFFFF) << 16 * LEFT
            left &= left - 1
        for piece in range(PIECES):
            family.cancelling[shift, piece] = (total >> 16 * piece & 0xFFFF) * 0x10001
