"""A real Dask scheduler and real worker processes, all on 127.0.0.1."""

import json
import signal
import socket
import subprocess
import sys

import pytest

from tests import brute_force
from tests.runs.fake_route import CLASSES, ORDER, assert_whole, read_log, stuck_workers
from tests.runs.processes import FAKE, Command, wait_until
from wverify import certify, check
from wverify.api.enumeration import enumerate_order
from wverify.api.status import run_status
from wverify.core.errors import InputError, SearchError
from wverify.runs.search_job import SearchJob
from wverify.search.spec import SearchSpec

distributed = pytest.importorskip("distributed")

LOOPBACK_ONLY = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


class Dask:
    def __init__(self, folder):
        self.log, self.started = folder / "units.log", []
        file = folder / "scheduler.json"
        self.scheduler = self._start("scheduler", "--port", 0, "--scheduler-file", file)
        wait_until(lambda: file.exists() and file.read_text().rstrip().endswith("\n}"))
        self.address = json.loads(file.read_text())["address"]
        assert self.address.startswith("tcp://127.0.0.1:")

    def _start(self, *arguments, fake=None):
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        self.started.append(Command("dask", *arguments, *LOOPBACK_ONLY, fake=fake, **quiet))
        return self.started[-1]

    def add_worker(self, **fake):
        preload = ("--preload", FAKE) if "release" in fake else ()
        arguments = ("worker", self.address, "--nthreads", 1, "--no-nanny", *preload)
        return self._start(*arguments, fake={"log": self.log} | fake)

    def wait_for_workers(self, count):
        with distributed.Client(self.address, set_as_default=False) as client:
            client.wait_for_workers(count, timeout=120)


@pytest.fixture
def dask(tmp_path):
    cluster = Dask(tmp_path)
    yield cluster
    for command in cluster.started:
        command.dispose()


def test_two_workers_run_the_real_search_and_write_its_proofs(dask, tmp_path):
    dask.add_worker(), dask.add_worker()
    local = enumerate_order(30, jobs=1, certify=False)
    dask.wait_for_workers(2)
    remote = enumerate_order(30, scheduler=dask.address, certify=False)
    assert len(remote) == 150 and (remote.classes, remote.stages) == (local.classes, local.stages)
    proved = enumerate_order(12, scheduler=dask.address, proof=tmp_path / "proof")
    assert list(proved) == brute_force.classes(12)
    assert check(tmp_path / "proof", scheduler=dask.address).files[0].proof_directory.classes == 3
    assert certify(list(proved), complete=True, scheduler=dask.address).complete


def test_a_killed_worker_and_bounded_tasks(fake, dask, monkeypatch):
    from wverify.runs import cluster

    workers = [dask.add_worker(bad_unit=3, fault="hang-once") for _ in range(2)]
    dask.wait_for_workers(2)
    pending, wait = [], cluster.Cluster._wait_a_tick

    def watch(self, futures):
        pending.append(len(futures))
        for worker in workers:
            if worker.pid in stuck_workers(dask.log):
                worker.kill()
        return wait(self, futures)

    monkeypatch.setattr(cluster.Cluster, "_wait_a_tick", watch)
    result = enumerate_order(ORDER, scheduler=dask.address, certify=False)
    (killed,) = (worker for worker in workers if worker.pid in stuck_workers(dask.log))
    assert killed.wait() == -signal.SIGKILL
    assert (list(result), result.stages["unit_numbers"]) == (CLASSES, sum(range(40)))
    assert max(pending) == 2 * cluster.TASKS_PER_WORKER
    builders = [pid for pid, event in read_log(dask.log) if event == "tables"]
    assert sorted(builders) == sorted(worker.pid for worker in workers)


def test_state_moves_between_cluster_and_laptop_through_faults(dask, start, tmp_path):
    state, units = tmp_path / "state", 400
    arguments = ("--scheduler", dask.address, "--state", state)

    def saved():
        assert run.poll() is None, run.stderr.read()
        return run_status(state).units_done if (state / "state.sqlite").exists() else 0

    run = start(*arguments)
    assert "no workers; waiting" in run.stderr.readline()
    dask.add_worker(units=units, sleep=0.1)
    wait_until(saved)
    run.signal_all(signal.SIGINT)
    assert (run.finish().returncode, run.out) == (130, "")

    first, run = run_status(state).units_done, start(*arguments)
    wait_until(lambda: saved() > first)
    dask.scheduler.kill()
    assert (run.finish().returncode, run.out) == (3, "") and "connection was lost" in run.err

    report = start("--state", state, "--json", fake={"units": units}).report()
    assert_whole(report, units)
    assert report["resumed_units"] > first


def test_a_worker_of_other_code_is_refused(fake, dask):
    dask.add_worker(release="0.0.1")
    with pytest.raises(InputError, match=r"tcp://127\.0\.0\.1:\d+ has wverify 0\.0\.1"):
        enumerate_order(ORDER, scheduler=dask.address)
    assert read_log(dask.log) == []


def test_each_task_checks_the_worker_that_runs_it(fake, tmp_path, monkeypatch):
    from wverify.runs import cluster

    monkeypatch.setattr(cluster, "_latest", [])
    job, stranger = SearchJob(SearchSpec.of(ORDER)), SearchJob(SearchSpec.of(ORDER))
    plan, stranger.code = cluster._plan_task(job, None), "0.0.1"
    with pytest.raises(InputError, match=r"needs the code that is here, 0\.0\.1"):
        cluster._run_task(stranger, plan, [0])
    with pytest.raises(InputError, match="cannot see the proof directory"):
        cluster._run_task(SearchJob(job.search, tmp_path / "elsewhere"), plan, [0])
    fake(division="fake-2")
    with pytest.raises(InputError, match="divide the work differently"):
        cluster._run_task(job, plan, [1])
    fake(bad_unit=0, fault="raise")
    with pytest.raises(SearchError, match="a fault in a kernel"):
        cluster._run_task(job, cluster._plan_task(job, None), [0])


def test_an_unreachable_scheduler(monkeypatch):
    monkeypatch.setattr("wverify.runs.cluster.CONNECT_SECONDS", 0.5)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))  # Ours, and never listening.
        address = f"tcp://127.0.0.1:{closed.getsockname()[1]}"
        with pytest.raises(InputError, match=f"cannot reach a Dask scheduler at {address}"):
            enumerate_order(ORDER, scheduler=address)


@pytest.mark.parametrize("address", ["", " ", 8786])
def test_what_is_no_address_never_reaches_dask(monkeypatch, address):
    monkeypatch.delattr(distributed, "Client")
    with pytest.raises(InputError, match="must be an address"):
        enumerate_order(ORDER, scheduler=address)


def test_without_dask_the_message_names_the_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    monkeypatch.delitem(sys.modules, "wverify.runs.cluster", raising=False)
    with pytest.raises(InputError, match=r"wverify\[cluster\]"):
        enumerate_order(ORDER, scheduler="")
