"""Checking the instances of a directory on several processes."""

import multiprocessing
import os
import signal
import sys
import threading
import warnings
from collections.abc import Generator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from pathlib import Path

from wverify.core.errors import UndecidedError
from wverify.evidence.drat.instance import CheckedInstance, check_instance
from wverify.evidence.drat.manifest import Manifest


def check_instances(
    directory: Path, manifest: Manifest, jobs: int
) -> Generator[CheckedInstance, None, None]:
    """In the manifest's order, so the first fault is the same whatever the number of jobs."""
    tasks = [(manifest.order, directory / name, sums) for name, sums in manifest.instances.items()]
    jobs = min(jobs, len(tasks))
    # A worker of someone else's pool may not have children.
    if jobs <= 1 or multiprocessing.current_process().daemon:
        yield from (check_instance(*task) for task in tasks)
        return
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    strangers = set(multiprocessing.active_children())
    with ProcessPoolExecutor(jobs, context, _follow_parent) as executor:
        try:
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", ".*multi-threaded.*fork", DeprecationWarning)
                futures = [executor.submit(check_instance, *task) for task in tasks]
            yield from (future.result() for future in futures)
        except BrokenExecutor:
            raise UndecidedError("a worker died, so the proofs are not checked") from None
        except BaseException:
            # The executor itself would wait for every task.
            for worker in set(multiprocessing.active_children()) - strangers:
                worker.kill()
            raise


def _follow_parent() -> None:
    """Leave Ctrl-C to the parent, and end when it does."""

    def exit_after_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=exit_after_parent, daemon=True).start()
