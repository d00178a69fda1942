"""Skeletons: the supports (S, S+E, S+F, S+E+F) of the four U halves, one from each orbit.

Given (E, F) from the norm equation, S is free but for the total weight, which must be n. Adding E
or F to S reorders the members (E1), and the multipliers that fix {E, F, E+F} act on S (E4). When m
is odd, E5 exchanges U and V and so complements S.
"""

import numpy as np

from wverify.search.cas.bits import leading_zeros, popcount
from wverify.search.cas.even.halves import Masks, free_positions, position_count, weight
from wverify.search.cas.even.multipliers import Multipliers, images, multiplier_table, multiply
from wverify.search.cas.even.norm_equation import solve_norm_equation
from wverify.search.cas.jit import inline, kernel


class Skeletons:
    """Numbers the choices of (E, F, S) from 0 to `choice_count`, so that ranges are work units."""

    def __init__(self, order: int, *, exchange_halves: bool) -> None:
        self._order = order
        self._multipliers = multiplier_table(order)
        self._complement = exchange_halves and order % 4 == 2
        self.pairs = solve_norm_equation(order)
        self._choices_per_pair = free_positions(order) + 1
        self.choice_count = len(self.pairs) * self._choices_per_pair

    def between(self, first: int, end: int) -> Masks:
        """The skeletons, as rows of four supports, among the choices `first` <= number < `end`.

        Those that differ only where E or F is set come together.
        """
        skeletons, count, size = np.empty((end - first, 4), np.int64), 0, self._choices_per_pair
        middle = (1 << position_count(self._order)) - size
        for pair in range(first // size, -(-end // size)):
            count += _list_skeletons(
                self._order,
                tuple(self.pairs[pair].tolist()),
                (max(first - pair * size, 0), min(end - pair * size, size)),
                middle,
                self._stabiliser(*self.pairs[pair].tolist()),
                free_positions(self._order) * self._complement,
                skeletons[count:],
            )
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
    middle: int,
    stabiliser: Multipliers,
    complement: int,
    skeletons: Masks,
) -> int:
    """`middle` is the mask of position m/2 if there is one, and `complement` 0 or all positions."""
    e, f = pair
    # Where E or F is set, two members have the position; elsewhere none or all four do.
    mixed = e | f
    wanted = order - 2 * weight(mixed) - 4 * popcount(middle)
    varying = (1 << 64 - leading_zeros(span[0] ^ span[1] - 1)) - 1
    # The least of S, S + E, S + F and S + E + F lacks the top bit of each of the differences.
    free = varying & mixed & ~(_top_bit(e) | _top_bit(f) | _top_bit(e ^ f))
    count = full = 0
    for _ in range(1 << popcount(varying & ~mixed)):
        s = span[0] & ~varying | full
        for _ in range((4 * weight(s & ~mixed) == wanted) << popcount(free)):
            if span[0] <= s < span[1] and _is_least(s, pair, stabiliser, complement):
                support = s | middle
                skeletons[count, 0], skeletons[count, 1] = support, support ^ e
                skeletons[count, 2], skeletons[count, 3] = support ^ f, support ^ e ^ f
                count += 1
            s = _next_subset(s, free)
        full = _next_subset(full, varying & ~mixed)
    return count


@inline
def _top_bit(mask: int) -> int:
    return mask & 1 << 63 - leading_zeros(mask | 1)


@inline
def _next_subset(mask: int, bits: int) -> int:
    """Counts up in these bits of the mask, and leaves the others alone."""
    return (mask | ~bits) + 1 & bits | mask & ~bits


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
