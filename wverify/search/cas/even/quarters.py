"""When 4 divides n, the equation for U splits once more: into two of half its length.

Let n = 4k. The *quarters* of a member are P[j] = U[j] + U[j+k] and N[j] = U[j] - U[j+k], that is U
modulo x^k - 1 and modulo x^k + 1, so the four P^2 sum to n, and so do the four N^2. P and N are odd
at the same positions, the member's *pattern*, and are 0 or +-2 elsewhere.

Kernels hold a quarter modulo 4: its pattern, and the mask of its *second bits*.
"""

import numpy as np

from wverify.search.cas.bits import non_literal, popcount
from wverify.search.cas.even.candidates import (
    Candidates,
    CandidateTables,
    candidate_buffers,
    candidate_tables,
    list_candidates,
)
from wverify.search.cas.even.halves import (
    CYCLIC,
    MAX_POSITIONS,
    Masks,
    basis_products,
    basis_spectra,
    free_positions,
    position_count,
)
from wverify.search.cas.jit import kernel
from wverify.search.cas.join import JoinBuffers, join_buffers, match_lists

MEMBER_BITS = MAX_POSITIONS // 2
"""The most positions in a quarter. Four masks over them share a word."""

_FIRST_CAPACITY = 1 << 12


class QuarterSolver:
    """Solves the equation of P (CYCLIC) or N (NEGACYCLIC), in the rings of the halves of order n/2.

    Hashes decide, so a few non-solutions may come too. To list the candidates as those of a half,
    the basis has b[j] at position j and 2 b[j] at position j + MEMBER_BITS.
    """

    def __init__(self, order: int, wrap: int) -> None:
        count = position_count(order // 2)
        basis = np.kron([[1], [2]], np.eye(MEMBER_BITS, count, dtype=np.int64))
        products = np.einsum("ia,jb,abs->ijs", basis, basis, basis_products(order // 2, wrap))
        spectra = basis @ basis_spectra(order // 2, wrap)
        self._tables = candidate_tables(order, wrap, spectra, products)
        self._positions = (1 << count) - 1 if wrap == CYCLIC else free_positions(order // 2)
        self._lists = self._buffers(_FIRST_CAPACITY)
        self._matches = np.empty((_FIRST_CAPACITY, 4), dtype=np.int64)

    def solve(self, patterns: Masks) -> Masks:
        """The second bits of the solutions, in rows of four, with each member up to sign."""
        while True:
            count = _solve(self._tables, self._positions, patterns, *self._lists, self._matches)
            second_bits = self._lists[0].signs
            if count < 0:
                self._lists = self._buffers(2 * len(second_bits))
            elif count > len(self._matches):
                self._matches = np.empty((2 * count, 4), dtype=np.int64)
            else:
                return second_bits[self._matches[:count]]

    def _buffers(self, capacity: int) -> tuple[Candidates, JoinBuffers]:
        return candidate_buffers(self._tables, capacity), join_buffers(capacity)


@kernel
def _solve(
    tables: CandidateTables,
    positions: int,
    patterns: Masks,
    candidates: Candidates,
    join: JoinBuffers,
    matches: Masks,
) -> int:
    """The number of matches, or -1 if the candidates do not fit. Their signs become second bits."""
    lists, entry = candidates.lists, non_literal(0)
    for member in range(4):
        lists.starts[member] = entry
        pattern, twos = patterns[member], 0
        for _ in range(1 << popcount(positions & ~pattern)):
            first = entry
            entry = list_candidates(tables, pattern | twos << MEMBER_BITS, candidates, entry)
            # Modulo 4, the second bit is set in -1, 2 and -2.
            for each in range(first, entry):
                candidates.signs[each] = candidates.signs[each] & pattern | twos
            twos = (twos | ~positions | pattern) + 1 & positions & ~pattern
        lists.sizes[member] = entry - lists.starts[member]
    if entry == len(candidates.signs):
        return -1
    return match_lists(lists, tables.target, join, matches)
