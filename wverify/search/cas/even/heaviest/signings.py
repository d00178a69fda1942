"""The *signings* of a support A: its signs that pass the PSD test and the test of row sums.

Bit i of a signing is set if A's i-th position is negative. The first position never is, so bit 0
has another use. If B, C or D has a row sum that 4 divides, it says that this sum is 4 modulo 8.
The four row sums of U have squares that add up to n, so A's row sum seldom leaves both choices.
"""

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import popcount, trailing_zeros
from wverify.search.cas.even.candidates import CandidateTables, flipped, passes, spectrum_of
from wverify.search.cas.even.halves import Masks, weight
from wverify.search.cas.jit import subroutine
from wverify.search.cas.row_sums import four_squares


def first_bits(order: int) -> NDArray[np.bool_]:
    """[whether 4 divides another member's row sum, size of A's row sum, bit 0]: is it possible?"""
    possible = np.zeros((2, order // 2 + 1, 2), dtype=np.bool_)
    for row_sums in np.array(four_squares(order)) // 2:
        for member, own in enumerate(row_sums):
            others = np.delete(row_sums, member)
            fours = others[others % 4 == 0] // 4
            possible[0, own, 0] |= not len(fours)
            possible[1, own, fours % 2] = True
    return possible


@subroutine
def list_signings(
    tables: CandidateTables,
    support: int,
    possible: NDArray[np.bool_],
    positions: Masks,
    signings: NDArray[np.int32],
) -> int:
    """Their number, or -1 if they do not fit. They come in the order of a Gray code."""
    spectrum, count, signs = spectrum_of(tables, support, positions), 0, 0
    for step in range(1 << popcount(support) - 1):
        if step:
            index = 1 + trailing_zeros(step)
            signs ^= 1 << index
            spectrum = flipped(tables, spectrum, positions[index], signs >> index & 1)
        if count + 2 > len(signings):
            return -1
        if passes(tables, spectrum):
            for bit in range(2):
                signings[count] = signs | bit
                count += possible[abs(weight(support) - 4 * popcount(signs)), bit]
    return count
