"""A progress bar on a terminal, and an occasional plain line in a log."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

from wverify.cli.output import console, note
from wverify.core.progress import Progress, ProgressCallback

_LOG_INTERVAL_SECONDS = 30.0


class _StageClock:
    """Time left in a stage, from the rate since it was first seen (a resumed run starts late)."""

    def __init__(self) -> None:
        self._first = Progress("")
        self._started = time.monotonic()

    def time_left(self, progress: Progress) -> str:
        if progress.stage != self._first.stage:
            self._first, self._started = progress, time.monotonic()
        done = progress.done - self._first.done
        if progress.total is None or done <= 0:
            return ""
        seconds = (time.monotonic() - self._started) * (progress.total - progress.done) / done
        return f"{timedelta(seconds=round(seconds))} left"


def _status(progress: Progress, clock: _StageClock) -> str:
    work = "" if progress.total is None else f"{progress.done:,}/{progress.total:,}"
    return ", ".join(part for part in (work, progress.detail, clock.time_left(progress)) if part)


@contextmanager
def progress_display() -> Iterator[ProgressCallback]:
    """A callback that shows progress on standard error until the block ends."""
    with _bar() if sys.stderr.isatty() else _log() as callback:
        yield callback


@contextmanager
def _log() -> Iterator[ProgressCallback]:
    clock, last_line = _StageClock(), time.monotonic()

    def show(progress: Progress) -> None:
        nonlocal last_line
        status = _status(progress, clock)
        if time.monotonic() - last_line >= _LOG_INTERVAL_SECONDS:
            last_line = time.monotonic()
            note(f"{progress.stage}: {status}" if status else progress.stage)

    yield show


@contextmanager
def _bar() -> Iterator[ProgressCallback]:
    from rich import progress as rich

    columns = (
        rich.SpinnerColumn(),
        rich.TextColumn("{task.description}", markup=False),
        rich.BarColumn(bar_width=None),
        rich.TextColumn("{task.fields[status]}", markup=False),
    )
    clock = _StageClock()
    with rich.Progress(
        *columns, console=console(stderr=True), transient=True, redirect_stdout=False
    ) as bar:
        stage, task = "", bar.add_task("", visible=False, status="")

        def show(progress: Progress) -> None:
            nonlocal stage, task
            if progress.stage != stage:
                bar.remove_task(task)
                stage, task = progress.stage, bar.add_task(progress.stage, total=None, status="")
            status = _status(progress, clock)
            bar.update(task, completed=progress.done, total=progress.total, status=status)

        yield show
