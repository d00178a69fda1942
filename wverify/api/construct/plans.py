"""Deciding which Hadamard matrix a size or a record stands for, and checking it."""

from dataclasses import dataclass

from wverify.api.construct.checks import failed_check
from wverify.constructions.hadamard.finder import HadamardFinder
from wverify.constructions.hadamard.from_sequences import ARRAYS, arrangements
from wverify.constructions.hadamard.matrix import HadamardMatrix, Symmetry
from wverify.constructions.hadamard.route import HadamardRoute, doubled_route
from wverify.constructions.hadamard.sylvester import doubled
from wverify.constructions.hadamard.with_symmetry import SymmetryFinder
from wverify.constructions.routes import nearest
from wverify.core.arguments import whole_number
from wverify.core.errors import InputError, LimitError, UndecidedError
from wverify.core.kinds import Kind
from wverify.core.sequences import Record

MAX_DOUBLINGS = 17
MAX_SIZE = 1 << MAX_DOUBLINGS

_NEEDED_FOR = {
    Symmetry.SKEW: "a complementary quadruple or a Legendre pair with a skew member",
    Symmetry.SYMMETRIC: "a propus quadruple, or a Legendre pair with a symmetric member",
}


@dataclass(frozen=True)
class Request:
    """What is asked of a matrix, beside its size or source."""

    doublings: int | None
    symmetry: Symmetry | None

    @classmethod
    def of(cls, doublings: int | None, skew: bool, symmetric: bool) -> "Request":
        if skew and symmetric:
            raise InputError("ask for a skew matrix or for a symmetric one, not both")
        if doublings is not None:
            name = "the number of doublings"
            doublings = whole_number(doublings, name, least=0, limit=MAX_DOUBLINGS)
        return cls(doublings, Symmetry.SKEW if skew else Symmetry.SYMMETRIC if symmetric else None)

    def finder(self) -> HadamardFinder | SymmetryFinder:
        return SymmetryFinder(self.symmetry) if self.symmetry else HadamardFinder()

    def nearest_sizes(self, size: int) -> list[int]:
        return nearest(size, self.finder().find, MAX_SIZE)


@dataclass(frozen=True)
class MatrixPlan:
    """A checked matrix that has not been written out."""

    matrix: HadamardMatrix
    route: HadamardRoute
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
    if found := request.finder().construct(size, doublings):
        return MatrixPlan(found[1], found[0], request.symmetry)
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


def plan_record(record: Record, kind: Kind, request: Request) -> MatrixPlan:
    """For a record that is known to be of this kind."""
    doublings, symmetry = request.doublings or 0, request.symmetry
    construction, fill = ARRAYS[kind]
    matrix = fill(record.signs)
    if (size := matrix.size << doublings) > MAX_SIZE:
        raise LimitError(f"{record.place}: size {size:,} is past the limit of {MAX_SIZE:,}")
    if symmetry and not matrix.has(symmetry):
        found = None if kind.whole_matrix else next(arrangements(record.signs, symmetry), None)
        if found is None:
            cause = f"it gives no {symmetry} matrix, which takes {_NEEDED_FOR[symmetry]}"
            raise InputError(f"{record.place}: {cause}")
        construction, matrix = found
    if construction == "williamson" and len(record.signs) == 8:
        construction = "octonion"
    given = HadamardRoute(record.order, "input", source=f"{record.place}, which is {kind.title}")
    route = HadamardRoute(matrix.size, construction, () if kind.whole_matrix else (given,))
    skew = symmetry is Symmetry.SKEW
    matrix = doubled(matrix, doublings, skew=skew)
    return MatrixPlan(matrix, doubled_route(route, doublings, skew=skew), symmetry, kind)
