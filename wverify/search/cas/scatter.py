"""An order in which to visit cases when only the first few will be taken."""

from collections.abc import Iterator
from math import gcd, isqrt


def scattered(count: int) -> Iterator[int]:
    """Each number below `count` once. Strides in the golden ratio keep every start spread out."""
    stride = (isqrt(5 * count * count) - count) // 2
    while gcd(stride, count) > 1:
        stride += 1
    return (step * stride % count for step in range(1, count + 1))
