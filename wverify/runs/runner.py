"""Running every unit of a job exactly once, wherever its workers are."""

from collections import deque
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any

from wverify.core.errors import SearchError, WverifyError
from wverify.core.progress import Progress, ProgressCallback, ignore_progress
from wverify.runs import resources
from wverify.runs.checkpoint import AutomaticCheckpoint, Checkpoint
from wverify.runs.job import ClassJob, Job, bytes_for_classes
from wverify.runs.ledger import Ledger
from wverify.runs.pool import LocalPool
from wverify.runs.units import Backlog, Finished, Notify, spread

if TYPE_CHECKING:
    from wverify.runs.cluster import Cluster


@dataclass(frozen=True, kw_only=True)
class RunOptions:
    """Where a job runs, and who hears of it. None of this changes its result."""

    jobs: int | None = None
    state: Path | None = None
    scheduler: str | None = None
    progress: ProgressCallback = ignore_progress
    notify: Notify = lambda notice: None

    @property
    def cores(self) -> int:
        """For the work that stays on this machine."""
        return self.jobs or resources.available_cores()


@contextmanager
def running(
    job: ClassJob,
    options: RunOptions,
    *,
    first: bool = False,
    vet: Callable[[Ledger], None] | None = None,
    begin: Callable[[], None] | None = None,
) -> Iterator[Ledger]:
    """Run a job to its end. An automatic checkpoint stays until the block has used the result.

    With `first` the run ends at its first class, and if units are left its checkpoint stays.
    `vet` may refuse saved work with an InputError; `begin` is called once nothing was refused.
    """
    checkpoint = (
        AutomaticCheckpoint(job, options.notify)
        if options.state is None
        else Checkpoint(job, options.state, options.notify)
    )
    with closing(checkpoint):
        options.progress(Progress("Looking for a checkpoint"))
        with closing(_workers(job, checkpoint.open(), options)) as workers:
            ledger = checkpoint.resume(workers.plan, vet or (lambda saved: None))
            if begin is not None:
                begin()
            with checkpoint.reminding():
                batches = workers.run(Backlog(ledger.plan.unit_count, done=ledger.units))
                _collect(job, batches, ledger, checkpoint, options.progress, first)
        with checkpoint.reminding():
            if not (first and ledger.first_class()):
                _require_all(ledger.done, ledger.plan.unit_count)
            ledger.checkpoint = checkpoint.place
            yield ledger
        if ledger.complete:
            checkpoint.delivered()


def run_unsaved(job: Job, options: RunOptions) -> list[Any]:
    """The result of every unit, with no checkpoint.

    A unit may return an error, which is raised. Results are taken in the order in which the units
    start, so the error that is raised does not depend on timing.
    """
    results: list[Any] = []
    with closing(_workers(job, None, options)) as workers:
        count = workers.plan.unit_count
        awaited, early = deque(spread(count)), dict[int, Any]()
        options.progress(Progress(job.stage, 0, count))
        for finished in workers.run(Backlog(count)):
            early.update((unit.unit, unit.result) for unit in finished)
            while awaited and awaited[0] in early:
                results.append(early.pop(awaited.popleft()))
                if isinstance(results[-1], WverifyError):
                    raise results[-1]
            options.progress(Progress(job.stage, len(results) + len(early), count))
    _require_all(len(results), count)
    return results


def _workers(job: Job, division: str | None, options: RunOptions) -> "LocalPool | Cluster":
    if options.scheduler is None:
        options.progress(Progress("Building tables"))
        jobs = resources.fit_jobs(job, options.jobs, job.result_bytes, options.notify)
        return LocalPool(job, division, jobs, options.notify)
    from wverify.runs.cluster import Cluster

    resources.require_memory(job, job.result_bytes)
    return Cluster(options.scheduler, job, division, options.progress, options.notify)


def _collect(
    job: ClassJob,
    batches: Iterator[list[Finished]],
    ledger: Ledger,
    checkpoint: Checkpoint,
    progress: ProgressCallback,
    first: bool,
) -> None:
    """Enter the units in the ledger. However this ends, what has finished is saved."""
    room_seen = 0.0
    try:
        # The empty batch comes first, so that the work that was resumed shows at once.
        for finished in chain([[]], batches):
            for unit in finished:
                ledger.add(unit)
            checkpoint.record(finished)
            count = len(ledger.classes)
            found = f"{count:,} {'class' if count == 1 else 'classes'}"
            progress(Progress(job.stage, ledger.done, ledger.plan.unit_count, found))
            if (needed := bytes_for_classes(count, job.order) // 2) > room_seen:
                resources.require_memory(job, needed)
                room_seen = 1.25 * needed
            if first and ledger.first_class():
                break
    except BaseException:
        with suppress(WverifyError):
            checkpoint.commit()
        raise
    checkpoint.commit()


def _require_all(done: int, unit_count: int) -> None:
    if done != unit_count:
        raise SearchError(f"only {done:,} of {unit_count:,} units finished; there is no result")
