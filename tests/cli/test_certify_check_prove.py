import json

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


def test_prove_exit_codes(cli, tmp_path):
    everything = cli("prove", "all", "--order", "3-4", "--emit", tmp_path)
    assert everything.returncode == 0
    assert "Refuted, as expected, at order 3" in everything.stdout
    assert "Proved at orders 3, 4" in everything.stdout
    assert cli("check", tmp_path).returncode == 0
    misprint = cli("prove", "doubling-as-printed", "--order", 5)
    assert misprint.returncode == 1
    assert "Counterexample at order 5" in misprint.stdout
    assert cli("prove", "product-odd", "--order", 4).returncode == 2
    late = cli("prove", "eight", "--order", 5, "--timeout", "1e-9", "--json")
    assert (late.returncode, json.loads(late.stdout)["status"]) == (3, "undecided")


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
