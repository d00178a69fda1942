"""8-Williamson sequences of odd order n from Williamson sequences of order 2n.

Bright, Kotsireas and Ganesh write each member as X1 >< X2', undoing the interleaving and the
rotation of the doubling construction. The result is A1, A2, B1, B2, C1, C2, D1, D2.
"""

from wverify.constructions.doubling import symmetric_shift
from wverify.constructions.index_map import Index, IndexMap, Source, apply_map
from wverify.core.sequences import Signs


def eight_sources(order: Index, rotation: Index, i: Index) -> list[tuple[int, int, Index]]:
    """For each of the eight new members, the `Source` of its entry i."""
    places = 2 * i, 2 * ((i - rotation) % order) + 1
    return [(1, member, place) for member in range(4) for place in places]


def eight_map(order: int, shift: int | None = None) -> IndexMap:
    """Eight members of the odd length `order`, from four of length 2 * `order`."""
    rotation = symmetric_shift(order) if shift is None else shift
    columns = (eight_sources(order, rotation, i) for i in range(order))
    return [[Source(*source) for source in member] for member in zip(*columns, strict=True)]


def eight(sets: Signs) -> Signs:
    """The eight members from a quadruple of twice an odd order, or from each in a batch."""
    return apply_map(eight_map(sets.shape[-1] // 2), sets)
