import json

import pytest
from typer.testing import CliRunner

from tests import brute_force
from wverify import InputError, LimitError, enumerate_range
from wverify.catalog import store
from wverify.cli.app import build_app
from wverify.core.errors import ClaimError

QUICK = {"engine": "algebraic", "certify": False, "jobs": 1}


def reused(folder, first=10, last=12, **options):
    rows = enumerate_range(first, last, folder, **QUICK | options)
    for row in rows:
        assert row.output.read_text().splitlines() == brute_force.classes(row.order)
    return [row.order for row in rows if row.reused]


def command(*arguments):
    options = ["--engine", "algebraic", "--no-certify", "-j1"]
    return CliRunner().invoke(build_app(), ["enumerate", *map(str, arguments), *options])


def test_a_range_resumes_where_it_stopped(tmp_path):
    def interrupt(step):
        if step.stage == "Order 12: Checking in exact integers":
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        reused(tmp_path, progress=interrupt)
    assert sorted(path.name for path in tmp_path.glob("[!.]*")) == [
        "order-010.txt",
        "order-011.txt",
    ]
    steps = []
    assert reused(tmp_path, progress=steps.append) == [10, 11]
    assert all(step.done == step.total for step in steps if step.stage.endswith("Searching"))
    assert not list(tmp_path.rglob("*.sqlite"))


@pytest.mark.parametrize("orders", ["7,2,4-5", [7, 2, 4, 5, 2]])
def test_a_list_of_orders(tmp_path, orders):
    assert [row.order for row in enumerate_range(orders, tmp_path, **QUICK)] == [2, 4, 5, 7]
    assert all(row.reused for row in enumerate_range(orders, directory=tmp_path, **QUICK))
    assert json.loads(command("2,7", "-o", tmp_path, "--json").stdout)["orders"][1]["classes"] == 2


def test_only_a_file_that_is_known_to_be_whole_is_reused(tmp_path, monkeypatch):
    monkeypatch.setattr(store, "DATA_FOLDER", tmp_path / "no catalog")
    (tmp_path / "order-010.txt").write_text("")
    assert reused(tmp_path) == []
    (tmp_path / "order-010.txt").write_text(brute_force.classes(10)[0] + "\n")
    (tmp_path / ".wverify" / "order-011.json").write_text("[")
    assert reused(tmp_path) == [12]
    assert reused(tmp_path, 10, 10, certify=True) == []
    assert reused(tmp_path) == [10, 11, 12]
    assert reused(tmp_path, 10, 10, engine="cnf") == []


def test_an_edited_file_is_kept_and_named(tmp_path):
    path = tmp_path / "order-010.txt"
    for text, name in [("mine\n", "edited"), ("\n", "edited-2")]:
        assert "kept as" not in command("10-10", "-o", tmp_path).stderr
        path.write_text(edited := path.read_text() + text)
        assert f"kept as order-010.txt.{name}." in command("10-10", "-o", tmp_path).stderr
        assert (tmp_path / f"order-010.txt.{name}").read_text() == edited
    assert reused(tmp_path, 10, 10, engine="cnf") == []
    assert len(list(tmp_path.glob("order-*"))) == 3


def test_a_second_run_is_told_that_the_directory_is_in_use(tmp_path):
    tried = []

    def second_runs(step):
        if not tried:
            tried.append(reused(tmp_path, 5, 5))
            with pytest.raises(
                InputError, match="the directory is in use by a live run of order 7"
            ):
                reused(tmp_path, 7, 9)

    reused(tmp_path, 6, 7, progress=second_runs)
    assert tried and reused(tmp_path, 5, 8) == [5, 6, 7]


@pytest.mark.parametrize(
    ("first", "last", "options", "error"),
    [
        (1, 999, {}, LimitError),
        (1, 10**30, {}, LimitError),
        (0, 3, {}, InputError),
        (5, 4, {}, InputError),
        (1, 4.0, {}, InputError),
        (1, 4, {"jobs": 0}, InputError),
        (4, 5, {"engine": "sat", "proof": "unused"}, InputError),
    ],
)
def test_a_bad_range_is_refused_at_once(tmp_path, first, last, options, error):
    with pytest.raises(error):
        enumerate_range(first, last, tmp_path / "out", **options)
    assert not list(tmp_path.iterdir())


def test_the_command_prints_one_table_or_one_object(tmp_path):
    table = [line.split()[:5] for line in command("10-11", "-o", tmp_path).stdout.splitlines()]
    assert table == [
        ["order", "classes", "published", "source", "catalog"],
        ["10", "2", "2", "BKG", "agrees"],
        ["11", "1", "1", "HKT", "agrees"],
    ]
    (row,) = json.loads(command("11-11", "-o", tmp_path, "--json").stdout)["orders"]
    assert (row["output"], row["reused"]) == (str(tmp_path / "order-011.txt"), True)


def test_a_count_that_contradicts_a_publication_is_flagged(tmp_path, monkeypatch):
    from wverify.catalog.published import published_count

    monkeypatch.setattr("wverify.api.ranges.published_count", lambda order: published_count(12))
    result = command("10-10", "-o", tmp_path)
    assert "DIFFERS" in result.stdout and isinstance(result.exception, ClaimError)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["1-3"], "needs -o DIR"),
        (["1-3", "-o", "-"], "needs -o DIR"),
        (["1-3", "-o", __file__], "not a file"),
        (["1-3", "--estimate"], "one order"),
        (["1-"], "neither a number nor a range"),
    ],
)
def test_bad_usage(arguments, cause):
    assert cause in str(command(*arguments).exception)
