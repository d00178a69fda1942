"""Deciding which Hadamard matrix a size or a record stands for, and checking it."""

from dataclasses import dataclass

from wverify.api.construction_checks import failed_check, whole_number
from wverify.constructions.hadamard.finder import HadamardFinder
from wverify.constructions.hadamard.from_sequences import ARRAYS
from wverify.constructions.hadamard.matrix import HadamardMatrix
from wverify.constructions.hadamard.route import HadamardRoute, doubled_route
from wverify.constructions.hadamard.sylvester import doubled
from wverify.constructions.routes import nearest
from wverify.core.errors import InputError, LimitError, UndecidedError
from wverify.core.kinds import Kind
from wverify.core.sequences import Record

MAX_DOUBLINGS = 17
MAX_SIZE = 1 << MAX_DOUBLINGS


@dataclass(frozen=True)
class Plan:
    """A checked matrix that has not been written out."""

    matrix: HadamardMatrix
    route: HadamardRoute
    kind: Kind | None = None
    """What the user's record was taken for."""

    def __post_init__(self) -> None:
        if not self.matrix.is_hadamard():
            raise failed_check("matrix")

    @property
    def promises_skew(self) -> bool:
        return self.kind is not None and bool(self.kind.skew) and not self.route.doublings


def plan_size(size: object, doublings: int | None) -> Plan:
    doublings = checked_doublings(doublings)
    size = whole_number(size, "the size", limit=MAX_SIZE)
    finder = HadamardFinder()
    if found := finder.construct(size, doublings):
        return Plan(found[1], found[0])
    if size > 2 and size % 4:
        raise InputError(
            f"no Hadamard matrix has size {size}: above 2, the size must be a multiple of 4.",
            _alternatives(size, finder),
        )
    if doublings is not None and size % (4 << doublings):
        raise InputError(f"size {size} is not 4n * 2^{doublings} for a whole order n")
    base = f", by doubling size {size >> doublings}" if doublings else ""
    raise UndecidedError(
        f"no route to size {size} among these constructions{base}.",
        "A Hadamard matrix of that size may well exist: "
        "given a file of its sequences, this command builds it.",
        _alternatives(size, finder),
    )


def plan_record(record: Record, kind: Kind, doublings: int) -> Plan:
    """For a record that is known to be of this kind."""
    construction, fill = ARRAYS[kind]
    matrix = fill(record.signs)
    if (size := matrix.size << doublings) > MAX_SIZE:
        raise LimitError(f"{record.place}: size {size:,} is past the limit of {MAX_SIZE:,}")
    if construction == "williamson" and len(record.signs) == 8:
        construction = "octonion"
    given = HadamardRoute(record.order, "input", source=f"{record.place}, which is {kind.title}")
    route = HadamardRoute(matrix.size, construction, () if kind.whole_matrix else (given,))
    return Plan(doubled(matrix, doublings), doubled_route(route, doublings), kind)


def checked_doublings(doublings: int | None) -> int | None:
    if doublings is None:
        return None
    return whole_number(doublings, "the number of doublings", least=0, limit=MAX_DOUBLINGS)


def nearest_sizes(size: int, finder: HadamardFinder | None = None) -> list[int]:
    return nearest(size, (finder or HadamardFinder()).find, MAX_SIZE)


def _alternatives(size: int, finder: HadamardFinder) -> str:
    return f"Nearest sizes that work: {' and '.join(map(str, nearest_sizes(size, finder)))}."
