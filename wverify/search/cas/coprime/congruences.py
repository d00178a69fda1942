"""What the Williamson condition says modulo 8, 16 and 32, in an odd order n = 2m + 1.

Every member has x[0] = +1 and is a *word*: bit j - 1 is set when x[j] = x[-j] = -1, for j = 1..m.
`ab` is the word of A xor B, and `ac` that of A xor C.

By symmetry PAF(2t) = 1 + 2 * sum(x[t - k] * x[t + k] for k = 1..m). So if N(t) counts the members
and *distances* k with x[t - k] != x[t + k], the four PAFs sum to 4 * (n - N(t)) at shift 2t, and
the quadruple is Williamson exactly when N(t) = n for every *centre* t = 1..m. Words also hold one
bit for each centre, so the functions here treat all m equations at once.
"""

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.jit import inline, subroutine


@inline
def all_columns(half: int) -> int:
    return (1 << half) - 1


# x[t - k - 1] + x[t + k + 1] = (the sums at distance k about t - 1 and t + 1) - (at k - 1 about t).
# The sum about 0 is even, and the sum about m + 1 is the sum about m.
@inline
def widen(nearer: int, current: int, half: int) -> tuple[int, int]:
    """Steps the words of x[t - k] != x[t + k] from distances (k - 1, k) to (k, k + 1)."""
    columns = all_columns(half)
    neighbours = (current << 1 & columns) ^ current >> 1 ^ (current & ~(columns >> 1))
    return current, neighbours ^ nearer


@inline
def nearest(word: int, half: int) -> tuple[int, int]:
    """The words of x[t - k] != x[t + k] at distances 0 and 1."""
    return 0, widen(0, word, half)[1]


# N(t) = n modulo 2 is Williamson's product theorem: abcd = -1 in every column but 0.
@inline
def member_words(a: int, ab: int, ac: int, half: int) -> tuple[int, int, int, int]:
    return a, a ^ ab, a ^ ac, a ^ ab ^ ac ^ all_columns(half)


# Where ab differs at t - k and t + k, exactly one of A and B disagrees there; elsewhere the pair is
# *tied*, and both or neither do. C and D are tied with A and B, except at k = t, which meets
# column 0: there they are tied when A and B are not.
@inline
def ties(ab_differs: int, distance: int) -> tuple[int, int]:
    """The centres at which A and B, and those at which C and D, are tied at this distance."""
    return ~ab_differs, ~ab_differs ^ 1 << distance - 1


# Let K(t) count the distances at which both pairs are tied, and L(t) the tied pairs that disagree.
# Then N(t) - n = 2 * (L(t) - K(t) - 1). In L(t) modulo 2 every sign of A cancels except a[2t].
@subroutine
def forced_signs(ab: int, ac: int, half: int) -> int:
    """The only word of A for which N(t) = n modulo 4. It is affine in `ac`."""
    by_centre = all_columns(half)
    ab_nearer, ab_differs = nearest(ab, half)
    ac_nearer, ac_differs = nearest(ac, half)
    for distance in range(1, half + 1):
        ab_tied, cd_tied = ties(ab_differs, distance)
        by_centre ^= cd_tied & (ab_tied ^ ac_differs)
        ab_nearer, ab_differs = widen(ab_nearer, ab_differs, half)
        ac_nearer, ac_differs = widen(ac_nearer, ac_differs, half)
    a = 0
    for centre in range(1, half + 1):
        column = min(2 * centre, 2 * half + 1 - 2 * centre)
        a |= (by_centre >> centre - 1 & 1) << column - 1
    return a


@inline
def _count(low: int, high: int, increments: int) -> tuple[int, int]:
    """Adds one bit to each centre's counter modulo 4."""
    return low ^ increments, high ^ (low & increments)


# L(t) is a sum of 2m bits, the *terms*, each affine in `ac`. The second binary digit of a sum of
# bits is the sum of their products in pairs, so the defect is quadratic in `ac`.
@subroutine
def defect(ab: int, ac: int, half: int, terms: NDArray[np.uint32]) -> int:
    """With the signs forced, the centres at which N(t) != n modulo 8. Fills in the 2m terms."""
    a = forced_signs(ab, ac, half)
    ab_nearer, ab_differs = nearest(ab, half)
    a_nearer, a_differs = nearest(a, half)
    c_nearer, c_differs = nearest(a ^ ac, half)
    # -K(t) - 1 is -m - 1 plus the number of distances at which some pair is not tied.
    low, high = -(~half & 1), -(~half >> 1 & 1)
    for distance in range(1, half + 1):
        ab_tied, cd_tied = ties(ab_differs, distance)
        terms[2 * distance - 2] = ab_term = a_differs & ab_tied
        terms[2 * distance - 1] = cd_term = c_differs & cd_tied
        low, high = _count(low, high, ab_term)
        low, high = _count(low, high, cd_term)
        low, high = _count(low, high, ~(ab_tied & cd_tied))
        ab_nearer, ab_differs = widen(ab_nearer, ab_differs, half)
        a_nearer, a_differs = widen(a_nearer, a_differs, half)
        c_nearer, c_differs = widen(c_nearer, c_differs, half)
    return high & all_columns(half)


@subroutine
def is_williamson(words: tuple[int, int, int, int], half: int) -> bool:
    """Whether N(t) = n exactly, at every centre."""
    for centre in range(1, half + 1):
        disagreements = 0
        for word in words:
            nearer, differs = nearest(word, half)
            for _ in range(half):
                disagreements += differs >> centre - 1 & 1
                nearer, differs = widen(nearer, differs, half)
        if disagreements != 2 * half + 1:
            return False
    return True
