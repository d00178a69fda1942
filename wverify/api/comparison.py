"""Two lists of records, compared as sets of classes."""

import struct
import time
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property

import numpy as np

from wverify.api.on_request import OnRequest
from wverify.core.blocks import in_batches
from wverify.core.equivalence import canonical_batch
from wverify.core.errors import LimitError, SearchError, UndecidedError
from wverify.core.kinds import E1_TO_E5, HADAMARD, WILLIAMSON, Operations
from wverify.core.matrix_equivalence import (
    MAX_COMPARED_SIZE,
    Invariants,
    SignedPermutations,
    compare_matrices,
)
from wverify.core.sequences import Record, Signs, from_bits
from wverify.core.transformation import Transformation, find_transformation

_TWO_NUMBERS = struct.Struct("=Iq")


@dataclass(frozen=True, eq=False)
class Match:
    """Two records of one class."""

    first: Record
    """The one from the first source."""
    second: Record
    """The one from the second source."""
    _by: Operations | SignedPermutations = field(default=E1_TO_E5, repr=False)

    @cached_property
    def transformation(self) -> Transformation | SignedPermutations:
        """Its `apply` maps the members of `first` to those of `second`.

        For matrices it has `rows`, `row_signs`, `columns` and `column_signs`.
        """
        source, target, by = self.first.signs, self.second.signs, self._by
        found = find_transformation(source, target, by) if isinstance(by, Operations) else by
        if found is None or not np.array_equal(found.apply(source), target):
            raise SearchError(f"{self.first.place}: no operations map it to {self.second.place}")
        return found

    @property
    def operations(self) -> tuple[str, ...]:
        """The same in words, to be applied in turn; empty if the records are identical."""
        return tuple(self.transformation.in_words(self.first.order))


@dataclass(frozen=True, eq=False, repr=False)
class Equivalence:
    """Two sources compared. True if both hold the same classes.

    In each source, the first record of a class stands for it.
    """

    matches: Sequence[Match]
    """One for each class that both hold."""
    only_in_first: Sequence[Record]
    """A record of each class that the second source lacks."""
    only_in_second: Sequence[Record]
    """A record of each class that the first source lacks."""
    kind: str = WILLIAMSON.name
    """The kind whose equivalence was used."""
    invariants: tuple[str, ...] = ()
    """For matrices, the names of the invariants that tell a lone class from the other source's."""

    def __bool__(self) -> bool:
        return not (self.only_in_first or self.only_in_second)

    def __repr__(self) -> str:
        return (
            f"<Equivalence: {len(self.matches):,} in both, {len(self.only_in_first):,} only in "
            f"the first, {len(self.only_in_second):,} only in the second>"
        )


def with_canonical_forms(
    records: Iterable[Record], operations: Operations
) -> Iterator[tuple[list[Record], Signs, Signs]]:
    """Consecutive records of one shape, their members as a batch, and its canonical forms."""
    for alike, batch in in_batches(records):
        if (limit := operations.max_order) and alike[0].order > limit:
            cause = f"this equivalence is computed up to order {limit:,}; got {alike[0].order:,}"
            raise LimitError(f"{alike[0].place}: {cause}")
        yield alike, batch, canonical_batch(batch, operations)


def compare_sets(
    first: Iterable[Record], second: Iterable[Record], operations: Operations
) -> Equivalence:
    """The result makes each record when it is asked for, so long lists take little memory."""
    left, right = _Classes(first, operations), _Classes(second, operations)
    in_both = [key for key in left.packed if key in right.packed]
    return Equivalence(
        OnRequest(lambda key: Match(left.record(key), right.record(key), operations), in_both),
        OnRequest(left.record, [key for key in left.packed if key not in right.packed]),
        OnRequest(right.record, [key for key in right.packed if key not in left.packed]),
    )


class _Classes:
    """The first record of each class in a list, at one bit an entry."""

    def __init__(self, records: Iterable[Record], operations: Operations) -> None:
        self.packed: dict[bytes, bytes] = {}
        """A key is the shape and then the canonical form. A value is the place and the signs."""
        sources: dict[str, int] = {}
        for alike, batch, forms in with_canonical_forms(records, operations):
            shape = _TWO_NUMBERS.pack(*batch.shape[1:])
            for record, form, signs in zip(alike, _bits(forms), _bits(batch), strict=True):
                source = sources.setdefault(record.source, len(sources))
                self.packed.setdefault(shape + form, _TWO_NUMBERS.pack(source, record.line) + signs)
        self._sources = list(sources)

    def record(self, key: bytes) -> Record:
        size, order = _TWO_NUMBERS.unpack_from(key)
        source, line = _TWO_NUMBERS.unpack_from(self.packed[key])
        packed = np.frombuffer(self.packed[key], dtype=np.uint8, offset=_TWO_NUMBERS.size)
        signs = from_bits(packed, size * order).reshape(size, order)
        return Record(signs, self._sources[source], line)


def _bits(batch: Signs) -> list[bytes]:
    return [row.tobytes() for row in np.packbits(batch.reshape(len(batch), -1) < 0, axis=1)]


def compare_whole_matrices(
    first: Iterable[Record], second: Iterable[Record], seconds: float
) -> Equivalence:
    """Raises UndecidedError unless every comparison that it needs is decided in `seconds`."""
    sides = list(first), list(second)
    for record in (*sides[0], *sides[1]):
        if record.order > MAX_COMPARED_SIZE:
            cause = f"matrices are compared up to size {MAX_COMPARED_SIZE:,}; got {record.order:,}"
            raise LimitError(f"{record.place}: {cause}")
    deadline = time.monotonic() + seconds

    @cache
    def invariants(record: Record) -> Invariants:
        return Invariants(record.signs, deadline)

    def compared(one: Record, other: Record) -> SignedPermutations | str:
        try:
            return compare_matrices(invariants(one), invariants(other))
        except UndecidedError as error:
            cause = f"no invariant was found to differ, and {error}"
            raise UndecidedError(f"{one.place} and {other.place}: {cause}") from None

    def classes(records: list[Record]) -> list[Record]:
        kept: list[Record] = []
        for record in records:
            if all(isinstance(compared(other, record), str) for other in kept):
                kept.append(record)
        return kept

    left, right = map(classes, sides)
    results = {(x, y): compared(x, y) for x in left for y in right}
    matches = [Match(*pair, by) for pair, by in results.items() if not isinstance(by, str)]
    lone_left = [x for x in left if all(x is not match.first for match in matches)]
    lone_right = [y for y in right if all(y is not match.second for match in matches)]
    names = {str(by) for (x, y), by in results.items() if x in lone_left or y in lone_right}
    return Equivalence(matches, lone_left, lone_right, HADAMARD.name, tuple(sorted(names)))
