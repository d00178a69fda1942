"""Work units on the processes of this machine.

The standard pools cannot stop a busy worker, and hang or give up when one is killed. Here each
worker has a pipe of its own, so its death is an end of file and costs only its batch.
"""

import multiprocessing
import os
import signal
import time
import warnings
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from pathlib import Path

from wverify.core.errors import LimitError, SearchError, WverifyError
from wverify.runs import resources
from wverify.runs.units import TICK_SECONDS, Backlog, Finished, Notify, Plan, run_batch
from wverify.runs.worker import BATCH_SECONDS, plain_errors, serve
from wverify.search.cas.jit import on_compile
from wverify.search.pipeline import Search
from wverify.search.spec import SearchSpec

_ATTEMPTS = 3


@dataclass
class _Worker:
    process: BaseProcess
    connection: Connection
    batch: list[int] = field(default_factory=list)
    busy_since: float = 0.0

    def stop(self) -> None:
        if self.process.pid is not None:
            self.process.kill()
            self.process.join()
        self.connection.close()


class LocalPool:
    """Builds the tables here, then forks workers that share them."""

    def __init__(self, spec: SearchSpec, jobs: int | None, notify: Notify) -> None:
        self.jobs = resources.fit_jobs(spec, jobs, notify)
        self._said_compiling = False
        self._notify = notify
        self._workers: list[_Worker] = []
        self._deaths: Counter[int] = Counter()
        with on_compile(self._compiling), plain_errors():
            self._search = Search(spec)
        self.plan = Plan.of(self._search)

    @property
    def process_ids(self) -> list[int]:
        return [worker.process.pid for worker in self._workers if worker.process.pid]

    def busy_seconds(self) -> dict[int, float]:
        """How long each batch under way has run, by its first unit."""
        return {w.batch[0]: time.monotonic() - w.busy_since for w in self._workers if w.batch}

    def run(self, backlog: Backlog, proof_dir: Path | None) -> Iterator[list[Finished]]:
        # The kernels that one unit loads here serve every worker. Without the screen a unit is
        # all SAT solver, which may run long and would keep signals waiting.
        if backlog and self.jobs > 1 and self.plan.spec.screen:
            yield self._run_here(backlog, proof_dir)
        # A worker of someone else's pool may not have children.
        while backlog and multiprocessing.current_process().daemon:
            yield self._run_here(backlog, proof_dir)
        self._hand_out(backlog, proof_dir)
        while busy := [worker for worker in self._workers if worker.batch]:
            ready = wait([worker.connection for worker in busy], TICK_SECONDS)
            answers = [self._receive(w, backlog) for w in busy if w.connection in ready]
            self._hand_out(backlog, proof_dir)
            yield [finished for answer in answers for finished in answer]
        self.close()

    def close(self) -> None:
        for worker in self._workers:
            if worker.process.pid is not None:
                worker.process.kill()
        while self._workers:
            self._workers.pop().stop()

    def _compiling(self) -> None:
        if not self._said_compiling:
            self._said_compiling = True
            self._notify("Compiling the search kernels; later runs reuse them.")

    def _run_here(self, backlog: Backlog, proof_dir: Path | None) -> list[Finished]:
        batch = backlog.take(BATCH_SECONDS, self.jobs)
        with on_compile(self._compiling), plain_errors():
            finished = run_batch(self._search, batch, BATCH_SECONDS, proof_dir)
        backlog.settle(batch, finished)
        return finished

    def _hand_out(self, backlog: Backlog, proof_dir: Path | None) -> None:
        idle = [worker for worker in self._workers if not worker.batch]
        while backlog and (idle or len(self._workers) < self.jobs):
            worker = idle.pop() if idle else self._start(proof_dir)
            worker.batch = backlog.take(BATCH_SECONDS, self.jobs)
            worker.busy_since = time.monotonic()
            with suppress(OSError):  # A dead worker shows when we read from it.
                worker.connection.send(worker.batch)

    def _start(self, proof_dir: Path | None) -> _Worker:
        forking = resources.CAN_FORK
        new_process: Callable[..., BaseProcess] = (
            multiprocessing.get_context("fork").Process
            if forking
            else multiprocessing.get_context("spawn").Process
        )
        try:
            ours, theirs = multiprocessing.Pipe()
            arguments = (theirs, self.plan, self._search if forking else None, proof_dir)
            process = new_process(target=serve, args=(*arguments, os.getpid()), daemon=True)
            self._workers.append(_Worker(process, ours))
            with theirs, _interrupts_blocked(), warnings.catch_warnings():
                warnings.filterwarnings("ignore", ".*multi-threaded.*fork", DeprecationWarning)
                process.start()
        except OSError as error:
            raise LimitError(f"cannot start a worker: {error.strerror}; try fewer jobs") from error
        return self._workers[-1]

    def _receive(self, worker: _Worker, backlog: Backlog) -> list[Finished]:
        try:
            answer: list[Finished] | WverifyError | str = worker.connection.recv()
        except (EOFError, OSError):
            self._bury(worker)
            answer = []
        if isinstance(answer, WverifyError):
            raise answer
        if isinstance(answer, str):
            self._compiling()
            return []
        backlog.settle(worker.batch, answer)
        worker.batch = []
        return answer

    def _bury(self, worker: _Worker) -> None:
        self._workers.remove(worker)
        worker.stop()
        code = worker.process.exitcode or 0
        cause = f"signal {-code}" if code < 0 else f"exit code {code}"
        self._deaths.update(worker.batch)
        if max(self._deaths[unit] for unit in worker.batch) >= _ATTEMPTS:
            raise SearchError(
                f"{_ATTEMPTS} workers died on the same unit, the last with {cause}, so there is "
                "no result; if memory ran out, try fewer jobs"
            )
        self._notify(f"A worker died with {cause}; its units will run again.")


@contextmanager
def _interrupts_blocked() -> Iterator[None]:
    """A child keeps this mask, so Ctrl-C never reaches it, even through PySAT's own handler."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)
