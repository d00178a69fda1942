"""The route for even orders: skeletons, congruences, matching, and the screen."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from wverify.core.sequences import Signs
from wverify.search.cas.even.choices import CHOICES_PER_BATCH, Choices
from wverify.search.cas.even.gluing import WHOLE, Share
from wverify.search.cas.even.halves import (
    CYCLIC,
    NEGACYCLIC,
    Halves,
    Masks,
    coefficients,
    complements,
    position_count,
)
from wverify.search.cas.even.heaviest.units import HeaviestSupports
from wverify.search.cas.even.instances import inequivalent
from wverify.search.cas.even.matching import Matcher
from wverify.search.cas.even.patterns import Patterns
from wverify.search.cas.row_sums import four_squares
from wverify.search.instance import Instance, Route

# Below these orders, the join goes through all skeletons in less time than other kernels load.
_LEAST_ORDER_BY_PATTERNS = 52
_LEAST_ORDER_BY_HEAVIEST = 34

_MOST_CANDIDATES = 1 << 22
"""On a large support, few signs pass the PSD test."""


def _units(order: int, screen: bool, division: str) -> Choices | Patterns | HeaviestSupports:
    """A run that began with ranges of choices as its units goes on with them."""
    if screen and not division.startswith(Choices.NAME):
        if order % 4 == 0 and order >= _LEAST_ORDER_BY_PATTERNS:
            return Patterns(order, division)
        if order % 4 == 2 and order >= _LEAST_ORDER_BY_HEAVIEST:
            return HeaviestSupports(order)
    return Choices(order, screen)


class EvenRoute(Route):
    def __init__(self, order: int, screen: bool, division: str | None = None) -> None:
        self._order, self._screen = order, screen
        self._matchers = {wrap: Matcher(order, wrap) for wrap in (CYCLIC, NEGACYCLIC)}
        self._units = _units(order, screen, division or "")
        self.unit_count, self.division = self._units.unit_count, self._units.division
        self.counts = {"decompositions": len(four_squares(order)), **self._units.counts}
        if isinstance(self._units, Patterns):
            self.atypical_units = max(1, self._units.giant_units)

    @staticmethod
    def memory_needed(order: int) -> tuple[int, int]:
        # The shared triples or patterns double with each position, and take twice their size to
        # list. A worker holds a few copies of a batch of skeletons, and the candidates of one.
        masks = 1 << position_count(order)
        skeletons, candidates = min(CHOICES_PER_BATCH, 4 * masks), min(masks, _MOST_CANDIDATES)
        return (16 << 20) + 8 * masks, (32 << 20) + 128 * (skeletons + candidates)

    def instances(self, unit: int, tally: Counter[str]) -> Iterator[Instance]:
        units = self._units
        for skeletons in units.skeletons(unit, tally):
            if not isinstance(units, Choices):
                # U has a solution on nearly all of these and V on few, so V's join goes first.
                differences = self._matchers[NEGACYCLIC].solve(complements(skeletons, self._order))
                skeletons = skeletons[np.unique(differences.skeletons)]
            yield from self._instances_on(skeletons, WHOLE, tally)
        if isinstance(units, Patterns) and unit < units.giant_units:
            yield from self._instances_on(units.giant, Share(unit, units.giant_units), tally)

    def _instances_on(
        self, skeletons: Masks, share: Share, tally: Counter[str]
    ) -> Iterator[Instance]:
        matched = self._matchers[CYCLIC].solve(skeletons)
        distinct, ours = inequivalent(matched, self._order), slice(share.number, None, share.among)
        compressions = Halves(distinct.skeletons[ours], distinct.values[ours])
        tally["matched_compressions"] += len(matched.values[ours])
        tally["instances"] += len(compressions.values)
        if self._screen:
            yield from self._survivors(skeletons, compressions)
        else:
            for compression in 2 * coefficients(compressions.values, self._order, CYCLIC):
                yield Instance(self._order, compression)

    def _survivors(self, skeletons: Masks, compressions: Halves) -> Iterator[Instance]:
        """Whether U lifts depends only on its supports: one instance stands for its skeleton."""
        matched = np.unique(compressions.skeletons)
        differences = self._matchers[NEGACYCLIC].solve(complements(skeletons[matched], self._order))
        for index in np.unique(differences.skeletons):
            u = self._entries(compressions, matched[index], CYCLIC)
            v = self._entries(differences, index, NEGACYCLIC)
            lifts = np.concatenate([u[0] + v, u[0] - v], axis=-1)
            yield Instance(self._order, 2 * u[0], screened_lifts=lifts, siblings=2 * u)

    def _entries(self, halves: Halves, skeleton: int, wrap: int) -> Signs:
        return coefficients(halves.values[halves.skeletons == skeleton], self._order, wrap)
