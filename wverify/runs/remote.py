"""The tasks that run on a Dask worker."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from wverify.core.errors import InputError
from wverify.runs.fingerprint import fingerprint
from wverify.runs.job import Job, Plan, Work
from wverify.runs.resources import require_worker_memory
from wverify.runs.units import Finished, run_batch
from wverify.runs.worker import other_code, plain_errors

BATCH_SECONDS = 2.0

# A job owns its buffers and its process's CPU clock, so a worker's threads take turns.
_turn = threading.Lock()
_latest: list[tuple[Job[Any], set[str | None], Work]] = []
"""The job whose tables this worker holds, if any, and the divisions that lead to them."""


def describe(code: str, job: Job[Any], division: str | None) -> Plan:
    with _prepared(code, job, division) as work:
        return job.plan(work)


def run(code: str, job: Job[Any], plan: Plan, batch: list[int]) -> list[Finished]:
    with _prepared(code, job, plan.division) as work:
        if job.plan(work) != plan:
            raise InputError("two Dask workers divide the work differently; reinstall wverify")
        return run_batch(job, work, batch, BATCH_SECONDS)


@contextmanager
def _prepared(code: str, job: Job[Any], division: str | None) -> Iterator[Work]:
    # Checked in every task, since workers may join at any time.
    if fingerprint(job.packages) != code:
        raise other_code("a Dask worker", fingerprint(job.packages), code)
    with _turn, plain_errors():
        if not any(job == held and division in divisions for held, divisions, _ in _latest):
            _latest.clear()
            require_worker_memory(job)
            work = job.prepare(division)
            _latest.append((job, {division, work.division}, work))
        yield _latest[0][2]
