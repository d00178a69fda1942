"""CPU time without the time spent compiling, which happens once and would spoil predictions."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager


@contextmanager
def work_clock() -> Iterator[Callable[[], float]]:
    """`time.process_time`, but standing still while numba compiles."""
    from numba.core import event

    class Compilations(event.Listener):  # type: ignore[misc]
        # Compilations nest: a kernel's includes those of its callees.
        depth, seconds = 0, 0.0

        def on_start(self, _: object) -> None:
            if self.depth == 0:
                self.seconds -= time.process_time()
            self.depth += 1

        def on_end(self, _: object) -> None:
            self.depth -= 1
            if self.depth == 0:
                self.seconds += time.process_time()

    compilations = Compilations()
    with event.install_listener("numba:compile", compilations):
        yield lambda: time.process_time() - compilations.seconds
