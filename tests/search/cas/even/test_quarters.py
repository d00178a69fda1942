"""The search by patterns against the definition, the search by choices, and the catalog."""

from collections import Counter
from itertools import product

import numpy as np
import pytest

import wverify
from tests.search.cas.even.test_even_filters import all_skeletons, entries, orbit_of, square_sum
from tools.catalog import stored_orders
from wverify.catalog.store import class_list
from wverify.core.sequences import from_line
from wverify.search.cas.even import quarters
from wverify.search.cas.even.equation import LinearSieve
from wverify.search.cas.even.halves import CYCLIC, NEGACYCLIC
from wverify.search.cas.even.matching import Matcher
from wverify.search.cas.even.patterns import Patterns, list_patterns
from wverify.search.cas.even.quarters import QuarterSolver
from wverify.search.cas.even.route import EvenRoute
from wverify.search.pipeline import Search
from wverify.search.spec import SearchSpec

CATALOG_ORDERS = [order for order in stored_orders() if order % 4 == 0 and order > 8]


def quarters_of(signs):
    a, b, c, d = np.split(signs, 4, axis=-1)
    return (a + c + b + d) // 2, (a + c - b - d) // 2


def masks_of(bits, count):
    return bits[..., :count] @ (1 << np.arange(count))


def orbits(rows, m):
    return sorted(min(orbit_of(row, m)) for row in rows.tolist())


def glued_skeletons(order):
    patterns = Patterns(order)
    glued = np.concatenate(list(map(patterns.solvable, range(patterns.unit_count))))
    return LinearSieve(order, NEGACYCLIC).consistent(glued)


@pytest.mark.parametrize("order", [12, 16, 20, 24, 28, 32])
def test_one_pattern_is_listed_from_each_orbit(order):
    k = order // 4
    expected = {
        min(orbit_of([s, s ^ e, s ^ f, s ^ e ^ f], k))
        for e, f in product(range(1 << (k + 1) // 2), repeat=2)
        if not any(x % 4 for x in square_sum(np.array([entries(x, k) for x in (e, f, e ^ f)]), 1))
        for s in range(1 << (k + 1) // 2)
    }
    assert list(map(tuple, list_patterns(order).tolist())) == sorted(expected)


@pytest.mark.parametrize("order", [8, 12, 20, 24, 32, 36, 40, 44])
def test_gluing_gives_just_the_skeletons_that_the_join_solves(order):
    skeletons = LinearSieve(order, NEGACYCLIC).consistent(all_skeletons(order))
    solvable = skeletons[np.unique(Matcher(order, CYCLIC).solve(skeletons).skeletons)]
    assert orbits(glued_skeletons(order), order // 2) == orbits(solvable, order // 2) != []


def test_full_buffers_lose_nothing(monkeypatch):
    expected = glued_skeletons(40)
    monkeypatch.setattr("wverify.search.cas.even.matching._FIRST_CAPACITY", 1)
    monkeypatch.setattr(quarters, "_SUMS_PER_MERGE", 1)
    assert np.array_equal(glued_skeletons(40), expected)


@pytest.mark.parametrize("order", CATALOG_ORDERS)
def test_the_conditions_of_gluing_hold_in_the_classes_of_the_catalog(order):
    k, positions, found = order // 4, (order // 4 + 1) // 2, set()
    classes = class_list(order)
    for block in classes.select(slice(None, None, 1 + len(classes) // 100_000)).blocks():
        p, n = (quarter[..., :positions] for quarter in quarters_of(block.signs()))
        assert not ((p ^ n) & 1).any()
        assert not (abs(p * n) == 4).any()
        d = (p - n) >> 1 & 1
        assert d[..., 0].all()
        assert not (d[:, 0] ^ d[:, 1] ^ d[:, 2] ^ d[:, 3]).any()
        words = masks_of(p & 1, positions) @ (1 << 14 * np.arange(4))
        found.update(np.unique(words).tolist())
    rows = np.array(list(found))[:, None] >> 14 * np.arange(4) & 16383
    assert set(orbits(rows, k)) <= set(map(tuple, list_patterns(order).tolist()))


@pytest.mark.parametrize("order", [56, 60, 68])
def test_no_filter_excludes_the_skeleton_of_a_known_solution(order):
    known, k = class_list(order), order // 4
    signs = known.select(slice(None, None, len(known) // 12)).signs()
    supports = masks_of(signs[..., : 2 * k] == signs[..., 2 * k :], k + 1)
    patterns = masks_of(quarters_of(signs)[0] & 1, (k + 1) // 2)
    solvers = QuarterSolver(order, CYCLIC), QuarterSolver(order, NEGACYCLIC)
    for skeleton, pattern in zip(supports, patterns, strict=True):
        p, q = (solver.solve(pattern) for solver in solvers)
        # Only the P that can serve, since a pattern of order 72 has very many.
        p = p[(p & ~pattern & ~skeleton == 0).all(axis=1)]
        assert (quarters.glue(order, pattern, p, q) == skeleton).all(axis=1).any()


@pytest.mark.parametrize(("order", "shares"), [(80, 7), (100, 1)])
def test_the_skeleton_of_a_constructed_quadruple_is_glued_in_just_one_share(order, shares):
    signs, k = from_line(wverify.construct_order(order)), order // 4
    skeleton = masks_of(signs[:, : 2 * k] == signs[:, 2 * k :], k + 1)
    pattern = masks_of(quarters_of(signs)[0] & 1, (k + 1) // 2)
    p, q = (QuarterSolver(order, wrap).solve(pattern) for wrap in (CYCLIC, NEGACYCLIC))
    p = p[(p & ~pattern & ~skeleton == 0).all(axis=1)]
    parts = [
        quarters.glue(order, pattern, p, q, quarters.Share(each, shares)) for each in range(shares)
    ]
    assert sum((part == skeleton).all(axis=1).sum() for part in parts) == 1


def test_the_shares_of_a_fertile_pattern_keep_orbits_whole():
    patterns = Patterns(64)
    assert 0 < 2 * len(patterns._fertile) < patterns.unit_count
    earlier = Patterns(64, "quarters-1")
    units = range(patterns.unit_count)
    shared, whole = (np.concatenate([*map(each.solvable, units)]) for each in (patterns, earlier))
    assert sorted(shared.tolist()) == sorted(whole.tolist())


def test_both_divisions_give_the_same_classes_and_solutions():
    spec, outcomes = SearchSpec.of(52, "algebraic"), []
    for division in (None, "even-1/0/0"):
        search = Search(spec, division)
        results = [search.run_unit(unit) for unit in range(search.unit_count)]
        classes = {line for result in results for line in result.classes}
        outcomes.append((classes, sum(result.counts["quadruples"] for result in results)))
        assert search.division.startswith("even-1/" if division else "quarters-2/")
    assert outcomes[0] == outcomes[1]
    assert len(outcomes[0][0]) == 926


def test_units_that_share_the_giant_skeleton_lose_nothing_and_repeat_nothing(monkeypatch):
    def searched():
        search = Search(SearchSpec.of(64, "algebraic"))
        return [search.run_unit(unit) for unit in range(search.unit_count)]

    whole = searched()
    monkeypatch.setattr("wverify.search.cas.even.patterns._LEAST_ORDER_WITH_SHARED_GIANT", 64)
    shared = searched()
    assert Search(SearchSpec.of(64, "algebraic")).atypical_units == 32
    assert 4 * len(shared[0].classes) < len(whole[0].classes)
    counts = [sum((Counter(unit.counts) for unit in units), Counter()) for units in (whole, shared)]
    assert counts[0] == counts[1]
    keys = np.concatenate([unit.classes.keys for unit in shared])
    assert np.array_equal(np.unique(keys), class_list(64).keys)


def test_an_unscreened_search_goes_through_all_skeletons():
    assert EvenRoute(52, False).division.startswith("even-1/")


def test_a_share_of_the_giant_does_not_depend_on_what_the_worker_solved_before(monkeypatch):
    """Only in order 104 does the giant have so many pairs that the join's table fills up."""
    route = EvenRoute(104, True)
    monkeypatch.setattr(route._units, "skeletons", lambda *_: [])
    route._screen = False  # So that it gives every instance of the share, and solves no V.

    def share():
        return [instance.compression.tobytes() for instance in route.instances(1, Counter())]

    fresh = share()
    route._u._join._lists = route._u._join._buffers(1 << 18)
    assert share() == fresh != []
