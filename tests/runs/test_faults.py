"""Real faults in real processes. Each ends in the whole result or in a clear error."""

import os
import random
import signal
import sys
import time

import psutil
import pytest

from tests.runs.fake_route import OUTPUT, assert_whole, read_log, stuck_workers
from wverify.api.status import run_status
from wverify.runs.units import spread

resource = pytest.importorskip("resource")
pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="these tests assume fork")

LAST_UNIT = list(spread(40))[-1]


def file_size_limit(size):
    """Writes past this size fail as on a full disk, even for root."""
    return lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


def start_stuck(start, tmp_path, *arguments, **fake):
    """A run with a worker inside a unit that never ends; returns it and that worker's id."""
    log = tmp_path / "stuck.log"
    run = start("-j2", *arguments, fake={"bad_unit": LAST_UNIT, "fault": "hang", "log": log} | fake)
    stuck = run.wait_for(lambda: [pid for pid, event in read_log(log) if event == str(LAST_UNIT)])
    return run, stuck[0]


def units_saved(state):
    return run_status(state).units_done if (state / "state.sqlite").exists() else 0


def test_sigkill_at_20_random_moments(start, tmp_path):
    chooser, units = random.Random(6), 1500
    state, output, saved = tmp_path / "state", tmp_path / "out", [0]
    for attempt in range(20):
        log = tmp_path / f"log-{attempt}"
        fake = {"units": units, "sleep": 0.003, "log": log}
        run = start("--state", state, "-o", output, "-j", chooser.randint(1, 3), fake=fake)
        run.wait_for(log.exists)
        if attempt == 10:  # However slow the machine, some work is saved.
            run.wait_for(lambda: units_saved(state))
        time.sleep(chooser.uniform(0, 0.2 if attempt else 0.005))
        run.signal_all(signal.SIGKILL)
        assert run.finish().returncode in (0, -signal.SIGKILL), run.err
        assert not output.exists() or output.read_text() == OUTPUT
        # Mostly the next run is the first to meet a half-written commit.
        if attempt % 5 == 4:
            saved.append(units_saved(state))
    assert saved == sorted(saved) and saved[-1] > 0
    assert_whole(start("--state", state, "--json", fake={"units": units}).report(), units)


@pytest.mark.parametrize("spawn", ["", "1"], ids=["fork", "spawn"])
def test_workers_die_with_a_killed_parent(start, tmp_path, spawn):
    run, worker = start_stuck(start, tmp_path, spawn=spawn)
    assert worker in run.members()
    run.kill()
    assert run.finish().out == ""


def test_a_live_run_is_seen_and_protected(start, tmp_path):
    state = tmp_path / "state"
    run, _ = start_stuck(start, tmp_path, "--state", state)
    run.wait_for(lambda: run_status(state).units_done > 20)
    assert run_status(state).running
    second = start("--state", state).finish()
    assert (second.returncode, second.out) == (2, "") and "in use by a live run" in second.err
    assert run.poll() is None


def test_a_killed_worker_costs_only_time(start, tmp_path):
    log = tmp_path / "log"
    run = start("--json", "-j2", fake={"bad_unit": 3, "fault": "hang-once", "log": log})
    (worker,) = run.wait_for(lambda: stuck_workers(log))
    os.kill(worker, signal.SIGKILL)
    assert_whole(run.report())
    assert "A worker died with signal 9" in run.err


@pytest.mark.parametrize(
    ("number", "to_all"),
    [(signal.SIGINT, True), (signal.SIGTERM, False), (signal.SIGTERM, True), (signal.SIGHUP, True)],
)
def test_a_signal_saves_the_work_and_writes_no_result(start, tmp_path, number, to_all):
    state, output = tmp_path / "state", tmp_path / "out"
    run, _ = start_stuck(start, tmp_path, "--state", state, "-o", output, commit_seconds=1000)
    (run.signal_all if to_all else run.send_signal)(number)
    assert run.finish().returncode == 130 and "interrupted" in run.err
    assert not output.exists()
    report = start("--state", state, "--json").report()
    assert_whole(report)
    assert report["resumed_units"] > 0


def test_ctrl_c_ends_a_parent_that_python_cannot_interrupt(start, tmp_path):
    log = tmp_path / "log"
    fake = {"bad_unit": next(spread(40)), "fault": "deaf", "log": log, "grace": 0.1}
    run = start("-j2", fake=fake)
    run.wait_for(lambda: (run.pid, "deaf") in read_log(log))
    run.signal_all(signal.SIGINT)
    assert (run.finish().returncode, run.out) == (130, "") and "interrupted" in run.err


@pytest.mark.parametrize("search", [(46, "--engine", "cnf"), (47, "--no-screen")], ids=str)
def test_ctrl_c_inside_the_sat_solver(start, tmp_path, search):
    run = start("enumerate", *search, "-j1", "-o", tmp_path / "out", module="wverify")

    def solving():
        for worker in psutil.Process(run.pid).children():
            loaded = any("pysolvers" in part.path for part in worker.memory_maps())
            return loaded and worker.cpu_times().user > 0.5
        return time.sleep(0.1)

    run.wait_for(solving)
    run.signal_all(signal.SIGINT)
    assert run.finish().returncode == 130 and "interrupted" in run.err
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("limit", [1000, 40_000], ids=["creating", "committing"])
def test_a_failed_write_of_the_state(start, tmp_path, limit):
    arguments, fake = ("--state", tmp_path / "state", "--json"), {"units": 400}
    run = start(*arguments, fake=fake, preexec_fn=file_size_limit(limit)).finish()
    assert (run.returncode, run.out) == (2, "") and "cannot write the state" in run.err
    assert_whole(start(*arguments, fake=fake).report(), 400)


def test_a_failed_write_of_the_result_keeps_the_old_file(start, tmp_path):
    output = tmp_path / "out"
    output.write_text("old")
    run = start("-o", output, "--json", preexec_fn=file_size_limit(100)).finish()
    assert (run.returncode, run.out) == (2, "") and "cannot write" in run.err
    assert list(tmp_path.iterdir()) == [output] and output.read_text() == "old"


def test_a_closed_pipe_ends_the_run_and_loses_no_work(start, cache):
    reader, writer = os.pipe()
    os.close(reader)
    run = start(stdout=writer, fake={"automatic_after": 0})
    os.close(writer)
    assert run.finish().returncode == 141
    report = start("--json").report()
    assert_whole(report)
    assert report["resumed_units"] == 40 and not list(cache.iterdir())


def test_a_cold_damaged_or_unwritable_numba_cache(start, tmp_path):
    def compiles(jobs, **options):
        environment = {"NUMBA_CACHE_DIR": str(tmp_path / "numba")}
        # With no solver, the fake route has the only kernel.
        arguments = "--json", "--engine", "algebraic", "-j", jobs
        run = start(*arguments, fake={"kernel": 1}, env=environment, **options)
        assert_whole(run.report())
        return run.err.count("Compiling")

    assert compiles(jobs=1) == 1
    (entry,) = (path for path in (tmp_path / "numba").rglob("*") if path.is_file())
    entry.write_bytes(entry.read_bytes()[:-100])
    assert compiles(jobs=2, preexec_fn=file_size_limit(0)) == 1
    assert compiles(jobs=2) == 1
    assert compiles(jobs=2) == 0
