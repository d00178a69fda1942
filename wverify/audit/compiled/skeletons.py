"""Four sets of positions that can hold the odd coefficients of parts whose squares cancel.

The sets sum to zero over GF(2), so they are S, S + E, S + F and S + E + F. Modulo 4 the sum of the
squares is then 2 (E² + E F + F²), whatever S and the signs are. That this vanishes at each nonzero
shift is the *norm equation*. The sets leave out position length/2.
"""

import numpy as np
from numpy.typing import NDArray

from wverify.audit.compiled.jit import kernel
from wverify.audit.compiled.rings import Ring
from wverify.audit.compiled.words import Words, mapped, multiplied, multipliers, span


class Skeletons:
    """Those of the ring modulo x^length - 1, up to E1 and E4."""

    def __init__(self, ring: Ring, length: int) -> None:
        self.positions = (length + 1) // 2
        self.sets = np.arange(1 << self.positions)
        self.images = np.array(
            [multiplied(self.sets, u, length) for u in multipliers(length)], dtype=np.int32
        )
        self.differences = self._solve_norm_equation(ring)

    def _solve_norm_equation(self, ring: Ring) -> list[tuple[int, int]]:
        """E1 permutes E, F and E + F, so they may be in increasing order, and least under E4."""
        least = self.images.min(axis=0)
        parities = ring.parities[: self.positions, : self.positions]
        squares = np.diagonal(parities)
        firsts = np.flatnonzero(least == self.sets)
        targets = mapped(firsts, squares.tolist())
        rows = np.stack([mapped(firsts, row) for row in parities.tolist()], axis=1) ^ squares
        pairs = []
        for e, row, target in zip(firsts.tolist(), rows.tolist(), targets.tolist(), strict=True):
            for f in _linear_solutions(row, target):
                if f <= e ^ f and e <= min(least[f], least[e ^ f]):
                    triples = np.sort(self.images[:, [e, f, e ^ f]]).tolist()
                    if min(triples) == [e, f, e ^ f]:
                        pairs.append((e, f))
        return pairs

    def with_differences(
        self, e: int, f: int, weights: NDArray[np.int8], total: int, exchange: int = 0
    ) -> Words:
        """Those whose weights sum to `total`. Adding `exchange` to all four must be a symmetry."""
        triples = np.sort(self.images[:, [e, f, e ^ f]])
        fixing = np.flatnonzero((triples == [e, f, e ^ f]).all(axis=1))
        chosen = np.empty((len(self.sets), 4), dtype=np.int64)
        count = _list_skeletons(e, f, total, weights, self.images, fixing, exchange, chosen)
        return chosen[:count]


def _linear_solutions(rows: list[int], target: int) -> list[int]:
    """The sets of rows that sum to the target over GF(2)."""
    count = len(rows)
    basis: list[int] = []
    for tagged in [*(row << count | 1 << j for j, row in enumerate(rows)), target << count]:
        for pivot in basis:
            if pivot >> count and tagged ^ pivot < tagged:
                tagged ^= pivot
        basis.append(tagged)
    solution = basis.pop()
    if solution >> count:
        return []
    return list((solution ^ span(tag for tag in basis if not tag >> count)).tolist())


@kernel
def _list_skeletons(
    e: int,
    f: int,
    total: int,
    weights: NDArray[np.int8],
    images: NDArray[np.int32],
    fixing: Words,
    exchange: int,
    chosen: Words,
) -> int:
    """S is the least support in any equivalent skeleton."""
    count = 0
    for s in range(len(weights)):
        if s > min(s ^ e, s ^ f, s ^ e ^ f):
            continue
        if weights[s] + weights[s ^ e] + weights[s ^ f] + weights[s ^ e ^ f] != total:
            continue
        least = s
        for multiplier in fixing:
            for t in (images[multiplier, s] ^ 0, images[multiplier, s] ^ exchange):
                least = min(least, t, t ^ e, t ^ f, t ^ e ^ f)
        chosen[count, 0], chosen[count, 1] = s, s ^ e
        chosen[count, 2], chosen[count, 3] = s ^ f, s ^ e ^ f
        count += least == s
    return count
