"""Work units on a Dask cluster, which does the scheduling and reruns the work of lost workers."""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import ExitStack, contextmanager, suppress
from typing import Any

from wverify.core.errors import InputError, SearchError, WverifyError
from wverify.core.progress import Progress, ProgressCallback
from wverify.runs.fingerprint import fingerprint
from wverify.runs.job import Job, Plan, Work
from wverify.runs.resources import require_worker_memory
from wverify.runs.units import (
    TICK_SECONDS,
    Backlog,
    Finished,
    Notify,
    plain_errors,
    require_same_code,
    run_batch,
)

try:
    import distributed
except ImportError as error:
    raise InputError("--scheduler needs Dask: pip install 'wverify[cluster]'") from error

CONNECT_SECONDS = 10.0
TASKS_PER_WORKER = 2

_BATCH_SECONDS = 2.0
_ROLL_CALL_SECONDS = 2.0

# A job owns its buffers and its process's CPU clock, so a worker's threads take turns.
_turn = threading.Lock()
_latest: list[tuple[Job, set[str | None], Work]] = []
"""In a worker: the job whose tables it holds, if any, and the divisions that lead to them."""


class Cluster:
    """The tables live only on the workers, so the client can run on a small login node."""

    def __init__(
        self,
        address: str,
        job: Job,
        division: str | None,
        progress: ProgressCallback,
        notify: Notify,
    ) -> None:
        self._address, self._job, self._notify = address, job, notify
        self._workers: set[str] = set()
        self._roll_call_due = 0.0
        self._news = threading.Event()
        self._said_waiting = self._said_threads = False
        with ExitStack() as self._cleanup:
            self._cleanup.enter_context(_quiet_logs())
            progress(Progress("Connecting to the scheduler"))
            self._client = self._connect()
            self._cleanup.callback(self._disconnect)
            with self._explaining():
                self.plan = self._ask_for_plan(division, progress)
            self._cleanup = self._cleanup.pop_all()

    def run(self, backlog: Backlog) -> Iterator[list[Finished]]:
        """As `LocalPool.run`."""
        pending: dict[Any, list[int]] = {}
        with self._explaining():
            while backlog or pending:
                self._count_workers()
                workers = max(1, len(self._workers))
                while backlog and len(pending) < TASKS_PER_WORKER * workers:
                    batch = backlog.take(_BATCH_SECONDS, workers)
                    pending[self._submit(_run_task, self.plan, batch)] = batch
                done = self._wait_a_tick(list(pending))
                answers = self._client.gather(done)
                for future, answer in zip(done, answers, strict=True):
                    backlog.settle(pending.pop(future), answer)
                    future.release()
                yield [finished for answer in answers for finished in answer]

    def close(self) -> None:
        self._cleanup.close()

    def _connect(self) -> Any:
        # Given no address, Dask would start a cluster of its own.
        if not isinstance(self._address, str) or not self._address.strip():
            raise InputError(
                f"the scheduler must be an address such as tcp://HOST:8786; got {self._address!r}"
            )
        try:
            return distributed.Client(self._address, timeout=CONNECT_SECONDS, set_as_default=False)
        except Exception as error:
            # Dask puts the causes in a chain, of which the last is the plain one.
            cause = str(error.__cause__ or error).rpartition("Error: ")[2] or "no answer"
            raise InputError(
                f"cannot reach a Dask scheduler at {self._address}: {cause}"
            ) from error

    def _disconnect(self) -> None:
        """The scheduler forgets a closed client's tasks."""
        with suppress(Exception):
            self._client.close(timeout=1)

    def _ask_for_plan(self, division: str | None, progress: ProgressCallback) -> Plan:
        while not self._count_workers():
            progress(Progress("Waiting for a worker"))
            time.sleep(TICK_SECONDS)
        future = self._submit(_plan_task, division)
        while not self._wait_a_tick([future]):
            self._count_workers()
            progress(Progress("Building tables on a worker"))
        plan: Plan = future.result()
        return plan

    def _submit(self, task: Callable[..., object], *arguments: object) -> Any:
        future = self._client.submit(task, self._job, *arguments, pure=False)
        future.add_done_callback(lambda _: self._news.set())
        return future

    def _wait_a_tick(self, futures: list[Any]) -> list[Any]:
        # `distributed.wait` needs a default client, which would capture the caller's own Dask work.
        self._news.wait(TICK_SECONDS)
        self._news.clear()
        return [future for future in futures if future.done()]

    def _count_workers(self) -> int:
        """Count the workers, and refuse a new one that has other code."""
        if time.monotonic() >= self._roll_call_due:
            threads = self._client.nthreads()
            if new := sorted(threads.keys() - self._workers):
                probe = _code_probe(self._job.packages)
                for worker, code in self._client.run(probe, workers=new, on_error="ignore").items():
                    require_same_code(self._job, f"Dask worker {worker}", code)
            if not threads and not self._said_waiting:
                self._notify(f"The scheduler at {self._address} has no workers; waiting for one.")
            if max(threads.values(), default=1) > 1 and not self._said_threads:
                self._said_threads = True
                self._notify("A Dask worker uses one core; start one a core, with --nthreads 1.")
            self._workers, self._said_waiting = set(threads), not threads
            self._roll_call_due = time.monotonic() + (
                _ROLL_CALL_SECONDS if threads else TICK_SECONDS
            )
        return len(self._workers)

    @contextmanager
    def _explaining(self) -> Iterator[None]:
        try:
            yield
        except WverifyError:
            raise
        except distributed.KilledWorker as error:
            raise SearchError(
                "several Dask workers died on the same units, so there is no result; "
                "check their memory limit"
            ) from error
        except (Exception, CancelledError) as error:
            lost = self._client.status != "running" or isinstance(error, OSError | CancelledError)
            cause = "the connection was lost" if lost else repr(error)
            raise SearchError(
                f"the Dask cluster at {self._address} failed, so there is no result: {cause}"
            ) from error


def _plan_task(job: Job, division: str | None) -> Plan:
    with _prepared(job, division) as work:
        return work.plan


def _run_task(job: Job, plan: Plan, batch: list[int]) -> list[Finished]:
    with _prepared(job, plan.division) as work:
        if work.plan != plan:
            raise InputError("two Dask workers divide the work differently; reinstall wverify")
        return run_batch(job, work, batch, _BATCH_SECONDS)


@contextmanager
def _prepared(job: Job, division: str | None) -> Iterator[Work]:
    # Checked in every task, since workers may join at any time.
    require_same_code(job, "a Dask worker", fingerprint(job.packages))
    with _turn, plain_errors():
        if not any(vars(job) == vars(held) and division in ways for held, ways, _ in _latest):
            _latest.clear()
            require_worker_memory(job)
            work = job.prepare(division)
            _latest.append((job, {division, work.plan.division}, work))
        yield _latest[0][2]


def _code_probe(packages: tuple[str, ...]) -> Callable[[], str | None]:
    """A nested function travels as code, so it runs even where wverify is old or missing."""

    def installed_code() -> str | None:
        try:
            from wverify.core import version
        except ImportError:
            return None
        try:
            from wverify.runs import fingerprint
        except ImportError:
            return version.__version__
        return fingerprint.fingerprint(packages)

    return installed_code


@contextmanager
def _quiet_logs() -> Iterator[None]:
    """Dask logs tracebacks of the very failures that we report in one line."""
    loggers = [logging.getLogger(name) for name in ("distributed", "distributed.client", "tornado")]
    levels = [logger.level for logger in loggers]
    for logger in loggers:
        logger.setLevel(logging.CRITICAL)
    try:
        yield
    finally:
        for logger, level in zip(loggers, levels, strict=True):
            logger.setLevel(level)
