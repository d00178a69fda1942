"""The linear system modulo 2, solved for the signs of B, C and D in every lane at once.

Each member's first sign stays positive. Gaussian elimination on the other unknowns of B, C and D
leaves a *basis*: one vector for the constant, one for each bit of a signing of A, and a few *free*
vectors, which solve the homogeneous system. Every solution with a given signing is the constant's
vector, plus those of the signing's bits, plus some free ones. If a signing has no solution, those
sums are merely more points for the exact check to refuse.

One equation is added to the h shifts. A member with 2k positions, none of them 0, has the row sum
4k - 4 * (its minus signs). Bit 0 of a signing says whether that is 0 or 4 modulo 8.
"""

from typing import NamedTuple

from wverify.search.cas import lanes
from wverify.search.cas.even.heaviest.terms import SIDE, Terms, constant_digit
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.lanes import Rows, every, is_nonzero, is_zero, lowest_bit, rows, toggle
from wverify.search.cas.simd import Vector, any_set, equal, get, popcounts, put

MAX_SIZE = lanes.WORD_BITS + 1
"""The most positions in B, C or D: the signs after the first must fit in a lane."""

MAX_FREE = 14
SLOTS = 45
"""Room for the basis, in whole fours. Odd, so that the rows of a matrix do not share cache sets."""

_ROW_SUM_EQUATION = 1 << lanes.WORD_BITS - 1
"""Its bit in the second word, above the shifts."""

# A column is five rows: two words of equations, then the minus signs of B, C and D that give them.
_COLUMN = 5


class System(NamedTuple):
    columns: Rows
    """Those of the unknowns of B, C and D, then the constant's, then those of a signing's bits."""
    basis: Rows
    """Row member * SLOTS + slot: the minus signs, from the member's second position on.

    Slot 0 is the constant's. The free vectors follow, and then those of a signing's bits.
    """
    free_counts: Rows


def system_buffers() -> System:
    return System(rows(_COLUMN * (3 * MAX_SIZE + SIDE)), rows(4 * SLOTS), rows(1))


@subroutine
def eliminate(terms: Terms, system: System) -> int:
    """Counts each lane's free vectors, and returns the number of unknowns."""
    columns, unknowns = system.columns, _write_columns(terms, system.columns)
    end, free = _COLUMN * (unknowns + 1 + terms.sizes[0]), every(0)
    for pivot in range(0, _COLUMN * unknowns, _COLUMN):
        free += _is_free(columns, pivot) & every(1)
        # Each call is compiled apart, and skips the members that are not yet in any pivot.
        if not any_set(get(columns, pivot + 3) | get(columns, pivot + 4)):
            _clear(columns, pivot, end, 3)
        elif not any_set(get(columns, pivot + 4)):
            _clear(columns, pivot, end, 4)
        elif any_set(get(columns, pivot) | get(columns, pivot + 1)):
            _clear(columns, pivot, end, 5)
    put(system.free_counts, 0, free)
    return unknowns


@inline
def _clear(columns: Rows, pivot: int, end: int, height: int) -> None:
    """Clears the pivot's first equation in the later columns, in their first `height` rows."""
    first, second = get(columns, pivot), get(columns, pivot + 1)
    b, c, d = get(columns, pivot + 2), get(columns, pivot + 3), get(columns, pivot + 4)
    first_bit, second_bit = lowest_bit(first), lowest_bit(second) & is_zero(first)
    for later in range(pivot + _COLUMN, end, _COLUMN):
        hit = is_nonzero(get(columns, later) & first_bit | get(columns, later + 1) & second_bit)
        for row, added in enumerate((first, second, b, c, d)):
            if row < height:
                toggle(columns, later + row, hit & added)


@inline
def _write_columns(terms: Terms, columns: Rows) -> int:
    count, unused, parity = 0, every(_ROW_SUM_EQUATION), every(0)
    for member in range(1, 4):
        first, second = get(terms.supports, 2 * member), get(terms.supports, 2 * member + 1)
        size = popcounts(first) + popcounts(second)
        # The first member with an even size and no position 0 takes the equation.
        row_sum = unused & is_zero((first | size) & every(1))
        unused, parity = unused ^ row_sum, parity | row_sum & lanes.has_bit(size, 1)
        for i in range(1, terms.sizes[member]):
            unknown = member * SIDE + i
            present, r = get(terms.present, unknown), 2 * unknown
            _write(columns, count, get(terms.low, r), get(terms.low, r + 1) | row_sum & present)
            put(columns, _COLUMN * count + 1 + member, present & every(1 << i - 1))
            count += 1
    _write(columns, count, constant_digit(terms, 0, 0), constant_digit(terms, 1, 0) | parity)
    _write(columns, count + 1, every(0), every(_ROW_SUM_EQUATION))
    for i in range(1, terms.sizes[0]):
        _write(columns, count + 1 + i, get(terms.low, 2 * i), get(terms.low, 2 * i + 1))
    return count


@inline
def _write(columns: Rows, column: int, first: Vector, second: Vector) -> None:
    put(columns, _COLUMN * column, first)
    put(columns, _COLUMN * column + 1, second)
    for member in range(1, 4):
        put(columns, _COLUMN * column + 1 + member, every(0))


@inline
def _is_free(columns: Rows, at: int) -> Vector:
    """An unknown that the lane's member lacks has no signs, and does not count."""
    signs = get(columns, at + 2) | get(columns, at + 3) | get(columns, at + 4)
    return is_zero(get(columns, at) | get(columns, at + 1)) & is_nonzero(signs)


@subroutine
def collect_basis(unknowns: int, free: int, signing_bits: int, system: System) -> None:
    """With `free` slots for free vectors. A lane with fewer has zeros in the rest."""
    columns, basis, found = system.columns, system.basis, every(0)
    for member in range(1, 4):
        first, source = member * SLOTS, _COLUMN * unknowns + 1 + member
        put(basis, first, get(columns, source))
        for slot in range(1, 1 + free):
            put(basis, first + slot, every(0))
        for bit in range(signing_bits):
            put(basis, first + 1 + free + bit, get(columns, source + _COLUMN * (1 + bit)))
    for at in range(0, _COLUMN * unknowns, _COLUMN):
        is_free = _is_free(columns, at)
        if any_set(is_free):
            found += is_free & every(1)
            for slot in range(1, 1 + free):
                here = is_free & equal(found, every(slot))
                for member in range(1, 4):
                    toggle(basis, member * SLOTS + slot, here & get(columns, at + 1 + member))
