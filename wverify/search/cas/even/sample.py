"""An even sample of the instances of an even order, drawn without the screen.

Skeletons go straight to the join. So the sample reaches those that a congruence discards whole, and
those that the screen leaves to their complements.
"""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from wverify.search.cas.even.halves import CYCLIC, Masks, coefficients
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

_LEAST_GLUED_ORDER = 80
"""From here, when 4 divides the order, finding a match that way costs as much as the search."""
_GLUED_UNITS, _GLUED_PER_UNIT = 8, 32


def sample(order: int) -> Iterator[Instance]:
    """One instance for each skeleton, since its siblings have a lift exactly if it has."""
    matcher = Matcher(order, CYCLIC)
    glued = order % 4 == 0 and order >= _LEAST_GLUED_ORDER
    for skeletons in _glued_skeletons(order) if glued else _any_skeletons(order):
        matched = matcher.solve(skeletons)
        _, first = np.unique(matched.skeletons, return_index=True)
        for compression in 2 * coefficients(matched.values[first], order, CYCLIC):
            yield Instance(order, compression)


def _any_skeletons(order: int) -> Iterator[Masks]:
    skeletons = Skeletons(order, exchange_halves=False)
    starts = range(0, skeletons.choice_count, _CHOICES_PER_BLOCK)
    affordable = min(max(len(starts) // _BLOCK_SHARE, _FEWEST_BLOCKS), _MOST_BLOCKS)
    blocks = (starts[number] for number in islice(scattered(len(starts)), affordable))
    while some := list(islice(blocks, _BLOCKS_PER_JOIN)):
        ends = [min(start + starts.step, starts.stop) for start in some]
        yield np.concatenate(list(map(skeletons.between, some, ends)))


def _glued_skeletons(order: int) -> Iterator[Masks]:
    """These test what follows the gluing. The audit tests the gluing."""
    patterns = Patterns(order)
    for unit in islice(scattered(patterns.unit_count), _GLUED_UNITS):
        skeletons = patterns.glued(unit)
        yield skeletons[:: 1 + len(skeletons) // _GLUED_PER_UNIT].copy()
