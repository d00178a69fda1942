"""Hadamard matrices from Williamson's array, the octonion array and Sylvester's doubling."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations_with_replacement

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from wverify.core.sequences import Signs
from wverify.core.verification import is_williamson

# The multiplication table of the octonions: -3 stands for minus the circulant of the third member.
# Its top left corner of size 4, the table of the quaternions, is Williamson's array.
_OCTONION_ARRAY = np.array(
    [
        [1, 2, 3, 4, 5, 6, 7, 8],
        [-2, 1, -4, 3, -6, 5, 8, -7],
        [-3, 4, 1, -2, -7, -8, 5, 6],
        [-4, -3, 2, 1, -8, 7, -6, 5],
        [-5, 6, 7, 8, 1, -2, -3, -4],
        [-6, -5, 8, -7, 2, 1, 4, -3],
        [-7, -8, -5, 6, 3, -4, 1, 2],
        [-8, 7, -6, -5, 4, 3, -2, 1],
    ],
    dtype=np.int8,
)

_ENTRIES_PER_BAND = 1 << 22


@dataclass(frozen=True, eq=False)
class HadamardMatrix:
    """The Kronecker product of Sylvester's matrix of size 2^`doublings` and an array of circulants.

    `members` is a set of 4 or 8 sequences, or the lone sequence `+` for sizes 1 and 2.
    """

    members: Signs
    doublings: int = 0

    @property
    def size(self) -> int:
        return self.members.size << self.doublings

    @property
    def array(self) -> NDArray[np.int8]:
        return _OCTONION_ARRAY[: len(self.members), : len(self.members)]

    def is_hadamard(self) -> bool:
        """Whether H H^T = size * I, decided exactly without forming H.

        Symmetric circulants commute, so in an orthogonal design the off-diagonal blocks of H H^T
        vanish, and those on it are the sum of the squares: the circulant of the summed PAFs.
        A Kronecker product of Hadamard matrices is a Hadamard matrix.
        """
        return is_orthogonal_design(self.array) and is_williamson(self.members)

    def bands(self) -> Iterator[Signs]:
        """The rows from top to bottom, a few megabytes at a time."""
        order = self.members.shape[1]
        # Row i of a circulant is its first row turned right i times; this is a view, not a copy.
        circulants = sliding_window_view(np.tile(self.members, 2), order, axis=1)[:, :0:-1]
        height = max(1, _ENTRIES_PER_BAND // self.size)
        for signs in _sylvester_rows(self.doublings):
            for array_row in self.array:
                for top in range(0, order, height):
                    blocks = circulants[np.abs(array_row) - 1, top : top + height]
                    rows = np.hstack(list(blocks * np.sign(array_row)[:, None, None]))
                    yield (signs[:, None] * rows[:, None]).reshape(len(rows), self.size)


def is_orthogonal_design(array: NDArray[np.int8]) -> bool:
    """Whether X X^T = (x1^2 + x2^2 + ...) I for commuting variables, coefficient by coefficient."""
    size = len(array)
    parts = [np.sign(array) * (np.abs(array) == k + 1).astype(np.int64) for k in range(size)]
    return all(
        np.array_equal(
            parts[j] @ parts[k].T + parts[k] @ parts[j].T, 2 * (j == k) * np.eye(size, dtype=int)
        )
        for j, k in combinations_with_replacement(range(size), 2)
    )


def _sylvester_rows(doublings: int) -> Iterator[Signs]:
    """Doubling H to [[H, H], [H, -H]] negates entry (r, c) once for each bit that r and c share."""
    columns = np.arange(1 << doublings)
    for row in columns:
        yield 1 - 2 * (np.bitwise_count(columns & row) % 2).astype(np.int8)
