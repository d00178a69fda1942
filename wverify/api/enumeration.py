"""Every class of Williamson sequences of one order."""

import logging
import os
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, overload

import numpy as np

from wverify.core.arguments import path_argument
from wverify.core.class_list import ClassList
from wverify.core.errors import ClaimError, InputError, SearchError, SuspectResultError
from wverify.core.files import PathLike, check_destination
from wverify.core.progress import Progress, ProgressCallback, ignore_progress
from wverify.evidence.catalog_comparison import compare_with_catalog
from wverify.evidence.drat.writing import RunProofs
from wverify.runs.lock import LOCK
from wverify.runs.resources import check_jobs
from wverify.runs.runner import RunOptions, running
from wverify.runs.search_job import SearchJob
from wverify.runs.state import DATABASE
from wverify.search.spec import SearchSpec

CatalogVerdict = Literal["agrees", "absent", "uncompared"]


class _LinesOnRequest:
    """A field that takes any sequence of lines, and makes it a tuple when it is first read."""

    def __get__(self, enumeration: Any, owner: type) -> tuple[str, ...]:
        if enumeration is None:
            raise AttributeError("classes")  # So the field has no default.
        lines = vars(enumeration)["classes"] = tuple(vars(enumeration)["classes"])
        return lines

    def __set__(self, enumeration: Any, lines: Sequence[str]) -> None:
        vars(enumeration)["classes"] = lines


@dataclass(frozen=True, kw_only=True, repr=False)
class Enumeration:
    """The classes that a search found. It is a sequence of their canonical lines.

    Iterating and indexing build only the lines that are asked for. `numpy.asarray` gives the signs,
    in an array of shape (classes, 4, order).
    """

    order: int
    """The length of the sequences."""
    engine: str
    """What lifted the instances: "sat", "algebraic" or "cnf"."""
    screen: bool
    """Whether algebra discarded the instances without a lift first."""
    classes: _LinesOnRequest = _LinesOnRequest()
    """A tuple of the canonical line of every class, sorted. In order 72 it takes 800 MB."""
    complete: bool = True
    """Whether these are all the classes. Only a search with `first=True` stops short."""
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
    stages: Mapping[str, int]
    """How many cases each stage kept. The names vary with the order and the release."""
    units: int
    """The pieces of work into which the whole search is divided."""
    resumed_units: int
    """The units that came from a checkpoint."""
    other_code_units: int = 0
    """Those of them that were computed by other code than this, such as an earlier release."""
    catalog: CatalogVerdict = "absent"
    """Whether the catalog "agrees" with the list, or the order is "absent" from it.

    A difference is an error. An incomplete list is "uncompared".
    """
    seconds: float
    """Wall time of this call."""

    @property
    def _lines(self) -> Sequence[str]:
        lines: Sequence[str] = vars(self)["classes"]
        return lines

    def __len__(self) -> int:
        return len(self._lines)

    def __iter__(self) -> Iterator[str]:
        return iter(self._lines)

    @overload
    def __getitem__(self, index: int) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[str, ...]: ...
    def __getitem__(self, index: int | slice) -> str | tuple[str, ...]:
        return tuple(self._lines[index]) if isinstance(index, slice) else self._lines[index]

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        if copy is False:
            raise ValueError("the signs are stored as bits, so an array of them is always a copy")
        lines = self._lines
        classes = lines if isinstance(lines, ClassList) else ClassList.of(lines, self.order)
        return np.asarray(classes.signs(), dtype)

    def __repr__(self) -> str:
        classes = f"{len(self):,} {'class' if len(self) == 1 else 'classes'}"
        classes += "" if self.complete else ", not complete"
        certified = "certified" if self.certified else "not certified"
        return f"<Enumeration of order {self.order}: {classes}, {self.engine} engine, {certified}>"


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
    proof = optional_path(proof, "proof")
    with enumerating(spec, options, certify=certify, proof=proof, first=first) as enumeration:
        return enumeration


def run_options(
    jobs: int | None,
    state: PathLike | None,
    scheduler: str | None,
    progress: ProgressCallback | None,
) -> RunOptions:
    """The arguments of these names that a public function was given, checked."""
    return RunOptions(
        jobs=check_jobs(jobs),
        state=optional_path(state, "state"),
        scheduler=scheduler,
        progress=progress_argument(progress),
        notify=logging.getLogger("wverify").info,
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
    options: RunOptions,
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
    if first and proof is not None:
        raise InputError("--first cannot write a proof directory, which covers a whole search")
    if output is not None:
        _check_output(output, options.state)
    proofs = None if proof is None else RunProofs(proof, spec)
    job = SearchJob(spec, proofs.directory if proofs else None)
    vet, begin = (proofs.vet, proofs.begin) if proofs else (None, None)
    with running(job, options, first=first, vet=vet, begin=begin) as run:
        classes, counts, complete = run.classes.sorted(), run.counts, True
        if first and (line := run.first_class()):
            complete = not run.later_units and len(classes) == 1
            classes = ClassList.of([line], spec.order)
        options.progress(Progress("Checking in exact integers"))
        if classes.order != spec.order or not classes.are_williamson().all():
            raise SearchError("the search returned a line that fails the exact check")
        catalog: CatalogVerdict = "uncompared"
        objections = []
        if complete and spec.cross_examined:
            from wverify.search.cross_examination import cross_examine

            testimony = cross_examine(spec.order, options.progress)
            counts["sat_refuted"], objections = testimony.refuted, testimony.objections(classes)
        if complete and compare:
            catalog = compare_with_catalog(classes, objections, run.checkpoint, output)
        if objections:
            raise SuspectResultError(*objections)
        if certify:
            certify_classes(classes, options.cores, options.progress)
        if proofs:
            options.progress(Progress("Listing the proofs"))
            proofs.finish(run)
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
            resumed_units=run.resumed.total(),
            other_code_units=run.other_code_units(job.code),
            catalog=catalog,
            seconds=time.monotonic() - started,
        )


def _check_output(output: Path, state: Path | None) -> None:
    """Hours of search must not end at a file that cannot be written, or that is the state."""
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
            certify_batches(batches, len(classes), jobs=check_jobs(jobs), progress=progress)
        except ClaimError as error:
            raise SearchError(f"Z3 and the exact check disagree: {error}") from error


def progress_argument(progress: ProgressCallback | None) -> ProgressCallback:
    if progress is not None and not callable(progress):
        raise InputError(f"progress must be a function of one argument; got {progress!r}")
    return progress or ignore_progress


def optional_path(path: PathLike | None, name: str) -> Path | None:
    return None if path is None else Path(path_argument(path, name))
