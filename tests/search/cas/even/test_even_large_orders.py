"""The even route above order 70, where no published count can show that a class was lost."""

from collections import Counter
from functools import cache
from itertools import permutations
from math import gcd

import numpy as np
import pytest

from tools.catalog import stored_classes
from wverify.constructions.interleaving import double
from wverify.constructions.product import product, q8_forms, with_q8_forms
from wverify.constructions.turyn import turyn
from wverify.core.equivalence import alternate, canonical_lines, decimate
from wverify.core.sequences import from_line
from wverify.search.cas.even.halves import CYCLIC, NEGACYCLIC, complements
from wverify.search.cas.even.matching import Matcher
from wverify.search.cas.even.route import EvenRoute
from wverify.search.pipeline import Search
from wverify.search.spec import SearchSpec

ORDERS = [72, 74, 76, 78]


@cache
def search_by_choice(order):
    """A search in which each choice of (E, F, S) is a unit of its own."""
    search = Search(SearchSpec.of(order), "even-1")
    search._route._units._unit_size = 1
    return search


def skeletons_of(order):
    return search_by_choice(order)._route._units._skeletons


def units(order):
    return [unit for unit in range(1, order // 2) if gcd(unit, order) == 1]


def moved(masks, unit, m):
    return sum((masks >> j & 1) << min(j * unit % m, -j * unit % m) for j in range(m // 2 + 1))


def products(positions, m, wrap):
    """[j, l] holds the coefficients of b[j] b[l] in Z[x]/(x^m - wrap)."""
    rows = np.zeros((len(positions), m), dtype=np.int64)
    for row, j in zip(rows, positions, strict=True):
        row[-j], row[j] = wrap, 1
    full = np.array([[np.append(np.convolve(a, b), 0) for b in rows] for a in rows])
    return full[..., :m] + wrap * full[..., m:]


def subset_sums(words):
    sums = np.zeros(1, dtype=np.uint32)
    for word in words:
        sums = np.concatenate([sums, sums ^ word])
    return sums


def count_norm_solutions(m):
    """The pairs with E^2 + E F + F^2 = m, by elimination for every E at once."""
    parities = products(range((m + 1) // 2), m, CYCLIC)[..., : m // 2 + 1] & 1
    table = (parities @ (1 << np.arange(m // 2 + 1))).astype(np.uint32)
    rest, basis = subset_sums(table.diagonal()) ^ np.uint32(m & 1), []
    for j, row in enumerate(table):
        column = subset_sums(row) ^ row[j]
        for earlier in basis:
            column = np.minimum(column, column ^ earlier)
        basis.append(column)
        rest = np.minimum(rest, rest ^ column)
    return (1 << sum(column == 0 for column in basis))[rest == 0].sum()


def count_sign_patterns(supports, m, wrap):
    """The solutions with positive first signs, by matching all pairs: no PSD and no congruence."""
    weights = np.random.default_rng(0).integers(1 << 48, size=m) * (np.arange(m) > 0)
    keys = []
    for support in supports.tolist():
        positions = [j for j in range(m // 2 + 1) if support >> j & 1]
        numbers = np.arange(0, 1 << len(positions), 2)
        signs = 1 - 2 * (numbers[:, None] >> np.arange(len(positions)) & 1)
        keys.append((signs @ (products(positions, m, wrap) @ weights) * signs).sum(axis=1))
    a, b, c, d = sorted(keys, key=len)
    left, right = np.sort(a[:, None] + d, axis=None), np.sort(-b[:, None] - c, axis=None)
    return (np.searchsorted(left, right, "right") - np.searchsorted(left, right)).sum()


def solvable_sample(order):
    """Skeletons on which the search finds a solution for U."""
    units = EvenRoute(order, True)._units
    found = (next(units.skeletons(unit, Counter())) for unit in range(units.unit_count))
    return next(filter(len, found))[:3]


def constructed(order):
    if order % 4 == 2:
        return double(from_line(stored_classes(order // 2)[0]))
    even = order & -order
    return product(q8_forms(next(with_q8_forms(stored_classes(even))))[0], turyn(order // even))


def choices_of(members):
    """The numbers of the choices (E, F, S) that the equivalent forms of a quadruple have."""
    order = members.shape[1]
    positions = np.arange((order // 2 + 1) // 2)
    numbers = {tuple(pair): n for n, pair in enumerate(skeletons_of(order).pairs.tolist())}
    for unit in units(order):
        for form in (decimate(members, unit), alternate(decimate(members, unit))):
            supports = (form[:, positions] == form[:, positions + order // 2]) @ (1 << positions)
            for s, b, c in permutations(supports.tolist(), 3):
                if (s ^ b, s ^ c) in numbers:
                    yield numbers[s ^ b, s ^ c] << len(positions) | s


@pytest.mark.parametrize("order", ORDERS)
def test_the_orbits_of_the_listed_norm_solutions_add_up_to_all_of_them(order):
    e, f = skeletons_of(order).pairs.T
    images = [moved(np.stack([e, f, e ^ f]), unit, order // 2) for unit in units(order)]
    orbits = np.sort([x << 24 | y for image in images for x, y in permutations(image, 2)], axis=0)
    assert len(np.unique(orbits[0])) == len(e)
    assert len(e) + np.count_nonzero(np.diff(orbits, axis=0)) == count_norm_solutions(order // 2)


@pytest.mark.parametrize("order", ORDERS)
def test_the_listed_skeletons_of_a_pair_stand_for_every_support_of_the_right_weight(order):
    m, skeletons = order // 2, skeletons_of(order)
    size = 1 << (m + 1) // 2
    for number in (0, 1, len(skeletons.pairs) // 2):
        e, f = skeletons.pairs[number].tolist()
        shifts = np.array([0, e, f, e ^ f])
        supports = np.arange(size) ^ shifts[:, None]
        weights = (2 * np.bitwise_count(supports) - (supports & 1)).sum(axis=0) + 4 * (1 - m % 2)
        listed = skeletons.between(number * size, (number + 1) * size) % size
        reached = np.zeros(size, dtype=bool)
        for unit in units(order):
            if set(moved(shifts, unit, m)) == set(shifts):
                reached[moved(listed, unit, m)] = True
        if m % 2:
            reached |= reached[::-1]
        assert np.array_equal(reached, weights == order)


@pytest.mark.parametrize("order", ORDERS)
def test_the_join_and_plain_matching_agree(order):
    kept = solvable_sample(order)
    for wrap, supports in ((NEGACYCLIC, complements(kept, order)), (CYCLIC, kept)):
        found = np.bincount(Matcher(order, wrap).solve(supports).skeletons, minlength=len(kept))
        assert found.tolist() == [count_sign_patterns(row, order // 2, wrap) for row in supports]
    assert found.sum() > 0


@pytest.mark.parametrize("order", [74, 76, 78])
def test_the_unit_of_a_constructed_quadruple_finds_its_class(order):
    members = constructed(order)
    (line,) = canonical_lines(members[None])
    search = search_by_choice(order)
    assert sum(line in search.run_unit(unit).classes for unit in set(choices_of(members))) == 1
