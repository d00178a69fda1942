"""Steps 2 and 3: the compressed sequences with given signs that pass the row-sum and PSD tests.

Such a sequence is named by its word of *threes*, the columns that hold 3 sigma and not -sigma.
Every table over those words is filled by doubling, one column at a time.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from wverify.search.cas.jit import inline, subroutine
from wverify.search.cas.join import LEVELS, Lists
from wverify.search.cas.row_sums import four_squares
from wverify.search.cas.simd import VECTOR_BYTES

_MARGIN = 1 / 16
"""Taken off each PSD level before rounding down. The float32 error of a level is below 1/100."""


class Tables(NamedTuple):
    waves: NDArray[np.float32]
    """[f, j]: what 1 in column j adds to the DFT at f, scaled so that a PSD of 4n is LEVELS."""
    products: NDArray[np.uint64]
    """The hash of the PAF of c is the sum of products[i, j] c[i] c[j]. It is symmetric."""
    usable_row_sums: NDArray[np.bool_]
    """By absolute value, whether a row sum occurs in a decomposition (Step 1)."""


class Scratch(NamedTuple):
    """Tables over all the words of threes."""

    amplitudes: NDArray[np.float32]
    levels: NDArray[np.uint8]
    peaks: NDArray[np.uint8]
    hashes: NDArray[np.uint64]
    steps: NDArray[np.uint64]
    row_sums: NDArray[np.int8]


def build_tables(order: int) -> tuple[Tables, np.uint64]:
    """The tables, and the hash of the PAF sum (4n, 0, ..., 0)."""
    length = order // 3
    columns, index = np.arange(length // 2 + 1), np.arange(length)
    folded = np.minimum(index, length - index)
    waves = np.cos(2 * np.pi * np.outer(columns, columns) / length) * np.bincount(folded)
    weights = np.random.PCG64(length).random_raw(len(columns))
    products = np.zeros((len(columns), len(columns)), dtype=np.uint64)
    np.add.at(products, (folded[:, None], folded), weights[folded[index[:, None] - index]])
    usable = np.isin(np.arange(order + 1), four_squares(order))
    tables = Tables((waves * np.sqrt(LEVELS / (4 * order))).astype(np.float32), products, usable)
    return tables, np.uint64(4 * order * int(weights[0]) % 2**64)


def empty_scratch(columns: int) -> Scratch:
    words = 1 << columns
    return Scratch(
        amplitudes=np.empty(words, dtype=np.float32),
        levels=np.empty((columns, words), dtype=np.uint8),
        peaks=np.empty(words, dtype=np.uint8),
        hashes=np.empty(words, dtype=np.uint64),
        steps=np.empty(words, dtype=np.uint64),
        row_sums=np.empty(words, dtype=np.int8),
    )


def empty_lists(columns: int) -> Lists:
    """Room for every word in each of the four lists."""
    words = 1 << columns
    return Lists(
        spectra=np.zeros((columns, 4 * words + 3 * VECTOR_BYTES), dtype=np.uint8),
        hashes=np.empty(4 * words, dtype=np.uint64),
        starts=np.arange(4) * words,
        sizes=np.zeros(4, dtype=np.int64),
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
def _tabulate_levels(signs: int, waves: NDArray[np.float32], scratch: Scratch) -> None:
    """A symmetric sequence has a real DFT, which is affine in the threes; the PSD is its square."""
    amplitudes, levels, peaks = scratch.amplitudes, scratch.levels, scratch.peaks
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
def _tabulate_hashes(signs: int, products: NDArray[np.uint64], scratch: Scratch) -> None:
    """The hash is quadratic in the threes, so the step that one more three makes is affine."""
    hashes, steps = scratch.hashes, scratch.steps
    hashes[0] = 0
    for column in range(len(products)):
        for other in range(len(products)):
            product = _sign(signs, column) * _sign(signs, other)
            hashes[0] += np.uint64(product) * products[column, other]
    for column in range(len(products)):
        sign = _sign(signs, column)
        steps[0] = np.uint64(16) * products[column, column]
        for other in range(len(products)):
            steps[0] -= np.uint64(8 * sign * _sign(signs, other)) * products[column, other]
        for other in range(column):
            change = np.uint64(32 * sign * _sign(signs, other)) * products[column, other]
            _double(steps, other, change)
        size = np.uint64(1 << column)
        for word in range(size):
            hashes[size + word] = hashes[word] + steps[word]


@inline
def _tabulate_row_sums(signs: int, columns: int, row_sums: NDArray[np.int8]) -> None:
    row_sums[0] = -1
    for column in range(1, columns):
        row_sums[0] -= 2 * _sign(signs, column)
    for column in range(columns):
        _double(row_sums, column, np.int8((8 if column else 4) * _sign(signs, column)))


@subroutine
def list_candidates(
    signs: int,
    member: int,
    tables: Tables,
    scratch: Scratch,
    lists: Lists,
    threes: NDArray[np.uint16],
) -> None:
    """Fills the list of `member`, and writes the word of each entry to `threes`."""
    columns = len(tables.waves)
    _tabulate_levels(signs, tables.waves, scratch)
    _tabulate_hashes(signs, tables.products, scratch)
    _tabulate_row_sums(signs, columns, scratch.row_sums)
    start = end = np.uint64(lists.starts[member])
    for word in range(len(scratch.peaks)):
        threes[end] = word
        usable = tables.usable_row_sums[np.uint64(abs(scratch.row_sums[word]))]
        end += np.uint64(usable & (scratch.peaks[word] <= LEVELS))
    lists.sizes[member] = end - start
    for entry in range(start, end):
        lists.hashes[entry] = scratch.hashes[threes[entry]]
    for frequency in range(columns):
        for entry in range(start, end):
            lists.spectra[frequency, entry] = scratch.levels[frequency, threes[entry]]
