"""Splitting a survivor of the screen, so that the solver skips the parts the CAS has refuted."""

from collections.abc import Sequence

import numpy as np

from wverify.core.sequences import Signs
from wverify.search.instance import Instance
from wverify.search.sat.layout import Layout
from wverify.search.sat.members import Member
from wverify.search.sat.theory import LookupTheory

Cube = list[int]
"""Literals that the solver assumes."""

WHOLE_LIMIT = 64
"""A survivor is solved whole if its two least free members have at most this many joint options."""

WHOLE_INSTANCE: list[Cube] = [[]]


def split(instance: Instance, members: Sequence[Member]) -> tuple[Layout, list[Cube]]:
    """The order in which to decide the members, and the cubes to solve."""
    whole, lifts = whole_layout(members), instance.screened_lifts
    if lifts is None:
        return whole, WHOLE_INSTANCE
    first, second = (field.member.option_count for field in whole.fields[:2])
    if instance.order % 2 and instance.order % 3:
        # This screen divides an instance among many units, each with its own pairs (A, B).
        layout = Layout(members, range(4))
    elif first * second <= WHOLE_LIMIT and LookupTheory.fits(whole):
        return whole, WHOLE_INSTANCE
    else:
        layout = Layout(members, [field.place for field in reversed(whole.fields)])
    return layout, _occupied_cubes(layout, instance.compression, lifts)


def whole_layout(members: Sequence[Member]) -> Layout:
    """The least free members first: the solver meets a conflict for each pair of their options."""
    return Layout(members, sorted(range(4), key=lambda place: members[place].option_count))


def _occupied_cubes(layout: Layout, compression: Signs, lifts: Signs) -> list[Cube]:
    """The values that `lifts` give to the first two members.

    A third member is fixed as well where it has too many options for the pair lookup.
    """
    fields = layout.fields[: 2 if LookupTheory.fits(layout) else 3]
    if layout.order % 2 == 0:
        lifts = _break_half_shifts(compression, lifts)
    keys = [field.member.keys(lifts[:, field.place]).tolist() for field in fields]
    known = sum(field.mask for field in fields)
    cubes = {
        sum(key << field.start for key, field in zip(cube, fields, strict=True))
        for cube in zip(*keys, strict=True)
    }
    return [[-literal for literal in layout.forbid(known, minus)] for minus in sorted(cubes)]


def _break_half_shifts(compression: Signs, lifts: Signs) -> Signs:
    """Apply E3 to each member that the symmetry-breaking units would exclude."""
    leading = lifts[:, np.arange(4), (compression == 0).argmax(axis=1)]
    return np.where(leading[..., None] > 0, lifts, np.roll(lifts, compression.shape[1], axis=-1))
