"""The route for odd orders n = 3d: skeletons, matching, and the screen."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from wverify.search.cas.row_sums import four_squares
from wverify.search.cas.triple.matching import Matcher
from wverify.search.cas.triple.screen import find_lifts
from wverify.search.cas.triple.skeletons import forced_signs, inequivalent_skeletons
from wverify.search.instance import Instance, Route, scattered

_MAX_UNITS = 100_000
_MAX_SKELETONS_PER_UNIT = 256
_WORK_PER_UNIT = 1 << 31
"""A skeleton's work grows as 4^h, like its number of pairs."""
_MAX_SHARES = 16
_SAMPLE_STRIDE = 16
"""A skeleton has dozens of instances. Taking one in so many spreads the sample over skeletons."""


class TripleRoute(Route):
    """Screened, a unit is a group of skeletons. Unscreened, it is a share of a small group."""

    def __init__(self, order: int, screen: bool, division: str | None = None) -> None:
        self._order, self._screen = order, screen
        self._skeletons = inequivalent_skeletons(order // 3)
        self._matcher = Matcher(order)
        half, count = order // 6, self._skeletons.shape[1]
        size = min(_WORK_PER_UNIT >> 2 * half, _MAX_SKELETONS_PER_UNIT) if screen else 1
        self._groups = min(-(-count // size), _MAX_UNITS)
        self._shares = 1 if screen else min(count, _MAX_SHARES, _MAX_UNITS // self._groups)
        self.unit_count = self._groups * self._shares
        self.division = f"triple-1/{count}/{self._groups}/{self._shares}"
        self.counts = {"decompositions": len(four_squares(order)), "skeletons": count}

    @staticmethod
    def memory_needed(order: int) -> tuple[int, int]:
        # Listing the skeletons takes about 100 bytes for each of the 4^h / 24 partitions.
        return (16 << 20) + 5 * 4 ** (order // 6), 128 << 20

    def instances(self, unit: int, tally: Counter[str]) -> Iterator[Instance]:
        group, share = divmod(unit, self._shares)
        signs = forced_signs(self._skeletons[:, group :: self._groups], self._order // 3)
        # Every share repeats its group's matching; the first one counts it.
        matched = self._matcher.instances(signs, Counter() if share else tally)
        compressions = matched[share :: self._shares]
        tally["instances"] += len(compressions)
        if not self._screen:
            yield from (Instance(self._order, compression) for compression in compressions)
            return
        numbers, lifts = find_lifts(compressions, tally)
        for number in np.unique(numbers):
            yield Instance(self._order, compressions[number], lifts[numbers == number])

    @staticmethod
    def sample(order: int) -> Iterator[Instance]:
        """Every instance in the end, but first a few from each skeleton."""
        skeletons, matcher = inequivalent_skeletons(order // 3), Matcher(order)
        passed_over, seen = [], 0
        for number in scattered(skeletons.shape[1]):
            signs = forced_signs(skeletons[:, number : number + 1], order // 3)
            for compression in matcher.instances(signs, Counter()):
                if seen % _SAMPLE_STRIDE:
                    passed_over.append(compression)
                else:
                    yield Instance(order, compression)
                seen += 1
        for number in scattered(len(passed_over)):
            yield Instance(order, passed_over[number])
