from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import wverify
from tests import brute_force
from tests.smt.catalogs import use_catalog
from wverify.api import proving
from wverify.core.errors import InputError, OutputError
from wverify.smt.theorems import THEOREMS, theorem_named


def test_all_succeeds_when_only_the_misprints_are_refuted(tmp_path):
    report = wverify.prove("all", "2-3", emit=tmp_path / "new" / "folder")
    assert report
    assert len(report.results) + len(report.skipped) == 2 * len(THEOREMS)
    assert ("product-odd", 2) in report.skipped
    others = {each.theorem: each.status for each in report.results if each.status != "proved"}
    assert others == {"doubling-as-printed": "refuted", "eight-as-printed": "refuted"}
    assert len(wverify.check(tmp_path).files) == len(report.results)


def test_all_fails_when_another_theorem_is_refuted(monkeypatch):
    wrong = replace(theorem_named("doubling-as-printed"), known_false=False)
    monkeypatch.setattr(proving, "THEOREMS", (wrong,))
    assert wverify.prove("all", 3).status == "refuted"


def test_the_misprint_without_a_quadruple(monkeypatch):
    assert wverify.prove("doubling-as-printed", 35).status == "undecided"
    names = ("doubling-as-printed", "row-sum")
    monkeypatch.setattr(proving, "THEOREMS", tuple(map(theorem_named, names)))
    report = wverify.prove("all", 35)
    assert (report.status, report.skipped) == ("proved", (("doubling-as-printed", 35),))


def test_a_missing_witness_is_explained(monkeypatch):
    use_catalog(monkeypatch, {11: brute_force.classes(11)})
    found, unknown, absent = wverify.prove("row-sum", [11, 23, 35]).results
    assert (found.witness, found.note) == (brute_force.classes(11)[0], "")
    assert (unknown.status, unknown.witness, absent.witness) == ("proved", None, None)
    assert "order 23 is known" in unknown.note
    assert "order 35 exists, according to Holzmann" in absent.note


def test_the_witness_for_eight_has_twice_the_order():
    (result,) = wverify.prove("eight", np.int64(5)).results
    assert len(result.witness.split()[0]) == 10


def test_a_time_out_is_undecided_and_leaves_no_script(tmp_path):
    report = wverify.prove("product-odd", 9, timeout=1e-9, emit=tmp_path)
    assert not report
    assert report.status == "undecided"
    assert "timeout" in report.results[0].note
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("order", [0, "7-3", 2.5, [], 301, "1-99999999999"])
def test_bad_orders(order):
    with pytest.raises(InputError):
        wverify.prove("row-sum", order)


def test_other_bad_requests():
    with pytest.raises(InputError, match="does not apply to order 4: it is about odd orders"):
        wverify.prove("product-odd", 4)
    with pytest.raises(InputError, match=r"the theorems are .*product-odd"):
        wverify.prove("riemann", 4)
    for timeout in (0, float("nan"), "1"):
        with pytest.raises(InputError, match="timeout"):
            wverify.prove("row-sum", 4, timeout=timeout)
    with pytest.raises(OutputError):
        wverify.prove("row-sum", 4, emit=Path(__file__))
