"""Work units that go through all skeletons: ranges of the choices (E, F, S), sifted."""

from collections import Counter
from collections.abc import Iterator

from wverify.search.cas.even.halves import CYCLIC, NEGACYCLIC, Masks, position_count
from wverify.search.cas.even.linear_system import LinearSieve
from wverify.search.cas.even.skeletons import Skeletons

CHOICES_PER_BATCH = 1 << 20
_MAX_UNITS = 1 << 16
_LEAST_SIFTED_ORDER = 32
"""Below this the join decides every skeleton in less time than the sieve takes to load."""


class Choices:
    NAME = "even-1"

    def __init__(self, order: int, screen: bool) -> None:
        # Unscreened, the instances must be all matched compressions, so V may not stand in for U.
        self._skeletons = Skeletons(order, exchange_halves=screen)
        # When m is odd the linear systems are almost never inconsistent.
        sifted = order % 4 == 0 and order >= _LEAST_SIFTED_ORDER
        wraps = (CYCLIC, NEGACYCLIC) if screen else (CYCLIC,)
        self._sieves = [LinearSieve(order, wrap) for wrap in wraps if sifted]
        choices = self._skeletons.choice_count
        smallest = min(CHOICES_PER_BATCH, 1 << position_count(order) + 2) if screen else 1 << 8
        self._unit_size = max(smallest, -(-choices // _MAX_UNITS))
        self.unit_count = -(-choices // self._unit_size)
        self.division = f"{self.NAME}/{len(self._skeletons.pairs)}/{self._unit_size}"
        self.counts = {"norm_solutions": len(self._skeletons.pairs)}

    def skeletons(self, unit: int, tally: Counter[str]) -> Iterator[Masks]:
        first = unit * self._unit_size
        end = min(first + self._unit_size, self._skeletons.choice_count)
        for start in range(first, end, CHOICES_PER_BATCH):
            skeletons = self._skeletons.between(start, min(start + CHOICES_PER_BATCH, end))
            yield self._sift(skeletons, tally)

    def _sift(self, skeletons: Masks, tally: Counter[str]) -> Masks:
        tally["skeletons"] += len(skeletons)
        for sieve in self._sieves:
            skeletons = sieve.consistent(skeletons)
        if self._sieves:
            tally["skeletons_mod_8"] += len(skeletons)
        return skeletons
