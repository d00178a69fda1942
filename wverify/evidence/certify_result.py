"""What certifying a list of records found."""

from dataclasses import dataclass
from typing import Literal

from wverify.core.kinds import WILLIAMSON

__all__ = ["Certification", "CertifiedOrder", "InvalidRecord", "RepeatedClass"]

Evidence = Literal["none", "catalog", "audit"]


@dataclass(frozen=True, kw_only=True)
class InvalidRecord:
    """A record that Z3 refutes."""

    line: int
    """Where it is in the source."""
    violations: tuple[str, ...]
    """The constraints that Z3 found false."""


@dataclass(frozen=True, kw_only=True)
class RepeatedClass:
    """A record equivalent to an earlier one."""

    line: int
    """Where it is in the source."""
    first_line: int
    """Where the class of the record at `line` first appears."""


@dataclass(frozen=True, kw_only=True)
class CertifiedOrder:
    """The valid records of one order with one number of members."""

    order: int
    """The length of each member."""
    members: int
    """How many sequences each record has."""
    classes: int | None
    """None for the other kinds, whose classes a certificate does not count."""
    published_classes: int | None = None
    """The count of classes in the literature, if we know one."""
    published_source: str | None = None
    """Where that count was published."""
    catalog_classes: int | None = None
    """None when the catalog does not have this order."""
    missing_classes: int = 0
    """How many classes the input lacks: by the audit if it ran, and otherwise by the catalog."""
    missing_from_file: tuple[str, ...] = ()
    """Their canonical lines; only the first 1,000 unless completeness was asked for.
    Against a list that is too long for the catalog to store, only those among its examples."""
    missing_from_catalog: tuple[int, ...] = ()
    """The lines of valid records whose class the catalog lacks, which proves the catalog wrong."""


@dataclass(frozen=True, kw_only=True)
class Certification:
    """True when every record is valid, no class is repeated, and none that was asked for lacks."""

    source: str
    """The name of what was read."""
    sha256: str
    """The checksum of what was read."""
    records: int
    """How many records it has, valid or not."""
    orders: tuple[CertifiedOrder, ...]
    """How the valid records of each order stand."""
    invalid: tuple[InvalidRecord, ...]
    """The records that Z3 refutes."""
    repeated: tuple[RepeatedClass, ...]
    """The records whose class came before."""
    evidence: Evidence
    """What completeness was tested against: "audit", "catalog" or "none"."""
    kind: str = WILLIAMSON.name
    """What the records are claimed to be."""
    passed_over: tuple[int, ...] = ()
    """The numbers of the source's non-blank lines that gave no data."""

    @property
    def inequivalence_checked(self) -> bool:
        """If not, an empty `repeated` says nothing."""
        return self.kind == WILLIAMSON.name

    @property
    def complete(self) -> bool | None:
        """Whether the input has every class that the evidence has; None without evidence."""
        if self.evidence == "none":
            return None
        return not any(order.missing_classes for order in self.orders)

    @property
    def holds(self) -> bool:
        """The same as the truth of this object."""
        return not self.invalid and not self.repeated and self.complete is not False

    def __bool__(self) -> bool:
        return self.holds
