"""Showing long work: a bar on a terminal, an occasional plain line in a log, and notices."""

import logging
import sys
import time
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from datetime import timedelta

from wverify.cli.output import console, note
from wverify.core.progress import Progress, ProgressCallback

_LOG_INTERVAL_SECONDS = 30.0


class _StageClock:
    """Time left in a stage, from the rate since it was first seen (a resumed run starts late)."""

    def __init__(self) -> None:
        self._first = Progress("")
        self._started = time.monotonic()

    def status(self, progress: Progress) -> str:
        """The work done, the detail and the time left, as far as they are known."""
        if progress.stage != self._first.stage:
            self._first, self._started = progress, time.monotonic()
        if progress.total is None:
            return progress.detail
        parts = [f"{progress.done:,}/{progress.total:,}", progress.detail]
        if (done := progress.done - self._first.done) > 0:
            seconds = (time.monotonic() - self._started) * (progress.total - progress.done) / done
            parts.append(f"{timedelta(seconds=round(seconds))} left")
        return ", ".join(filter(None, parts))


def progress_display() -> AbstractContextManager[ProgressCallback]:
    """A callback that shows progress on standard error until the block ends."""
    return _bar() if sys.stderr.isatty() else nullcontext(_log())


def _log() -> ProgressCallback:
    clock, last_line = _StageClock(), time.monotonic()

    def show(progress: Progress) -> None:
        nonlocal last_line
        status = clock.status(progress)
        if time.monotonic() - last_line >= _LOG_INTERVAL_SECONDS:
            last_line = time.monotonic()
            note(f"{progress.stage}: {status}" if status else progress.stage)

    return show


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
            status = clock.status(progress)
            bar.update(task, completed=progress.done, total=progress.total, status=status)

        yield show


@contextmanager
def showing_notices() -> Iterator[None]:
    """The API logs what a user should read once, such as where a checkpoint is."""

    class Notes(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            note(record.getMessage())

    logger, handler = logging.getLogger("wverify"), Notes()
    level = logger.level
    logger.setLevel(logging.INFO)
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)
        logger.setLevel(level)
