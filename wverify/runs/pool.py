"""Work units on the processes of this machine.

The standard pools cannot stop a busy worker, and hang or give up when one is killed. Here each
worker has a pipe of its own, so its death is an end of file and costs only its batch.
"""

import ctypes
import multiprocessing
import os
import signal
import sys
import threading
import time
import warnings
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from dataclasses import dataclass, field
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from types import ModuleType
from typing import Any

from wverify.core.errors import LimitError, SearchError, WverifyError
from wverify.runs import resources
from wverify.runs.fingerprint import fingerprint
from wverify.runs.job import Job, Plan, Work
from wverify.runs.units import (
    TICK_SECONDS,
    Backlog,
    Finished,
    Notify,
    plain_errors,
    require_same_code,
    run_batch,
    work_clock,
)

_BATCH_SECONDS = 0.25
_ATTEMPTS = 3
_PR_SET_PDEATHSIG = 1
_MOST_WAITED_ON = 60 if sys.platform == "win32" else resources.MAX_JOBS
"""Before Python 3.13, Windows waits on at most 63 handles."""
_swapping_main = threading.Lock()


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

    def __init__(self, job: Job, division: str | None, jobs: int, notify: Notify) -> None:
        self.jobs = jobs
        self._job, self._notify = job, notify
        self._said_compiling = False
        self._workers: list[_Worker] = []
        self._deaths: Counter[int] = Counter()
        with work_clock(job, self._compiling), plain_errors():
            self._work = job.prepare(division)
        self.plan = self._work.plan

    @property
    def process_ids(self) -> list[int]:
        return [worker.process.pid for worker in self._workers if worker.process.pid]

    def busy_seconds(self) -> dict[int, float]:
        """How long each batch under way has run, by its first unit."""
        return {w.batch[0]: time.monotonic() - w.busy_since for w in self._workers if w.batch}

    def run(self, backlog: Backlog) -> Iterator[list[Finished]]:
        """Empty the backlog. Yields what has finished, and an empty list at each idle tick."""
        if backlog and self.jobs > 1 and self._job.warms_up:
            yield self._run_here(backlog)
        # A worker of someone else's pool may not have children.
        while backlog and multiprocessing.current_process().daemon:
            yield self._run_here(backlog)
        self._hand_out(backlog)
        while busy := [worker for worker in self._workers if worker.batch]:
            ready = _with_answers([worker.connection for worker in busy])
            answers = [self._receive(w, backlog) for w in busy if w.connection in ready]
            self._hand_out(backlog)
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
            self._notify("Compiling the kernels; later runs reuse them.")

    def _run_here(self, backlog: Backlog) -> list[Finished]:
        batch = backlog.take(_BATCH_SECONDS, self.jobs)
        with plain_errors():
            finished = run_batch(self._job, self._work, batch, _BATCH_SECONDS, self._compiling)
        backlog.settle(batch, finished)
        return finished

    def _hand_out(self, backlog: Backlog) -> None:
        idle = [worker for worker in self._workers if not worker.batch]
        while backlog and (idle or len(self._workers) < self.jobs):
            worker = idle.pop() if idle else self._start()
            worker.batch = backlog.take(_BATCH_SECONDS, self.jobs)
            worker.busy_since = time.monotonic()
            with suppress(OSError):  # A dead worker shows when we read from it.
                worker.connection.send(worker.batch)

    def _start(self) -> _Worker:
        forking = resources.CAN_FORK
        context: Any = multiprocessing.get_context("fork" if forking else "spawn")
        try:
            ours, theirs = multiprocessing.Pipe()
            arguments = (theirs, self._job, self.plan, self._work if forking else None, os.getpid())
            process = context.Process(target=_serve, args=arguments, daemon=True)
            self._workers.append(_Worker(process, ours))
            with theirs, _interrupts_blocked(), warnings.catch_warnings():
                warnings.filterwarnings("ignore", ".*multi-threaded.*fork", DeprecationWarning)
                with nullcontext() if forking else _script_hidden():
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


def _with_answers(connections: list[Connection]) -> list[object]:
    """Waits for up to a tick."""
    size = _MOST_WAITED_ON
    groups = [connections[start : start + size] for start in range(0, len(connections), size)]
    return [ready for group in groups for ready in wait(group, TICK_SECONDS / len(groups))]


@contextmanager
def _script_hidden() -> Iterator[None]:
    """A spawned child first runs the file of `__main__`, which may start the whole run again.

    Our workers need nothing from it, so for the moment of the start there is no such file.
    """
    with _swapping_main:
        script, sys.modules["__main__"] = sys.modules["__main__"], ModuleType("__main__")
        try:
            yield
        finally:
            sys.modules["__main__"] = script


@contextmanager
def _interrupts_blocked() -> Iterator[None]:
    """A child keeps this mask, so Ctrl-C never reaches it, even through PySAT's own handler."""
    if not hasattr(signal, "pthread_sigmask"):
        yield
        return
    if not resources.CAN_FORK:
        # Else the first spawned child starts it, and starting it unblocks the signal.
        resource_tracker.ensure_running()
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _serve(connection: Connection, job: Job, plan: Plan, work: Work | None, parent: int) -> None:
    """A worker answers each batch with results or an error. `work` is None unless it was forked."""

    def compiling() -> None:
        connection.send("compiling")

    try:
        _leave_signals_to_parent()
        _die_with(parent)
        with plain_errors():
            require_same_code(job, "a new worker", fingerprint(job.packages))
            work = work or job.prepare(plan.division)
            if work.plan != plan:
                raise SearchError("a worker divided the work into different units")
            while True:
                connection.send(run_batch(job, work, connection.recv(), _BATCH_SECONDS, compiling))
    except WverifyError as error:
        connection.send(error)
    finally:
        # Inherited streams, locks and SQLite handles are the parent's: touch none on the way out.
        os._exit(1)


def _leave_signals_to_parent() -> None:
    # A thread of the parent, such as Rich's, may have held the streams' locks during the fork.
    sys.stdout = sys.stderr = None
    signal.set_wakeup_fd(-1)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)


def _die_with(parent: int) -> None:
    """End when the parent does, even by SIGKILL. Only Linux can do so while C holds the GIL."""
    if sys.platform == "linux" and ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL) == 0:
        if os.getppid() != parent:
            os._exit(1)
    else:
        threading.Thread(target=_exit_after_parent, daemon=True).start()


def _exit_after_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
