from collections import Counter
from functools import cache
from itertools import permutations

import numpy as np
import pytest

from tests import brute_force
from wverify import catalog_classes, catalog_table
from wverify.constructions.turyn import turyn
from wverify.core.correlation import paf, row_sums
from wverify.core.equivalence import canonical_lines, decimate, multipliers
from wverify.core.sequences import from_halves, from_line, from_lines, to_line
from wverify.search.cas.coprime import solve
from wverify.search.cas.coprime.route import CoprimeRoute, _signs
from wverify.search.cas.coprime.skeletons import scrambler
from wverify.search.cas.row_sums import four_squares
from wverify.search.pipeline import Search
from wverify.search.spec import SearchSpec

# Holzmann, Kharaghani and Tayfeh-Rezaie (2008).
PUBLISHED = {1: 1, 5: 1, 7: 2, 11: 1, 13: 4, 17: 4, 19: 6, 23: 1, 25: 10, 29: 1, 31: 2, 35: 0}
PUBLISHED |= {37: 4, 41: 1, 43: 2, 47: 0}


@cache
def run(order, engine=None, screen=True):
    search = Search(SearchSpec.of(order, engine, screen))
    results = [search.run_unit(unit) for unit in range(search.unit_count)]
    classes = sorted({line for result in results for line in result.classes})
    return classes, sum((Counter(result.counts) for result in results), Counter())


def words_of(members):
    half = members.shape[-1] // 2
    return (members[..., 1 : half + 1] != members[..., :1]) @ (1 << np.arange(half))


def equivalent_forms(members):
    images = [decimate(members, unit) for unit in multipliers(members.shape[1])]
    return np.array([image[list(places)] for image in images for places in permutations(range(4))])


def up_to_swaps(words):
    return {(frozenset(row[:2]), frozenset(row[2:])) for row in words.tolist()}


@pytest.mark.parametrize("order", [25, 47])
def test_published_counts_with_one_unit_and_with_many(order):
    classes, counts = run(order)
    assert len(classes) == PUBLISHED[order]
    assert counts["instances"] == len(four_squares(order))


@pytest.mark.parametrize("order", [13, 17])
def test_brute_force(order):
    assert run(order)[0] == brute_force.classes(order)


def test_published_classes(shared):
    expected = {}
    for line in (shared / "published" / "half-rows.txt").read_text().splitlines():
        if line and not line.startswith("#"):
            order, *halves = line.split()
            members = from_halves(from_line(" ".join(f"+{half}" for half in halves)), int(order))
            expected.setdefault(int(order), []).append(members)
    assert {5, 25, 37} <= expected.keys()
    for order in expected.keys() & PUBLISHED.keys():
        assert run(order)[0] == canonical_lines(np.array(expected[order]))


# The filters hold in every odd order, so the multiples of 3 test them too.
@pytest.mark.parametrize(
    "order", [row.order for row in catalog_table() if row.order % 2 and row.classes]
)
def test_every_form_of_every_catalog_class_survives_the_filters(order):
    classes = from_lines(catalog_classes(order))
    forms = np.concatenate([equivalent_forms(members) for members in classes])
    if order > 65:
        forms = forms[::101]
    words = words_of(forms)
    found = solve.solve(np.unique(words[:, 0] ^ words[:, 1]), order // 2, False, Counter())
    assert up_to_swaps(words) <= up_to_swaps(found)
    assert set(canonical_lines(_signs(found, order))) == set(catalog_classes(order))


@pytest.mark.parametrize("order", [49, 55, 61])
def test_turyns_quadruple_is_found_by_a_unit_that_owns_it(order):
    route, size = CoprimeRoute(order, True), 1 << order // 2
    words = words_of(equivalent_forms(turyn(order)))
    owners = set()
    for ab in set((words[:, 0] ^ words[:, 1]).tolist()):
        place = ab * pow(scrambler(order // 2), -1, size) % size
        unit = ((place + 1) * route.unit_count - 1) // size
        if ab in route.differences(unit):
            owners.add(unit)
    search = Search(SearchSpec.of(order))
    found = {line for unit in owners for line in search.run_unit(unit).classes}
    assert found == set(canonical_lines(turyn(order)[None]))


def test_turyns_quadruple_is_found_when_the_points_exceed_one_system():
    words = words_of(turyn(79)[None, [0, 2, 1, 3]])
    found = solve.solve(words[:, 0] ^ words[:, 1], 39, False, Counter())
    assert up_to_swaps(words) <= up_to_swaps(found)


def test_the_units_share_out_the_differences():
    route, whole = CoprimeRoute(47, True), CoprimeRoute(47, True)
    whole.unit_count = 1
    shares = [route.differences(unit) for unit in range(route.unit_count)]
    assert np.array_equal(np.concatenate(shares), whole.differences(0))
    # Burnside's lemma: the 23 multipliers fix only the empty word among those of even weight.
    assert len(np.unique(whole.differences(0))) == (2**22 + 22) // 23
    assert len(shares) > 1
    assert max(map(len, shares)) < 1.2 * min(map(len, shares))


@pytest.mark.parametrize("order", [7, 11, 13, 19])
def test_lifts_hold_every_completion_of_their_first_two_members(order):
    half = order // 2
    signs = 1 - 2 * (np.arange(1 << half)[:, None] << 1 >> np.arange(half + 1) & 1)
    members = from_halves(signs.astype(np.int8), order)
    instances = list(CoprimeRoute(order, True).instances(0, Counter()))
    assert instances
    for instance in instances:
        lifts = instance.screened_lifts
        assert (row_sums(lifts) == instance.compression.T).all()
        cs, ds = (members[row_sums(members) == total] for total in instance.compression[2:, 0])
        pair_sums = (paf(cs)[:, None] + paf(ds))[..., 1:]
        completed = [
            [a, b, cs[c], ds[d]]
            for a, b in lifts[:, :2]
            for c, d in np.argwhere((pair_sums == -(paf(a) + paf(b))[1:]).all(axis=-1))
        ]
        assert up_to_swaps(words_of(np.array(completed))) == up_to_swaps(words_of(lifts))


@pytest.mark.parametrize(("order", "screen"), [(19, True), (25, True), (13, False)])
def test_the_sat_engine_agrees(order, screen):
    classes, counts = run(order, "sat", screen)
    assert classes == run(order)[0]
    assert counts["sat_instances"] > 0


def test_unscreened_units_are_the_signed_decompositions():
    route, tally = CoprimeRoute(7, False), Counter()
    instances = [
        found for unit in range(route.unit_count) for found in route.instances(unit, tally)
    ]
    assert [found.compression.tolist() for found in instances] == [
        [[-1], [-1], [-1], [-5]],
        [[-1], [3], [3], [3]],
    ]
    assert [found.screened_lifts for found in instances] == [None, None]
    assert tally == {"instances": 2}


def test_full_buffers_grow(monkeypatch):
    def lines():
        instances = CoprimeRoute(25, True).instances(0, Counter())
        return [to_line(lift) for instance in instances for lift in instance.screened_lifts]

    expected = lines()
    monkeypatch.setattr(solve, "_FIRST_CAPACITY", 1)
    assert lines() == expected


def test_the_divisions_are_those_of_stored_states():
    for order, units in {41: 1, 47: 22, 53: 669, 55: 3481, 59: 16384, 61: 17544}.items():
        assert CoprimeRoute(order, True).division == f"coprime-1-differences-{units}"
