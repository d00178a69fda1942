"""What `check` found."""

from dataclasses import dataclass
from typing import Literal

from wverify.evidence.certify_result import Certification
from wverify.evidence.drat.directory import ProofDirectoryReport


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
