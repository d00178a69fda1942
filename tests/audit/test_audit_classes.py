import numpy as np
import pytest

from tests import brute_force
from tools.catalog import stored_classes
from wverify.audit import join
from wverify.audit.classes import REACH, audit_classes
from wverify.audit.compiled import words
from wverify.audit.compiled.job import Audit
from wverify.audit.matching import matched_compressions
from wverify.catalog.published import published_count
from wverify.core.errors import InputError, UndecidedError


@pytest.mark.parametrize("order", range(1, 16))
def test_classes_are_those_of_brute_force(order):
    assert audit_classes(order) == brute_force.classes(order)


# benchmarks/audit.py compares the two audits in every order up to 40.
@pytest.mark.parametrize("order", range(16, 36))
def test_classes_are_valid_canonical_and_as_many_as_published(order):
    lines = audit_classes(order)
    assert len(lines) == published_count(order).classes
    assert lines == stored_classes(order) == list(words.lines(Audit(order).classes(), order))
    assert all(brute_force.is_williamson(line) for line in lines)
    assert all(brute_force.canonical(line) == line for line in lines)


@pytest.mark.parametrize("order", [*range(3, 34, 6), *range(2, 31, 4)])
def test_matches_are_as_many_as_the_papers_instances(order):
    # Where 4 divides the order we also reduce by E5, and have fewer.
    assert len(matched_compressions(order)) == published_count(order).instances


@pytest.mark.parametrize("order", [8, 9, 10, 13])
def test_colliding_keys_change_nothing(order, monkeypatch):
    monkeypatch.setattr(join, "_weights", lambda length: np.zeros(length, dtype=np.uint64))
    assert audit_classes(order) == brute_force.classes(order)


def test_progress_counts_the_matches():
    seen = []
    audit_classes(15, seen.append)
    assert [(step.done, step.total) for step in seen if step.total] == [(k, 8) for k in range(8)]


@pytest.mark.parametrize("function", [audit_classes, matched_compressions])
def test_orders_out_of_reach_are_refused(function):
    assert REACH >= 40
    with pytest.raises(UndecidedError, match=f"up to {REACH}"):
        function(REACH + 1)
    with pytest.raises(InputError, match="positive"):
        function(0)
