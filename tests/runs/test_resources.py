import sys

import psutil
import pytest

from tests.runs.fake_route import ORDER
from tools.catalog import stored_orders
from wverify.api.enumeration import enumerate_order
from wverify.api.status import run_status
from wverify.catalog import store
from wverify.core.errors import LimitError
from wverify.runs import resources
from wverify.runs.job import bytes_for_classes
from wverify.runs.search_job import SearchJob
from wverify.search.spec import SearchSpec

GIB = 1 << 30


@pytest.fixture
def cgroup(tmp_path, monkeypatch):
    def build(membership, files):
        (tmp_path / "membership").write_text(membership)
        for name, text in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(f"{text}\n")
        monkeypatch.setattr(resources, "_MEMBERSHIP", tmp_path / "membership")
        monkeypatch.setattr(resources, "_CGROUPS", tmp_path)

    return build


def test_limits_of_an_enclosing_version_2_group(cgroup):
    own = {"job/step/memory.max": "max", "job/step/cpu.max": "max 100000"}
    cgroup("0::/job/step\n", own | {"job/memory.max": 5000, "job/cpu.max": "50000 100000"})
    assert (resources.available_memory(), resources.available_cores()) == (5000, 1)


def test_limits_of_a_version_1_group(cgroup):
    files = {"cpu/job/cpu.cfs_quota_us": -1, "cpu/job/cpu.cfs_period_us": 100000}
    cgroup("4:memory:/job\n2:cpu,cpuacct:/job\n", files | {"memory/job/memory.limit_in_bytes": 7})
    assert resources.available_memory() == 7
    assert resources.available_cores() >= 1


def test_a_run_that_cannot_fit_builds_nothing(fake, tmp_path):
    fake(shared_bytes=1 << 50, log=tmp_path / "log")
    with pytest.raises(LimitError, match=r"needs about 1,048,576\.\d GiB"):
        enumerate_order(ORDER)
    assert not (tmp_path / "log").exists()


def test_default_jobs_shrink_to_fit_and_stated_ones_are_refused(fake, monkeypatch):
    fake(worker_bytes=2 * GIB)
    monkeypatch.setattr(resources, "available_memory", lambda: 7 * GIB)
    monkeypatch.setattr(resources, "available_cores", lambda: 16)
    job, notices = SearchJob(SearchSpec.of(ORDER)), []
    assert resources.fit_jobs(job, None, 0, notices.append) == 3
    assert "3 of 16 cores" in notices[0]
    assert resources.fit_jobs(job, 2, 0, notices.append) == 2
    with pytest.raises(LimitError, match="--jobs 3 would fit"):
        resources.fit_jobs(job, 4, 0, notices.append)


def test_the_refusal_counts_the_classes(fake, monkeypatch):
    monkeypatch.setattr(resources, "available_memory", lambda: GIB)
    with pytest.raises(LimitError, match=r"order 80 needs about 1\.\d GiB"):
        enumerate_order(80)


def test_the_allowance_for_classes_covers_every_stored_order():
    for order in stored_orders():
        allowed = SearchJob(SearchSpec.of(order)).result_bytes
        assert bytes_for_classes(store.entry(order).classes, order) <= allowed + (1 << 20)


def test_a_run_that_outgrows_memory_stops_with_its_work_saved(fake, monkeypatch, tmp_path):
    monkeypatch.setattr("wverify.runs.runner.bytes_for_classes", lambda count, _: count // 2 << 50)
    with pytest.raises(LimitError, match="more memory for its results"):
        enumerate_order(ORDER, state=tmp_path, jobs=1)
    assert run_status(tmp_path).classes >= 2


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the limit")
def test_a_limit_on_address_space_is_respected(start):
    def limit():
        psutil.Process().rlimit(psutil.RLIMIT_AS, (2 * GIB, 2 * GIB))

    run = start(fake={"worker_bytes": 2 * GIB}, preexec_fn=limit).finish()
    assert (run.returncode, run.out) == (2, "") and "`ulimit -v` allows 2.0 GiB" in run.err
