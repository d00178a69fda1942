"""What a search or an audit will cost: an even sample of its units, scaled up to the whole."""

import time
from contextlib import closing, suppress
from dataclasses import dataclass
from statistics import fmean

import psutil

from wverify.api.enumeration import certify_classes, run_options
from wverify.core.class_list import ClassList, ClassUnion
from wverify.core.progress import Progress, ProgressCallback, ignore_progress
from wverify.runs.job import ClassJob, bytes_for_classes
from wverify.runs.pool import LocalPool
from wverify.runs.resources import fit_jobs
from wverify.runs.runner import RunOptions
from wverify.runs.search_job import SearchJob
from wverify.runs.units import TICK_SECONDS, Backlog, Finished, work_clock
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
        sample = sample_units(pool, SAMPLE_SECONDS, _OVERTIME_SECONDS, progress)
    found, classes = sampled_classes(sample, job.order)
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


@dataclass(frozen=True)
class Sample:
    unit_count: int
    finished: list[Finished]
    unfinished: dict[int, float]
    """How long each unit had run that was still running at the end."""
    worker_bytes: int
    """The most memory that one worker held and did not share."""
    atypical_units: int = 1
    """The first so many units are like unit 0, and the others like each other."""

    @property
    def unit_seconds(self) -> dict[int, float]:
        return {unit.unit: unit.seconds for unit in self.finished} | self.unfinished

    def expected_seconds(self) -> float:
        """CPU time of all the units."""
        seconds, total = self.unit_seconds, 0.0
        for kind in range(self.atypical_units), range(self.atypical_units, self.unit_count):
            seen = [seconds[unit] for unit in seconds if unit in kind]
            total += len(kind) * fmean(seen or seconds.values() or [0])
        return total


def sampled_classes(sample: Sample, order: int) -> tuple[ClassList, float]:
    """The classes that the sample of a `ClassJob` found, and how many the whole is expected to.

    If m units find each of N classes, a share f of the units makes N m f findings of
    N (1 - (1 - f)^m) classes. The ratio of the two gives m.
    """
    union, first = ClassUnion(order), sample.atypical_units
    typical = [unit.result.classes for unit in sample.finished if unit.unit >= first]
    atypical = [unit.result.classes for unit in sample.finished if unit.unit < first]
    for classes in typical:
        union.add(classes)
    findings, seen = sum(map(len, typical)), len(union)
    for classes in atypical:
        union.add(classes)
    expected = (len(union) - seen) * first / max(len(atypical), 1)
    if not seen:
        return union.sorted(), expected
    share = len(typical) / (sample.unit_count - first)
    low, high = 1.0, float(sample.unit_count)
    for _ in range(50):
        middle = (low + high) / 2
        if middle * share * seen < findings * (1 - (1 - share) ** middle):
            low = middle
        else:
            high = middle
    return union.sorted(), expected + seen / (1 - (1 - share) ** low)


def sample_units(
    pool: LocalPool, seconds: float, overtime: float, progress: ProgressCallback
) -> Sample:
    """Start units for `seconds`, then wait up to `overtime` for those under way.

    Dropping those at once would leave out the dearest units, which matter most.
    """
    backlog = Backlog(pool.plan.unit_count)
    started = measured_at = time.monotonic()
    sampled: list[Finished] = []
    worker_bytes = 0
    for finished in pool.run(backlog):
        sampled += finished
        if (now := time.monotonic()) - measured_at >= TICK_SECONDS:
            measured_at, worker_bytes = now, max([worker_bytes, *_private_bytes(pool)])
        progress(Progress("Sampling", int(min(now - started, seconds)), max(1, int(seconds))))
        if now - started >= seconds:
            backlog.clear()
        if now - started >= seconds + overtime:
            break
    atypical = pool.plan.atypical_units
    return Sample(pool.plan.unit_count, sampled, pool.busy_seconds(), worker_bytes, atypical)


def _private_bytes(pool: LocalPool) -> list[int]:
    sizes = []
    for process_id in pool.process_ids:
        with suppress(psutil.Error):
            sizes.append(psutil.Process(process_id).memory_full_info().uss)
    return sizes
