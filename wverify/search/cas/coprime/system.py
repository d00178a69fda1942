"""The defect as a system of quadratic polynomials in the chosen variables."""

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.coprime.congruences import defect, nearest, ties, widen
from wverify.search.cas.coprime.quadratic import GRADIENT, MAX_VARIABLES, VALUE, System
from wverify.search.cas.coprime.skeletons import Words
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.simd import load, splat, store

Terms = NDArray[np.uint32]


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
