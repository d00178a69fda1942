"""The Kronecker product of two Hadamard matrices, which is symmetric if both are."""

from dataclasses import dataclass

import numpy as np

from wverify.constructions.hadamard.blocks import Rows, parts, stacked
from wverify.constructions.hadamard.matrix import HadamardMatrix
from wverify.core.sequences import Signs


def kronecker(outer: HadamardMatrix, inner: HadamardMatrix) -> HadamardMatrix:
    entries = _Product(outer.entries, inner.entries)
    return HadamardMatrix(entries, outer.ingredients + inner.ingredients)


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
