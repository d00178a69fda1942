"""Constructions that only move and negate entries, as data.

`construct` applies these maps to signs and `prove` to Z3's variables, so a proof is about the
code that runs.
"""

from typing import NamedTuple

import numpy as np

from wverify.core.sequences import Signs


class Source(NamedTuple):
    """An output entry is `sign` times entry `position` of input member `member`."""

    sign: int
    member: int
    position: int


IndexMap = list[list[Source]]
"""The source of each entry of each output member."""


def apply_map(index_map: IndexMap, sets: Signs) -> Signs:
    """The image of a set, or of each set in a batch."""
    signs, members, positions = np.array(index_map).transpose(2, 0, 1)
    return np.asarray(sets[..., members, positions] * signs.astype(np.int8))
