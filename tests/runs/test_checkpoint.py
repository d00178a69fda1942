"""The automatic checkpoint."""

import logging
from contextlib import closing

import pytest

from tests.runs.fake_route import CLASSES, ORDER
from wverify.api.enumeration import enumerate_order
from wverify.core.errors import SearchError
from wverify.runs import checkpoint, lock
from wverify.runs.state import DATABASE


def run(**options):
    return enumerate_order(ORDER, jobs=1, certify=False, **options)


def fail_part_way(fake):
    fake(bad_unit=3, fault="raise")
    with pytest.raises(SearchError):
        run()
    fake(bad_unit=-1)


@pytest.fixture
def long_runs(fake, monkeypatch, caplog):
    monkeypatch.setattr(checkpoint, "AUTOMATIC_AFTER_SECONDS", 0.0)
    caplog.set_level(logging.INFO, "wverify")


@pytest.fixture
def left(long_runs, fake, cache):
    fail_part_way(fake)
    (directory,) = cache.iterdir()
    return directory


def test_a_short_run_writes_nothing(fake, cache, monkeypatch):
    monkeypatch.setattr(checkpoint, "AUTOMATIC_AFTER_SECONDS", 1000.0)
    fail_part_way(fake)
    assert list(run()) == CLASSES
    assert not cache.exists()


def test_a_long_run_says_where_resumes_and_tidies_up(left, cache, caplog):
    assert f"Checkpointing in {left}" in caplog.get_records("setup")[0].getMessage()
    result = run()
    assert list(result) == CLASSES and result.resumed_units > 0
    assert f"Resuming from {left}" in caplog.text
    assert not list(cache.iterdir())
    assert run().resumed_units == 0
    assert not list(cache.iterdir())


def test_a_twin_run_leaves_a_live_checkpoint_alone(left, cache):
    with closing(lock.acquire(left)):
        result = run()
    assert (list(result), result.resumed_units) == (CLASSES, 0)
    assert list(cache.iterdir()) == [left]


def test_another_division_does_not_see_it(left, fake, cache):
    fake(division="fake-2")
    assert run().resumed_units == 0
    assert list(cache.iterdir()) == [left]


def test_a_damaged_one_is_not_resumed(left, cache, caplog):
    (left / DATABASE).write_bytes(b"rubbish")
    result = run()
    assert (list(result), result.resumed_units) == (CLASSES, 0)
    assert "damaged" in caplog.text
    assert not list(cache.iterdir())


def test_a_cache_that_cannot_be_written_does_not_stop_the_run(long_runs, cache, caplog):
    cache.parent.write_text("not a directory")
    assert list(run()) == CLASSES
    assert caplog.text.count("Going on without a checkpoint") == 1
