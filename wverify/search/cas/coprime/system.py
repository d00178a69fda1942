"""The defect as a system of quadratic polynomials, for one difference A xor B.

Its variables are coordinates for A xor C, of which the last are the signs of A - B or of C - D.
A and B differ in the columns of `ab`, and C and D in the others. The *gap* of a pair is (A - B) / 2
or (C - D) / 2: A's or C's signs on that *support*, and 0 elsewhere. Those signs are affine in
A xor C, so elimination can make one gap's signs variables. The other variables leave it alone.

Row i of `moves` is what variable i adds to the words of A and of C. Row `BASE` is those two words
where every variable is 0.
"""

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import non_literal, popcount
from wverify.search.cas.coprime import congruences
from wverify.search.cas.coprime.congruences import all_columns, defect, nearest, ties, widen
from wverify.search.cas.coprime.quadratic import GRADIENT, MAX_VARIABLES, VALUE, System
from wverify.search.cas.coprime.skeletons import Words, second_difference
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.simd import load, splat, store
from wverify.search.spec import MAX_ODD_ORDER

Terms = NDArray[np.uint32]

BASE = (MAX_ODD_ORDER + 1) // 2
MOVES_SHAPE = (BASE + 1, 2)


# The wider gap fails the PSD test more often. But if it takes nearly all the variables, listing its
# signs costs more than the test saves.
@inline
def choose_gap(ab: int, half: int, free: int) -> tuple[int, int]:
    """The *side*, 0 for A and B or 1 for C and D, and the support of its gap."""
    weight = popcount(ab)
    take_wider = max(weight, half - weight) < free - 3
    return (0, ab) if (2 * weight > half) == take_wider else (1, all_columns(half) ^ ab)


@subroutine
def choose_moves(ab: int, half: int, balanced: bool, free: int, moves: Words) -> int:
    """Returns the *known* columns of the support: its first, and one for each last variable.

    No other variable changes the gap's sign in a known column. Nearly always all are known.
    """
    side, support = choose_gap(ab, half, free)
    known = support & -support
    base_ac = second_difference(ab, half, balanced, non_literal(0))
    base_a = congruences.forced_signs(ab, base_ac, half)
    moves[BASE, 0], moves[BASE, 1] = base_a, base_a ^ base_ac
    for variable in range(free):
        ac = second_difference(ab, half, balanced, 1 << variable)
        a = congruences.forced_signs(ab, ac, half) ^ base_a
        moves[variable, 0], moves[variable, 1] = a, a ^ ac ^ base_ac
        # Swapping the pair's members negates the gap, and gives an equivalent skeleton.
        moves[variable, side] ^= support if moves[variable, side] & known else 0
    unused, columns = free, support ^ known
    while columns:
        column = columns & -columns
        columns ^= column
        pivot = unused - 1
        while pivot >= 0 and not moves[pivot, side] & column:
            pivot -= 1
        if pivot < 0:
            continue
        a, c = moves[pivot, 0], moves[pivot, 1]
        for variable in range(free):
            has_column = -(moves[variable, side] & column != 0)
            moves[variable, 0] ^= a & has_column
            moves[variable, 1] ^= c & has_column
        unused -= 1
        moves[pivot, 0], moves[pivot, 1] = moves[unused, 0], moves[unused, 1]
        moves[unused, 0], moves[unused, 1] = a, c
        known |= column
    return known


@subroutine
def words_at(moves: Words, point: int) -> tuple[int, int]:
    """The words of A and C."""
    a, c, variable = moves[BASE, 0], moves[BASE, 1], 0
    while point:
        a ^= moves[variable, 0] & -(point & 1)
        c ^= moves[variable, 1] & -(point & 1)
        point >>= 1
        variable += 1
    return a, c


@inline
def _fill_slopes(ab: int, half: int, moves: Words, variables: int, slopes: Terms) -> None:
    """Entry [k, i] becomes the change that variable i makes to term k of the defect."""
    for variable in range(variables):
        a_nearer, a_differs = nearest(moves[variable, 0], half)
        c_nearer, c_differs = nearest(moves[variable, 1], half)
        for distance in range(half):
            slopes[2 * distance, variable] = a_differs
            slopes[2 * distance + 1, variable] = c_differs
            a_nearer, a_differs = widen(a_nearer, a_differs, half)
            c_nearer, c_differs = widen(c_nearer, c_differs, half)
    ab_nearer, ab_differs = nearest(ab, half)
    for distance in range(half):
        ab_tied, cd_tied = ties(ab_differs, distance + 1)
        for at in range(2 * distance * MAX_VARIABLES, (2 * distance + 1) * MAX_VARIABLES, 8):
            following = at + MAX_VARIABLES
            store(slopes, at, load(slopes, at) & splat(slopes, ab_tied))
            store(slopes, following, load(slopes, following) & splat(slopes, cd_tied))
        ab_nearer, ab_differs = widen(ab_nearer, ab_differs, half)


# Changing the terms x by u adds to the sum of their products in pairs the same sum for u, and
# sum(x * u), and sum(x) * sum(u). The last is even, because the forced signs fix the parity.
@inline
def _fill_gradient(terms: Terms, slopes: Terms, variables: int, system: System) -> None:
    for column in range(0, variables, 8):
        earlier = total = splat(system, 0)
        for term in range(len(terms)):
            slope = load(slopes, term * MAX_VARIABLES + column)
            total ^= slope & (earlier ^ splat(system, terms[term]))
            earlier ^= slope
        store(system, GRADIENT * MAX_VARIABLES + column, total)


# So changing them by both u and v adds a further sum(u * v).
@inline
def _fill_products(slopes: Terms, variables: int, system: System) -> None:
    for column in range(0, variables, 8):
        for row in range(column, variables, 4):
            first = second = third = fourth = splat(system, 0)
            for term in range(len(slopes)):
                eight = load(slopes, term * MAX_VARIABLES + column)
                first ^= eight & splat(system, slopes[term, np.uint64(row)])
                second ^= eight & splat(system, slopes[term, np.uint64(row + 1)])
                third ^= eight & splat(system, slopes[term, np.uint64(row + 2)])
                fourth ^= eight & splat(system, slopes[term, np.uint64(row + 3)])
            at = row * MAX_VARIABLES + column
            store(system, at, first)
            store(system, at + MAX_VARIABLES, second)
            store(system, at + 2 * MAX_VARIABLES, third)
            store(system, at + 3 * MAX_VARIABLES, fourth)


@subroutine
def build_system(
    ab: int,
    ac: int,
    half: int,
    moves: Words,
    variables: int,
    terms: Terms,
    slopes: Terms,
    system: System,
) -> None:
    """The defect at the first 32 centres, as the first variables move away from `ac`."""
    system[VALUE, 0] = defect(ab, ac, half, terms)
    _fill_slopes(ab, half, moves, variables, slopes)
    _fill_gradient(terms, slopes, variables, system)
    _fill_products(slopes, variables, system)
