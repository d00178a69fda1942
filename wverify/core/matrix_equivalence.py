"""Equivalence of matrices of signs, under permutations and negations of rows and of columns."""

import json
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from wverify.core.errors import UndecidedError
from wverify.core.sequences import Signs
from wverify.core.verification import packed_rows

MAX_COMPARED_SIZE = 1_024
# The 4-profile takes size^4 steps, so for larger matrices it is only the last resort.
_QUICKLY_PROFILED = 320


@dataclass(frozen=True)
class SignedPermutations:
    """Entry (i, j) becomes row_signs[i] * column_signs[j] * H[rows[i], columns[j]]."""

    rows: tuple[int, ...]
    row_signs: tuple[int, ...]
    columns: tuple[int, ...]
    column_signs: tuple[int, ...]

    def apply(self, matrix: Signs) -> Signs:
        signs = np.outer(self.row_signs, self.column_signs).astype(np.int8)
        return matrix[np.ix_(self.rows, self.columns)] * signs

    def in_words(self, size: int) -> list[str]:
        steps = []
        sides = ("rows", self.rows, self.row_signs), ("columns", self.columns, self.column_signs)
        for name, places, signs in sides:
            if places != tuple(range(size)):
                steps.append(f"take the {name} in the order {', '.join(map(str, places))}")
            if negated := [str(place) for place, sign in enumerate(signs) if sign < 0]:
                steps.append(f"negate the new {name} {', '.join(negated)}")
        return steps


class Invariants:
    """Those of one matrix, each computed when it is first needed and by a `time.monotonic` time."""

    def __init__(self, matrix: Signs, deadline: float) -> None:
        self.matrix, self._deadline = matrix, deadline

    @cached_property
    def row_profile(self) -> tuple[list[int], NDArray[np.int64]]:
        return self._profile(self.matrix)

    @cached_property
    def column_profile(self) -> list[int]:
        return self._profile(self.matrix.T)[0]

    @cached_property
    def labelling(self) -> NDArray[np.intp]:
        """Two rows: the signed rows and the signed columns in nauty's canonical order.

        k stands for row or column k, and k + size for its negative. Just one of the two is listed.
        """
        try:
            import pynauty  # noqa: F401
        except ImportError:
            raise UndecidedError("deciding needs nauty: install the extra wverify[nauty]") from None
        graph = self._graph()
        program = [sys.executable, "-P", str(Path(__file__).with_name("nauty_process.py"))]
        seconds = self._seconds_left()
        request = json.dumps([seconds, *graph]).encode()
        try:
            run = subprocess.run(program, input=request, capture_output=True, timeout=seconds)
        except subprocess.TimeoutExpired:
            raise _out_of_time() from None
        if run.returncode:
            raise UndecidedError(f"nauty failed with exit code {run.returncode}")
        size = len(self.matrix)
        place = np.argsort(json.loads(run.stdout))[: 4 * size].reshape(2, 2, size)
        signed = np.arange(size) + size * place.argmin(axis=1)
        return np.take_along_axis(signed, place.min(axis=1).argsort(axis=1), axis=1)

    def _profile(self, matrix: Signs) -> tuple[list[int], NDArray[np.int64]]:
        """How often each |sum of h[a] h[b] h[c] h[d]| occurs, over all rows a < b and c < d.

        With it comes, for each a and b, the sum of the fourth powers of their share.
        """
        size, packed = len(matrix), packed_rows(matrix).T
        first, second = np.triu_indices(size, 1)
        products = np.ascontiguousarray(packed[:, first] ^ packed[:, second])
        powers = (size - 2 * np.arange(size + 1)) ** 4
        total, moments = np.zeros_like(powers), np.zeros((size, size), dtype=np.int64)
        for a, b, product in zip(first, second, products.T, strict=True):
            self._seconds_left()
            minuses = np.bitwise_count(products ^ product[:, None]).sum(axis=0, dtype=np.uint16)
            counts = np.bincount(minuses, minlength=size + 1)
            total += counts
            moments[a, b] = moments[b, a] = counts @ powers
        return (total + total[::-1]).tolist(), moments

    def _graph(self) -> tuple[list[list[int]], list[list[int]]]:
        """The neighbours of each vertex, and the vertices of each colour.

        The vertices are +rows, -rows, +columns and -columns, which meet where their entry is +1,
        and then a vertex for each row that joins its two signs. The profile colours those last and
        links them. It follows from the matrix, so it changes no isomorphism, but without it nauty
        can take minutes at size 100.
        """
        size = len(self.matrix)
        each, edges = np.arange(size), np.zeros((5 * size, 5 * size), dtype=np.bool_)
        edges[: 2 * size, 2 * size : 4 * size] = np.kron([[1, -1], [-1, 1]], self.matrix) > 0
        for one, other in ((0, 4), (1, 4), (2, 3)):
            edges[one * size + each, other * size + each] = True
        shades = np.zeros(size, dtype=np.int64)
        if size <= _QUICKLY_PROFILED:
            moments = self.row_profile[1]
            ranks = np.unique(moments, return_inverse=True)[1].reshape(size, size)
            edges[4 * size :, 4 * size :] = np.triu(ranks % 2, 1)
            shades = moments.sum(axis=1)
        colours = [range(2 * size), range(2 * size, 4 * size)]
        shaded = [(4 * size + each[shades == shade]).tolist() for shade in np.unique(shades)]
        return [np.flatnonzero(row).tolist() for row in edges], [*map(list, colours), *shaded]

    def _seconds_left(self) -> float:
        if (seconds := self._deadline - time.monotonic()) <= 0:
            raise _out_of_time()
        return seconds


def compare_matrices(first: Invariants, second: Invariants) -> SignedPermutations | str:
    """What maps the first to the second, checked exactly, or the name of an invariant that differs.

    UndecidedError means that nauty is missing or that the time ran out.
    """
    size = len(first.matrix)
    if size != len(second.matrix):
        return "the size"
    if np.array_equal(first.matrix, second.matrix):
        return _mapping(*[np.tile(np.arange(size), (2, 1))] * 2)
    if size <= _QUICKLY_PROFILED and first.row_profile[0] != second.row_profile[0]:
        return "the 4-profile of the rows"
    try:
        found = _mapping(first.labelling, second.labelling)
    except UndecidedError:
        with suppress(UndecidedError):
            if first.row_profile[0] != second.row_profile[0]:
                return "the 4-profile of the rows"
            if first.column_profile != second.column_profile:
                return "the 4-profile of the columns"
        raise
    if np.array_equal(found.apply(first.matrix), second.matrix):
        return found
    return "nauty's canonical form"


def _mapping(source: NDArray[np.intp], target: NDArray[np.intp]) -> SignedPermutations:
    """From one labelling to the other."""
    size = source.shape[1]
    order = np.argsort(target % size, axis=1)
    places = np.take_along_axis(source % size, order, axis=1).tolist()
    signs = np.take_along_axis(np.where(source // size == target // size, 1, -1), order, axis=1)
    row_signs, column_signs = map(tuple, signs.tolist())
    return SignedPermutations(tuple(places[0]), row_signs, tuple(places[1]), column_signs)


def _out_of_time() -> UndecidedError:
    return UndecidedError("the time ran out; a longer --timeout may decide")
