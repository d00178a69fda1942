"""Work units: the order in which they run, and the batches in which they travel."""

import math
import os
import time
import traceback
from collections import deque
from collections.abc import Callable, Container, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np

from wverify.core.errors import InputError, LimitError, SearchError, WverifyError
from wverify.runs.job import Job, Work

Notify = Callable[[str], None]
"""Receives what the user should read once, such as where the checkpoint is."""

TICK_SECONDS = 0.25
"""How long workers may leave their caller waiting, so that it can save and show progress."""

ATYPICAL_UNIT = 0
"""In a search it holds the most symmetric skeletons, and in some orders nearly all classes.

So it starts early, and no average includes it. If a job has several such units, they are the first,
and its plan's `atypical_units` says how many.
"""

_GOLDEN_SECTION = (math.sqrt(5) - 1) / 2


@dataclass(frozen=True)
class Finished:
    """A unit's result and the CPU time that it took."""

    unit: int
    result: Any
    seconds: float


def spread(unit_count: int) -> Iterator[int]:
    """Every unit once, in an order whose every start is an even sample of the whole.

    Neighbouring units cost alike, so this is what makes the time left and the estimate honest.
    """
    points = np.arange(1, unit_count + 1) * _GOLDEN_SECTION % 1
    units = [int(unit) for unit in points.argsort().argsort() if unit != ATYPICAL_UNIT]
    # Second, because the pool runs the first unit alone, to load the kernels.
    return iter([*units[:1], ATYPICAL_UNIT, *units[1:]][:unit_count])


class Backlog:
    """The units still to run, handed out in batches that are worth a message."""

    def __init__(self, unit_count: int, done: Container[int] = ()) -> None:
        self._waiting = deque(unit for unit in spread(unit_count) if unit not in done)
        self._timed = 0
        self._seconds = 0.0

    def __len__(self) -> int:
        return len(self._waiting)

    def take(self, seconds: float, workers: int) -> list[int]:
        """About `seconds` of work; less while little is known or little is left."""
        affordable = int(seconds * self._timed / max(self._seconds, 1e-6))
        size = max(1, min(affordable, self._timed, len(self) // (4 * workers)))
        return [self._waiting.popleft() for _ in range(min(size, len(self)))]

    def settle(self, batch: Sequence[int], finished: Sequence[Finished]) -> None:
        """Take back the part of a batch that was not run."""
        self._waiting.extendleft(reversed(batch[len(finished) :]))
        typical = [unit.seconds for unit in finished if unit.unit != ATYPICAL_UNIT]
        self._timed += len(typical)
        self._seconds += sum(typical)

    def clear(self) -> None:
        self._waiting.clear()


def run_batch(
    job: Job,
    work: Work,
    batch: Sequence[int],
    seconds: float,
    on_compile: Callable[[], None] = lambda: None,
) -> list[Finished]:
    """Run a batch from its start, and stop early if it is much dearer than `seconds`.

    So an unlucky batch neither keeps results from the checkpoint nor work from idle workers.
    """
    deadline = time.monotonic() + 2 * seconds
    finished = []
    with work_clock(job, on_compile) as clock:
        for unit in batch:
            started = clock()
            finished.append(Finished(unit, work.run_unit(unit), clock() - started))
            if time.monotonic() >= deadline:
                break
    return finished


@contextmanager
def work_clock(
    job: Job, on_compile: Callable[[], None] = lambda: None
) -> Iterator[Callable[[], float]]:
    """`time.process_time`, but standing still while numba compiles, which no estimate wants."""
    if not job.compiles:
        yield time.process_time
        return
    from numba.core import event

    class Compilations(event.Listener):  # type: ignore[misc]
        # Compilations nest: a kernel's includes those of its callees.
        depth, seconds = 0, 0.0

        def on_start(self, _: object) -> None:
            if self.depth == 0:
                self.seconds -= time.process_time()
                on_compile()
            self.depth += 1

        def on_end(self, _: object) -> None:
            self.depth -= 1
            if self.depth == 0:
                self.seconds += time.process_time()

    compilations = Compilations()
    with event.install_listener("numba:compile", compilations):
        yield lambda: time.process_time() - compilations.seconds


def require_same_code(job: Job, worker: str, code: str | None) -> None:
    if code != job.code:
        has = "no wverify" if code is None else f"wverify {code}"
        needs = f"every worker needs the code that is here, {job.code}"
        raise InputError(f"{worker} has {has}; {needs}")


@contextmanager
def plain_errors() -> Iterator[None]:
    """Turns any failure of a job into an error that can travel and be shown."""
    try:
        yield
    except WverifyError:
        raise
    except MemoryError as error:
        raise LimitError("memory ran out; try fewer jobs") from error
    except Exception as error:
        where = traceback.format_exc().splitlines() if os.environ.get("WVERIFY_DEBUG") else []
        raise SearchError(f"the run failed, so nothing was decided: {error!r}", *where) from error
