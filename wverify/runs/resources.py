"""The cores and memory that this process may use, and whether a job fits in them."""

import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import psutil

from wverify.core.arguments import whole_number
from wverify.core.errors import InputError, LimitError
from wverify.core.progress import format_bytes
from wverify.runs.job import Job
from wverify.runs.units import Notify

MAX_JOBS = 1024

CAN_FORK = sys.platform == "linux"
"""Forked workers share the tables. Windows cannot fork, and on macOS it is unsafe."""

# Python, NumPy and numba in a new process, and the part of them that a forked worker copies.
_PROCESS_BYTES = 150 << 20
_FORK_BYTES = 30 << 20

_CGROUPS = Path("/sys/fs/cgroup")
_MEMBERSHIP = Path("/proc/self/cgroup")


def check_jobs(jobs: int | None) -> int | None:
    if jobs is not None and whole_number(jobs, "jobs") > MAX_JOBS:
        raise InputError(f"jobs must be a whole number from 1 to {MAX_JOBS}; got {jobs!r}")
    return None if jobs is None else int(jobs)


def available_cores() -> int:
    """The cores left by the affinity mask, which SLURM sets, and by a container's quota."""
    affinity = getattr(os, "sched_getaffinity", None)
    cores = [len(affinity(0)) if affinity else os.cpu_count() or 1]
    quotas = _limits("", "cpu.max"), _limits("cpu", "cpu.cfs_quota_us", "cpu.cfs_period_us")
    cores += [-(-quota // period) for found in quotas for quota, period in found if quota > 0]
    return min(cores)


def available_memory() -> int:
    """Bytes that are free, or the limit that SLURM or a container has set if that is less."""
    limits = [*_limits("", "memory.max"), *_limits("memory", "memory.limit_in_bytes")]
    return min([int(psutil.virtual_memory().available), *(limit for (limit,) in limits)])


def _limits(controller: str, *names: str) -> Iterator[list[int]]:
    """The numbers in these files of our control group and its ancestors. Version 2 is ""."""
    try:
        memberships = [line.split(":", 2) for line in _MEMBERSHIP.read_text().splitlines()]
    except OSError:
        return
    for _, controllers, path in memberships:
        if controller in controllers.split(","):
            group = Path(path.lstrip("/"))
            for level in (group, *group.parents):
                with suppress(OSError, ValueError):
                    texts = [(_CGROUPS / controller / level / name).read_text() for name in names]
                    yield [int(word) for word in " ".join(texts).split()]


def fit_jobs(job: Job, jobs: int | None, result_bytes: int, notify: Notify) -> int:
    """How many workers to start. Refuses a job that cannot fit, before it builds anything."""
    shared, buffers = job.memory_needed()
    _require_address_space(job, shared + max(buffers, result_bytes))
    per_job = buffers + (_FORK_BYTES if CAN_FORK else _PROCESS_BYTES + shared)
    fixed = _PROCESS_BYTES + shared + result_bytes
    available = available_memory()
    affordable = (available - fixed) // per_job
    least = jobs or 1
    if affordable < least:
        advice = f"; --jobs {affordable} would fit" if affordable > 0 else ""
        raise LimitError(
            f"{job.title} needs about {format_bytes(fixed + least * per_job)} of memory "
            f"with --jobs {least}, and {format_bytes(available)} is available{advice}"
        )
    wanted = jobs or available_cores()
    if affordable < wanted:
        notify(f"Using {affordable} of {wanted} cores, as more jobs would not fit in memory.")
    return min(wanted, affordable)


def _require_address_space(job: Job, needed: int) -> None:
    """Some batch systems limit each process with `ulimit -v` instead of a control group."""
    if hasattr(psutil, "RLIMIT_AS"):
        process = psutil.Process()
        limit, _ = process.rlimit(psutil.RLIMIT_AS)
        needed += process.memory_info().vms
        if limit != psutil.RLIM_INFINITY and needed > limit:
            raise LimitError(
                f"{job.title} needs about {format_bytes(needed)} of memory in a process, "
                f"and `ulimit -v` allows {format_bytes(limit)}"
            )


def require_memory(job: Job, needed: int, purpose: str = "more memory for its results") -> None:
    if needed > (available := available_memory()):
        raise LimitError(
            f"{job.title} needs about {format_bytes(needed)} {purpose}, "
            f"and {format_bytes(available)} is available"
        )


def require_worker_memory(job: Job) -> None:
    """Refuse a job that a process with tables of its own cannot hold."""
    require_memory(job, _PROCESS_BYTES + sum(job.memory_needed()), "of memory in each worker")
