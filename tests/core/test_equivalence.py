import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import brute_force
from wverify.core import equivalence
from wverify.core.equivalence import (
    canonical_batch,
    canonical_lines,
)
from wverify.core.errors import InputError
from wverify.core.sequences import from_halves, from_line, from_lines, to_line, to_lines
from wverify.core.transformation import Transformation, find_transformation
from wverify.core.verification import is_williamson

ORDERS = st.one_of(st.integers(1, 24), st.sampled_from([63, 64, 70, 129, 130, 132]))
SEEDS = st.integers(0, 2**32)


def random_set(rng, size, order, symmetric=True):
    members = rng.choice(np.array([1, -1], dtype=np.int8), (size, order))
    return from_halves(members, order) if symmetric else members


def random_transformation(rng, size, order):
    even = order % 2 == 0
    return Transformation(
        multiplier=int(rng.choice([u for u in range(1, order + 1) if np.gcd(u, order) == 1])),
        alternated=even and bool(rng.integers(2)),
        permutation=tuple(rng.permutation(size)),
        shifted=tuple(np.flatnonzero(rng.integers(2, size=size) * even)),
        negated=tuple(np.flatnonzero(rng.integers(2, size=size))),
    )


@given(SEEDS, st.sampled_from([4, 8]), ORDERS, st.booleans())
def test_canonical_line_is_the_least_by_definition(seed, size, order, symmetric):
    members = random_set(np.random.default_rng(seed), size, order, symmetric)
    assert canonical_lines(members[None]) == [brute_force.canonical(to_line(members))]


@given(SEEDS, st.sampled_from([4, 8]), ORDERS, st.booleans())
def test_the_operations_found_map_one_set_to_the_other(seed, size, order, symmetric):
    rng = np.random.default_rng(seed)
    source = random_set(rng, size, order, symmetric)
    target = random_transformation(rng, size, order).apply(source)
    assert np.array_equal(find_transformation(source, target).apply(source), target)


@given(SEEDS, st.integers(1, 12))
def test_the_operations_keep_the_property_and_the_class(seed, order):
    for line in brute_force.classes(order):
        moved = random_transformation(np.random.default_rng(seed), 4, order).apply(from_line(line))
        assert is_williamson(moved)
        assert canonical_lines(moved[None]) == [line]


def test_small_passes_give_the_same_lines(monkeypatch):
    rng = np.random.default_rng(1)
    batch = np.stack([random_set(rng, 4, 22) for _ in range(9)])
    monkeypatch.setattr(equivalence, "_ENTRIES_PER_PASS", 100)
    assert to_lines(canonical_batch(batch)) == [brute_force.canonical(x) for x in to_lines(batch)]


def test_different_classes_have_no_transformation():
    first, second = from_lines(brute_force.classes(10))
    assert find_transformation(first, second) is None
    assert find_transformation(first, from_line("+ + + +")) is None


def test_operations_refuse_orders_that_lack_them():
    members = from_line("+++ +-- +-- +--")
    with pytest.raises(InputError, match="even order"):
        equivalence.alternate(members)
    with pytest.raises(InputError, match="coprime"):
        equivalence.decimate(members, 3)
