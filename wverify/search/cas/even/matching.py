"""Step 4 for U, and the screen for V: every solution of a half's equation on given supports."""

import numpy as np

from wverify.search.cas.even.candidates import (
    CandidateBuffers,
    CandidateTables,
    candidate_buffers,
    candidate_tables,
    list_candidates,
)
from wverify.search.cas.even.equation import Equation, is_solution, tabulate_equation
from wverify.search.cas.even.halves import Halves, Masks, from_masks
from wverify.search.cas.jit import kernel
from wverify.search.cas.join import JoinBuffers, join_buffers, match_lists

_SKELETONS_PER_CALL = 64
_FIRST_CAPACITY = 1 << 12


class Matcher:
    """Solves the equation of U (CYCLIC) or V (NEGACYCLIC), with each first sign positive."""

    def __init__(self, order: int, wrap: int) -> None:
        self._order, self._wrap = order, wrap
        self._equation = tabulate_equation(order, wrap)
        self._tables = candidate_tables(order, wrap)

    def solve(self, supports: Masks) -> Halves:
        longest = 1 << max(int(np.bitwise_count(supports).max(initial=0)) - 1, 0)
        buffers = candidate_buffers(self._order, self._wrap, longest), join_buffers(longest)
        rows = [np.empty((0, 5), dtype=np.int64)]
        for start in range(0, len(supports), _SKELETONS_PER_CALL):
            span = (start, min(start + _SKELETONS_PER_CALL, len(supports)))
            found, count = rows[0], _FIRST_CAPACITY
            while count > len(found):
                found, matches = (np.empty((count, width), dtype=np.int64) for width in (5, 4))
                count = _solve(
                    self._equation, self._tables, supports, span, *buffers, matches, found
                )
            rows.append(found[:count].copy())
        skeletons, signs = np.split(np.concatenate(rows), [1], axis=1)
        return Halves(skeletons[:, 0], from_masks(supports[skeletons[:, 0]], signs, self._order))


@kernel
def _solve(
    equation: Equation,
    tables: CandidateTables,
    supports: Masks,
    span: tuple[int, int],
    candidates: CandidateBuffers,
    join: JoinBuffers,
    matches: Masks,
    found: Masks,
) -> int:
    """Writes rows (skeleton, four sign masks) and counts them, or asks for more rows than fit."""
    lists, count = candidates.lists, 0
    for skeleton in range(span[0], span[1]):
        entry = int(np.int64(0))
        for member in range(4):
            lists.starts[member] = entry
            entry = list_candidates(tables, supports[skeleton, member], candidates, entry)
            lists.sizes[member] = entry - lists.starts[member]
        matched = match_lists(lists, np.uint64(0), join, matches)
        if count + matched > len(found):
            return 2 * (count + matched)
        for match in range(matched):
            signs = matches[match]
            found[count, 0] = skeleton
            for member in range(4):
                found[count, 1 + member] = signs[member] = candidates.signs[signs[member]]
            count += is_solution(equation, supports[skeleton], signs)
    return count
