"""The word arithmetic against PAFs computed from the definition."""

import random
from itertools import permutations

import numba
import numpy as np
import pytest

from tests import brute_force
from wverify.core.equivalence import multipliers
from wverify.search.cas.bits import popcount
from wverify.search.cas.coprime import congruences, quadratic, skeletons
from wverify.search.cas.coprime import system as coordinates
from wverify.search.cas.coprime.system import build_system as build

ORDERS = [3, 5, 7, 13, 25, 35, 47, 55, 65, 67, 89]


@numba.njit
def skeleton_facts(ab, ac, half, terms):
    words = congruences.member_words(congruences.forced_signs(ab, ac, half), ab, ac, half)
    return words, congruences.defect(ab, ac, half, terms), congruences.is_williamson(words, half)


@numba.njit
def build_system(ab, ac, half, moves, variables, terms, slopes, out):
    build(ab, ac, half, moves, variables, terms, slopes, out)


@numba.njit
def chosen_moves(ab, half, balanced):
    moves = np.ones(coordinates.MOVES_SHAPE, np.int64)
    free = popcount(skeletons.free_columns(ab, half, balanced))
    side, support = coordinates.choose_gap(ab, half, free)
    return free, moves, side, support, coordinates.choose_moves(ab, half, balanced, free, moves)


@numba.njit
def words_at(moves, point):
    return coordinates.words_at(moves, point)


@numba.njit
def free_columns(ab, half, balanced):
    return skeletons.free_columns(ab, half, balanced)


@numba.njit
def second_difference(ab, half, balanced, point):
    return skeletons.second_difference(ab, half, balanced, point)


def facts(ab, ac, half):
    return skeleton_facts(ab, ac, half, np.zeros(2 * half, dtype=np.uint32))


def spell(word, order):
    return "".join("+-"[word << 1 >> min(j, order - j) & 1] for j in range(order))


def paf_sums(words, order):
    """The sum of the PAFs at shift 2t, for each centre t."""
    sums = np.sum([brute_force.paf(spell(word, order)) for word in words], axis=0)
    return [int(sums[2 * centre]) for centre in range(1, order // 2 + 1)]


@pytest.mark.parametrize("order", ORDERS)
def test_forced_signs_hold_modulo_16_and_the_defect_is_the_next_digit(order):
    half, rng = order // 2, random.Random(order)
    for _ in range(10):
        words, defect, _ = facts(rng.getrandbits(half), rng.getrandbits(half), half)
        digits = [16 * (defect >> centre & 1) for centre in range(half)]
        assert [total % 32 for total in paf_sums(words, order)] == digits


@pytest.mark.parametrize("order", ORDERS)
def test_the_documented_formulas(order):
    half, rng = order // 2, random.Random(order)
    ab, ac = rng.getrandbits(half), rng.getrandbits(half)
    words = facts(ab, ac, half)[0]
    bits = np.array([[sign == "-" for sign in spell(word, order)] for word in words]).astype(int)
    k = np.arange(1, half + 1)
    for t, total in enumerate(paf_sums(words, order), start=1):
        a, b, c, _ = differs = bits[:, t - k] ^ bits[:, (t + k) % order]
        p = 1 ^ a ^ b
        q = p ^ (k == t)
        assert total == 4 * (order - differs.sum())
        assert differs.sum() - order == 2 * (p @ a + q @ c - p @ q - 1)
        assert bits[0, 2 * t] == (1 + q @ (p ^ a ^ c)) % 2


@pytest.mark.parametrize("order", [3, 5, 7, 9])
def test_no_other_quadruple_holds_modulo_16(order):
    half = order // 2
    pafs = np.array([brute_force.paf(spell(word, order))[1:] for word in range(1 << half)])
    pairs = pafs[:, None] + pafs
    holding = np.argwhere(((pairs[:, :, None, None] + pairs) % 16 == 0).all(axis=-1))
    forced = [facts(ab, ac, half)[0] for ab in range(1 << half) for ac in range(1 << half)]
    assert sorted(map(tuple, holding.tolist())) == sorted(forced)


@pytest.mark.parametrize("order", [5, 7, 11, 13])
def test_the_exact_check_is_the_definition(order):
    half, verdicts = order // 2, set()
    for ab in range(0, 1 << half, 3):
        for ac in range(1 << half):
            words, _, verdict = facts(ab, ac, half)
            assert verdict == (not any(paf_sums(words, order)))
            verdicts.add(verdict)
    assert verdicts == {False, True}


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("balanced", [False, True])
def test_the_quadratic_system_is_the_defect(order, balanced):
    half, rng = order // 2, random.Random(order)
    terms, slopes = np.ones(2 * half, np.uint32), np.ones((2 * half, 32), np.uint32)
    system = np.ones(quadratic.SYSTEM_SHAPE, np.uint32)
    for ab in [0, (1 << half) - 1, *(rng.getrandbits(half) for _ in range(5))]:
        free, moves, *_ = chosen_moves(ab, half, balanced)
        variables = min(free, quadratic.MAX_VARIABLES)
        base = rng.getrandbits(free) >> variables << variables
        a, c = words_at(moves, base)
        build_system(ab, a ^ c, half, moves, variables, terms, slopes, system)
        for _ in range(20):
            point = rng.getrandbits(variables)
            ones = [i for i in range(variables) if point >> i & 1]
            products = np.tril(system[np.ix_(ones, ones)], -1).ravel()
            monomials = [*products, *system[quadratic.GRADIENT, ones]]
            value = np.bitwise_xor.reduce([system[quadratic.VALUE, 0], *monomials])
            a, c = words_at(moves, base | point)
            words, defect, _ = facts(ab, a ^ c, half)
            assert (a, value) == (words[0], defect & 0xFFFFFFFF)


@pytest.mark.parametrize("order", ORDERS)
def test_each_last_variable_changes_one_known_sign_and_the_others_none(order):
    half, rng = order // 2, random.Random(order)
    for ab in [0, (1 << half) - 1, *(rng.getrandbits(half) for _ in range(20))]:
        free, moves, side, support, known = chosen_moves(ab, half, half % 2 == 1)
        columns = [1 << column for column in range(half) if known >> column & 1]
        assert support == (ab, ab ^ (1 << half) - 1)[side]
        assert known & ~support == 0
        changes = (moves[:free, side] & known).tolist()
        assert changes == [0] * (free - len(columns[1:])) + columns[:0:-1]


@pytest.mark.parametrize("order", [1, 5, 7, 13, 19, 23, 25])
@pytest.mark.parametrize("balanced", [False, True])
def test_the_moves_reach_the_searched_skeletons_up_to_swaps(order, balanced):
    half, rng = order // 2, random.Random(order)

    def least_swap(ab, ac):
        return min(ac ^ flip for flip in (0, ab, ab ^ (1 << half) - 1, (1 << half) - 1))

    for ab in [0, (1 << half) - 1, *(rng.getrandbits(half) for _ in range(5))]:
        free, moves, *_ = chosen_moves(ab, half, balanced)
        words = [words_at(moves, point) for point in range(1 << free)]
        searched = [second_difference(ab, half, balanced, point) for point in range(1 << free)]
        assert {least_swap(ab, a ^ c) for a, c in words} == {least_swap(ab, f) for f in searched}


@pytest.mark.parametrize("order", [1, 5, 7, 11, 13, 15, 17, 19])
def test_every_skeleton_is_equivalent_to_one_that_is_searched(order):
    half = order // 2
    balanced = half % 2 == 1
    images = skeletons.byte_images(order)
    out = np.empty(1 << half, dtype=np.int64)
    count = skeletons.least_differences(0, skeletons.scrambler(half), half, images, out)
    searched = [
        (ab, second_difference(ab, half, balanced, point))
        for ab in out[:count].tolist()
        for point in range(1 << free_columns(ab, half, balanced).bit_count())
    ]
    words = np.array([facts(ab, ac, half)[0] for ab, ac in searched])
    bits = words[..., None] << 1 >> np.arange(half + 1) & 1
    reached = np.zeros((1 << half, 1 << half), dtype=bool)
    for unit in multipliers(order):
        moved = unit * np.arange(1, half + 1) % order
        image = bits[..., np.minimum(moved, order - moved)] @ (1 << np.arange(half))
        for a, b, c in permutations(image.T, 3):
            reached[a ^ b, a ^ c] = True
    assert reached.all()
