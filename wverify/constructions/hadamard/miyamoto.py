"""Miyamoto's construction: size 4q, from a prime power q = 1 mod 4 and a matrix of size q - 1.

Let Q be [chi(j - i)] over the nonzero elements, squares first, with its top left quarter negated,
and K the smaller matrix with its bottom left quarter negated. Cut U = [Q, 0; 0, Q] and
V = [I, K; K^T, I] into 4 x 4 blocks u and v. Block (i, j) of the result is a sign times
[u + v, u - v; u - v, u + v] with a border: 1 in the corner, and else -1 if i = j and 1 if not.
"""

from dataclasses import dataclass, replace

import numpy as np

from wverify.constructions.hadamard.legendre import character_rows
from wverify.constructions.hadamard.matrix import (
    BlockMatrix,
    HadamardMatrix,
    Rows,
    circulant,
    parts,
    stacked,
)
from wverify.constructions.number_theory import is_prime_power
from wverify.core.kinds import BORDERED
from wverify.core.sequences import Signs, from_halves, from_line

_BLOCK_SIGNS = from_line("++++ -++- --++ -+-+")


def miyamoto_applies(size: int) -> bool:
    return size % 16 == 4 and is_prime_power(size // 4)


def miyamoto(smaller: HadamardMatrix) -> HadamardMatrix:
    """Q must be the core of a symmetric conference matrix, which the ingredient attests.

    It is one if its blocks are -A, B; B^T, -A with A symmetric and of row sum -1, and A + I, A - I,
    B, B are a bordered quadruple. The character meets the two conditions on A; they are imposed
    all the same, so that the exact check leaves nothing to trust.
    """
    a, b = character_rows(smaller.size + 1)
    a = from_halves(a, len(a))
    a *= -np.sign(a.sum())
    quadruple = np.stack([a, a, b, b])
    quadruple[:2, 0] = 1, -1
    q = BlockMatrix([[circulant(-a), circulant(b)], [circulant(b).T, circulant(-a)]])
    entries = _Miyamoto(q, smaller.entries, smaller.entries.transposed(), _BLOCK_SIGNS)
    ingredients = (BORDERED, quadruple), *smaller.ingredients
    return HadamardMatrix("miyamoto", entries, ingredients, (smaller.route,))


@dataclass(frozen=True, eq=False)
class _Miyamoto:
    q: Rows
    k: Rows
    k_transposed: Rows
    block_signs: Signs

    @property
    def size(self) -> int:
        return 4 * (self.q.size + 1)

    def rows(self, top: int, bottom: int) -> Signs:
        half = self.q.size // 2
        strips = parts([1, half, half] * 4, top, bottom)
        return stacked([self._strip(*divmod(strip, 3), *span) for strip, *span in strips])

    def transposed(self) -> "_Miyamoto":
        """U and V are symmetric, so only the signs of the blocks move."""
        return replace(self, block_signs=self.block_signs.T)

    def _strip(self, i: int, part: int, top: int, bottom: int) -> Signs:
        """In the i-th row of blocks, part 0 is the border, and 1 and 2 the halves below it."""
        border = np.where(np.arange(4) == i, np.int8(-1), np.int8(1))[:, None]
        blocks = np.empty((bottom - top, 4, self.q.size + 1), dtype=np.int8)
        if part == 0:
            blocks[..., :1], blocks[..., 1:] = 1, border
        else:
            u, v = self._u_and_v(i, top, bottom)
            halves = [u + v, u - v] if part == 1 else [u - v, u + v]
            blocks[..., :1], blocks[..., 1:] = border, np.concatenate(halves, axis=-1)
        return (blocks * self.block_signs[i, :, None]).reshape(len(blocks), -1)

    def _u_and_v(self, i: int, top: int, bottom: int) -> tuple[Signs, Signs]:
        """Rows of the i-th row of blocks of U and of V, each with an axis for j."""
        half, count = self.q.size // 2, bottom - top
        side, lower = divmod(i, 2)
        first = lower * half + top
        u, v = np.zeros((2, count, 2, 2 * half), dtype=np.int8)
        u[:, side] = self.q.rows(first, first + count)
        v[:, side] = np.eye(count, 2 * half, first, dtype=np.int8)
        v[:, 1 - side] = (self.k_transposed if side else self.k).rows(first, first + count)
        u, v = u.reshape(count, 4, half), v.reshape(count, 4, half)
        # The negated quarter of K is block (1, 2) of V, and in K^T block (2, 1).
        if i in (1, 2):
            v[:, 3 - i] *= -1
        return u, v
