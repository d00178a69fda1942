import os
import subprocess
import sys

import pytest
from typer.testing import CliRunner

import wverify
from wverify.cli.app import build_app


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("hadamard 12", "construct hadamard"),
        ("Hadamar 12", "construct hadamard"),
        ("turyn 5", "construct turyn"),
        ("double -", "construct double"),
        ("construct_order 5", "construct order"),
        ("construct 12", "construct hadamard 12"),
        ("construct verify -", "verify"),
        ("construct turin 5", "construct turyn"),
        ("enum 10", "enumerate"),
        ("search 10", "enumerate"),
        ("18", "enumerate 18"),
        ("verfiy -", "verify"),
        ("catalogue", "catalog"),
        ("equivalent a b", "equiv"),
        ("audit -", "certify --complete"),
        ("help", "--help"),
        (__file__, "verify FILE"),
    ],
)
def test_a_near_miss_points_to_the_command(typed, meant):
    run = CliRunner().invoke(build_app(), [typed] if typed == __file__ else typed.split())
    assert (run.exit_code, run.stdout) == (2, "")
    assert f"`wverify {meant}`" in run.stderr


def test_a_wild_guess_gets_no_suggestion():
    run = CliRunner().invoke(build_app(), ["zzzz"])
    assert run.exit_code == 2
    assert "No such command" in run.stderr and "Did you mean" not in run.stderr


def run(*arguments, **options):
    command = [sys.executable, "-m", "wverify", *arguments]
    return subprocess.run(command, text=True, timeout=300, **options)


def test_a_reader_that_has_left_ends_the_command_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    ended = run("catalog", "30", stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (ended.returncode, ended.stderr) == (141, "")


def test_without_standard_error_only_the_data_is_written():
    ended = run("construct", "turyn", "5", stdout=subprocess.PIPE, preexec_fn=lambda: os.close(2))
    assert (ended.returncode, ended.stdout) == (0, wverify.turyn(5) + "\n")


def test_an_unread_standard_error_changes_no_result():
    reader, writer = os.pipe()
    os.close(reader)
    ended = run("construct", "turyn", "5", stdout=subprocess.PIPE, stderr=writer)
    os.close(writer)
    assert (ended.returncode, ended.stdout) == (0, wverify.turyn(5) + "\n")
