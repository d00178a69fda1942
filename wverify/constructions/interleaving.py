"""The doubling construction of Bright, Kotsireas and Ganesh, and their 8-Williamson construction.

With >< for interleaving and X' for a rotation of X, doubling turns A, B, C, D of odd order n into
A >< B', -A >< B', C >< D', -C >< D'. The 8-Williamson construction goes the other way: it writes
each member of order 2n as X1 >< X2', and gives A1, A2, B1, B2, C1, C2, D1, D2.

Both only move and negate entries, so they are written as data. `construct` applies these maps to
signs and `prove` to Z3's variables, so a proof is about the code that runs.
"""

from itertools import chain
from typing import Protocol, Self, TypeVar

import numpy as np

from wverify.core.sequences import Signs


class _Arithmetic(Protocol):
    def __add__(self, other: Self | int, /) -> Self: ...
    def __sub__(self, other: Self | int, /) -> Self: ...
    def __rmul__(self, other: int, /) -> Self: ...
    def __floordiv__(self, other: int, /) -> Self: ...
    def __mod__(self, other: Self, /) -> Self: ...


Index = TypeVar("Index", bound=_Arithmetic)
"""An integer, or the symbol that stands for every integer in a proof for all orders."""

Source = tuple[int, int, Index]
"""(sign, member, position): an output entry is the sign times that entry of the input."""

IndexMap = list[list[Source[int]]]
"""The source of each entry of each output member."""


def apply_map(index_map: IndexMap, sets: Signs) -> Signs:
    """The image of a set, or of each set in a batch."""
    signs, members, positions = np.array(index_map).transpose(2, 0, 1)
    return np.asarray(sets[..., members, positions] * signs.astype(np.int8))


def symmetric_shift(order: Index) -> Index:
    """The left rotation X' that makes the interleaved sequences symmetric."""
    return (order + 1) // 2


def printed_shift(order: int) -> int:
    """The rotation as the paper misprints it: its results are complementary but not symmetric."""
    return (order - 1) // 2


def doubling_sources(order: Index, rotation: Index, i: Index) -> list[list[Source[Index]]]:
    """For each of the four new members, the `Source` of its entries 2i and 2i + 1."""
    return [
        [(sign, even, i), (1, odd, (i + rotation) % order)]
        for even, odd in ((0, 1), (2, 3))
        for sign in (1, -1)
    ]


def doubling_map(order: int, shift: int | None = None) -> IndexMap:
    """Four members of length 2 * `order`, from four of the odd length `order`."""
    rotation = symmetric_shift(order) if shift is None else shift
    pairs = (doubling_sources(order, rotation, i) for i in range(order))
    return [list(chain(*member)) for member in zip(*pairs, strict=True)]


def double(sets: Signs) -> Signs:
    """The double of a quadruple of odd order, or of each in a batch."""
    return apply_map(doubling_map(sets.shape[-1]), sets)


def all_doubles(sets: Signs) -> Signs:
    """A batch that meets every class of doubles of quadruples equivalent to those in `sets`.

    Only the way of pairing the four members matters. Negating a member, swapping the two of a pair
    and multiplying the indices become E1-E4 of the double.
    """
    pairings = sets[..., [[0, 1, 2, 3], [0, 2, 1, 3], [0, 3, 1, 2]], :]
    return double(pairings.reshape(-1, *sets.shape[-2:]))


def eight_sources(order: Index, rotation: Index, i: Index) -> list[Source[Index]]:
    """For each of the eight new members, the `Source` of its entry i."""
    places = 2 * i, 2 * ((i - rotation) % order) + 1
    return [(1, member, place) for member in range(4) for place in places]


def eight_map(order: int, shift: int | None = None) -> IndexMap:
    """Eight members of the odd length `order`, from four of length 2 * `order`."""
    rotation = symmetric_shift(order) if shift is None else shift
    columns = (eight_sources(order, rotation, i) for i in range(order))
    return [list(member) for member in zip(*columns, strict=True)]


def eight(sets: Signs) -> Signs:
    """The eight members from a quadruple of twice an odd order, or from each in a batch."""
    return apply_map(eight_map(sets.shape[-1] // 2), sets)
