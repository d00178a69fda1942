import json
from dataclasses import replace
from pathlib import Path

import pytest

import wverify
from tests.commands import run
from wverify.catalog import published, store
from wverify.smt import theorems

EXAMPLES = Path(__file__).parents[2] / "examples"


def command(*arguments):
    return run("reproduce", "-j1", *arguments)


@pytest.fixture
def two_theorems(monkeypatch):
    """Every theorem is proved by its own tests."""
    kept = [theorems.theorem_named(name) for name in ("row-sum", "doubling-as-printed")]
    monkeypatch.setattr(theorems, "THEOREMS", (*kept, theorems.SHORTCUTS[0]))


def test_the_paper_is_reproduced_with_no_catalog(monkeypatch, two_theorems):
    monkeypatch.setattr(store, "_read", lambda order: pytest.fail(f"it read order {order}"))
    report = json.loads(command("--up-to", "14", "--json").stdout)
    assert {k: [row["found"] for row in rows] for k, rows in report["tables"].items()} == {
        "1": [1, 1, 1, 1, 2, 3, 5],
        "3": [1, 3],
        "4": [1, 1, 1, 4],
    }
    *examples, proved, misprint = report["claims"]
    assert report["agrees"] and [each["agrees"] for each in examples] == [True, True]
    assert proved["finding"] == "proved for all orders" and "misprint" in misprint["finding"]


def test_a_count_that_differs_is_exit_1(monkeypatch):
    true_count = published.published_count
    monkeypatch.setattr(published, "published_count", lambda n: replace(true_count(n), classes=1))
    result = command("--table", "3", "--up-to", "9")
    assert [line.split()[-1] for line in result.stdout.splitlines()[3:5]] == ["ok", "DIFFERS"]
    assert result.returncode == 1


def test_a_wrong_example_does_not_agree(monkeypatch, two_theorems):
    monkeypatch.setattr(published, "QUADRUPLE_OF_63", wverify.turyn(63).split())
    monkeypatch.setattr(published, "EIGHT_OF_35", ["+++"] * 8)
    result = wverify.reproduce(up_to=2, jobs=1)
    assert not result and [each.agrees for each in result.claims] == [False, False, True, True]


def test_the_examples_are_those_of_the_examples_folder():
    for name, rows in ("order-63", published.QUADRUPLE_OF_63), ("eight-35", published.EIGHT_OF_35):
        assert (EXAMPLES / f"paper-{name}.txt").read_text() == " ".join(rows) + "\n"


def test_table_2_times_each_encoding():
    result = wverify.reproduce(2, up_to=14)
    row = result.tables[2][-1]
    assert result and (row.found, list(row.encoding_seconds)) == (
        5,
        ["cnf", "programmatic", "strong"],
    )


@pytest.mark.parametrize(("table", "up_to"), [(5, 9), (0, 9), (True, 9), ("1", 9), (3, 2), (1, 0)])
def test_a_request_for_nothing_is_refused(table, up_to):
    with pytest.raises(wverify.InputError):
        wverify.reproduce(table, up_to=up_to)
