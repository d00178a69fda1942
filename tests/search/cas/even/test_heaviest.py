"""The screen for orders 2 modulo 4, against the join, the other division and the catalog."""

from collections import Counter

import numpy as np
import pytest

import wverify
from benchmarks.doubles import find_double, listed_skeleton
from tests.search.cas.even.test_even_filters import all_skeletons, orbit_of
from wverify.catalog.store import class_list
from wverify.core.class_list import ClassUnion
from wverify.search.cas.even import route
from wverify.search.cas.even.halves import CYCLIC, complements
from wverify.search.cas.even.heaviest import screen, units, walk
from wverify.search.cas.even.heaviest.listing import SPARE_TRIPLES
from wverify.search.cas.even.heaviest.screen import Screen
from wverify.search.cas.even.heaviest.units import HeaviestSupports
from wverify.search.cas.even.matching import Matcher
from wverify.search.cas.even.multipliers import multiplier_table
from wverify.search.pipeline import Search
from wverify.search.spec import SearchSpec


def screen_of_one(order, skeleton):
    """A screen whose only triple is this skeleton's, and what it keeps."""
    a, b, c, _ = skeleton
    triples = np.pad(np.array([[a ^ b], [a ^ c]], dtype=np.int32), [(0, 0), (0, SPARE_TRIPLES)])
    one = Screen(order, triples, multiplier_table(order))
    listed, kept = one.sift(np.array([a], dtype=np.int32), (0, 1))
    assert listed == 1
    return one, kept


def kept_by_all_units(order):
    division = HeaviestSupports(order)
    numbers = range(division.unit_count)
    return np.concatenate([x for unit in numbers for x in division.skeletons(unit, Counter())])


def orbits(skeletons, order):
    """Under E1, E4 and E5."""
    both = zip(skeletons.tolist(), complements(skeletons, order).tolist(), strict=True)
    return sorted(min(orbit_of(u, order // 2) + orbit_of(v, order // 2)) for u, v in both)


@pytest.mark.parametrize("order", range(2, 42, 4))
def test_one_skeleton_is_listed_from_each_orbit(order, monkeypatch):
    monkeypatch.setattr(screen, "_MAX_SIGNINGS", 0)  # With no room for these, it keeps all.
    every = all_skeletons(order, exchange_halves=True)
    assert orbits(kept_by_all_units(order), order) == orbits(every, order)


@pytest.mark.parametrize("order", [42, 50, 54, 66, 70, 74])
def test_the_screen_keeps_just_what_the_join_solves(order, monkeypatch):
    """With m composite, systems of low rank are common. From order 70 there are two words."""
    division = HeaviestSupports(order)
    supports = division.supports[:: 1 + len(division.supports) // 12].copy()
    span = 0, min(division.span_starts[1], 1 << 15)
    _, kept = division._screen.sift(supports, span)
    monkeypatch.setattr(screen, "_MAX_SIGNINGS", 0)
    _, every = HeaviestSupports(order)._screen.sift(supports, span)
    solvable = every[np.unique(Matcher(order, CYCLIC).solve(every).skeletons)]
    assert sorted(kept.tolist()) == sorted(solvable.tolist()) != []


@pytest.mark.parametrize("order", range(2, 66, 4))
def test_the_screen_gives_the_catalogs_list(order, monkeypatch):
    monkeypatch.setattr(route, "_LEAST_ORDER_BY_HEAVIEST", 2)
    search, found = Search(SearchSpec.of(order, "algebraic")), ClassUnion(order)
    for unit in range(search.unit_count):
        found.add(search.run_unit(unit).classes)
    assert search.division.startswith("heaviest")
    assert found.sorted() == class_list(order)


@pytest.mark.parametrize("order", [66, 70, 74, 78])
def test_the_screen_keeps_the_skeleton_of_every_known_class(order):
    for line in class_list(order)[::5]:
        assert len(screen_of_one(order, listed_skeleton(line))[1]) == 1


@pytest.mark.parametrize("half", [45, 49, 51])
def test_the_screen_keeps_the_skeleton_of_a_double(half):
    for line in wverify.double(wverify.catalog_classes(half)):
        assert len(screen_of_one(2 * half, listed_skeleton(line))[1]) == 1


@pytest.mark.parametrize("half", [21, 37])
def test_the_unit_of_a_double_finds_it_among_many_spans(half, monkeypatch):
    monkeypatch.setattr(units, "_TRIPLES_PER_SPAN", 100 if half == 21 else 10_000)
    assert find_double(half)


def test_spans_and_full_buffers_lose_nothing(monkeypatch):
    expected = {tuple(row) for row in kept_by_all_units(46).tolist()}
    monkeypatch.setattr(units, "_TRIPLES_PER_SPAN", 37)
    assert sorted(map(tuple, kept_by_all_units(46).tolist())) == sorted(expected)
    monkeypatch.setattr(walk, "_MAX_ZEROS", 10)
    assert {tuple(row) for row in kept_by_all_units(46).tolist()} > expected
