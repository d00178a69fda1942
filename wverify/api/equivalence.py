"""Canonical lines, and the comparison of two sources, each kind under its own equivalence."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import islice
from numbers import Real

from wverify.api import comparison
from wverify.api.comparison import Equivalence
from wverify.api.inputs import Reading, Source, only_record, open_source
from wverify.core.blocks import in_batches
from wverify.core.errors import ClaimError, InputError
from wverify.core.kinds import KINDS, LEGENDRE, Kind, Operations, shape_fault
from wverify.core.sequences import Record, to_lines
from wverify.core.verification import ExactCheck, is_of_kind
from wverify.formats.model import MatrixRecord

DEFAULT_TIMEOUT = 60.0
_LONGEST_TIMEOUT = 1_000_000
_PAIRS_SAMPLED = 16
_AS_MATRICES = "compare matrices with --as hadamard"


def canonical(
    source: Source, *, kind: str | None = None, format: str | None = None, order: int | None = None
) -> str:
    """The canonical line of one set: the least, in ASCII order, of the lines equivalent to it.

    The equivalence is that of `kind`, and by default E1-E5. The set need not be valid. For a source
    with several records, use `canon`.

    >>> canonical("-++ --- +-- +--")
    '+++ +-- +-- +--'
    >>> canonical("+-++- -+++-", kind="legendre")
    '+++-- ++-+-'
    """
    records = ClaimedRecords(open_source(source, format=format, order=order), kind)
    operations = operations_of(records.kind)
    return next(canonical_lines([only_record(records)], operations))


def canon(
    source: Source, *, kind: str | None = None, format: str | None = None, order: int | None = None
) -> list[str]:
    """One canonical line for each class in a source, sorted. `kind` is as in `canonical`.

    >>> canon(["-++ --- +-- +--", "+++ +-- +-- +--"])
    ['+++ +-- +-- +--']
    """
    records = ClaimedRecords(open_source(source, format=format, order=order), kind)
    return sorted(set(canonical_lines(records, operations_of(records.kind))))


def equivalent(
    first: Source,
    second: Source,
    *,
    kind: str | None = None,
    format: str | None = None,
    order: int | None = None,
    timeout: float = DEFAULT_TIMEOUT,
) -> Equivalence:
    """Whether two sources hold the same classes, and the operations that show it.

    The equivalence is that of `kind`, and by default E1-E5. With "hadamard" whole matrices are
    compared, and UndecidedError means that nauty is missing or that `timeout` seconds were too few.

    >>> equivalent("+++ +-- +-- +--", "+++ -++ +-- +--").matches[0].operations
    ('E2: negate the 2nd member',)
    """
    readings = (open_source(source, format=format, order=order) for source in (first, second))
    left, right = (ClaimedRecords(reading, kind) for reading in readings)
    result = compare(left, right, timeout)
    return replace(
        result,
        matches=tuple(result.matches),
        only_in_first=tuple(result.only_in_first),
        only_in_second=tuple(result.only_in_second),
    )


class ClaimedRecords:
    """The records of a source, read as a kind. Iterating also finds out what they really are."""

    def __init__(self, reading: Reading, kind: str | None) -> None:
        self.reading = reading if kind is None else reading.as_kind(kind)
        self.kind = self.reading.kind
        self.count = self.invalid = 0
        self.has_matrix = False
        self._by_default = kind is None
        others = (each for each in KINDS.values() if each.equivalence)
        self.likely_kinds = sorted(others, key=lambda each: (each.skew is None, not each.amicable))
        """The kinds with an equivalence that all the invalid records are, the narrowest first."""

    def __iter__(self) -> Iterator[Record]:
        for records, batch in in_batches(self.reading):
            if fault := shape_fault(self.kind, *batch.shape[1:]):
                raise InputError(f"{records[0].place}: not {self.kind.title}: {fault}")
            failing = batch[~ExactCheck(batch).holds(self.kind)]
            if len(failing):
                if self._by_default and not self.invalid:
                    _refuse_pairs(self.reading)
                check = ExactCheck(failing)
                self.likely_kinds = [each for each in self.likely_kinds if check.holds(each).all()]
            self.count += len(records)
            self.invalid += len(failing)
            self.has_matrix |= any(isinstance(record, MatrixRecord) for record in records)
            yield from records


def _refuse_pairs(reading: Reading) -> None:
    """For a source whose quadruples are not Williamson, and so may be two pairs read as one."""
    pairs: list[Record] = []
    with suppress(InputError, ClaimError):
        pairs = list(islice(reading.as_kind(LEGENDRE.name), _PAIRS_SAMPLED))
    if len(pairs) < 2 or any(len(pair.signs) != 2 for pair in pairs):
        return
    one_a_line = pairs[1].line == pairs[0].line + 1
    if one_a_line or all(is_of_kind(LEGENDRE, pair.signs) for pair in pairs):
        raise InputError(
            f"{pairs[0].place}: these look like pairs, not quadruples; give --as legendre, "
            "or --as williamson to take two pairs for a quadruple"
        )


def operations_of(kind: Kind) -> Operations:
    if kind.whole_matrix:
        raise InputError("a matrix has no canonical line; `equiv --as hadamard` compares matrices")
    if kind.equivalence is None:
        names = ", ".join(name for name, each in KINDS.items() if each.equivalence)
        raise InputError(
            f"we know of no accepted equivalence for the kind {kind.name}; there is one for {names}"
        )
    return kind.equivalence


def canonical_lines(records: Iterable[Record], operations: Operations) -> Iterator[str]:
    for _, _, forms in comparison.with_canonical_forms(records, operations):
        yield from to_lines(forms)


def compare(first: ClaimedRecords, second: ClaimedRecords, timeout: float) -> Equivalence:
    if isinstance(timeout, bool) or not isinstance(timeout, Real) or not float(timeout) > 0:
        raise InputError(f"the timeout must be a positive number of seconds; got {timeout!r}")
    if first.kind.whole_matrix:
        seconds = min(float(timeout), _LONGEST_TIMEOUT)
        return comparison.compare_whole_matrices(first, second, seconds)
    operations = operations_of(first.kind)
    try:
        result = comparison.compare_sets(first, second, operations)
    except ClaimError as error:
        # A matrix without sequences. Its exit code, 1, would say that the classes differ.
        raise InputError(f"{error}; {_AS_MATRICES}") from None
    if not result and first.has_matrix and second.has_matrix:
        raise InputError(
            f"{first.reading.name} and {second.reading.name}: the sequences of these matrices are "
            f"not equivalent, but the matrices still may be; {_AS_MATRICES}"
        )
    return replace(result, kind=first.kind.name)
