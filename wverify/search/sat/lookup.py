"""Finding the completions of a first member, by meeting in the middle.

The pairs of the second and third members are tabulated by their PAF. A first member is tried with
each option of the fourth, and what those two leave is looked up. The members come in order of
freedom, so the two sides have about as many pairs.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence
from itertools import product
from typing import Protocol

from wverify.search.sat.members import Keys, Member, paf_total, within_psd_bound


class Lookup(Protocol):
    @property
    def first_keys(self) -> Collection[int]:
        """The options of the first member that pass the PSD test."""

    def completions(self, key: int) -> Sequence[Sequence[int]]:
        """All keys of the other three members whose PAFs cancel this first member's, exactly."""


class PlainLookup:
    """In Python's integers, for orders that are solved sooner than a kernel is compiled."""

    def __init__(self, members: Sequence[Member], options: Sequence[Keys]) -> None:
        self._total = paf_total(members[0].order)
        self.first_keys, seconds, thirds, self._fourths = map(_passing_pafs, members, options)
        self._pairs = defaultdict(list)
        for (second, one), (third, other) in product(seconds.items(), thirds.items()):
            self._pairs[one + other].append((second, third))

    def completions(self, key: int) -> list[tuple[int, int, int]]:
        missing = self._total - self.first_keys[key]
        return [
            (*pair, fourth)
            for fourth, supplied in self._fourths.items()
            for pair in self._pairs.get(missing - supplied, ())
        ]


def _passing_pafs(member: Member, options: Keys) -> dict[int, int]:
    vectors = {key: member.vectors(key) for key in options.tolist()}
    return {key: paf for key, (psd, paf) in vectors.items() if within_psd_bound(psd, member.order)}
