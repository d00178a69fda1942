"""An even sample of the instances of an even order, for the cross-examination.

Skeletons go straight to the join. So the sample reaches those that a congruence discards whole, and
those that the screen leaves to their complements. In large orders few of them have a match, so the
sample goes on with skeletons on which the search finds one. Those test only what it does with V.
"""

from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice

import numpy as np

from wverify.search.cas.even.halves import CYCLIC, Masks, coefficients
from wverify.search.cas.even.heaviest.units import HeaviestSupports
from wverify.search.cas.even.matching import Matcher
from wverify.search.cas.even.patterns import Patterns
from wverify.search.cas.even.skeletons import Skeletons
from wverify.search.cas.scatter import scattered
from wverify.search.instance import Instance

_CHOICES_PER_BLOCK = 256
_BLOCKS_PER_JOIN = 16

# In large orders few skeletons have a match, so the joins set the cost. They get one block in
# _BLOCK_SHARE, within these bounds.
_BLOCK_SHARE = 1 << 16
_FEWEST_BLOCKS, _MOST_BLOCKS = 1 << 12, 1 << 16

_LEAST_SPARSE_ORDER = 78
_UNITS, _SKELETONS_PER_UNIT = 4, 32


def sample(order: int) -> Iterator[Instance]:
    """One instance for each skeleton, since its siblings have a lift exactly if it has."""
    matcher = Matcher(order, CYCLIC)
    for skeletons in chain(_any_skeletons(order), _matched_skeletons(order)):
        matched = matcher.solve(skeletons)
        _, first = np.unique(matched.skeletons, return_index=True)
        for compression in 2 * coefficients(matched.values[first], order, CYCLIC):
            yield Instance(order, compression)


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
        if isinstance(units, Patterns):
            found = units.glued(unit)
        else:
            found = next(units.skeletons(unit, Counter()))
        yield found[:: 1 + len(found) // _SKELETONS_PER_UNIT].copy()
