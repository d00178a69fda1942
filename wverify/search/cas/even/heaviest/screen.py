"""Keeps the skeletons on which U has a solution, and the few that are left to the join."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import non_literal, popcount, trailing_zeros
from wverify.search.cas.even.candidates import CandidateTables, half_tables
from wverify.search.cas.even.equation import Equation, is_solution, tabulate_equation
from wverify.search.cas.even.halves import CYCLIC, LANES, Masks, weight
from wverify.search.cas.even.heaviest import elimination, listing
from wverify.search.cas.even.heaviest.elimination import MAX_FREE, MAX_SIZE, SLOTS, System
from wverify.search.cas.even.heaviest.form import Form, build_form, form_buffers
from wverify.search.cas.even.heaviest.listing import Listing, Span, Words, list_skeletons
from wverify.search.cas.even.heaviest.signings import first_bits, list_signings
from wverify.search.cas.even.heaviest.terms import Terms, multiply_out, term_buffers
from wverify.search.cas.even.heaviest.walk import MIN_FREE, Walk, find_zeros, walk_buffers
from wverify.search.cas.even.multipliers import Multipliers
from wverify.search.cas.jit import inline, kernel, subroutine
from wverify.search.cas.lanes import WIDTH, WORD_BITS, Rows, every
from wverify.search.cas.simd import put

_MAX_SIGNINGS = 1 << 20


class _Tables(NamedTuple):
    order: int
    triples: Words
    multipliers: Multipliers
    candidates: CandidateTables
    first_bits: NDArray[np.bool_]
    equation: Equation


class _Batch(NamedTuple):
    """The buffers for a skeleton in each lane."""

    terms: Terms
    system: System
    form: Form
    walk: Walk
    supports: Masks
    signs: Masks
    """These two hold one point, for the exact check."""
    signings: NDArray[np.int32]
    positions: Masks
    """Those of A, which all lanes share."""


class Screen:
    """Holds buffers, so each thread needs its own."""

    def __init__(self, order: int, triples: Words, multipliers: Multipliers) -> None:
        candidates, equation = half_tables(order, CYCLIC), tabulate_equation(order, CYCLIC)
        self._tables = _Tables(order, triples, multipliers, candidates, first_bits(order), equation)
        steps = term_buffers(), elimination.system_buffers(), form_buffers(), walk_buffers()
        supports, signs = np.zeros((2, 4), dtype=np.int64)
        signings = np.empty(_MAX_SIGNINGS, dtype=np.int32)
        self._batch = _Batch(*steps, supports, signs, signings, np.empty(LANES, dtype=np.int64))

    def sift(self, heaviest: Words, span: Span) -> tuple[int, Masks]:
        """How many skeletons these supports A have in a span of the triples, and those to keep."""
        lists = listing.listing_buffers(span[1] - span[0])
        # There is room for all, but only the few rows that are written take up memory.
        kept = np.empty((len(heaviest) * (span[1] - span[0]), 4), dtype=np.int32)
        listed, count = _sift(self._tables, heaviest, span, lists, self._batch, kept)
        return listed, kept[:count].astype(np.int64)


@kernel
def _sift(
    tables: _Tables, heaviest: Words, span: Span, lists: Listing, batch: _Batch, kept: Words
) -> tuple[int, int]:
    half, listed, count = tables.order // 2, 0, non_literal(0)
    for mask in heaviest:
        a = int(np.int64(mask))
        middle, end = list_skeletons(half, a, tables.triples, span, tables.multipliers, lists)
        listed += end
        put(batch.terms.supports, 0, every(a))
        put(batch.terms.supports, 1, every(a >> WORD_BITS))
        batch.terms.sizes[0] = popcount(a)
        multiply_out(half, non_literal(0), batch.terms)
        for has_four in range(2):
            waiting = lists.skeletons[middle:end] if has_four else lists.skeletons[:middle]
            if not len(waiting):
                continue
            possible = tables.first_bits[has_four]
            passing = list_signings(tables.candidates, a, possible, batch.positions, batch.signings)
            # B is the largest of the three, and the skeletons are sorted by its size.
            while len(waiting) and (passing < 0 or popcount(waiting[-1, 1]) > MAX_SIZE):
                count = _keep(a, waiting[-1], kept, count)
                waiting = waiting[:-1]
            while len(waiting) and passing:
                left, count = _sift_round(tables, a, passing, waiting, batch, kept, count)
                waiting = waiting[:left]
    return listed, count


@subroutine
def _sift_round(
    tables: _Tables, a: int, passing: int, waiting: Words, batch: _Batch, kept: Words, count: int
) -> tuple[int, int]:
    """Decides most of the skeletons. Moves the others to the front; counts those, and the kept.

    A linear system of low rank has more free vectors, and each doubles the walk of its whole batch.
    So such a skeleton waits for the next round, where it is among its like.
    """
    signings, left = batch.signings[:passing], 0
    for start in range(0, len(waiting), WIDTH):
        skeletons = waiting[start : start + WIDTH]
        _load(skeletons, batch.terms)
        for member in range(1, 4):
            multiply_out(tables.order // 2, member, batch.terms)
        unknowns = elimination.eliminate(batch.terms, batch.system)
        free_counts = batch.system.free_counts[0]
        free = _free_to_walk(free_counts, len(waiting) <= WIDTH)
        ready = 0
        for lane in range(len(skeletons)):
            ready |= (free_counts[lane] <= free) << lane
        solvable = ready
        if free <= MAX_FREE:
            elimination.collect_basis(unknowns, free, popcount(a), batch.system)
            build_form(batch.terms, batch.system.basis, free, batch.form)
            slots = 1 + free + popcount(a)
            zeros = find_zeros(batch.form, free, slots, signings, ready, batch.walk)
            if zeros >= 0:
                solvable = _lanes_with_solutions(tables, a, skeletons, free, zeros, batch)
        for lane in range(len(skeletons)):
            if solvable >> lane & 1:
                count = _keep(a, skeletons[lane], kept, count)
            elif not ready >> lane & 1:
                for member in range(1, 4):
                    waiting[left, member] = skeletons[lane, member]
                left += 1
    return left, count


@inline
def _load(skeletons: Words, terms: Terms) -> None:
    """The last skeleton fills any lanes that are left over."""
    for member in range(1, 4):
        size = 0
        for lane in range(WIDTH):
            support = skeletons[np.uint64(min(lane, len(skeletons) - 1)), member]
            terms.supports[2 * member, lane] = support
            terms.supports[2 * member + 1, lane] = support >> WORD_BITS
            size = max(size, popcount(support))
        terms.sizes[member] = size


@inline
def _free_to_walk(free_counts: Rows, last_batch: bool) -> int:
    """The least in any lane. A last batch takes one more if that saves a round."""
    least = most = int(np.int64(free_counts[0]))
    for lane in range(WIDTH):
        least, most = min(least, free_counts[lane]), max(most, free_counts[lane])
    return max(min(least + last_batch, most), MIN_FREE)


@subroutine
def _lanes_with_solutions(
    tables: _Tables, a: int, skeletons: Words, free: int, zeros: int, batch: _Batch
) -> int:
    supports, signs, basis, solvable = batch.supports, batch.signs, batch.system.basis, 0
    for index in range(zeros):
        point, lanes = batch.walk.zeros[index, 0], batch.walk.zeros[index, 1] & ~solvable
        while lanes:
            lane, slots = np.uint64(trailing_zeros(lanes)), point
            b = c = d = 0
            while slots:
                slot = trailing_zeros(slots)
                b ^= basis[np.uint64(SLOTS + slot), lane]
                c ^= basis[np.uint64(2 * SLOTS + slot), lane]
                d ^= basis[np.uint64(3 * SLOTS + slot), lane]
                slots &= slots - 1
            supports[0], supports[1] = a, skeletons[lane, 1]
            supports[2], supports[3] = skeletons[lane, 2], skeletons[lane, 3]
            signs[0], signs[1], signs[2], signs[3] = point >> free + 2, b, c, d
            if _solves(tables.order, tables.equation, supports, signs):
                solvable |= lanes & -lanes
            lanes &= lanes - 1
    return solvable


@inline
def _solves(order: int, equation: Equation, supports: Masks, signs: Masks) -> bool:
    """The exact check, for signs that count from each member's second position.

    It starts with the row sums, which are far cheaper than the whole and refute most zeros.
    """
    total = 0
    for member in range(4):
        row_sum = weight(supports[member]) - 4 * popcount(signs[member])
        total += row_sum * row_sum
    if total != order:
        return False
    for member in range(4):
        later, counted, negative = supports[member], signs[member], 0
        while later:
            later &= later - 1
            negative |= later & -later & -(counted & 1)
            counted >>= 1
        signs[member] = negative
    return is_solution(equation, supports, signs)


@inline
def _keep(a: int, skeleton: Words, kept: Words, count: int) -> int:
    row = kept[count]
    row[0], row[1], row[2], row[3] = a, skeleton[1], skeleton[2], skeleton[3]
    return count + 1
