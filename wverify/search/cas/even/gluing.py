"""From solutions P and N of one pattern to the skeletons on which U = (P + N) / 2 is a solution.

With P = o + 2p and N = o + 2q modulo 4, where o is the pattern, U[k-j] = (P[j] - N[j]) / 2 is
nonzero just where d = p + q is odd, and U[j] where d + o is. So the supports follow from d, which
must meet three conditions:

- U has no entry +-2, so P and N are not both +-2 at one position.
- U[k] is never 0, so d is 1 at position 0.
- The four supports add to zero (the product theorem), so the four d do.

The last two are linear, and serve as the key of a join.
"""

import numpy as np

from wverify.search.cas.even.halves import Masks
from wverify.search.cas.even.norm_equation import free_positions
from wverify.search.cas.even.quarters import MEMBER_BITS
from wverify.search.cas.jit import kernel

_OFFSETS = MEMBER_BITS * np.arange(4)
_MEMBER = (1 << MEMBER_BITS) - 1
_POSITION_0 = int((1 << _OFFSETS).sum())
_NEGATIONS = np.arange(16)[:, None] >> np.arange(4) & 1
_SUMS_PER_MERGE = 1 << 20


def glue(order: int, pattern: Masks, p: Masks, q: Masks) -> Masks:
    """The skeletons, each once, from the rows of second bits of P and of N up to sign."""
    odd = int(_packed(pattern))
    # Negating a member's N complements its second bits on the pattern.
    right = _distinct(_packed(q)[:, None] ^ _packed(_NEGATIONS * pattern))
    keys = _key(right)
    right, keys = right[by_key := keys.argsort()], keys[by_key]
    left = _distinct(_packed(p))
    wanted = _key(left) ^ _POSITION_0 << MEMBER_BITS
    starts, ends = keys.searchsorted(wanted), keys.searchsorted(wanted, side="right")
    found, done = np.empty(0, dtype=np.int64), 0
    sums = np.empty(_SUMS_PER_MERGE + len(right), dtype=np.int64)
    while done < len(left):
        done, count = _add_disjoint(left, right, starts, ends, ~odd, done, sums)
        found = _distinct(np.concatenate([found, sums[:count]]))
    return _supports(order, pattern, found[:, None] >> _OFFSETS & _MEMBER)


def _distinct(words: Masks) -> Masks:
    """By sorting, which for these words is many times as fast as the hashing of `np.unique`."""
    words = np.sort(words, axis=None)
    return np.asarray(words[np.diff(words, prepend=-1) != 0])


def _packed(masks: Masks) -> Masks:
    return np.asarray((masks << _OFFSETS).sum(axis=-1))


def _key(words: Masks) -> Masks:
    """The sum of the four masks, and above it their bits at position 0."""
    total = words ^ words >> 2 * MEMBER_BITS
    return (total ^ total >> MEMBER_BITS) & _MEMBER | (words & _POSITION_0) << MEMBER_BITS


@kernel
def _add_disjoint(
    left: Masks, right: Masks, starts: Masks, ends: Masks, even: int, done: int, sums: Masks
) -> tuple[int, int]:
    """Write p + q for the pairs with no +-2 in common, from row `done` on, while there is room."""
    count = 0
    while done < len(left) and count + len(right) < len(sums):
        for index in range(starts[done], ends[done]):
            sums[count] = left[done] ^ right[index]
            count += left[done] & right[index] & even == 0
        done += 1
    return done, count


def _supports(order: int, pattern: Masks, sums: Masks) -> Masks:
    """Position k/2, if there is one, is its own mirror image."""
    supports = sums ^ pattern
    for position in range(free_positions(order // 2).bit_length()):
        supports |= (sums >> position & 1) << order // 4 - position
    return supports
