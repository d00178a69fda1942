"""Work units for the screen: some supports A, with one span of the triples."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from wverify.search.cas.even.halves import Masks
from wverify.search.cas.even.heaviest import listing
from wverify.search.cas.even.heaviest.screen import Screen
from wverify.search.cas.even.multipliers import multiplier_table

_TRIPLES_PER_SPAN = 1 << 21
_TRIPLES_PER_CALL = 1 << 21
"""Ctrl-C waits for a kernel to return."""


def _triples_per_unit(order: int) -> int:
    """Summed over its supports. Units are short for the sake of `--first`, then larger to stay few.

    Each triple costs more as the order grows, and a unit must stay well under 30 seconds.
    """
    return 1 << (22 if order < 78 else 24 if order < 106 else 23)


class HeaviestSupports:
    """A unit takes its supports at equal steps through the weights, so that all cost alike."""

    solves_u, giant_units = True, 0

    def __init__(self, order: int) -> None:
        self._order = order
        self._multipliers = multiplier_table(order)
        self.supports = listing.list_heaviest(order, self._multipliers)
        self.triples = listing.list_triples(order, self._multipliers)
        self._screen = Screen(order, self.triples, self._multipliers)
        triples = self.triples.shape[1] - listing.SPARE_TRIPLES
        spans = -(-triples // _TRIPLES_PER_SPAN)
        self.span_starts = [triples * span // spans for span in range(spans + 1)]
        self.groups = -(-len(self.supports) * triples // (spans * _triples_per_unit(order)))
        self.unit_count = self.groups * spans
        self.division = f"heaviest-1/{len(self.supports)}/{triples}/{self.groups}/{spans}"
        self.counts = {"norm_solutions": triples, "heaviest_supports": len(self.supports)}

    def skeletons(self, unit: int, tally: Counter[str]) -> Iterator[Masks]:
        """One of each orbit, of those that the screen keeps."""
        span, group = divmod(unit, self.groups)
        first, end = self.span_starts[span : span + 2]
        supports = self.supports[group :: self.groups].copy()
        step, parts = max(1, _TRIPLES_PER_CALL // (end - first)), []
        for start in range(0, len(supports), step):
            listed, kept = self._screen.sift(supports[start : start + step], (first, end))
            tally["skeletons"] += listed
            parts.append(kept)
        kept = np.concatenate(parts)
        skeletons = listing.first_of_each_orbit(kept, self._order, self._multipliers)
        tally["skeletons_mod_16"] += len(skeletons)
        yield skeletons

    def solvable(self, unit: int) -> Masks:
        return next(self.skeletons(unit, Counter()))
