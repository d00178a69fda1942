import pickle
from dataclasses import asdict, replace

import numpy as np
import pytest

import wverify
from tests import brute_force
from wverify.core.class_list import ClassList, ClassUnion
from wverify.core.errors import ClaimError, InputError, SearchError, UndecidedError


def test_the_result_is_a_sized_iterable_of_canonical_lines(capfd):
    stages = []
    result = wverify.enumerate_order(np.int64(10), progress=lambda step: stages.append(step.stage))
    assert list(result) == brute_force.classes(10) and len(result) == 2
    assert (result.order, result.engine, result.certified) == (10, "sat", True)
    assert {"Building tables", "Searching", "Certifying with Z3"} <= set(stages)
    assert capfd.readouterr() == ("", "")


def test_lines_are_built_on_request_and_the_released_field_still_works():
    result, lines = wverify.enumerate_order(14, certify=False), brute_force.classes(14)
    assert (result[0], result[-1], result[1:3]) == (lines[0], lines[-1], tuple(lines[1:3]))
    assert repr(result) == "<Enumeration of order 14: 5 classes, sat engine, not certified>"
    assert isinstance(vars(result)["classes"], ClassList)
    assert pickle.loads(pickle.dumps(result)) == result
    assert result.classes == asdict(result)["classes"] == tuple(lines)
    assert list(replace(result, classes=tuple(lines[:2]))) == lines[:2]


@pytest.mark.parametrize(
    "options",
    [
        {"order": 6.0},
        {"order": "6"},
        {"order": True},
        {"jobs": -1},
        {"jobs": 1.5},
        {"jobs": 10**6},
        {"state": 5},
        {"state": ""},
        {"proof": "a\0b"},
        {"progress": "yes"},
        {"engine": "algebraic", "screen": False},
        {"engine": "algebraic", "proof": "unused"},
    ],
    ids=str,
)
def test_bad_arguments(options):
    with pytest.raises(InputError):
        wverify.enumerate_order(**{"order": 6} | options)


@pytest.mark.parametrize("line", ["++++ ++++ ++++ ++++", "+ + + +"])
def test_the_exact_check_runs_even_without_z3(monkeypatch, line):
    class Corrupted(ClassUnion):
        def sorted(self):
            return ClassList.of([line], line.index(" "))

    monkeypatch.setattr("wverify.runs.ledger.ClassUnion", Corrupted)
    with pytest.raises(SearchError, match="the search returned"):
        wverify.enumerate_order(4, certify=False)


@pytest.mark.parametrize("objection", [ClaimError, UndecidedError])
def test_no_result_unless_z3_agrees(monkeypatch, objection):
    def object_to(batches, count, **_):
        raise objection(f"{count} lines")

    monkeypatch.setattr("wverify.smt.records.certify_batches", object_to)
    with pytest.raises(UndecidedError, match="3 lines"):
        wverify.enumerate_order(12)
    assert not wverify.enumerate_order(12, certify=False).certified


def test_proofs_in_an_order_coprime_to_6_choose_the_solver(tmp_path):
    result = wverify.enumerate_order(7, proof=tmp_path)
    assert (result.engine, result.screen, list(result)) == ("sat", False, brute_force.classes(7))
    wverify.check_proof_directory(tmp_path, jobs=1)


def test_a_resumed_proof_is_whole_or_refused(tmp_path):
    def run(proof, **options):
        return wverify.enumerate_order(13, state=tmp_path / "state", proof=proof, jobs=1, **options)

    def interrupt(step):
        if step.stage == "Searching" and step.done:
            raise KeyboardInterrupt

    proof = tmp_path / "proof"
    with pytest.raises(KeyboardInterrupt):
        run(proof, progress=interrupt)
    assert not (proof / "manifest.json").exists()
    with pytest.raises(InputError, match="lacks"):
        run(tmp_path / "other")
    assert not (tmp_path / "other").exists()

    (proof / ".wverify-0123.part").touch()
    result = run(proof)
    assert 0 < result.resumed_units < result.units and not list(proof.glob(".*"))
    wverify.check_proof_directory(proof, jobs=1)
    next(proof.glob("*.drat")).unlink()
    with pytest.raises(InputError, match=r"lacks .*\.drat"):
        run(proof)


def test_a_proof_that_a_worker_put_elsewhere_gets_no_manifest(tmp_path):
    def lose_a_file(step):
        if step.stage == "Checking in exact integers":
            next(tmp_path.glob("*.drat")).unlink()

    with pytest.raises(SearchError, match="proof is incomplete"):
        wverify.enumerate_order(10, proof=tmp_path, progress=lose_a_file)
    assert not (tmp_path / "manifest.json").exists()
