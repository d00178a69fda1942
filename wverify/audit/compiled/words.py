"""Sequences and sets as machine words, and the canonical form of a quadruple under E1-E5.

A member of order n is the word whose bit n//2 - i is set when x[i] = -1, for i up to n//2. So words
compare as their lines do. In a set of positions, bit j stands for position j.
"""

from collections.abc import Iterable, Iterator, Sequence
from math import gcd
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from wverify.audit.compiled.jit import kernel

Words = NDArray[np.int64]
Classes = NDArray[np.uint64]
"""Canonical quadruples, one a row."""

Word = TypeVar("Word", np.int64, np.uint64)

_LINES_PER_PASS = 1 << 14


def fold(index: int, length: int) -> int:
    """The position, at most length/2, at which a symmetric sequence has its entry `index`."""
    return min(index % length, -index % length)


def multipliers(length: int) -> list[int]:
    """Those of E4, one of each u and -u. The first is 1."""
    return [u for u in range(1, max(length // 2, 1) + 1) if gcd(u, length) == 1]


def mapped(words: Words, images: Sequence[int]) -> Words:
    """The linear map over GF(2) that takes bit j to images[j]."""
    result = np.zeros_like(words)
    for first in range(0, len(images), 8):
        result ^= span(images[first : first + 8], 256)[words >> first & 255]
    return result


def span(vectors: Iterable[int], size: int = 0) -> Words:
    """Entry i sums the vectors that the bits of i select. They repeat to fill `size`."""
    sums = [0]
    for vector in vectors:
        sums += [other ^ vector for other in sums]
    return np.array(sums * max(size // len(sums), 1), dtype=np.int64)


def multiplied(sets: Words, multiplier: int, length: int) -> Words:
    return mapped(sets, [1 << fold(multiplier * j, length) for j in range(length // 2 + 1)])


def entry_bit(index: int, order: int) -> int:
    return 1 << order // 2 - fold(index, order)


def canonical(quadruples: Words, order: int) -> Classes:
    """The distinct classes of the quadruples, sorted.

    E4 and E5 move all members at once, and commute with E1-E3. So try each such joint move, make
    each member least by E2 and E3, and sort the members.
    """
    members = np.unique(quadruples)
    indices = range(order // 2, -1, -1)
    negation = sum(entry_bit(i, order) for i in indices)
    alternation = sum(entry_bit(i, order) for i in indices if i % 2)
    shifts, alternations = ([0], [0]) if order % 2 else ([0, order // 2], [0, alternation])
    images = []
    for u in multipliers(order):
        moved = [mapped(members, [entry_bit(u * i + s, order) for i in indices]) for s in shifts]
        for signs in alternations:
            images.append(np.min([x ^ signs ^ y for x in moved for y in (0, negation)], axis=0))
    return least_images(images, np.searchsorted(members, quadruples)).view(np.uint64)


def least_images(images: Sequence[Words], quadruples: Words) -> Words:
    """The distinct quadruples, each sorted and made least by a move. A move takes i to image[i]."""
    least = np.empty(quadruples.shape, dtype=np.int64)
    _least_images(np.stack(images, axis=1), quadruples, least)
    return distinct(least)


@kernel
def _least_images(images: Words, quadruples: Words, least: Words) -> None:
    for row in range(len(quadruples)):
        best = (1 << 62, 0, 0, 0)
        for move in range(images.shape[1]):
            a, b = images[quadruples[row, 0], move], images[quadruples[row, 1], move]
            c, d = images[quadruples[row, 2], move], images[quadruples[row, 3], move]
            a, b, c, d = min(a, b), max(a, b), min(c, d), max(c, d)
            a, b, c, d = min(a, c), max(a, c), min(b, d), max(b, d)
            image = (a, min(b, c), max(b, c), d)
            if image < best:
                best = image
        least[row, 0], least[row, 1], least[row, 2], least[row, 3] = best


def merged(parts: Iterable[Classes]) -> Classes:
    return distinct(np.concatenate([np.empty((0, 4), dtype=np.uint64), *parts]))


def distinct(rows: NDArray[Word]) -> NDArray[Word]:
    """Sorted, as by `np.unique`, which is several times as slow."""
    rows = rows[np.lexsort(rows.T[::-1])]
    is_new = np.ones(len(rows), dtype=np.bool_)
    is_new[1:] = (rows[1:] != rows[:-1]).any(axis=1)
    return np.asarray(rows[is_new])


def lines(classes: Classes, order: int) -> Iterator[str]:
    bits = np.array([entry_bit(i, order) for i in range(order)], dtype=np.uint64)
    for first in range(0, len(classes), _LINES_PER_PASS):
        words = classes[first : first + _LINES_PER_PASS, :, None]
        text = np.full((len(words), 4, order + 1), ord(" "), dtype=np.uint8)
        text[:, :, :order] = np.where(words & bits, ord("-"), ord("+"))
        text[:, 3, order] = ord("\n")
        yield from text.tobytes().decode().splitlines()
