"""The route for orders coprime to 6, where the only compression is to the four row sums."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from wverify.core.correlation import row_sums
from wverify.core.equivalence import multipliers
from wverify.core.sequences import Signs, from_halves
from wverify.search.cas.coprime.skeletons import Words, byte_images, least_differences, scrambler
from wverify.search.cas.coprime.solve import cost_in_points, solve
from wverify.search.cas.row_sums import four_squares, signed_row_sum
from wverify.search.instance import Instance, Route, scattered

# Units grow from the least size to the greatest, measured in points, to stay few.
_LEAST_UNIT = 1 << 34
_GREATEST_UNIT = 1 << 37
_FEW_UNITS = 1 << 14

_TABLE_BYTES = 1 << 20
_BUFFER_BYTES = 1 << 24


class CoprimeRoute(Route):
    """Screened, a unit is a run of the scrambled words A xor B; unscreened, a decomposition."""

    def __init__(self, order: int, screen: bool, division: str | None = None) -> None:
        self._order = order
        self._half = order // 2
        self._screen = screen
        self._decompositions = four_squares(order)
        self._images = byte_images(order)
        self.unit_count = _unit_count(order) if screen else len(self._decompositions)
        self.division = f"coprime-1-{'differences' if screen else 'row-sums'}-{self.unit_count}"
        self.counts = {"decompositions": len(self._decompositions)}

    @staticmethod
    def memory_needed(order: int) -> tuple[int, int]:
        words_per_unit = (1 << order // 2) // _unit_count(order) + 1
        return _TABLE_BYTES, _BUFFER_BYTES + 8 * words_per_unit

    def instances(self, unit: int, tally: Counter[str]) -> Iterator[Instance]:
        if not self._screen:
            tally["instances"] += 1
            yield _whole_instance(self._order, self._decompositions[unit])
            return
        solutions = self._solutions(unit, tally)
        # Every unit screens a share of every decomposition; the first one counts them.
        tally["instances"] += len(self._decompositions) if unit == 0 else 0
        if len(solutions):
            yield from _by_row_sums(_signs(solutions, self._order))

    @staticmethod
    def sample(order: int) -> Iterator[Instance]:
        decompositions = four_squares(order)
        return (_whole_instance(order, decompositions[k]) for k in scattered(len(decompositions)))

    def differences(self, unit: int) -> Words:
        """The words A xor B that a screened unit searches."""
        words, stride = 1 << self._half, scrambler(self._half)
        start, stop = (words * edge // self.unit_count for edge in (int(unit), int(unit) + 1))
        out = np.empty(stop - start, dtype=np.int64)
        count = least_differences(start * stride % words, stride, self._half, self._images, out)
        return out[:count]

    def _solutions(self, unit: int, tally: Counter[str]) -> Words:
        differences = self.differences(unit)
        tally.update(differences=len(differences), skeletons=0)
        balanced = self._half % 2 == 1
        solutions = solve(differences, self._half, balanced, tally)
        if balanced and len(solutions):
            # The SAT solver finds every C and D that complete A and B, balanced or not.
            fruitful = np.unique(solutions[:, 0] ^ solutions[:, 1])
            return solve(fruitful, self._half, False, Counter())
        return solutions


def _whole_instance(order: int, decomposition: tuple[int, ...]) -> Instance:
    sums = [[signed_row_sum(size, order)] for size in decomposition]
    return Instance(order, np.array(sums, dtype=np.int8))


def _unit_count(order: int) -> int:
    half = order // 2
    balanced = half % 2 == 1
    differences = (1 << half) // (len(multipliers(order)) * (2 if balanced else 4))
    points = differences * cost_in_points(half, balanced)
    size = min(max(points // _FEW_UNITS, _LEAST_UNIT), _GREATEST_UNIT)
    return max(1, min(points // size, differences))


def _signs(words: Words, order: int) -> Signs:
    negative = words[..., None] << 1 >> np.arange(order // 2 + 1) & 1
    return from_halves((1 - 2 * negative).astype(np.int8), order)


def _by_row_sums(lifts: Signs) -> Iterator[Instance]:
    """One instance for each list of row sums, with A, B and C, D each in order of row sum."""
    count, _, order = lifts.shape
    pairs = lifts.reshape(count, 2, 2, order)
    ranks = np.argsort(row_sums(pairs), axis=-1, kind="stable")
    lifts = np.take_along_axis(pairs, ranks[..., None], axis=2).reshape(count, 4, order)
    sums = row_sums(lifts).astype(np.int8)
    for compression in np.unique(sums, axis=0):
        yield Instance(order, compression[:, None], lifts[(sums == compression).all(axis=1)])
