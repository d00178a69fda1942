"""What `certify` and `check` found."""

from dataclasses import dataclass
from typing import Literal

from wverify.core.kinds import WILLIAMSON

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


@dataclass(frozen=True)
class ProofDirectoryReport:
    """What was checked in a proof directory in which nothing was found wrong."""

    order: int
    """The order that was enumerated."""
    classes: int
    """How many classes the manifest lists."""
    instances: int
    """How many distinct SAT instances were refuted."""
    theory_clauses: int
    """How many clauses were justified by the PSD test."""
    solutions: int
    """How many blocked solutions were found to be Williamson."""
    drat_steps: int
    """How many steps of the refutations were replayed."""
    screened: bool
    """Whether the run discarded some instances without a proof."""
    complete: bool
    """Whether the instances are proved to cover the order, so that no other class exists."""
    coverage: str
    """One sentence on why `complete` is what it is."""

    def __str__(self) -> str:
        counts = {
            "instances refuted": self.instances,
            "theory clauses justified": self.theory_clauses,
            "solutions verified": self.solutions,
            "DRAT steps": self.drat_steps,
            "classes": self.classes,
        }
        listed = ", ".join(f"{name}: {count:,}" for name, count in counts.items())
        return f"Order {self.order}: {listed}.\n{self.coverage}"


@dataclass(frozen=True, kw_only=True)
class CheckedFile:
    """One piece of evidence that holds."""

    path: str
    """The file, or the proof directory."""
    kind: Literal["certificate", "records", "proof", "refutation", "proof-directory"]
    """The kinds "records", "proof" and "refutation" are SMT-LIB scripts."""
    summary: str
    """What was established, in words."""
    theorem: str | None = None
    """For a proof or a refutation, the name of the theorem."""
    order: int | None = None
    """For a proof, None stands for every order to which the theorem applies."""
    statement: tuple[str, ...] = ()
    """The theorem, as lines. For all orders it is printed from the formulas that were checked."""
    certification: Certification | None = None
    """For a certificate. Its counts are this release's, and its `sha256` is only as recorded."""
    proof_directory: ProofDirectoryReport | None = None
    """For a proof directory, what was checked in it."""
    complete: bool = False
    """Whether it is established that no class is missing. A catalog comparison does not count."""


@dataclass(frozen=True, kw_only=True)
class CheckReport:
    """Everything that was checked. There is a report only if all of it holds."""

    files: tuple[CheckedFile, ...]
    """Each piece of evidence, in the order of the paths."""
    not_checked: tuple[tuple[str, str], ...] = ()
    """For a folder, the path of everything else in it, each with the reason."""
