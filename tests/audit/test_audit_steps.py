from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import brute_force
from wverify.audit import candidates, join
from wverify.audit.equivalence import canonical_line, compression_key, units
from wverify.audit.matching import matched_compressions
from wverify.core import equivalence
from wverify.core.correlation import compress, paf
from wverify.core.sequences import from_halves, from_line, to_line
from wverify.core.transformation import Transformation


@st.composite
def symmetric_quadruples(draw):
    order = draw(st.integers(1, candidates.REACH))
    size = 4 * (order // 2 + 1)
    signs = draw(st.lists(st.sampled_from([1, -1]), min_size=size, max_size=size))
    return from_halves(np.array(signs, dtype=np.int8).reshape(4, -1), order)


def compression_of(members):
    order = members.shape[-1]
    return compress(members, order // candidates.compressed_length(order))


def key_of(members):
    return compression_key(compression_of(members).tolist(), members.shape[1])


def test_four_squares():
    assert candidates.four_squares(35) == [(1, 3, 3, 11), (1, 3, 7, 9), (3, 5, 5, 9)]
    assert candidates.four_squares(4) == [(0, 0, 0, 4), (2, 2, 2, 2)]


@given(symmetric_quadruples())
def test_psd_is_within_the_argued_error(members):
    assert candidates.REACH <= 100
    precise = np.abs(np.fft.rfft(members.astype(np.longdouble))) ** 2
    assert np.abs(candidates.psd(members) - precise.T).max() < 1e-9


def test_a_psd_of_exactly_4n_is_kept():
    assert [1, 1, 1, 1] in candidates.possible_members(4).tolist()
    assert [1] * 5 not in candidates.possible_members(5).tolist()


@given(symmetric_quadruples())
def test_canonical_line_is_that_of_brute_force(members):
    assert canonical_line(members.tolist()) == brute_force.canonical(to_line(members))


@given(symmetric_quadruples(), st.data())
def test_the_key_is_kept_by_the_operations_that_act_on_a_compression(members, data):
    order = members.shape[1]
    some_members = st.sets(st.integers(0, 3)).map(tuple)
    moved = Transformation(
        multiplier=data.draw(st.sampled_from(equivalence.multipliers(order))),
        alternated=order % 4 == 0 and data.draw(st.booleans()),
        permutation=tuple(data.draw(st.permutations(range(4)))),
        shifted=() if order % 2 else data.draw(some_members),
        negated=data.draw(some_members),
    ).apply(members)
    assert key_of(moved) == key_of(members)


@given(symmetric_quadruples())
def test_the_key_is_the_compression_of_an_equivalent_quadruple(members):
    order = members.shape[1]
    members = members * members[:, :1]
    images = [equivalence.decimate(members, unit) for unit in equivalence.multipliers(order)]
    if order % 4 == 0:
        images += [equivalence.alternate(image) for image in images]
    signs = [(1, 1, 1, 1)] if order % 2 else list(product([1, -1], repeat=4))
    reachable = [
        sorted((compression_of(image) * np.array(sign)[:, None]).tolist())
        for image in images
        for sign in signs
    ]
    assert sorted(map(list, key_of(members))) in reachable


@pytest.mark.parametrize("order", range(1, 16))
def test_every_quadruple_has_its_compression_matched(order):
    quadruples = [from_line(line) for line in brute_force.classes(order)]
    if order % 2 == 0:
        quadruples += [equivalence.alternate(members) for members in quadruples]
    assert {key_of(members) for members in quadruples} <= set(matched_compressions(order))


@pytest.mark.parametrize("order", [2, 4, 6, 7, 8])
@pytest.mark.parametrize("pairs_per_pass", [1, 1000])
def test_join_finds_what_trying_every_quadruple_finds(order, pairs_per_pass, monkeypatch):
    monkeypatch.setattr(join, "_PAIRS_PER_PASS", pairs_per_pass)
    members = candidates.possible_members(order)
    every = members[np.array(list(product(range(len(members)), repeat=4)))]
    expected = every[~paf(every).sum(axis=1)[:, 1:].any(axis=1)].tolist()

    def joined(multipliers):
        return np.concatenate(list(join.join([members] * 4, order, multipliers))).tolist()

    assert sorted(joined([1])) == sorted(expected)
    assert set(map(canonical_line, joined(units(order)))) == set(map(canonical_line, expected))


def test_join_of_lists_with_no_possible_pair_is_empty():
    ones = np.ones((1, 3), dtype=np.int8)
    assert list(join.join([ones] * 4, 3, [1])) == []
