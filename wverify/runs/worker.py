"""What a process of the local pool does from its start to its end."""

import ctypes
import multiprocessing
import os
import signal
import sys
import threading
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from multiprocessing.connection import Connection
from typing import Any

from wverify.core.errors import InputError, LimitError, SearchError, WverifyError
from wverify.runs.fingerprint import fingerprint
from wverify.runs.job import Job, Plan, Work
from wverify.runs.units import run_batch

BATCH_SECONDS = 0.25
COMPILING = "compiling"

_PR_SET_PDEATHSIG = 1


def serve(
    connection: Connection, job: Job[Any], plan: Plan, work: Work | None, code: str, parent: int
) -> None:
    """Answer each batch with its results or an error. `work` is None unless we were forked."""

    def compiling() -> None:
        connection.send(COMPILING)

    try:
        _leave_signals_to_parent()
        _die_with(parent)
        with plain_errors():
            if fingerprint(job.packages) != code:
                raise other_code("a new worker", fingerprint(job.packages), code)
            work = work or job.prepare(plan.division)
            if job.plan(work) != plan:
                raise SearchError("a worker divided the work into different units")
            while True:
                connection.send(run_batch(job, work, connection.recv(), BATCH_SECONDS, compiling))
    except WverifyError as error:
        connection.send(error)
    finally:
        # Inherited streams, locks and SQLite handles are the parent's: touch none on the way out.
        os._exit(1)


def other_code(worker: str, theirs: str | None, ours: str) -> InputError:
    installed = "no wverify" if theirs is None else f"wverify {theirs}"
    return InputError(f"{worker} has {installed}; every worker needs the code that is here, {ours}")


@contextmanager
def plain_errors() -> Iterator[None]:
    """Turns any failure of a job into an error that can travel and be shown."""
    try:
        yield
    except WverifyError:
        raise
    except MemoryError as error:
        raise LimitError("memory ran out; try fewer jobs") from error
    except Exception as error:
        where = traceback.format_exc().splitlines() if os.environ.get("WVERIFY_DEBUG") else []
        raise SearchError(f"the run failed, so nothing was decided: {error!r}", *where) from error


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
