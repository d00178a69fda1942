"""Working out which kind of record a source holds, to build its Hadamard matrix."""

from contextlib import suppress
from typing import NamedTuple

from wverify.api.construct.plans import MatrixPlan, Request, plan_record
from wverify.api.inputs import Reading
from wverify.api.verdict import Verdict, typos, whole_matrix
from wverify.api.verification import judge, reading_that_fits
from wverify.constructions.hadamard.from_sequences import ARRAYS
from wverify.core.errors import ClaimError, InputError, LimitError
from wverify.core.kinds import HADAMARD, LEGENDRE, PROPUS, T_SEQUENCES, WILLIAMSON, Kind
from wverify.core.sequences import Record
from wverify.formats.model import Item

_LONGEST_DIAGNOSED = 5000


class Planned(NamedTuple):
    plan: MatrixPlan
    reading: Reading
    """The way of reading the source that gave it."""
    records: int


def plan_source(
    reading: Reading,
    kind: str | None,
    request: Request,
    number: int = 1,
    *,
    count: bool = False,
) -> Planned:
    """From the record of this `number`. Those after it are read only to `count` them."""

    def attempt(reading: Reading, kinds: list[Kind]) -> Planned:
        item, records = _chosen(reading, number, count)
        return Planned(_plan_item(item, kinds, request), reading, records)

    if kind is not None:
        reading = reading.as_kind(kind)
        return attempt(reading, [reading.kind])
    try:
        return attempt(reading, list(ARRAYS))
    except LimitError:
        raise
    except (ClaimError, InputError) as error:
        other = reading_that_fits(reading)
        if other is None and isinstance(error, InputError):
            other = _reading_of_another_shape(reading)
        if other is None:
            raise
        return attempt(other, [other.kind])


def _reading_of_another_shape(reading: Reading) -> Reading | None:
    """One whose first record could not be read as a set of 4 or 8 rows of signs at all."""
    with suppress(InputError):
        next(reading.items())
        return None
    for kind in (PROPUS, HADAMARD, LEGENDRE, T_SEQUENCES):
        other = reading.as_kind(kind.name)
        with suppress(InputError, ClaimError):
            signs = next(iter(other)).signs
            if kind is PROPUS or len(signs) <= 2 or 2 * abs(signs).sum() < signs.size:
                return other
    return None


def _chosen(reading: Reading, number: int, count: bool) -> tuple[Item, int]:
    chosen, seen = None, 0
    for seen, item in enumerate(reading.items(), 1):
        if seen == number:
            chosen = item
            if not count:
                break
    if chosen is None:
        raise InputError(f"--record {number}: the input has {seen:,} record{'s' * (seen != 1)}")
    return chosen, seen


def _plan_item(item: Item, kinds: list[Kind], request: Request) -> MatrixPlan:
    (verdict,) = judge([item], kinds[0])
    kind = next((kind for kind in kinds if kind.name in verdict.kinds), None)
    if kind is None:
        refusal, *hints = _refusal(verdict, kinds)
        raise ClaimError(f"{item.source}, line {item.line}: {refusal}", *hints)
    matrix = whole_matrix(verdict)
    if matrix and kind.whole_matrix:
        return plan_record(Record(matrix.entries, item.source, item.line), kind, request)
    assert isinstance(item, Record)
    return plan_record(item, kind, request)


def _refusal(verdict: Verdict, kinds: list[Kind]) -> list[str]:
    """The reason, and a second line if a typo explains it."""
    record, matrix = verdict.record, whole_matrix(verdict)
    if matrix and not matrix.hadamard:
        return [f"the matrix is not Hadamard: {matrix.reason}"]
    eight = kinds[0] is WILLIAMSON and record is not None and len(record.signs) == 8
    refusal = f"not {'8-' * eight}{kinds[0].title}: {verdict.reason}"
    if len(kinds) > 1:
        refusal += ". Nor is it of any other kind that gives a matrix"
    if record is not None and record.order <= _LONGEST_DIAGNOSED:
        for kind in kinds:
            for change in typos(next(judge([record], kind))):
                return [f"{refusal}.", f"Likely typo: {change} makes it {kind.title}."]
    return [refusal]
