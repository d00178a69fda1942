"""Whole runs of the compiled audit. test_audit_classes.py compares it with the NumPy audit."""

import numpy as np
import pytest

from tests import brute_force
from wverify.audit.compiled import triple
from wverify.audit.compiled.cost import COPRIME_REACH, REACH, rough_cost
from wverify.audit.compiled.job import Audit
from wverify.audit.compiled.odd import OddOrder
from wverify.audit.compiled.words import lines, merged
from wverify.catalog import store
from wverify.core.errors import InputError, UndecidedError


def audited(order):
    return list(lines(Audit(order).classes(), order))


@pytest.mark.parametrize("order", range(1, 16))
def test_classes_are_those_of_brute_force(order):
    assert audited(order) == brute_force.classes(order)


@pytest.mark.parametrize("order", [36, 37, 38, 40, 42, 44, 45, 46, 48])
def test_classes_are_those_of_the_search(order):
    assert audited(order) == store.stored_classes(order)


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


def test_colliding_keys_change_nothing(monkeypatch):
    sound = triple.TripleOrder._paf
    route = triple.TripleOrder(15)
    with monkeypatch.context() as patch:  # The keys keep only shift 0.
        patch.setattr(triple.TripleOrder, "_paf", lambda *given: sound(*given) * [1, 0, 0])
        assert route.tables
    audit = Audit(15)
    matches = [sum(len(x.matches(row)) for row in x.skeletons) for x in (route, audit.cases)]
    assert matches[0] > matches[1]
    audit.cases = route
    assert list(lines(audit.classes(), 15)) == brute_force.classes(15)


@pytest.mark.parametrize("function", [Audit, rough_cost])
def test_orders_out_of_reach_are_refused(function):
    for order in (COPRIME_REACH + 4, REACH + 2):
        with pytest.raises(UndecidedError, match=f"got {order}"):
            function(order)
    with pytest.raises(InputError, match="positive"):
        function(0)
