"""Refutes skeletons by congruences, at about a thirtieth of the cost of joining their lists."""

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.even.equation import Equation, is_solution, tabulate_equation
from wverify.search.cas.even.gray_walk import (
    INNER_VARIABLES,
    MAX_DIMENSION,
    Walk,
    find_zeros,
    walk_buffers,
)
from wverify.search.cas.even.halves import CYCLIC, NEGACYCLIC, Masks, position_count
from wverify.search.cas.even.linear_system import (
    INCONSISTENT,
    LinearSystem,
    linear_system,
    signs_of,
    solve_mod_8,
)
from wverify.search.cas.even.quadratic_system import (
    QuadraticSystem,
    expand_mod_16,
    quadratic_system,
)
from wverify.search.cas.even.skeletons import complements
from wverify.search.cas.jit import kernel

_MAX_ZEROS = 256
"""With more solutions modulo 16 than this, the join is the cheaper way to decide."""

_SKELETONS_PER_CALL = 1 << 13


class Sieve:
    """Holds buffers, so each thread needs its own."""

    def __init__(self, order: int) -> None:
        self._order = order
        self._equations = {wrap: tabulate_equation(order, wrap) for wrap in (CYCLIC, NEGACYCLIC)}
        self._system = linear_system()
        self._buffers = (self._system, quadratic_system(order), walk_buffers())

    def mod_8(self, skeletons: Masks, wrap: int) -> Masks:
        """The skeletons whose linear system for U (CYCLIC) or V (NEGACYCLIC) is consistent."""
        supports = skeletons if wrap == CYCLIC else complements(skeletons, self._order)
        keep = np.empty(len(skeletons), dtype=np.bool_)
        _consistent(self._equations[wrap], supports, self._order % 4 == 0, self._system, keep)
        return np.asarray(skeletons[keep])

    def mod_16(self, skeletons: Masks) -> Masks:
        """The skeletons on which U has a solution, and those too large or small to walk."""
        keep = np.empty(len(skeletons), dtype=np.bool_)
        largest = min(MAX_DIMENSION, position_count(self._order) + 2)
        for start in range(0, len(skeletons), _SKELETONS_PER_CALL):
            part = slice(start, start + _SKELETONS_PER_CALL)
            _solvable(
                self._equations[CYCLIC],
                skeletons[part],
                self._order % 4 == 0,
                largest,
                *self._buffers,
                np.empty(_MAX_ZEROS, dtype=np.int64),
                np.empty(4, dtype=np.int64),
                keep[part],
            )
        return np.asarray(skeletons[keep])


@kernel
def _consistent(
    equation: Equation,
    supports: Masks,
    alternates: bool,
    system: LinearSystem,
    keep: NDArray[np.bool_],
) -> None:
    for index in range(len(supports)):
        keep[index] = solve_mod_8(equation, supports[index], alternates, system) != INCONSISTENT


@kernel
def _solvable(
    equation: Equation,
    skeletons: Masks,
    alternates: bool,
    largest_dimension: int,
    system: LinearSystem,
    quadratic: QuadraticSystem,
    walk: Walk,
    zeros: Masks,
    signs: Masks,
    keep: NDArray[np.bool_],
) -> None:
    for index in range(len(skeletons)):
        supports = skeletons[index]
        dimension = solve_mod_8(equation, supports, alternates, system)
        possible = dimension != INCONSISTENT
        if INNER_VARIABLES <= dimension <= largest_dimension:
            expand_mod_16(system, dimension, quadratic)
            count = find_zeros(quadratic, dimension, walk, zeros)
            possible = count > len(zeros)
            while count and not possible:
                count -= 1
                signs_of(system, dimension, zeros[count], signs)
                possible = is_solution(equation, supports, signs)
        keep[index] = possible
