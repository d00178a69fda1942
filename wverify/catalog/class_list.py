"""A sorted list of quadruples, held as indices: order 72 would be 690 MB as text.

Few members serve many classes. A class is a *front* pair (A, B) and a *back* pair (C, D) whose
PAFs cancel, and a front pair is cancelled by only a few of the back pairs. So the list is the
distinct members, the distinct pairs, and one bit for each front and back that could go together.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Self, overload

import numpy as np
from numpy.typing import NDArray

from wverify.core.correlation import paf
from wverify.core.sequences import Signs, from_word, to_word

Codes = NDArray[np.int64]

# Part of the stored format: any odd number would serve, but it can never change.
_KEY_BASE = 0x9E3779B97F4A7C15
_LINES_PER_BLOCK = 1 << 14


@dataclass(frozen=True, eq=False)
class ClassList(Sequence[str]):
    """Sorted native lines, each built when it is asked for. Every array is strictly increasing."""

    members: Signs
    """In ASCII order."""
    fronts: Codes
    """Members i and j make the pair i * len(members) + j."""
    backs: Codes
    classes: Codes
    """Front i and back j make the class i * len(backs) + j."""

    @classmethod
    def of(cls, lines: Sequence[str], order: int) -> Self:
        """From strictly increasing native lines of four words."""
        words = sorted({word for line in lines for word in line.split()})
        members = np.array([from_word(word) for word in words], dtype=np.int8).reshape(-1, order)
        front, back = _pairs(lines, {word: index for index, word in enumerate(words)})
        fronts, front_index = np.unique(front, return_inverse=True)
        backs, back_index = np.unique(back, return_inverse=True)
        return cls(members, fronts, backs, front_index * len(backs) + back_index)

    def numbers(self, lines: Sequence[str]) -> list[int | None]:
        """For each native line of four words, its line number here, from 1, or None."""
        front, back = _pairs(lines, self._index_of_word)
        codes = _code(_find(self.fronts, front), _find(self.backs, back), len(self.backs))
        return [place + 1 or None for place in _find(self.classes, codes).tolist()]

    def blocks(self) -> Iterator[list[str]]:
        for start in range(0, len(self), _LINES_PER_BLOCK):
            yield self[start : start + _LINES_PER_BLOCK]

    def __len__(self) -> int:
        return len(self.classes)

    def __iter__(self) -> Iterator[str]:
        return chain.from_iterable(self.blocks())

    @overload
    def __getitem__(self, index: int) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> list[str]: ...
    def __getitem__(self, index: int | slice) -> str | list[str]:
        front, back = np.divmod(np.atleast_1d(self.classes[index]), len(self.backs))
        pairs = (self.fronts[front], self.backs[back])
        columns = [self._words[part] for pair in pairs for part in divmod(pair, len(self.members))]
        lines = list(map(" ".join, zip(*columns, strict=True)))
        return lines if isinstance(index, slice) else lines[0]

    @cached_property
    def _words(self) -> NDArray[np.object_]:
        return np.array([to_word(member) for member in self.members], dtype=object)

    @cached_property
    def _index_of_word(self) -> dict[str, int]:
        return {word: index for index, word in enumerate(self._words)}


def possible_classes(members: Signs, fronts: Codes, backs: Codes) -> Codes:
    """The increasing codes of each front with each back whose key cancels its own.

    A key is the sum of PAF(s) * base^s over s = 1 .. n/2, modulo 2^64. It is linear, so every
    Williamson quadruple is here. Anything else that is here only costs a bit.
    """
    shifts = range(1, members.shape[1] // 2 + 1)
    weights = np.array([pow(_KEY_BASE, shift, 1 << 64) for shift in shifts], dtype=np.uint64)
    keys = paf(members)[:, shifts].astype(np.uint64) @ weights
    wanted, offered = (
        keys[pairs // len(members)] + keys[pairs % len(members)] for pairs in (fronts, backs)
    )
    by_key = np.argsort(offered, kind="stable")
    offered = offered[by_key]
    distinct, which = np.unique(-wanted, return_inverse=True)
    starts = np.searchsorted(offered, distinct, "left")[which]
    counts = np.searchsorted(offered, distinct, "right")[which] - starts
    places = np.arange(counts.sum()) + np.repeat(starts - (counts.cumsum() - counts), counts)
    return np.asarray(np.repeat(np.arange(len(fronts)) * len(backs), counts) + by_key[places])


def _pairs(lines: Iterable[str], index_of_word: dict[str, int]) -> tuple[Codes, Codes]:
    indices = (index_of_word.get(word, -1) for line in lines for word in line.split())
    a, b, c, d = np.fromiter(indices, dtype=np.int64).reshape(-1, 4).T
    return _code(a, b, len(index_of_word)), _code(c, d, len(index_of_word))


def _code(first: Codes, second: Codes, base: int) -> Codes:
    """Here and below, -1 stands for what is absent."""
    return np.where((first < 0) | (second < 0), -1, first * base + second)


def _find(increasing: Codes, wanted: Codes) -> Codes:
    places = np.searchsorted(increasing, wanted)
    return np.where(np.searchsorted(increasing, wanted, "right") > places, places, -1)
