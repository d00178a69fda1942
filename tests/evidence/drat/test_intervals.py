import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import brute_force
from wverify.core.sequences import from_halves, from_lines
from wverify.evidence.drat.intervals import SCALE, exceed_psd_limit, scaled_cosines


@pytest.mark.parametrize("order", [1, 2, 12, 21, 90, 256])
def test_the_cosines_are_within_one_unit(order):
    turns = np.outer(np.arange(order), np.arange(order // 2 + 1)) % order
    assert np.abs(scaled_cosines(order) - SCALE * np.cos(2 * np.pi * turns / order)).max() < 0.51


@pytest.mark.parametrize("order", range(1, 15))
def test_a_psd_sum_of_exactly_4n_justifies_nothing(order):
    assert not exceed_psd_limit(from_lines(brute_force.classes(order))).any()


@given(st.integers(1, 90), st.integers(0, 2**32), st.lists(st.booleans(), min_size=4, max_size=4))
def test_the_intervals_agree_with_floating_point(order, seed, present):
    halves = np.random.default_rng(seed).choice([1, -1], (20, 4, order // 2 + 1))
    sets = from_halves((halves * np.array(present)[:, None]).astype(np.int8), order)
    peaks = (np.abs(np.fft.fft(sets)) ** 2).sum(axis=1).max(axis=1)
    assert (exceed_psd_limit(sets) == (peaks > 4 * order + 1e-7)).all()
