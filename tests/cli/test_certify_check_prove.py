import json
import sys

import pytest
from typer.testing import CliRunner

from tests import brute_force
from tests.smt.catalogs import use_catalog
from wverify.cli.app import build_app

TWELVE = brute_force.classes(12)


def text(lines):
    return "".join(f"{line}\n" for line in lines)


def test_a_certificate_goes_through_a_pipe(cli):
    made = cli("certify", "-", "--complete", "-o", "-", stdin=text(TWELVE))
    assert made.returncode == 0
    assert "published: 3 (Bright" in made.stderr
    checked = cli("check", "-", stdin=made.stdout)
    assert checked.returncode == 0
    assert "the audit finds no other class" in checked.stdout
    refused = cli("check", "-", "--json", stdin=made.stdout.replace('"audit"', '"none"'))
    assert (refused.returncode, json.loads(refused.stdout)["holds"]) == (1, False)


def test_each_fault_is_named(cli):
    lines = [TWELVE[0], "++++++++++++ " * 3 + "+-++++++++++", TWELVE[0]]
    run = cli("certify", "-", "--complete", stdin=text(lines))
    assert run.returncode == 1
    assert "line 2: INVALID\n  symmetry: D[1] differs from D[11]\n  PAF: " in run.stdout
    assert "line 3: REPEATED: equivalent to the record at line 1" in run.stdout
    assert set(TWELVE) & set(run.stdout.splitlines()) == set(TWELVE[1:])
    assert run.stdout.endswith("1 invalid, 1 repeated, 2 classes missing.\n")


def test_beyond_the_audit(cli):
    run = cli("certify", "-", "--complete", "--order", 101, "--json")
    assert run.returncode == 3
    assert json.loads(run.stdout)["holds"] is None
    assert "the audit reaches" in run.stderr


def test_news_is_loud_even_beside_json(monkeypatch, tmp_path):
    use_catalog(monkeypatch, {12: TWELVE[:2]})
    (tmp_path / "in.txt").write_text(text(TWELVE[1:]))
    run = CliRunner().invoke(build_app(), ["certify", str(tmp_path / "in.txt"), "--json"])
    assert run.exit_code == 0
    assert json.loads(run.stdout)["orders"][0]["missing_from_file"] == [TWELVE[0]]
    assert "NEWS" in run.stderr
    assert "line 2" in run.stderr


@pytest.mark.parametrize(
    ("arguments", "code", "words"),
    [
        ("all --order 3", 0, "Refuted, as expected, at order 3"),
        ("row-sum --order 1-3,7", 0, "Proved at orders 1-3, 7;"),
        ("doubling-as-printed --order 5", 1, "What fails: output member A is not symmetric"),
        ("eight --order 5 --timeout 1e-9 --json", 3, '"status": "undecided"'),
    ],
)
def test_what_prove_prints(arguments, code, words):
    run = CliRunner().invoke(build_app(), ["prove", *arguments.split()])
    assert (run.exit_code, words in run.stdout) == (code, True)


def test_the_theorems_are_listed():
    run = CliRunner().invoke(build_app(), ["prove", "--list", "--json"])
    assert "compressed-product" in [each["name"] for each in json.loads(run.stdout)["theorems"]]


def test_completeness_is_spoken_of_only_when_asked(tmp_path):
    (tmp_path / "in.txt").write_text(text(TWELVE[1:]))
    run = CliRunner().invoke(build_app(), ["certify", str(tmp_path / "in.txt")])
    assert run.stdout.splitlines() == [
        "Order 12: 2 classes",
        "Certified: 2 records, valid by Z3 and pairwise inequivalent.",
    ]


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the limit")
@pytest.mark.parametrize("arguments", [("prove", "row-sum"), ("certify", "-")])
def test_too_little_address_space_is_named(cli, arguments):
    import resource

    def limit():
        resource.setrlimit(resource.RLIMIT_AS, (150 << 20, 150 << 20))

    run = cli(*arguments, stdin=text(TWELVE), preexec_fn=limit)
    assert (run.returncode, run.stdout) == (2, "")
    assert "memory" in run.stderr
