"""`wverify catalog` and its API, on a small catalog made for the test."""

import csv
import json
import shutil
from pathlib import Path

import numpy as np
import pytest

import wverify
from tests import brute_force
from tests.commands import run
from tools import readme_table
from tools.catalog import pack, record_audit, stored_classes
from wverify.catalog import audits, store
from wverify.catalog.packing import Entry
from wverify.core.class_list import ClassList

LINES = brute_force.classes(12)
CHECKSUM = ClassList.of(LINES, 12).sha256()


def put(order, lines):
    command = f"wverify enumerate {order}"
    lines = ClassList.of(lines, order)
    entry = Entry(order, len(lines), command, "0.1.0", 1.5, lines.sha256(), "sat", 1, "2026-01-01")
    store.path_of(order).write_bytes(pack(entry, lines))


@pytest.fixture(autouse=True)
def small_catalog(tmp_path, monkeypatch):
    monkeypatch.setattr(store, "DATA_FOLDER", tmp_path)
    for order, lines in {12: LINES, 35: [], 65: [], 77: []}.items():
        put(order, lines)


def catalog(*arguments):
    done = run("catalog", *arguments)
    return done.returncode, done.stdout, done.stderr


def test_the_table_tells_none_from_not_computed():
    rows = {row.order: row for row in wverify.catalog_table()}
    assert list(rows) == list(range(1, 78))
    assert {
        order: (rows[order].classes, rows[order].published_classes, rows[order].status)
        for order in (12, 35, 47, 65, 76, 77)
    } == {
        12: (3, 3, "agrees"),
        35: (0, 0, "agrees"),
        47: (None, 0, "not computed"),
        65: (0, 0, "unconfirmed"),
        76: (None, None, "not computed"),
        77: (0, None, "unconfirmed"),
    }


def test_catalog_classes():
    assert wverify.catalog_classes(np.int64(12)) == LINES
    assert wverify.catalog_classes(35) == []
    with pytest.raises(wverify.UndecidedError, match="not computed"):
        wverify.catalog_classes(47)


@pytest.mark.parametrize("order", [0, -1, 12.0, True, "twelve", None, np.array([12, 35])])
def test_what_is_not_an_order_is_refused(order):
    with pytest.raises(wverify.InputError, match="positive whole number"):
        wverify.catalog_classes(order)


def test_the_printed_table():
    code, table, legend = catalog()
    rows = [" ".join(line.split()) for line in table.splitlines()]
    assert (code, len(rows)) == (0, 78)
    assert rows[12] == "12 3 3 BKG 1.5 agrees"
    assert rows[47] == "47 - 0 HKT - not computed"
    assert rows[65] == "65 0 0 unreviewed 1.5 not yet independently confirmed"
    assert "Computed by this program and not yet independently confirmed: 65, 77." in legend
    assert max(map(len, (table + legend).splitlines())) <= 80


def test_the_table_as_json_and_in_a_file(tmp_path):
    code, report, _ = catalog("--json", "-o", tmp_path / "table")
    row = json.loads(report)["orders"][11]
    assert (code, row["order"], row["classes"], row["sha256"]) == (0, 12, 3, CHECKSUM)
    assert (tmp_path / "table").read_text() == catalog()[1]


def test_the_classes_of_an_order(tmp_path):
    code, lines, about = catalog(12)
    assert (code, lines.splitlines()) == (0, LINES)
    assert "wverify enumerate 12" in about and CHECKSUM in about
    assert json.loads(catalog(12, "--json")[1])["lines"] == LINES
    assert catalog(12, "-o", tmp_path / "out")[:2] == (0, "")
    assert (tmp_path / "out").read_text() == lines


def test_an_order_with_no_classes_is_a_result():
    code, lines, about = catalog(77)
    assert (code, lines) == (0, "")
    assert "none exist, computed by this program and not yet" in about


def test_an_order_not_computed_is_undecided(tmp_path):
    code, lines, about = catalog(47, "-o", tmp_path / "out")
    assert (code, lines, (tmp_path / "out").exists()) == (3, "", False)
    assert "not computed" in about and "Holzmann" in about
    code, report, _ = catalog(47, "--json")
    assert (code, json.loads(report)["classes"]) == (3, None)


@pytest.mark.parametrize("order", ["0", "-3", "twelve", "5-3", "1,,2", "1-99999999999"])
def test_a_bad_order_is_bad_usage(order):
    assert catalog(order)[:2] == (2, "")


def test_a_count_that_contradicts_the_literature_is_loud():
    put(12, LINES[1:])
    code, table, about = catalog()
    assert code == 1
    assert "DIFFERS" in table and "in order 12" in about


def test_the_audit_confirms_an_order_but_not_independently():
    record_audit(audits.AuditRun(77, store.entry(77).sha256, 9.0, "0.1.0", "2026-01-01"))
    record_audit(audits.AuditRun(12, CHECKSUM, 2.5, "0.2.0", "2026-02-02"))
    code, table, legend = catalog()
    rows = [" ".join(line.split()) for line in table.splitlines()]
    assert (code, rows[12]) == (0, "12 3 3 BKG 1.5 agrees, confirmed by the audit")
    assert rows[77] == "77 0 - - 1.5 confirmed by the audit"
    assert "not yet independently confirmed: 65, 77." in legend and "Both are ours" in legend
    assert max(map(len, (table + legend).splitlines())) <= 80
    assert "0.2.0, 2026-02-02, 2.5 CPU seconds: the same SHA-256" in catalog(12)[2]
    row = json.loads(catalog(77, "--json")[1])
    assert (row["status"], row["audit_agrees"], row["audit_cpu_seconds"]) == (
        "unconfirmed",
        True,
        9,
    )
    assert json.loads(catalog(65, "--json")[1])["audit_agrees"] is None


def test_the_readme_and_the_command_name_the_same_programs():
    put(81, [])
    record_audit(audits.AuditRun(77, store.entry(77).sha256, 9.0, "0.1.0", "2026-01-01"))
    text = readme_table.updated("a\n| order | classes | quadruples | found by |\n| old |\n\nz\n")
    rows = ["77 0 - the search and the audit", "81 0 - the search alone"]
    lines = [" ".join(line.replace("|", " ").split()) for line in text.splitlines()]
    assert lines[3:] == [*rows, "", "z"]
    assert set(rows) <= {" ".join(line.split()) for line in catalog()[2].splitlines()}


def test_part_of_the_table_as_csv_and_latex():
    code, text, _ = catalog("47,12-12", "--to", "csv")
    rows = [(r["order"], r["classes"], r["published"]) for r in csv.DictReader(text.splitlines())]
    assert (code, rows) == (0, [("12", "3", "3"), ("47", "", "0")])
    latex = catalog("--to", "latex")[1]
    assert "12 & 3 & -- & 3 & BKG & the search alone \\\\" in latex.splitlines()
    assert latex.count(r"\begin{tabular}") == latex.count(r"\end{tabular}") == 2


def test_a_list_that_is_not_stored_is_never_printed_in_part(tmp_path):
    shutil.copy(Path(__file__).parent / "fixtures" / "format-2" / "order-014.wvc", tmp_path)
    code, lines, about = catalog(14, "-o", tmp_path / "out")
    assert (code, lines, (tmp_path / "out").exists()) == (3, "", False)
    assert "5 classes" in about and "`wverify enumerate 14 -o FILE` computes them" in about
    row = json.loads(catalog(14, "--json")[1])
    assert (row["classes"], row["list_stored"], "lines" in row) == (5, False, False)
    assert row["examples"] == brute_force.classes(14)[::3]
    with pytest.raises(wverify.UndecidedError, match="too many to store"):
        wverify.catalog_classes(14)


def test_an_audit_of_other_classes_is_loud():
    record_audit(audits.AuditRun(77, CHECKSUM, 2.5, "0.2.0", "2026-02-02"))
    code, table, about = catalog()
    assert code == 1
    assert "DIFFERS from the audit" in table and "audit's in order 77" in about
    assert "confirmed by the audit" not in table


def test_a_damaged_record_of_audits_is_named():
    audits.path().write_text("order,sha256,cpu_seconds,version,date\n12,abc\n")
    code, _, about = catalog()
    assert code == 2 and "audits.csv:2: damaged" in about


def test_a_damaged_file_gives_no_classes():
    store.path_of(12).write_bytes(store.path_of(12).read_bytes()[:-1])
    code, lines, about = catalog(12)
    assert (code, lines) == (2, "")
    assert "order-012.wvc: damaged" in about


def test_the_output_may_not_be_the_catalog():
    assert catalog(12, "-o", store.path_of(12))[0] == 2
    assert stored_classes(12) == LINES
