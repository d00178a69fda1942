"""The Williamson quadruples with a given difference A xor B."""

from collections import Counter
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import popcount
from wverify.search.cas.coprime.congruences import defect, forced_signs, is_williamson, member_words
from wverify.search.cas.coprime.quadratic import (
    GRADIENT,
    MAX_VARIABLES,
    SYSTEM_SHAPE,
    TABLES_SHAPE,
    VALUE,
    System,
    Tables,
    find_zeros,
)
from wverify.search.cas.coprime.skeletons import Words, free_columns, second_difference
from wverify.search.cas.jit import kernel, subroutine
from wverify.search.cas.simd import VECTOR_BYTES, load, splat, store

Lane = TypeVar("Lane", np.uint16, np.uint32)

_POINTS_PER_CALL = 1 << 34
_SETUP_IN_POINTS = 1 << 20
_FIRST_CAPACITY = 1 << 10


class Workspace(NamedTuple):
    system: System
    scratch: System
    tables: Tables
    base_terms: NDArray[np.uint32]
    """The terms of the defect where every variable is 0."""
    terms: NDArray[np.uint32]
    slopes: NDArray[np.uint32]
    """Entry [k, i]: how variable i changes term k."""


def new_workspace(half: int) -> Workspace:
    return Workspace(
        _aligned_zeros(SYSTEM_SHAPE, np.uint32),
        _aligned_zeros(SYSTEM_SHAPE, np.uint32),
        _aligned_zeros(TABLES_SHAPE, np.uint16),
        np.zeros(2 * half, dtype=np.uint32),
        np.zeros(2 * half, dtype=np.uint32),
        _aligned_zeros((2 * half, MAX_VARIABLES), np.uint32),
    )


def _aligned_zeros(shape: tuple[int, int], lane: type[Lane]) -> NDArray[Lane]:
    """A vector that straddles two cache lines takes twice as long to load."""
    size = shape[0] * shape[1]
    spare = np.zeros(size + VECTOR_BYTES, dtype=lane)
    start = -spare.ctypes.data % VECTOR_BYTES // spare.itemsize
    return spare[start : start + size].reshape(shape)


def cost_in_points(half: int, balanced: bool) -> int:
    """About how long one difference takes, in units of the time for one choice of A xor C."""
    return (1 << max(half - 2 - balanced, 0)) + _SETUP_IN_POINTS


# Changing the terms by u and by v changes the sum of their products in pairs by a further
# sum(u) * sum(v) + sum(u * v), and sum(u) is even because the forced signs fix the parity.
@subroutine
def _fill_products(slopes: NDArray[np.uint32], variables: int, system: System) -> None:
    for row in range(MAX_VARIABLES):
        first = second = third = fourth = splat(system, 0)
        for term in range(len(slopes) if row < variables else 0):
            slope, at = splat(system, slopes[term, row]), term * MAX_VARIABLES
            first ^= slope & load(slopes, at)
            second ^= slope & load(slopes, at + 8)
            third ^= slope & load(slopes, at + 16)
            fourth ^= slope & load(slopes, at + 24)
        store(system, row * MAX_VARIABLES, first)
        store(system, row * MAX_VARIABLES + 8, second)
        store(system, row * MAX_VARIABLES + 16, third)
        store(system, row * MAX_VARIABLES + 24, fourth)


@subroutine
def build_system(
    ab: int, half: int, balanced: bool, base: int, variables: int, space: Workspace
) -> None:
    """The defect at the first 32 centres, as polynomials in the low bits of the point."""
    value = defect(ab, second_difference(ab, half, balanced, base), half, space.base_terms)
    space.system[VALUE, 0] = value
    for at in range(0, space.slopes.size, 8):
        store(space.slopes, at, splat(space.slopes, 0))
    for variable in range(MAX_VARIABLES):
        space.system[GRADIENT, variable] = 0
    for variable in range(variables):
        ac = second_difference(ab, half, balanced, base | 1 << variable)
        space.system[GRADIENT, variable] = defect(ab, ac, half, space.terms) ^ value
        for term in range(2 * half):
            space.slopes[term, variable] = space.terms[term] ^ space.base_terms[term]
    _fill_products(space.slopes, variables, space.system)


@kernel
def _solve_part(
    differences: Words,
    half: int,
    balanced: bool,
    part: int,
    space: Workspace,
    points: Words,
    found: Words,
) -> tuple[int, int]:
    """Searches the points whose bits beyond the system's variables spell `part`.

    Returns how many were checked exactly and how many were `found`, or -1s if a buffer is full.
    """
    checked = count = 0
    base = part << MAX_VARIABLES
    for index in range(len(differences)):
        ab = differences[index]
        free = popcount(free_columns(ab, half, balanced))
        if base >> free:
            continue
        variables = min(free, MAX_VARIABLES)
        build_system(ab, half, balanced, base, variables, space)
        zeros = find_zeros(space.system, variables, space.scratch, space.tables, points)
        if zeros > len(points) or count + zeros > len(found):
            return -1, -1
        checked += zeros
        for zero in range(zeros):
            ac = second_difference(ab, half, balanced, base | points[zero])
            words = member_words(forced_signs(ab, ac, half), ab, ac, half)
            if is_williamson(words, half):
                found[count, 0], found[count, 1], found[count, 2], found[count, 3] = words
                count += 1
    return checked, count


def solve(differences: Words, half: int, balanced: bool, tally: Counter[str]) -> Words:
    """The words, shape (count, 4), of the solutions up to swapping A with B and C with D."""
    space, capacity = new_workspace(half), _FIRST_CAPACITY
    per_call = max(1, _POINTS_PER_CALL // cost_in_points(half, balanced))
    solutions = [np.empty((0, 4), dtype=np.int64)]
    for start in range(0, len(differences), per_call):
        batch = differences[start : start + per_call]
        for part in range(1 << max(half - 1 - MAX_VARIABLES, 0)):
            while True:
                points, found = np.empty(capacity, np.int64), np.empty((capacity, 4), np.int64)
                checked, count = _solve_part(batch, half, balanced, part, space, points, found)
                if count >= 0:
                    break
                capacity *= 4
            tally["skeletons"] += checked
            solutions.append(found[:count].copy())
    return np.concatenate(solutions)
