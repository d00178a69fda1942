import random
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from tests.runs.fake_route import CLASSES, ORDER, read_log
from wverify.api.enumeration import enumerate_order
from wverify.api.status import run_status
from wverify.core.class_list import ClassList
from wverify.core.errors import InputError, OutputError, SearchError
from wverify.runs import lock
from wverify.runs.job import Found
from wverify.runs.search_job import SearchJob
from wverify.runs.state import DATABASE, StateWriter, read_plan, read_state
from wverify.runs.units import Finished
from wverify.search.spec import SearchSpec

VERSION_1 = Path(__file__).parent / "data" / "state-v1"


def run(state, order=ORDER, jobs=1, **options):
    return enumerate_order(order, state=state, jobs=jobs, certify=False, **options)


def ledger(state):
    return read_state(state).ledger


def account(state):
    found = ledger(state)
    merged = found.classes.sorted(), found.counts
    return found.plan, found.units, found.cpu_seconds, found.resumed, *merged


def writer(state):
    return closing(StateWriter(state, SearchJob(SearchSpec.of(ORDER)), read_plan(state), ()))


def unit_3(*lines):
    return [Finished(3, Found(ClassList.of(lines, ORDER), {}), 0.0)]


def contents(directory):
    return {path.name: (path.read_bytes(), path.stat().st_mtime_ns) for path in directory.iterdir()}


def assert_refused_untouched(state, cause, **options):
    before = contents(state)
    with pytest.raises(InputError, match=cause):
        run(state, **options)
    assert contents(state) == before


@pytest.fixture
def state(fake, tmp_path):
    """A run that failed part of the way."""
    directory = tmp_path / "odd ?#% name"
    fake(bad_unit=3, fault="raise")
    with pytest.raises(SearchError, match="a fault in a kernel"):
        run(directory)
    fake(bad_unit=-1)
    return directory


def test_resuming_runs_only_the_missing_units(state, fake, tmp_path):
    saved = set(ledger(state).units)
    assert 0 < len(saved) < 40
    fake(log=tmp_path / "log")
    result = run(state, jobs=3)
    ran = [int(event) for _, event in read_log(tmp_path / "log") if event != "tables"]
    assert sorted([*ran, *saved]) == list(range(40))
    assert (list(result), result.resumed_units) == (CLASSES, len(saved))
    assert result.stages["unit_numbers"] == sum(range(40))
    again = run(state)
    assert (list(again), again.resumed_units, again.stages) == (CLASSES, 40, result.stages)


def test_status_follows_the_run(state):
    before = contents(state)
    status = run_status(state)
    assert contents(state) == before
    assert (status.order, status.units, status.running, status.complete) == (13, 40, False, False)
    assert 0 < status.units_done < 40 and 0 < status.classes < len(CLASSES)
    assert status.seconds_left > 0
    with closing(lock.acquire(state)):
        assert run_status(state).running
    run(state)
    status = run_status(state)
    assert (status.complete, status.classes, status.seconds_left) == (True, len(CLASSES), 0)


def test_status_needs_a_state(tmp_path):
    for path in (tmp_path, tmp_path / "missing", __file__):
        with pytest.raises(InputError, match="no run has saved state"):
            run_status(path)
    assert not list(tmp_path.iterdir())


def test_version_1_opens_and_resumes(fake, tmp_path):
    state = shutil.copytree(VERSION_1, tmp_path / "state")
    status = run_status(state)
    assert (status.order, status.units_done, status.units, status.complete) == (13, 20, 40, False)
    result = run(state)
    assert (list(result), result.stages["unit_numbers"]) == (CLASSES, sum(range(40)))


@pytest.mark.parametrize(
    "options", [{"order": 12}, {"engine": "sat"}, {"engine": "cnf"}, {"screen": False}]
)
def test_another_search_is_refused(state, options):
    assert_refused_untouched(state, "is of `enumerate 13 --engine algebraic`", **options)
    (state / lock.LOCK).unlink()
    assert_refused_untouched(state, "is of `enumerate 13", **options)


@pytest.mark.parametrize("change", [{"division": "fake-2"}, {"units": 41}])
def test_another_division_is_refused(state, fake, change):
    fake(**change)
    assert_refused_untouched(state, "another division")


def test_state_in_use_is_refused(state):
    with closing(lock.acquire(state)):
        assert_refused_untouched(state, "in use by a live run")


def test_a_second_writer_stops_where_locks_do_not_hold(state):
    unit = unit_3()
    with writer(state) as first, writer(state) as second:
        first.append(unit, 1.0)
        with pytest.raises(InputError, match="in use by another run"):
            second.append(unit, 1.0)
    assert 3 in ledger(state).units


@pytest.mark.parametrize(
    "script",
    [
        "DELETE FROM units WHERE rowid = 1",
        "DELETE FROM run",
        "INSERT INTO run SELECT * FROM run",
        "INSERT INTO units SELECT 3, result, sha256 FROM units LIMIT 1",
        "UPDATE units SET unit = 3 WHERE rowid = 1",
        "UPDATE units SET result = json_set(result, '$.keys', '') WHERE rowid = 1",
        "UPDATE units SET result = x'ff00'",
        "DELETE FROM units WHERE rowid = 1; INSERT INTO units SELECT * FROM units LIMIT 1",
        "UPDATE run SET plan = json_set(plan, '$.unit_count', (SELECT count(*) FROM units))",
        "DROP TABLE units",
        "CREATE TRIGGER lose AFTER INSERT ON units BEGIN DELETE FROM units; END",
        "PRAGMA application_id = 0",
    ],
)
def test_edited_state_is_refused(state, script):
    with closing(sqlite3.connect(state / DATABASE)) as database:
        database.executescript(script)
    assert_refused_untouched(state, "damaged")
    with pytest.raises(InputError, match="damaged"):
        run_status(state)


def test_a_unit_with_many_classes_takes_several_rows_and_needs_each(state, monkeypatch):
    monkeypatch.setattr("wverify.runs.state.BYTES_PER_ROW", 1)
    with writer(state) as adding:
        adding.append(unit_3(*CLASSES), 1.0)
    assert list(ledger(state).classes.sorted()) == CLASSES
    with closing(sqlite3.connect(state / DATABASE)) as database, database:
        database.execute("DELETE FROM units WHERE rowid = (SELECT max(rowid) FROM units)")
    assert_refused_untouched(state, "unit 3 lacks some of its rows")


def test_a_later_format_is_refused(state):
    with closing(sqlite3.connect(state / DATABASE)) as database:
        database.execute("PRAGMA user_version = 3")
    assert_refused_untouched(state, "format version 3")


@pytest.mark.parametrize("kept", [0, 50, 4096, -4096])
def test_truncated_state_is_refused(state, kept):
    (state / DATABASE).write_bytes((state / DATABASE).read_bytes()[:kept])
    assert_refused_untouched(state, "damaged")


def test_a_flipped_bit_is_refused_or_harmless(state):
    original, whole = (state / DATABASE).read_bytes(), account(state)
    places = [place for place, byte in enumerate(original) if byte or place < 100]
    chooser, refused = random.Random(1), 0
    for place in [*range(100), *chooser.sample(places, 400)]:
        changed = bytearray(original)
        changed[place] ^= 1 << chooser.randrange(8)
        (state / DATABASE).write_bytes(changed)
        try:
            assert account(state) == whole
        except InputError:
            refused += 1
    assert refused > 350


@pytest.mark.parametrize("line", [" ".join(["+" * ORDER] * 4), " ".join(CLASSES[0].split()[::-1])])
def test_a_false_class_is_refused_even_with_a_right_checksum(state, line):
    with writer(state) as adding:
        adding.append(unit_3(line), 1.0)
    assert_refused_untouched(state, "no class of order 13")


def test_the_state_must_be_a_directory_that_can_be_made(fake, tmp_path):
    (tmp_path / "file").write_text("mine")
    with pytest.raises(InputError, match="must be a directory"):
        run(tmp_path / "file")
    with pytest.raises(OutputError, match="cannot write the state"):
        run(tmp_path / "file" / "below")
    assert (tmp_path / "file").read_text() == "mine"
