from itertools import islice

import pytest
from hypothesis import given
from hypothesis import strategies as st
from numba.core import event

from tests.runs.fake_route import CLASSES
from wverify.core.class_list import ClassList
from wverify.core.errors import SearchError
from wverify.runs.job import Found, Plan
from wverify.runs.ledger import Ledger
from wverify.runs.search_job import SearchJob
from wverify.runs.units import ATYPICAL_UNIT, Backlog, Finished, run_batch, spread, work_clock
from wverify.search.spec import SearchSpec

JOB = SearchJob(SearchSpec.of(13))


def finished(unit, *classes, seconds=0.001, **counts):
    return Finished(unit, Found(ClassList.of(classes, 13), counts), seconds)


def test_spread_is_a_permutation():
    for count in range(300):
        assert sorted(spread(count)) == list(range(count))


@pytest.mark.parametrize("count", [1000, 4096, 65536, 99991])
def test_a_start_of_the_spread_visits_every_tenth_evenly(count):
    tenths = [10 * unit // count for unit in islice(spread(count), 100)]
    assert all(7 <= tenths.count(tenth) <= 13 for tenth in range(10))


@given(st.integers(0, 300), st.sets(st.integers(0, 299)), st.randoms(use_true_random=False))
def test_every_unit_runs_once_however_batches_are_cut_short_or_lost(count, done, random):
    backlog, ran, away = Backlog(count, done), [], []
    while backlog or away:
        if backlog and len(away) < 3:
            away.append(backlog.take(0.25, 3))
            continue
        batch = away.pop(random.randrange(len(away)))
        part = batch[: random.randint(0, len(batch))]
        backlog.settle(batch, [finished(unit) for unit in part])
        ran += part
    assert sorted(ran) == [unit for unit in range(count) if unit not in done]


@pytest.mark.parametrize(("seconds", "size"), [(0.001, 250), (5.0, 1)])
def test_batches_grow_to_the_time_allowed(seconds, size):
    backlog = Backlog(100_000)
    for _ in range(12):
        batch = backlog.take(0.25, 2)
        backlog.settle(batch, [finished(unit, seconds=seconds) for unit in batch])
    assert len(batch) == pytest.approx(size, rel=0.01)


def test_a_batch_over_its_time_returns_what_it_has(fake):
    assert [unit.unit for unit in run_batch(JOB, JOB.prepare(None), [5, 6, 7], 0)] == [5]


def test_the_ledger_is_not_complete_until_every_unit_is_in_exactly_once():
    ledger = Ledger(13, Plan(2, "division"))
    a, b, c, _ = CLASSES
    ledger.add(finished(1, b, a, late=1))
    assert not ledger.complete
    for unit, cause in [(1, "twice"), (2, "not part"), (-1, "not part")]:
        with pytest.raises(SearchError, match=cause):
            ledger.add(finished(unit, c))
    ledger.add(finished(0, a, sooner=5, late=2))
    assert list(ledger.classes.sorted()) == [a, b]
    assert list(ledger.counts.items()) == [("sooner", 5), ("late", 3)]


def test_the_work_clock_stands_still_while_numba_compiles(monkeypatch):
    now = [0.0]
    monkeypatch.setattr("time.process_time", lambda: now[0])
    with work_clock(JOB) as clock:
        now[0] += 1
        with event.trigger_event("numba:compile"):
            with event.trigger_event("numba:compile"):
                now[0] += 10
            now[0] += 100
        now[0] += 2
        assert clock() == 3


def test_the_time_left_ignores_the_atypical_unit():
    ledger = Ledger(13, Plan(12, "division"))
    ledger.add(finished(ATYPICAL_UNIT, seconds=85.0))
    assert ledger.cpu_seconds_left is None
    ledger.add(finished(5, seconds=2.0))
    assert (ledger.cpu_seconds, ledger.cpu_seconds_left) == (87, 20)
