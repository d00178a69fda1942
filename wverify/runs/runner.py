"""Running every unit of a job exactly once, wherever its workers are."""

from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic

from wverify.core.errors import WverifyError
from wverify.core.progress import Progress, ProgressCallback, ignore_progress
from wverify.runs import resources
from wverify.runs.automatic_checkpoint import AutomaticCheckpoint
from wverify.runs.checkpoint import Checkpoint
from wverify.runs.job import Job, Merged, Plan
from wverify.runs.ledger import Ledger
from wverify.runs.pool import LocalPool
from wverify.runs.units import Backlog, Executor, Notify


@dataclass(frozen=True, kw_only=True)
class RunOptions:
    """Where a job runs, and who hears of it. None of this changes its result."""

    jobs: int | None = None
    state: Path | None = None
    scheduler: str | None = None
    progress: ProgressCallback = ignore_progress
    notify: Notify = lambda notice: None

    def __post_init__(self) -> None:
        object.__setattr__(self, "jobs", resources.check_jobs(self.jobs))

    @property
    def cores(self) -> int:
        """For the work that stays on this machine."""
        return self.jobs or resources.available_cores()


@dataclass(frozen=True, kw_only=True)
class Run(Generic[Merged]):
    """A job whose every unit has finished, unless its caller said that less was `enough`."""

    result: Merged
    plan: Plan
    cpu_seconds: float
    """Of the units, in all sittings."""
    resumed_units: int
    other_code_units: int
    """The resumed units that code with another fingerprint computed."""
    checkpoint: Path | None
    """Where the units are saved, if they are."""


@contextmanager
def running(
    job: Job[Merged],
    options: RunOptions,
    *,
    vet: Callable[[Merged], None] | None = None,
    begin: Callable[[], None] | None = None,
    enough: Callable[[Ledger[Merged]], bool] = lambda ledger: False,
) -> Iterator[Run[Merged]]:
    """Run a job to its end. An automatic checkpoint stays until the block has used the result.

    `vet` may refuse saved work with an InputError; `begin` is called once nothing was refused.
    The run ends early once `enough` holds, and then its checkpoint always stays.
    """
    with closing(_checkpoint(job, options)) as checkpoint:
        options.progress(Progress("Looking for a checkpoint"))
        division = checkpoint.open()
        with closing(_executor(job, division, options)) as executor:
            ledger = checkpoint.resume(executor.plan, vet or (lambda saved: None))
            if begin is not None:
                begin()
            with checkpoint.reminding():
                _run_units(job, executor, ledger, checkpoint, options.progress, enough)
        with checkpoint.reminding():
            yield Run(
                result=ledger.so_far if enough(ledger) else ledger.result(),
                plan=ledger.plan,
                cpu_seconds=ledger.cpu_seconds,
                resumed_units=ledger.resumed.total(),
                other_code_units=ledger.other_code_units(job),
                checkpoint=checkpoint.place,
            )
        if ledger.complete:
            checkpoint.delivered()


def _checkpoint(job: Job[Merged], options: RunOptions) -> Checkpoint[Merged]:
    if options.state is None or not job.saved:
        return AutomaticCheckpoint(job, options.notify)
    return Checkpoint(job, options.state, options.notify)


def _executor(job: Job[Any], division: str | None, options: RunOptions) -> Executor:
    if options.scheduler is None:
        options.progress(Progress("Building tables"))
        jobs = resources.fit_jobs(job, options.jobs, job.result_bytes(), options.notify)
        return LocalPool(job, division, jobs, options.notify)
    from wverify.runs.cluster import Cluster

    resources.require_room_for_results(job, job.result_bytes())
    return Cluster(options.scheduler, job, division, options.progress, options.notify)


def _run_units(
    job: Job[Merged],
    executor: Executor,
    ledger: Ledger[Merged],
    checkpoint: Checkpoint[Merged],
    progress: ProgressCallback,
    enough: Callable[[Ledger[Merged]], bool],
) -> None:
    """Run the units that `ledger` lacks. However this ends, what has finished is saved."""

    def report() -> None:
        progress(Progress(job.stage, ledger.done, ledger.plan.unit_count, ledger.so_far.detail()))

    backlog = Backlog(ledger.plan.unit_count, done=ledger.units)
    room_seen = 0.0
    try:
        report()
        for finished in () if enough(ledger) else executor.run(backlog):
            for unit in finished:
                ledger.add(unit)
            checkpoint.record(finished)
            report()
            if (needed := ledger.so_far.spare_bytes()) > room_seen:
                resources.require_room_for_results(job, needed)
                room_seen = 1.25 * needed
            if enough(ledger):
                break
    except BaseException:
        with suppress(WverifyError):
            checkpoint.commit()
        raise
    checkpoint.commit()
