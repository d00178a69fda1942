"""A constructed matrix, with the sequences that make it Hadamard."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

import numpy as np

from wverify.constructions.hadamard.blocks import Rows
from wverify.core.kinds import Kind
from wverify.core.sequences import Signs
from wverify.core.verification import is_of_kind

_ENTRIES_PER_BAND = 1 << 22


class Symmetry(StrEnum):
    SKEW = "skew"
    """H + H^T = 2I."""
    SYMMETRIC = "symmetric"


class Ingredient(NamedTuple):
    kind: Kind
    members: Signs


@dataclass(frozen=True, eq=False)
class HadamardMatrix:
    """It is Hadamard if each ingredient is of its kind: that is its construction's theorem."""

    entries: Rows
    ingredients: tuple[Ingredient, ...]

    @property
    def size(self) -> int:
        return self.entries.size

    def is_hadamard(self) -> bool:
        """Whether H H^T = size * I, decided exactly without forming H."""
        return all(is_of_kind(kind, members) for kind, members in self.ingredients)

    def has(self, symmetry: Symmetry) -> bool:
        """Decided from every entry, a band at a time."""
        transposed, top = self.entries.transposed(), 0
        for band in self.bands():
            mirrored = transposed.rows(top, top + len(band))
            if symmetry is Symmetry.SKEW:
                mirrored = -mirrored
                np.fill_diagonal(mirrored[:, top:], 1)
            if not np.array_equal(band, mirrored):
                return False
            top += len(band)
        return True

    def bands(self) -> Iterator[Signs]:
        """The rows from top to bottom, a few megabytes at a time."""
        size = self.size
        height = max(1, _ENTRIES_PER_BAND // size)
        for top in range(0, size, height):
            yield self.entries.rows(top, min(top + height, size))
