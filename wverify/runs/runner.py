"""Running every unit of a search exactly once, wherever its workers are."""

from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from wverify.core.errors import WverifyError
from wverify.core.progress import Progress, ProgressCallback
from wverify.runs.checkpoint import Checkpoint
from wverify.runs.ledger import Ledger
from wverify.runs.pool import LocalPool
from wverify.runs.units import Backlog, Notify, Workers
from wverify.search.spec import SearchSpec


@contextmanager
def start_workers(
    spec: SearchSpec,
    jobs: int | None,
    scheduler: str | None,
    progress: ProgressCallback,
    notify: Notify,
) -> Iterator[Workers]:
    workers: Workers
    if scheduler is None:
        progress(Progress("Building tables"))
        workers = LocalPool(spec, jobs, notify)
    else:
        from wverify.runs.cluster import Cluster

        workers = Cluster(scheduler, spec, progress, notify)
    with closing(workers):
        yield workers


def run_units(
    workers: Workers,
    ledger: Ledger,
    checkpoint: Checkpoint,
    proof_dir: Path | None,
    progress: ProgressCallback,
) -> None:
    """Run the units that `ledger` lacks. However this ends, what has finished is saved."""

    def report() -> None:
        found = len(ledger.classes)
        detail = f"{found:,} {'class' if found == 1 else 'classes'}"
        progress(Progress("Searching", ledger.done, ledger.plan.unit_count, detail))

    backlog = Backlog(ledger.plan.unit_count, done=ledger.sat_instances)
    try:
        report()
        for finished in workers.run(backlog, proof_dir):
            for unit in finished:
                ledger.add(unit)
            checkpoint.record(finished)
            report()
    except BaseException:
        with suppress(WverifyError):
            checkpoint.commit()
        raise
    checkpoint.commit()
