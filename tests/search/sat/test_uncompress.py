import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from tests import brute_force
from tests.search.sat.lifting import instance_of, lifts_of, matched_instances, survivor_of
from wverify.core.equivalence import canonical_lines
from wverify.core.errors import SearchError
from wverify.core.sequences import from_line, to_line, to_lines
from wverify.search.instance import Instance
from wverify.search.sat import layout, lookup, theory
from wverify.search.sat.theory import CompletionTheory
from wverify.search.sat.uncompress import uncompress


def solved(instance, encoding="strong", **options):
    lifts = uncompress(instance, encoding, **options)
    assert lifts.dtype == np.int8
    assert lifts.shape[1:] == (4, instance.order)
    return sorted(to_lines(lifts))


@pytest.mark.parametrize("order", [*range(1, 17), 18, 21])
def test_every_encoding_finds_exactly_the_lifts_of_brute_force(order, tmp_path, monkeypatch):
    instances = matched_instances(order)
    expected = list(map(lifts_of, instances))
    assert any(expected)
    assert [solved(each) for each in instances] == expected
    if order < 21:  # There it takes seconds, and the conformance suite runs it.
        assert [solved(each, "cnf") for each in instances] == expected
    assert [solved(each, proof=tmp_path / "0-0") for each in instances] == expected
    monkeypatch.setattr(lookup, "PAIR_LIMIT", 16)
    assert [solved(each) for each in instances] == expected
    assert [solved(each, "programmatic") for each in instances] == expected


@pytest.mark.parametrize("encoding", ["strong", "cnf"])
@pytest.mark.parametrize("rows", [[[5], [1], [1], [1]], [[2, 2], [2, 0], [0, 0], [0, 0]]])
def test_an_unmatched_compression_has_no_lift(rows, encoding):
    order = 5 if len(rows[0]) == 1 else 4
    assert solved(Instance(order, np.array(rows, np.int8)), encoding) == []


@pytest.mark.parametrize("option_limit", [0, 4, layout.OPTION_LIMIT])
@pytest.mark.parametrize("order", [8, 16, 20, 24])
def test_an_even_survivor_gives_all_lifts_whole_or_in_cubes(order, option_limit, monkeypatch):
    monkeypatch.setattr(layout, "OPTION_LIMIT", option_limit)
    for lines in filter(None, map(lifts_of, matched_instances(order))):
        assert solved(survivor_of(lines)) == lines


@pytest.mark.parametrize("option_limit", [0, 9, layout.OPTION_LIMIT])
@pytest.mark.parametrize("order", [9, 13, 15, 21])
def test_an_odd_survivor_gives_the_screened_lift_and_only_lifts(order, option_limit, monkeypatch):
    monkeypatch.setattr(layout, "OPTION_LIMIT", option_limit)
    for lines in filter(None, map(lifts_of, matched_instances(order))):
        assert lines[-1] in set(found := solved(survivor_of(lines[-1:])))
        assert set(found) <= set(lines)


def test_the_solver_finds_the_rest_of_a_cube():
    for lines in map(lifts_of, matched_instances(13)):
        for line in lines[::7]:
            same_pair = [other for other in lines if other.split()[:2] == line.split()[:2]]
            assert solved(survivor_of([line])) == same_pair


@pytest.mark.parametrize("order", [16, 21])
def test_a_survivor_is_solved_whole_so_a_lift_that_the_screen_lost_shows(order):
    lines = max(map(lifts_of, matched_instances(order)), key=len)
    assert len(lines) > 1
    assert solved(survivor_of(lines[:1])) == lines


@pytest.mark.parametrize("order", [63, 69])
def test_the_published_quadruples_are_found_again(order, shared):
    for line in (shared / "published" / f"williamson-{order}.txt").read_text().strip().splitlines():
        members = from_line(line)
        lifts = uncompress(instance_of(to_line(members * members[:, :1])))
        assert set(canonical_lines(lifts)) == {brute_force.canonical(line)}


@pytest.mark.parametrize("failing_call", [1, 2, 10])
def test_a_failure_in_the_theory_is_raised_and_never_taken_for_unsat(failing_call, monkeypatch):
    calls = iter(range(1, 10**6))
    conflict = CompletionTheory.conflict

    def failing(self, known, minus):
        if next(calls) == failing_call:
            raise MemoryError
        return conflict(self, known, minus)

    monkeypatch.setattr(CompletionTheory, "conflict", failing)
    threads = threading.active_count()
    with pytest.raises(MemoryError):
        solved(matched_instances(13)[0])
    assert threading.active_count() == threads


def test_a_model_is_accepted_only_in_exact_integers(monkeypatch):
    monkeypatch.setattr(layout, "OPTION_LIMIT", 0)
    monkeypatch.setattr(theory.PsdTheory, "conflict", lambda *_: None)
    with pytest.raises(SearchError, match="do not cancel"):
        solved(matched_instances(13)[0])


@pytest.mark.parametrize("encoding", ["strong", "cnf"])
def test_solvers_run_side_by_side_on_other_threads(encoding):
    instances = matched_instances(15)
    with ThreadPoolExecutor(3) as pool:
        found = list(pool.map(lambda each: solved(each, encoding), instances))
    assert found == list(map(lifts_of, instances))


ENDLESS = """
import sys, numpy
from wverify.search.instance import Instance
from wverify.search.sat.uncompress import uncompress
try:
    print("solving", flush=True)
    uncompress(Instance(47, numpy.array([[3], [3], [7], [11]])), sys.argv[1])
except KeyboardInterrupt:
    sys.exit(130)
"""


@pytest.mark.skipif(sys.platform == "win32", reason="no SIGINT for a child")
@pytest.mark.parametrize("engine", ["strong", "cnf"])
def test_ctrl_c_is_a_clean_keyboard_interrupt(engine):
    with subprocess.Popen(
        [sys.executable, "-c", ENDLESS, engine],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        try:
            process.stdout.readline()
            time.sleep(1)
            process.send_signal(signal.SIGINT)
            _, errors = process.communicate(timeout=120)
        finally:
            process.kill()
    assert (process.returncode, errors) == (130, b"")
