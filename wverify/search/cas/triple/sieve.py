"""The congruence modulo 4, tested on 256 points of a `Space` at once.

A member's *trace* is the bit g[i] = [x[i + d] != x[i + 2d]]: 1 in a free column, except at its
place. With U = g_A + g_B and V = g_A + g_C, every lift has

    U^2 + UV + V^2 + g_A + g_B + g_C = 0  in GF(2)[C_n], at each index that d does not divide.

A *plane* is a vector that holds one such bit for each of 256 lanes. The lanes run through the
options of the first few digits. The other digits add the same to the places of every lane, which
only rotates the three planes of a column.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import trailing_zeros
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.simd import Vector, any_set, load, splat, store
from wverify.search.cas.triple.syndrome import (
    ORIGIN,
    PAIRING,
    REFLECTION,
    SLIDE,
    Integer,
    Point,
    Space,
    add,
    option,
)

Planes = NDArray[np.int64]
"""The last axis has the four words of a plane."""

LANES = 256
_WORDS = LANES // 64


class Sieve(NamedTuple):
    digits: NDArray[np.int64]
    """The generators that have options, those that vary across the lanes first."""
    traces: Planes
    """For each place of a point: the trace at j, j + d, j + 2d and j again, before rotation."""
    u: Planes
    v: Planes
    linear: Planes
    """g_A + g_B + g_C."""
    alive: Planes
    """The lanes in use, and those that passed the last test."""


def empty_sieve(order: int) -> Sieve:
    half = order // 6
    u, v, linear = (_aligned_planes(order) for _ in range(3))
    digits = np.empty(2 * half + 1, dtype=np.int64)
    return Sieve(digits, _aligned_planes(12 * half), u, v, linear, _aligned_planes(2))


def _aligned_planes(count: int) -> Planes:
    """A plane that straddles two cache lines would take twice as long to read or write."""
    words = np.zeros((count + 1) * _WORDS, dtype=np.int64)
    start = -words.ctypes.data // words.itemsize % _WORDS
    return words[start : start + count * _WORDS].reshape(count, _WORDS)


def lane_masks() -> Planes:
    """[radix, stride, number]: the lanes whose digit of that radix and stride is that number."""
    masks = np.zeros((PAIRING + 1, LANES // 2 + 1, PAIRING, _WORDS), dtype=np.int64)
    quotients = np.arange(LANES) // np.arange(1, LANES // 2 + 1)[:, None, None]
    for radix in (SLIDE, REFLECTION, PAIRING):
        lanes = quotients % radix == np.arange(PAIRING)[:, None]
        masks[radix, 1:] = np.packbits(lanes, axis=-1, bitorder="little").view("<i8")
    return masks


@inline
def _plane(planes: Planes, index: int) -> Vector:
    return load(planes, index * _WORDS)


@inline
def _set_plane(planes: Planes, index: int, plane: Vector) -> None:
    store(planes, index * _WORDS, plane)


@subroutine
def arrange_digits(
    space: Space, count: int, digits: NDArray[np.int64]
) -> tuple[int, int, int, int]:
    """Gives the numbers of digits across the lanes, of all digits, of lanes and of blocks."""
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
    point: Point, space: Space, digits: NDArray[np.int64], start: Integer, end: int, number: int
) -> Point:
    """Adds the options that `number` spells in the mixed radix of some digits."""
    rest = np.uint64(number)
    for digit in range(start, end):
        radix = np.uint64(space.radices[digits[digit]])
        point = add(point, option(space.generators, digits[digit], np.int64(rest % radix)))
        rest //= radix
    return point


@inline
def _move_places(traces: Planes, places: int, lanes: Vector, amount: int) -> None:
    """Adds 1 or 2 to some places in some lanes. The three traces of a column sum to zero."""
    while places:
        at = 4 * trailing_zeros(places)
        places &= places - 1
        first, second = _plane(traces, at), _plane(traces, at + 1)
        third = first ^ second
        _set_plane(traces, at, first ^ lanes & (second if amount == 1 else third))
        _set_plane(traces, at + 1, second ^ lanes & (third if amount == 1 else first))


@subroutine
def fill_lanes(space: Space, inner: int, masks: Planes, sieve: Sieve) -> None:
    """Tabulates the traces for every choice of the first `inner` digits."""
    half, traces = len(space.free) - 1, sieve.traces
    for member in range(3):
        for column in range(1, half + 1):
            at = 4 * (member * half + column - 1)
            _set_plane(traces, at, splat(traces, 0))
            _set_plane(traces, at + 1, splat(traces, -(space.free[column] >> member & 1)))
    stride = 1
    for digit in range(inner):
        radix = space.radices[sieve.digits[digit]]
        for number in range(1, radix):
            mask = _plane(masks, (radix * masks.shape[1] + stride) * PAIRING + number)
            ones, twos = option(space.generators, sieve.digits[digit], number)
            _move_places(traces, ones >> half, mask, 1)
            _move_places(traces, twos >> half, mask, 2)
        stride *= radix
    for at in range(0, len(traces), 4):
        _set_plane(traces, at + 2, _plane(traces, at) ^ _plane(traces, at + 1))
        _set_plane(traces, at + 3, _plane(traces, at))


@subroutine
def start_instance(space: Space, lanes: int, sieve: Sieve) -> None:
    """Marks the lanes in use, and writes column 0, whose place is always 0."""
    for word in range(_WORDS):
        used = max(lanes - 64 * word, 0)
        sieve.alive[0, word] = ~(-1 << used) if used < 64 else -1
    length, free = len(sieve.u) // 3, space.free[0]
    for planes, other in ((sieve.u, free >> 1), (sieve.v, free >> 2)):
        _set_plane(planes, length, splat(planes, -((free ^ other) & 1)))
        _set_plane(planes, 2 * length, _plane(planes, length))


@inline
def _traces(traces: Planes, point: Point, half: int, place: int) -> tuple[Vector, Vector]:
    """The trace at j and at j + d, once the point is added to every lane."""
    at = 4 * place + 2 * (point[0] >> half + place & 1) + (point[1] >> half + place & 1)
    return _plane(traces, at), _plane(traces, at + 1)


@inline
def _spread(planes: Planes, length: int, column: int, first: Vector, second: Vector) -> None:
    """Writes a column and its mirror image, as far as the test reads them."""
    _set_plane(planes, column, first)
    _set_plane(planes, length - column, first ^ second)
    _set_plane(planes, length + column, second)
    _set_plane(planes, 2 * length - column, second)


@inline
def _terms_besides_uv(sieve: Sieve, order: int, index: int) -> Vector:
    """Squaring doubles every index, so U^2 + V^2 is U + V at half the index, or at its mirror."""
    halved = (order - index if index & 1 else index) >> 1
    return _plane(sieve.linear, index) ^ _plane(sieve.u, halved) ^ _plane(sieve.v, halved)


@subroutine
def sift_block(point: Point, sieve: Sieve) -> bool:
    """Whether `point` plus some lane satisfies the congruence. Leaves those lanes in alive[1]."""
    u, v, order = sieve.u, sieve.v, len(sieve.u)
    length, half = order // 3, order // 6
    for column in range(1, half + 1):
        a0, a1 = _traces(sieve.traces, point, half, column - 1)
        b0, b1 = _traces(sieve.traces, point, half, half + column - 1)
        c0, c1 = _traces(sieve.traces, point, half, 2 * half + column - 1)
        _spread(u, length, column, a0 ^ b0, a1 ^ b1)
        _spread(v, length, column, a0 ^ c0, a1 ^ c1)
        _set_plane(v, 2 * length + column, a0 ^ c0 ^ a1 ^ c1)
        _set_plane(sieve.linear, column, a0 ^ b0 ^ c0)
        _set_plane(sieve.linear, length + column, a1 ^ b1 ^ c1)
    alive = _plane(sieve.alive, 0)
    for shift in range(1, half + 1):
        near = _terms_besides_uv(sieve, order, shift)
        far = _terms_besides_uv(sieve, order, length + shift)
        # As a column's traces sum to zero, its three terms of UV come to two.
        for column in range(length):
            u0, u1 = _plane(u, column), _plane(u, length + column)
            v0, v1 = _plane(v, shift + column), _plane(v, shift + length + column)
            near ^= u0 & v1 ^ u1 & v0
            far ^= u0 & v0 ^ (u0 ^ u1) & v1
        alive ^= alive & (near | far)
        if not any_set(alive):
            return False
    _set_plane(sieve.alive, 1, alive)
    return True
