"""What an enumeration will cost, before running it."""

import time
from contextlib import closing
from dataclasses import dataclass
from typing import TYPE_CHECKING

from wverify.api.enumeration import certify_classes, log_notice, progress_argument
from wverify.core.progress import Progress, ProgressCallback, ignore_progress
from wverify.search.spec import SearchSpec

if TYPE_CHECKING:
    from wverify.runs.units import Notify

__all__ = ["Estimate", "estimate_order"]

SAMPLE_SECONDS = 25.0
_LAST_UNIT_BY_SECONDS = 48.0
_CERTIFY_SECONDS = 2.0

# What a string and its place in a set cost beside the characters.
_BYTES_PER_LINE = 100


@dataclass(frozen=True, kw_only=True)
class Estimate:
    """A prediction for `enumerate_order` on this machine, once the kernels are compiled."""

    order: int
    engine: str
    screen: bool
    jobs: int
    cpu_seconds: float
    seconds: float
    """Wall time with `jobs` workers, each on a core of its own."""
    memory_bytes: int
    """For all processes together, counting shared tables once."""
    lower_bound: bool
    """Whether some units outlasted the sample, so that time and memory are too low."""
    units: int
    sampled_units: int


def estimate_order(
    order: int,
    *,
    engine: str | None = None,
    screen: bool = True,
    certify: bool = True,
    jobs: int | None = None,
    progress: ProgressCallback | None = None,
) -> Estimate:
    """Predict the time and memory of `enumerate_order` by running a sample of its units."""
    spec = SearchSpec.of(order, engine, screen)
    return predict(
        spec, certify, jobs, progress_argument(progress), log_notice, time.process_time()
    )


def predict(
    spec: SearchSpec,
    certify: bool,
    jobs: int | None,
    progress: ProgressCallback,
    notify: "Notify",
    cpu_since: float,
) -> Estimate:
    """`cpu_since` is the process time from which start-up counts: 0 for a whole command."""
    started = time.monotonic()
    import psutil

    from wverify.runs.clock import work_clock
    from wverify.runs.pool import LocalPool
    from wverify.runs.resources import check_jobs
    from wverify.runs.sampling import sample_units

    progress(Progress("Building tables"))
    with work_clock() as clock, closing(LocalPool(spec, check_jobs(jobs), notify)) as pool:
        if spec.cross_examined:
            from wverify.search.cross_examination import cross_examine

            cross_examine(spec.order, progress)
        set_up = clock() - cpu_since
        left = max(_LAST_UNIT_BY_SECONDS - (time.monotonic() - started), SAMPLE_SECONDS / 2)
        seconds = min(SAMPLE_SECONDS, 0.75 * left)
        sample = sample_units(pool, seconds, left - seconds, progress)
    found, classes = sorted(sample.classes()), sample.expected_classes()
    workers = max(1, min(pool.jobs, pool.plan.unit_count))
    searching_bytes = psutil.Process().memory_info().rss + workers * sample.worker_bytes
    parallel = sample.expected_seconds()
    if certify:
        progress(Progress("Timing Z3"))
        parallel += classes * _seconds_to_certify(found)
    wall = max([parallel / workers, *sample.unit_seconds.values()])
    # Z3 starts only after the workers have gone.
    peak_bytes = max(searching_bytes, psutil.Process().memory_info().rss)
    list_bytes = (classes - len(found)) * (_BYTES_PER_LINE + 4 * spec.order)
    return Estimate(
        order=spec.order,
        engine=spec.engine,
        screen=spec.screen,
        jobs=pool.jobs,
        cpu_seconds=round(set_up + parallel, 2),
        seconds=round(set_up + wall, 2),
        memory_bytes=int(peak_bytes + list_bytes),
        lower_bound=bool(sample.unfinished),
        units=pool.plan.unit_count,
        sampled_units=len(sample.finished),
    )


def _seconds_to_certify(classes: list[str]) -> float:
    """CPU time for each class, from a batch large enough to hide the cost of starting Z3."""
    size, seconds = 0, 0.0
    while size < len(classes) and seconds < _CERTIFY_SECONDS / 4:
        size = min(len(classes), 4 * size or 4)
        started = time.process_time()
        certify_classes(classes[:size], 1, ignore_progress)
        seconds = time.process_time() - started
    return seconds / max(1, size)
