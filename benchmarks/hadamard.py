"""Every Hadamard size up to 2000 that has a route: built, timed, and multiplied out in integers.

    python benchmarks/hadamard.py

Each size is built with a new route finder, and the slowest are then run as commands, start-up
included, which should take under 2 s. Exits with 1 if a matrix is wrong or a target is missed.
"""

import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import numpy as np
from measure import measure

import wverify
from wverify.core.sequences import Signs
from wverify.core.verification import first_overlap, is_skew, is_symmetric

REACHED = {664: 166, 1200: 296, 2000: 485}
SECONDS = 2
RUN_AS_COMMANDS = 3


def with_symmetry(name: str, has: Callable[[Signs], bool], wanted: int) -> bool:
    right, wrong = 0, []
    for size in range(4, 1201, 4):
        with suppress(wverify.UndecidedError):
            matrix = wverify.hadamard(size, dtype=np.int8, **{name: True})
            if len(matrix) == size and has(matrix) and not first_overlap(matrix):
                right += 1
            else:
                wrong.append(size)
    print(f"{name}: {right} of 300 sizes to 1200 multiply out; wrong: {wrong or 'none'}")
    return right >= wanted and not wrong


def main() -> int:
    seconds, methods, wrong = {}, Counter[str](), []
    wverify.hadamard(1)  # Imports must not count against the first size.
    for size in range(4, max(REACHED) + 1, 4):
        started = time.process_time()
        try:
            matrix = np.asarray(wverify.hadamard(size, dtype=np.int8), dtype=np.int8)
        except wverify.UndecidedError:
            continue
        seconds[size] = time.process_time() - started
        methods[wverify.hadamard_route(size).base.construction] += 1
        if matrix.shape != (size, size) or (np.abs(matrix) != 1).any() or first_overlap(matrix):
            wrong.append(size)
    print(", ".join(f"{method} {count}" for method, count in methods.most_common()))
    print(f"{len(seconds) - len(wrong)} multiply out; wrong: {wrong or 'none'}")
    met = not wrong
    for last, wanted in REACHED.items():
        reached = sum(size <= last for size in seconds)
        met &= reached >= wanted
        print(f"{reached} of {last // 4} sizes to {last}")
    met &= with_symmetry("skew", is_skew, 186) & with_symmetry("symmetric", is_symmetric, 229)
    with tempfile.TemporaryDirectory() as folder:
        for size in sorted(seconds, key=seconds.__getitem__)[-RUN_AS_COMMANDS:]:
            run = measure("construct", "hadamard", size, "-o", Path(folder, "matrix.txt"))
            met &= not run.exit_code and run.wall_seconds < SECONDS
            times = f"{run.cpu_seconds:.2f} s of CPU, {run.wall_seconds:.2f} s in all"
            print(f"size {size}: {times}, {run.peak_mib:.0f} MiB")
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
