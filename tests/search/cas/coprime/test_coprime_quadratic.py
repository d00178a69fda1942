"""The quadratic solver against evaluation at every point."""

import numba
import numpy as np
import pytest

from wverify.search.cas.coprime import quadratic
from wverify.search.cas.coprime.quadratic import GRADIENT, SYSTEM_SHAPE, TABLES_SHAPE, VALUE


@numba.njit
def _find_zeros(system, variables, scratch, tables, points):
    return quadratic.find_zeros(system, variables, scratch, tables, points)


def find_zeros(system, variables, points):
    scratch, tables = np.ones(SYSTEM_SHAPE, np.uint32), np.ones(TABLES_SHAPE, np.uint16)
    return _find_zeros(system.copy(), variables, scratch, tables, points)


def random_system(rng, variables, equations, density=1.0):
    words = rng.integers(1 << equations, size=(variables + 1, variables), dtype=np.uint32)
    words *= rng.random(words.shape) < density
    system = np.zeros(SYSTEM_SHAPE, dtype=np.uint32)
    upper = np.triu(words[:-1], 1)
    system[:variables, :variables] = upper | upper.T
    system[GRADIENT, :variables] = words[-1]
    return system


def all_values(system, variables):
    values = system[VALUE, :1]
    for new in range(variables):
        change = system[GRADIENT, new : new + 1]
        for old in range(new):
            change = np.concatenate([change, change ^ system[new, old]])
        values = np.concatenate([values, values ^ change])
    return values


@pytest.mark.parametrize("variables", [0, 1, 4, 5, 6, 13, 14, 15, 19])
@pytest.mark.parametrize("equations", [0, 3, 11, 16, 21, 27, 32])
@pytest.mark.parametrize("density", [0.05, 0.4, 1.0])
def test_every_zero_is_listed_once(variables, equations, density):
    rng = np.random.default_rng([variables, equations])
    system = random_system(rng, variables, equations, density)
    system[VALUE, 0] = rng.choice(all_values(system, variables))
    values = all_values(system, variables)
    points = np.empty(1 << variables, dtype=np.int64)
    listed = points[: find_zeros(system, variables, points)]
    assert np.bincount(listed).max() == 1
    assert (values[listed] == 0).sum() == (values == 0).sum()
    assert not (values[listed] & 0xFFFF).any()


@pytest.mark.parametrize("planted", [0, 0x9E3779B9, 0xFFFFFFFF])
def test_a_planted_zero_is_found_among_32_variables(planted):
    system = random_system(np.random.default_rng(planted), 32, 32)
    ones = [i for i in range(32) if planted >> i & 1]
    monomials = np.append(np.triu(system[np.ix_(ones, ones)]), system[GRADIENT, ones])
    system[VALUE, 0] = np.bitwise_xor.reduce(monomials)
    points = np.empty(1 << 12, dtype=np.int64)
    count = find_zeros(system, 32, points)
    assert count < len(points)
    assert planted in points[:count]


def test_a_short_buffer_is_reported_and_not_overrun():
    points = np.full(20, -1)
    assert find_zeros(np.zeros(SYSTEM_SHAPE, np.uint32), 8, points[:10]) == 256
    assert points.tolist() == [*range(10), *[-1] * 10]
