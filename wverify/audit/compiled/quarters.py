"""Orders n = 4k: find the few skeletons on which U has a solution, without trying the others.

The *quarters* of U are P[j] and N[j] = u[j] ± u[k - j], at the positions j <= k/2. The equation for
U holds just when Σ P² = n modulo x^k - 1 and Σ N² = n modulo x^k + 1.

    u[j]  u[k - j]     P    N    their second binary digits
     0       0         0    0    0 and 0
    ±1       0        ±1   ±1    equal
     0      ±1        ±1   ∓1    different
    ±1      ±1        ±2    0    1 and 0
    ±1      ∓1         0   ±2    0 and 1

So P and N are odd on the same set, the member's *pattern*. The four patterns sum to zero, as the
supports do. The sum of the two *digits* says where u[k - j] is nonzero, and with the pattern that
gives the support of U.
"""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from wverify.audit.compiled.completion import solve
from wverify.audit.compiled.halves import Halves, up_to_reordering
from wverify.audit.compiled.lists import make_lists
from wverify.audit.compiled.matching import Candidates, candidates, matches
from wverify.audit.compiled.rings import Ring, make_ring
from wverify.audit.compiled.skeletons import Skeletons
from wverify.audit.compiled.words import (
    Words,
    distinct,
    least_images,
    mapped,
    multiplied,
    multipliers,
)

_SHARES = 8
_NEGATIONS = np.arange(16)[:, None] >> np.arange(4) & 1
"""[choice, member]: 1 if that member is negated."""


class QuarteredOrder(Halves):
    """A case is four patterns. The first four are empty, and can have millions of classes, so
    several cases share their solutions for U."""

    def __init__(self, order: int) -> None:
        super().__init__(order)
        self.k = order // 4
        self.ring_p, self.ring_n = make_ring(self.k, 1, order), make_ring(self.k, -1, order)
        family = Skeletons(self.ring_p, self.k)
        # The patterns settle the weight of P only modulo 4. For the weights to sum to n, position
        # 0 must be in all four patterns or in none.
        weightless = np.zeros(len(family.sets), dtype=np.int8)
        differences = [(e, f) for e, f in family.differences if not (e | f) & 1]
        self.patterns = np.concatenate(
            [family.with_differences(e, f, weightless, 0) for e, f in differences]
        )
        self.case_count = len(self.patterns) + _SHARES - 1
        self.cases_per_unit = 8 if self.k % 2 else 64  # Odd k has fewer and slower cases.

    @cached_property
    def tables(self) -> tuple[dict[int, Candidates], dict[int, Candidates]]:
        """The possible P and N of each pattern. For even k, N[k/2] is u[k/2] - u[k/2] = 0."""
        patterns = np.unique(self.patterns).tolist()
        for_p = {t: _possible_quarters(self.ring_p, t, self.k // 2 + 1) for t in patterns}
        for_n = {t: _possible_quarters(self.ring_n, t, (self.k + 1) // 2) for t in patterns}
        return for_p, for_n

    def skeletons(self, patterns: Words) -> Words:
        """Up to E1 and E4, all with these patterns on which U has a solution."""
        for_p, for_n = self.tables
        digits_n = self._digits(for_n, patterns)
        if not len(digits_n):
            return digits_n
        # E2 settles the sign of each P, and E1 the order of those with equal patterns. Neither is
        # then left for N. To negate a quarter changes its digits on the pattern.
        digits_p = up_to_reordering(self._digits(for_p, patterns), patterns)
        digits_n = distinct((digits_n[:, None] ^ _NEGATIONS * patterns).reshape(-1, 4))
        far = _glue(digits_p, digits_n, patterns)
        mirror = [1 << self.k - j for j in range(self.k // 2 + 1)]
        skeletons = ((far ^ patterns) | mapped(far, mirror)) & self.everything
        supports = np.unique(skeletons)
        images = [multiplied(supports, u, self.m) for u in multipliers(self.m)]
        return least_images(images, np.searchsorted(supports, skeletons))

    def _digits(self, table: dict[int, Candidates], patterns: Words) -> Words:
        quarters = matches([table[pattern] for pattern in patterns.tolist()], self.order)
        return np.asarray((quarters >> 1 & 1) @ (1 << np.arange(quarters.shape[2])))

    def quadruples(self, case: int) -> list[Words]:
        number = max(case - _SHARES + 1, 0)
        share = slice(None) if number else slice(case, None, _SHARES)
        skeletons = self.skeletons(self.patterns[number])
        # Where supports are equal, the equation modulo 8 says little, and completion is slow.
        has_equal = skeletons[:, 0] == skeletons[:, 1]
        matched = self._by_matching(skeletons[has_equal], share)
        return [*matched, *self._by_completion(skeletons[~has_equal])]

    def _by_completion(self, skeletons: Words) -> list[Words]:
        if not len(skeletons):
            return []
        all_v = _complete(self.ring_v, skeletons ^ self.everything)
        numbers = np.unique(all_v[:, 0])
        all_u = _complete(self.ring_u, skeletons[numbers] | self.middle)
        all_u[:, 0] = numbers[all_u[:, 0]]
        return self.joined(skeletons, all_u, all_v)

    def _by_matching(self, skeletons: Words, share: slice) -> Iterator[Words]:
        for skeleton in skeletons:
            if len(signs_v := _match_signs(self.ring_v, skeleton ^ self.everything)):
                signs_u = _match_signs(self.ring_u, skeleton | self.middle)
                signs_u = up_to_reordering(signs_u, skeleton)  # Sorted, so that shares are fixed.
                if skeleton[0] == skeleton[3]:
                    signs_u = self._up_to_multipliers(signs_u, skeleton[0] | self.middle)
                yield self.combined(skeleton, signs_u[share], signs_v)

    def _up_to_multipliers(self, signs_u: Words, support: int) -> Words:
        """Four equal supports can hold millions of classes. A multiplier that fixes the support
        only permutes the solutions for V, so one U from each orbit will do."""
        signs = np.unique(signs_u)
        fixing = [
            u for u in multipliers(self.m) if multiplied(np.array(support), u, self.m) == support
        ]
        images = [multiplied(signs, u, self.m) for u in fixing]
        up_to_sign = [np.minimum(image, image ^ support) for image in images]
        return least_images(up_to_sign, np.searchsorted(signs, signs_u))


def _all_parts(ring: Ring, values: list[list[int]]) -> Candidates:
    """Those with these values at each position, but only one of a part and its negative."""
    parts = np.zeros((1, len(ring.products)), dtype=np.int8)
    for j, options in enumerate(values):
        parts = np.repeat(parts, len(options), axis=0)
        parts[:, j] = np.tile(options, len(parts) // len(options))
    # Each list of values is its own negative in reverse, and so the list of parts is too.
    return candidates(ring, parts[: (len(parts) + 1) // 2])


def _possible_quarters(ring: Ring, pattern: int, positions: int) -> Candidates:
    return _all_parts(ring, [[1, -1] if pattern >> j & 1 else [2, 0, -2] for j in range(positions)])


def _match_signs(ring: Ring, skeleton: Words) -> Words:
    """All solutions on these four supports, up to the sign of each part."""
    positions = np.arange(len(ring.products))
    lists = {
        support: _all_parts(ring, [[1, -1] if support >> j & 1 else [0] for j in positions])
        for support in set(skeleton.tolist())
    }
    found = matches([lists[support] for support in skeleton.tolist()], ring.norm)
    # Equal keys are no proof. Here terms[match, j, l] is the coefficient of b[j] b[l].
    terms = np.einsum("qij,qil->qjl", found, found)
    total = np.einsum("qjl,jls->qs", terms, ring.products, dtype=np.int16)
    found = found[(total == ring.norm * (positions == 0)).all(axis=1)]
    return np.asarray((found < 0) @ (1 << positions))


def _glue(digits_p: Words, digits_n: Words, patterns: Words) -> Words:
    """The sets of j with u[k - j] nonzero, for each P and N that make a U."""
    sums_p, sums_n = (np.bitwise_xor.reduce(digits, axis=1) for digits in (digits_p, digits_n))
    packed_p, packed_n = _packed(digits_p), _packed(digits_n)
    off_patterns, position_0 = ~_packed(patterns), _packed(np.ones(4, dtype=np.int64))
    found = [np.empty(0, dtype=np.int64)]
    for total in np.intersect1d(sums_p, sums_n):  # The supports must sum to zero.
        p, n = packed_p[sums_p == total, None], packed_n[sums_n == total]
        far = p ^ n
        # P and N are never both ±2, and u[k] is never 0.
        found.append(far[(p & n & off_patterns == 0) & (far & position_0 == position_0)])
    return np.unique(np.concatenate(found))[:, None] >> 16 * np.arange(4) & 0xFFFF


def _packed(sets: Words) -> Words:
    """Four sets in a word, with 16 bits for each."""
    return np.asarray(sets @ (1 << 16 * np.arange(4)))


def _complete(ring: Ring, skeletons: Words) -> Words:
    """Lists for every support would take gigabytes, so they are made as they are needed."""
    supports = np.unique(skeletons)
    return solve(make_lists(ring, supports), np.searchsorted(supports, skeletons), alternation=True)
