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
from wverify.search.cas.even.heaviest.terms import SIDE, Terms, constant_digit
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.lanes import Rows, every, has_bit, rows
from wverify.search.cas.simd import fourfold, get, get_four, put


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
    size = terms.sizes[member]
    signs = get_four(basis, member * SLOTS + slot)
    for i in range(1, size):
        put(form.minus, i * SLOTS + slot, has_bit(signs, i - 1))
    low, high = get_four(form.low, slot), get_four(form.high, slot)
    for i in range(1, size):
        unknown, image = member * SIDE + i, fourfold(every(0))
        for k in range(1, i):
            product = fourfold(get(terms.products, unknown * SIDE + k))
            image ^= product & get_four(form.minus, k * SLOTS + slot)
        # Where the sign is minus, g gains r and twice its products with the earlier minus signs.
        minus, r = get_four(form.minus, i * SLOTS + slot), fourfold(get(terms.low, 2 * unknown))
        high ^= minus & (image ^ r & low ^ fourfold(get(terms.high, 2 * unknown)))
        low, image = low ^ r & minus, image ^ r & minus
        for k in range(i + 1, size):
            product = fourfold(get(terms.products, unknown * SIDE + k))
            image ^= product & get_four(form.minus, k * SLOTS + slot)
        put(form.images, 4 * i, image)
    put(form.low, slot, low)
    put(form.high, slot, high)


@inline
def _add_to_cross(size: int, slot: int, form: Form) -> None:
    """Adds the member's part of B, between four slots and all earlier ones."""
    for earlier in range(0, slot + 4, 2):
        at = earlier * SLOTS + slot
        first, second = get_four(form.cross, at), get_four(form.cross, at + SLOTS)
        for i in range(1, size):
            image = get_four(form.images, 4 * i)
            first ^= image & fourfold(get(form.minus, i * SLOTS + earlier))
            second ^= image & fourfold(get(form.minus, i * SLOTS + earlier + 1))
        put(form.cross, at, first)
        put(form.cross, at + SLOTS, second)
