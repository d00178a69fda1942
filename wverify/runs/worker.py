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
        with plain_errors(), on_compile(lambda: connection.send(COMPILING)):
            search = search or Search(plan.spec)
            if Plan.of(search) != plan:
                raise SearchError("a worker divided the search into different units")
            while True:
                connection.send(run_batch(search, connection.recv(), BATCH_SECONDS, proof_dir))
    except WverifyError as error:
        connection.send(error)
    finally:
        # Inherited streams, locks and SQLite handles are the parent's: touch none on the way out.
        os._exit(1)


@contextmanager
def plain_errors() -> Iterator[None]:
    """Turns any failure of the search into an error that can travel and be shown."""
    try:
        yield
    except WverifyError:
        raise
    except MemoryError as error:
        raise LimitError("the search ran out of memory; try fewer jobs") from error
    except Exception as error:
        where = f"\n{traceback.format_exc()}" if os.environ.get("WVERIFY_DEBUG") else ""
        raise SearchError(f"the search failed, so nothing was decided: {error!r}{where}") from error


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
