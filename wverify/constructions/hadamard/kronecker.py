"""Larger Hadamard matrices from smaller ones: the Kronecker product, and two doublings."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from wverify.constructions.hadamard.matrix import HadamardMatrix, Rows, parts, stacked
from wverify.core.sequences import Signs


def kronecker(outer: HadamardMatrix, inner: HadamardMatrix) -> HadamardMatrix:
    """It is symmetric if both are."""
    entries = _Product(outer.entries, inner.entries)
    ingredients = outer.ingredients + inner.ingredients
    return HadamardMatrix("kronecker", entries, ingredients, (outer.route, inner.route))


@dataclass(frozen=True, eq=False)
class _Product:
    outer: Rows
    inner: Rows

    @property
    def size(self) -> int:
        return self.outer.size * self.inner.size

    def rows(self, top: int, bottom: int) -> Signs:
        strips = parts([self.inner.size] * self.outer.size, top, bottom)
        products = (np.kron(self.outer.rows(k, k + 1), self.inner.rows(*at)) for k, *at in strips)
        return stacked([np.asarray(product, dtype=np.int8) for product in products])

    def transposed(self) -> "_Product":
        return _Product(self.outer.transposed(), self.inner.transposed())


def doubled(matrix: HadamardMatrix, doublings: int, *, skew: bool = False) -> HadamardMatrix:
    """Sylvester's doubling, H to [H, H; H, -H], keeps a matrix symmetric.

    The `skew` one, H to [H, H; -H^T, H^T], needs a skew matrix and keeps it skew.
    """
    if not doublings:
        return matrix
    entries = _Doubled(matrix.entries, doublings, 1 if skew else 0)
    name = "skew-doubling" if skew else "sylvester"
    return HadamardMatrix(name, entries, matrix.ingredients, (matrix.route,))


@dataclass(frozen=True, eq=False)
class _Doubled:
    base: Rows
    doublings: int
    skew: int
    """1 for the skew doubling, -1 for its transpose, and 0 for Sylvester's."""

    @property
    def size(self) -> int:
        return self.base.size << self.doublings

    def rows(self, top: int, bottom: int) -> Signs:
        """The copy of H at (r, c) is negated once for each bit that r and c share."""
        height, columns, strips = self.base.size, np.arange(1 << self.doublings), []
        for copy in range(top // height, -(-bottom // height)):
            first, last = max(top - copy * height, 0), min(bottom - copy * height, height)
            strip = _sign_of_bits(columns & copy)[:, None] * self.base.rows(first, last)[:, None]
            if self.skew:
                strip[np.arange(last - first), :, np.arange(first, last)] = self._diagonals(copy)
            strips.append(strip.reshape(len(strip), -1))
        return stacked(strips)

    def _diagonals(self, r: int) -> Signs:
        """For H = S + I the skew doubling is [S + I, S + I; S - I, -S + I], so it differs from
        Sylvester's only on the diagonals of the copies. At (r, c) the lowest bit in which r and c
        differ gives a sign as [0, 1; -1, 0] does, and the bits above it act as in Sylvester's."""
        c = np.arange(1 << self.doublings)
        lowest = (r ^ c) & -(r ^ c)
        return _sign_of_bits((r & c & -2 * lowest) | (lowest & (r if self.skew > 0 else c)))

    def transposed(self) -> "_Doubled":
        return _Doubled(self.base.transposed(), self.doublings, -self.skew)


def _sign_of_bits(numbers: NDArray[np.int64]) -> Signs:
    return np.asarray(1 - 2 * (np.bitwise_count(numbers) % 2).astype(np.int8))
