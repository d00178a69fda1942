import json
import os
import sys

import pytest

from tests import brute_force
from tests.commands import run
from tests.runs.processes import Command
from wverify.search.spec import ENGINES, MAX_EVEN_ORDER


def listing(order):
    return "".join(f"{line}\n" for line in brute_force.classes(order))


def test_results_go_to_stdout_and_the_summary_to_stderr():
    done = run("enumerate", 12)
    assert (done.returncode, done.stdout) == (0, listing(12))
    for part in ("3 classes", "instances run by the SAT solver", "certified by Z3"):
        assert part in done.stderr


def test_json_output_file_state_and_status(tmp_path):
    state = tmp_path / "new" / "state"
    done = run("enumerate", 14, "--state", state, "-o", state / "14.txt", "--json", "--no-certify")
    report = json.loads(done.stdout)
    assert (state / "14.txt").read_text() == listing(14)
    expected = {"order": 14, "classes": 5, "complete": True, "engine": "sat", "certified": False}
    assert report.items() >= expected.items() and "lines" not in report
    assert report["instances"] >= report["sat_instances"] > 0 and report["seconds"] > 0

    status = json.loads(run("status", state, "--json").stdout)
    assert (status["classes"], status["complete"], status["running"]) == (5, True, False)
    text = run("status", state).stdout
    assert "search complete" in text and "(100%)" in text


def test_an_order_without_classes_is_a_result(tmp_path):
    done = run("enumerate", 35, "-o", tmp_path / "35.txt")
    assert (done.returncode, (tmp_path / "35.txt").read_text()) == (0, "")
    assert "none exist" in done.stderr


def test_an_estimate_writes_nothing(tmp_path):
    done = run("enumerate", 20, "--estimate", "--json", "-o", "out", "--state", "s", cwd=tmp_path)
    estimate = json.loads(done.stdout)
    assert estimate["cpu_seconds"] > 0 and estimate["memory_bytes"] > 0
    assert estimate["sampled_units"] == estimate["units"] and "complete" not in estimate
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("0", "positive whole number"),
        ("-3", "positive whole number"),
        ("seven", "Invalid value for"),
        ("100000000000000000000", f"up to {MAX_EVEN_ORDER}"),
        ("12 --engine magic", "engine must be one of"),
        ("12 --jobs 0", "jobs must be"),
        ("70 -o missing/out", "no directory"),
        ("70 --state s -o s/lock", "overwrite the state"),
    ],
)
def test_bad_requests_are_refused_before_any_work(tmp_path, arguments, cause):
    done = run("enumerate", *arguments.split(), cwd=tmp_path)
    assert (done.returncode, done.stdout) == (2, "") and cause in done.stderr
    assert not list(tmp_path.iterdir())


def test_the_help_states_the_real_limit_and_engines():
    text = run("enumerate", "--help").stdout
    assert f"Up to {MAX_EVEN_ORDER}," in text and "|".join(ENGINES) in text


@pytest.mark.skipif(sys.platform != "linux", reason="needs a pseudo-terminal and fork")
def test_a_terminal_shows_stage_work_classes_and_time_left():
    screen, terminal = os.openpty()
    arguments = ("tests.runs.fake_route", "enumerate", 13, "--no-certify")
    settings = {"env": {"TERM": "xterm", "COLUMNS": "80"}, "fake": {"sleep": 0.05}}
    run = Command(*arguments, stderr=terminal, **settings)
    os.close(terminal)
    shown = b""
    with open(screen, "rb", buffering=0) as stream, pytest.raises(OSError):
        while True:  # Linux ends a terminal's output with an error.
            shown += stream.read(4096)
    assert run.finish().out == listing(13)
    for part in (b"Searching", b"/40", b" class", b" left"):
        assert part in shown
