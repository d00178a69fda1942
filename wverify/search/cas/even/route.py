"""The route for even orders: skeletons, congruences, matching, and the screen."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from wverify.core.sequences import Signs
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
from wverify.search.cas.even.sieve import Sieve
from wverify.search.cas.even.skeletons import Skeletons, complements
from wverify.search.cas.row_sums import four_squares
from wverify.search.instance import Instance

_CHOICES_PER_BATCH = 1 << 20
_MAX_UNITS = 1 << 16


class EvenRoute:
    def __init__(self, order: int, screen: bool, division: str | None = None) -> None:
        self._order, self._screen = order, screen
        # Unscreened, the instances must be all matched compressions, so V may not stand in for U.
        self._skeletons = Skeletons(order, exchange_halves=screen)
        self._matchers = {wrap: Matcher(order, wrap) for wrap in (CYCLIC, NEGACYCLIC)}
        choices = self._skeletons.choice_count
        smallest = min(_CHOICES_PER_BATCH, 1 << position_count(order) + 2) if screen else 1 << 8
        self._unit_size = max(smallest, -(-choices // _MAX_UNITS))
        self.unit_count = -(-choices // self._unit_size)
        self.division = f"even-1/{len(self._skeletons.pairs)}/{self._unit_size}"
        self.counts = {
            "decompositions": len(four_squares(order)),
            "norm_solutions": len(self._skeletons.pairs),
        }
        self._sieve = Sieve(order)

    @staticmethod
    def memory_needed(order: int) -> tuple[int, int]:
        # A worker holds a few copies of a batch of skeletons, and the four lists of one skeleton,
        # where a full support has 2^(positions - 1) patterns.
        patterns = 1 << position_count(order)
        return 16 << 20, (32 << 20) + 128 * (min(_CHOICES_PER_BATCH, 4 * patterns) + patterns)

    def instances(self, unit: int, tally: Counter[str]) -> Iterator[Instance]:
        first = unit * self._unit_size
        end = min(first + self._unit_size, self._skeletons.choice_count)
        for start in range(first, end, _CHOICES_PER_BATCH):
            skeletons = self._skeletons.between(start, min(start + _CHOICES_PER_BATCH, end))
            skeletons = self._sift(skeletons, tally)
            matched = self._matchers[CYCLIC].solve(skeletons)
            compressions = inequivalent(matched, self._order)
            tally["matched_compressions"] += len(matched.values)
            tally["instances"] += len(compressions.values)
            if self._screen:
                yield from self._survivors(skeletons, compressions)
            else:
                for compression in 2 * coefficients(compressions.values, self._order, CYCLIC):
                    yield Instance(self._order, compression)

    def _sift(self, skeletons: Masks, tally: Counter[str]) -> Masks:
        tally["skeletons"] += len(skeletons)
        # When m is odd the linear systems are almost never inconsistent.
        if self._order % 4 == 0:
            skeletons = self._sieve.mod_8(skeletons, CYCLIC)
            if self._screen:
                skeletons = self._sieve.mod_8(skeletons, NEGACYCLIC)
            tally["skeletons_mod_8"] += len(skeletons)
        skeletons = self._sieve.mod_16(skeletons)
        tally["skeletons_mod_16"] += len(skeletons)
        return skeletons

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
