"""Running an even sample of a job's units, and scaling it up to the whole."""

import time
from contextlib import suppress
from dataclasses import dataclass
from statistics import fmean

import psutil

from wverify.core.class_list import ClassList, ClassUnion
from wverify.core.progress import Progress, ProgressCallback
from wverify.runs.pool import LocalPool
from wverify.runs.units import TICK_SECONDS, Backlog, Finished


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
