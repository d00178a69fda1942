"""The route for even orders: skeletons, congruences, matching, and the screen."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice

import numpy as np

from wverify.core.sequences import Signs
from wverify.search.cas.even import halves
from wverify.search.cas.even.halves import CYCLIC, NEGACYCLIC, Halves, Masks, coefficients
from wverify.search.cas.even.heaviest.units import HeaviestSupports
from wverify.search.cas.even.matching import Matcher
from wverify.search.cas.even.multipliers import inequivalent
from wverify.search.cas.even.patterns import Patterns, giant_skeleton
from wverify.search.cas.even.quarters import WHOLE, Share
from wverify.search.cas.even.skeletons import CHOICES_PER_BATCH, Choices, Skeletons
from wverify.search.cas.row_sums import four_squares
from wverify.search.instance import Instance, Route, scattered

# Below these orders, the join goes through all skeletons in less time than other kernels load.
_LEAST_ORDER_BY_PATTERNS = 52
_LEAST_ORDER_BY_HEAVIEST = 34

_MOST_CANDIDATES = 1 << 22
"""On a large support, few signs pass the PSD test."""

# The rest sizes the sample.
_CHOICES_PER_BLOCK = 256
_BLOCKS_PER_JOIN = 16

# In large orders few skeletons have a match, so the joins set the cost. They get one block in
# _BLOCK_SHARE, within these bounds.
_BLOCK_SHARE = 1 << 16
_FEWEST_BLOCKS, _MOST_BLOCKS = 1 << 12, 1 << 16

_LEAST_SPARSE_ORDER = 78
_UNITS, _SKELETONS_PER_UNIT = 4, 32


def _units(order: int, screen: bool, division: str) -> Choices | Patterns | HeaviestSupports:
    """The division into units. A run that began with ranges of choices goes on with them.

    Each gives the `skeletons` of a unit, and says whether U has a solution on nearly all of them
    (`solves_u`), and how many units share the giant skeleton (`giant_units`).
    """
    if screen and not division.startswith(Choices.NAME):
        if order % 4 == 0 and order >= _LEAST_ORDER_BY_PATTERNS:
            return Patterns(order, division)
        if order % 4 == 2 and order >= _LEAST_ORDER_BY_HEAVIEST:
            return HeaviestSupports(order)
    return Choices(order, screen)


class EvenRoute(Route):
    def __init__(self, order: int, screen: bool, division: str | None = None) -> None:
        self._order, self._screen = order, screen
        self._u, self._v = Matcher(order, CYCLIC), Matcher(order, NEGACYCLIC)
        self._units = _units(order, screen, division or "")
        self.unit_count, self.division = self._units.unit_count, self._units.division
        self.counts = {"decompositions": len(four_squares(order)), **self._units.counts}
        self.atypical_units = max(1, self._units.giant_units)

    @staticmethod
    def memory_needed(order: int) -> tuple[int, int]:
        # The shared triples or patterns double with each position, and take twice their size to
        # list. A worker holds a few copies of a batch of skeletons, and the candidates of one.
        masks = 1 << halves.position_count(order)
        skeletons, candidates = min(CHOICES_PER_BATCH, 4 * masks), min(masks, _MOST_CANDIDATES)
        return (16 << 20) + 8 * masks, (32 << 20) + 128 * (skeletons + candidates)

    @staticmethod
    def sample(order: int) -> Iterator[Instance]:
        """One instance for each skeleton, since its siblings have a lift exactly if it has.

        Skeletons go straight to the join. So the sample reaches those that a congruence discards
        whole, and those that the screen leaves to their complements. In large orders few of them
        have a match, so the sample goes on with skeletons on which the search finds one. Those
        test only what it does with V.
        """
        matcher = Matcher(order, CYCLIC)
        for skeletons in chain(_any_skeletons(order), _matched_skeletons(order)):
            matched = matcher.solve(skeletons)
            _, first = np.unique(matched.skeletons, return_index=True)
            for compression in 2 * coefficients(matched.values[first], order, CYCLIC):
                yield Instance(order, compression)

    def instances(self, unit: int, tally: Counter[str]) -> Iterator[Instance]:
        for skeletons in self._units.skeletons(unit, tally):
            # Where U has a solution on nearly all and V on few, V's join goes first.
            yield from self._instances_on(skeletons, tally, v_first=self._units.solves_u)
        if unit < self._units.giant_units:
            # The shares follow the order of the matches, which depends on how far the join's
            # buffers have grown. So they start afresh, and other sizes are another `division`.
            self._u = Matcher(self._order, CYCLIC)
            share = Share(unit, self._units.giant_units)
            yield from self._instances_on(giant_skeleton(self._order), tally, share)

    def _instances_on(
        self, skeletons: Masks, tally: Counter[str], share: Share = WHOLE, v_first: bool = False
    ) -> Iterator[Instance]:
        order, ours = self._order, slice(share.number, None, share.among)
        complements = halves.complements(skeletons, order)
        v = self._v.solve(complements) if v_first else None
        matched = self._u.solve(skeletons, among=None if v is None else v.skeletons)
        distinct = inequivalent(matched, order)
        u = Halves(distinct.skeletons[ours], distinct.values[ours])
        tally["matched_compressions"] += len(matched.values[ours])
        tally["instances"] += len(u.values)
        if not self._screen:
            yield from (Instance(order, each) for each in 2 * coefficients(u.values, order, CYCLIC))
            return
        v = self._v.solve(complements, among=u.skeletons) if v is None else v
        for skeleton in np.intersect1d(u.skeletons, v.skeletons):
            yield _survivor(
                coefficients(u.values[u.skeletons == skeleton], order, CYCLIC),
                coefficients(v.values[v.skeletons == skeleton], order, NEGACYCLIC),
            )


def _survivor(u: Signs, v: Signs) -> Instance:
    """Whether U lifts depends only on its supports: one instance stands for its skeleton."""
    lifts = np.concatenate([u[0] + v, u[0] - v], axis=-1)
    return Instance(lifts.shape[-1], 2 * u[0], screened_lifts=lifts, siblings=2 * u)


def _any_skeletons(order: int) -> Iterator[Masks]:
    if order % 4 == 0 and order >= _LEAST_SPARSE_ORDER:
        return  # To find a match this way would cost as much as the whole search.
    skeletons = Skeletons(order, exchange_halves=False)
    starts = range(0, skeletons.choice_count, _CHOICES_PER_BLOCK)
    affordable = min(max(len(starts) // _BLOCK_SHARE, _FEWEST_BLOCKS), _MOST_BLOCKS)
    blocks = (starts[number] for number in islice(scattered(len(starts)), affordable))
    while some := list(islice(blocks, _BLOCKS_PER_JOIN)):
        ends = [min(start + starts.step, starts.stop) for start in some]
        yield np.concatenate(list(map(skeletons.between, some, ends)))


def _matched_skeletons(order: int) -> Iterator[Masks]:
    if order < _LEAST_SPARSE_ORDER:
        return
    units = HeaviestSupports(order) if order % 4 else Patterns(order)
    for unit in islice(scattered(units.unit_count), _UNITS):
        found = units.solvable(unit)
        yield found[:: 1 + len(found) // _SKELETONS_PER_UNIT]
