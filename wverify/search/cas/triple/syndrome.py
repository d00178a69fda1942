"""The lifts of an instance that satisfy the product theorem and the congruence modulo 3.

A column j of a member is *free* if it holds 1 or -1. A lift gives it a *place* p modulo 3, such
that x[j + p d] differs from the other two entries. The syndrome is affine in the places.

A *point* is a vector over GF(3), as two words: the bits where it is 1, and those where it is 2.
With h = d // 2, each word has four fields of h bits. The product theorem gives the places of D.

    4h - 1       3h           2h            h               0
    | places of C | places of B | places of A |  syndrome     |
     columns h..1                               shifts h..1
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.core.sequences import Signs
from wverify.search.cas.bits import non_literal, popcount, trailing_zeros
from wverify.search.cas.jit import inline, subroutine

Point = tuple[int, int]
Points = NDArray[np.int64]
"""Shape (2, count)."""

ORIGIN = 0

# The product theorem lets the places of a column's free members vary in three ways, each named by
# its number of options. All move by the same amount; three that differ can be reflected; four can
# part into two equal pairs, which takes three generators.
SLIDE, REFLECTION, PAIRING = 3, 2, 7


class Space(NamedTuple):
    """The points `generators[ORIGIN]` + one `option` of each generator that has a radix above 1."""

    generators: Points
    radices: NDArray[np.int64]
    effects: Points
    """At 4j + member: what adding 1 to that member's place in column j adds to a point."""
    free: NDArray[np.int64]
    """For each column, a bit for each member that is free in it."""


def empty_space(half: int) -> Space:
    return Space(
        generators=np.empty((2, 4 * half + 1), dtype=np.int64),
        radices=np.empty(4 * half + 1, dtype=np.int64),
        effects=np.empty((2, 4 * half + 4), dtype=np.int64),
        free=np.empty(half + 1, dtype=np.int64),
    )


@inline
def add(left: Point, right: Point) -> Point:
    differ = (left[0] | right[1]) ^ (left[1] | right[0])
    return (left[1] | right[1]) ^ differ, (left[0] | right[0]) ^ differ


@inline
def _times(point: Point, scalars: Point, bit: int) -> Point:
    """The point times one coordinate of `scalars`."""
    one, two = -(scalars[0] >> bit & 1), -(scalars[1] >> bit & 1)
    return point[0] & one | point[1] & two, point[1] & one | point[0] & two


@inline
def point_at(points: Points, index: int) -> Point:
    return points[0, np.uint64(index)], points[1, np.uint64(index)]


@inline
def _set_point(points: Points, index: int, point: Point) -> None:
    points[0, np.uint64(index)], points[1, np.uint64(index)] = point


@inline
def option(generators: Points, first: int, number: int) -> Point:
    """Number 0 is zero. Then come each generator from `first` on, and its negative."""
    if number == 0:
        return 0, 0
    ones, twos = point_at(generators, first + (number - 1 >> 1))
    return (ones, twos) if number & 1 else (twos, ones)


@subroutine
def _tabulate_effects(compression: Signs, space: Space) -> Point:
    """Fills `effects` and `free`, and gives the syndrome where all places are 0.

    Modulo 3, a member with compression c and places p has PAF(s - d) - PAF(s + d) equal to the sum
    over j from 1 to h of c[j] (p[j] (c[s - j] - c[s + j]) + [s + j > h] c[s + j]). The syndrome
    at s adds this up over the members.
    """
    length = compression.shape[1]
    half = length // 2
    shifts = (1 << half) - 1
    constant = (0, 0)
    for column in range(half + 1):
        space.free[column] = 0
    for member in range(4):
        # The compression modulo 3, as a point. Written twice over, a shift of it is a rotation.
        ones = twos = 0
        for column in range(length):
            ones |= int(compression[member, column] == 1) << column
            twos |= int(compression[member, column] == -1) << column
        ones, twos = ones | ones << length, twos | twos << length
        for column in range(half + 1):
            free = (ones | twos) >> column & 1
            space.free[column] |= free << member
            # c[j + s] and c[s - j], for all shifts s at once.
            ahead = ones >> column + 1 & shifts, twos >> column + 1 & shifts
            behind = ones >> length + 1 - column & shifts, twos >> length + 1 - column & shifts
            effect = _times(add(behind, (ahead[1], ahead[0])), (ones, twos), column)
            place = free << (member + 1) * half + column >> 1 if member < 3 else 0
            _set_point(space.effects, 4 * column + member, (effect[0] | place, effect[1]))
            wrapped = -1 << half - column  # The shifts with s + j > h.
            term = _times((ahead[0] & wrapped, ahead[1] & wrapped), (ones, twos), column)
            constant = add(constant, term)
    return constant


@subroutine
def _append(space: Space, count: int, column: int, members: int, radix: int) -> int:
    """Appends the generator that adds 1 to the places of some members in a column."""
    total = (0, 0)
    for member in range(4):
        effect = point_at(space.effects, 4 * column + member)
        total = add(total, _times(effect, (members, 0), member))
    _set_point(space.generators, count, total)
    space.radices[count] = radix
    return count + 1


@subroutine
def _list_generators(space: Space, length: int, origin: Point) -> int:
    """The joint places that the product theorem allows. Gives 0 if some column has none."""
    count = non_literal(ORIGIN + 1)
    # If 3 divides d, the multiplier 1 + d slides each column j by j, so one column may stay put.
    may_pin = length % 3 == 0
    for column in range(1, len(space.free)):
        free = space.free[column]
        if popcount(free) == 1:
            return 0
        if free and may_pin and column % 3:
            may_pin = False
        elif free:
            count = _append(space, count, column, free, non_literal(SLIDE))
    for column in range(1, len(space.free)):
        free = space.free[column]
        if popcount(free) == 3:
            # The places are (0, 1, 2) or, after adding as much again, (0, 2, 1).
            later = free & free - 1
            _append(space, count, column, later, non_literal(REFLECTION))
            last = point_at(space.effects, 4 * column + trailing_zeros(later & later - 1))
            _set_point(space.generators, count, add(point_at(space.generators, count), last))
            origin = add(origin, point_at(space.generators, count))
            count += 1
    for column in range(1, len(space.free)):
        if space.free[column] == 0b1111:
            # A stays with one other member, and the remaining two move together.
            for other in range(1, 4):
                radix = PAIRING if other == 1 else 1
                count = _append(space, count, column, 0b1110 ^ 1 << other, radix)
    _set_point(space.generators, ORIGIN, origin)
    space.radices[ORIGIN] = 1
    return count


@inline
def _eliminate(generators: Points, pivot: int, count: int, bit: int) -> None:
    """Adds multiples of the pivot to the origin and the later generators, to clear a coordinate."""
    point = point_at(generators, pivot)
    minus_one = _times((point[1], point[0]), point, bit)
    origin = point_at(generators, ORIGIN)
    _set_point(generators, ORIGIN, add(origin, _times(minus_one, origin, bit)))
    for index in range(pivot + 1, count):
        point = point_at(generators, index)
        _set_point(generators, index, add(point, _times(minus_one, point, bit)))


@subroutine
def solve_syndrome(compression: Signs, space: Space) -> int:
    """Makes `space` hold a form of every lift; gives its number of generators, or 0 if refuted.

    The space may hold other points too: a reflection that is solved for can take a third value,
    and an equation that only pairings enter is left out.
    """
    length = compression.shape[1]
    count = _list_generators(space, length, _tabulate_effects(compression, space))
    if count == 0:
        return 0
    shifts = (1 << length // 2) - 1
    # Unless 3 divides d, a multiplier fixes the compression and reflects every column.
    may_pin = length % 3 != 0
    adjustable = 0
    for index in range(ORIGIN + 1, count):
        ones, twos = point_at(space.generators, index)
        syndrome, radix = (ones | twos) & shifts, space.radices[index]
        if syndrome and (radix == SLIDE) | (radix == REFLECTION):
            _eliminate(space.generators, index, count, trailing_zeros(syndrome))
            space.radices[index] = 1
        elif may_pin and radix == REFLECTION:
            space.radices[index], may_pin = 1, False
        else:
            adjustable |= syndrome
    ones, twos = point_at(space.generators, ORIGIN)
    return 0 if (ones | twos) & shifts & ~adjustable else count
