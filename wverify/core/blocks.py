"""Stacking a stream of sets, whose shapes may alternate, into arrays of bounded size."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby, islice
from typing import TypeVar

import numpy as np

from wverify.core.sequences import Record, Signs, from_lines

BLOCK_SETS = 8192
_BLOCK_ENTRIES = 1 << 21

Block = tuple[list[int], Signs]
"""A batch, and the number by which a user knows each of its sets."""

Item = TypeVar("Item")


def in_batches(records: Iterable[Record]) -> Iterator[tuple[list[Record], Signs]]:
    """Consecutive records of one shape, and their members as one array. It keeps their order."""
    for (size, order), alike in groupby(records, lambda record: record.signs.shape):
        count = min(BLOCK_SETS, max(1, _BLOCK_ENTRIES // (size * order)))
        while batch := list(islice(alike, count)):
            yield batch, np.array([record.signs for record in batch])


def blocks_of_records(records: Iterable[Record]) -> Iterator[Block]:
    for _, alike in _by_shape(records, lambda record: record.signs.shape):
        members = [record.signs for record in alike]
        yield [record.line for record in alike], np.array(members)


def blocks_of_lines(
    lines: Iterable[str], parse: Callable[[list[str]], Signs] = from_lines
) -> Iterator[Block]:
    """Of native lines, numbered from 1."""
    for numbers, alike in _by_shape(lines, _shape_of_line):
        yield numbers, parse(alike)


def _shape_of_line(line: str) -> tuple[int, int]:
    return line.count(" ") + 1, len(line.partition(" ")[0])


def _by_shape(
    items: Iterable[Item], shape_of: Callable[[Item], tuple[int, ...]]
) -> Iterator[tuple[list[int], list[Item]]]:
    groups: dict[tuple[int, ...], tuple[list[int], list[Item]]] = defaultdict(lambda: ([], []))
    entries = 0
    for number, item in enumerate(items, start=1):
        size, order = shape = shape_of(item)
        numbers, alike = groups[shape]
        numbers.append(number)
        alike.append(item)
        entries += size * order
        if number % BLOCK_SETS == 0 or entries >= _BLOCK_ENTRIES:
            yield from groups.values()
            groups.clear()
            entries = 0
    yield from groups.values()
