"""Step 4 for U, and the screen for V: every solution of a half's equation on given supports."""

import numpy as np

from wverify.search.cas.bits import non_literal
from wverify.search.cas.even.candidates import (
    Candidates,
    CandidateTables,
    candidate_buffers,
    half_tables,
    list_candidates,
)
from wverify.search.cas.even.equation import Equation, is_solution, tabulate_equation
from wverify.search.cas.even.halves import Halves, Masks, from_masks
from wverify.search.cas.jit import kernel
from wverify.search.cas.join import JoinBuffers, join_buffers, match_lists

_SKELETONS_PER_CALL = 64
_FIRST_CAPACITY = 1 << 12


class Matcher:
    """Solves the equation of U (CYCLIC) or V (NEGACYCLIC), with each first sign positive.

    It holds buffers, which grow as needed, so each thread needs its own.
    """

    def __init__(self, order: int, wrap: int) -> None:
        self._order = order
        self._equation = tabulate_equation(order, wrap)
        self._tables = half_tables(order, wrap)
        self._make_room_for_candidates(_FIRST_CAPACITY)
        self._make_room_for_matches(_FIRST_CAPACITY)

    def solve(self, supports: Masks) -> Halves:
        rows, start = [np.empty((0, 5), dtype=np.int64)], 0
        while start < len(supports):
            span = (start, min(start + _SKELETONS_PER_CALL, len(supports)))
            start, count, unfitted = _solve(
                self._equation, self._tables, supports, span, *self._lists, *self._matches
            )
            rows.append(self._matches[1][:count].copy())
            if unfitted > len(self._matches[0]):
                self._make_room_for_matches(2 * unfitted)
            elif start < span[1] and not unfitted:
                self._make_room_for_candidates(2 * len(self._lists[0].signs))
        skeletons, signs = np.split(np.concatenate(rows), [1], axis=1)
        return Halves(skeletons[:, 0], from_masks(supports[skeletons[:, 0]], signs, self._order))

    def _make_room_for_candidates(self, capacity: int) -> None:
        self._lists = candidate_buffers(self._tables, capacity), join_buffers(capacity)

    def _make_room_for_matches(self, capacity: int) -> None:
        self._matches = np.empty((capacity, 4), np.int64), np.empty((capacity, 5), np.int64)


@kernel
def _solve(
    equation: Equation,
    tables: CandidateTables,
    supports: Masks,
    span: tuple[int, int],
    candidates: Candidates,
    join: JoinBuffers,
    matches: Masks,
    found: Masks,
) -> tuple[int, int, int]:
    """Writes rows (skeleton, four sign masks), and stops at a skeleton for which there is no room.

    Returns the next skeleton, the number of rows, and the number of its matches if they were too
    many; 0 if it was its candidates.
    """
    lists, count = candidates.lists, 0
    for skeleton in range(span[0], span[1]):
        entry = non_literal(0)
        for member in range(4):
            lists.starts[member] = entry
            entry = list_candidates(tables, supports[skeleton, member], candidates, entry)
            lists.sizes[member] = entry - lists.starts[member]
        if entry == len(candidates.signs):
            return skeleton, count, 0
        matched = match_lists(lists, tables.target, join, matches)
        if count + matched > len(found):
            return skeleton, count, matched
        for match in range(matched):
            signs = matches[match]
            found[count, 0] = skeleton
            for member in range(4):
                found[count, 1 + member] = signs[member] = candidates.signs[signs[member]]
            count += is_solution(equation, supports[skeleton], signs)
    return span[1], count, 0
