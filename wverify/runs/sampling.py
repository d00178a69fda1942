"""Running an even sample of a job's units, and scaling it up to the whole."""

import time
from contextlib import suppress
from dataclasses import dataclass
from statistics import fmean

import psutil

from wverify.core.class_list import ClassList, ClassUnion
from wverify.core.progress import Progress, ProgressCallback
from wverify.runs.pool import LocalPool
from wverify.runs.units import ATYPICAL_UNIT, TICK_SECONDS, Backlog, Finished


@dataclass(frozen=True)
class Sample:
    unit_count: int
    finished: list[Finished]
    unfinished: dict[int, float]
    """How long each unit had run that was still running at the end."""
    worker_bytes: int
    """The most memory that one worker held and did not share."""

    @property
    def unit_seconds(self) -> dict[int, float]:
        return {unit.unit: unit.seconds for unit in self.finished} | self.unfinished

    def expected_seconds(self) -> float:
        """CPU time of all the units."""
        seconds = self.unit_seconds
        typical = [seconds[unit] for unit in seconds if unit != ATYPICAL_UNIT]
        return sum(seconds.values()) + fmean(typical or [0]) * (self.unit_count - len(seconds))


def sampled_classes(sample: Sample, order: int) -> tuple[ClassList, float]:
    """The classes that the sample of a `ClassJob` found, and how many the whole is expected to.

    If m units find each of N classes, a share f of the units makes N m f findings of
    N (1 - (1 - f)^m) classes. The ratio of the two gives m.
    """
    union = ClassUnion(order)
    typical = [unit.result.classes for unit in sample.finished if unit.unit != ATYPICAL_UNIT]
    for classes in typical:
        union.add(classes)
    findings, seen = sum(map(len, typical)), len(union)
    for unit in sample.finished:
        if unit.unit == ATYPICAL_UNIT:
            union.add(unit.result.classes)
    if not seen:
        return union.sorted(), len(union)
    share = len(typical) / (sample.unit_count - 1)
    low, high = 1.0, float(sample.unit_count)
    for _ in range(50):
        middle = (low + high) / 2
        if middle * share * seen < findings * (1 - (1 - share) ** middle):
            low = middle
        else:
            high = middle
    return union.sorted(), len(union) - seen + seen / (1 - (1 - share) ** low)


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
    return Sample(pool.plan.unit_count, sampled, pool.busy_seconds(), worker_bytes)


def _private_bytes(pool: LocalPool) -> list[int]:
    sizes = []
    for process_id in pool.process_ids:
        with suppress(psutil.Error):
            sizes.append(psutil.Process(process_id).memory_full_info().uss)
    return sizes
