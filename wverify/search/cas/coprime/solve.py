"""The Williamson quadruples with a given difference A xor B."""

from collections import Counter
from typing import NamedTuple

import numpy as np

from wverify.search.cas.bits import non_literal, popcount
from wverify.search.cas.coprime.congruences import is_williamson, member_words
from wverify.search.cas.coprime.coordinates import MOVES_SHAPE, choose_gap, choose_moves, words_at
from wverify.search.cas.coprime.quadratic import (
    LANES,
    LANES_SHAPE,
    MAX_VARIABLES,
    SYSTEM_SHAPE,
    TABLE_SHAPE,
    Lanes,
    Points,
    System,
    most_kept,
    sift,
    tabulate,
)
from wverify.search.cas.coprime.skeletons import Words, free_columns
from wverify.search.cas.coprime.spectrum import (
    MASKS_SHAPE,
    STEPS_SHAPE,
    Masks,
    Spectra,
    column_spectra,
    list_patterns,
    prepare_patterns,
)
from wverify.search.cas.coprime.system import Terms, build_system
from wverify.search.cas.jit import kernel
from wverify.search.cas.simd import aligned_zeros

_POINTS_PER_CALL = 1 << 36
_SETUP_IN_POINTS = 1 << 20
_PATTERNS_PER_BATCH = 1 << 11
_FEWEST_GIVEN = 6
"""A narrow gap has too few patterns to fill the lanes, so other variables join its own."""
_FIRST_CAPACITY = 1 << 12


class _Workspace(NamedTuple):
    spectra: Spectra
    steps: Spectra
    masks: Masks
    moves: Words
    terms: Terms
    slopes: Terms
    system: System
    original: Lanes
    reduced: Lanes
    lanes: Lanes
    patterns: Points


def _new_workspace(half: int) -> _Workspace:
    return _Workspace(
        column_spectra(half),
        aligned_zeros(STEPS_SHAPE, np.uint16),
        aligned_zeros(MASKS_SHAPE, np.uint32),
        np.zeros(MOVES_SHAPE, np.int64),
        np.zeros(2 * half, np.uint32),
        aligned_zeros((2 * half, MAX_VARIABLES), np.uint32),
        aligned_zeros(SYSTEM_SHAPE, np.uint32),
        aligned_zeros(TABLE_SHAPE, np.uint16),
        aligned_zeros(TABLE_SHAPE, np.uint16),
        aligned_zeros(LANES_SHAPE, np.uint16),
        aligned_zeros((_PATTERNS_PER_BATCH,), np.uint32),
    )


def cost_in_points(half: int, balanced: bool) -> int:
    """The choices of A xor C for one difference, and a fixed allowance. It sizes the units."""
    return (1 << max(half - 2 - balanced, 0)) + _SETUP_IN_POINTS


@kernel
def _solve_part(
    differences: Words,
    half: int,
    balanced: bool,
    part: int,
    most_kept: int,
    space: _Workspace,
    hits: Points,
    zeros: Points,
    found: Words,
) -> tuple[int, int]:
    """Searches the points whose bits beyond the system's variables spell `part`.

    Returns how many were checked exactly and how many were `found`, or -1s if a buffer is full.
    """
    moves, patterns, lanes = space.moves, space.patterns, space.lanes
    checked = count = 0
    base = part << MAX_VARIABLES
    for index in range(len(differences)):
        ab = differences[index]
        free = popcount(free_columns(ab, half, balanced))
        if base >> free:
            continue
        variables = min(free, MAX_VARIABLES)
        side, support = choose_gap(ab, half, free)
        known = choose_moves(ab, half, balanced, free, moves)
        inner = min(free - popcount(known & known - 1), max(variables - _FEWEST_GIVEN, 0))
        kept = min(inner, most_kept)
        a, c = words_at(moves, base)
        build_system(ab, a ^ c, half, moves, variables, space.terms, space.slopes, space.system)
        tabulate(space.system, non_literal(0), variables, space.original)
        tabulate(space.system, kept, variables, space.reduced)
        signs, changes = c if side else a, moves[inner:variables, side]
        prepare_patterns(signs, support, known, changes, space.spectra, space.steps, space.masks)
        first, stop = non_literal(0), 1 << variables - inner
        while first < stop:
            listed, first = list_patterns(
                first, stop, half, inner, space.steps, space.masks, patterns
            )
            # The reduced system says where a zero may lie, and the original one finds it there.
            hit_count = sift(space.reduced, kept, inner, variables, patterns, listed, lanes, hits)
            if hit_count + LANES > len(hits):
                return -1, -1
            zero_count = sift(
                space.original, non_literal(0), kept, variables, hits, hit_count, lanes, zeros
            )
            if zero_count > len(zeros) or count + zero_count > len(found):
                return -1, -1
            checked += zero_count
            for zero in range(zero_count):
                a, c = words_at(moves, base | zeros[zero])
                words = member_words(a, ab, a ^ c, half)
                if is_williamson(words, half):
                    found[count, 0], found[count, 1], found[count, 2], found[count, 3] = words
                    count += 1
    return checked, count


def solve(differences: Words, half: int, balanced: bool, tally: Counter[str]) -> Words:
    """The words, shape (count, 4), of the solutions up to swapping A with B and C with D."""
    space, capacity = _new_workspace(half), _FIRST_CAPACITY
    per_call = max(1, _POINTS_PER_CALL // (cost_in_points(half, balanced) + 8 * _SETUP_IN_POINTS))
    solutions = [np.empty((0, 4), dtype=np.int64)]
    for start in range(0, len(differences), per_call):
        batch = differences[start : start + per_call]
        for part in range(1 << max(half - 1 - MAX_VARIABLES, 0)):
            while True:
                hits, zeros = np.empty((2, capacity), np.uint32)
                found = np.empty((capacity, 4), np.int64)
                checked, count = _solve_part(
                    batch, half, balanced, part, most_kept(half), space, hits, zeros, found
                )
                if count >= 0:
                    break
                capacity *= 4
            tally["skeletons"] += checked
            solutions.append(found[:count].copy())
    # The width of the vectors decides the order in which they are found.
    words = np.concatenate(solutions)
    return words[np.lexsort(words.T)]
