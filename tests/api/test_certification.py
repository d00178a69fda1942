import hashlib
import json

import numpy as np
import pytest

import wverify
from tests import brute_force
from tests.smt.catalogs import use_catalog
from wverify.audit import classes as audit
from wverify.audit.compiled import cost
from wverify.core import blocks
from wverify.core.equivalence import alternate, decimate, half_shift
from wverify.core.errors import InputError, LimitError, OutputError, UndecidedError
from wverify.core.sequences import from_line, from_lines, to_line
from wverify.evidence import census

TWELVE = brute_force.classes(12)
EIGHT_MEMBERS = "+++ +++ +-- +-- +-- +-- +-- +--"


def text(lines):
    return "".join(f"{line}\n" for line in lines)


def disguised(line):
    return to_line(-half_shift(alternate(decimate(from_line(line), 5)), 1)[::-1])


@pytest.mark.parametrize("convert", [text, list, from_lines, lambda x: from_lines(x).tolist()])
def test_strings_lists_and_arrays(convert, capsys):
    result = wverify.certify(convert(TWELVE))
    (order,) = result.orders
    assert result
    assert (result.records, order.classes, order.published_classes) == (3, 3, 3)
    assert "arXiv:1804.01172" in order.published_source
    assert (result.evidence, result.complete) == ("none", None)
    assert capsys.readouterr() == ("", "")


def test_the_certificate_says_what_was_established(tmp_path):
    source, target = tmp_path / "in.txt", tmp_path / "out.json"
    source.write_text(text([*TWELVE, EIGHT_MEMBERS]))
    wverify.certify(source, output=target)
    stored = json.loads(target.read_text())
    assert stored["records"] == [*TWELVE, EIGHT_MEMBERS]
    assert stored["input"]["sha256"] == hashlib.sha256(source.read_bytes()).hexdigest()
    assert stored["claims"]["orders"] == [
        {"order": 3, "members": 8, "classes": 1},
        {"order": 12, "members": 4, "classes": 3},
    ]
    assert (stored["version"], set(stored["tools"])) == (2, {"wverify", "z3"})


def test_faults_are_all_found_and_nothing_is_written(tmp_path, monkeypatch):
    monkeypatch.setattr(blocks, "BLOCK_SETS", 2)
    lines = [*TWELVE, "++ ++ ++ ++", disguised(TWELVE[1])]
    result = wverify.certify(text(lines), output=tmp_path / "c.json", smtlib=tmp_path / "c.smt2")
    assert not result
    assert [(each.line, each.violations) for each in result.invalid] == [
        (4, ("PAF: the sum at shift 1 is 8, not 0",))
    ]
    assert [(each.first_line, each.line) for each in result.repeated] == [(2, 5)]
    assert list(tmp_path.iterdir()) == []


def test_a_repeated_set_of_eight():
    reordered = " ".join(EIGHT_MEMBERS.split()[::-1])
    assert wverify.certify(text([EIGHT_MEMBERS, reordered])).repeated


def test_catalog_classes_that_are_lacking_are_listed_but_no_fault(monkeypatch):
    use_catalog(monkeypatch, {12: TWELVE})
    result = wverify.certify(disguised(TWELVE[1]))
    assert result
    assert result.orders[0].missing_from_file == (TWELVE[0], TWELVE[2])
    assert not wverify.certify(disguised(TWELVE[1]), against_catalog=True)


def test_lacking_classes_are_all_counted_but_only_listed_in_full_on_request(monkeypatch):
    use_catalog(monkeypatch, {12: TWELVE})
    monkeypatch.setattr(census, "LISTED_UNASKED", 1)
    (unasked,) = wverify.certify(TWELVE[0]).orders
    assert (unasked.missing_classes, unasked.missing_from_file) == (2, (TWELVE[1],))
    (asked,) = wverify.certify(TWELVE[0], against_catalog=True).orders
    assert asked.missing_from_file == tuple(TWELVE[1:])


def test_a_class_that_the_catalog_lacks_is_reported(monkeypatch):
    use_catalog(monkeypatch, {12: TWELVE[:2]})
    assert wverify.certify(text(TWELVE)).orders[0].missing_from_catalog == (3,)


def test_the_audit_and_not_the_catalog_decides_completeness(monkeypatch):
    use_catalog(monkeypatch, {12: TWELVE[:2]})
    result = wverify.certify(text(TWELVE[:2]), complete=True)
    assert (result.holds, result.complete, result.evidence) == (False, False, "audit")
    assert result.orders[0].missing_from_file == (TWELVE[2],)
    assert wverify.certify(text(map(disguised, TWELVE)), complete=True).complete


def test_an_empty_input_is_complete_only_where_there_are_no_classes(tmp_path, monkeypatch):
    empty, certificate = tmp_path / "empty.txt", tmp_path / "none.json"
    empty.touch()
    assert wverify.certify(empty, complete=True, order=12).orders[0].missing_from_file == (*TWELVE,)
    for options in ({}, {"order": 35}, {"complete": True}):
        with pytest.raises(InputError, match="no records"):
            wverify.certify(empty, **options)
    # The audit's own tests run order 35.
    with monkeypatch.context() as patch:
        use_catalog(patch, {})
        patch.setattr("wverify.catalog.published.published_count", lambda order: None)
        patch.setattr(audit, "audit_classes", lambda order: [])
        assert wverify.certify(empty, complete=True, order=12, output=certificate)
        assert wverify.check(certificate).files[0].certification.complete
    with pytest.raises(wverify.ClaimError, match="not complete"):
        wverify.check(certificate)


def test_an_audit_that_misses_a_valid_record_decides_nothing(monkeypatch):
    monkeypatch.setattr(audit, "audit_classes", lambda order: TWELVE[1:])
    with pytest.raises(UndecidedError, match="audit is faulty"):
        wverify.certify(text(TWELVE), complete=True)


def test_beyond_the_audit_the_catalog_comparison_is_offered(monkeypatch):
    monkeypatch.setattr(cost, "QUARTERED_REACH", 10)
    use_catalog(monkeypatch, {12: TWELVE})
    with pytest.raises(UndecidedError, match="--against-catalog makes a catalog comparison"):
        wverify.certify(text(TWELVE), complete=True)
    assert wverify.certify(text(TWELVE), against_catalog=True).evidence == "catalog"
    use_catalog(monkeypatch, {})
    for option in ("complete", "against_catalog"):
        with pytest.raises(UndecidedError, match="catalog does not have"):
            wverify.certify(text(TWELVE), **{option: True})


@pytest.mark.parametrize(
    ("source", "options"),
    [
        (EIGHT_MEMBERS, {"complete": True}),
        ("+ + + +", {"complete": True, "against_catalog": True}),
        ("+ + + +", {"complete": True, "order": 35}),
        ("+ + + +", {"jobs": 0}),
        ("+ + + +", {"output": 7}),
        (np.zeros((4, 3), dtype=int) + 2, {}),
    ],
)
def test_bad_requests(source, options):
    with pytest.raises(InputError):
        wverify.certify(source, **options)


def test_outputs_are_refused_before_any_work(tmp_path):
    source = tmp_path / "in.txt"
    source.write_text(text(TWELVE))
    for option in ("output", "smtlib"):
        with pytest.raises(InputError, match="overwrite the input"):
            wverify.certify(str(source), **{option: source})
    with pytest.raises(InputError, match="overwrite the input"):
        wverify.certify(list(wverify.read(source)), output=source)
    with pytest.raises(InputError, match="a file each"):
        wverify.certify(source, output=tmp_path / "x", smtlib=tmp_path / "x")
    with pytest.raises(OutputError):
        wverify.certify(source, output=tmp_path / "absent" / "x")
    with pytest.raises(LimitError, match="1,000"):
        wverify.certify(wverify.turyn(1009), smtlib=tmp_path / "long.smt2")
    assert list(tmp_path.iterdir()) == [source]
    assert source.read_text() == text(TWELVE)


def test_the_published_list_of_order_30(shared):
    (order,) = wverify.certify(shared / "published" / "mathcheck-30.txt").orders
    assert order.classes == order.published_classes == 150
    assert not order.missing_from_file + order.missing_from_catalog


def test_lines_are_named_in_order_when_shapes_alternate(monkeypatch):
    monkeypatch.setattr(blocks, "BLOCK_SETS", 3)
    lines = [TWELVE[1], "++ ++ ++ ++", " ".join(["+" * 12] * 4), TWELVE[0], "+ + + +"]
    result = wverify.certify(text([*lines, disguised(TWELVE[1]), "- + + +", TWELVE[1]]))
    assert [each.line for each in result.invalid] == [2, 3]
    assert [(each.first_line, each.line) for each in result.repeated] == [(1, 6), (5, 7), (1, 8)]
    assert [(each.order, each.classes) for each in result.orders] == [(1, 1), (2, 0), (12, 2)]


def test_repeats_of_an_order_too_long_for_a_machine_word():
    line = wverify.turyn(135)
    other = to_line(-decimate(from_line(line), 2)[::-1])
    assert [each.line for each in wverify.certify(text([line, other])).repeated] == [2]
