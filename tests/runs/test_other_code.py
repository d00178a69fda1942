"""State that other code wrote: the release's, and that of a fingerprint known to be faulty."""

import shutil
from pathlib import Path

import pytest

from tests.runs.fake_route import CLASSES, ORDER, read_log
from wverify import catalog_classes, enumerate_order, enumerate_range, run_status
from wverify.runs import fingerprint
from wverify.runs.state import read_state

DATA = Path(__file__).parent / "data"


def saved_units(state):
    return read_state(state).ledger.resumed


@pytest.mark.parametrize(
    ("order", "saved", "units"), [(30, 4, 7), (38, 2, 8), (40, 18, 32), (51, 1, 2), (43, 2, 3)]
)
def test_half_a_run_of_the_release_resumes_in_each_route(order, saved, units, tmp_path):
    state = shutil.copytree(DATA / f"released-{order}", tmp_path / "state")
    result = enumerate_order(order, state=state, jobs=1, certify=False)
    assert list(result) == catalog_classes(order)
    assert (result.units, result.resumed_units, result.other_code_units) == (units, saved, saved)
    ours = fingerprint.fingerprint(("search",))
    assert saved_units(state) == {"0.1.0": saved, ours: units - saved}


@pytest.mark.parametrize(("order", "saved", "units"), [(42, 16, 43), (52, 1, 5)])
def test_half_a_run_of_the_second_release_keeps_its_division(order, saved, units, tmp_path):
    state = shutil.copytree(DATA / f"second-release-{order}", tmp_path / "state")
    result = enumerate_order(order, state=state, jobs=1, certify=False)
    assert list(result) == catalog_classes(order)
    assert (result.units, result.resumed_units, result.other_code_units) == (units, saved, saved)


def test_an_automatic_checkpoint_of_the_release_is_found(cache):
    """New runs divide this order in another way."""
    shutil.copytree(DATA / "released-40", cache / "40-sat-8e5dd5d3-1")
    assert enumerate_order(40, jobs=1, certify=False).resumed_units == 18
    assert not list(cache.iterdir())


def test_a_run_says_once_that_other_code_ran(start, tmp_path):
    state = shutil.copytree(DATA / "state-v1", tmp_path / "state")
    said = start("--state", state).finish().err
    assert said.count("computed 20") == said.count("Another version of wverify computed") == 1


def test_the_units_of_faulty_code_run_again_and_no_others(fake, tmp_path, monkeypatch, caplog):
    state = shutil.copytree(DATA / "state-v1", tmp_path / "state")
    enumerate_order(ORDER, state=state, jobs=1, certify=False)
    monkeypatch.setitem(fingerprint.FAULTY, "0.1.0", "it loses classes")
    assert (run_status(state).units_done, run_status(state).complete) == (20, False)
    fake(log=tmp_path / "log")
    with caplog.at_level("INFO", "wverify"):
        result = enumerate_order(ORDER, state=state, jobs=1, certify=False)
    assert "Running 20 again, as wverify 0.1.0 is faulty: it loses classes" in caplog.text
    assert sum(event != "tables" for _, event in read_log(tmp_path / "log")) == 20
    assert (list(result), result.stages["unit_numbers"]) == (CLASSES, sum(range(40)))
    assert (result.resumed_units, result.other_code_units) == (20, 0)
    assert saved_units(state) == {fingerprint.fingerprint(("search",)): 40}


def test_a_fingerprint_follows_the_code_that_computes_the_units(tmp_path, monkeypatch):
    def after_writing(name, source):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes(source)
        return fingerprint.fingerprint.__wrapped__(("search",))

    monkeypatch.setattr(fingerprint, "_PACKAGE", tmp_path)
    first = after_writing("search/cas/kernel.py", b"x = 1\n")
    assert after_writing("search/cas/kernel.py", b"x = 1\r\n") == first
    assert after_writing("cli/app.py", b"x = 1\n") == first
    second = after_writing("search/cas/kernel.py", b"x = 2\n")
    assert len({first, second, after_writing("core/words.py", b"")}) == 3


def test_a_range_runs_again_what_faulty_code_may_have_had_a_part_in(tmp_path, monkeypatch, caplog):
    shutil.copytree(DATA / "released-30", tmp_path / "order-030")

    def reused():
        options = {"state": tmp_path, "certify": False, "jobs": 1}
        return enumerate_range(30, 30, tmp_path / "lists", **options)[0].reused

    with caplog.at_level("INFO", "wverify"):
        assert [reused(), reused()] == [False, True]
    assert "Another version of wverify computed 4" in caplog.text
    monkeypatch.setitem(fingerprint.FAULTY, "0.1.0", "a planted fault")
    assert not reused()
