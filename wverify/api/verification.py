"""Judging every record of a source, in exact integers."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from itertools import groupby, islice, repeat
from typing import cast

from wverify.api.inputs import Reading, Source, open_source
from wverify.api.verdict import Verdict
from wverify.catalog.store import class_list
from wverify.core import diagnosis
from wverify.core.blocks import in_batches
from wverify.core.class_list import ClassList
from wverify.core.diagnosis import Grade
from wverify.core.errors import InputError
from wverify.core.kinds import HADAMARD, LEGENDRE, T_SEQUENCES, WILLIAMSON, Kind
from wverify.core.sequences import Record
from wverify.core.verification import ExactCheck
from wverify.formats.model import Item, MatrixRecord, PlainMatrix

_RECORDS_SAMPLED = 16


@dataclass(frozen=True, eq=False, repr=False)
class Verification:
    """The verdicts on all the records of a source. True only if every one is valid."""

    verdicts: tuple[Verdict, ...]
    """One for each record, in the order of the source."""
    read_as: str
    """The layout that was detected, and the reason for each choice."""
    passed_over: tuple[int, ...] = ()
    """The numbers of the non-blank lines that gave no data."""

    @property
    def valid(self) -> bool:
        """Every record is of the kind that was asked for."""
        return all(self.verdicts)

    @property
    def failures(self) -> tuple[Verdict, ...]:
        """The verdicts on the records that are not valid."""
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


def verify(
    source: Source, *, kind: str = "williamson", format: str | None = None, order: int | None = None
) -> Verification:
    """Check every record of a source against the definition of a kind, in exact integers.

    It takes whatever `read` takes. A record that fails is a verdict, not an error. `kind` is
    "williamson", "williamson-type", "complementary", "good", "g", "best", "bordered", "legendre",
    "t-sequences", "propus" or "hadamard".

    >>> bool(verify("+++ +-- +-- +--"))
    True
    >>> verify("+++ +-- +-- +++")[0].reason
    'the PAFs sum to 4 at shift 1'
    >>> verify("Order 3\\n+++ +-- +-- +--").passed_over
    (1,)
    >>> verify("+++ ++- +-- +--")[0].kinds
    ('complementary', 'good', 'propus')
    >>> bool(verify("++--+ +-++-", kind="legendre"))
    True
    """
    reading = open_source(source, format=format, order=order).as_kind(kind)
    verdicts = tuple(judge(reading.items(), reading.kind))
    return Verification(verdicts, reading.description, reading.passed_over)


def judge(items: Iterable[Item], claim: Kind = WILLIAMSON) -> Iterator[Verdict]:
    """The verdicts on a stream, in bounded memory."""
    catalog = cache(class_list)
    for is_record, alike in groupby(items, lambda item: isinstance(item, Record)):
        if not is_record:
            yield from (_on_matrix(cast(PlainMatrix, matrix), claim) for matrix in alike)
            continue
        for records, batch in in_batches(cast(Iterable[Record], alike)):
            check = ExactCheck(batch)
            kinds = check.kinds()
            if MatrixRecord in set(map(type, records)):
                kinds = list(map(_allowing_for_matrix, records, kinds))
            if claim is WILLIAMSON:
                yield from _graded(records, check, kinds, catalog)
            else:
                yield from map(_on_relative, records, kinds, repeat(claim))


def reading_that_fits(reading: Reading) -> Reading | None:
    """The source as pairs or with entries 0, if its first records are then all valid.

    Two pairs can pass for a quadruple, and T-sequences without a -1 for signs spelled 1 and 0.
    """
    for kind in (LEGENDRE, T_SEQUENCES):
        other = reading.as_kind(kind.name)
        with suppress(InputError):
            if all(judge(islice(other.items(), _RECORDS_SAMPLED), kind)):
                return other
    return None


def _allowing_for_matrix(record: Record, kinds: tuple[str, ...]) -> tuple[str, ...]:
    """Sequences out of a faulty matrix must not make it pass for one of the relatives."""
    if not isinstance(record, MatrixRecord):
        return kinds
    if not record.matrix.hadamard:
        return tuple(name for name in kinds if name == WILLIAMSON.name)
    return tuple(dict.fromkeys([*kinds, HADAMARD.name]))


def _on_matrix(matrix: PlainMatrix, claim: Kind) -> Verdict:
    graded = matrix.hadamard and claim in (WILLIAMSON, HADAMARD)
    kinds = (HADAMARD.name,) if matrix.hadamard else ()
    return Verdict(Grade.HADAMARD if graded else Grade.INVALID, matrix, None, None, kinds, claim)


def _on_relative(record: Record, kinds: tuple[str, ...], claim: Kind) -> Verdict:
    item = record.matrix if claim.whole_matrix and isinstance(record, MatrixRecord) else record
    verdict = claim.name if claim.name in kinds else Grade.INVALID
    return Verdict(verdict, item, None, None, kinds, claim)


def _graded(
    records: list[Record],
    check: ExactCheck,
    kinds: list[tuple[str, ...]],
    catalog: Callable[[int], ClassList | None],
) -> Iterator[Verdict]:
    grades = diagnosis.grades(check)
    classes = catalog(records[0].order) if Grade.WILLIAMSON in grades else None
    if classes is None:
        yield from map(Verdict, grades, records, repeat(None), repeat(None), kinds)
        return
    numbers, size = iter(classes.numbers(check.batch[check.holds(WILLIAMSON)])), len(classes)
    for grade, record, names in zip(grades, records, kinds, strict=True):
        if grade is Grade.WILLIAMSON:
            yield Verdict(grade, record, next(numbers), size, names)
        else:
            yield Verdict(grade, record, None, None, names)
