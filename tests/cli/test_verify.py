"""`verify`, `canon`, `equiv`, `convert` and `show`."""

import json
import re

import pytest

import wverify
from tests import brute_force
from tests.commands import run
from tests.formats.samples import EIGHT_SET, block_array, flipped, paley, valid
from wverify.api import verification
from wverify.core.class_list import ClassList

GOOD = valid(13)[0]
TURNED = " ".join(word[-2:] + word[:-2] for word in GOOD.split())
MATRIX = block_array(valid(3)[0])


@pytest.mark.parametrize(
    ("text", "exit_code", "phrases"),
    [
        ("+++ +-- +-- +--", 0, ["Williamson, order 3", "3^2 + 1^2 + 1^2 + 1^2 = 12", "class 1 of"]),
        (EIGHT_SET, 0, ["8-Williamson, order 35", "= 280 = 8 x 35"]),
        (TURNED, 1, ["after rotation", "every member by 2 to the left"]),
        ("++++ +-+- ++-- ++--", 1, ["Williamson-type"]),
        ("+++-+-- +++-+-- +++-+-- ++++++-", 1, ["complementary only"]),
        ("\n".join(paley(11)), 1, ["Hadamard without Williamson's structure"]),
        (flipped(GOOD, 1, 3), 1, ["invalid", "indices 3/10", "typo: negating B[3]", "^      ^"]),
        (flipped(GOOD, 2, 1, 12), 1, ["at shift", "C[1] and C[12]"]),
        ("\n".join([*MATRIX[:5], flipped(MATRIX[5], 0, 7), *MATRIX[6:]]), 1, ["row 5, column 7"]),
        (" ".join(word[1:7] for word in GOOD.split()), 1, ["--order 13"]),
    ],
)
def test_verdicts(text, exit_code, phrases):
    result = run("verify", "-", stdin=text)
    assert result.returncode == exit_code
    assert [phrase for phrase in phrases if phrase not in result.stdout] == []
    assert max(map(len, result.stdout.splitlines())) <= 80
    assert json.loads(run("verify", "-", "--json", stdin=text).stdout)["valid"] == (exit_code == 0)


def test_a_long_file_gets_a_summary_and_its_failures():
    text = "\n".join([GOOD] * 1500 + [flipped(GOOD, 0, 1)] + [GOOD] * 500)
    result = run("verify", "-", stdin=text)
    assert result.returncode == 1
    assert len(result.stdout.splitlines()) < 20
    assert "line 1501: invalid" in result.stdout
    assert "2,000 Williamson" in result.stdout
    (report,) = json.loads(run("verify", "-", "--json", stdin=text).stdout)["files"]
    assert report["counts"] == {"williamson": 2000, "invalid": 1}
    assert [verdict["line"] for verdict in report["verdicts"]] == [1501]


def test_news_is_loud_in_a_long_file(monkeypatch):
    monkeypatch.setattr(verification, "class_list", {7: ClassList.of([], 7)}.get)
    result = run("verify", "-", stdin="\n".join([GOOD] * 200 + valid(7, 1)))
    assert result.returncode == 0
    assert "line 201" in result.stdout
    assert "NOT IN THE CATALOG" in result.stdout
    assert "NEWS" in result.stderr


@pytest.mark.parametrize("command", ["verify", "show"])
@pytest.mark.parametrize("text", [flipped(GOOD, 0, 1), flipped(EIGHT_SET, 7, 0)])
def test_screens(command, text):
    def screen(**given):
        environment = {"COLUMNS": "80", "TERM": "xterm", "FORCE_COLOR": "", "NO_COLOR": ""} | given
        return run(command, "-", stdin=text, env=environment).stdout

    assert "\x1b" not in screen()
    coloured = screen(FORCE_COLOR="1")
    assert re.search(r"\x1b\[[\d;]*3\dm", coloured)
    assert not re.search(r"\x1b\[[\d;]*3\dm", screen(FORCE_COLOR="1", NO_COLOR="1"))
    assert max(map(len, re.sub(r"\x1b\[[\d;]*m", "", coloured).splitlines())) <= 80


def test_show_gives_the_values():
    (shown,) = json.loads(run("show", "-", "--json", stdin=GOOD).stdout)["shown"]
    assert shown["paf"] == [list(brute_force.paf(word)) for word in GOOD.split()]
    bars = re.findall(r"52\.0  ([A-D]+)$", run("show", "-", stdin=GOOD).stdout, re.MULTILINE)
    assert len(bars) == 7
    assert len(set(map(len, bars))) == 1


def test_canon_equiv_and_convert(tmp_path):
    classes = brute_force.classes(12)
    ours, theirs = tmp_path / "[red]ours.txt", tmp_path / "theirs.json"
    ours.write_text("\n".join(valid(12, 6)))
    assert run("canon", ours).stdout.splitlines() == classes
    assert run("convert", ours, "-o", theirs).returncode == 0
    assert len(json.loads(theirs.read_text())["records"]) == 6
    same = run("equiv", "-", theirs, stdin="\n".join(classes))
    assert same.returncode == 0
    assert "E2: negate" in same.stdout
    assert "read as" in same.stderr
    different = run("equiv", ours, "-", stdin=classes[0])
    assert different.returncode == 1
    assert f"2 classes only in {ours}" in different.stdout
    assert "not Williamson" in run("canon", "-", stdin=flipped(GOOD, 0, 1)).stderr


def test_bad_input_exits_with_2_and_no_result(tmp_path):
    path = tmp_path / "sets.txt"
    path.write_text(f"{GOOD}\n{GOOD[:-1]}\n")
    for arguments, message in [
        (["verify", path], "line 2"),
        (["verify", "-"], "empty"),
        (["canon", tmp_path], "directory"),
        (["convert", path, "--to", "json", "-o", path], "overwrite"),
    ]:
        result = run(*arguments)
        assert (result.returncode, result.stdout) == (2, "")
        assert message in result.stderr
        assert len(result.stderr.splitlines()) == 1


@pytest.mark.parametrize(
    ("rows", "skew", "symmetric"),
    [(["++", "-+"], True, False), (["++", "+-"], False, True), (MATRIX, False, False)],
)
def test_a_matrix_is_said_to_be_skew_or_symmetric(rows, skew, symmetric):
    arguments, text = ("verify", "-", "--as", "hadamard"), "\n".join(rows)
    report = run(*arguments, stdin=text).stdout
    assert ("it is skew" in report, "it is symmetric" in report) == (skew, symmetric)
    (verdict,) = json.loads(run(*arguments, "--json", stdin=text).stdout)["files"][0]["verdicts"]
    assert (verdict["skew"], verdict["symmetric"]) == (skew, symmetric)


def test_a_single_record_gets_its_origin_and_symmetry():
    assert (
        "  origin: turyn; multipliers 1, 5, 25; stabiliser 6; 1,152 quadruples in its\n  class\n"
    ) in run("verify", "-", stdin=wverify.turyn(63)).stdout
    assert "stabiliser" not in run("verify", "-", stdin=EIGHT_SET).stdout
    assert "stabiliser" not in run("verify", "-", stdin=f"{GOOD}\n{GOOD}").stdout


def test_the_verdict_warns_of_a_record_in_a_comment():
    result = run("verify", "-", stdin=f"{GOOD}\n# {flipped(GOOD, 0, 1)}")
    assert result.returncode == 0
    assert "the comment on line 2 holds a record" in result.stdout


@pytest.mark.parametrize("command", ["verify", "show", "analyze", "canon", "convert"])
def test_quoted_sequences_may_begin_with_a_minus_sign(command):
    assert run(command, "-++ --- +-- +--").returncode == 0
