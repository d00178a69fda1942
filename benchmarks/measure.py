"""Runs one wverify command in a new process and reports what it cost."""

import os
import subprocess
import sys
import time
from dataclasses import dataclass


@dataclass(frozen=True)
class Measurement:
    exit_code: int
    output: bytes
    cpu_seconds: float
    """User plus system time of the command and its workers, start-up included."""
    wall_seconds: float
    peak_mib: float
    """The largest resident size of any one of those processes."""


def measure(*arguments: object) -> Measurement:
    command = [sys.executable, "-m", "wverify", *map(str, arguments)]
    started = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as child:
        assert child.stdout is not None
        output = child.stdout.read()
        _, status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(status)
    return Measurement(
        exit_code=child.returncode,
        output=output,
        cpu_seconds=usage.ru_utime + usage.ru_stime,
        wall_seconds=time.perf_counter() - started,
        peak_mib=usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10),
    )
