"""Noticing when numba compiles: the user should be told, and predictions should leave it out."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from wverify.runs.job import Job


@contextmanager
def work_clock(
    job: Job[Any], on_compile: Callable[[], None] = lambda: None
) -> Iterator[Callable[[], float]]:
    """`time.process_time`, but standing still while numba compiles instead of loading a kernel."""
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
