"""Keeps the skeletons on which U has a solution, and the few that are left to the join."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import non_literal, popcount, trailing_zeros
from wverify.search.cas.even.candidates import CandidateTables, half_tables
from wverify.search.cas.even.equation import Equation, is_solution, tabulate_equation
from wverify.search.cas.even.halves import CYCLIC, LANES, Masks, weight
from wverify.search.cas.even.heaviest.elimination import (
    MAX_FREE,
    MAX_SIZE,
    SLOTS,
    System,
    collect_basis,
    eliminate,
    system_buffers,
)
from wverify.search.cas.even.heaviest.form import Form, build_form, form_buffers
from wverify.search.cas.even.heaviest.lanes import WIDTH, WORD_BITS, Rows, every, put
from wverify.search.cas.even.heaviest.listing import Listing, Words, list_skeletons, listing_buffers
from wverify.search.cas.even.heaviest.signings import first_bits, list_signings
from wverify.search.cas.even.heaviest.terms import Terms, multiply_out, term_buffers
from wverify.search.cas.even.heaviest.walk import MIN_FREE, Walk, find_zeros, walk_buffers
from wverify.search.cas.even.multipliers import Multipliers
from wverify.search.cas.jit import inline, kernel, subroutine

_MAX_SIGNINGS = 1 << 20
_FIRST_CAPACITY = 1 << 16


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


class _Kept(NamedTuple):
    skeletons: Masks
    total: Masks
    """Its one entry goes on counting when `skeletons` is full."""


class Screen:
    """Holds buffers, so each thread needs its own."""

    def __init__(self, order: int, triples: Words, multipliers: Multipliers) -> None:
        self._tables = _Tables(
            order,
            triples,
            multipliers,
            half_tables(order, CYCLIC),
            first_bits(order),
            tabulate_equation(order, CYCLIC),
        )
        point = np.zeros((2, 4), dtype=np.int64)
        self._batch = _Batch(
            term_buffers(), system_buffers(), form_buffers(), walk_buffers(), *point
        )
        self._signings = np.empty(LANES, dtype=np.int64), np.empty(_MAX_SIGNINGS, dtype=np.int32)

    def sift(self, heaviest: Words, span: tuple[int, int]) -> tuple[int, Masks]:
        """How many skeletons these supports A have in a span of the triples, and those to keep."""
        listing, capacity = listing_buffers(span[1] - span[0]), _FIRST_CAPACITY
        while True:
            kept = _Kept(np.empty((capacity, 4), dtype=np.int64), np.zeros(1, dtype=np.int64))
            listed = _sift(
                self._tables, heaviest, span, listing, *self._signings, self._batch, kept
            )
            if kept.total[0] <= capacity:
                return listed, kept.skeletons[: kept.total[0]]
            capacity = kept.total[0]


@kernel
def _sift(
    tables: _Tables,
    heaviest: Words,
    span: tuple[int, int],
    listing: Listing,
    positions: Masks,
    signings: NDArray[np.int32],
    batch: _Batch,
    kept: _Kept,
) -> int:
    half, listed = tables.order // 2, 0
    for mask in heaviest:
        a = int(np.int64(mask))
        middle, end = list_skeletons(half, a, tables.triples, span, tables.multipliers, listing)
        listed += end
        put(batch.terms.supports, 0, every(a))
        put(batch.terms.supports, 1, every(a >> WORD_BITS))
        batch.terms.sizes[0] = popcount(a)
        multiply_out(half, non_literal(0), batch.terms)
        for has_four in range(2):
            waiting = listing.skeletons[middle:end] if has_four else listing.skeletons[:middle]
            if not len(waiting):
                continue
            possible = tables.first_bits[has_four]
            count = list_signings(tables.candidates, a, possible, positions, signings)
            # B is the largest of the three, and the skeletons are sorted by its size.
            while len(waiting) and (count < 0 or popcount(waiting[-1, 1]) > MAX_SIZE):
                _keep(a, waiting[-1], kept)
                waiting = waiting[:-1]
            while len(waiting) and count:
                waiting = waiting[: _sift_round(tables, a, signings[:count], waiting, batch, kept)]
    return listed


@subroutine
def _sift_round(
    tables: _Tables, a: int, signings: NDArray[np.int32], waiting: Words, batch: _Batch, kept: _Kept
) -> int:
    """Decides most of the skeletons. Moves the others to the front, and returns their number.

    A linear system of low rank has more free vectors, and each doubles the walk of its whole batch.
    So such a skeleton waits for the next round, where it is among its like.
    """
    left = 0
    for start in range(0, len(waiting), WIDTH):
        skeletons = waiting[start : start + WIDTH]
        _load(skeletons, batch.terms)
        for member in range(1, 4):
            multiply_out(tables.order // 2, member, batch.terms)
        unknowns, free_counts = eliminate(batch.terms, batch.system), batch.system.free_counts[0]
        free = _free_to_walk(free_counts, len(waiting) <= WIDTH)
        ready = 0
        for lane in range(len(skeletons)):
            ready |= (free_counts[lane] <= free) << lane
        solvable = ready
        if free <= MAX_FREE:
            collect_basis(unknowns, free, popcount(a), batch.system)
            build_form(batch.terms, batch.system.basis, free, batch.form)
            zeros = find_zeros(
                batch.form, free, 1 + free + popcount(a), signings, ready, batch.walk
            )
            if zeros >= 0:
                solvable = _lanes_with_solutions(tables, a, skeletons, free, zeros, batch)
        for lane in range(len(skeletons)):
            if solvable >> lane & 1:
                _keep(a, skeletons[lane], kept)
            elif not ready >> lane & 1:
                for member in range(1, 4):
                    waiting[left, member] = skeletons[lane, member]
                left += 1
    return left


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
def _keep(a: int, skeleton: Words, kept: _Kept) -> None:
    if kept.total[0] < len(kept.skeletons):
        row = kept.skeletons[kept.total[0]]
        row[0], row[1], row[2], row[3] = a, skeleton[1], skeleton[2], skeleton[3]
    kept.total[0] += 1
