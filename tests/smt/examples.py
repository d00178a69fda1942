from itertools import count

from wverify.smt.shortcuts import SHORTCUTS

_LARGER = {
    "even-norm": 10,
    "even-mod-16": 12,
    "even-quarters": 12,
    "triple-signs": 15,
    "triple-syndrome": 15,
}


def example_order(theorem):
    """A small order in which the theorem is not trivial."""
    least = _LARGER.get(theorem.name, 7 if theorem in SHORTCUTS else 5 // theorem.witness_factor)
    return next(filter(theorem.applies, count(least)))
