"""A search with a known answer whose units sleep instead of computing.

Any lost unit shortens its answer or its counts. `install()` puts it behind the real pipeline, and
`python -m tests.runs.fake_route ...` is the real command on top of it. The environment sets it
up, so that workers of every kind agree.
"""

import os
import signal
import time
from functools import cache
from pathlib import Path

import numpy as np

from tests import brute_force
from wverify.catalog import store
from wverify.core.sequences import from_lines
from wverify.runs import search_job
from wverify.search import pipeline
from wverify.search.instance import Instance, Route

ORDER = 13
CLASSES = brute_force.classes(ORDER)
OUTPUT = "".join(f"{line}\n" for line in CLASSES)
# Naming the engine spares each process the SAT solver's sample, and so the loading of its kernels.
COMMAND = ("enumerate", ORDER, "--engine", "algebraic", "--no-certify")


def setting(name, default):
    return type(default)(os.environ.get(f"FAKE_{name}", default))


class FakeRoute(Route):
    def __init__(self, order, screen, division):
        self.unit_count = setting("UNITS", 40)
        self.division = setting("DIVISION", "fake-1")
        self.counts = {"decompositions": 3}
        log("tables")

    @staticmethod
    def memory_needed(order):
        return setting("SHARED_BYTES", 1 << 20), setting("WORKER_BYTES", 1 << 20)

    def instances(self, unit, tally):
        log(unit)
        time.sleep(setting("SLEEP", 0.0))
        if unit == setting("BAD_UNIT", -1):
            misbehave(setting("FAULT", "die"))
        tally["unit_numbers"] += compiled_identity()(unit) if setting("KERNEL", "") else unit
        tally["instances"] += 1
        # The first class is found by many units, each of the others by one.
        found = CLASSES[unit : unit + 1] or CLASSES[:1]
        yield Instance(ORDER, np.zeros((4, 1), dtype=np.int8), from_lines(found))


def identity(number):
    return number


@cache
def compiled_identity():
    from wverify.search.cas.jit import kernel

    return kernel(identity)


def misbehave(fault):
    if fault == "raise":
        raise RuntimeError("a fault in a kernel")
    if fault == "deaf":  # As inside a long kernel, no handler of Python's gets to raise.
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        log(fault)
    if fault == "hang-once":
        if stuck_workers(setting("LOG", "")):
            return
        log(fault)
    if fault in ("hang", "hang-once", "deaf"):
        time.sleep(300)
    os.kill(os.getpid(), signal.SIGKILL)


def log(event):
    if path := setting("LOG", ""):
        with open(path, "a") as stream:
            stream.write(f"{os.getpid()} {event}\n")


def read_log(path):
    """(process id, "tables" or a unit's number) for everything that has begun."""
    lines = Path(path).read_text().splitlines() if Path(path).exists() else []
    return [(int(pid), event) for pid, event in map(str.split, lines)]


def stuck_workers(path):
    """The process that the fault "hang-once" holds, if any. It stays there until it is killed."""
    return [pid for pid, event in read_log(path) if event == "hang-once"]


def arrive(state):
    """Unpickles a job, and so brings the fake route to the processes that the job travels to."""
    install()
    job = object.__new__(search_job.SearchJob)
    vars(job).update(state)
    return job


def install(patch=setattr):
    patch(pipeline, "route_type", lambda order: FakeRoute)
    patch(search_job.SearchJob, "__reduce__", lambda job: (arrive, (vars(job),)))
    # Importing numba would take most of the time of each process that the tests start.
    patch(search_job.SearchJob, "compiles", bool(setting("KERNEL", "")))
    patch(store, "DATA_FOLDER", Path(setting("CATALOG", "no catalog")))


def assert_whole(report, units=40):
    """Every class is in this JSON report, and every unit was counted exactly once."""
    assert report["complete"] and report["lines"] == CLASSES
    assert report["instances"] == units
    assert report["stages"]["unit_numbers"] == sum(range(units))


def dask_setup(worker):
    if release := setting("RELEASE", ""):
        from wverify.runs import fingerprint

        fingerprint.__version__ = release


if __name__ == "__main__":
    from tests.runs import fake_route  # Under the name by which workers can import it.
    from wverify.cli import stopping
    from wverify.cli.app import main
    from wverify.runs import checkpoint, resources

    fake_route.install()
    checkpoint.COMMIT_SECONDS = checkpoint.LONGEST_WAIT_SECONDS = setting("COMMIT_SECONDS", 0.0)
    checkpoint.AUTOMATIC_AFTER_SECONDS = setting("AUTOMATIC_AFTER", 1000.0)
    # On a loaded machine the real grace can end before the last commit does.
    stopping._GRACE_SECONDS = setting("GRACE", 60.0)
    resources.CAN_FORK &= not setting("SPAWN", "")
    main()
