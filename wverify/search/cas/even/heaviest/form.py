"""The equation modulo 4 at the first 16 shifts, as a quadratic form on the basis.

Write g = low + 2 high. For sign vectors added over GF(2), g(x + y) = g(x) + g(y) + 2 B(x, y), where

    B(x, y) = sum_j r[j] x[j] y[j] + sum_(j != l) b[j] b[l] x[j] y[l]

is bilinear, and a sum over the members. So high(x + y) = high(x) + high(y) + cross(x, y), with
cross(x, y) = B(x, y) + low(x) low(y). That second term is the carry; it is 0 unless the linear
system has low rank. The constant's g includes -c, so a solution is a zero of `high`.

The loops take four slots at a time, which saves loads, and may run into spare slots.
"""

from typing import NamedTuple

from wverify.search.cas.even.heaviest.elimination import MAX_SIZE, SLOTS
from wverify.search.cas.even.heaviest.lanes import Rows, every, get, has_bit, put, rows
from wverify.search.cas.even.heaviest.terms import SIDE, Terms, constant_digit
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.simd import Vector

Four = tuple[Vector, Vector, Vector, Vector]


class Form(NamedTuple):
    low: Rows
    high: Rows
    """By slot of the basis."""
    cross: Rows
    """Row a * SLOTS + b, for slots a != b."""
    minus: Rows
    """Scratch. Row i * SLOTS + slot: whether the vector negates the member's i-th position."""
    images: Rows
    """Scratch. From row 4 i: B of four vectors with the member's i-th position."""


def form_buffers() -> Form:
    return Form(
        rows(SLOTS), rows(SLOTS), rows(SLOTS * SLOTS), rows(MAX_SIZE * SLOTS), rows(4 * MAX_SIZE)
    )


@subroutine
def build_form(terms: Terms, basis: Rows, free: int, form: Form) -> None:
    slots = 1 + free + terms.sizes[0]
    _start_with_first_member(terms, 1 + free, form)
    for member in range(1, 4):
        for slot in range(0, slots, 4):
            _add_to_values(terms, member, basis, slot, form)
            _add_to_cross(terms.sizes[member], slot, form)
    for a in range(slots):
        for b in range(a + 1, slots):
            cross = get(form.cross, a * SLOTS + b) ^ get(form.low, a) & get(form.low, b)
            put(form.cross, a * SLOTS + b, cross)
            put(form.cross, b * SLOTS + a, cross)


@inline
def _start_with_first_member(terms: Terms, signing: int, form: Form) -> None:
    """Only the slots after `signing` negate anything in A, one position each."""
    size = terms.sizes[0]
    for a in range(signing + 1):
        put(form.low, a, every(0))
        put(form.high, a, every(0))
        for b in range(a + 1, signing + size):
            put(form.cross, a * SLOTS + b, every(0))
    for i in range(1, size):
        put(form.low, signing + i, get(terms.low, 2 * i))
        put(form.high, signing + i, get(terms.high, 2 * i))
        for k in range(i + 1, size):
            put(form.cross, (signing + i) * SLOTS + signing + k, get(terms.products, i * SIDE + k))
    put(form.low, 0, constant_digit(terms, 0, 0))
    put(form.high, 0, constant_digit(terms, 0, 1) ^ constant_digit(terms, 0, 0))


@inline
def _add_to_values(terms: Terms, member: int, basis: Rows, slot: int, form: Form) -> None:
    """Adds the member's part of g for four slots, and leaves their `images`."""
    size, zero = terms.sizes[member], every(0)
    for i in range(1, size):
        for each in range(4):
            signs = get(basis, member * SLOTS + slot + each)
            put(form.minus, i * SLOTS + slot + each, has_bit(signs, i - 1))
    low, high = _four(form.low, slot), _four(form.high, slot)
    for i in range(1, size):
        unknown, image = member * SIDE + i, (zero, zero, zero, zero)
        for k in range(1, i):
            product = get(terms.products, unknown * SIDE + k)
            image = _plus_multiple(image, product, _four(form.minus, k * SLOTS + slot))
        # Where the sign is minus, g gains r and twice its products with the earlier minus signs.
        minus, r = _four(form.minus, i * SLOTS + slot), get(terms.low, 2 * unknown)
        high = _plus_products(high, minus, _plus_multiple(image, r, low))
        high = _plus_multiple(high, get(terms.high, 2 * unknown), minus)
        low, image = _plus_multiple(low, r, minus), _plus_multiple(image, r, minus)
        for k in range(i + 1, size):
            product = get(terms.products, unknown * SIDE + k)
            image = _plus_multiple(image, product, _four(form.minus, k * SLOTS + slot))
        _put_four(form.images, 4 * i, image)
    _put_four(form.low, slot, low)
    _put_four(form.high, slot, high)


@inline
def _add_to_cross(size: int, slot: int, form: Form) -> None:
    """Adds the member's part of B, between four slots and all earlier ones."""
    for earlier in range(0, slot + 4, 2):
        at = earlier * SLOTS + slot
        first, second = _four(form.cross, at), _four(form.cross, at + SLOTS)
        for i in range(1, size):
            image = _four(form.images, 4 * i)
            first = _plus_multiple(first, get(form.minus, i * SLOTS + earlier), image)
            second = _plus_multiple(second, get(form.minus, i * SLOTS + earlier + 1), image)
        _put_four(form.cross, at, first)
        _put_four(form.cross, at + SLOTS, second)


@inline
def _four(array: Rows, row: int) -> Four:
    return get(array, row), get(array, row + 1), get(array, row + 2), get(array, row + 3)


@inline
def _put_four(array: Rows, row: int, x: Four) -> None:
    put(array, row, x[0])
    put(array, row + 1, x[1])
    put(array, row + 2, x[2])
    put(array, row + 3, x[3])


@inline
def _plus_multiple(x: Four, factor: Vector, y: Four) -> Four:
    return _plus_products(x, (factor, factor, factor, factor), y)


@inline
def _plus_products(x: Four, y: Four, z: Four) -> Four:
    return x[0] ^ y[0] & z[0], x[1] ^ y[1] & z[1], x[2] ^ y[2] & z[2], x[3] ^ y[3] & z[3]
