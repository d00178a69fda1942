"""Each filter of the even route against the definition: none may lose a solution."""

from collections import Counter
from itertools import permutations, product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import wverify
from tests import brute_force
from tools.catalog import stored_classes
from wverify.core.equivalence import alternate, canonical_lines, decimate, multipliers
from wverify.core.sequences import from_line, from_lines
from wverify.search.cas.even import matching
from wverify.search.cas.even.equation import LinearSieve
from wverify.search.cas.even.halves import CYCLIC, NEGACYCLIC, coefficients, complements
from wverify.search.cas.even.matching import Matcher
from wverify.search.cas.even.norm_equation import solve_norm_equation
from wverify.search.cas.even.route import EvenRoute
from wverify.search.cas.even.skeletons import Skeletons


def square_sum(halves, wrap):
    """The sum of the squares in Z[x]/(x^m - wrap), by polynomial multiplication."""
    m = halves.shape[-1]
    full = np.append(sum(np.convolve(half, half) for half in halves.astype(int)), 0)
    return (full[:m] + wrap * full[m:]).tolist()


def entries(mask, m):
    return np.array([mask >> min(i, m - i) & 1 for i in range(m)])


def supports_of(batch):
    order = batch.shape[-1]
    positions = np.arange(order // 4 + 1)
    return (batch[..., positions] == batch[..., positions + order // 2]) @ (1 << positions)


def orbit_of(masks, m):
    """The sorted images of some masks under each multiplier."""
    rows = np.array([entries(mask, m) for mask in masks])
    bits = 1 << np.arange(m // 2 + 1)
    images = (rows[:, np.arange(m // 2 + 1) * unit % m] @ bits for unit in multipliers(m))
    return [tuple(sorted(image.tolist())) for image in images]


def all_skeletons(order, exchange_halves=False):
    skeletons = Skeletons(order, exchange_halves=exchange_halves)
    return skeletons.between(0, skeletons.choice_count)


def equivalent_forms(batch):
    moved = [decimate(batch, unit) for unit in multipliers(batch.shape[-1])]
    moved = np.concatenate([*moved, *map(alternate, moved)])
    return np.concatenate([moved[:, list(order)] for order in list(permutations(range(4)))[::5]])


@pytest.mark.parametrize("order", range(2, 28, 2))
def test_the_norm_equation_has_one_solution_listed_from_each_orbit(order):
    m = order // 2
    expected = {
        min(orbit_of([e, f, e ^ f], m))[:2]
        for e, f in product(range(1 << (m + 1) // 2), repeat=2)
        if e <= f <= e ^ f
        and [x % 4 for x in square_sum(np.array([entries(x, m) for x in (e, f, e ^ f)]), CYCLIC)]
        == [order % 4] + [0] * (m - 1)
    }
    assert sorted(map(tuple, solve_norm_equation(order).tolist())) == sorted(expected)


@pytest.mark.parametrize("order", [12, 14, 24, 30, 36])
def test_every_form_of_a_known_solution_has_exactly_one_skeleton(order):
    listed = Counter(min(orbit_of(row, order // 2)) for row in all_skeletons(order).tolist())
    assert set(listed.values()) == {1}
    known = from_lines(stored_classes(order))
    for row in np.unique(supports_of(np.concatenate([known, alternate(known)])), axis=0).tolist():
        assert min(orbit_of(row, order // 2)) in listed


@given(st.sampled_from([18, 20]), st.lists(st.floats(0, 1), max_size=4))
def test_ranges_of_choices_share_out_the_skeletons(order, cuts):
    skeletons = Skeletons(order, exchange_halves=True)
    ends = [int(cut * skeletons.choice_count) for cut in sorted([0, 1, *cuts])]
    parts = map(skeletons.between, ends, ends[1:])
    assert sorted(np.concatenate(list(parts)).tolist()) == sorted(
        all_skeletons(order, True).tolist()
    )


@pytest.mark.parametrize("wrap", [CYCLIC, NEGACYCLIC])
@pytest.mark.parametrize("order", [2, 4, 12, 18, 20])
def test_the_join_finds_the_sign_patterns_that_trying_all_finds(order, wrap):
    m, supports = order // 2, all_skeletons(order)
    supports = supports if wrap == CYCLIC else complements(supports, order)

    def halves_on(mask):
        positions = [j for j in range(m // 2 + 1) if mask >> j & 1]
        for signs in product([1, -1], repeat=max(len(positions) - 1, 0)):
            half = [0] * m
            for j, sign in zip(positions, (1, *signs), strict=False):
                half[-j], half[j] = wrap * sign, sign
            yield tuple(half)

    expected = [
        quadruple
        for row in supports.tolist()
        for quadruple in product(*map(halves_on, row))
        if square_sum(np.array(quadruple), wrap) == [order] + [0] * (m - 1)
    ]
    found = coefficients(Matcher(order, wrap).solve(supports).values, order, wrap)
    assert sorted(tuple(map(tuple, row)) for row in found.tolist()) == sorted(expected) != []


@pytest.mark.parametrize("wrap", [CYCLIC, NEGACYCLIC])
@pytest.mark.parametrize("order", [40, 44, 48])
def test_the_linear_system_keeps_every_skeleton_that_the_join_solves(order, wrap):
    skeletons, sieve = all_skeletons(order)[:20_000], LinearSieve(order, wrap)
    supports = skeletons if wrap == CYCLIC else complements(skeletons, order)
    solvable = skeletons[np.unique(Matcher(order, wrap).solve(supports).skeletons)]
    assert np.array_equal(sieve.consistent(solvable), solvable)
    assert 0 < len(solvable) <= len(sieve.consistent(skeletons)) < len(skeletons)


@pytest.mark.parametrize("order", [44, 54, 56, 60, 68, 70, 74, 76, 78])
def test_no_filter_excludes_any_form_of_a_known_solution(order):
    known = from_lines(stored_classes(order))
    known = known[:: -(-len(known) // 12)]
    skeletons = supports_of(equivalent_forms(known))
    for wrap in (CYCLIC, NEGACYCLIC):
        assert len(LinearSieve(order, wrap).consistent(skeletons)) == len(skeletons)
        supports = supports_of(known) if wrap == CYCLIC else complements(supports_of(known), order)
        assert set(Matcher(order, wrap).solve(supports).skeletons) == set(range(len(known)))


def test_full_buffers_lose_nothing(monkeypatch):
    skeletons = all_skeletons(40)[:2000]
    expected = Matcher(40, CYCLIC).solve(skeletons)
    monkeypatch.setattr(matching, "_FIRST_CAPACITY", 1)
    assert len(expected.values) > 1
    assert np.array_equal(Matcher(40, CYCLIC).solve(skeletons).values, expected.values)


@pytest.mark.parametrize("order", [10, 12, 14])
def test_screened_lifts_are_williamson_and_compress_to_their_instance(order):
    route = EvenRoute(order, True)
    survivors = [x for unit in range(route.unit_count) for x in route.instances(unit, Counter())]
    assert survivors
    for survivor in survivors:
        lifts = survivor.screened_lifts
        assert (lifts[..., : order // 2] + lifts[..., order // 2 :] == survivor.compression).all()
        assert set(canonical_lines(lifts)) <= set(brute_force.classes(order))


@pytest.mark.parametrize("order", [96, 100, 102, 104])
def test_the_join_finds_both_halves_of_a_constructed_quadruple_in_the_largest_orders(order):
    signs = from_line(wverify.construct_order(order))
    supports, m = supports_of(signs[None]), order // 2
    for wrap in (CYCLIC, NEGACYCLIC):
        half = (signs[:, :m] + wrap * signs[:, m:]) // 2
        half *= half[np.arange(4), (half != 0).argmax(axis=1)][:, None]
        own = supports if wrap == CYCLIC else complements(supports, order)
        found = coefficients(Matcher(order, wrap).solve(own).values, order, wrap)
        assert (found == half).all(axis=(1, 2)).sum() == 1
