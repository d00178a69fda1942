"""The congruence modulo 4, tested on hundreds of points of a `Space` at once.

A member's *trace* is the bit g[i] = [x[i + d] != x[i + 2d]]: 1 in a free column, except at its
place. With U = g_A + g_B and V = g_A + g_C, every lift has

    U^2 + UV + V^2 + g_A + g_B + g_C = 0  in GF(2)[C_n], at each index that d does not divide.

A *digit* is a generator that has options. A *plane* is a vector of traces, with a bit for each
*lane*. The lanes run through the options of the *inner* digits. A *block* is one choice for the
outer digits. It adds the same to the places of every lane, which only rotates a column's planes.

A column's three traces sum to zero. So the planes at i and i + d stand for the whole column, and
since g is symmetric, those of column j give the columns that mirror it:

    index i       j     -j         d - j
    g[i]          g0    g0         g0 + g1
    g[i + d]      g1    g0 + g1    g1
"""

from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import trailing_zeros
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.simd import WIDE_BYTES, Vector, aligned_zeros, any_set, get, put, splat_wide
from wverify.search.cas.triple import syndrome
from wverify.search.cas.triple.syndrome import ORIGIN, PAIRING, Point, Space, add, option

Planes = NDArray[np.int64]
"""The last axis has the words of a plane."""

LANES = 8 * WIDE_BYTES
_WORDS = LANES // 64


class Sieve(NamedTuple):
    digits: NDArray[np.int64]
    """The inner ones come first."""
    options: NDArray[np.int64]
    """For each outer digit, the number of its option in the current block."""
    traces: Planes
    """For each place of a point: the trace at j, j + d, j + 2d and j again, before rotation."""
    u: Planes
    """Two planes for each column from 0 to h."""
    v: Planes
    """Two planes for each column from -h to 2h."""
    alive: Planes
    """The lanes in use, and those that passed the last test."""


def empty_sieve(order: int) -> Sieve:
    half = order // 6
    digits, options = np.zeros((2, 2 * half + 1), dtype=np.int64)
    counts = (12 * half, 2 * half + 2, 6 * half + 2, 2)
    return Sieve(digits, options, *(aligned_zeros((count, _WORDS), np.int64) for count in counts))


@cache
def lane_masks() -> Planes:
    """[radix, stride, number]: the lanes whose digit of that radix and stride is that number."""
    masks = aligned_zeros((PAIRING + 1, LANES // 2 + 1, PAIRING, _WORDS), np.int64)
    quotients = np.arange(LANES) // np.arange(1, LANES // 2 + 1)[:, None, None]
    for radix in (syndrome.SLIDE, syndrome.REFLECTION, PAIRING):
        lanes = quotients % radix == np.arange(PAIRING)[:, None]
        masks[radix, 1:] = np.packbits(lanes, axis=-1, bitorder="little").view("<i8")
    return masks


@inline
def _column(planes: Planes, index: int) -> tuple[Vector, Vector]:
    return get(planes, 2 * index), get(planes, 2 * index + 1)


@inline
def _set_column(planes: Planes, index: int, first: Vector, second: Vector) -> None:
    put(planes, 2 * index, first)
    put(planes, 2 * index + 1, second)


@subroutine
def arrange_digits(
    space: Space, count: int, digits: NDArray[np.int64]
) -> tuple[int, int, int, int]:
    """Gives the numbers of inner digits, of all digits, of lanes and of blocks."""
    inner = total = 0
    lanes = blocks = 1
    # Backwards, the large pairings come first and the small reflections fill the lanes up.
    for index in range(count - 1, ORIGIN, -1):
        radix = space.radices[index]
        if radix > 1:
            digits[total] = index
            if lanes * radix <= LANES:
                digits[total], digits[inner] = digits[inner], index
                inner += 1
                lanes *= radix
            else:
                blocks *= radix
            total += 1
    return inner, total, lanes, blocks


@subroutine
def add_options(
    point: Point, space: Space, digits: NDArray[np.int64], count: int, number: int
) -> Point:
    """Adds the options that `number` spells in the mixed radix of the first `count` digits."""
    for digit in range(count):
        number, chosen = divmod(number, space.radices[digits[digit]])
        point = add(point, option(space.generators, digits[digit], chosen))
    return point


@inline
def next_block(point: Point, space: Space, inner: int, total: int, sieve: Sieve) -> Point:
    """Counts on in the outer digits. After the last block, their options are all 0 again."""
    for digit in range(inner, total):
        generator, old = sieve.digits[digit], sieve.options[digit]
        sieve.options[digit] = new = old + 1 if old + 1 < space.radices[generator] else 0
        ones, twos = option(space.generators, generator, old)
        point = add(add(point, (twos, ones)), option(space.generators, generator, new))
        if new:
            break
    return point


@inline
def _move_places(traces: Planes, places: int, lanes: Vector, amount: int) -> None:
    """Adds 1 or 2 to some places in some lanes. The three traces of a column sum to zero."""
    while places:
        at = 4 * trailing_zeros(places)
        places &= places - 1
        first, second = get(traces, at), get(traces, at + 1)
        third = first ^ second
        put(traces, at, first ^ lanes & (second if amount == 1 else third))
        put(traces, at + 1, second ^ lanes & (third if amount == 1 else first))


@subroutine
def fill_lanes(space: Space, inner: int, masks: Planes, sieve: Sieve) -> None:
    """Tabulates the traces for every choice of the first `inner` digits."""
    half, traces = len(space.free) - 1, sieve.traces
    for member in range(3):
        for column in range(1, half + 1):
            at = 4 * (member * half + column - 1)
            put(traces, at, splat_wide(traces, 0))
            put(traces, at + 1, splat_wide(traces, -(space.free[column] >> member & 1)))
    stride = 1
    for digit in range(inner):
        radix = space.radices[sieve.digits[digit]]
        for number in range(1, radix):
            mask = get(masks, (radix * masks.shape[1] + stride) * PAIRING + number)
            ones, twos = option(space.generators, sieve.digits[digit], number)
            _move_places(traces, ones >> half, mask, 1)
            _move_places(traces, twos >> half, mask, 2)
        stride *= radix
    for at in range(0, len(traces), 4):
        put(traces, at + 2, get(traces, at) ^ get(traces, at + 1))
        put(traces, at + 3, get(traces, at))


@subroutine
def start_instance(space: Space, lanes: int, sieve: Sieve) -> None:
    """Marks the lanes in use, and writes column 0, whose place is always 0."""
    for word in range(_WORDS):
        used = max(lanes - 64 * word, 0)
        sieve.alive[0, word] = ~(-1 << used) if used < 64 else -1
    half, free = len(space.free) - 1, space.free[0]
    put(sieve.u, 1, splat_wide(sieve.u, -((free ^ free >> 1) & 1)))
    put(sieve.v, 2 * half + 1, splat_wide(sieve.v, -((free ^ free >> 2) & 1)))


@inline
def _traces(traces: Planes, point: Point, half: int, place: int) -> tuple[Vector, Vector]:
    """The trace at j and at j + d, once the point is added to every lane."""
    at = 4 * place + 2 * (point[0] >> half + place & 1) + (point[1] >> half + place & 1)
    return get(traces, at), get(traces, at + 1)


@inline
def _left_side(point: Point, sieve: Sieve, half: int, shift: int) -> tuple[Vector, Vector]:
    """The left side of the congruence at `shift` and at `shift` + d."""
    u, v = sieve.u, sieve.v
    # g_A + g_B + g_C is g_A + U + V. Column 0 of U, whose first plane is 0, starts off UV.
    a0, a1 = _traces(sieve.traces, point, half, shift - 1)
    (u0, u1), (v0, v1) = _column(u, shift), _column(v, half + shift)
    middle = get(u, 1)
    near, far = a0 ^ u0 ^ v0 ^ middle & v0, a1 ^ u1 ^ v1 ^ middle & v1
    # Squaring doubles every index, so U^2 + V^2 comes from the column that doubles to this one.
    halved = half - (shift >> 1) if shift & 1 else shift >> 1
    (u0, u1), (v0, v1) = _column(u, halved), _column(v, half + halved)
    near ^= u1 ^ v1 if shift & 1 else u0 ^ v0
    far ^= u0 ^ v0 ^ u1 ^ v1
    # The rest of UV: the columns j and -j of U meet those of V that lie ahead and behind.
    for column in range(1, half + 1):
        u0, u1 = _column(u, column)
        ahead0, ahead1 = _column(v, half + shift + column)
        behind0, behind1 = _column(v, half + shift - column)
        both0 = ahead0 ^ behind0
        near ^= u0 & (ahead1 ^ behind1 ^ behind0) ^ u1 & both0
        far ^= u0 & (both0 ^ ahead1) ^ u1 & (ahead1 ^ behind1)
    return near, far


@subroutine
def sift_block(point: Point, sieve: Sieve) -> bool:
    """Whether `point` plus some lane satisfies the congruence. Leaves those lanes in alive[1]."""
    half = len(sieve.u) // 2 - 1
    for column in range(1, half + 1):
        a0, a1 = _traces(sieve.traces, point, half, column - 1)
        b0, b1 = _traces(sieve.traces, point, half, half + column - 1)
        c0, c1 = _traces(sieve.traces, point, half, 2 * half + column - 1)
        v0, v1 = a0 ^ c0, a1 ^ c1
        _set_column(sieve.u, column, a0 ^ b0, a1 ^ b1)
        _set_column(sieve.v, half + column, v0, v1)
        _set_column(sieve.v, half - column, v0, v0 ^ v1)
        _set_column(sieve.v, 3 * half + 1 - column, v0 ^ v1, v1)
    alive = get(sieve.alive, 0)
    for shift in range(1, half + 1):
        near, far = _left_side(point, sieve, half, shift)
        alive ^= alive & (near | far)
        if not any_set(alive):
            return False
    put(sieve.alive, 1, alive)
    return True
