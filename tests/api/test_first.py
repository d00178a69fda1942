"""`enumerate --first`: one class, always the same, and never passed off as the whole list."""

import json

import numpy as np
import pytest

import wverify
from tests import brute_force
from tests.commands import run
from wverify import InputError, enumerate_order, run_status


def test_the_first_class_is_certified_and_not_called_complete():
    report = json.loads(run("enumerate", 30, "--first", "--json").stdout)
    assert (report["complete"], report["certified"], report["classes"]) == (False, True, 1)
    assert report["catalog"] == "uncompared"
    assert report["lines"][0] in wverify.catalog_classes(30)
    assert "NOT complete" in run("enumerate", 10, "--first").stderr


def test_its_state_goes_on_to_the_whole_list_and_the_class_stays_the_same(tmp_path):
    options = {"engine": "algebraic", "certify": False, "state": tmp_path}
    first = enumerate_order(30, first=True, jobs=1, **options)
    stopped = run_status(tmp_path)
    assert not stopped.complete
    whole = enumerate_order(30, jobs=1, **options)
    assert (whole.complete, whole.resumed_units) == (True, stopped.units_done)
    assert list(whole) == wverify.catalog_classes(30)
    again = enumerate_order(30, first=True, **options)
    assert (list(again), again.complete) == (list(first), False)
    assert list(enumerate_order(30, engine="algebraic", first=True, jobs=3)) == list(first)


@pytest.mark.parametrize(("order", "classes"), [(35, 0), (3, 1)])
def test_a_search_that_ran_to_its_end_is_complete(order, classes):
    found = enumerate_order(order, first=True)
    assert (len(found), found.complete, found.catalog) == (classes, True, "agrees")


def test_it_takes_neither_a_proof_directory_nor_a_range(tmp_path):
    with pytest.raises(InputError, match="--first cannot"):
        enumerate_order(6, first=True, proof=tmp_path / "proof")
    assert run("enumerate", "2,4", "--first", "-o", tmp_path / "lists").returncode == 2
    assert not list(tmp_path.iterdir())


def test_an_enumeration_is_an_array_of_signs():
    found = enumerate_order(10, engine="algebraic", certify=False)
    spelled = [[[1 if x == "+" else -1 for x in word] for word in line.split()] for line in found]
    assert np.asarray(found).tolist() == spelled
    assert list(found.classes) == brute_force.classes(10)  # Which turns the lines into a tuple.
    assert np.array(found, dtype=float).shape == (2, 4, 10)


def test_the_suffix_of_the_output_names_its_format(tmp_path):
    assert run("enumerate", 10, "-o", tmp_path / "ten.json").returncode == 0
    assert len(json.loads((tmp_path / "ten.json").read_text())["records"]) == 2
