"""Every class of Williamson sequences of one order."""

import logging
import os
import time
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from wverify.core.errors import ClaimError, InputError, SearchError
from wverify.core.files import PathLike
from wverify.core.progress import Progress, ProgressCallback, ignore_progress
from wverify.search.spec import SearchSpec

if TYPE_CHECKING:
    from wverify.evidence.drat.writing import RunProofs
    from wverify.runs.units import Notify

__all__ = ["Enumeration", "enumerate_order"]

log_notice = logging.getLogger("wverify").info


@dataclass(frozen=True, kw_only=True)
class Enumeration:
    """A complete enumeration; there is no other kind. Iterating gives its canonical lines."""

    order: int
    engine: str
    screen: bool
    classes: tuple[str, ...] = field(repr=False)
    """The canonical line of every class, sorted."""
    certified: bool
    """Whether Z3 certified every line. The exact integer check always runs."""
    instances: int
    """Inequivalent matched compressions."""
    sat_instances: int
    """The instances that the SAT solver ran in the search: with the screen, its survivors."""
    sat_refuted: int = 0
    """The instances that the SAT solver, with nothing fixed, showed to have no lift.

    With the screen they are a sample of what it discarded, and not among `sat_instances`.
    """
    stages: Mapping[str, int] = field(repr=False)
    """How many cases each stage kept. The names vary with the order and the release."""
    units: int
    resumed_units: int
    """The units that came from a checkpoint."""
    seconds: float
    """Wall time of this call."""

    def __len__(self) -> int:
        return len(self.classes)

    def __iter__(self) -> Iterator[str]:
        return iter(self.classes)


def enumerate_order(
    order: int,
    *,
    engine: str | None = None,
    screen: bool = True,
    certify: bool = True,
    jobs: int | None = None,
    state: PathLike | None = None,
    scheduler: str | None = None,
    proof: PathLike | None = None,
    progress: ProgressCallback | None = None,
) -> Enumeration:
    """Find every class of an order, as `wverify enumerate` does with the options of these names.

    A search that cannot finish raises; it never returns part of the list. Notices, such as where
    a long run keeps its checkpoint, go to the logger "wverify" at level INFO.

    >>> len(enumerate_order(18))
    23
    """
    with enumerating(
        search_spec(order, engine, screen, proof),
        certify=certify,
        jobs=jobs,
        state=_directory("state", state),
        scheduler=scheduler,
        proof=_directory("proof", proof),
        progress=progress_argument(progress),
        notify=log_notice,
    ) as enumeration:
        return enumeration


def search_spec(order: int, engine: str | None, screen: bool, proof: PathLike | None) -> SearchSpec:
    """Check a request. Where the default engine runs no SAT solver, proofs change the default."""
    spec = SearchSpec.of(order, engine, bool(screen))
    if proof is not None and engine is None and spec.engine == "algebraic":
        return SearchSpec.of(order, "sat", screen=False)
    return spec


@contextmanager
def enumerating(
    spec: SearchSpec,
    *,
    certify: bool,
    jobs: int | None,
    state: Path | None,
    scheduler: str | None,
    proof: Path | None,
    progress: ProgressCallback,
    notify: "Notify",
) -> Iterator[Enumeration]:
    """Enumerate, and keep an automatic checkpoint until the block has delivered the result."""
    started = time.monotonic()
    from wverify.runs.checkpoint import AutomaticCheckpoint, Checkpoint
    from wverify.runs.ledger import are_quadruples
    from wverify.runs.resources import available_cores, check_jobs
    from wverify.runs.runner import run_units, start_workers

    jobs = check_jobs(jobs)
    proofs = None if proof is None else _run_proofs(proof, spec)
    proof_dir = proofs.directory if proofs else None
    checkpoint = (
        AutomaticCheckpoint(spec, proof_dir, notify)
        if state is None
        else Checkpoint(state, spec, notify)
    )
    with closing(checkpoint):
        progress(Progress("Looking for a checkpoint"))
        checkpoint.open()
        with start_workers(spec, jobs, scheduler, progress, notify) as workers:
            ledger = checkpoint.resume(workers.plan, proofs.vet if proofs else None)
            resumed_units = ledger.done
            if proofs:
                proofs.begin()
            with checkpoint.reminding():
                run_units(workers, ledger, checkpoint, proof_dir, progress)
        with checkpoint.reminding():
            classes = ledger.all_classes()
            progress(Progress("Checking in exact integers"))
            if not are_quadruples(classes, spec.order):
                raise SearchError("the search returned a line that fails the exact check")
            counts = ledger.counts
            if spec.cross_examined:
                from wverify.core.class_list import ClassList
                from wverify.search.cross_examination import cross_examine

                testimony = cross_examine(spec.order, progress)
                testimony.confront(ClassList.of(classes, spec.order))
                counts["sat_refuted"] = testimony.refuted
            if certify:
                certify_classes(classes, jobs or available_cores(), progress)
            if proofs:
                progress(Progress("Listing the proofs"))
                proofs.finish(ledger, classes)
            yield Enumeration(
                order=spec.order,
                engine=spec.engine,
                screen=spec.screen,
                classes=tuple(classes),
                certified=bool(certify),
                instances=counts.get("instances", 0),
                sat_instances=counts.get("sat_instances", 0),
                sat_refuted=counts.get("sat_refuted", 0),
                stages=counts,
                units=ledger.done,
                resumed_units=resumed_units,
                seconds=time.monotonic() - started,
            )
        checkpoint.delivered()


def certify_classes(classes: list[str], jobs: int, progress: ProgressCallback) -> None:
    if classes:
        from wverify.smt.records import certify_lines

        try:
            certify_lines(classes, jobs=jobs, progress=progress)
        except ClaimError as error:
            raise SearchError(f"Z3 and the exact check disagree: {error}") from error


def _run_proofs(directory: Path, spec: SearchSpec) -> "RunProofs":
    from wverify.evidence.drat.writing import RunProofs

    return RunProofs(directory, spec)


def progress_argument(progress: ProgressCallback | None) -> ProgressCallback:
    if progress is not None and not callable(progress):
        raise InputError(f"progress must be a function of one argument; got {progress!r}")
    return progress or ignore_progress


def _directory(name: str, path: PathLike | None) -> Path | None:
    return None if path is None else directory_argument(name, path)


def directory_argument(name: str, path: PathLike) -> Path:
    text = os.fspath(path) if isinstance(path, str | os.PathLike) else None
    if not isinstance(text, str) or not text or "\0" in text:
        raise InputError(f"{name} must be the path of a directory; got {path!r}")
    return Path(text)
