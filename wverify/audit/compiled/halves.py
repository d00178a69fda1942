"""The two halves of an even order n = 2m.

A member's halves are U[i] and V[i] = (x[i] ± x[i + m]) / 2, on complementary supports. A quadruple
is Williamson just when Σ U² = n modulo x^m - 1 and Σ V² = n modulo x^m + 1. A *skeleton* is the
four supports of U, without position m/2, which is always in U. By the product theorem they sum to
zero over GF(2).
"""

import numpy as np

from wverify.audit.compiled.rings import make_ring
from wverify.audit.compiled.words import Words, distinct, entry_bit, mapped


class Halves:
    def __init__(self, order: int) -> None:
        self.order, self.m = order, order // 2
        self.everything = (1 << (self.m + 1) // 2) - 1
        self.middle = 0 if self.m % 2 else 1 << self.m // 2
        self.ring_u = make_ring(self.m, 1, order)
        # For odd m, x -> -x turns the equation for V into that for U.
        self.ring_v = self.ring_u if self.m % 2 else make_ring(self.m, -1, order)
        # For even m, E5 and the multiplier m + 1 apply x -> -x to U and to V independently.
        self.alternation = self.m % 2 == 0

    def joined(self, skeletons: Words, all_u: Words, all_v: Words) -> list[Words]:
        """On a skeleton every U goes with every V. Both are rows of `completion.solve`."""
        return [
            self.combined(skeletons[k], all_u[all_u[:, 0] == k, 1:], all_v[all_v[:, 0] == k, 1:])
            for k in np.intersect1d(all_u[:, 0], all_v[:, 0])
        ]

    def combined(self, skeleton: Words, signs_u: Words, signs_v: Words) -> Words:
        """The quadruples with x[j] = U[j] + V[j] and x[j + m] = U[j] - V[j]."""
        signs_u = up_to_reordering(signs_u, skeleton)
        support_v = skeleton ^ self.everything
        if self.m % 2:
            signs_v = signs_v ^ support_v & 0xAAAAAAAA
        n, positions = self.order, range(self.m // 2 + 1)
        both = [entry_bit(j, n) | entry_bit(j + self.m, n) for j in positions]
        far = mapped(support_v, [entry_bit(j + self.m, n) for j in positions])
        return (mapped(signs_u, both)[:, None] ^ mapped(signs_v, both) ^ far).reshape(-1, 4)


def up_to_reordering(rows: Words, sets: Words) -> Words:
    """One of the rows that differ by E1, applied to members that have equal sets."""
    rows = rows.copy()
    for shared in set(sets.tolist()):
        rows[:, sets == shared] = np.sort(rows[:, sets == shared])
    return distinct(rows)
