from collections import Counter
from functools import cache

import numpy as np
import pytest

from wverify.audit.equivalence import compression_key
from wverify.audit.matching import matched_compressions
from wverify.core.correlation import compress
from wverify.core.equivalence import canonical_lines
from wverify.core.sequences import from_line
from wverify.search.cas.triple import candidates, matching, route, screen
from wverify.search.cas.triple.route import TripleRoute
from wverify.search.pipeline import Search
from wverify.search.spec import SearchSpec

# Classes and instances, from Table 3 of Bright, Kotsireas and Ganesh.
PUBLISHED = {3: (1, 1), 9: (3, 3), 15: (4, 8), 21: (7, 30), 27: (6, 172), 33: (5, 364)}
PUBLISHED |= {39: (1, 1527), 51: (2, 17403), 57: (1, 58376)}


def search(order):
    whole = Search(SearchSpec.of(order, "algebraic"))
    results = [whole.run_unit(unit) for unit in range(whole.unit_count)]
    classes = sorted({line for result in results for line in result.classes})
    return classes, sum((Counter(result.counts) for result in results), Counter())


run = cache(search)


def unscreened(order):
    whole, tally = TripleRoute(order, False), Counter()
    return [list(whole.instances(unit, tally)) for unit in range(whole.unit_count)], tally


@pytest.mark.parametrize("order", [51, 57])
def test_published_counts_beyond_the_conformance_suite(order):
    classes, counts = run(order)
    assert (len(classes), counts["instances"]) == PUBLISHED[order]


@pytest.mark.parametrize("order", [3, 9, 15, 21, 27, 33, 39])
def test_unscreened_units_yield_every_instance(order):
    units, tally = unscreened(order)
    instances = [instance for unit in units for instance in unit]
    assert len(instances) == tally["instances"] == PUBLISHED[order][1]
    assert tally["matched_compressions"] == run(order)[1]["matched_compressions"]
    assert all(instance.screened_lifts is None for instance in instances)
    assert max(map(len, units)) <= 16


@pytest.mark.parametrize("order", [3, 9, 15, 21, 27])
def test_instances_are_inequivalent_and_cover_the_audit(order):
    compressions = [instance.compression for unit in unscreened(order)[0] for instance in unit]
    keys = {compression_key(compression.tolist(), order) for compression in compressions}
    assert len(keys) == len(compressions)
    assert keys >= set(matched_compressions(order))


@pytest.mark.parametrize("order", [9, 21, 27])
def test_screened_lifts_lie_above_their_instance(order):
    instances = list(TripleRoute(order, True).instances(0, Counter()))
    assert instances
    for instance in instances:
        assert (instance.screened_lifts[..., 0] == 1).all()
        assert (compress(instance.screened_lifts, 3) == instance.compression).all()


@pytest.mark.parametrize("order", [27, 33])
def test_full_buffers_grow(order, monkeypatch):
    expected = run(order)
    monkeypatch.setattr(matching, "_FIRST_CAPACITY", 1)
    monkeypatch.setattr(screen, "_FIRST_CAPACITY", 1)
    assert search(order) == expected


def test_the_division_into_units_changes_nothing(monkeypatch):
    expected, division = run(33), TripleRoute(33, True).division
    monkeypatch.setattr(route, "_MAX_SKELETONS_PER_UNIT", 1)
    assert search(33) == expected
    assert TripleRoute(33, True).division != division
    monkeypatch.setattr(route, "_MAX_UNITS", 4)
    units, tally = unscreened(33)
    assert (len(units), tally["instances"]) == (4, PUBLISHED[33][1])


def test_the_divisions_are_those_of_stored_states():
    for order, division in {45: "203/1/1", 57: "1235/5/1", 69: "15935/63/1"}.items():
        assert TripleRoute(order, True).division == f"triple-1/{division}"


def test_colliding_hashes_add_no_instance(monkeypatch):
    expected, build = run(21), candidates.build_tables

    def all_hashes_equal(order):
        tables, _ = build(order)
        return tables._replace(products=0 * tables.products), 0

    monkeypatch.setattr(candidates, "build_tables", all_hashes_equal)
    assert search(21) == expected


def test_the_published_classes_of_large_orders_lift(shared):
    for order in (63, 69):
        text = (shared / "published" / f"williamson-{order}.txt").read_text()
        for members in map(from_line, text.splitlines()):
            members = members * members[:, :1]
            compression = compress(members, 3).astype(np.int8)
            _, lifts = screen.find_lifts(compression[None], Counter())
            assert canonical_lines(members[None])[0] in canonical_lines(lifts)
