"""The Williamson quadruples with a given difference A xor B."""

from collections import Counter
from typing import NamedTuple

import numpy as np

from wverify.search.cas.bits import non_literal, popcount
from wverify.search.cas.coprime import quadratic, spectrum, system
from wverify.search.cas.coprime.congruences import is_williamson, member_words
from wverify.search.cas.coprime.quadratic import MAX_VARIABLES, Points, System, sift, tabulate
from wverify.search.cas.coprime.skeletons import Words, free_columns
from wverify.search.cas.coprime.spectrum import Masks, Spectra, list_patterns, prepare_patterns
from wverify.search.cas.coprime.system import Terms, build_system, words_at
from wverify.search.cas.jit import kernel
from wverify.search.cas.lanes import WIDTH, Rows, rows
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
    original: Rows
    reduced: Rows
    lanes: Rows
    patterns: Points
    hits: Points
    zeros: Points
    found: Words


def _new_workspace(half: int, capacity: int) -> _Workspace:
    return _Workspace(
        spectrum.column_spectra(half),
        aligned_zeros(spectrum.STEPS_SHAPE, np.uint16),
        aligned_zeros(spectrum.MASKS_SHAPE, np.uint32),
        np.zeros(system.MOVES_SHAPE, np.int64),
        np.zeros(2 * half, np.uint32),
        aligned_zeros((2 * half, MAX_VARIABLES), np.uint32),
        aligned_zeros(quadratic.SYSTEM_SHAPE, np.uint32),
        rows(quadratic.TABLE_ROWS),
        rows(quadratic.TABLE_ROWS),
        rows(quadratic.LANES_ROWS),
        aligned_zeros((_PATTERNS_PER_BATCH,), np.uint32),
        np.empty(capacity, np.uint32),
        np.empty(capacity, np.uint32),
        np.empty((capacity, 4), np.int64),
    )


def cost_in_points(half: int, balanced: bool) -> int:
    """The choices of A xor C for one difference, and a fixed allowance. It sizes the units."""
    return (1 << max(half - 2 - balanced, 0)) + _SETUP_IN_POINTS


@kernel
def _solve_part(
    differences: Words, half: int, balanced: bool, part: int, space: _Workspace
) -> tuple[int, int]:
    """Searches the points whose bits beyond the system's variables spell `part`.

    Returns how many were checked exactly and how many were `found`, or -1s if a buffer is full.
    """
    moves, patterns, lanes = space.moves, space.patterns, space.lanes
    steps, masks = space.steps, space.masks
    hits, zeros, found = space.hits, space.zeros, space.found
    checked = count = 0
    base = part << MAX_VARIABLES
    for index in range(len(differences)):
        ab = differences[index]
        free = popcount(free_columns(ab, half, balanced))
        if base >> free:
            continue
        variables = min(free, MAX_VARIABLES)
        side, support = system.choose_gap(ab, half, free)
        known = system.choose_moves(ab, half, balanced, free, moves)
        inner = min(free - popcount(known & known - 1), max(variables - _FEWEST_GIVEN, 0))
        kept = min(inner, quadratic.most_kept(half))
        a, c = words_at(moves, base)
        build_system(ab, a ^ c, half, moves, variables, space.terms, space.slopes, space.system)
        tabulate(space.system, non_literal(0), variables, space.original)
        tabulate(space.system, kept, variables, space.reduced)
        signs, changes = c if side else a, moves[inner:variables, side]
        prepare_patterns(signs, support, known, changes, space.spectra, steps, masks)
        first, stop = non_literal(0), 1 << variables - inner
        while first < stop:
            listed, first = list_patterns(first, stop, half, inner, steps, masks, patterns)
            # The reduced system says where a zero may lie, and the original one finds it there.
            hit_count = sift(space.reduced, kept, inner, variables, patterns, listed, lanes, hits)
            if hit_count + WIDTH > len(hits):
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
    space = _new_workspace(half, _FIRST_CAPACITY)
    per_call = max(1, _POINTS_PER_CALL // (cost_in_points(half, balanced) + 8 * _SETUP_IN_POINTS))
    solutions = [np.empty((0, 4), dtype=np.int64)]
    for start in range(0, len(differences), per_call):
        batch = differences[start : start + per_call]
        for part in range(1 << max(half - 1 - MAX_VARIABLES, 0)):
            while (counts := _solve_part(batch, half, balanced, part, space)) == (-1, -1):
                space = _new_workspace(half, 4 * len(space.found))
            tally["skeletons"] += counts[0]
            solutions.append(space.found[: counts[1]].copy())
    # The width of the vectors decides the order in which they are found.
    words = np.concatenate(solutions)
    return words[np.lexsort(words.T)]
