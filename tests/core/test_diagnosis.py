from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import brute_force
from tests.formats.samples import EIGHT_SET, flipped, valid
from wverify.core.diagnosis import (
    Grade,
    are_amicable,
    find_faults,
    find_repairs,
    grades,
    symmetric_rotations,
)
from wverify.core.kinds import WILLIAMSON
from wverify.core.sequences import from_line, from_lines, to_line
from wverify.core.verification import ExactCheck


def circulant(member):
    return np.array([np.roll(member, shift) for shift in range(len(member))], dtype=int)


def amicable(members):
    matrices = map(circulant, members)
    return all((x @ y.T == y @ x.T).all() for x, y in combinations(matrices, 2))


def rotated(line, shifts):
    return " ".join(w[k:] + w[:k] for w, k in zip(line.split(), shifts, strict=True))


@given(
    st.integers(1, 8).flatmap(
        lambda n: st.lists(st.text("+-", min_size=n, max_size=n), min_size=2, max_size=2)
    )
)
def test_amicability_agrees_with_the_matrices(pair):
    members = from_line(" ".join(pair * 2))
    assert are_amicable(members) == amicable(members)


@pytest.mark.parametrize("order", [3, 4, 6])
def test_kinds_agree_with_the_definitions(order):
    batch = np.random.default_rng(order).choice(np.int8([1, -1]), (1500, 4, order))
    for members, kind in zip(batch, grades(ExactCheck(batch)), strict=True):
        words = to_line(members).split()
        turns = [[w[k:] + w[:k] for k in range(order)] for w in words]
        if any(list(map(sum, zip(*map(brute_force.paf, words), strict=True)))[1:]):
            assert kind == Grade.INVALID
        elif brute_force.is_williamson(" ".join(words)):
            assert kind == Grade.WILLIAMSON
        elif all(any(w[1:] == w[:0:-1] for w in found) for found in turns):
            assert kind == Grade.ROTATED
        else:
            assert kind == (Grade.WILLIAMSON_TYPE if amicable(members) else Grade.COMPLEMENTARY)


def test_williamson_type():
    # Each member is symmetric about a point between two entries, which no rotation moves to 0.
    batch = from_lines(["++++ ++-- ++-- ++--", "++++ +-+- ++-- ++--"])
    assert grades(ExactCheck(batch)) == [Grade.INVALID, Grade.WILLIAMSON_TYPE]


@given(st.sampled_from([*valid(9), *valid(12), *valid(4), EIGHT_SET]), st.data())
def test_the_stated_rotation_works(line, data):
    words = line.split()
    turned = rotated(line, [data.draw(st.integers(0, len(word) - 1)) for word in words])
    assert brute_force.is_williamson(rotated(turned, symmetric_rotations(from_line(turned))))


@pytest.mark.parametrize("order", [2, 3, 4, 7, 8])
def test_repairs_agree_with_trying_every_change(order):
    singles = {(m, (i,)) for m in range(4) for i in range(order)}
    changes = singles | {(m, tuple(sorted({i, -i % order}))) for m, (i,) in singles}
    for member, indices in changes:
        line = flipped(valid(order)[0], member, *indices)
        expected = {(m, i) for m, i in changes if brute_force.is_williamson(flipped(line, m, *i))}
        if not brute_force.is_williamson(line):
            members = from_line(line)
            repairs = find_repairs(members, WILLIAMSON, find_faults(members))
            assert set(repairs) == expected
