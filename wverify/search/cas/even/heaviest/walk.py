"""Every zero of the quadratic form, among the points that have one of A's signings.

A *point* is a signing and a choice of free vectors. The form's value there is

    value(signing) + the slopes(signing) of the chosen vectors + free_part(choice),

so that with the last tabulated, a point costs one three-way XOR and one minimum. A signing's value
and slopes have two parts. That of its six low bits is tabulated. That of its other bits, its *top*,
is kept up to date one flip at a time, and the signings come in an order that changes it seldom.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import trailing_zeros
from wverify.search.cas.even.heaviest.elimination import MAX_FREE, SLOTS
from wverify.search.cas.even.heaviest.form import Form
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.lanes import Rows, every, rows, toggle, zero_lanes
from wverify.search.cas.simd import Vector, get, minimum, put

MIN_FREE = 3
"""The hot loop takes the eight choices of three free vectors at once."""

_LOW_BITS = 6
_LOW_VALUES = 1 << _LOW_BITS
_MAX_ZEROS = 2 << MAX_FREE


class Walk(NamedTuple):
    free_part: Rows
    low_part: Rows
    """The form's quadratic terms within the free vectors, and within a signing's low bits."""
    low_slopes: Rows
    """Row low * free + k: what the low bits add to the slope of free vector k."""
    slopes: Rows
    """By slot: what adding that vector would add to the value, at the current top."""
    linear_part: Rows
    """The sums of those slopes over the first three low bits, and from row 8 the other three."""
    zeros: NDArray[np.int64]
    """Rows (point, lanes). A point is the mask of its slots."""


def walk_buffers() -> Walk:
    return Walk(
        free_part=rows(1 << MAX_FREE),
        low_part=rows(_LOW_VALUES),
        low_slopes=rows(_LOW_VALUES * MAX_FREE),
        slopes=rows(SLOTS),
        linear_part=rows(16),
        zeros=np.zeros((_MAX_ZEROS, 2), dtype=np.int64),
    )


@subroutine
def find_zeros(
    form: Form, free: int, slots: int, signings: NDArray[np.int32], lanes: int, walk: Walk
) -> int:
    """The number of rows of zeros in these lanes, or -1 if they do not fit."""
    _tabulate(form, free, slots, walk)
    top_value, top, count = get(form.high, 0), 0, 0
    _tabulate_linear_part(1 + free, walk)
    for index in range(len(signings)):
        signing = signings[index]
        low = signing & _LOW_VALUES - 1
        if signing - low != top:
            flipped, top = (top ^ signing - low) << 1 + free, signing - low
            top_value = _flip(form, flipped, slots, top_value, walk.slopes)
            _tabulate_linear_part(1 + free, walk)
        value = top_value ^ get(walk.low_part, low)
        value ^= get(walk.linear_part, low & 7) ^ get(walk.linear_part, 8 + (low >> 3))
        if zero_lanes(_least_value(value, free, low * free, walk)) & lanes:
            if count + (1 << free) > len(walk.zeros):
                return -1
            count = _record_zeros(value, free, signing, lanes, walk, count)
    return count


@inline
def _least_value(value: Vector, free: int, row: int, walk: Walk) -> Vector:
    """The hot loop. Past the first three, the free vectors run through a Gray code."""
    x, y, z = _slope(walk, row, 0), _slope(walk, row, 1), _slope(walk, row, 2)
    first = _least_of_four(value, x, y, walk.free_part, 0)
    second = _least_of_four(value ^ z, x, y, walk.free_part, 4)
    for step in range(8, 1 << free, 8):
        value ^= _slope(walk, row, trailing_zeros(step))
        first = minimum(first, _least_of_four(value, x, y, walk.free_part, _gray(step)))
        second = minimum(second, _least_of_four(value ^ z, x, y, walk.free_part, _gray(step) + 4))
    return minimum(first, second)


@inline
def _gray(step: int) -> int:
    return (step ^ step >> 1) & -8


@inline
def _slope(walk: Walk, row: int, k: int) -> Vector:
    return get(walk.slopes, 1 + k) ^ get(walk.low_slopes, row + k)


@inline
def _record_zeros(
    value: Vector, free: int, signing: int, lanes: int, walk: Walk, count: int
) -> int:
    """Goes through the points of one signing again, one at a time."""
    row = (signing & _LOW_VALUES - 1) * free
    for step in range(1 << free):
        if step:
            value ^= _slope(walk, row, trailing_zeros(step))
        choice = step ^ step >> 1
        here = zero_lanes(value ^ get(walk.free_part, choice)) & lanes
        if here:
            walk.zeros[count, 0], walk.zeros[count, 1] = 1 | (signing << free | choice) << 1, here
            count += 1
    return count


@inline
def _least_of_four(value: Vector, x: Vector, y: Vector, free_part: Rows, choice: int) -> Vector:
    return minimum(
        minimum(value ^ get(free_part, choice), value ^ x ^ get(free_part, choice + 1)),
        minimum(value ^ y ^ get(free_part, choice + 2), value ^ x ^ y ^ get(free_part, choice + 3)),
    )


@inline
def _flip(form: Form, flipped: int, slots: int, value: Vector, slopes: Rows) -> Vector:
    """Adds the vectors in a mask of slots. Updates the slopes, and returns the new value."""
    while flipped:
        slot = trailing_zeros(flipped)
        value ^= get(slopes, slot)
        for other in range(1, slots):
            toggle(slopes, other, get(form.cross, slot * SLOTS + other))
        flipped &= flipped - 1
    return value


@inline
def _tabulate_linear_part(first: int, walk: Walk) -> None:
    for table in range(2):
        for bit in range(3):
            slope = get(walk.slopes, first + 3 * table + bit)
            for lower in range(1 << bit):
                total = get(walk.linear_part, 8 * table + lower) ^ slope
                put(walk.linear_part, 8 * table + (1 << bit) + lower, total)


@subroutine
def _tabulate(form: Form, free: int, slots: int, walk: Walk) -> None:
    for slot in range(1, slots):
        put(walk.slopes, slot, get(form.high, slot) ^ get(form.cross, slot))
        put(form.cross, slot * SLOTS + slot, every(0))
    _tabulate_quadratic_terms(form, 1, free, walk.free_part)
    _tabulate_quadratic_terms(form, 1 + free, _LOW_BITS, walk.low_part)
    for k in range(free):
        put(walk.low_slopes, k, every(0))
        for bit in range(_LOW_BITS):
            cross = get(form.cross, (1 + k) * SLOTS + 1 + free + bit)
            for lower in range(1 << bit):
                total = get(walk.low_slopes, lower * free + k) ^ cross
                put(walk.low_slopes, ((1 << bit) + lower) * free + k, total)


@subroutine
def _tabulate_quadratic_terms(form: Form, first: int, count: int, table: Rows) -> None:
    """Row x gets the sum of `cross` over the pairs of bits in x, bit 0 being the slot `first`.

    With top bits a and b, and the rest r, each pair but (a, b) lies in a + r or in b + r, and those
    within r lie in both.
    """
    for a in range(count):
        put(table, 1 << a, every(0))
        for b in range(a):
            cross = get(form.cross, (first + a) * SLOTS + first + b)
            for rest in range(1 << b):
                others = get(table, (1 << a) + rest) ^ get(table, (1 << b) + rest)
                put(table, (1 << a) + (1 << b) + rest, others ^ get(table, rest) ^ cross)
