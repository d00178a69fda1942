"""Refutes skeletons by congruences, at about a hundredth of the cost of joining their lists."""

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import popcount
from wverify.search.cas.even.crossbred import (
    MAX_VARIABLES,
    MIN_VARIABLES,
    Solver,
    find_zeros,
    solver_buffers,
)
from wverify.search.cas.even.equation import Equation, is_solution, tabulate_equation
from wverify.search.cas.even.halves import CYCLIC, NEGACYCLIC, Masks
from wverify.search.cas.even.lanes import WIDTH
from wverify.search.cas.even.linear_system import Columns, is_consistent, system_buffer
from wverify.search.cas.even.move_values import MoveValues, evaluate_moves, move_values
from wverify.search.cas.even.moves import Family, family_buffers, mixed_positions, plan_family
from wverify.search.cas.even.quadratic_system import (
    QuadraticSystem,
    add_pivots,
    choose_pivots,
    finish_linear_system,
    quadratic_system,
    relate_moves,
    signs_of,
)
from wverify.search.cas.even.skeletons import complements
from wverify.search.cas.jit import inline, kernel

_MAX_ZEROS = 256 * WIDTH
"""With more solutions modulo 16 than this in one batch, the join is the cheaper way to decide."""

_SKELETONS_PER_CALL = 1 << 15


class Sieve:
    """Holds buffers, so each thread needs its own."""

    def __init__(self, order: int) -> None:
        self._order = order
        self._equations = {wrap: tabulate_equation(order, wrap) for wrap in (CYCLIC, NEGACYCLIC)}
        values = move_values(order)
        self._buffers = family_buffers(), values, quadratic_system(order, values), solver_buffers()

    def mod_8(self, skeletons: Masks, wrap: int) -> Masks:
        """The skeletons whose linear system for U (CYCLIC) or V (NEGACYCLIC) is consistent."""
        supports = skeletons if wrap == CYCLIC else complements(skeletons, self._order)
        keep = np.empty(len(skeletons), dtype=np.bool_)
        _consistent(self._equations[wrap], supports, system_buffer(), keep)
        return np.asarray(skeletons[keep])

    def mod_16(self, skeletons: Masks) -> Masks:
        """The skeletons on which U has a solution, and the few that the solver cannot decide.

        It is fast when the skeletons of a family come together.
        """
        keep = np.zeros(len(skeletons), dtype=np.bool_)
        for start in range(0, len(skeletons), _SKELETONS_PER_CALL):
            part = slice(start, start + _SKELETONS_PER_CALL)
            _solvable(
                self._order,
                self._equations[CYCLIC],
                skeletons[part],
                *self._buffers,
                np.empty(_MAX_ZEROS, dtype=np.int64),
                np.empty(4, dtype=np.int64),
                keep[part],
            )
        return np.asarray(skeletons[keep])


@kernel
def _consistent(
    equation: Equation, supports: Masks, columns: Columns, keep: NDArray[np.bool_]
) -> None:
    for index in range(len(supports)):
        keep[index] = is_consistent(equation, supports[index], columns)


@kernel
def _solvable(
    order: int,
    equation: Equation,
    skeletons: Masks,
    family: Family,
    values: MoveValues,
    system: QuadraticSystem,
    solver: Solver,
    zeros: Masks,
    signs: Masks,
    keep: NDArray[np.bool_],
) -> None:
    start = 0
    constant, last_move = plan_family(equation, skeletons[0], family)
    while start < len(skeletons):
        first, size = skeletons[start], 1
        if start and not _same_family(skeletons[start - 1], first):
            constant, last_move = plan_family(equation, first, family)
        while size < min(WIDTH, len(skeletons) - start):
            if not _same_family(first, skeletons[start + size]):
                break
            size += 1
        evaluate_moves(order // 2, skeletons[start : start + size], family, constant, values)
        choose_pivots(family, order // 4, constant, last_move, system)
        relate_moves(family, last_move, first[0] & ~mixed_positions(first), system)
        add_pivots(constant, last_move, system)
        last = finish_linear_system(constant, last_move, system)
        count = len(zeros) + 1
        if MIN_VARIABLES <= last - constant <= MAX_VARIABLES:
            count = find_zeros(system, constant, last - constant, solver, zeros)
        for lane in range(size):
            keep[start + lane] = count > len(zeros)
        for index in range(count if count <= len(zeros) else 0):
            point, lane = zeros[index] // WIDTH, zeros[index] % WIDTH
            if lane < size and not keep[start + lane]:
                supports = skeletons[start + lane]
                signs_of(family, constant, system, lane, point, signs)
                if _row_sums_fit(order, supports, signs):
                    keep[start + lane] = is_solution(equation, supports, signs)
        start += size


@inline
def _same_family(one: Masks, other: Masks) -> bool:
    change = one[0] ^ other[0]
    alike = one[1] ^ other[1] == change and one[2] ^ other[2] == change
    return bool(alike and change & ~mixed_positions(one) == 0)


@inline
def _row_sums_fit(order: int, supports: Masks, signs: Masks) -> bool:
    """The equation at x = 1, which is far cheaper than the whole and refutes most zeros."""
    once, total = 1 | (order % 4 == 0) << order // 4, 0
    for member in range(4):
        plus, minus = supports[member] ^ signs[member], signs[member]
        row_sum = 2 * (popcount(plus) - popcount(minus))
        row_sum -= popcount(plus & once) - popcount(minus & once)
        total += row_sum * row_sum
    return total == order
