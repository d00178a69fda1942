"""Step 4 for U, and the screen for V: every solution of a half's equation on given supports."""

import numpy as np

from wverify.search.cas.bits import non_literal, popcount
from wverify.search.cas.even import candidates
from wverify.search.cas.even.candidates import Candidates, CandidateTables, list_candidates
from wverify.search.cas.even.equation import check_each, tabulate_equation
from wverify.search.cas.even.halves import MAX_POSITIONS, Halves, Masks, from_masks, next_subset
from wverify.search.cas.jit import kernel
from wverify.search.cas.join import JoinBuffers, join_buffers, match_lists

QUARTER_BITS = MAX_POSITIONS // 2
"""The most positions in a quarter. Its basis has 2 b[j] at position j + QUARTER_BITS."""

_SKELETONS_PER_CALL = 64
_FIRST_CAPACITY = 1 << 12


class Matcher:
    """Solves the equation of U (CYCLIC) or V (NEGACYCLIC), with each first sign positive."""

    def __init__(self, order: int, wrap: int) -> None:
        self._order = order
        self._equation = tabulate_equation(order, wrap)
        self._join = Join(candidates.half_tables(order, wrap))

    def solve(self, supports: Masks, among: Masks | None = None) -> Halves:
        """On each row of supports, or only on the rows whose numbers occur in `among`."""
        wanted = np.arange(len(supports)) if among is None else np.unique(among)
        numbers, signs = [wanted[:0]], [supports[:0]]
        for start in range(0, len(wanted), _SKELETONS_PER_CALL):
            batch = wanted[start : start + _SKELETONS_PER_CALL]
            counts, matches = self._join.run(supports[batch])
            numbers.append(batch.repeat(counts))
            signs.append(matches)
        rows, negative = np.concatenate(numbers), np.concatenate(signs)
        check_each(self._equation, supports[rows], negative, exact := np.empty(len(rows), np.bool_))
        return Halves(rows[exact], from_masks(supports[rows[exact]], negative[exact], self._order))


class Join:
    """Lists the candidates on four supports, and matches their hashes. A few false ones may match.

    A quarter may also be 2 or -2 at those positions `twos` that are outside its support. The
    buffers grow as needed, so each thread needs its own join.
    """

    def __init__(self, tables: CandidateTables, twos: int = 0) -> None:
        self._tables, self._twos = tables, twos
        self._lists = self._buffers(_FIRST_CAPACITY)
        self._matches = np.empty((_FIRST_CAPACITY, 4), dtype=np.int64)

    def run(self, supports: Masks) -> tuple[Masks, Masks]:
        """How many matches each row has, and for each match the masks of its entries -1 and +-2."""
        counts = np.empty(len(supports), dtype=np.int64)
        while True:
            total = _match(self._tables, supports, self._twos, *self._lists, counts, self._matches)
            if total < 0:
                self._lists = self._buffers(2 * len(self._lists[0].signs))
            elif total > len(self._matches):
                self._matches = np.empty((2 * total, 4), dtype=np.int64)
            else:
                return counts, self._matches[:total].copy()

    def _buffers(self, capacity: int) -> tuple[Candidates, JoinBuffers]:
        return candidates.candidate_buffers(self._tables, capacity), join_buffers(capacity)


@kernel
def _match(
    tables: CandidateTables,
    supports: Masks,
    twos: int,
    found: Candidates,
    join: JoinBuffers,
    counts: Masks,
    matches: Masks,
) -> int:
    """The number of matches, even if they do not fit, or -1 if the candidates do not."""
    lists, total = found.lists, 0
    for row in range(len(supports)):
        entry = non_literal(0)
        for member in range(4):
            lists.starts[member] = entry
            support, chosen = supports[row, member], 0
            for _ in range(1 << popcount(twos & ~support)):
                first = entry
                entry = list_candidates(tables, support | chosen << QUARTER_BITS, found, entry)
                for each in range(first, entry):
                    found.signs[each] = found.signs[each] & support | chosen
                chosen = next_subset(chosen, twos & ~support)
            lists.sizes[member] = entry - lists.starts[member]
        if entry == len(found.signs):
            return -1
        counts[row] = match_lists(lists, tables.target, join, matches[total:])
        for match in range(total, min(total + counts[row], len(matches))):
            for member in range(4):
                matches[match, member] = found.signs[matches[match, member]]
        total += counts[row]
    return total
