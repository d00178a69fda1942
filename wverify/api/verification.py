"""The exact verdict on each record, with its reasons."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple, cast

import numpy as np

from wverify.api.inputs import Source, open_source
from wverify.catalog.store import class_list
from wverify.core import diagnosis
from wverify.core.blocks import in_batches
from wverify.core.class_list import ClassList
from wverify.core.diagnosis import Grade as Kind
from wverify.core.diagnosis import Repair
from wverify.core.faults import Faults, find_faults
from wverify.core.kinds import WILLIAMSON
from wverify.core.sequences import Record
from wverify.core.verification import ExactCheck, is_williamson
from wverify.formats.model import MatrixRecord, PlainMatrix
from wverify.formats.orders import unfold
from wverify.formats.reader import Item

__all__ = ["Kind", "Verdict", "Verification", "verify"]

_VALID = (Kind.WILLIAMSON, Kind.EIGHT_WILLIAMSON)
_LONGEST_HALF_ROW_TRIED = 5000


class _Findings(NamedTuple):
    faults: Faults = Faults((), ())
    amicable: bool = False
    rotations: tuple[int, ...] | None = None
    repairs: tuple[Repair, ...] = ()


@dataclass(frozen=True, eq=False, slots=True, repr=False)
class Verdict:
    """What one record is. True only if it is Williamson or 8-Williamson as it stands.

    Members, indices and shifts count from 0.
    """

    kind: Kind
    """A string: "williamson", "8-williamson", "williamson-after-rotation", "williamson-type",
    "complementary", "hadamard" or "invalid"."""
    _item: Item
    catalog_class: int | None = None
    """The line of its class in `wverify catalog N`, from 1."""
    catalog_size: int | None = None
    """The classes in the catalog, if this is a valid quadruple and its order is there."""
    _findings: _Findings | None = field(default=None, init=False)

    @property
    def valid(self) -> bool:
        return self.kind in _VALID

    def __bool__(self) -> bool:
        return self.valid

    def __repr__(self) -> str:
        return f"<Verdict {self.source}, line {self.line}: {self.kind}>"

    @property
    def source(self) -> str:
        return self._item.source

    @property
    def line(self) -> int:
        return self._item.line

    @property
    def record(self) -> Record | None:
        """None for a matrix that is not an array of circulant blocks."""
        return self._item if isinstance(self._item, Record) else None

    @property
    def missing_from_catalog(self) -> bool:
        """Valid, yet absent from a complete enumeration, which must then be wrong."""
        return self.catalog_size is not None and self.catalog_class is None

    @property
    def row_sums(self) -> tuple[int, ...]:
        return () if self.record is None else tuple(self.record.signs.sum(axis=1).tolist())

    @property
    def asymmetries(self) -> tuple[tuple[int, int], ...]:
        """(member, i) for each i < n/2 with x[i] != x[n - i]."""
        return self._examined().faults.asymmetries

    @property
    def failing_shifts(self) -> tuple[tuple[int, int], ...]:
        """(s, the sum of the PAFs at s) for each s in 1 .. n/2 where that is not zero."""
        return self._examined().faults.shifts

    @property
    def williamson_type(self) -> bool:
        """Complementary and amicable as it stands, whether or not it is symmetric."""
        return self.valid or self._examined().amicable

    @property
    def rotations(self) -> tuple[int, ...] | None:
        """How far to rotate each member to the left to make the set Williamson, if that does."""
        return self._examined().rotations

    @property
    def repairs(self) -> tuple[tuple[int, tuple[int, ...]], ...]:
        """(member, indices) for each entry or mirrored pair whose negation makes it Williamson."""
        return tuple((repair.member, repair.indices) for repair in self._examined().repairs)

    @property
    def reason(self) -> str:
        """Why it is not valid, in one line; empty if it is."""
        if isinstance(self._item, PlainMatrix):
            return self._item.reason
        return "" if self.valid else str(self._examined().faults)

    def _examined(self) -> _Findings:
        """Worked out on demand, since a long list may have more failures than anyone will read."""
        if self._findings is None:
            object.__setattr__(self, "_findings", _examine(self.kind, self._item))
        return cast(_Findings, self._findings)


def _examine(kind: Kind, item: Item) -> _Findings:
    if kind in _VALID or isinstance(item, PlainMatrix):
        return _Findings()
    members, faults = item.signs, find_faults(item.signs)
    if kind is Kind.ROTATED:
        rotations = diagnosis.symmetric_rotations(members)
        return _Findings(faults, diagnosis.are_amicable(members), rotations)
    repairs = diagnosis.find_repairs(members, WILLIAMSON, faults)
    return _Findings(faults, kind is Kind.WILLIAMSON_TYPE, None, repairs)


def matrix_of(verdict: Verdict) -> PlainMatrix | None:
    return verdict._item if isinstance(verdict._item, PlainMatrix) else None


def whole_matrix(verdict: Verdict) -> PlainMatrix | None:
    """The matrix that was read, whether or not a record came of it."""
    return verdict._item.matrix if isinstance(verdict._item, MatrixRecord) else matrix_of(verdict)


@dataclass(frozen=True, eq=False, repr=False)
class Verification:
    """The verdicts on all the records of a source. True only if every one is valid."""

    verdicts: tuple[Verdict, ...]
    read_as: str
    """The layout that was detected, and the reason for each choice."""
    passed_over: tuple[int, ...] = ()
    """The numbers of the non-blank lines that gave no data."""

    @property
    def valid(self) -> bool:
        return all(self.verdicts)

    @property
    def failures(self) -> tuple[Verdict, ...]:
        return tuple(verdict for verdict in self.verdicts if not verdict)

    def __bool__(self) -> bool:
        return self.valid

    def __len__(self) -> int:
        return len(self.verdicts)

    def __iter__(self) -> Iterator[Verdict]:
        return iter(self.verdicts)

    def __getitem__(self, index: int) -> Verdict:
        return self.verdicts[index]

    def __repr__(self) -> str:
        failures = self.failures
        first = f"; line {failures[0].line}: {failures[0].reason}" if failures else ""
        return f"<Verification: {len(self) - len(failures):,} of {len(self):,} valid{first}>"


def verify(source: Source, *, format: str | None = None, order: int | None = None) -> Verification:
    """Check every record of a source against the definition, in exact integers.

    It takes whatever `read` takes. A record that fails is a verdict, not an error.

    >>> bool(verify("+++ +-- +-- +--"))
    True
    >>> verify("+++ +-- +-- +++")[0].reason
    'the PAFs sum to 4 at shift 1'
    >>> verify("Order 3\\n+++ +-- +-- +--").passed_over
    (1,)
    """
    reading = open_source(source, format=format, order=order)
    return Verification(tuple(judge(reading.items())), reading.description, reading.passed_over)


def judge(items: Iterable[Item]) -> Iterator[Verdict]:
    """The verdicts on a stream, in bounded memory."""
    catalog: dict[int, ClassList | None] = {}
    for is_record, alike in groupby(items, lambda item: isinstance(item, Record)):
        if not is_record:
            for matrix in cast(Iterable[PlainMatrix], alike):
                yield Verdict(Kind.HADAMARD if matrix.hadamard else Kind.INVALID, matrix)
            continue
        for records, batch in in_batches(cast(Iterable[Record], alike)):
            kinds, order = diagnosis.grades(ExactCheck(batch)), batch.shape[2]
            if Kind.WILLIAMSON in kinds and order not in catalog:
                catalog[order] = class_list(order)
            classes = catalog.get(order)
            if classes is None or Kind.WILLIAMSON not in kinds:
                yield from map(Verdict, kinds, records)
                continue
            valid = np.array([kind is Kind.WILLIAMSON for kind in kinds])
            numbers = iter(classes.numbers(batch[valid]))
            for kind, record in zip(kinds, records, strict=True):
                place = (next(numbers), len(classes)) if kind is Kind.WILLIAMSON else (None, None)
                yield Verdict(kind, record, *place)


def half_row_order(record: Record) -> int | None:
    """An order in which the members are the half rows of a valid set."""
    length = record.order
    if length > _LONGEST_HALF_ROW_TRIED:
        return None
    orders = range(2 * length + 1, max(length, 2 * length - 3), -1)
    return next((order for order in orders if is_williamson(unfold(record.signs, order))), None)
