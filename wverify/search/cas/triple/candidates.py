"""Steps 2 and 3: the compressed sequences with given signs that pass the row-sum and PSD tests.

Such a sequence is named by its word of *threes*, the columns that hold 3 sigma and not -sigma.
Every table over those words is filled by doubling, one column at a time.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.bits import popcount
from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.row_sums import four_squares
from wverify.search.cas.triple.skeletons import Words

LEVELS = 127
"""A *level* is a PSD on a scale where this is 4n, rounded down."""
HASH_SHIFT = 32

_MARGIN = 1 / 16
"""Taken off each PSD level before rounding down. The float32 error of a level is below 1/100."""


class Tables(NamedTuple):
    waves: NDArray[np.float32]
    """[f, j]: what 1 in column j adds to the DFT at f, scaled so that a PSD of 4n is LEVELS."""
    products: NDArray[np.uint32]
    """The hash of the PAF of c is the sum of products[i, j] c[i] c[j], modulo 2^32."""
    usable_row_sums: NDArray[np.bool_]
    """By absolute value, whether a row sum occurs in a decomposition (Step 1)."""


class Candidates(NamedTuple):
    """The list of one member, and tables over all the words of threes."""

    entries: Words
    """For each candidate, the hash of its PAF in the top half and its threes in the bottom."""
    levels: NDArray[np.uint8]
    """[f, threes]."""
    peaks: NDArray[np.uint8]
    """Above LEVELS where some level is."""
    amplitudes: NDArray[np.float32]
    hashes: NDArray[np.uint32]
    steps: NDArray[np.uint32]


def build_tables(order: int) -> tuple[Tables, int]:
    """The tables, and the hash of the PAF sum (4n, 0, ..., 0). The hash is linear in the PAF."""
    length = order // 3
    columns, index = np.arange(length // 2 + 1), np.arange(length)
    folded = np.minimum(index, length - index)
    waves = np.cos(2 * np.pi * np.outer(columns, columns) / length) * np.bincount(folded)
    weights = np.random.PCG64(length).random_raw(len(columns)).astype(np.uint32)
    products = np.zeros((len(columns), len(columns)), dtype=np.uint32)
    np.add.at(products, (folded[:, None], folded), weights[folded[index[:, None] - index]])
    usable = np.isin(np.arange(order + 1), four_squares(order))
    tables = Tables((waves * np.sqrt(LEVELS / (4 * order))).astype(np.float32), products, usable)
    return tables, 4 * order * int(weights[0]) % 2**32


def empty_candidates(columns: int) -> Candidates:
    words = 1 << columns
    return Candidates(
        entries=np.empty(words, dtype=np.int64),
        levels=np.empty((columns, words), dtype=np.uint8),
        peaks=np.empty(words, dtype=np.uint8),
        amplitudes=np.empty(words, dtype=np.float32),
        hashes=np.empty(words, dtype=np.uint32),
        steps=np.empty(words, dtype=np.uint32),
    )


@inline
def _sign(signs: int, column: int) -> int:
    return 1 - 2 * (signs >> column & 1)


@inline
def _double(table: NDArray[np.number], column: int, change: np.number) -> None:
    """Extends a table of an affine function to the words whose top bit is `column`."""
    size = np.uint64(1 << column)
    for word in range(size):
        table[size + word] = table[word] + change


@subroutine
def _tabulate_levels(signs: int, waves: NDArray[np.float32], out: Candidates) -> None:
    """A symmetric sequence has a real DFT, which is affine in the threes; the PSD is its square."""
    amplitudes, levels, peaks = out.amplitudes, out.levels, out.peaks
    for word in range(len(peaks)):
        peaks[word] = 0
    for frequency in range(len(waves)):
        amplitudes[0] = 0
        for column in range(len(waves)):
            amplitudes[0] -= _sign(signs, column) * waves[frequency, column]
        for column in range(len(waves)):
            change = np.float32(4 * _sign(signs, column)) * waves[frequency, column]
            _double(amplitudes, column, change)
        for word in range(len(peaks)):
            level = np.int32(amplitudes[word] * amplitudes[word] - np.float32(_MARGIN))
            capped = np.uint8(min(level, np.int32(LEVELS + 1)))
            levels[frequency, word] = capped
            peaks[word] |= capped


@subroutine
def _tabulate_hashes(signs: int, products: NDArray[np.uint32], out: Candidates) -> None:
    """The hash is quadratic in the threes, so the step that one more three makes is affine."""
    hashes, steps = out.hashes, out.steps
    hashes[0] = 0
    for column in range(len(products)):
        for other in range(len(products)):
            product = _sign(signs, column) * _sign(signs, other)
            hashes[0] += np.uint32(product) * products[column, other]
    for column in range(len(products)):
        sign = _sign(signs, column)
        steps[0] = np.uint32(16) * products[column, column]
        for other in range(len(products)):
            steps[0] -= np.uint32(8 * sign * _sign(signs, other)) * products[column, other]
        for other in range(column):
            change = np.uint32(32 * sign * _sign(signs, other)) * products[column, other]
            _double(steps, other, change)
        size = np.uint64(1 << column)
        for word in range(size):
            hashes[size + word] = hashes[word] + steps[word]


@inline
def _row_sum(signs: int, threes: int, length: int) -> int:
    """It is 4 tau - sigma, summed. Column 0 has sigma = +1, and the others count twice."""
    tau = 2 * (popcount(threes & ~signs) - popcount(threes & signs)) - (threes & 1)
    return 4 * tau - (length - 4 * popcount(signs))


@subroutine
def list_candidates(signs: int, tables: Tables, out: Candidates) -> int:
    """Fills `out`, and gives the number of entries."""
    _tabulate_levels(signs, tables.waves, out)
    _tabulate_hashes(signs, tables.products, out)
    entries, length = out.entries, 2 * len(tables.waves) - 1
    within_bound = count = 0
    for threes in range(len(entries)):
        entries[np.uint64(within_bound)] = threes
        within_bound += out.peaks[threes] <= LEVELS
    for number in range(within_bound):
        threes = entries[number]
        entries[np.uint64(count)] = np.int64(out.hashes[threes]) << HASH_SHIFT | threes
        count += tables.usable_row_sums[abs(_row_sum(signs, threes, length))]
    return count
