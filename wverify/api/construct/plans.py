"""Deciding which Hadamard matrix a size or a record stands for, and checking it."""

from contextlib import suppress
from dataclasses import dataclass

from wverify.api.construct.sequences import failed_check
from wverify.api.inputs import Reading
from wverify.api.verdict import Verdict, typos, whole_matrix
from wverify.api.verification import judge, reading_that_fits
from wverify.constructions.hadamard.finder import HadamardFinder
from wverify.constructions.hadamard.from_sequences import ARRAYS, with_symmetry
from wverify.constructions.hadamard.kronecker import doubled
from wverify.constructions.hadamard.matrix import HadamardMatrix, Symmetry
from wverify.constructions.hadamard.route import HadamardRoute
from wverify.constructions.routes import nearest
from wverify.core.arguments import whole_number
from wverify.core.errors import ClaimError, InputError, LimitError, UndecidedError
from wverify.core.kinds import HADAMARD, LEGENDRE, PROPUS, T_SEQUENCES, WILLIAMSON, Kind
from wverify.core.sequences import Record
from wverify.formats.model import Item

MAX_DOUBLINGS = 17
MAX_SIZE = 1 << MAX_DOUBLINGS

_LONGEST_DIAGNOSED = 5000
_NEEDED_FOR = {
    Symmetry.SKEW: "a complementary quadruple or a Legendre pair with a skew member",
    Symmetry.SYMMETRIC: "a propus quadruple, or a Legendre pair with a symmetric member",
}


class Request:
    """What is asked of a matrix, beside its size or source."""

    def __init__(self, doublings: int | None, skew: bool, symmetric: bool) -> None:
        if skew and symmetric:
            raise InputError("ask for a skew matrix or for a symmetric one, not both")
        if doublings is not None:
            name = "the number of doublings"
            doublings = whole_number(doublings, name, least=0, limit=MAX_DOUBLINGS)
        self.doublings = doublings
        self.symmetry = Symmetry.SKEW if skew else Symmetry.SYMMETRIC if symmetric else None

    def nearest_sizes(self, size: int) -> list[int]:
        return nearest(size, HadamardFinder(self.symmetry).find, MAX_SIZE)


@dataclass(frozen=True)
class MatrixPlan:
    """A checked matrix that has not been written out."""

    matrix: HadamardMatrix
    symmetry: Symmetry | None
    """The one that was asked for."""
    kind: Kind | None = None
    """What the user's record was taken for."""

    def __post_init__(self) -> None:
        if not self.matrix.is_hadamard() or (self.symmetry and not self.matrix.has(self.symmetry)):
            raise failed_check("matrix")

    def symmetries(self) -> dict[str, bool]:
        """Whether it is skew, and whether it is symmetric."""
        return {str(each): each is self.symmetry or self.matrix.has(each) for each in Symmetry}


def plan_size(size: object, request: Request) -> MatrixPlan:
    size, doublings = whole_number(size, "the size", limit=MAX_SIZE), request.doublings
    if matrix := HadamardFinder(request.symmetry).find(size, doublings):
        return MatrixPlan(matrix, request.symmetry)
    others = f"Nearest sizes that work: {' and '.join(map(str, request.nearest_sizes(size)))}."
    if size > 2 and size % 4:
        raise InputError(
            f"no Hadamard matrix has size {size}: above 2, the size must be a multiple of 4.",
            others,
        )
    if doublings is not None and size % (4 << doublings):
        raise InputError(f"size {size} is not 4n * 2^{doublings} for a whole order n")
    wanted = f"a {request.symmetry} matrix of size" if request.symmetry else "size"
    base = f", by doubling size {size >> doublings}" if doublings else ""
    raise UndecidedError(
        f"no route to {wanted} {size} among these constructions{base}.",
        "Such a matrix may well exist: given a file of its sequences, this command builds it.",
        others,
    )


def _plan_record(record: Record, kind: Kind, request: Request) -> MatrixPlan:
    """For a record that is known to be of this kind."""
    doublings, symmetry = request.doublings or 0, request.symmetry
    matrix = ARRAYS[kind](record.signs)
    if (size := matrix.size << doublings) > MAX_SIZE:
        raise LimitError(f"{record.place}: size {size:,} is past the limit of {MAX_SIZE:,}")
    if symmetry and not matrix.has(symmetry):
        found = None if kind.whole_matrix else with_symmetry(record.signs, symmetry)
        if found is None:
            cause = f"it gives no {symmetry} matrix, which takes {_NEEDED_FOR[symmetry]}"
            raise InputError(f"{record.place}: {cause}")
        matrix = found
    if not kind.whole_matrix:
        source = f"{record.place}, which is {kind.title}"
        matrix = matrix.made_from(HadamardRoute(record.order, "input", source=source))
    return MatrixPlan(doubled(matrix, doublings, skew=symmetry is Symmetry.SKEW), symmetry, kind)


def plan_source(
    reading: Reading, kind: str | None, request: Request, number: int = 1, *, count: bool = False
) -> tuple[MatrixPlan, Reading, int]:
    """The plan for the record of this `number`, the way of reading that gave it, and how many
    records were read. Those after it are read only to `count` them."""

    def attempt(reading: Reading, kinds: list[Kind]) -> tuple[MatrixPlan, Reading, int]:
        item, records = _chosen(reading, number, count)
        return _plan_item(item, kinds, request), reading, records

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
        return _plan_record(Record(matrix.entries, item.source, item.line), kind, request)
    assert isinstance(item, Record)
    return _plan_record(item, kind, request)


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
