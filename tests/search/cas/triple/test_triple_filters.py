"""Each filter against its definition, and against known solutions up to the largest order."""

from collections import Counter
from functools import cache
from itertools import permutations, product
from math import gcd

import numba
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests import brute_force
from wverify.constructions.turyn import turyn
from wverify.core.correlation import compress, psd
from wverify.core.equivalence import canonical_lines, decimate, multipliers
from wverify.core.sequences import from_line
from wverify.search.cas.row_sums import four_squares
from wverify.search.cas.triple import candidates, matching, screen
from wverify.search.cas.triple.candidates import LEVELS
from wverify.search.cas.triple.route import TripleRoute
from wverify.search.cas.triple.skeletons import forced_signs, inequivalent_skeletons, word_bits

TURYN_ORDERS = [3, 9, 15, 21, 27, 45, 51, 57, 63, 69, 75, 87]


def known_solutions(order):
    quadruples = [turyn(order)]
    if order <= 15:
        quadruples = [from_line(line) for line in brute_force.classes(order)]
    return [members * members[:, :1] for members in quadruples]


def equivalent_forms(members):
    images = [decimate(members, unit) for unit in multipliers(members.shape[1])]
    return np.array([image[list(places)] for image in images for places in permutations(range(4))])


def signs_of(members):
    return members.reshape(*members.shape[:-1], 3, -1).prod(axis=-2)


def words_of(flags):
    columns = flags.shape[-1] // 2 + 1
    return flags[..., :columns] @ (1 << np.arange(columns))


def skeleton_of(members):
    signs = signs_of(members)
    return words_of((signs * signs.sum(axis=-2, keepdims=True)) < 0).T.astype(np.uint16)


@cache
def instances(order):
    route = TripleRoute(order, False)
    units = (route.instances(unit, Counter()) for unit in range(route.unit_count))
    return np.array([instance.compression for unit in units for instance in unit])


def keep_mod_3(lifts):
    length = lifts.shape[-1] // 3
    for shift in range(1, length // 2 + 1):
        change = np.roll(lifts, shift - length, axis=-1) - np.roll(lifts, shift + length, axis=-1)
        lifts = lifts[(lifts * change).sum(axis=(1, 2)) % 3 == 0]
    return lifts


def satisfy_mod_4(lifts):
    order = lifts.shape[-1]
    index = np.arange(order)
    traces = np.roll(lifts, order // 3, axis=-1) != np.roll(lifts, -order // 3, axis=-1)
    a, b, c, _ = traces.astype(np.int8).transpose(1, 0, 2)

    def times(left, right):
        return (left[:, None] & right[:, index[:, None] - index]).sum(axis=-1)

    u, v = a ^ b, a ^ c
    total = times(u, u) + times(u, v) + times(v, v) + a + b + c
    return ~(total[:, index % (order // 3) != 0] % 2).any(axis=1)


@cache
def joint_triples(*entries):
    above = [[t for t in product((1, -1), repeat=3) if sum(t) == entry] for entry in entries]
    joints = [joint for joint in product(*above) if (np.prod(joint, axis=0) < 0).all()]
    return np.array(joints, dtype=np.int8).reshape(-1, 4, 3)


def lifts_by_product_theorem(compression):
    length = compression.shape[1]
    columns = [joint_triples(*entries) for entries in compression.T[1 : length // 2 + 1].tolist()]
    choices = np.indices([len(joints) for joints in columns]).reshape(len(columns), -1)
    lifts = np.ones((choices.shape[1], 4, 3 * length), dtype=np.int8)
    lifts[..., length] = lifts[..., 2 * length] = (compression[:, 0] - 1) // 2
    for column, third in product(range(1, length // 2 + 1), range(3)):
        index = column + third * length
        lifts[..., index] = lifts[..., -index] = columns[column - 1][choices[column - 1], :, third]
    return lifts


@pytest.mark.parametrize("length", [1, 3, 5, 7, 9, 11, 13, 15])
def test_one_skeleton_from_each_orbit(length):
    half = length // 2

    def orbit(parts):
        units = [unit for unit in range(1, length + 1) if gcd(unit, length) == 1]
        return min(
            tuple(
                sorted(
                    tuple(sorted(min(u * j % length, -u * j % length) for j in p)) for p in parts
                )
            )
            for u in units
        )

    expected = {
        orbit([[j + 1 for j in range(half) if odd[j] == member] for member in range(4)])
        for odd in product(range(4), repeat=half)
    }
    found = [
        orbit([[j for j in range(half + 1) if word >> j & 1] for word in words])
        for words in inequivalent_skeletons(length).T.tolist()
    ]
    assert sorted(found) == sorted(expected)


@pytest.mark.parametrize("order", TURYN_ORDERS)
def test_a_skeleton_forces_the_signs_of_a_solution(order):
    for forms in map(equivalent_forms, known_solutions(order)):
        assert (forced_signs(skeleton_of(forms), order // 3) == words_of(signs_of(forms) < 0)).all()


@numba.njit
def pair_up(signs, tables, space):
    return matching._pair_up(signs, np.int64(0), tables, space)


@settings(max_examples=20, deadline=None)
@given(st.sampled_from([3, 9, 27, 45, 63, 75]), *[st.integers(0, 2**14 - 1)] * 2)
def test_candidates_and_their_pairs(order, word, other_word):
    length, columns = order // 3, order // 6 + 1
    signs, other_signs = (each << 1 & (1 << columns) - 1 for each in (word, other_word))
    tables, _ = candidates.build_tables(order)
    lists = [candidates.empty_candidates(columns) for _ in range(2)]
    masks = np.empty((columns + 1, matching._GRADES, matching._WORDS), dtype=np.int64)
    space = matching._Workspace(*lists, masks, np.empty((2, 1 << 22), np.int64), masks.ravel())
    first_count = pair_up(np.array([signs, signs]), tables, space)[0] // 2
    listed, count = pair_up(np.array([signs, other_signs]), tables, space)
    firsts, seconds = lists[0].entries[:first_count], lists[1].entries[: listed - first_count]
    paired = space.pairs[0, :count]
    kept, others = firsts & 0xFFFF, seconds & 0xFFFF

    entries = 4 * word_bits(np.arange(1 << columns), length) - 1
    entries *= 1 - 2 * word_bits(np.array(signs), length)
    levels = psd(entries)[:, :columns] * LEVELS / (4 * order)
    usable = np.isin(abs(entries.sum(axis=1)), four_squares(order))
    assert set(np.flatnonzero(usable & (levels.max(axis=1) < LEVELS + 1))) <= set(kept)
    shortfall = levels[kept] - lists[0].levels[:, kept].T
    assert ((shortfall >= -1e-9) & (shortfall < 1.1)).all()
    halves = entries[kept, :columns].astype(np.uint32)
    hashes = ((halves @ tables.products) * halves).sum(axis=1, dtype=np.uint32)
    assert (hashes == (firsts >> 32).astype(np.uint32)).all()

    peaks = (lists[0].levels[:, kept, None] + lists[1].levels[:, None, others]).max(axis=0)
    listed = np.isin((firsts - kept + (kept << 16))[:, None] + seconds, paired)
    assert listed.sum() == len(paired)
    assert listed[peaks <= LEVELS].all() and not listed[peaks > LEVELS + 3].any()


@pytest.mark.parametrize("order", TURYN_ORDERS)
def test_matching_keeps_the_compression_of_a_solution(order):
    matcher = matching.Matcher(order)
    for forms in map(equivalent_forms, known_solutions(order)):
        compressions = {compression.tobytes() for compression in compress(forms, 3).astype(np.int8)}
        for signs in words_of(signs_of(forms) < 0)[:: 1 + len(forms) // 7]:
            found = matcher.instances(signs[None], Counter())
            assert sum(compression.tobytes() in compressions for compression in found) == 1


@pytest.mark.parametrize("order", TURYN_ORDERS)
def test_the_screen_keeps_the_forms_of_a_solution(order):
    for members in known_solutions(order):
        # Every form in small orders. The stride is coprime to the 24 reorderings.
        forms = equivalent_forms(members)[:: 1 if order < 75 else 5]
        assert len(keep_mod_3(forms)) == len(forms)
        assert satisfy_mod_4(forms).all()
        numbers, lifts = screen.find_lifts(compress(forms, 3).astype(np.int8), Counter())
        line = canonical_lines(members[None])
        lifted = {
            n for n, lift in zip(numbers, lifts, strict=True) if canonical_lines(lift[None]) == line
        }
        assert len(lifted) == len(forms)


@pytest.mark.parametrize("order", [9, 15, 21, 27, 33])
def test_the_kernels_keep_all_that_the_congruences_allow(order):
    """Few of these are Williamson, so they reach cases that the known solutions do not."""
    compressions = instances(order)
    survivors = screen._survivors(compressions, Counter())
    kept = screen._quadruples(compressions[survivors[:, 0]], survivors)
    stabiliser = [unit for unit in range(1, order, order // 3) if gcd(unit, order) == 1]
    allowed = 0
    # Every instance in small orders; in larger ones, a sample and those with a survivor.
    sample = range(0, len(compressions), 1 + len(compressions) // 40)
    for number in {*sample, *survivors[:, 0]}:
        lifts = keep_mod_3(lifts_by_product_theorem(compressions[number]))
        own = {lift.tobytes() for lift in kept[survivors[:, 0] == number]}
        for lift in lifts[satisfy_mod_4(lifts)]:
            allowed += 1
            assert any(decimate(lift, unit).tobytes() in own for unit in stabiliser)
    assert allowed
    genuine = (compress(kept, 3) == compressions[survivors[:, 0]]).all(axis=(1, 2))
    assert satisfy_mod_4(kept[genuine]).all()
