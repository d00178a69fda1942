"""Skeletons: the supports (S, S+E, S+F, S+E+F) of the four U halves, one from each orbit.

Given (E, F) from the norm equation, S is free but for the total weight, which must be n. Adding E
or F to S reorders the members (E1), and the multipliers that fix {E, F, E+F} act on S (E4). When m
is odd, E5 exchanges U and V and so complements S.
"""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from wverify.search.cas.bits import leading_zeros, popcount
from wverify.search.cas.even import halves
from wverify.search.cas.even.equation import LinearSieve
from wverify.search.cas.even.halves import CYCLIC, NEGACYCLIC, Masks, free_positions, next_subset
from wverify.search.cas.even.multipliers import Multipliers, images, multiplier_table, multiply
from wverify.search.cas.even.norm_equation import solve_norm_equation
from wverify.search.cas.jit import inline, kernel

CHOICES_PER_BATCH = 1 << 20
_MAX_UNITS = 1 << 16
_LEAST_SIFTED_ORDER = 32
"""Below this the join decides every skeleton in less time than the sieve takes to load."""


class Choices:
    """Work units that go through all skeletons: ranges of the choices (E, F, S), sifted."""

    NAME = "even-1"
    solves_u, giant_units = False, 0

    def __init__(self, order: int, screen: bool) -> None:
        # Unscreened, the instances must be all matched compressions, so V may not stand in for U.
        self._skeletons = Skeletons(order, exchange_halves=screen)
        # When m is odd the linear systems are almost never inconsistent.
        sifted = order % 4 == 0 and order >= _LEAST_SIFTED_ORDER
        wraps = (CYCLIC, NEGACYCLIC) if screen else (CYCLIC,)
        self._sieves = [LinearSieve(order, wrap) for wrap in wraps if sifted]
        choices = self._skeletons.choice_count
        smallest = min(CHOICES_PER_BATCH, 4 << halves.position_count(order)) if screen else 1 << 8
        self._unit_size = max(smallest, -(-choices // _MAX_UNITS))
        self.unit_count = -(-choices // self._unit_size)
        self.division = f"{self.NAME}/{len(self._skeletons.pairs)}/{self._unit_size}"
        self.counts = {"norm_solutions": len(self._skeletons.pairs)}

    def skeletons(self, unit: int, tally: Counter[str]) -> Iterator[Masks]:
        first = unit * self._unit_size
        end = min(first + self._unit_size, self._skeletons.choice_count)
        for start in range(first, end, CHOICES_PER_BATCH):
            skeletons = self._skeletons.between(start, min(start + CHOICES_PER_BATCH, end))
            tally["skeletons"] += len(skeletons)
            for sieve in self._sieves:
                skeletons = sieve.consistent(skeletons)
            if self._sieves:
                tally["skeletons_mod_8"] += len(skeletons)
            yield skeletons


class Skeletons:
    """Numbers the choices of (E, F, S) from 0 to `choice_count`, so that ranges are work units."""

    def __init__(self, order: int, *, exchange_halves: bool) -> None:
        self._order = order
        self._multipliers = multiplier_table(order)
        self._complement = free_positions(order) if exchange_halves and order % 4 == 2 else 0
        self.pairs = solve_norm_equation(order)
        self._choices_per_pair = free_positions(order) + 1
        self.choice_count = len(self.pairs) * self._choices_per_pair

    def between(self, first: int, end: int) -> Masks:
        """The skeletons, as rows of four supports, among the choices `first` <= number < `end`.

        Those that differ only where E or F is set come together.
        """
        skeletons, count, size = np.empty((end - first, 4), np.int64), 0, self._choices_per_pair
        for number in range(first // size, -(-end // size)):
            pair = tuple(self.pairs[number].tolist())
            span = max(first - number * size, 0), min(end - number * size, size)
            stabiliser, rest = self._stabiliser(*pair), skeletons[count:]
            count += _list_skeletons(self._order, pair, span, stabiliser, self._complement, rest)
        return skeletons[:count]

    def _stabiliser(self, e: int, f: int) -> Multipliers:
        """The multipliers that permute E, F and E + F."""
        triple = np.sort([e, f, e ^ f])
        fixing = (np.sort(images(self._multipliers, triple).T) == triple).all(axis=1)
        return np.ascontiguousarray(self._multipliers[:, fixing])


@kernel
def _list_skeletons(
    order: int,
    pair: tuple[int, int],
    span: tuple[int, int],
    stabiliser: Multipliers,
    complement: int,
    skeletons: Masks,
) -> int:
    """`complement` is the mask of all positions if E5 may be used, and otherwise 0."""
    e, f = pair
    middle = (order % 4 == 0) << order // 4  # The mask of position m/2, if there is one.
    # Where E or F is set, two members have the position; elsewhere none or all four do.
    mixed = e | f
    wanted = order - 2 * halves.weight(mixed) - 4 * popcount(middle)
    varying = (1 << 64 - leading_zeros(span[0] ^ span[1] - 1)) - 1
    # The least of S, S + E, S + F and S + E + F lacks the top bit of each of the differences.
    free = varying & mixed & ~(_top_bit(e) | _top_bit(f) | _top_bit(e ^ f))
    count = full = 0
    for _ in range(1 << popcount(varying & ~mixed)):
        s = span[0] & ~varying | full
        for _ in range((4 * halves.weight(s & ~mixed) == wanted) << popcount(free)):
            if span[0] <= s < span[1] and _is_least(s, pair, stabiliser, complement):
                support = s | middle
                skeletons[count, 0], skeletons[count, 1] = support, support ^ e
                skeletons[count, 2], skeletons[count, 3] = support ^ f, support ^ e ^ f
                count += 1
            s = next_subset(s, free)
        full = next_subset(full, varying & ~mixed)
    return count


@inline
def _top_bit(mask: int) -> int:
    return mask & 1 << 63 - leading_zeros(mask | 1)


@inline
def _is_least(s: int, pair: tuple[int, int], stabiliser: Multipliers, complement: int) -> bool:
    e, f = pair
    if _least_translate(s, e, f) != s:
        return False
    for index in range(stabiliser.shape[1]):
        image = multiply(stabiliser, index, s)
        if min(_least_translate(image, e, f), _least_translate(image ^ complement, e, f)) < s:
            return False
    return True


@inline
def _least_translate(s: int, e: int, f: int) -> int:
    return min(s, s ^ e, s ^ f, s ^ e ^ f)
