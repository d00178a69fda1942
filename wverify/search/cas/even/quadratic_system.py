"""Modulo 16, the equation is quadratic over GF(2) on the solutions of the linear system.

In the terms of `linear_system`, let g(t) = sum_j r[j] t[j] + 2 sum_(j<l) b[j] b[l] t[j] t[l]
modulo 4; the equation is g(t) = c. For sign vectors added over GF(2),

    g(t + t') = g(t) + g(t') + 2 B(t, t'),
    B(t, t') = sum_j r[j] t[j] t'[j] + sum_(j != l) b[j] b[l] t[j] t'[l],

and B is bilinear. So g and B follow any change of basis. Starting from the moves, we add pivots to
the others until each g is even; (g(t) - c) / 2 is then a quadratic polynomial in what is left.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import trailing_zeros
from wverify.search.cas.even.equation import MAX_POSITIONS
from wverify.search.cas.even.halves import CYCLIC, Masks, basis_products
from wverify.search.cas.even.lanes import (
    Rows,
    broadcast,
    get,
    has_bit,
    is_zero,
    put,
    rows,
    toggle,
    twice,
)
from wverify.search.cas.even.move_values import MoveValues
from wverify.search.cas.even.moves import ALL_FOUR, LEFT, PIECES, SINGLE, SLOTS, Family
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.simd import Vector, any_set, reinterpret, splat_wide

_TWO_MEMBERS = 1 << 32 | 1

Four = tuple[Vector, Vector, Vector, Vector]


class QuadraticSystem(NamedTuple):
    """One basis vector in each slot, for a skeleton in each lane. The constant's g includes -c."""

    low: Rows
    high: Rows
    members: Rows
    """The arrays of `MoveValues`."""
    bilinear: Rows
    """Row a * SLOTS + b is B(a, b), for a > b."""
    sums: Rows
    """From row PIECES * a: the moves that the vector is the sum of."""
    uses: Rows
    """Scratch: row a * SLOTS + p is all ones where the vector uses pivot p."""
    pair_parities: NDArray[np.uint32]
    """[j, l] is b[j] b[l] modulo 2."""


def quadratic_system(order: int, values: MoveValues) -> QuadraticSystem:
    products = basis_products(order, CYCLIC)[..., 1:17] & 1
    parities = products @ (1 << np.arange(products.shape[-1]))
    return QuadraticSystem(
        values.low,
        values.high,
        values.members,
        bilinear=rows(SLOTS * SLOTS),
        sums=rows(PIECES * SLOTS),
        uses=rows(SLOTS * SLOTS),
        pair_parities=twice(np.pad(parities, (0, MAX_POSITIONS - len(parities)))),
    )


@subroutine
def choose_pivots(
    family: Family, shifts: int, constant: int, last: int, system: QuadraticSystem
) -> None:
    """For each vector, those that make its g even, and what they leave odd."""
    for a in range(constant, last + 1):
        first = second = left = splat_wide(np.uint16, 0)
        for block in range(0, shifts, 16):
            low = get(system.low, a + SLOTS * (block >> 4))
            for shift in range(block, min(block + 16, shifts)):
                odd, low = has_bit(low, 0), low >> 1
                first ^= odd & broadcast(family.cancelling[np.uint64(shift), 0])
                second ^= odd & broadcast(family.cancelling[np.uint64(shift), 1])
                left ^= odd & broadcast(family.cancelling[np.uint64(shift), LEFT])
        put(system.sums, PIECES * a, first)
        put(system.sums, PIECES * a + 1, second)
        put(system.sums, PIECES * a + 2, splat_wide(np.uint16, 0))
        put(system.sums, PIECES * a + LEFT, left)
        toggle(system.sums, PIECES * a + (a >> 4), splat_wide(np.uint16, 1 << (a & 15)))
        for pivot in range(constant):
            put(system.uses, a * SLOTS + pivot, has_bit(first, 0))
            first, second = first >> 1 | second << 15, second >> 1


@subroutine
def relate_moves(family: Family, last: int, full: int, system: QuadraticSystem) -> None:
    """B between moves: b[j] b[l] for each member that both negate, or its r if j = l."""
    for a in range(last + 1):
        # The top bit of the product adds up the bits 0, 4, 8 and 12.
        members, spread = get(system.members, a), splat_wide(np.uint16, 0x8888)
        parities = system.pair_parities[np.uint64(family.positions[a])]
        for b in range(a):
            odd = reinterpret((members & get(system.members, b)) * spread, np.int16) >> 15
            parity = broadcast(parities[np.uint64(family.positions[b])])
            put(system.bilinear, a * SLOTS + b, reinterpret(odd, np.uint16) & parity)
    for position in range(MAX_POSITIONS):
        kinds = 4 if full >> position & 1 else 2 * (family.partners[position] > 0)
        for kind in range(kinds):
            for lesser in range(kind):
                a, b = family.slots[position, kind], family.slots[position, lesser]
                shared = b if kind == ALL_FOUR else family.slots[position, SINGLE]
                put(system.bilinear, _pair(a, b), get(system.low, shared))


@inline
def _pair(a: int, b: int) -> int:
    return max(a, b) * SLOTS + min(a, b)


@subroutine
def add_pivots(constant: int, last: int, system: QuadraticSystem) -> None:
    """Add to each vector, one pivot after the other, those that it uses.

    Both loops take four vectors at a time, and may run into spare rows.
    """
    bilinear, uses, zero = system.bilinear, system.uses, splat_wide(np.uint16, 0)
    # B(a, pivot) once the earlier pivots are in a.
    for a in range(constant, last + 1, 4):
        for pivot in range(1, constant):
            products = _column(bilinear, a, pivot)
            for earlier in range(pivot):
                factor = get(bilinear, pivot * SLOTS + earlier)
                products = _plus_multiple(products, factor, _column(uses, a, earlier))
            for offset in range(4):
                put(bilinear, (a + offset) * SLOTS + pivot, products[offset])
    for a in range(last, constant - 1, -1):
        low, high = get(system.low, a), get(system.high, a)
        for pivot in range(constant):
            used = get(uses, a * SLOTS + pivot)
            added = used & get(system.low, pivot)
            high ^= used & (get(system.high, pivot) ^ get(bilinear, a * SLOTS + pivot))
            low, high = low ^ added, high ^ low & added
            # Now B(a, pivot) with that pivot in a too: its B with itself is its g modulo 2.
            toggle(bilinear, a * SLOTS + pivot, added)
        put(system.low, a, low)
        put(system.high, a, high)
        for b in range(constant, a, 4):
            products = zero, zero, zero, zero
            for pivot in range(constant):
                used, product = get(uses, a * SLOTS + pivot), get(bilinear, a * SLOTS + pivot)
                products = _plus_multiple(products, used, _column(bilinear, b, pivot))
                products = _plus_multiple(products, product, _column(uses, b, pivot))
            for offset in range(4):
                toggle(bilinear, a * SLOTS + b + offset, products[offset])


@inline
def _column(matrix: Rows, row: int, column: int) -> Four:
    at = row * SLOTS + column
    return (
        get(matrix, at),
        get(matrix, at + SLOTS),
        get(matrix, at + 2 * SLOTS),
        get(matrix, at + 3 * SLOTS),
    )


@inline
def _plus_multiple(x: Four, factor: Vector, y: Four) -> Four:
    return x[0] ^ factor & y[0], x[1] ^ factor & y[1], x[2] ^ factor & y[2], x[3] ^ factor & y[3]


@subroutine
def finish_linear_system(constant: int, last: int, system: QuadraticSystem) -> int:
    """Spend the last vectors on the equations that the pivots leave, which differ between lanes.

    Returns the new last slot. Where the constant stays odd, no zero will pass the exact check.
    """
    ones = splat_wide(np.uint16, 0xFFFF)
    while last > constant:
        for a in range(last - 1, constant, -1):
            wanted = is_zero(_left(system, last)) & (is_zero(_left(system, a)) ^ ones)
            _add_vector(constant, last, system, last, a, wanted)
        left = _left(system, last)
        if not any_set(left):
            break
        still_needed = any_set(is_zero(left | _left(system, constant)))
        equation = left & (splat_wide(np.uint16, 0) - left)
        # This ends by adding the last vector to itself, in the lanes that have spent it.
        for a in range(constant, last + 1):
            odd = is_zero(_left(system, a) & equation) ^ ones
            _add_vector(constant, last, system, a, last, odd)
        if not still_needed:
            last -= 1
    return last


@inline
def _left(system: QuadraticSystem, slot: int) -> Vector:
    return get(system.sums, PIECES * slot + LEFT)


@subroutine
def _add_vector(
    constant: int, last: int, system: QuadraticSystem, target: int, source: int, lanes: Vector
) -> None:
    if not any_set(lanes):
        return
    added = lanes & get(system.low, source)
    put(system.bilinear, _pair(source, source), added)
    high = get(system.high, source) ^ get(system.bilinear, _pair(target, source))
    toggle(system.high, target, lanes & high ^ added & get(system.low, target))
    toggle(system.low, target, added)
    for other in range(constant, last + 1):
        product = lanes & get(system.bilinear, _pair(source, other))
        toggle(system.bilinear, _pair(target, other), product)
    for piece in range(PIECES):
        moves = lanes & get(system.sums, PIECES * source + piece)
        toggle(system.sums, PIECES * target + piece, moves)


@subroutine
def signs_of(
    family: Family, constant: int, system: QuadraticSystem, lane: int, point: int, signs: Masks
) -> None:
    """The four sign masks of the constant's vector plus the vectors in the mask `point`."""
    moves, vectors, column = np.int64(0), (2 * point + 1) << constant, np.uint64(lane)
    while vectors:
        for piece in range(LEFT):
            index = np.uint64(PIECES * trailing_zeros(vectors) + piece)
            moves ^= np.int64(system.sums[index, column]) << 16 * piece
        vectors &= vectors - 1
    # Two members to a word, 32 bits apart.
    first = second = 0
    while moves:
        slot = np.uint64(trailing_zeros(moves))
        spread = np.int64(system.members[slot, column]) * 0x1000_0001
        first ^= (spread & _TWO_MEMBERS) << family.positions[slot]
        second ^= (spread >> 8 & _TWO_MEMBERS) << family.positions[slot]
        moves &= moves - 1
    signs[0], signs[1] = first & 0xFFFF_FFFF, first >> 32
    signs[2], signs[3] = second & 0xFFFF_FFFF, second >> 32
