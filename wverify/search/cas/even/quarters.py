"""When 4 divides n, the equation for U splits once more: into two of half its length.

Let n = 4k. The *quarters* of a member are P[j] = U[j] + U[j+k] and N[j] = U[j] - U[j+k], that is U
modulo x^k - 1 and modulo x^k + 1, so the four P^2 sum to n, and so do the four N^2. P and N are odd
at the same positions, the member's *pattern*, and are 0 or +-2 elsewhere.

Kernels hold a quarter modulo 4: its pattern, and the mask of its *second bits*.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.even.halves import CYCLIC, Masks, basis_products, basis_spectra
from wverify.search.cas.even.norm_equation import free_positions
from wverify.search.cas.jit import kernel
from wverify.search.cas.join import LEVELS, JoinBuffers, Lists, join_buffers, match_lists
from wverify.search.cas.row_sums import four_squares

MEMBER_BITS = 12
"""Four masks over the positions of a quarter share a word, this many bits each."""

_MARGIN = 1e-6
"""Far above the rounding error of a PSD value, which is the square of a sum of 12 doubles."""
_HASH_SEED = 1944
_SPARE_COLUMNS = 64
_FIRST_CAPACITY = 1 << 12


class QuarterTable(NamedTuple):
    """Every quarter that passes the PSD test, up to sign, in the order of their patterns."""

    spectra: NDArray[np.uint8]
    hashes: NDArray[np.uint64]
    second_bits: NDArray[np.uint16]
    bounds: NDArray[np.int64]
    """The entries with pattern p are those from bounds[p] up to bounds[p + 1]."""
    target: np.uint64
    """The hash of n."""


def tabulate_quarters(order: int, wrap: int) -> QuarterTable:
    """P for CYCLIC and N for NEGACYCLIC. They lie in the rings of the halves of order n/2."""
    spectra = basis_spectra(order // 2, wrap)
    spectra = spectra[: len(spectra) if wrap == CYCLIC else free_positions(order // 2).bit_length()]
    products = basis_products(order // 2, wrap)[: len(spectra), : len(spectra)].astype(np.uint64)
    weights = np.random.default_rng(_HASH_SEED).integers(2**64, size=MEMBER_BITS, dtype=np.uint64)
    hashes = products @ weights[: products.shape[-1]]
    row_sums = np.unique(four_squares(order)) // 2
    parts = []
    for pattern in range(free_positions(order // 2) + 1):
        quarters = _quarters_on(pattern, len(spectra))
        psd = (quarters @ spectra) ** 2
        passing = (psd <= order + _MARGIN).all(axis=1)
        if wrap == CYCLIC:
            passing &= np.isin(np.rint(np.sqrt(psd[:, 0])), row_sums)
        values, psd = quarters[passing].astype(np.int64), psd[passing]
        words = values.astype(np.uint64)
        parts.append(
            (
                (LEVELS * np.maximum(psd - _MARGIN, 0) / order).astype(np.uint8),
                (words @ hashes * words).sum(axis=1),
                ((values >> 1 & 1) @ (1 << np.arange(len(spectra)))).astype(np.uint16),
            )
        )
    levels, entry_hashes, second_bits = (np.concatenate(part) for part in zip(*parts, strict=True))
    return QuarterTable(
        np.ascontiguousarray(np.pad(levels, [(0, _SPARE_COLUMNS), (0, 0)]).T),
        entry_hashes,
        second_bits,
        np.cumsum([0, *(len(part[1]) for part in parts)]),
        np.uint64(order * int(weights[0]) % 2**64),
    )


def _quarters_on(pattern: int, positions: int) -> NDArray[np.float64]:
    """One of each pair x, -x of the quarters with this pattern."""
    choices = [(1.0, -1.0) if pattern >> j & 1 else (2.0, 0.0, -2.0) for j in range(positions)]
    grid = np.stack(np.meshgrid(*choices, indexing="ij", copy=False), axis=-1)
    values = grid.reshape(-1, positions)
    # Negation reverses this list.
    return values[: (len(values) + 1) // 2]


class QuarterSolver:
    """Solves the equation of P or of N. Hashes decide, so a few non-solutions may come too."""

    def __init__(self, order: int, wrap: int) -> None:
        self._table = tabulate_quarters(order, wrap)
        self._buffers = join_buffers(int(np.diff(self._table.bounds).max()))
        self._matches = np.empty((_FIRST_CAPACITY, 4), dtype=np.int64)

    def solve(self, patterns: Masks) -> Masks:
        """The second bits of the solutions, in rows of four, with each member up to sign."""
        table = self._table
        starts = table.bounds[patterns]
        lists = Lists(table.spectra, table.hashes, starts, table.bounds[patterns + 1] - starts)
        count = _join(lists, table.target, self._buffers, self._matches)
        if count > len(self._matches):
            self._matches = np.empty((2 * count, 4), dtype=np.int64)
            return self.solve(patterns)
        return table.second_bits[self._matches[:count]].astype(np.int64)


@kernel
def _join(lists: Lists, target: np.uint64, buffers: JoinBuffers, matches: Masks) -> int:
    return match_lists(lists, target, buffers, matches)
