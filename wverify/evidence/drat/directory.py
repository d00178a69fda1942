"""Checking a whole proof directory: each instance, the list of classes, and the coverage."""

import hashlib
from pathlib import Path

from wverify.audit.equivalence import compression_key
from wverify.audit.matching import matched_compressions
from wverify.catalog import store
from wverify.core.errors import ClaimError, InputError, UndecidedError, WverifyError
from wverify.core.progress import Progress, ProgressCallback
from wverify.core.sequences import from_line
from wverify.core.verification import is_williamson
from wverify.evidence.drat.instance import CheckedInstance, check_instance
from wverify.evidence.drat.manifest import FILE_NAME, Manifest, instance_names, read_manifest
from wverify.evidence.results import ProofDirectoryReport
from wverify.runs.job import Job, Plan, Work
from wverify.runs.runner import RunOptions, run_unsaved


class _ProofCheckJob(Job):
    """One instance to a unit. It carries only a digest of the manifest, which can be megabytes."""

    packages = ("evidence/drat",)
    stage = "Checking proofs"

    def __init__(self, directory: Path, manifest: Manifest) -> None:
        super().__init__(f"checking {directory}")
        self.directory, self.digest = directory, _digest(manifest)

    def prepare(self, division: str | None) -> Work:
        manifest = read_manifest(self.directory)
        if _digest(manifest) != self.digest:
            raise InputError(f"{self.directory / FILE_NAME}: a worker sees another manifest here")
        instances = list(manifest.instances.items())

        def run_unit(unit: int) -> CheckedInstance | WverifyError:
            name, checksums = instances[unit]
            try:
                return check_instance(manifest.order, self.directory / name, checksums)
            except WverifyError as fault:
                return fault

        return Work(Plan(len(instances), "instances"), run_unit)


def _digest(manifest: Manifest) -> str:
    return hashlib.sha256(manifest.to_json().encode()).hexdigest()


def check_directory(directory: Path, options: RunOptions) -> ProofDirectoryReport:
    manifest = read_manifest(directory)
    if unlisted := [name for name in instance_names(directory) if name not in manifest.instances]:
        raise ClaimError(f"{directory / FILE_NAME}: instance {unlisted[0]} is not listed")
    if not manifest.instances:
        raise ClaimError(f"{directory}: it holds no instance, so it proves nothing")
    # A cluster's workers have working directories of their own.
    place = directory if options.scheduler is None else directory.absolute()
    # A check takes nobody's word, not even that of an earlier check, so it has no checkpoint.
    checked: list[CheckedInstance] = run_unsaved(_ProofCheckJob(place, manifest), options)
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
