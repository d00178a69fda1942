"""Long runs: two jobs against one, the cost of checkpoints, and the accuracy of --estimate.

    python benchmarks/scaling.py [jobs] [checkpoints] [estimates] [--order N] [--orders N ...]

Each figure is of the whole command in a new process. It needs two idle cores, and exits with 1 if
a target is missed. Memory is the peak of the command's resident size plus its workers' own pages.
"""

import argparse
import json
import os
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from unittest.mock import patch

import psutil
from measure import measure

from wverify.runs import runner
from wverify.runs.checkpoint import Checkpoint
from wverify.runs.search_job import SearchJob
from wverify.search.spec import SearchSpec

SPEED_UP = 1.8
CHECKPOINT_SHARE = 0.03
ESTIMATE_FACTOR = 2
ESTIMATE_SECONDS = 60
PARTS = ("jobs", "checkpoints", "estimates")

_MEMORY_POLL_SECONDS = 0.5


@dataclass(frozen=True)
class Run:
    report: dict[str, Any]
    output: bytes
    wall: float
    cpu: float
    memory: int


def children_bytes() -> int:
    total = 0
    with suppress(psutil.Error):
        for meter in psutil.Process().children():
            for command in meter.children():
                total += command.memory_info().rss
                total += sum(worker.memory_full_info().uss for worker in command.children())
    return total


def run(*arguments: object) -> Run:
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(1) as thread:
        os.environ["WVERIFY_CACHE_DIR"] = folder  # So that no run resumes an earlier one.
        output, memory = Path(folder, "classes.txt"), 0
        running = thread.submit(measure, "enumerate", *arguments, "--json", "-o", output)
        while wait([running], _MEMORY_POLL_SECONDS).not_done:
            memory = max(memory, children_bytes())
        cost = running.result()
        if cost.exit_code:
            sys.exit(f"enumerate {' '.join(map(str, arguments))}: exit code {cost.exit_code}")
        memory = max(memory, int(cost.peak_mib * 2**20))
        lines = output.read_bytes() if output.exists() else b""
    return Run(json.loads(cost.output), lines, cost.wall_seconds, cost.cpu_seconds, memory)


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"


def compare_jobs(order: int) -> bool:
    one, two = run(order, "--jobs", 1), run(order, "--jobs", 2)
    if one.output != two.output:
        sys.exit(f"order {order}: one job and two give different lists")
    speed_up = one.wall / two.wall
    print(
        f"order {order}: one job {one.wall:.1f} s ({one.cpu:.1f} CPU s), two {two.wall:.1f} s "
        f"({two.cpu:.1f} CPU s); {speed_up:.2f} times as fast: {verdict(speed_up >= SPEED_UP)}"
    )
    return speed_up >= SPEED_UP


class TimedCheckpoint(Checkpoint):
    seconds = 0.0
    commits = 0

    def commit(self) -> None:
        started = time.perf_counter()
        super().commit()
        self.seconds += time.perf_counter() - started
        self.commits += 1


def time_checkpoints(order: int) -> bool:
    """Times the commits themselves: two whole runs differ by more noise than the target."""
    job = SearchJob(SearchSpec.of(order))
    # In the current directory, since a temporary one may be in memory, where fsync is free.
    with tempfile.TemporaryDirectory(dir=".") as folder:
        checkpoint = TimedCheckpoint(job, Path(folder), print)
        started = time.perf_counter()
        with (
            patch.object(runner, "Checkpoint", return_value=checkpoint),
            runner.running(job, runner.RunOptions(jobs=2, state=Path(folder))) as run,
        ):
            wall = time.perf_counter() - started
    share = checkpoint.seconds / wall
    print(
        f"order {order}: {checkpoint.commits} commits of {run.plan.unit_count:,} units took "
        f"{checkpoint.seconds:.2f} s of {wall:.1f} s, or {share:.2%}: "
        f"{verdict(share < CHECKPOINT_SHARE)}"
    )
    return share < CHECKPOINT_SHARE


def check_estimates(orders: list[int]) -> bool:
    print("| order | estimate took (s) | units sampled | CPU s, predicted | actual ", end="")
    print("| MiB, predicted | actual | target |\n" + "|---:" * 8 + "|")
    all_met = True
    for order in orders:
        estimate, actual = run(order, "--estimate"), run(order)
        predicted = estimate.report
        ratios = predicted["cpu_seconds"] / actual.cpu, predicted["memory_bytes"] / actual.memory
        met = estimate.wall < ESTIMATE_SECONDS and all(
            1 / ESTIMATE_FACTOR <= ratio <= ESTIMATE_FACTOR for ratio in ratios
        )
        all_met &= met
        print(
            f"| {order} | {estimate.wall:.0f} "
            f"| {predicted['sampled_units']:,} of {predicted['units']:,} "
            f"| {predicted['cpu_seconds']:,.1f} | {actual.cpu:,.1f} "
            f"| {predicted['memory_bytes'] >> 20:,} | {actual.memory >> 20:,} | {verdict(met)} |",
            flush=True,
        )
    return all_met


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("parts", nargs="*", metavar="PART", help="default: all three")
    parser.add_argument("--order", type=int, default=66, help="for jobs and checkpoints")
    parser.add_argument(
        "--orders",
        type=int,
        nargs="+",
        default=[order for order in range(58, 71) if order % 2 == 0 or order % 3 == 0],
        help="for estimates; each is also run to its end, so the default omits those coprime to 6",
    )
    arguments = parser.parse_args()
    parts = arguments.parts or PARTS
    if not set(parts) <= set(PARTS):
        parser.error(f"the parts are {', '.join(PARTS)}")
    orders = (arguments.order, *arguments.orders)
    for small in {28 if n % 2 == 0 else 25 if n % 3 else 27 for n in orders}:
        run(small)  # Compiles the kernels of that route.
    results = [
        "jobs" not in parts or compare_jobs(arguments.order),
        "checkpoints" not in parts or time_checkpoints(arguments.order),
        "estimates" not in parts or check_estimates(arguments.orders),
    ]
    return int(not all(results))


if __name__ == "__main__":
    sys.exit(main())
