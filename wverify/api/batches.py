"""Stacks a stream of records into arrays of bounded size, for NumPy to work on."""

from collections.abc import Iterable, Iterator
from itertools import groupby, islice

import numpy as np

from wverify.core.sequences import Record, Signs

_ENTRIES_PER_BATCH = 1 << 21
_RECORDS_PER_BATCH = 1 << 13


def in_batches(records: Iterable[Record]) -> Iterator[tuple[list[Record], Signs]]:
    """Consecutive records of one shape, and their members as one array."""
    for (size, order), alike in groupby(records, lambda record: record.signs.shape):
        count = min(_RECORDS_PER_BATCH, max(1, _ENTRIES_PER_BATCH // (size * order)))
        while batch := list(islice(alike, count)):
            yield batch, np.array([record.signs for record in batch], dtype=np.int8)
