"""What an enumeration will cost, before running it."""

import time
from contextlib import closing
from dataclasses import dataclass

import psutil

from wverify.api.enumeration import certify_classes, run_options
from wverify.core.class_list import ClassList
from wverify.core.progress import Progress, ProgressCallback, ignore_progress
from wverify.runs import sampling
from wverify.runs.job import ClassJob, bytes_for_classes
from wverify.runs.pool import LocalPool
from wverify.runs.resources import fit_jobs
from wverify.runs.runner import RunOptions
from wverify.runs.search_job import SearchJob
from wverify.runs.units import work_clock
from wverify.search.spec import SearchSpec

SAMPLE_SECONDS = 25.0
_OVERTIME_SECONDS = 35.0
"""For the units under way when the sample ends. None should take over 30 s."""
_CERTIFY_SECONDS = 2.0
_DELIVERY_SAMPLE = 100_000
_LEAST_LONG_ORDER = 82
"""From here the cross-examination of an order 2 modulo 4 is too long to run, and under 2%."""


@dataclass(frozen=True, kw_only=True)
class Estimate:
    """A prediction for `enumerate_order` on this machine, once the kernels are compiled."""

    order: int
    """The length of the sequences."""
    engine: str
    """The engine that would run, or "audit"."""
    screen: bool
    """Whether the screen would run."""
    jobs: int
    """The number of workers."""
    cpu_seconds: float
    """Of all processes together."""
    seconds: float
    """Wall time with `jobs` workers, each on a core of its own."""
    memory_bytes: int
    """For all processes together, counting shared tables once."""
    lower_bound: bool
    """Whether some units outlasted the sample, so that time and memory are too low."""
    units: int
    """The pieces of work into which the run is divided."""
    sampled_units: int
    """Those that the sample finished."""


def estimate_order(
    order: int,
    *,
    engine: str | None = None,
    screen: bool = True,
    certify: bool = True,
    jobs: int | None = None,
    progress: ProgressCallback | None = None,
) -> Estimate:
    """Predict the time and memory of `enumerate_order` by running a sample of its units.

    >>> estimate = estimate_order(6, engine="algebraic")
    >>> estimate.sampled_units == estimate.units and estimate.cpu_seconds > 0
    True
    """
    job = SearchJob(SearchSpec.of(order, engine, screen))
    return predict(job, certify, run_options(jobs, None, None, progress), time.process_time())


def predict(job: ClassJob, certify: bool, options: RunOptions, cpu_since: float) -> Estimate:
    """`cpu_since` is the process time from which start-up counts: 0 for a whole command."""
    progress, notify = options.progress, options.notify
    progress(Progress("Building tables"))
    jobs = fit_jobs(job, options.jobs, 0, notify)
    with work_clock(job) as clock, closing(LocalPool(job, None, jobs, notify)) as pool:
        quickly_examined = job.order % 4 != 2 or job.order < _LEAST_LONG_ORDER
        if isinstance(job, SearchJob) and job.search.cross_examined and quickly_examined:
            from wverify.search.cross_examination import cross_examine

            cross_examine(job.order, progress)
        set_up = clock() - cpu_since
        sample = sampling.sample_units(pool, SAMPLE_SECONDS, _OVERTIME_SECONDS, progress)
    found, classes = sampling.sampled_classes(sample, job.order)
    workers = max(1, min(pool.jobs, pool.plan.unit_count))
    searching_bytes = psutil.Process().memory_info().rss + workers * sample.worker_bytes
    parallel = sample.expected_seconds()
    if certify:
        progress(Progress("Timing Z3"))
        parallel += classes * _seconds_to_certify(found)
    serial = set_up + classes * _seconds_to_deliver(found)
    wall = max([parallel / workers, *sample.unit_seconds.values()])
    # Z3 starts only after the workers have gone.
    peak_bytes = max(searching_bytes, psutil.Process().memory_info().rss)
    list_bytes = bytes_for_classes(classes - len(found), found.order)
    return Estimate(
        **job.spec,
        jobs=pool.jobs,
        cpu_seconds=round(serial + parallel, 2),
        seconds=round(serial + wall, 2),
        memory_bytes=int(peak_bytes + list_bytes),
        lower_bound=bool(sample.unfinished),
        units=pool.plan.unit_count,
        sampled_units=len(sample.finished),
    )


def _seconds_to_deliver(classes: ClassList) -> float:
    """CPU time to check a class exactly and spell out its line."""
    some, started = classes.select(slice(_DELIVERY_SAMPLE)), time.process_time()
    some.are_williamson()
    some.sha256()
    # For a few classes the time is NumPy's overhead, which must not be scaled up.
    return (time.process_time() - started) / max(len(some), 1000)


def _seconds_to_certify(classes: ClassList) -> float:
    """CPU time for each class, from a batch large enough to hide the cost of starting Z3."""
    size, seconds = 0, 0.0
    while size < len(classes) and seconds < _CERTIFY_SECONDS / 4:
        size = min(len(classes), 4 * size or 4)
        started = time.process_time()
        certify_classes(classes.select(slice(size)), 1, ignore_progress)
        seconds = time.process_time() - started
    return seconds / max(1, size)
