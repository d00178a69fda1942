import json
from io import BytesIO

import numpy as np
import pytest

from tests import brute_force
from tests.commands import run
from tests.constructions.forms import multiplies_out


def text(order):
    return "".join(f"{line}\n" for line in brute_force.classes(order))


def matrix_of(rows):
    return np.array([[1 if sign == "+" else -1 for sign in row] for row in rows])


def test_commands_compose_through_pipes():
    five = run("construct", "turyn", 5).stdout
    ten = run("construct", "double", "-", "--all", stdin=five).stdout
    assert ten == text(10)
    eight = run("construct", "eight", "-", "--certify", stdin=ten)
    assert eight.stderr == (
        "1 8-Williamson class of order 5, verified exactly and certified by Z3.\n"
    )
    rows = run("construct", "hadamard", "-", stdin=eight.stdout).stdout.splitlines()
    assert len(rows) == 40 and multiplies_out(matrix_of(rows))


def test_product_to_a_file_with_a_report(tmp_path):
    seven, result = tmp_path / "seven.txt", tmp_path / "seventy.txt"
    seven.write_text(text(7))
    done = run("construct", "product", "-", seven, "--all", "-o", result, "--json", stdin=text(10))
    report = json.loads(done.stdout)
    assert (report["order"], report["classes"], report["certified"]) == (70, 40, False)
    assert len(result.read_text().splitlines()) == 40
    five = tmp_path / "five.txt"
    five.write_text(text(5))
    passing = run("construct", "product", "-", five, "--all", stdin=text(14))
    assert passing.returncode == 0 and "Passed over" in passing.stderr
    assert run("construct", "double", seven, "-o", seven).returncode == 2
    assert seven.read_text() == text(7)


def test_order_shows_its_route():
    done = run("construct", "order", 70)
    assert done.returncode == 0 and brute_force.is_williamson(done.stdout)
    assert done.stderr.startswith("order 70: the product of orders 10 and 7\n")
    report = json.loads(run("construct", "order", 70, "--json").stdout)
    assert report["lines"] == done.stdout.splitlines()
    assert [route["order"] for route in report["route"]["inputs"]] == [10, 7]


@pytest.mark.parametrize(
    ("command", "value", "code", "status", "nearest"),
    [
        ("order", 35, 1, "none-exist", [34, 36]),
        ("order", 167, 3, "no-route", [164, 168]),
        ("hadamard", 668, 3, "no-route", [664, 672]),
    ],
)
def test_no_result_is_an_answer_in_json(command, value, code, status, nearest):
    done = run("construct", command, value, "--json")
    report = json.loads(done.stdout)
    assert (done.returncode, report["status"], report["nearest"]) == (code, status, nearest)


def test_hadamard_formats_and_records(tmp_path):
    piped = run("construct", "hadamard", 100, "--to", "npy", stdin=b"")
    assert multiplies_out(np.load(BytesIO(piped.stdout)))
    run("construct", "hadamard", 100, "-o", tmp_path / "h.npy")
    assert (tmp_path / "h.npy").read_bytes() == piped.stdout
    assert "first of 2 records" in run("construct", "hadamard", "-", stdin=text(7)).stderr
    second = run("construct", "hadamard", "-", "--record", 2, "--json", stdin=text(7))
    assert json.loads(second.stdout)["rows"][0] == brute_force.classes(7)[1].replace(" ", "")


@pytest.mark.parametrize(
    ("arguments", "stdin", "code", "reason"),
    [
        ("double -", "+++ +++ +++ +++", 1, "line 1: not Williamson: the PAFs sum to 12 at shift 1"),
        ("double -", text(4), 2, "odd order"),
        ("double absent.txt", "", 2, "absent.txt"),
        ("product - -", text(4), 2, "only one"),
        ("turyn 11", "", 2, "21 = 3 * 7"),
        ("order 35", "", 1, "Holzmann"),
        ("order 100001", "", 2, "limit of 100,000"),
        ("hadamard 30", "", 2, "multiple of 4"),
        pytest.param("hadamard " + "4" * 5000, "", 2, "limit of 131,072", id="5000 digits"),
        ("hadamard 12 --format csv", "", 2, "--to sets the output"),
        ("hadamard 12 --to png --json", "", 2, "needs -o"),
        ("hadamard - --record 3", text(7), 2, "has 2 records"),
    ],
)
def test_bad_input_gets_one_reason_and_no_output(arguments, stdin, code, reason):
    done = run("construct", *arguments.split(), stdin=stdin)
    assert (done.returncode, done.stdout) == (code, "")
    assert reason in done.stderr and "Traceback" not in done.stderr
