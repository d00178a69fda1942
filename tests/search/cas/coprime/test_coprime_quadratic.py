"""The quadratic solver against evaluation at every point."""

import numba
import numpy as np
import pytest

from wverify.search.cas.coprime import quadratic
from wverify.search.cas.coprime.quadratic import GRADIENT, SYSTEM_SHAPE, VALUE
from wverify.search.cas.lanes import WIDTH, rows


@numba.njit
def _sift(system, kept, inner, variables, points, count, table, lanes, hits):
    quadratic.tabulate(system, kept, variables, table)
    return quadratic.sift(table, kept, inner, variables, points, count, lanes, hits)


def sift(system, kept, inner, variables, points, hits):
    table = rows(quadratic.TABLE_ROWS)
    lanes = rows(quadratic.LANES_ROWS) | 0x5A3C
    padded = np.append(points, [0] * WIDTH).astype(np.uint32)
    return _sift(system.copy(), kept, inner, variables, padded, len(points), table, lanes, hits)


def sifted(system, kept, inner, variables, points):
    hits = np.empty(len(points) << inner - kept, np.uint32)
    return hits[: sift(system, kept, inner, variables, points, hits)]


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


@pytest.mark.parametrize(
    ("kept", "inner", "variables"),
    [(0, 0, 0), (0, 0, 7), (1, 1, 1), (4, 4, 9), (5, 5, 5), (5, 6, 13), (5, 11, 18), (6, 12, 17)],
)
@pytest.mark.parametrize("equations", [0, 3, 11, 16, 21, 27, 32])
@pytest.mark.parametrize("density", [0.05, 0.4, 1.0])
def test_every_zero_above_the_points_is_listed_once(kept, inner, variables, equations, density):
    rng = np.random.default_rng([variables, equations])
    system = random_system(rng, variables, equations, density)
    planted = rng.integers(1 << variables)
    system[VALUE, 0] = all_values(system, variables)[planted]
    values = all_values(system, variables).reshape(-1, 1 << inner)
    chosen = rng.random(len(values)) < 0.7
    chosen[planted >> inner] = True
    hits = sifted(system, kept, inner, variables, np.flatnonzero(chosen) << inner)
    listed = sifted(system, 0, kept, variables, hits)
    assert np.bincount(listed).max() == 1
    assert chosen[listed >> inner].all()
    assert (values.flat[listed] == 0).sum() == (values[chosen] == 0).sum()
    assert not (values.flat[listed] & 0xFFFF).any()


@pytest.mark.parametrize("planted", [0, 0x9E3779B9, 0xFFFFFFFF])
@pytest.mark.parametrize(("kept", "inner"), [(5, 9), (6, 20)])
def test_a_planted_zero_is_found_among_32_variables(planted, kept, inner):
    rng = np.random.default_rng(planted)
    system = random_system(rng, 32, 32)
    ones = [i for i in range(32) if planted >> i & 1]
    monomials = np.append(np.triu(system[np.ix_(ones, ones)]), system[GRADIENT, ones])
    system[VALUE, 0] = np.bitwise_xor.reduce(monomials)
    points = np.append(rng.integers(1 << 32, size=40), planted) >> inner << inner
    hits = sifted(system, kept, inner, 32, points)
    assert len(hits) < (len(points) << inner - kept) // 100
    assert planted in sifted(system, 0, kept, 32, hits)


def test_a_short_buffer_is_reported_and_not_overrun():
    hits = np.full(20, 999, np.uint32)
    assert sift(np.zeros(SYSTEM_SHAPE, np.uint32), 0, 8, 8, [0], hits[:10]) == 256
    assert hits.tolist() == [*(step ^ step >> 1 for step in range(10)), *[999] * 10]
