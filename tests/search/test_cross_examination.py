"""The sample that the SAT solver checks, and the faults in each screen that it catches."""

import re
import sys
from collections import Counter
from itertools import islice

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import brute_force
from tests.search.sat.lifting import lifts_of
from wverify import enumerate_order
from wverify.cli.app import main
from wverify.search.cross_examination import cross_examine
from wverify.search.instance import route_type, scattered
from wverify.search.pipeline import Search
from wverify.search.spec import SearchSpec


def instances_of(order, screen, tally):
    route = route_type(order)(order, screen)
    return [each for unit in range(route.unit_count) for each in route.instances(unit, tally)]


def skeleton_or_compression(instance):
    return (instance.compression if instance.order % 2 else instance.compression != 0).tobytes()


@given(st.integers(0, 2000))
def test_scattering_visits_each_number_once(count):
    assert sorted(scattered(count)) == list(range(count))


@pytest.mark.parametrize("count", [1000, 4096, 3**9, 10**12])
def test_the_start_of_a_scattering_is_spread_out(count):
    tenths = Counter(10 * number // count for number in islice(scattered(count), 100))
    assert all(6 <= tenths[tenth] <= 14 for tenth in range(10))


@pytest.mark.parametrize("order", [1, 2, 3, 25, 27, 30, 32, 40])
def test_the_sample_can_reach_all_that_an_unscreened_search_does(order):
    """Among them the skeletons that the screen drops before it matches anything."""
    unscreened = {*map(skeleton_or_compression, instances_of(order, False, Counter()))}
    sampled = map(skeleton_or_compression, route_type(order).sample(order))
    assert sorted(sampled) == sorted(unscreened)


@pytest.mark.parametrize("order", [12, 19, 21, 24])
def test_what_is_counted_as_refuted_has_no_lift_by_brute_force(order):
    barren = sum(not lifts_of(instance) for instance in route_type(order).sample(order))
    assert enumerate_order(order, certify=False, jobs=1).sat_refuted == barren > 0


def test_without_the_screen_every_instance_with_no_lift_is_counted():
    barren = sum(not lifts_of(instance) for instance in instances_of(21, False, Counter()))
    assert enumerate_order(21, screen=False, certify=False, jobs=1).sat_refuted == barren


@pytest.mark.parametrize("order", [19, 21, 24])
def test_asking_for_the_algebraic_engine_runs_no_solver(order, monkeypatch):
    monkeypatch.delattr("wverify.search.sat.propagator.Cadical195")
    assert enumerate_order(order, engine="algebraic", certify=False, jobs=1).sat_refuted == 0


def test_the_count_depends_on_neither_the_jobs_nor_a_resumed_state(tmp_path):
    runs = [
        enumerate_order(32, certify=False, jobs=jobs, state=state)
        for jobs, state in [(1, None), (2, tmp_path), (1, tmp_path)]
    ]
    assert runs[-1].resumed_units == runs[-1].units > 1
    assert runs[0].sat_refuted > 0
    assert all(run.stages == runs[0].stages for run in runs)


@pytest.mark.parametrize(("order", "least"), [(54, 100), (63, 10)])
def test_large_orders_get_a_large_enough_sample(order, least):
    assert cross_examine(order).refuted >= least


@pytest.mark.parametrize("order", [18, 32, 21, 27, 13, 25])
def test_a_screen_that_discards_instances_with_lifts_stops_the_run(order, monkeypatch, capsys):
    if order > 21:
        monkeypatch.setattr("wverify.catalog.store.class_list", lambda _: None)
    route, sound = route_type(order), route_type(order).instances
    kept = enumerate_order(order, engine="algebraic", certify=False, jobs=1).classes

    def faulty(self, unit, tally):
        """Loses the survivors in which a row sum reaches the square root of 2n."""
        for each in sound(self, unit, tally):
            if (each.compression.sum(axis=1, dtype=int) ** 2).max() < 2 * order:
                yield each

    monkeypatch.setattr(route, "instances", faulty)
    search = Search(SearchSpec.of(order, "algebraic"))
    lost = set(kept).difference(*(search.run_unit(u).classes for u in range(search.unit_count)))
    monkeypatch.setattr(sys, "argv", ["wverify", "enumerate", str(order), "--jobs", "1"])
    with pytest.raises(SystemExit) as stop:
        main()
    output = capsys.readouterr()
    assert (stop.value.code, output.out) == (3, "")
    line = re.search(r"the SAT solver found .*\n  (.*)", output.err)[1]
    assert brute_force.is_williamson(line) and line in lost
