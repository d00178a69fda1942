"""Evidence that is empty, or that claims more than it shows, does not pass."""

import json
import shutil
from pathlib import Path

import pytest

import wverify
from tests import brute_force
from tests.evidence.drat.directories import (
    clauses_in,
    drop_instance,
    edit_manifest,
    forge_clauses,
    manifest_of,
)
from tests.smt.catalogs import use_catalog
from wverify import ClaimError, UndecidedError
from wverify.audit import candidates
from wverify.catalog import store
from wverify.evidence.certificate import certificate_lines
from wverify.evidence.drat.instance import check_instance
from wverify.smt import scripts
from wverify.smt.theorems import theorem_named

DIRECTORIES = Path(__file__).parent / "drat" / "version-1"
FILES = Path(__file__).parent.parent / "smt" / "version-1"


@pytest.fixture
def nine(tmp_path):
    return shutil.copytree(DIRECTORIES / "9", tmp_path / "9")


@pytest.fixture(params=["screened", "beyond the audit"])
def uncovered(request, nine, monkeypatch):
    if request.param == "screened":
        edit_manifest(nine, screened=True)
    else:
        monkeypatch.setattr(candidates, "REACH", 8)
    return nine


def check_text(folder, text):
    (folder / "stored").write_text(text)
    return wverify.check(folder / "stored", jobs=1)


@pytest.mark.parametrize("order", [9, 35, 47])
@pytest.mark.parametrize("screened", [False, True])
def test_a_directory_without_instances(nine, order, screened):
    for name in manifest_of(nine)["instances"]:
        drop_instance(nine, name)
    edit_manifest(nine, order=order, screened=screened, classes=[])
    with pytest.raises(ClaimError, match="holds no instance"):
        wverify.check(nine)


def test_instances_removed_together_with_their_classes(uncovered):
    classes = manifest_of(uncovered)["classes"]
    drop_instance(uncovered, "0-2")
    kept = check_instance(9, uncovered / "0-0", manifest_of(uncovered)["instances"]["0-0"]).classes
    edit_manifest(uncovered, classes=kept)
    with pytest.raises(ClaimError, match="no instance covers a class") as refusal:
        wverify.check(uncovered, jobs=1)
    assert str(refusal.value).splitlines()[-1] in set(classes) - set(kept)


def test_a_false_catalog_refutes_no_directory(uncovered, monkeypatch):
    monkeypatch.setattr(store, "examples", lambda order: [" ".join(["+" * order] * 4)])
    assert wverify.check(uncovered, jobs=1).files[0].proof_directory.classes == 3


def test_refutations_alone_do_not_show_that_none_exist(tmp_path, monkeypatch):
    wverify.enumerate_order(15, screen=False, proof=tmp_path, certify=False, jobs=1)
    for name in manifest_of(tmp_path)["instances"]:
        if clauses_in(tmp_path / f"{name}.blocking.cnf"):
            drop_instance(tmp_path, name)
    edit_manifest(tmp_path, classes=[], screened=True)
    use_catalog(monkeypatch, {})
    with pytest.raises(UndecidedError, match="does not prove that none exist"):
        wverify.check(tmp_path, jobs=1)


def test_a_manifest_says_nothing_that_is_not_checked(nine):
    path = nine / "manifest.json"
    honest = path.read_text()
    for first, cause in [('"order": 35', "repeated"), ('"complete": true', "shows 'complete'")]:
        path.write_text(honest.replace("{", f"{{{first},", 1))
        with pytest.raises(ClaimError, match=cause):
            wverify.check(nine)


def test_copies_swell_no_count(nine):
    honest = wverify.check_proof_directory(nine, jobs=1)
    forge_clauses(nine / "0-0.blocking.cnf", clauses_in(nine / "0-0.blocking.cnf") * 2)
    for path in list(nine.glob("0-1.*")):
        shutil.copy(path, nine / path.name.replace("0-1", "7-7"))
    instances = manifest_of(nine)["instances"]
    edit_manifest(nine, instances=instances | {"7-7": instances["0-1"]})
    assert wverify.check_proof_directory(nine, jobs=1) == honest


@pytest.mark.parametrize(
    "change",
    [
        {"input": {"name": "a", "sha256": "0" * 64, "complete": True}},
        {"tools": {"claims": {"complete": True}}},
        {"published": {"order 35": "has a class"}},
        {"published": [{"order": 7, "classes": 2, "source": "", "confirmed": True}]},
        {"records": [], "claims": {"completeness_evidence": "none", "orders": [{"order": 35}]}},
        {"records": [], "claims": {"completeness_evidence": "audit", "orders": []}},
        {"records": [], "claims": {"completeness_evidence": "audit", "orders": [{"order": 0}]}},
    ],
)
def test_a_certificate_that_is_empty_or_carries_an_unchecked_claim(tmp_path, change):
    content = json.loads((FILES / "mixed.json").read_text()) | change
    records, _ = content.pop("records"), content.pop("digest")
    with pytest.raises(ClaimError, match="altered"):
        check_text(tmp_path, "\n".join(certificate_lines(content, records)))


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("mixed.smt2", "certificate: records", "certificate: every class of its orders"),
        ("mixed.smt2", "; certificate:", "; theorem: doubling\n; order: 35\n; certificate:"),
        ("product-odd-003.smt2", "; order:", "; record: ++ ++ ++ ++\n; order:"),
        ("doubling-as-printed-003.smt2", "; order:", "; witness: + + + +\n; order:"),
    ],
)
def test_a_header_says_nothing_that_is_not_checked(tmp_path, name, old, new):
    with pytest.raises(ClaimError, match="header"):
        check_text(tmp_path, (FILES / name).read_text().replace(old, new, 1))


def test_a_script_without_records(tmp_path):
    with pytest.raises(ClaimError, match="records are missing"):
        check_text(tmp_path, "\n".join(scripts.records_script([])))


def test_a_proof_lacks_its_witness_only_where_none_was_known(tmp_path):
    def unwitnessed(order):
        subject = theorem_named("row-sum"), order, "witness", None
        return "\n".join(scripts.theorem_script(*subject, scripts.sections_of(*subject)))

    with pytest.raises(ClaimError, match="no witness"):
        check_text(tmp_path, unwitnessed(5))
    assert "may hold vacuously" in check_text(tmp_path, unwitnessed(35)).files[0].summary
    assert "with a witness" in check_text(tmp_path, unwitnessed(66)).files[0].summary
    with pytest.raises(ClaimError, match="carriage return"):
        check_text(tmp_path, unwitnessed(35).replace("\n", "\r").replace("\r", "\n", 5))


@pytest.mark.parametrize("path", [FILES / "audited.json", DIRECTORIES])
def test_evidence_of_completeness(path):
    assert all(each.complete for each in wverify.check(path, complete=True, jobs=1).files)


@pytest.mark.parametrize(
    "name", ["mixed.json", "catalog.json", "mixed.smt2", "product-odd-003.smt2", "."]
)
def test_evidence_of_less(name, monkeypatch):
    use_catalog(monkeypatch, {7: brute_force.classes(7)})
    with pytest.raises(UndecidedError, match="NOT established"):
        wverify.check(FILES / name, complete=True, jobs=1)


def test_proofs_without_coverage_are_not_complete(uncovered):
    assert not wverify.check(uncovered, jobs=1).files[0].complete
    with pytest.raises(UndecidedError, match="NOT established"):
        wverify.check(uncovered, complete=True, jobs=1)
