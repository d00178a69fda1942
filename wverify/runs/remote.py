"""The tasks that run on a Dask worker. Their arguments and results are small plain data."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path

from wverify.core import version
from wverify.core.errors import InputError
from wverify.runs.resources import require_memory
from wverify.runs.units import Finished, Plan, run_batch
from wverify.runs.worker import plain_errors
from wverify.search.pipeline import Search
from wverify.search.spec import SearchSpec

BATCH_SECONDS = 2.0

# A search owns its buffers and its process's CPU clock, so a worker's threads take turns.
_turn = threading.Lock()


def describe(release: str, spec: SearchSpec) -> Plan:
    with _search(release, spec) as search:
        return Plan.of(search)


def run(release: str, plan: Plan, batch: list[int], proof_dir: str | None) -> list[Finished]:
    with _search(release, plan.spec) as search:
        if Plan.of(search) != plan:
            raise InputError("two Dask workers divide the search differently; reinstall wverify")
        folder = None if proof_dir is None else Path(proof_dir)
        if folder is not None and not folder.is_dir():
            raise InputError(f"{folder}: a Dask worker cannot see the proof directory")
        return run_batch(search, batch, BATCH_SECONDS, folder)


def wrong_release(worker: str, theirs: str | None, ours: str) -> InputError:
    installed = "no wverify" if theirs is None else f"wverify {theirs}"
    return InputError(f"{worker} has {installed}; every worker needs version {ours}, as here")


@contextmanager
def _search(release: str, spec: SearchSpec) -> Iterator[Search]:
    # Checked in every task, since workers may join at any time.
    if version.__version__ != release:
        raise wrong_release("a Dask worker", version.__version__, release)
    with _turn, plain_errors():
        yield _tables(spec)


@lru_cache(maxsize=1)
def _tables(spec: SearchSpec) -> Search:
    require_memory(spec)
    return Search(spec)
