"""What a process of the local pool does from its start to its end."""

import ctypes
import multiprocessing
import os
import signal
import sys
import threading
import traceback
from multiprocessing.connection import Connection
from pathlib import Path

from wverify.core.errors import LimitError, SearchError, WverifyError
from wverify.runs.units import Plan, run_batch
from wverify.search.cas.jit import on_compile
from wverify.search.pipeline import Search

BATCH_SECONDS = 0.25
COMPILING = "compiling"

_PR_SET_PDEATHSIG = 1


def serve(
    connection: Connection, plan: Plan, search: Search | None, proof_dir: Path | None, parent: int
) -> None:
    """Answer each batch with its results or an error. `search` is None unless we were forked."""
    try:
        _leave_signals_to_parent()
        _die_with(parent)
        with on_compile(lambda: connection.send(COMPILING)):
            search = search or Search(plan.spec)
            if Plan.of(search) != plan:
                raise SearchError("a worker divided the search into different units")
            while True:
                connection.send(run_batch(search, connection.recv(), BATCH_SECONDS, proof_dir))
    except Exception as error:
        connection.send(portable(error))
    finally:
        # Inherited streams, locks and SQLite handles are the parent's: touch none on the way out.
        os._exit(1)


def portable(error: Exception) -> WverifyError:
    """An error that can be sent to another process and shown there."""
    if isinstance(error, WverifyError):
        return error
    if isinstance(error, MemoryError):
        return LimitError("a worker ran out of memory; try fewer jobs")
    where = "".join(traceback.format_exception(error)) if os.environ.get("WVERIFY_DEBUG") else ""
    return SearchError(f"a worker failed, so nothing was decided ({error!r})\n{where}".rstrip())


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
