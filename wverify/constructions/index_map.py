"""Constructions that only move and negate entries, as data.

`construct` applies these maps to signs and `prove` to Z3's variables, so a proof is about the
code that runs.
"""

from typing import NamedTuple, Protocol, Self, TypeVar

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
