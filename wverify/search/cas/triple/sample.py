"""An even sample of the instances of an odd multiple of 3, drawn without the screen."""

from collections import Counter
from collections.abc import Iterator

from wverify.core.sequences import Signs
from wverify.search.cas.scatter import scattered
from wverify.search.cas.triple.matching import Matcher
from wverify.search.cas.triple.skeletons import forced_signs, inequivalent_skeletons
from wverify.search.instance import Instance

_STRIDE = 16
"""A skeleton has dozens of instances. Taking one in so many spreads the sample over skeletons."""


def sample(order: int) -> Iterator[Instance]:
    """Every instance in the end, but first a few from each skeleton."""
    skeletons, matcher = inequivalent_skeletons(order // 3), Matcher(order)
    passed_over: list[Signs] = []
    seen = 0
    for number in scattered(skeletons.shape[1]):
        signs = forced_signs(skeletons[:, number : number + 1], order // 3)
        for compression in matcher.instances(signs, Counter()):
            if seen % _STRIDE:
                passed_over.append(compression)
            else:
                yield Instance(order, compression)
            seen += 1
    for number in scattered(len(passed_over)):
        yield Instance(order, passed_over[number])
