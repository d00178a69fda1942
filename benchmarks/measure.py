"""Runs one wverify command in a new process and reports what it cost."""

import json
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Measurement:
    exit_code: int
    output: bytes
    cpu_seconds: float
    """User plus system time of the command and its workers, start-up included."""
    wall_seconds: float
    peak_mib: float
    """The largest resident size of any one of those processes."""


def measure(*arguments: object, checkout: Path | None = None) -> Measurement:
    """With `checkout`, the wverify in that folder runs in place of the installed one."""
    settings = os.environ | ({"PYTHONPATH": str(checkout.resolve())} if checkout else {})
    # A process inherits the peak memory of the one that starts it, so a small one goes between.
    command = [sys.executable, __file__, *map(str, arguments)]
    meter = subprocess.run(command, capture_output=True, check=True, env=settings)
    return Measurement(output=meter.stdout, **json.loads(meter.stderr))


def _run_and_report(arguments: list[str]) -> None:
    command = [sys.executable, "-P", "-m", "wverify", *arguments]
    started = time.perf_counter()
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as child:
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
    costs = {
        "exit_code": child.returncode,
        "cpu_seconds": usage.ru_utime + usage.ru_stime,
        "wall_seconds": time.perf_counter() - started,
        "peak_mib": usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10),
    }
    json.dump(costs, sys.stderr)


if __name__ == "__main__":
    _run_and_report(sys.argv[1:])
