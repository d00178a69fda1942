import multiprocessing
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.runs.fake_route import CLASSES, ORDER, assert_whole, read_log
from tests.runs.processes import ROOT
from wverify import check_proof_directory
from wverify.api.enumeration import enumerate_order
from wverify.core.errors import SearchError
from wverify.runs import pool, resources

pytestmark = pytest.mark.skipif(not resources.CAN_FORK, reason="the fake route travels by fork")


def classes(jobs=2):
    return list(enumerate_order(ORDER, engine="algebraic", jobs=jobs, certify=False))


def test_tables_are_built_once_and_all_workers_work(fake, tmp_path):
    fake(log=tmp_path / "log")
    assert classes(jobs=3) == CLASSES
    log = read_log(tmp_path / "log")
    assert [pid for pid, event in log if event == "tables"] == [os.getpid()]
    assert len({pid for pid, _ in log} - {os.getpid()}) == 3
    assert not multiprocessing.active_children()


@pytest.mark.parametrize("units", [0, 1, 2])
def test_fewer_units_than_jobs(fake, units):
    fake(units=units)
    assert classes(jobs=8) == CLASSES[:units]


def test_a_unit_that_kills_every_worker_is_an_error(fake):
    fake(bad_unit=2, fault="die")
    with pytest.raises(SearchError, match=r"3 workers died .* signal 9"):
        classes()
    assert not multiprocessing.active_children()


def test_without_fork_each_worker_builds_its_tables(start, tmp_path):
    assert_whole(start("--json", "-j2", fake={"spawn": 1, "log": tmp_path / "log"}).report())
    assert len({pid for pid, event in read_log(tmp_path / "log") if event == "tables"}) == 3


def test_it_runs_on_a_thread_and_in_a_worker_of_another_pool(fake):
    with ThreadPoolExecutor(1) as threads:
        assert threads.submit(classes).result() == CLASSES
    with multiprocessing.get_context("fork").Pool(1) as other_pool:
        assert other_pool.apply(classes) == CLASSES


@pytest.mark.parametrize("fork", [True, False], ids=["fork", "spawn"])
def test_a_script_needs_no_main_guard_and_the_library_prints_nothing(tmp_path, fork):
    script = tmp_path / "script.py"
    script.write_text(
        "import sys, wverify\n"
        "from tests.runs import fake_route\n"
        "from wverify.runs import resources\n"
        f"resources.CAN_FORK = {fork}\n"
        "fake_route.install()\n"
        "print('buffered', end=' ')\n"
        "print(len(wverify.enumerate_order(13, jobs=2, certify=False)), 'dask' in sys.modules)\n"
    )
    environment = os.environ | {"PYTHONPATH": str(ROOT)}
    done = subprocess.run([sys.executable, script], env=environment, capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("buffered 4 False\n", "")


def test_no_wait_is_on_more_workers_than_windows_allows(fake, monkeypatch):
    sizes, sound = [], pool.wait
    monkeypatch.setattr(pool, "_MOST_WAITED_ON", 2)
    monkeypatch.setattr(pool, "wait", lambda some, t: sizes.append(len(some)) or sound(some, t))
    fake()
    assert classes(jobs=5) == CLASSES
    assert max(sizes) == 2


def test_the_first_spawned_worker_blocks_ctrl_c_too():
    script = (
        "import multiprocessing, signal\n"
        "from wverify.runs import pool, resources\n"
        "resources.CAN_FORK = False\n"
        "code = 'import signal; print(signal.SIGINT in signal.pthread_sigmask(0, []))'\n"
        "child = multiprocessing.get_context('spawn').Process(target=exec, args=(code,))\n"
        "with pool._interrupts_blocked():\n"
        "    child.start()\n"
        "child.join()\n"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "True\n"


def test_a_pool_that_loses_a_unit_gives_no_result(fake, monkeypatch):
    sound = pool.LocalPool.run

    def lossy(self, backlog):
        return ([unit for unit in batch if unit.unit != 1] for batch in sound(self, backlog))

    monkeypatch.setattr(pool.LocalPool, "run", lossy)
    with pytest.raises(SearchError, match="only 39 of 40 units"):
        classes()
    with pytest.raises(SearchError, match="of 3 units finished; there is no result"):
        check_proof_directory(ROOT / "tests/evidence/drat/version-1/9", jobs=1)
