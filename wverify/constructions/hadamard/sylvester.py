"""Sylvester's doubling: H to [H, H; H, -H]."""

from dataclasses import dataclass

import numpy as np

from wverify.constructions.hadamard.blocks import Rows, stacked
from wverify.constructions.hadamard.matrix import HadamardMatrix
from wverify.core.sequences import Signs


def doubled(matrix: HadamardMatrix, doublings: int) -> HadamardMatrix:
    if not doublings:
        return matrix
    return HadamardMatrix(_Doubled(matrix.entries, doublings), matrix.ingredients)


@dataclass(frozen=True, eq=False)
class _Doubled:
    base: Rows
    doublings: int

    @property
    def size(self) -> int:
        return self.base.size << self.doublings

    def rows(self, top: int, bottom: int) -> Signs:
        """The copy of H at (r, c) is negated once for each bit that r and c share."""
        height, columns, strips = self.base.size, np.arange(1 << self.doublings), []
        for copy in range(top // height, -(-bottom // height)):
            rows = self.base.rows(max(top - copy * height, 0), min(bottom - copy * height, height))
            signs = 1 - 2 * (np.bitwise_count(columns & copy) % 2).astype(np.int8)
            strips.append((signs[:, None] * rows[:, None]).reshape(len(rows), -1))
        return stacked(strips)

    def transposed(self) -> "_Doubled":
        return _Doubled(self.base.transposed(), self.doublings)
