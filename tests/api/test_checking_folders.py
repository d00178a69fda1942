"""`check FOLDER` checks each file or names it, and no name forges a line."""

import os
import shutil
from pathlib import Path

import pytest

import wverify
from wverify import ClaimError, InputError, UndecidedError

TESTS = Path(__file__).parent.parent
AUDITED = TESTS / "smt" / "version-1" / "audited.json"
DIRECTORY = TESTS / "evidence" / "drat" / "version-1" / "5"
FALSE = AUDITED.read_text().replace("+", "-", 1)


def unchecked(folder):
    report = wverify.check(folder, jobs=1)
    return [Path(path).relative_to(folder).as_posix() for path, _ in report.not_checked]


def test_a_false_file_below_the_folder_is_found(tmp_path):
    shutil.copy(AUDITED, tmp_path)
    (tmp_path / "below").mkdir()
    (tmp_path / "below" / "false.JSON").write_text(FALSE)
    with pytest.raises(ClaimError, match=r"false\.JSON"):
        wverify.check(tmp_path)


def test_nothing_to_check_is_no_success(tmp_path):
    (tmp_path / ".false.json").write_text(FALSE)
    with pytest.raises(InputError, match=r"holds no .*\n.*false\.json: NOT checked: it is hidden"):
        wverify.check(tmp_path)
    with pytest.raises(InputError, match="cannot read"):
        wverify.check(tmp_path / "absent")


@pytest.mark.parametrize(
    "name", [".false.json", "false.txt", "5/false.json", "5/9-9.cnf", "5/run.json"]
)
def test_a_file_that_is_passed_over_is_named(tmp_path, name):
    shutil.copytree(DIRECTORY, tmp_path / "5")
    assert wverify.check(tmp_path, complete=True, jobs=1).not_checked == ()
    (tmp_path / name).write_text(FALSE)
    assert unchecked(tmp_path) == [name]
    with pytest.raises(UndecidedError, match=f"{Path(name).name}: NOT checked"):
        wverify.check(tmp_path, complete=True, jobs=1)


@pytest.mark.skipif(os.name != "posix", reason="it makes pipes and links")
def test_links_and_pipes_are_named_and_not_followed(tmp_path):
    shutil.copytree(DIRECTORY, tmp_path / "5")
    (tmp_path / "5" / "run.json").unlink()
    (tmp_path / "5" / "below").mkdir()
    for name in ("pipe.json", "5/run.json"):
        os.mkfifo(tmp_path / name)
    (tmp_path / "loop").symlink_to(tmp_path)
    (tmp_path / "to-pipe.smt2").symlink_to(tmp_path / "pipe.json")
    (tmp_path / "to-file.json").symlink_to(AUDITED)
    assert unchecked(tmp_path) == ["5/below", "5/run.json", "loop", "pipe.json", "to-pipe.smt2"]
    os.mkfifo(tmp_path / "manifest.json")
    with pytest.raises(InputError, match="not a finished proof directory"):
        wverify.check(tmp_path)


def test_the_command_says_what_it_left(cli, tmp_path):
    shutil.copy(AUDITED, tmp_path)
    (tmp_path / ".false.json").write_text(FALSE)
    assert cli("check", tmp_path).stdout.splitlines()[-2:] == [
        f"{tmp_path / '.false.json'}: NOT checked: it is hidden",
        "1 checked, 1 NOT checked. What was checked holds.",
    ]
