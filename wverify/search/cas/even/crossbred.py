"""Every zero of 16 quadratic equations over GF(2), for a system in each lane.

Keep four variables, and add equations to each other until their six products are gone. For each
*guess* of the other variables, the ten or more equations that remain are linear in the kept four.
The guesses run through a Gray code, and only those with a consistent system are tried in full.

`minimum(x, x ^ pivot)` clears the pivot's top bit in x: a step of Gaussian elimination, with no
branch, which does nothing if the pivot is 0.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import trailing_zeros
from wverify.search.cas.even.halves import Masks
from wverify.search.cas.even.lanes import WIDTH, Rows, get, has_bit, is_zero, put, rows, toggle
from wverify.search.cas.even.moves import SLOTS
from wverify.search.cas.even.quadratic_system import QuadraticSystem
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.simd import Vector, any_set, minimum, reinterpret, sign_bits, splat_wide

KEPT = 4
MIN_VARIABLES = KEPT + 2
MAX_VARIABLES = KEPT + 16
"""A guess must fit in a lane."""

_PRODUCTS = KEPT * (KEPT - 1) // 2
_SIDE = 24
_FIRST_GUESSED = 1 + KEPT
_EVEN_BITS = 0x5555555555555555


class Solver(NamedTuple):
    """In a polynomial, row a * _SIDE + b goes with x[a] x[b], for a >= b and x[0] = 1."""

    whole: Rows
    reduced: Rows
    """The same without the products of the kept variables x[1] .. x[4]."""
    steps: NDArray[np.uint16]
    step_lanes: Masks
    """The steps of the walk at which some lanes were consistent, and those lanes, two bits each."""
    guesses: Rows
    counts: Masks
    """Each lane's consistent guesses, and how many they are."""
    kept_part: Rows
    """The products of the kept variables, at each of their values."""
    scratch: Rows


def solver_buffers() -> Solver:
    guesses = 1 << MAX_VARIABLES - KEPT
    return Solver(
        whole=rows(_SIDE * _SIDE),
        reduced=rows(_SIDE * _SIDE),
        steps=np.zeros(guesses + 1, dtype=np.uint16),
        step_lanes=np.zeros(guesses + 1, dtype=np.int64),
        guesses=rows(guesses),
        counts=np.zeros(WIDTH, dtype=np.int64),
        kept_part=rows(1 << KEPT),
        scratch=rows(_SIDE + (1 << KEPT)),
    )


@subroutine
def find_zeros(
    system: QuadraticSystem, constant: int, variables: int, solver: Solver, zeros: Masks
) -> int:
    """The number of zeros, written as WIDTH * point + lane; it stops at one more than fit."""
    _read_polynomial(system, constant, variables, solver)
    _remove_kept_products(variables, solver)
    rounds = _sort_by_lane(solver, _walk(variables - KEPT, solver))
    count = 0
    for turn in range(rounds):
        if not _evaluate(variables, solver, get(solver.guesses, turn)):
            continue
        for kept in range(1 << KEPT):
            lanes = sign_bits(is_zero(get(solver.scratch, _SIDE + kept)))
            while lanes:
                lane = trailing_zeros(lanes)
                if count == len(zeros):
                    return count + 1
                zeros[count] = WIDTH * (np.int64(solver.guesses[turn, lane]) << KEPT | kept) + lane
                count += turn < solver.counts[lane]
                lanes &= lanes - 1
    return count


@inline
def _read_polynomial(
    system: QuadraticSystem, constant: int, variables: int, solver: Solver
) -> None:
    put(solver.whole, 0, get(system.high, constant))
    for a in range(1, variables + 1):
        for b in range(a):
            product = get(system.bilinear, (constant + a) * SLOTS + constant + b)
            put(solver.whole, a * _SIDE + b, product)
        toggle(solver.whole, a * _SIDE, get(system.high, constant + a))
    for a in range(KEPT):
        for values in range(1 << a):
            total = get(solver.kept_part, values)
            for b in range(a):
                product = get(solver.whole, (1 + a) * _SIDE + 1 + b)
                total ^= product & splat_wide(np.uint16, -(values >> b & 1))
            put(solver.kept_part, (1 << a) + values, total)


@inline
def _remove_kept_products(variables: int, solver: Solver) -> None:
    pivots, count = solver.scratch, 0
    for a in range(2, _FIRST_GUESSED):
        for b in range(1, a):
            pivot = get(solver.whole, a * _SIDE + b)
            for earlier in range(count):
                pivot = _cleared(pivot, get(pivots, earlier))
            put(pivots, count, pivot)
            count += 1
    for a in range(variables + 1):
        for b in range(max(a, 1)):
            coefficient = get(solver.whole, a * _SIDE + b)
            for earlier in range(_PRODUCTS):
                coefficient = _cleared(coefficient, get(pivots, earlier))
            put(solver.reduced, a * _SIDE + b, coefficient)


@inline
def _cleared(vector: Vector, pivot: Vector) -> Vector:
    return minimum(vector, vector ^ pivot)


@subroutine
def _walk(guessed: int, solver: Solver) -> int:
    """The hot loop: records the steps with a consistent lane, and counts them.

    Between two flips of a variable just one higher variable flips, so one addition keeps its
    derivative up to date. Before its first flip none does, for which a row of zeros stands.
    """
    polynomial, derivatives, steps, step_lanes = (
        solver.reduced,
        solver.scratch,
        solver.steps,
        solver.step_lanes,
    )
    for j in range(guessed):
        a = _FIRST_GUESSED + j
        put(derivatives, j, get(polynomial, a * _SIDE))
        if j:
            toggle(derivatives, j, get(polynomial, a * _SIDE + a - 1))
        put(polynomial, (_FIRST_GUESSED + guessed) * _SIDE + a, splat_wide(np.uint16, 0))
    rest = get(polynomial, 0)
    c1, c2 = get(polynomial, _SIDE), get(polynomial, 2 * _SIDE)
    c3, c4 = get(polynomial, 3 * _SIDE), get(polynomial, 4 * _SIDE)
    count, end = np.uint64(0), 1 << guessed
    for block in range(end >> 2):
        # Unrolled, three of these four steps flip a variable that is known when compiling.
        for offset in range(4):
            p2 = _cleared(c2, c1)
            p3 = _cleared(_cleared(c3, c1), p2)
            p4 = _cleared(_cleared(_cleared(c4, c1), p2), p3)
            left = _cleared(_cleared(_cleared(_cleared(rest, c1), p2), p3), p4)
            lanes = sign_bits(reinterpret(is_zero(left), np.uint8))
            steps[count], step_lanes[count] = 4 * block + offset, lanes
            count += np.uint64(lanes != 0)
            if offset == 3:
                following = 4 * block + 4
                flipped = trailing_zeros(following)
                higher = trailing_zeros(following & following - 1 | end)
            else:
                flipped = offset & 1
                higher = 1 if offset == 2 else trailing_zeros(4 * block | end)
            a = _FIRST_GUESSED + flipped
            toggle(derivatives, flipped, get(polynomial, (_FIRST_GUESSED + higher) * _SIDE + a))
            rest ^= get(derivatives, flipped)
            c1, c2 = c1 ^ get(polynomial, a * _SIDE + 1), c2 ^ get(polynomial, a * _SIDE + 2)
            c3, c4 = c3 ^ get(polynomial, a * _SIDE + 3), c4 ^ get(polynomial, a * _SIDE + 4)
    return int(np.int64(count))


@subroutine
def _sort_by_lane(solver: Solver, count: int) -> int:
    """Returns the most guesses that any lane has.

    A step with several lanes goes back on the list, since a branch on that would often be missed.
    """
    counts, steps, step_lanes = solver.counts, solver.steps, solver.step_lanes
    for lane in range(WIDTH):
        counts[lane] = 0
    while count:
        again = np.uint64(0)
        for index in range(count):
            step, lanes = steps[index], step_lanes[index] & _EVEN_BITS
            column = np.uint64(trailing_zeros(lanes) >> 1)
            solver.guesses[np.uint64(counts[column]), column] = step ^ step >> 1
            counts[column] += 1
            steps[again], step_lanes[again] = step, lanes & lanes - 1
            again += np.uint64(lanes & lanes - 1 != 0)
        count = int(np.int64(again))
    most = 0
    for lane in range(WIDTH):
        most = max(most, counts[lane])
    return most


@inline
def _evaluate(variables: int, solver: Solver, guess: Vector) -> bool:
    """Whether the whole system has a zero with this guess. Leaves its 16 values in `scratch`."""
    polynomial, scratch = solver.whole, solver.scratch
    rest = get(polynomial, 0)
    c1, c2 = get(polynomial, _SIDE), get(polynomial, 2 * _SIDE)
    c3, c4 = get(polynomial, 3 * _SIDE), get(polynomial, 4 * _SIDE)
    for a in range(_FIRST_GUESSED, variables + 1):
        value, derivative = has_bit(guess, a - _FIRST_GUESSED), get(polynomial, a * _SIDE)
        put(scratch, a, value)
        for b in range(_FIRST_GUESSED, a):
            derivative ^= get(scratch, b) & get(polynomial, a * _SIDE + b)
        rest ^= value & derivative
        c1 ^= value & get(polynomial, a * _SIDE + 1)
        c2 ^= value & get(polynomial, a * _SIDE + 2)
        c3 ^= value & get(polynomial, a * _SIDE + 3)
        c4 ^= value & get(polynomial, a * _SIDE + 4)
    least, zero = rest, splat_wide(np.uint16, 0)
    for kept in range(1 << KEPT):
        total = (c1 if kept & 1 else zero) ^ (c2 if kept & 2 else zero)
        total ^= (c3 if kept & 4 else zero) ^ (c4 if kept & 8 else zero)
        total ^= rest ^ get(solver.kept_part, kept)
        put(scratch, _SIDE + kept, total)
        least = minimum(least, total)
    return bool(any_set(is_zero(least)))
