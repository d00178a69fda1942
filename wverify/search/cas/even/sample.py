"""An even sample of the instances of an even order, drawn without the screen.

Skeletons go straight to the join. So the sample reaches those that a congruence discards whole, and
those that the screen leaves to their complements.
"""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from wverify.search.cas.even.halves import CYCLIC, coefficients
from wverify.search.cas.even.matching import Matcher
from wverify.search.cas.even.skeletons import Skeletons
from wverify.search.cas.scatter import scattered
from wverify.search.instance import Instance

_CHOICES_PER_BLOCK = 256
_BLOCKS_PER_JOIN = 16

# In large orders few skeletons have a match, so the joins set the cost. They get one block in
# _BLOCK_SHARE, within these bounds.
_BLOCK_SHARE = 1 << 14
_FEWEST_BLOCKS, _MOST_BLOCKS = 1 << 12, 1 << 16
_MOST_BLOCKS_BESIDE_QUARTERS = 1 << 13
"""When 4 divides the order, the search itself is far shorter than its skeletons suggest."""


def sample(order: int) -> Iterator[Instance]:
    """One instance for each skeleton, since its siblings have a lift exactly if it has."""
    skeletons, matcher = Skeletons(order, exchange_halves=False), Matcher(order, CYCLIC)
    starts = range(0, skeletons.choice_count, _CHOICES_PER_BLOCK)
    most = _MOST_BLOCKS if order % 4 else _MOST_BLOCKS_BESIDE_QUARTERS
    affordable = min(max(len(starts) // _BLOCK_SHARE, _FEWEST_BLOCKS), most)
    blocks = (starts[number] for number in islice(scattered(len(starts)), affordable))
    while some := list(islice(blocks, _BLOCKS_PER_JOIN)):
        supports = [skeletons.between(at, min(at + starts.step, starts.stop)) for at in some]
        matched = matcher.solve(np.concatenate(supports))
        _, first = np.unique(matched.skeletons, return_index=True)
        for compression in 2 * coefficients(matched.values[first], order, CYCLIC):
            yield Instance(order, compression)
