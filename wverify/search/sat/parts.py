"""Setting up the strong theory: a lookup for a cube, or for each part of one that is too large."""

from collections.abc import Iterator

import numpy as np

from wverify.search.sat.layout import Cube, Field, Layout
from wverify.search.sat.lookup import Lookup, PlainLookup
from wverify.search.sat.members import Keys

LARGEST_UNCOMPILED_ORDER = 24

PAIR_LIMIT = 1 << 25
"""The most pairs that one table tries. About a tenth pass, and those take 24 bytes each."""


def prepare(order: int) -> None:
    """Load the kernels, if this order uses them."""
    if order > LARGEST_UNCOMPILED_ORDER:
        from wverify.search.sat.compiled_lookup import load_kernels

        load_kernels()


def options_in(cube: Cube, field: Field) -> Keys:
    """The keys of a member's options, in a cube that fixes all of the member or none."""
    if cube.known & field.mask:
        return np.array([(cube.minus & field.mask) >> field.start])
    return field.member.all_keys()


def lookups(layout: Layout, cube: Cube) -> Iterator[tuple[Cube, Lookup]]:
    """Parts that cover every lift in `cube`, which fixes whole members only."""
    if layout.order <= LARGEST_UNCOMPILED_ORDER:
        members = [field.member for field in layout.fields]
        yield cube, PlainLookup(members, [options_in(cube, field) for field in layout.fields])
        return
    from wverify.search.sat.compiled_lookup import CompiledLookup
    from wverify.search.sat.spectra import Options, tabulate, tabulate_all

    first, second, third, fourth = (
        tabulate(field.member, options_in(cube, field))
        if cube.known & field.mask
        else tabulate_all(field.member)
        for field in layout.fields
    )
    start = layout.fields[1].start
    bits = _splitting_bits(second.keys, max(1, PAIR_LIMIT // max(1, len(third.keys))))
    if not bits:
        yield cube, CompiledLookup(layout.order, [first, second, third, fourth])
        return
    for value in np.unique(second.keys & bits).tolist():
        some = Options(*(column[second.keys & bits == value] for column in second))
        part = Cube(cube.known | bits << start, cube.minus | value << start)
        yield part, CompiledLookup(layout.order, [first, some, third, fourth])


def _splitting_bits(keys: Keys, most: int) -> int:
    """The fewest low bits on which no more than `most` of the keys agree."""
    bits, largest = 0, len(keys)
    while largest > most:
        bits = 2 * bits + 1
        largest = np.unique(keys & bits, return_counts=True)[1].max()
    return bits
