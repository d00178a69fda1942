"""Matrices that are written out a few rows at a time, and the sequences that make them Hadamard."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from math import prod
from typing import Protocol

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from wverify.constructions.hadamard.route import HadamardRoute
from wverify.constructions.routes import WilliamsonRoute
from wverify.core.kinds import Kind
from wverify.core.sequences import Signs
from wverify.core.verification import is_of_kind

_ENTRIES_PER_BAND = 1 << 22


class Rows(Protocol):
    """A square matrix of signs."""

    @property
    def size(self) -> int: ...

    def rows(self, top: int, bottom: int) -> Signs: ...

    def transposed(self) -> "Rows": ...


def circulant(first_row: Signs) -> Signs:
    """Entry (i, j) is first_row[j - i]. This is a view, not a copy.

    A `first_row` with two axes gives a circulant of circulants, with two axes for its rows and
    then two for its columns.
    """
    levels = first_row.ndim
    windows = sliding_window_view(np.tile(first_row, (2,) * levels), first_row.shape)
    return windows[(slice(None, 0, -1),) * levels]


def transposed(block: Signs) -> Signs:
    return block.T if block.ndim == 2 else block.transpose(2, 3, 0, 1)


def reflected(block: Signs) -> Signs:
    """The columns in reverse order."""
    return np.flip(block, tuple(range(block.ndim // 2, block.ndim)))


def parts(heights: Sequence[int], top: int, bottom: int) -> Iterator[tuple[int, int, int]]:
    """For each strip that rows `top` to `bottom` meet: its number, and their range within it."""
    for number, height in enumerate(heights):
        if max(top, 0) < min(bottom, height):
            yield number, max(top, 0), min(bottom, height)
        top, bottom = top - height, bottom - height


def stacked(strips: list[Signs]) -> Signs:
    return strips[0] if len(strips) == 1 else np.concatenate(strips)


@dataclass(frozen=True, eq=False)
class BlockMatrix:
    blocks: Sequence[Sequence[Signs]]

    @property
    def size(self) -> int:
        return sum(self._heights)

    @property
    def _heights(self) -> list[int]:
        return [prod(row[0].shape[: row[0].ndim // 2]) for row in self.blocks]

    def rows(self, top: int, bottom: int) -> Signs:
        return stacked(
            [
                np.hstack([_rows_of(block, first, last) for block in self.blocks[strip]])
                for strip, first, last in parts(self._heights, top, bottom)
            ]
        )

    def transposed(self) -> "BlockMatrix":
        columns = zip(*self.blocks, strict=True)
        return BlockMatrix([list(map(transposed, column)) for column in columns])


def with_border(corner: Signs, above: Signs, beside: Signs, core: BlockMatrix) -> BlockMatrix:
    """[corner, above (x) e; beside (x) e^T, core], where e is a row of ones as long as a block."""
    order, width = len(core.blocks[0][0]), len(corner)
    top = [corner, *(np.broadcast_to(column[:, None], (width, order)) for column in above.T)]
    sides = [np.broadcast_to(row, (order, width)) for row in beside]
    return BlockMatrix([top, *([x, *row] for x, row in zip(sides, core.blocks, strict=True))])


def _rows_of(block: Signs, top: int, bottom: int) -> Signs:
    if block.ndim == 2:
        return block[top:bottom]
    return block[np.divmod(np.arange(top, bottom), block.shape[1])].reshape(bottom - top, -1)


class Symmetry(StrEnum):
    SKEW = "skew"
    """H + H^T = 2I."""
    SYMMETRIC = "symmetric"


Ingredient = tuple[Kind, Signs]


@dataclass(frozen=True, eq=False)
class HadamardMatrix:
    """It is Hadamard if each ingredient is of its kind: that is its construction's theorem."""

    construction: str
    """As `HadamardRoute` names it."""
    entries: Rows
    ingredients: tuple[Ingredient, ...]
    inputs: tuple[HadamardRoute | WilliamsonRoute, ...] = ()

    def made_from(self, *inputs: HadamardRoute | WilliamsonRoute) -> "HadamardMatrix":
        """The same matrix, with the routes to what went into it."""
        return replace(self, inputs=inputs)

    @property
    def route(self) -> HadamardRoute:
        return HadamardRoute(self.size, self.construction, self.inputs)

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
