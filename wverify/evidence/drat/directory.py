"""Checking a whole proof directory: each instance, the list of classes, and the coverage."""

from dataclasses import dataclass
from pathlib import Path

from wverify.audit.equivalence import compression_key
from wverify.audit.matching import matched_compressions
from wverify.catalog import store
from wverify.core.errors import ClaimError, UndecidedError
from wverify.core.progress import Progress, ProgressCallback
from wverify.core.sequences import from_line
from wverify.core.verification import is_williamson
from wverify.evidence.drat.instance import CheckedInstance
from wverify.evidence.drat.job import ProofCheckJob
from wverify.evidence.drat.manifest import FILE_NAME, Manifest, instance_names, read_manifest
from wverify.runs.runner import RunOptions, running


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


def check_directory(directory: Path, options: RunOptions) -> ProofDirectoryReport:
    manifest = read_manifest(directory)
    if unlisted := [name for name in instance_names(directory) if name not in manifest.instances]:
        raise ClaimError(f"{directory / FILE_NAME}: instance {unlisted[0]} is not listed")
    if not manifest.instances:
        raise ClaimError(f"{directory}: it holds no instance, so it proves nothing")
    # A cluster's workers have working directories of their own.
    place = directory if options.scheduler is None else directory.absolute()
    with running(ProofCheckJob.of(place, manifest), options) as run:
        checked = run.result.instances
    _compare_classes(directory, manifest, checked)
    complete, coverage = _coverage(directory, manifest, checked, options.progress)
    if not complete:
        _require_plausible(directory, manifest)
    # A copy of an instance proves nothing more, so it must not swell the counts.
    distinct = {instance.compressions.tobytes(): instance for instance in checked}.values()
    return ProofDirectoryReport(
        order=manifest.order,
        classes=len(manifest.classes),
        instances=len(distinct),
        theory_clauses=sum(instance.theory_clauses for instance in distinct),
        solutions=sum(instance.solutions for instance in distinct),
        drat_steps=sum(instance.drat_steps for instance in distinct),
        screened=manifest.screened,
        complete=complete,
        coverage=coverage,
    )


def _compare_classes(directory: Path, manifest: Manifest, checked: list[CheckedInstance]) -> None:
    path = directory / FILE_NAME
    found = {line for instance in checked for line in instance.classes}
    if omitted := found.difference(manifest.classes):
        raise ClaimError(f"{path}: the class of a blocked solution is not listed: {min(omitted)}")
    if unfounded := set(manifest.classes) - found:
        raise ClaimError(f"{path}: no instance has a solution in the class {min(unfounded)!r}")
    if len(found) != len(manifest.classes):
        raise ClaimError(f"{path}: a class is listed twice")


def _require_plausible(directory: Path, manifest: Manifest) -> None:
    """Without coverage, instances could have been removed together with their classes.

    A stored class that the list lacks shows that they were. It is verified, not trusted.
    """
    listed = set(manifest.classes)
    for line in store.examples(manifest.order):
        if line not in listed and is_williamson(from_line(line)):
            raise ClaimError(f"{directory}: no instance covers a class of its order:", line)
    if not listed:
        raise UndecidedError(f"{directory}: it lists no class, and does not prove that none exist")


def _coverage(
    directory: Path, manifest: Manifest, checked: list[CheckedInstance], progress: ProgressCallback
) -> tuple[bool, str]:
    if manifest.screened:
        return False, (
            "Completeness is NOT established: the run was screened, and the instances that the "
            "screen refuted have no proof; enumerate with --no-screen for that."
        )
    progress(Progress("Matching compressions by the audit"))
    try:
        matched = matched_compressions(manifest.order)
    except UndecidedError as limit:
        return False, (
            f"Completeness is NOT established: whether the instances cover the order could not be "
            f"checked ({limit})."
        )
    # Every quadruple is equivalent to a lift of a matched compression.
    solved = (each.tolist() for instance in checked for each in instance.compressions)
    keys = {compression_key(compression, manifest.order) for compression in solved}
    if missing := [key for key in matched if key not in keys]:
        raise ClaimError(
            f"{directory}: no instance covers {len(missing):,} of the {len(matched):,} matched "
            f"compressions of order {manifest.order}; the first is {list(map(list, missing[0]))}"
        )
    return True, (
        f"Complete: the instances cover every matched compression that the audit finds "
        f"({len(matched):,}), so order {manifest.order} has no other class."
    )
