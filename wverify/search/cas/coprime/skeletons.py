"""Which skeletons (A xor B, A xor C) to search, so that every class has one among them.

By the product theorem one member differs from the other three in each column but 0. A xor B marks
the columns where that *odd one out* is A or B. Among any four counts two have the same parity, so
A xor B can have even weight; and it can be least among its images under the multipliers.
"""

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import popcount
from wverify.search.cas.coprime.congruences import all_columns
from wverify.search.cas.jit import inline, kernel, subroutine
from wverify.search.cas.orbits import moved_indices

Words = NDArray[np.int64]


def byte_images(order: int) -> Words:
    """Entry [u, i, byte]: what multiplier number u makes of a word's byte number i."""
    half, moved = order // 2, moved_indices(order)[:, 1:]
    bits = np.zeros((len(moved), 8 * (half // 8 + 1)), dtype=np.int64)
    bits[:, :half] = 1 << moved - 1
    byte_bits = np.arange(256) >> np.arange(8)[:, None] & 1
    return np.ascontiguousarray(bits.reshape(len(moved), -1, 8) @ byte_bits)


# Swapping A, B with C, D complements the difference, which keeps its weight even if m is even.
@inline
def _is_least(ab: int, half: int, images: Words) -> bool:
    complement = 0 if half & 1 else all_columns(half)
    for multiplier in range(len(images)):
        image = 0
        for byte in range(images.shape[1]):
            image |= images[multiplier, byte, ab >> 8 * byte & 255]
        if min(image, image ^ complement) < ab:
            return False
    return True


def scrambler(half: int) -> int:
    """An odd number near 2^m over the golden ratio: its multiples spread evenly over the words."""
    return 0x9E3779B97F4A7C15 >> 64 - half | 1


@kernel
def least_differences(ab: int, stride: int, half: int, images: Words, out: Words) -> int:
    """Lists the differences A xor B to search among len(out) words, from `ab` in equal strides."""
    count = 0
    for _ in range(len(out)):
        if popcount(ab) & 1 == 0 and _is_least(ab, half, images):
            out[count] = ab
            count += 1
        ab = ab + stride & all_columns(half)
    return count


# If m is odd, three of the four counts of odd ones out have the same parity, so two of those agree
# modulo 4. With these as A and B, the number of columns where A is the odd one out, which is the
# weight of ab & ac, has the parity of half the weight of ab. Such a skeleton is *balanced*.
@inline
def _balancing_column(ab: int, balanced: bool) -> int:
    rest = ab & ab - 1
    return rest & -rest if balanced else 0


# Swapping A with B flips ac wherever ab is set, and swapping C with D flips it everywhere else.
# So ac can be 0 in the first column of each kind.
@inline
def free_columns(ab: int, half: int, balanced: bool) -> int:
    """The columns in which A xor C is chosen freely."""
    fixed = (ab & -ab) | (~ab & ab + 1) | _balancing_column(ab, balanced)
    return all_columns(half) & ~fixed


@subroutine
def second_difference(ab: int, half: int, balanced: bool, point: int) -> int:
    """A xor C with the bits of `point` in its free columns. It is affine in `point`."""
    columns = free_columns(ab, half, balanced)
    ac = 0
    while point:
        ac |= columns & -columns & -(point & 1)
        columns &= columns - 1
        point >>= 1
    unbalanced = (popcount(ab & ac) ^ popcount(ab) >> 1) & 1
    return ac | _balancing_column(ab, balanced) & -unbalanced
