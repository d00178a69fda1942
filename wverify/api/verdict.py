"""The exact verdict on one record, with its reasons."""

from dataclasses import dataclass, field
from typing import NamedTuple, cast

from wverify.core import diagnosis
from wverify.core.diagnosis import Faults, Grade, Repair, find_faults
from wverify.core.kinds import WILLIAMSON, WILLIAMSON_TYPE, Kind
from wverify.core.sequences import MEMBER_NAMES, Record
from wverify.core.verification import is_skew, is_symmetric, is_williamson
from wverify.formats.model import Item, MatrixRecord, PlainMatrix
from wverify.formats.shapes.orders import unfold

_LONGEST_HALF_ROW_TRIED = 5000


class _Findings(NamedTuple):
    faults: Faults = Faults()
    amicable: bool = False
    rotations: tuple[int, ...] | None = None
    repairs: tuple[Repair, ...] = ()
    replacements: tuple[tuple[int, int, int], ...] = ()


@dataclass(frozen=True, eq=False, slots=True, repr=False)
class Verdict:
    """What one record is. True only if, as it stands, it is of the kind that was asked for.

    Members, indices and shifts count from 0.
    """

    kind: str
    """One of "williamson", "8-williamson", "williamson-after-rotation", "williamson-type",
    "complementary", "hadamard" and "invalid". If another kind was asked for, that or "invalid"."""
    _item: Item
    catalog_class: int | None = None
    """The line of its class in `wverify catalog N`, from 1."""
    catalog_size: int | None = None
    """The classes in the catalog, if this is a valid quadruple and its order is there."""
    kinds: tuple[str, ...] = ()
    """Every kind that it is. Here "williamson" stands for sets of 8 too."""
    _claim: Kind = WILLIAMSON
    _findings: _Findings | None = field(default=None, init=False)

    @property
    def valid(self) -> bool:
        """The record is of the kind that was asked for."""
        return self._claim.name in self.kinds

    def __bool__(self) -> bool:
        return self.valid

    def __repr__(self) -> str:
        return f"<Verdict {self.source}, line {self.line}: {self.kind}>"

    @property
    def source(self) -> str:
        """The name of the file, or "<input>"."""
        return self._item.source

    @property
    def line(self) -> int:
        """Where the record starts. In lists and arrays, it counts the records from 1."""
        return self._item.line

    @property
    def record(self) -> Record | None:
        """None for a matrix that is not an array of circulant blocks."""
        return self._item if isinstance(self._item, Record) else None

    @property
    def skew(self) -> bool | None:
        """Whether the matrix that was read has H + H^T = 2I. None if no matrix was read."""
        return is_skew(matrix.entries) if (matrix := whole_matrix(self)) else None

    @property
    def symmetric(self) -> bool | None:
        """Whether the matrix that was read has H = H^T. None if no matrix was read."""
        return is_symmetric(matrix.entries) if (matrix := whole_matrix(self)) else None

    @property
    def missing_from_catalog(self) -> bool:
        """Valid, yet absent from a complete enumeration, which must then be wrong."""
        return self.catalog_size is not None and self.catalog_class is None

    @property
    def row_sums(self) -> tuple[int, ...]:
        """The sum of each member's entries."""
        return () if self.record is None else tuple(self.record.signs.sum(axis=1).tolist())

    @property
    def asymmetries(self) -> tuple[tuple[int, int], ...]:
        """(member, i) for each i <= n/2 with x[i] != x[n - i], or != -x[n - i] if skew is due."""
        return self._examined().faults.asymmetries

    @property
    def failing_shifts(self) -> tuple[tuple[int, int], ...]:
        """(s, the sum of the PAFs at s) for each s in 1 .. n/2 where that is wrong."""
        return self._examined().faults.shifts

    @property
    def williamson_type(self) -> bool:
        """Complementary and amicable as it stands, whether or not it is symmetric."""
        return (
            bool({WILLIAMSON.name, WILLIAMSON_TYPE.name} & {*self.kinds})
            or self._examined().amicable
        )

    @property
    def rotations(self) -> tuple[int, ...] | None:
        """How far to rotate each member to the left to make the set Williamson, if that does."""
        return self._examined().rotations

    @property
    def repairs(self) -> tuple[tuple[int, tuple[int, ...]], ...]:
        """(member, indices) for each entry or mirrored pair whose negation makes it valid."""
        return self._examined().repairs

    @property
    def replacements(self) -> tuple[tuple[int, int, int], ...]:
        """(member, index, value) for each new entry that makes it valid, where 0 is an entry."""
        return self._examined().replacements

    @property
    def reason(self) -> str:
        """Why it is not valid, in one line; empty if it is."""
        if self.valid:
            return ""
        if isinstance(self._item, PlainMatrix):
            wants_sequences = self._item.hadamard and self._claim is not WILLIAMSON
            return "the matrix holds no sequences: " * wants_sequences + self._item.reason
        faults, matrix = self._examined().faults, whole_matrix(self)
        return matrix.reason if matrix and not faults else str(faults)

    def _examined(self) -> _Findings:
        """Worked out on demand, since a long list may have more failures than anyone will read."""
        if self._findings is None:
            object.__setattr__(self, "_findings", _examine(self))
        return cast(_Findings, self._findings)


def _examine(verdict: Verdict) -> _Findings:
    if verdict.valid or verdict.record is None:
        return _Findings()
    members, claim = verdict.record.signs, verdict._claim
    faults = find_faults(members, claim)
    if verdict.kind is Grade.ROTATED:
        rotations = diagnosis.symmetric_rotations(members)
        return _Findings(faults, diagnosis.are_amicable(members), rotations)
    return _Findings(
        faults,
        amicable=verdict.kind is Grade.WILLIAMSON_TYPE,
        repairs=diagnosis.find_repairs(members, claim, faults),
        replacements=diagnosis.find_replacements(members, claim, faults),
    )


def whole_matrix(verdict: Verdict) -> PlainMatrix | None:
    """The matrix that was read, whether or not a record came of it."""
    item = verdict._item.matrix if isinstance(verdict._item, MatrixRecord) else verdict._item
    return item if isinstance(item, PlainMatrix) else None


def claim_of(verdict: Verdict) -> Kind:
    """The kind that the record was checked for."""
    return verdict._claim


def faults_of(verdict: Verdict) -> Faults:
    return verdict._examined().faults


def typos(verdict: Verdict) -> list[str]:
    """In words, each small change that makes the record valid."""
    return [
        "negating " + " and ".join(f"{MEMBER_NAMES[member]}[{index}]" for index in indices)
        for member, indices in verdict.repairs
    ] + [
        f"setting {MEMBER_NAMES[member]}[{index}] to {value}"
        for member, index, value in verdict.replacements
    ]


def half_row_order(record: Record) -> int | None:
    """An order in which the members are the half rows of a Williamson set."""
    length = record.order
    if length > _LONGEST_HALF_ROW_TRIED:
        return None
    orders = range(2 * length + 1, max(length, 2 * length - 3), -1)
    return next((order for order in orders if is_williamson(unfold(record.signs, order))), None)
