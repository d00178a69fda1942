"""The route for even orders: skeletons, congruences, matching, and the screen."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from wverify.core.sequences import Signs
from wverify.search.cas.even.choices import CHOICES_PER_BATCH, Choices
from wverify.search.cas.even.halves import (
    CYCLIC,
    NEGACYCLIC,
    Halves,
    Masks,
    coefficients,
    position_count,
)
from wverify.search.cas.even.instances import inequivalent
from wverify.search.cas.even.matching import Matcher
from wverify.search.cas.even.patterns import Patterns
from wverify.search.cas.even.skeletons import complements
from wverify.search.cas.row_sums import four_squares
from wverify.search.instance import Instance

_LEAST_ORDER_BY_PATTERNS = 52
"""Below this, going through all skeletons costs less than the tables of quarters."""


class EvenRoute:
    def __init__(self, order: int, screen: bool, division: str | None = None) -> None:
        self._order, self._screen = order, screen
        self._matchers = {wrap: Matcher(order, wrap) for wrap in (CYCLIC, NEGACYCLIC)}
        # A run that began with ranges of choices as its units goes on with them.
        began_with_choices = (division or "").startswith(Choices.NAME)
        by_patterns = screen and order % 4 == 0 and order >= _LEAST_ORDER_BY_PATTERNS
        self._units = (
            Patterns(order) if by_patterns and not began_with_choices else Choices(order, screen)
        )
        self.unit_count, self.division = self._units.unit_count, self._units.division
        self.counts = {"decompositions": len(four_squares(order)), **self._units.counts}

    @staticmethod
    def memory_needed(order: int) -> tuple[int, int]:
        # A worker holds a few copies of a batch of skeletons, and the four lists of one skeleton,
        # where a full support has 2^(positions - 1) sign patterns. The tables of quarters grow
        # about as fast.
        lists = 1 << position_count(order)
        per_worker = (32 << 20) + 128 * (min(CHOICES_PER_BATCH, 4 * lists) + lists)
        return (16 << 20) + 32 * lists * (order % 4 == 0), per_worker

    def instances(self, unit: int, tally: Counter[str]) -> Iterator[Instance]:
        for skeletons in self._units.skeletons(unit, tally):
            matched = self._matchers[CYCLIC].solve(skeletons)
            compressions = inequivalent(matched, self._order)
            tally["matched_compressions"] += len(matched.values)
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
