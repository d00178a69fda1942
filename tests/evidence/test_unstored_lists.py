"""An order of which the catalog keeps only the count, the checksum and two examples."""

from dataclasses import replace
from pathlib import Path

import pytest

import wverify
from tests import brute_force
from wverify.catalog import store
from wverify.core.class_list import ClassList
from wverify.core.errors import SuspectResultError
from wverify.evidence.catalog_comparison import compare_with_catalog

LINES = brute_force.classes(14)
EXAMPLES = LINES[::3]


@pytest.fixture(autouse=True)
def summary_of_order_14(monkeypatch):
    monkeypatch.setattr(
        store, "DATA_FOLDER", Path(__file__).parents[1] / "catalog/fixtures/format-2"
    )


def test_a_run_is_compared_by_its_checksum():
    assert (
        compare_with_catalog(ClassList.of(LINES, 14), [], checkpoint=None, output=None) == "agrees"
    )
    with pytest.raises(SuspectResultError, match="list of 2 differs from the catalog's of 5"):
        compare_with_catalog(ClassList.of(EXAMPLES, 14), [], checkpoint=None, output=None)


def test_the_examples_are_not_certified_complete():
    assert wverify.certify(LINES, against_catalog=True).complete
    result = wverify.certify(EXAMPLES, against_catalog=True)
    (order,) = result.orders
    assert (result.complete, order.missing_classes, order.catalog_classes) == (False, 3, 5)


def test_as_many_classes_with_another_checksum_decide_nothing(monkeypatch):
    wrong = replace(store.summary(14), sha256="0")
    monkeypatch.setattr(store, "summary", lambda order: wrong)
    with pytest.raises(wverify.UndecidedError, match="the catalog is wrong"):
        wverify.certify(LINES, against_catalog=True)
