"""The theorems for orders 3d state what the kernels compute, on non-solutions too."""

from itertools import product

import numba
import numpy as np
import pytest

from tests.smt.shortcuts.claims import claim, negated_at_random, zero_bits
from wverify.core.sequences import from_halves
from wverify.search.cas.triple import sieve, syndrome
from wverify.search.cas.triple.skeletons import forced_signs, paf_sums


@numba.njit
def tabulate_effects(compression, space):
    return syndrome._tabulate_effects(compression, space)


@numba.njit
def points_allowed(space, length, digits):
    count = syndrome._list_generators(space, length, (0, 0))
    _, total, lanes, blocks = sieve.arrange_digits(space, count, digits)
    origin = syndrome.point_at(space.generators, np.int64(0))
    size = lanes * blocks if count else 0
    return [sieve.add_options(origin, space, digits, total, n) for n in range(size)]


@numba.njit
def passes_mod_4(point, space, masks, planes):
    sieve.start_instance(space, 1, planes)
    sieve.fill_lanes(space, 0, masks, planes)
    return sieve.sift_block(point, planes)


def by_the_product_theorem(order, rng, count):
    halves = rng.choice(np.array([1, -1], dtype=np.int8), size=(count, 4, order // 2 + 1))
    halves[:, 3] = -halves[:, :3].prod(axis=1)
    halves[..., 0] = 1
    return from_halves(halves, order)


def columns_of(members):
    return members.reshape(4, 3, -1)


def places_of(members):
    """Shape (4, h): the places in the columns 1 to h, and 0 where a column is not free."""
    columns = columns_of(members)
    places = (columns * columns.sum(axis=1, keepdims=True) < 0).argmax(axis=1)
    return places[:, 1 : places.shape[1] // 2 + 1]


def point_of(members):
    places = places_of(members)
    bits = 1 << np.arange(places.shape[1], places.size)
    return tuple(int((places[:3].ravel() == place) @ bits) for place in (1, 2))


def space_of(members):
    """The kernel's tables for the compression, and its syndrome where all places are 0."""
    space = syndrome.empty_space(members.shape[1] // 6)
    return space, tabulate_effects(columns_of(members).sum(axis=1, dtype=np.int8), space)


def coordinates(point, count):
    return np.array([(point[0] >> i & 1) + 2 * (point[1] >> i & 1) for i in range(count)])


@pytest.mark.parametrize("free", range(16))
def test_the_generators_give_the_places_that_the_claim_allows(free):
    """Column 1 of order 15 has these free members, and column 2 has none."""
    holds = claim("triple-places", 15, "odd one out")
    choices = [
        [x for x in product([1, -1], repeat=3) if np.prod(x) == sign]
        for sign in np.roll([-1, 1, 1, 1], free)
    ]
    lifts = (
        [x for x in choice if (abs(sum(x)) == 1) == free >> member & 1]
        for member, choice in enumerate(choices)
    )
    allowed = []
    for joint in product(*lifts):
        halves = np.ones((4, 8), dtype=np.int8)
        halves[:, [1, 6, 4]], halves[0, [2, 7, 3]] = joint, -1
        members = from_halves(halves, 15)
        if all(holds(members)):
            allowed.append(point_of(members))
    points = points_allowed(space_of(members)[0], 5, np.empty(5, dtype=np.int64))
    assert sorted((ones & ~3, twos & ~3) for ones, twos in points) == sorted(allowed)
    assert len(allowed) == [1, 0, 3, 6, 21][free.bit_count()]


@pytest.mark.parametrize("order", [15, 21, 27, 45])
def test_the_forced_signs_fail_just_where_they_are_not_the_kernels(order):
    rng, half = np.random.default_rng(order), order // 6
    forced, mod_16 = (claim("triple-signs", order, title) for title in ("forces", "modulo 16"))
    verdicts, bits = set(), 1 << np.arange(half + 1)
    for members in by_the_product_theorem(order, rng, 8):
        signs = columns_of(members).prod(axis=1, dtype=np.int8)
        skeleton = (signs * signs.sum(axis=0) < 0)[:, : half + 1] @ bits
        (words,) = forced_signs(skeleton[:, None].astype(np.uint16), order // 3)
        (wrong,) = set(words ^ (signs < 0)[:, : half + 1] @ bits)
        subject = negated_at_random(members, rng)
        verdicts.update(parts := forced(subject))
        assert parts == zero_bits(int(wrong) >> 1, half)
        assert mod_16(subject) == (paf_sums(signs[None])[0, 1:] % 16 == 8).tolist()
    assert verdicts == {False, True}


@pytest.mark.parametrize("order", [15, 21, 27, 45])
def test_the_syndrome_is_the_kernels(order):
    rng, half = np.random.default_rng(order), order // 6
    holds, verdicts = claim("triple-syndrome", order, "syndrome"), set()
    for members in by_the_product_theorem(order, rng, 20):
        space, constant = space_of(members)
        total = coordinates(constant, half)
        for (member, j), place in np.ndenumerate(places_of(members)):
            total += place * coordinates(space.effects[:, 4 * (j + 1) + member], half)
        verdicts.update(parts := holds(negated_at_random(members, rng)))
        assert parts == (total % 3 == 0).tolist()
    assert verdicts == {False, True}


@pytest.mark.parametrize("order", [9, 15, 21, 27])
def test_the_trace_equation_is_the_sieves(order):
    rng, masks, planes = np.random.default_rng(order), sieve.lane_masks(), sieve.empty_sieve(order)
    holds = claim("triple-traces", order, "U^2")
    cases = by_the_product_theorem(order, rng, 8 << order // 3)
    passed = np.array([passes_mod_4(point_of(x), space_of(x)[0], masks, planes) for x in cases])
    for verdict in (False, True):
        assert len(sample := cases[passed == verdict][:25]) >= 5
        assert {all(holds(negated_at_random(x, rng))) for x in sample} == {verdict}
