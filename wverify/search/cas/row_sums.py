"""Step 1: the ways to write 4n as a sum of four squared row sums."""

from itertools import combinations_with_replacement
from math import isqrt


def four_squares(order: int) -> list[tuple[int, ...]]:
    """Every 0 <= a <= b <= c <= d with a^2 + b^2 + c^2 + d^2 = 4n and the parity of n."""
    sums = range(order % 2, isqrt(4 * order) + 1, 2)
    return [
        quadruple
        for quadruple in combinations_with_replacement(sums, 4)
        if sum(row_sum * row_sum for row_sum in quadruple) == 4 * order
    ]


def signed_row_sum(row_sum: int, order: int) -> int:
    """In an odd order, a symmetric sequence with x[0] = +1 has a row sum of n modulo 4."""
    return row_sum if (row_sum - order) % 4 == 0 else -row_sum
