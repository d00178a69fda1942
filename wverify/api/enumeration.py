"""Every class of Williamson sequences of one order."""

import logging
import os
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from wverify.api.enumerated import CatalogVerdict, Enumeration
from wverify.core.class_list import ClassList
from wverify.core.errors import ClaimError, InputError, SearchError, SuspectResultError
from wverify.core.files import PathLike, check_destination
from wverify.core.progress import Progress, ProgressCallback, ignore_progress
from wverify.search.spec import SearchSpec

if TYPE_CHECKING:
    from wverify.evidence.drat.writing import RunProofs
    from wverify.runs.runner import RunOptions

__all__ = ["enumerate_order"]

log_notice = logging.getLogger("wverify").info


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
    first: bool = False,
) -> Enumeration:
    """Find every class of an order, as `wverify enumerate` does with the options of these names.

    A search that cannot finish raises. Only `first=True`, which stops at the first class, returns
    part of the list, and then the result's `complete` is False. Notices, such as where a long run
    keeps its checkpoint, go to the logger "wverify" at level INFO.

    >>> found = enumerate_order(6, engine="algebraic")
    >>> len(found), found[0]
    (1, '+++-++ ++-+-+ ++---+ +--+--')
    """
    spec = search_spec(order, engine, screen, proof)
    options = run_options(jobs, state, scheduler, progress)
    proof = optional_directory("proof", proof)
    with enumerating(spec, options, certify=certify, proof=proof, first=first) as enumeration:
        return enumeration


def run_options(
    jobs: int | None,
    state: PathLike | None,
    scheduler: str | None,
    progress: ProgressCallback | None,
) -> "RunOptions":
    """The arguments of these names that a public function was given, checked."""
    from wverify.runs.runner import RunOptions

    return RunOptions(
        jobs=jobs,
        state=optional_directory("state", state),
        scheduler=scheduler,
        progress=progress_argument(progress),
        notify=log_notice,
    )


def search_spec(order: int, engine: str | None, screen: bool, proof: PathLike | None) -> SearchSpec:
    """Check a request. Where the default engine runs no SAT solver, proofs change the default."""
    spec = SearchSpec.of(order, engine, bool(screen))
    if proof is not None and engine is None and spec.engine == "algebraic":
        return SearchSpec.of(order, "sat", screen=False)
    return spec


@contextmanager
def enumerating(
    spec: SearchSpec,
    options: "RunOptions",
    *,
    certify: bool,
    proof: Path | None = None,
    output: Path | None = None,
    first: bool = False,
    compare: bool = True,
) -> Iterator[Enumeration]:
    """Enumerate, and keep an automatic checkpoint until the block has delivered the result.

    `output` is the file that the block will write. Without `compare`, the catalog is not read.
    """
    started = time.monotonic()
    from wverify.runs.first_class import FirstClass
    from wverify.runs.runner import running
    from wverify.runs.search_job import SearchJob

    if first and proof is not None:
        raise InputError("--first cannot write a proof directory, which covers a whole search")
    if output is not None:
        _check_output(output, options.state)
    proofs, first_class = None if proof is None else _run_proofs(proof, spec), FirstClass()
    with running(
        SearchJob(spec, proofs.directory if proofs else None),
        options,
        vet=proofs.vet if proofs else None,
        begin=proofs.begin if proofs else None,
        enough=lambda ledger: first and first_class.is_found(ledger),
    ) as run:
        classes, counts = run.result.classes.sorted(), run.plan.counts | run.result.counts
        complete = first_class.line is None or (first_class.in_last_unit and len(classes) == 1)
        if first_class.line is not None:
            classes = ClassList.of([first_class.line], spec.order)
        options.progress(Progress("Checking in exact integers"))
        if classes.order != spec.order or not classes.are_williamson().all():
            raise SearchError("the search returned a line that fails the exact check")
        catalog: CatalogVerdict = "uncompared"
        if complete:
            objections = _cross_examine(spec, classes, counts, options.progress)
            if compare:
                catalog = _compare(classes, objections, run.checkpoint, output)
            if objections:
                raise SuspectResultError(*objections)
        if certify:
            certify_classes(classes, options.cores, options.progress)
        if proofs:
            options.progress(Progress("Listing the proofs"))
            proofs.finish(run.result)
        yield Enumeration(
            order=spec.order,
            engine=spec.engine,
            screen=spec.screen,
            classes=classes,
            complete=complete,
            certified=bool(certify),
            instances=counts.get("instances", 0),
            sat_instances=counts.get("sat_instances", 0),
            sat_refuted=counts.get("sat_refuted", 0),
            stages=counts,
            units=run.plan.unit_count,
            resumed_units=run.resumed_units,
            other_code_units=run.other_code_units,
            catalog=catalog,
            seconds=time.monotonic() - started,
        )


def _cross_examine(
    spec: SearchSpec, classes: ClassList, counts: dict[str, int], progress: ProgressCallback
) -> list[str]:
    """The SAT solver's objections to the list, if it is asked. Adds its work to `counts`."""
    if not spec.cross_examined:
        return []
    from wverify.search.cross_examination import cross_examine

    testimony = cross_examine(spec.order, progress)
    counts["sat_refuted"] = testimony.refuted
    return testimony.objections(classes)


def _compare(
    classes: ClassList, objections: list[str], checkpoint: Path | None, output: Path | None
) -> CatalogVerdict:
    from wverify.evidence.catalog_comparison import compare_with_catalog

    try:
        return compare_with_catalog(classes, checkpoint=checkpoint, output=output)
    except SuspectResultError as difference:
        raise SuspectResultError(*objections, *difference.args) from None


def _check_output(output: Path, state: Path | None) -> None:
    """Hours of search must not end at a file that cannot be written, or that is the state."""
    from wverify.runs.lock import LOCK
    from wverify.runs.state import DATABASE

    if state is not None:
        folder, target = Path(os.path.realpath(state)), Path(os.path.realpath(output))
        if target in (folder, folder / DATABASE, folder / LOCK):
            raise InputError(f"{output}: the output would overwrite the state")
        if target.parent == folder and not os.path.exists(folder):
            return
    check_destination(output)


def certify_classes(classes: ClassList, jobs: int, progress: ProgressCallback) -> None:
    if classes:
        from wverify.smt.records import certify_batches

        batches = (block.signs() for block in classes.blocks())
        try:
            certify_batches(batches, len(classes), jobs=jobs, progress=progress)
        except ClaimError as error:
            raise SearchError(f"Z3 and the exact check disagree: {error}") from error


def _run_proofs(directory: Path, spec: SearchSpec) -> "RunProofs":
    from wverify.evidence.drat.writing import RunProofs

    return RunProofs(directory, spec)


def progress_argument(progress: ProgressCallback | None) -> ProgressCallback:
    if progress is not None and not callable(progress):
        raise InputError(f"progress must be a function of one argument; got {progress!r}")
    return progress or ignore_progress


def optional_directory(name: str, path: PathLike | None) -> Path | None:
    return None if path is None else directory_argument(name, path)


def directory_argument(name: str, path: PathLike) -> Path:
    text = os.fspath(path) if isinstance(path, str | os.PathLike) else None
    if not isinstance(text, str) or not text or "\0" in text:
        raise InputError(f"{name} must be the path of a directory; got {path!r}")
    return Path(text)
