"""`certify --complete` as a job of the runner."""

import json
import shutil
from pathlib import Path

import pytest
from typer.testing import CliRunner

import wverify
from tests import brute_force
from wverify.audit import classes as plain
from wverify.catalog import store
from wverify.cli.app import build_app
from wverify.evidence import census

TWELVE = brute_force.classes(12)


def command(*arguments, lines):
    stdin = "".join(f"{line}\n" for line in lines)
    return CliRunner().invoke(build_app(), ["certify", "-", *map(str, arguments)], input=stdin)


def test_above_the_plain_audit_missing_classes_are_named_and_the_state_serves_again(tmp_path):
    classes, seen = wverify.catalog_classes(42), []
    options = {"complete": True, "state": tmp_path / "state", "jobs": 1}
    result = wverify.certify(classes[1:-1], progress=seen.append, **options)
    assert result.orders[0].missing_from_file == (classes[0], classes[-1])
    status = wverify.run_status(tmp_path / "state")
    assert (status.engine, status.complete, status.classes) == ("audit", True, 301)
    assert (seen[-1].stage, seen[-1].done) == ("Auditing", status.units)
    assert wverify.certify(classes, output=tmp_path / "42.json", **options)
    assert wverify.check(tmp_path / "42.json", **options).files[0].complete
    assert wverify.run_status(tmp_path / "state").cpu_seconds == status.cpu_seconds


def test_the_state_of_the_release_serves_though_new_runs_use_the_quarters(tmp_path):
    state = shutil.copytree(Path(__file__).parent / "audit-state-44", tmp_path / "state")
    saved = wverify.run_status(state).cpu_seconds
    result = wverify.certify(b"", order=44, complete=True, state=state, jobs=1)
    assert list(result.orders[0].missing_from_file) == wverify.catalog_classes(44)
    assert wverify.run_status(state).cpu_seconds == saved


def test_the_state_of_another_job_is_refused(tmp_path):
    wverify.certify(TWELVE, complete=True, state=tmp_path)
    with pytest.raises(wverify.InputError, match="--order 12`, not of"):
        wverify.certify("+ + + +", complete=True, state=tmp_path)
    with pytest.raises(wverify.InputError, match="not of `enumerate"):
        wverify.enumerate_order(12, state=tmp_path)


def test_each_order_of_a_file_has_state_of_its_own(tmp_path):
    assert command("--complete", "--state", tmp_path, lines=[*TWELVE, "+ + + +"]).exit_code == 0
    assert [wverify.run_status(path).order for path in sorted(tmp_path.iterdir())] == [1, 12]


def test_an_audit_that_lacks_what_the_file_lacks_decides_nothing(monkeypatch):
    monkeypatch.setattr(plain, "audit_classes", lambda order: TWELVE[1:])
    with pytest.raises(wverify.SearchError, match="of the catalog") as refusal:
        wverify.certify(TWELVE[1:], complete=True)
    assert TWELVE[0] in str(refusal.value)


def test_an_audit_that_invents_a_class_decides_nothing(monkeypatch):
    monkeypatch.setattr(plain, "audit_classes", lambda order: [*TWELVE, " ".join(["+" * 12] * 4)])
    with pytest.raises(wverify.SearchError, match="no class"):
        wverify.certify(TWELVE, complete=True)


def test_hours_are_announced_before_they_start(monkeypatch):
    def stop(job, options):
        raise KeyboardInterrupt

    monkeypatch.setattr(census, "running", stop)
    long, short = (command("--complete", "--order", order, lines=[]) for order in (59, 35))
    assert long.exit_code == short.exit_code == 130
    assert "audit of order 59 may take hours" in long.stderr
    assert "hours" not in short.stderr


def test_an_estimate_covers_each_order_and_writes_nothing(tmp_path):
    arguments = "--complete", "--estimate", "--json", "-o", tmp_path / "c.json"
    report = json.loads(command(*arguments, lines=[*TWELVE, "+ + + +"]).stdout)
    assert [(each["order"], each["engine"]) for each in report["orders"]] == [
        (1, "audit"),
        (12, "audit"),
    ]
    assert report["units"] == report["sampled_units"] == 2
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("option", [["--estimate"], ["--state", "x"], ["--scheduler", "x"]])
def test_the_options_of_the_audit_need_it(option):
    assert "--complete" in str(command(*option, lines=TWELVE).exception)


@pytest.mark.parametrize(
    ("order", "error"),
    [(0, wverify.InputError), ("9", wverify.InputError), (101, wverify.UndecidedError)],
)
def test_orders_that_cannot_be_estimated(order, error):
    with pytest.raises(error):
        wverify.estimate_audit(order)


def test_an_audit_that_falls_short_of_a_reviewed_count_decides_nothing(tmp_path, monkeypatch):
    monkeypatch.setattr(store, "DATA_FOLDER", tmp_path)
    monkeypatch.setattr(plain, "audit_classes", lambda order: [])
    with pytest.raises(wverify.SearchError, match="3 are published"):
        wverify.certify(b"", complete=True, order=12, jobs=1)
