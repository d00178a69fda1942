"""Splitting the few survivors of the screen that are too large to be solved whole."""

from collections.abc import Sequence

import numpy as np

from wverify.core.sequences import Signs
from wverify.search.instance import Instance
from wverify.search.sat.layout import NOTHING_FIXED, Cube, Layout
from wverify.search.sat.members import Member

OPTION_LIMIT = 3**12
"""The most options of one member that are tabulated."""


def split(instance: Instance, members: Sequence[Member]) -> tuple[Layout, list[Cube]]:
    """The order in which to decide the members, and the cubes to solve."""
    whole, lifts = whole_layout(members), instance.screened_lifts
    if lifts is None:
        return whole, [NOTHING_FIXED]
    if instance.order % 2 and instance.order % 3:
        # This screen divides an instance among many units, each with its own pairs (A, B).
        layout = Layout(members, range(4))
    elif can_tabulate(whole, 0):
        return whole, [NOTHING_FIXED]
    else:
        layout = Layout(members, [field.place for field in reversed(whole.fields)])
    return layout, _occupied_cubes(layout, instance.compression, lifts)


def whole_layout(members: Sequence[Member]) -> Layout:
    """The least free members first: the solver meets a conflict for each option of the first."""
    return Layout(members, sorted(range(4), key=lambda place: members[place].option_count))


def can_tabulate(layout: Layout, known: int) -> bool:
    """Whether each member is either fixed by the bits `known` or has few enough options."""
    return all(
        known & mask == mask or member.option_count <= OPTION_LIMIT
        for _, member, _, mask in layout.fields
    )


def _occupied_cubes(layout: Layout, compression: Signs, lifts: Signs) -> list[Cube]:
    """The values that `lifts` give to the first two members.

    A third member is fixed as well where the last two have too many options to tabulate.
    """
    pair = layout.fields[0].mask | layout.fields[1].mask
    fields = layout.fields[: 2 if can_tabulate(layout, pair) else 3]
    if layout.order % 2 == 0:
        lifts = _break_half_shifts(compression, lifts)
    keys = [field.member.keys(lifts[:, field.place]).tolist() for field in fields]
    known = sum(field.mask for field in fields)
    cubes = {
        sum(key << field.start for key, field in zip(cube, fields, strict=True))
        for cube in zip(*keys, strict=True)
    }
    return [Cube(known, minus) for minus in sorted(cubes)]


def _break_half_shifts(compression: Signs, lifts: Signs) -> Signs:
    """Apply E3 to each member that the symmetry-breaking units would exclude."""
    leading = lifts[:, np.arange(4), (compression == 0).argmax(axis=1)]
    return np.where(leading[..., None] > 0, lifts, np.roll(lifts, compression.shape[1], axis=-1))
