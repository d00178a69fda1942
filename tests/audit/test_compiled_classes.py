"""Whole runs of the compiled audit. test_audit_classes.py compares it with the NumPy audit."""

from hashlib import sha256

import numpy as np
import pytest

from tests import brute_force
from tools.catalog import stored_classes
from wverify.audit.compiled import matching
from wverify.audit.compiled.cost import COPRIME_REACH, QUARTERED_REACH, REACH, rough_cost
from wverify.audit.compiled.job import FIRST_DIVISION, Audit
from wverify.audit.compiled.odd import OddOrder
from wverify.audit.compiled.words import lines, merged
from wverify.catalog import audits
from wverify.core.errors import InputError, UndecidedError


def audited(order):
    return list(lines(Audit(order).classes(), order))


@pytest.mark.parametrize("order", range(1, 16))
def test_classes_are_those_of_brute_force(order):
    assert audited(order) == brute_force.classes(order)


@pytest.mark.parametrize("order", [36, 37, 38, 39, 40, 42, 44, 45, 46, 48, 52, 56])
def test_classes_are_those_of_the_search_and_of_the_recorded_audit(order):
    found = audited(order)
    assert found == stored_classes(order)
    text = "".join(f"{line}\n" for line in found)
    assert sha256(text.encode()).hexdigest() == audits.audit_runs()[order].sha256


@pytest.mark.parametrize("order", [9, 15, 21, 27, 33])
def test_the_route_for_any_odd_order_agrees_with_that_for_multiples_of_3(order):
    audit = Audit(order)
    audit.cases = OddOrder(order)
    assert list(lines(audit.classes(), order)) == audited(order)


@pytest.mark.parametrize("order", [28, 30, 31, 33])
def test_units_can_run_in_any_order_on_fresh_tables(order):
    def unit_of_three(unit):
        audit = Audit(order)
        audit.unit_count = 3
        return audit.run_unit(unit)

    parts = [unit_of_three(unit) for unit in (2, 0, 1)]
    assert list(lines(merged(parts), order)) == audited(order)
    assert all(np.array_equal(part, merged([part])) for part in parts)


@pytest.mark.parametrize("order", [15, 16, 20])
def test_colliding_keys_change_nothing(order, monkeypatch):
    expected = audited(order)
    monkeypatch.setattr(matching, "_key_weights", lambda count: np.eye(count, dtype=int)[0])
    assert audited(order) == expected


@pytest.mark.parametrize(
    ("order", "classes"), [(33, [5, 0, 0]), (36, [62, 123, 292]), (38, [28, 10, 12])]
)
def test_the_first_division_has_the_cases_of_the_release(order, classes):
    """These figures, and those of the next test, come from release 0.2.0."""
    audit = Audit(order, FIRST_DIVISION)
    audit.unit_count = 3
    assert [len(audit.run_unit(unit)) for unit in range(3)] == classes


def test_the_first_division_has_the_units_of_the_release():
    counts = {order: Audit(order, FIRST_DIVISION).unit_count for order in (47, 60, 63)}
    assert counts == {47: 8, 60: 8, 63: 2}


@pytest.mark.parametrize("function", [Audit, rough_cost])
def test_orders_out_of_reach_are_refused(function):
    for order in (COPRIME_REACH + 4, REACH + 4, QUARTERED_REACH + 4):
        with pytest.raises(UndecidedError, match=f"got {order}"):
            function(order)
    with pytest.raises(InputError, match="positive"):
        function(0)
