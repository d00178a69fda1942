"""Splitting a survivor of the screen, so that the solver skips the parts the CAS has refuted."""

from collections.abc import Sequence

import numpy as np

from wverify.core.sequences import Signs
from wverify.search.sat.layout import Layout
from wverify.search.sat.members import Member
from wverify.search.sat.theory import LookupTheory

WHOLE_LIMIT = 64
"""A survivor is solved whole if its two least free members have at most this many joint options."""


def is_small(members: Sequence[Member]) -> bool:
    first, second = sorted(member.option_count for member in members)[:2]
    return first * second <= WHOLE_LIMIT and LookupTheory.fits(whole_layout(members))


def whole_layout(members: Sequence[Member]) -> Layout:
    """The least free members first: the solver meets a conflict for each pair of their options."""
    return Layout(members, sorted(range(4), key=lambda place: members[place].option_count))


def cube_layout(members: Sequence[Member]) -> Layout:
    """The most free members first, as the cubes fix them."""
    return Layout(members, sorted(range(4), key=lambda place: -members[place].option_count))


def occupied_cubes(layout: Layout, compression: Signs, lifts: Signs) -> list[list[int]]:
    """The values that `lifts` give to the first two members, as assumptions for the solver.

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
