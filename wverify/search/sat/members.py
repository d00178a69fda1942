"""The sequences that lie above one row of a compression, and their PSDs as integers.

A sequence is named by its *key*, whose bit b is set when free entry b is -1. Its PSD is packed
into the lanes of one Python integer, so that adding two of them is one addition.
"""

from functools import cache, lru_cache
from itertools import combinations
from math import comb, prod

import numpy as np
from numpy.typing import NDArray

from wverify.core.correlation import psd
from wverify.core.sequences import Signs, from_halves
from wverify.search.instance import Instance

PSD_SCALE = 1024
"""A PSD lane counts 1024ths. Four members sum to at most 4 * 106^2 * 1024 < 2^26."""
LANE_BITS = 32

_TABULATE_AT_ONCE = 512

Keys = NDArray[np.int64]


def fold(index: int, order: int) -> int:
    """The index in 0 .. n/2 that holds the same entry of a symmetric sequence."""
    return min(index % order, -index % order)


@cache
def _headroom_and_top_bits(order: int) -> tuple[int, int]:
    """With the headroom added, a lane's top bit is set exactly when the lane was above 4n."""
    ones, top_bit = sum(1 << LANE_BITS * lane for lane in range(order // 2 + 1)), 1 << LANE_BITS - 1
    return ones * (top_bit - 1 - 4 * order * PSD_SCALE), ones * top_bit


def within_psd_bound(spectrum: int, order: int) -> bool:
    """Whether no lane of a packed sum of PSDs is above 4n."""
    headroom, top_bits = _headroom_and_top_bits(order)
    return not spectrum + headroom & top_bits


class Member:
    """Entry i is `signs[i]` times free entry `sources[i] - 1`, or times 1 if that is negative."""

    def __init__(self, order: int, row: tuple[int, ...], spelled_out: bool) -> None:
        """If `spelled_out`, every entry counts as free, so a clause names the whole sequence."""
        self.order = order
        self.free: list[int] = []
        """The indices of the free entries."""
        self._groups: list[tuple[int, int | None]] = []
        """For each run of free entries: its length, and how many of them are -1, if fixed."""
        self.telling_if_minus = self.telling_if_plus = 0
        """Key bits. Where the number of minus signs is fixed, the rarer sign tells the rest."""
        self.sources = [0] * (order // 2 + 1)
        self.signs = [1] * (order // 2 + 1)
        if spelled_out:
            self._add_group(list(range(order // 2 + 1)), None)
        elif order % 2 == 0:
            self._split_pairs(row)
        else:
            self._split_columns(row)
        self.option_count = prod(
            1 << length if count is None else comb(length, count) for length, count in self._groups
        )
        self._sources = np.array(self.sources)
        self._signs = np.array(self.signs, dtype=np.int8)
        self._spectra: dict[int, int] = {}

    def _add_group(self, indices: list[int], minus_count: int | None) -> None:
        self._groups.append((len(indices), minus_count))
        bits = (1 << len(indices)) - 1 << len(self.free)
        if minus_count is None or 2 * minus_count <= len(indices):
            self.telling_if_minus |= bits
        if minus_count is None or 2 * minus_count > len(indices):
            self.telling_if_plus |= bits
        for index in indices:
            self.free.append(index)
            self.sources[index] = len(self.free)

    def _split_pairs(self, row: tuple[int, ...]) -> None:
        """Above a zero, x[i + n/2] = -x[i]. E3 makes x[i] = +1 above the first zero."""
        indices = range(len(row) // 2 + 1)
        self._add_group([index for index in indices if not row[index]][1:], None)
        for index in indices:
            partner = len(row) - index
            if row[index]:
                self.signs[index] = self.signs[partner] = row[index] // 2
            else:
                self.sources[partner], self.signs[partner] = self.sources[index], -1

    def _split_columns(self, row: tuple[int, ...]) -> None:
        """Each sum fixes the number of minus signs above it. Column 0 holds x[0] = +1 and pairs."""
        order, length = self.order, len(row)
        for column in range(length // 2 + 1):
            indices = sorted({fold(i, order) for i in range(column, order, length)} - {0})
            minus_count = (order // length - row[column]) // (2 if column else 4)
            if 0 < minus_count < len(indices):
                self._add_group(indices, minus_count)
            elif minus_count:
                for index in indices:
                    self.signs[index] = -1

    def sequences(self, keys: Keys) -> Signs:
        minus = (2 * keys[:, None] >> self._sources & 1).astype(np.int8)
        return from_halves((1 - 2 * minus) * self._signs, self.order)

    def keys(self, sequences: Signs) -> Keys:
        return np.asarray((sequences[:, self.free] < 0) @ (1 << np.arange(len(self.free))))

    def spectrum(self, key: int) -> int:
        """A lower bound of `PSD_SCALE` times the PSD, packed."""
        if key not in self._spectra:
            few = self.option_count <= _TABULATE_AT_ONCE and not self._spectra
            keys = np.append(self.all_keys(), key) if few else np.array([key])
            spectra = _pack(_psd_lower_bounds(self.sequences(keys)))
            self._spectra.update(zip(keys.tolist(), spectra, strict=True))
        return self._spectra[key]

    def all_keys(self) -> Keys:
        """The keys of the *options*: the sequences that the clauses allow this member."""
        keys, start = np.zeros(1, dtype=np.int64), 0
        for length, count in self._groups:
            keys = np.add.outer(keys, _patterns(length, count) << start).ravel()
            start += length
        return keys


def members_of(instance: Instance, *, spelled_out: bool = False) -> list[Member]:
    rows = instance.compression.tolist()
    return [member_above(instance.order, tuple(row), spelled_out) for row in rows]


@lru_cache(maxsize=256)
def member_above(order: int, row: tuple[int, ...], spelled_out: bool = False) -> Member:
    """Neighbouring instances share rows, and so share their tables."""
    return Member(order, row, spelled_out)


@lru_cache(maxsize=32)
def _patterns(length: int, count: int | None) -> Keys:
    """The words of this length with `count` bits set, or all of them."""
    if count is None:
        return np.arange(1 << length)
    return np.array([*map(sum, combinations([1 << bit for bit in range(length)], count))])


def _psd_lower_bounds(sequences: Signs) -> NDArray[np.int64]:
    """Integers that are at most `PSD_SCALE` times the true PSD, and within 3 of it.

    A DFT of n <= 106 signs in doubles is off by less than 1e-12, and a PSD by less than 1e-9.
    Taking away a whole 1024th covers that a million times over.
    """
    scaled = psd(sequences)[:, : sequences.shape[1] // 2 + 1] * PSD_SCALE
    return np.asarray(np.maximum(scaled.astype(np.int64) - 1, 0))


def _pack(rows: NDArray[np.int64]) -> list[int]:
    data, size = rows.astype("<u4").tobytes(), rows.shape[1] * LANE_BITS // 8
    return [int.from_bytes(data[at : at + size], "little") for at in range(0, len(data), size)]
