"""When 4 divides n, the equation for U splits once more: into two of half its length.

Let n = 4k. The *quarters* of a member are P[j] = U[j] + U[j+k] and N[j] = U[j] - U[j+k], that is U
modulo x^k - 1 and modulo x^k + 1, so the four P^2 sum to n, and so do the four N^2. P and N are odd
at the same positions, the member's *pattern*, and are 0 or +-2 elsewhere.

Kernels hold a quarter modulo 4: its pattern, and the mask of its *second bits*, which are set in
-1, 2 and -2.

Solutions P and N of one pattern o are *glued* to a solution U. With P = o + 2p and N = o + 2q
modulo 4, U[k-j] = (P[j] - N[j]) / 2 is nonzero just where d = p + q is odd, and U[j] where d + o
is. So the supports follow from d, which must meet three conditions:

- U has no entry +-2, so P and N are not both +-2 at one position.
- U[k] is never 0, so d is 1 at position 0.
- The four supports add to zero (the product theorem), so the four d do.

The last two are linear, and serve as the key of a join.
"""

from typing import NamedTuple

import numpy as np

from wverify.search.cas.even import halves
from wverify.search.cas.even.candidates import candidate_tables
from wverify.search.cas.even.halves import CYCLIC, Masks, free_positions, position_count
from wverify.search.cas.even.matching import QUARTER_BITS, Join
from wverify.search.cas.even.multipliers import images, multiplier_table
from wverify.search.cas.jit import inline, kernel

# The masks of the four members share a word.
_OFFSETS = QUARTER_BITS * np.arange(4)
_MEMBER = (1 << QUARTER_BITS) - 1
_POSITION_0 = int((1 << _OFFSETS).sum())
_NEGATIONS = np.arange(16)[:, None] >> np.arange(4) & 1
_SUMS_PER_MERGE = 1 << 20
_GOLDEN_RATIO = 0x1_9E37_79B9


class QuarterSolver:
    """Solves the equation of P (CYCLIC) or N (NEGACYCLIC), in the rings of the halves of order n/2.

    To list the candidates as those of a half, the basis has both b[j] and 2 b[j].
    """

    def __init__(self, order: int, wrap: int) -> None:
        count, products = position_count(order // 2), halves.basis_products(order // 2, wrap)
        basis = np.kron([[1], [2]], np.eye(QUARTER_BITS, count, dtype=np.int64))
        products = np.einsum("ia,jb,abs->ijs", basis, basis, products)
        spectra = basis @ halves.basis_spectra(order // 2, wrap)
        positions = (1 << count) - 1 if wrap == CYCLIC else free_positions(order // 2)
        self._join = Join(candidate_tables(order, wrap, spectra, products), twos=positions)

    def solve(self, patterns: Masks) -> Masks:
        """Rows of four masks of second bits, with each member up to sign. A few may be false."""
        return self._join.run(patterns[None])[1]


class Share(NamedTuple):
    """One of so many parts of some work."""

    number: int
    among: int


WHOLE = Share(0, 1)


def glue(order: int, pattern: Masks, p: Masks, q: Masks, share: Share = WHOLE) -> Masks:
    """The skeletons, each once, from the rows of second bits of P and of N up to sign.

    A hash deals them out to the shares, and keeps each orbit in one.
    """
    odd = int(_packed(pattern))
    # Negating a member's N complements its second bits on the pattern.
    right = _distinct(_packed(q)[:, None] ^ _packed(_NEGATIONS * pattern))
    keys = _key(right)
    right, keys = right[by_key := keys.argsort()], keys[by_key]
    left = _distinct(_packed(p))
    wanted = _key(left) ^ _POSITION_0 << QUARTER_BITS
    starts, ends = keys.searchsorted(wanted), keys.searchsorted(wanted, side="right")
    hashes = _orbit_hashes(order, pattern) if share.among > 1 else np.empty((0, 4), dtype=np.int64)
    found, done = np.empty(0, dtype=np.int64), 0
    sums = np.empty(_SUMS_PER_MERGE + len(right), dtype=np.int64)
    while done < len(left):
        done, count = _add_disjoint(left, right, starts, ends, ~odd, hashes, share, done, sums)
        found = _distinct(np.concatenate([found, sums[:count]]))
    return _supports(order, pattern, found[:, None] >> _OFFSETS & _MEMBER)


def _orbit_hashes(order: int, pattern: Masks) -> Masks:
    """[d, member]: a hash of that support, the same for all its images under the multipliers."""
    supports = _supports(order, pattern, np.arange(1 << position_count(order // 2))[:, None])
    least = images(multiplier_table(order), supports).min(axis=-1)
    return np.asarray(least * _GOLDEN_RATIO >> 16 & 0xFFFF_FFFF)


def _distinct(words: Masks) -> Masks:
    """By sorting, which for these words is many times as fast as the hashing of `np.unique`."""
    words = np.sort(words, axis=None)
    return np.asarray(words[np.diff(words, prepend=-1) != 0])


def _packed(masks: Masks) -> Masks:
    return np.asarray((masks << _OFFSETS).sum(axis=-1))


def _key(words: Masks) -> Masks:
    """The sum of the four masks, and above it their bits at position 0."""
    total = words ^ words >> 2 * QUARTER_BITS
    return (total ^ total >> QUARTER_BITS) & _MEMBER | (words & _POSITION_0) << QUARTER_BITS


@kernel
def _add_disjoint(
    left: Masks,
    right: Masks,
    starts: Masks,
    ends: Masks,
    even: int,
    hashes: Masks,
    share: Share,
    done: int,
    sums: Masks,
) -> tuple[int, int]:
    """Write p + q for the pairs with no +-2 in common, from row `done` on, while there is room."""
    count = 0
    while done < len(left) and count + len(right) < len(sums):
        for index in range(starts[done], ends[done]):
            sums[count] = left[done] ^ right[index]
            if left[done] & right[index] & even == 0:
                count += share.among == 1 or _share_of(sums[count], hashes, share) == share.number
        done += 1
    return done, count


@inline
def _share_of(sums: int, hashes: Masks, share: Share) -> int:
    total = 0
    for member in range(4):
        total += hashes[np.uint64(sums >> QUARTER_BITS * member & _MEMBER), member]
    return (total & 0xFFFF_FFFF) * share.among >> 32


def _supports(order: int, pattern: Masks, sums: Masks) -> Masks:
    """Position k/2, if there is one, is its own mirror image."""
    supports = sums ^ pattern
    for position in range(free_positions(order // 2).bit_length()):
        supports |= (sums >> position & 1) << order // 4 - position
    return supports
