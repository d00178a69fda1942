import json
import subprocess
import sys

import pytest

from tests import brute_force
from tests.commands import run
from tests.smt.catalogs import use_catalog

TWELVE = brute_force.classes(12)


def text(lines):
    return "".join(f"{line}\n" for line in lines)


def test_a_certificate_goes_through_a_pipe():
    made = run("certify", "-", "--complete", "-o", "-", stdin=text(TWELVE))
    assert made.returncode == 0
    assert "published: 3 (Bright" in made.stderr
    checked = run("check", "-", stdin=made.stdout)
    assert checked.returncode == 0
    assert "the audit finds no other class" in checked.stdout
    refused = run("check", "-", "--json", stdin=made.stdout.replace('"audit"', '"none"'))
    assert (refused.returncode, json.loads(refused.stdout)["holds"]) == (1, False)


def test_each_fault_is_named():
    lines = [TWELVE[0], "++++++++++++ " * 3 + "+-++++++++++", TWELVE[0]]
    done = run("certify", "-", "--complete", stdin=text(lines))
    assert done.returncode == 1
    assert "line 2: INVALID\n  symmetry: D[1] differs from D[11]\n  PAF: " in done.stdout
    assert "line 3: REPEATED: equivalent to the record at line 1" in done.stdout
    assert set(TWELVE) & set(done.stdout.splitlines()) == set(TWELVE[1:])
    assert done.stdout.endswith("1 invalid, 1 repeated, 2 classes missing.\n")


def test_beyond_the_audit():
    done = run("certify", "-", "--complete", "--order", 101, "--json")
    assert done.returncode == 3
    assert json.loads(done.stdout)["holds"] is None
    assert "the audit reaches" in done.stderr


def test_news_is_loud_even_beside_json(monkeypatch, tmp_path):
    use_catalog(monkeypatch, {12: TWELVE[:2]})
    (tmp_path / "in.txt").write_text(text(TWELVE[1:]))
    done = run("certify", str(tmp_path / "in.txt"), "--json")
    assert done.returncode == 0
    assert json.loads(done.stdout)["orders"][0]["missing_from_file"] == [TWELVE[0]]
    assert "NEWS" in done.stderr
    assert "line 2" in done.stderr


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
    done = run("prove", *arguments.split())
    assert (done.returncode, words in done.stdout) == (code, True)


def test_the_theorems_are_listed():
    done = run("prove", "--list", "--json")
    assert "compressed-product" in [each["name"] for each in json.loads(done.stdout)["theorems"]]


def test_completeness_is_spoken_of_only_when_asked(tmp_path):
    (tmp_path / "in.txt").write_text(text(TWELVE[1:]))
    done = run("certify", str(tmp_path / "in.txt"))
    assert done.stdout.splitlines() == [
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


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the limit")
@pytest.mark.parametrize("spare_mib", [110, 190])
def test_z3_works_in_little_more_address_space_than_it_needs(spare_mib):
    program = (
        "import psutil, wverify, wverify.api.enumeration, wverify.api.inputs\n"
        f"limit = psutil.Process().memory_info().vms + ({spare_mib} << 20)\n"
        "psutil.Process().rlimit(psutil.RLIMIT_AS, (limit, limit))\n"
        "print(wverify.certify('+ + + +').holds, wverify.prove('row-sum').results[0].status)"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "True proved\n"
