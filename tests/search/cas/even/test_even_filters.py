"""Each filter of the even route against the definition: none may lose a solution."""

from collections import Counter
from itertools import permutations, product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import brute_force
from wverify.catalog.store import stored_classes
from wverify.core.equivalence import alternate, canonical_lines, decimate, multipliers
from wverify.core.sequences import from_lines
from wverify.search.cas.even import matching, sieve
from wverify.search.cas.even.halves import CYCLIC, NEGACYCLIC, coefficients
from wverify.search.cas.even.matching import Matcher
from wverify.search.cas.even.norm_equation import solve_norm_equation
from wverify.search.cas.even.route import EvenRoute
from wverify.search.cas.even.sieve import Sieve
from wverify.search.cas.even.skeletons import Skeletons, complements
from wverify.search.spec import MAX_ORDER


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


@pytest.mark.parametrize("order", [38, 40, 42, 44, 46, 48, 52])
def test_the_congruences_keep_every_skeleton_that_the_join_solves(order):
    skeletons, sifter = all_skeletons(order)[:20_000], Sieve(order)
    for wrap in (NEGACYCLIC, CYCLIC):
        supports = skeletons if wrap == CYCLIC else complements(skeletons, order)
        solvable = skeletons[np.unique(Matcher(order, wrap).solve(supports).skeletons)]
        assert np.array_equal(sifter.mod_8(solvable, wrap), solvable)
    assert np.array_equal(sifter.mod_16(solvable), solvable)
    assert 0 < len(solvable) <= len(sifter.mod_16(skeletons)) < len(skeletons) / 2


@pytest.mark.parametrize("order", [58, 60, 66, 70])
def test_whole_families_in_lockstep_keep_what_the_join_solves(order):
    every = Skeletons(order, exchange_halves=False)
    starts = np.random.default_rng(order).integers(every.choice_count - 4096, size=24)
    skeletons = np.concatenate([every.between(start, start + 4096) for start in starts])
    solvable = skeletons[np.unique(Matcher(order, CYCLIC).solve(skeletons).skeletons)]
    assert len(solvable) > 1
    assert np.array_equal(Sieve(order).mod_16(skeletons), solvable)


@pytest.mark.parametrize("order", [44, 54, 56, 60, 68, 70, 74, 76, 78])
def test_no_filter_excludes_any_form_of_a_known_solution(order):
    known = from_lines(stored_classes(order))
    known = known[:: -(-len(known) // 12)]
    skeletons, sifter = supports_of(equivalent_forms(known)), Sieve(order)
    for wrap in (CYCLIC, NEGACYCLIC):
        assert len(sifter.mod_8(skeletons, wrap)) == len(skeletons)
        supports = supports_of(known) if wrap == CYCLIC else complements(supports_of(known), order)
        assert set(Matcher(order, wrap).solve(supports).skeletons) == set(range(len(known)))
    assert len(sifter.mod_16(skeletons)) == len(skeletons)


def test_full_buffers_lose_nothing(monkeypatch):
    skeletons = all_skeletons(40)[:2000]
    expected = Matcher(40, CYCLIC).solve(skeletons)
    monkeypatch.setattr(matching, "_FIRST_CAPACITY", 1)
    monkeypatch.setattr(sieve, "_MAX_ZEROS", 1)
    assert len(expected.values) > 1
    assert np.array_equal(Matcher(40, CYCLIC).solve(skeletons).values, expected.values)
    assert np.array_equal(
        Matcher(40, CYCLIC).solve(Sieve(40).mod_16(skeletons)).values, expected.values
    )


@pytest.mark.parametrize("order", [10, 12, 14])
def test_screened_lifts_are_williamson_and_compress_to_their_instance(order):
    route = EvenRoute(order, True)
    survivors = [x for unit in range(route.unit_count) for x in route.instances(unit, Counter())]
    assert survivors
    for survivor in survivors:
        lifts = survivor.screened_lifts
        assert (lifts[..., : order // 2] + lifts[..., order // 2 :] == survivor.compression).all()
        assert set(canonical_lines(lifts)) <= set(brute_force.classes(order))


def test_the_largest_order_fits_the_masks():
    skeletons = Skeletons(MAX_ORDER, exchange_halves=True)
    starts = np.random.default_rng(0).integers(skeletons.choice_count - 999, size=800).tolist()
    sample = np.concatenate([skeletons.between(start, start + 999)[:1] for start in starts])[:20]
    assert len(sample) == 20
    for row in sample.tolist():
        total = square_sum(np.array([entries(mask, MAX_ORDER // 2) for mask in row]), CYCLIC)
        assert total[0] == MAX_ORDER
        assert not any(x % 4 for x in total[1:])
    solved = Matcher(MAX_ORDER, CYCLIC).solve(sample)
    kept = Sieve(MAX_ORDER).mod_16(sample).tolist()
    assert all(row in kept for row in sample[solved.skeletons].tolist())
    assert len(kept) <= len(np.unique(solved.skeletons)) + 2  # It keeps what it cannot decide.
