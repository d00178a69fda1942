import csv
import json
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import wverify
from tests.commands import run
from wverify.catalog import store
from wverify.core.equivalence import multipliers
from wverify.core.sequences import from_line
from wverify.core.transformation import Transformation

EXAMPLES = Path(__file__).parents[2] / "examples"


def command(*arguments):
    return run("analyze", *arguments)


def test_the_papers_class_of_order_63_is_new():
    analysis = wverify.analyze(EXAMPLES / "paper-order-63.txt")
    (found,), (order,) = analysis.classes, analysis.orders
    assert (found.quadruples, found.stabiliser, found.multipliers) == (6912, 1, (1,))
    assert (found.origins, found.row_sum_sets) == ((), ((5, 5, 9, 11),))
    assert (order.classes, order.catalog_classes, order.complete) == (1, 2, False)


@given(st.sampled_from([10, 12, 18, 20, 28, 30]), st.randoms(use_true_random=False))
def test_every_form_of_a_class_has_the_same_structure(order, random):
    members = from_line(random.choice(store.class_list(order)))
    subsets = (tuple(k for k in range(4) if random.getrandbits(1)) for _ in range(2))
    unit, permutation = random.choice(multipliers(order)), tuple(random.sample(range(4), 4))
    form = Transformation(unit, random.getrandbits(1), permutation, *subsets).apply(members)
    (first,), (second,) = (wverify.analyze(each).classes for each in (members, form))
    assert second.row_sums == tuple(form.sum(axis=1))
    assert replace(first, row_sums=second.row_sums) == second


def test_a_class_counts_once_and_keeps_its_place():
    seven, ten = wverify.catalog_classes(7), wverify.catalog_classes(10)
    again = " ".join(reversed(seven[1].split()))
    analysis = wverify.analyze("\n".join([ten[0], seven[1], again, seven[0], ten[0]]))
    assert [(each.line, each.order) for each in analysis.classes] == [(1, 10), (2, 7), (4, 7)]
    assert [(each.order, each.complete) for each in analysis.orders] == [(7, True), (10, False)]
    assert (analysis.repeated, analysis.orders[0].quadruples) == (2, 960)
    assert analysis.classes[1:] == list(analysis.classes)[1:]


def test_the_examples_of_an_unstored_list_are_not_the_whole_order(monkeypatch):
    lines = wverify.catalog_classes(14)
    monkeypatch.setattr(store, "DATA_FOLDER", EXAMPLES.parent / "tests/catalog/fixtures/format-2")
    assert wverify.analyze(list(store.examples(14))).orders[0].complete is False
    assert wverify.analyze(lines).orders[0].complete is True
    assert wverify.analyze("+ + + +").orders[0].complete is None


@pytest.mark.parametrize(
    ("text", "error", "message"),
    [
        ("+++ +-- +-- +--\n+++ +++ +-- +--", wverify.ClaimError, "line 2: not Williamson"),
        ("+ + + + + + + +", wverify.InputError, "only quadruples"),
        (" ".join(["+" * 10_001] * 4), wverify.LimitError, "past the limit"),
    ],
    ids=["invalid", "eight", "long"],
)
def test_what_cannot_be_analyzed_is_named(text, error, message):
    with pytest.raises(error, match=message):
        wverify.analyze(text)


def test_json_has_every_class_and_tallies_that_add_up():
    report = json.loads(command(EXAMPLES / "order-18.txt", "--json").stdout)
    (order,) = report["orders"]
    assert order["quadruples"] == sum(each["quadruples"] for each in report["classes"]) == 622_080
    for tally in ("row_sums", "stabilisers", "multipliers", "origins"):
        assert sum(each["classes"] for each in order[tally]) == len(report["classes"]) == 23


def test_a_long_list_shows_tallies_and_csv_has_every_class(tmp_path):
    path = tmp_path / "30.txt"
    path.write_text("\n".join(wverify.catalog_classes(30)))
    shown = command(path).stdout
    assert "Order 30, by stabiliser" in shown and "█" in shown and "Classes" not in shown
    assert command(path, "-o", tmp_path / "out.csv").stdout == ""
    text = (tmp_path / "out.csv").read_text()
    assert text == wverify.tabulate(wverify.analyze(path), "csv")
    rows = list(csv.DictReader(text.splitlines()))
    assert sum(int(row["quadruples"]) for row in rows) == store.entry(30).quadruples


def test_a_files_name_stays_text(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = ['=[red]a_b,"%.txt', EXAMPLES / "order-07.txt"]
    Path(names[0]).write_text("+++ +-- +-- +--\n")
    assert names[0] in command(*names).stdout
    assert (
        list(csv.reader(command(*names, "--to", "csv").stdout.splitlines()))[1][0] == f"'{names[0]}"
    )
    assert r'={[}red]a\_b,"\%.txt & 1 & 3' in command(*names, "--to", "latex").stdout
    assert "overwrite" in command(*names, "-o", names[0]).stderr
