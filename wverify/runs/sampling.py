"""Timing an even sample of a search's units."""

import time
from contextlib import suppress
from dataclasses import dataclass

import psutil

from wverify.core.progress import Progress, ProgressCallback
from wverify.runs.ledger import Ledger
from wverify.runs.pool import LocalPool
from wverify.runs.units import TICK_SECONDS, Backlog


@dataclass(frozen=True)
class Sample:
    ledger: Ledger
    unit_seconds: float
    """Mean CPU time of a unit."""
    cut_short: bool
    """Whether units were still running at the end, so that `unit_seconds` is too low."""
    findings: int
    """Classes found, each counted once for every unit that found it."""
    worker_bytes: int
    """The most memory that one worker held and did not share."""

    def expected_classes(self) -> float:
        """If m units find each of N classes, a share f of the units makes N m f findings of
        N (1 - (1 - f)^m) classes. The ratio of the two gives m.
        """
        seen = len(self.ledger.classes)
        if not seen:
            return 0.0
        share = self.ledger.done / self.ledger.plan.unit_count
        low, high = 1.0, float(self.ledger.plan.unit_count)
        for _ in range(50):
            middle = (low + high) / 2
            if middle * share * seen < self.findings * (1 - (1 - share) ** middle):
                low = middle
            else:
                high = middle
        return float(seen / (1 - (1 - share) ** low))


def sample_units(
    pool: LocalPool, seconds: float, overtime: float, progress: ProgressCallback
) -> Sample:
    """Start units for `seconds`, then wait up to `overtime` for those under way.

    Dropping those at once would leave out the dearest units, which matter most.
    """
    ledger, backlog = Ledger(pool.plan), Backlog(pool.plan.unit_count)
    started = measured_at = time.monotonic()
    timed: list[float] = []
    findings = worker_bytes = 0
    cut_short = False
    for finished in pool.run(backlog, None):
        for unit in finished:
            ledger.add(unit)
            findings += len(unit.result.classes)
        timed += [unit.seconds for unit in finished]
        if (now := time.monotonic()) - measured_at >= TICK_SECONDS:
            measured_at, worker_bytes = now, max([worker_bytes, *_private_bytes(pool)])
        progress(Progress("Sampling", int(min(now - started, seconds)), max(1, int(seconds))))
        if now - started >= seconds:
            backlog.clear()
        if now - started >= seconds + overtime and not ledger.complete:
            cut_short = True
            break
    unfinished = pool.busy_seconds() if cut_short else []
    mean = (sum(timed) + sum(unfinished)) / max(1, len(timed) + len(unfinished))
    return Sample(ledger, mean, bool(unfinished), findings, worker_bytes)


def _private_bytes(pool: LocalPool) -> list[int]:
    sizes = []
    for process_id in pool.process_ids:
        with suppress(psutil.Error):
            sizes.append(psutil.Process(process_id).memory_full_info().uss)
    return sizes
