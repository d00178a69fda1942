"""The audit's quarters against the route that tries every skeleton."""

import numpy as np
import pytest

import wverify
from wverify.audit.compiled import quarters
from wverify.audit.compiled.completion import solve
from wverify.audit.compiled.even import EvenOrder
from wverify.audit.compiled.job import FIRST_DIVISION, Audit
from wverify.audit.compiled.lists import make_lists
from wverify.audit.compiled.quarters import QuarteredOrder
from wverify.audit.compiled.words import multiplied, multipliers


def orbits(skeletons, m):
    images = [np.sort(multiplied(skeletons, u, m)).tolist() for u in multipliers(m)]
    return {tuple(min(orbit)) for orbit in zip(*images, strict=True)}


@pytest.mark.parametrize("order", range(4, 45, 4))
def test_the_skeletons_are_just_those_on_which_u_has_a_solution(order):
    """Most of them have no V, so the classes alone would not show that one is lost."""
    plain, route = EvenOrder(order), QuarteredOrder(order)
    every = np.concatenate([plain.skeletons(case) for case in range(plain.case_count)])
    solvable = every[np.unique(solve(plain.tables[0], every)[:, 0])]
    found = np.concatenate([route.skeletons(patterns) for patterns in route.patterns])
    assert orbits(found, order // 2) == orbits(solvable, order // 2)


@pytest.mark.parametrize("order", range(4, 45, 4))
def test_the_classes_are_those_of_trying_every_skeleton(order):
    assert np.array_equal(Audit(order).classes(), Audit(order, FIRST_DIVISION).classes())


def test_matching_and_completion_find_the_same_signs():
    route, solutions = QuarteredOrder(24), 0
    for skeleton in np.concatenate([route.skeletons(patterns) for patterns in route.patterns]):
        supports = skeleton ^ route.everything
        lists = make_lists(route.ring_v, supports)
        expected = solve(lists, np.arange(4)[None])[:, 1:].tolist()
        assert sorted(quarters._match_signs(route.ring_v, supports).tolist()) == sorted(expected)
        solutions += len(expected)
    assert solutions


def test_a_fault_in_the_gluing_decides_nothing(monkeypatch):
    monkeypatch.setattr(quarters, "_NEGATIONS", quarters._NEGATIONS[:8])
    with pytest.raises(wverify.SearchError, match="did not find the valid class"):
        wverify.certify(b"", order=44, complete=True, jobs=1)
