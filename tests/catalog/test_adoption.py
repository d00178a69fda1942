import json
import subprocess
import sys
from pathlib import Path

import pytest

from tests import brute_force
from tools.adoption import adopt
from tools.catalog import record_audit, stored_classes
from wverify.catalog import audits, store
from wverify.core.errors import ClaimError, InputError

ROOT = Path(__file__).parents[2]
LINES = brute_force.classes(12)
COMMAND = "wverify enumerate 12 -o FILE --json"


def text_of(lines):
    return "".join(f"{line}\n" for line in lines)


@pytest.fixture
def finished_run(tmp_path, monkeypatch):
    """Writes a run's two files, for an empty catalog."""
    monkeypatch.setattr(store, "DATA_FOLDER", tmp_path / "data")

    def write(text, **changes):
        report = {"order": 12, "classes": text.count("\n"), "complete": True}
        report |= {"engine": "sat", "instances": 3, **changes}
        (tmp_path / "result").write_bytes(text.encode())
        (tmp_path / "report").write_text(json.dumps(report))
        return tmp_path / "result", tmp_path / "report"

    return write


def update_catalog(*arguments):
    command = [sys.executable, "-m", "tools.update_catalog", "--folder", store.DATA_FOLDER]
    return subprocess.run(
        [*command, *arguments], capture_output=True, text=True, timeout=300, cwd=ROOT
    )


def test_a_finished_run_is_stored(finished_run):
    files = finished_run(text_of(LINES))
    result = update_catalog("adopt", *files, "--command", COMMAND, "--cpu-seconds", "2.5")
    assert result.stdout == "Stored order 12: 3 classes, 2.5 CPU seconds.\n"
    assert stored_classes(12) == LINES
    assert (store.entry(12).command, store.entry(12).cpu_seconds) == (COMMAND, 2.5)


def test_a_long_list_is_stored_as_a_summary_unless_it_was_stored_whole(finished_run, monkeypatch):
    files = finished_run(text_of(LINES))
    whole = adopt(*files, command=COMMAND, cpu_seconds=1)
    monkeypatch.setattr("tools.adoption.MAX_LIST_BYTES", 100)
    monkeypatch.setattr("tools.adoption.EXAMPLES", 2)
    assert adopt(*files, command=COMMAND, cpu_seconds=1).examples is None
    store.path_of(12).unlink()
    entry = adopt(*files, command=COMMAND, cpu_seconds=1)
    assert entry == store.summary(12)
    assert (entry.classes, entry.sha256, entry.quadruples) == (3, whole.sha256, whole.quadruples)
    assert (list(store.examples(12)), store.class_list(12)) == (LINES[::2], None)


NOT_CANONICAL = " ".join(reversed(LINES[2].split()))
ALL_PLUS = " ".join(["+" * 12] * 4)


@pytest.mark.parametrize(
    ("text", "changes", "error", "message"),
    [
        (text_of(LINES), {"complete": False}, InputError, "complete run"),
        (text_of(LINES), {"complete": "yes"}, InputError, "complete run"),
        (text_of(LINES), {"classes": "3"}, InputError, "no valid 'classes'"),
        (text_of(LINES), {"order": 1000}, InputError, "no place"),
        (text_of(LINES), {"order": 14}, InputError, "must start `wverify enumerate 14`"),
        (text_of(LINES[:2]), {"classes": 3}, ClaimError, "2 lines, but"),
        (text_of(LINES[:2]), {}, ClaimError, "3 are published"),
        ("", {}, ClaimError, "3 are published"),
        (text_of(LINES)[:-1], {}, InputError, "line 3: no line end"),
        (text_of(LINES).replace("\n", "\r\n"), {}, InputError, "line 1: not four"),
        (text_of(LINES).replace("-", "0"), {}, InputError, "line 1: not four"),
        (text_of(brute_force.classes(9)), {}, InputError, "line 1: not four"),
        (text_of(LINES[::-1]), {}, ClaimError, "line 2: repeated or out of order"),
        (text_of([*LINES[:2], LINES[1]]), {}, ClaimError, "line 3: repeated"),
        (text_of([ALL_PLUS, *LINES[1:]]), {}, ClaimError, "line 1: not Williamson"),
        (text_of([*LINES[:2], NOT_CANONICAL]), {}, ClaimError, "line 3: not the canonical"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_a_doubtful_run_is_refused(finished_run, text, changes, error, message):
    with pytest.raises(error, match=message):
        adopt(*finished_run(text, **changes), command=COMMAND, cpu_seconds=1)
    assert store.computed_orders() == []


@pytest.mark.parametrize("seconds", [-1, float("nan"), float("inf")])
def test_an_impossible_time_is_refused(finished_run, seconds):
    with pytest.raises(InputError, match="CPU time"):
        adopt(*finished_run(text_of(LINES)), command=COMMAND, cpu_seconds=seconds)


def test_unreadable_files_are_named(finished_run):
    result, report = finished_run(text_of(LINES))
    with pytest.raises(InputError, match="result: not a report"):
        adopt(report, result, command=COMMAND, cpu_seconds=1)
    result.unlink()
    with pytest.raises(InputError, match="result: cannot read"):
        adopt(result, report, command=COMMAND, cpu_seconds=1)


def test_a_second_run_must_agree_with_the_first(finished_run, monkeypatch):
    monkeypatch.setattr("tools.adoption.published_count", lambda order: None)
    for seconds in (1, 2):
        adopt(*finished_run(text_of(LINES)), command=COMMAND, cpu_seconds=seconds)
    with pytest.raises(ClaimError, match="already stored"):
        adopt(*finished_run(text_of(LINES[1:])), command=COMMAND, cpu_seconds=3)
    assert (stored_classes(12), store.entry(12).cpu_seconds) == (LINES, 2)


def test_a_run_must_agree_with_an_audit_that_came_first(finished_run):
    store.DATA_FOLDER.mkdir()
    record_audit(audits.AuditRun(12, "0" * 64, 1.0, "0.2.0", "2026-01-01"))
    with pytest.raises(ClaimError, match="not those of the audit"):
        adopt(*finished_run(text_of(LINES)), command=COMMAND, cpu_seconds=1)


def test_run_enumerates_the_missing_orders(finished_run):
    adopt(*finished_run(text_of(LINES)), command=COMMAND, cpu_seconds=1)
    result = update_catalog("run", "12-13", "--missing", "--no-certify", "--jobs", "1")
    assert result.returncode == 0, result.stderr
    assert stored_classes(13) == brute_force.classes(13)
    assert store.entry(13).command == "wverify enumerate 13 --jobs 1 --no-certify -o FILE --json"
    assert store.entry(13).cpu_seconds > 0
    assert store.entry(12).command == COMMAND


@pytest.mark.parametrize(
    ("arguments", "exit_code"), [(["9-3"], 2), (["0"], 2), (["5", "--engine", "none"], 3)]
)
def test_a_failed_run_stores_nothing(finished_run, arguments, exit_code):
    result = update_catalog("run", *arguments)
    assert result.returncode == exit_code
    assert "Traceback" not in result.stderr
    assert store.computed_orders() == []
