"""The doubling construction of Bright, Kotsireas and Ganesh: odd order n to order 2n.

With >< for interleaving and X' for a rotation of X, the quadruple A, B, C, D becomes
A >< B', -A >< B', C >< D', -C >< D'.
"""

from wverify.constructions.index_map import Index, IndexMap, Source, apply_map
from wverify.core.sequences import Signs


def symmetric_shift(order: Index) -> Index:
    """The left rotation X' that makes the interleaved sequences symmetric."""
    return (order + 1) // 2


def printed_shift(order: int) -> int:
    """The rotation as the paper misprints it: its results are complementary but not symmetric."""
    return (order - 1) // 2


def doubling_sources(order: Index, rotation: Index, i: Index) -> list[list[tuple[int, int, Index]]]:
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
    return [
        [Source(*source) for pair in member for source in pair]
        for member in zip(*pairs, strict=True)
    ]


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
