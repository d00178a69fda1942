import os
import shlex
import subprocess
import sys
from functools import reduce

import pytest
import typer

import wverify
from tests.commands import run
from wverify.cli.app import build_app
from wverify.cli.commands import COMMANDS, PANELS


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
    done = run(typed) if typed == __file__ else run(*typed.split())
    assert (done.returncode, done.stdout) == (2, "")
    assert f"`wverify {meant}`" in done.stderr


def test_a_wild_guess_gets_no_suggestion():
    done = run("zzzz")
    assert done.returncode == 2
    assert "No such command" in done.stderr and "Did you mean" not in done.stderr


@pytest.mark.parametrize("command", ["enumerate", "catalog"])
def test_an_unknown_option_is_called_one(command):
    assert "No such option" in run(command, "13", "--colour", "red").stderr
    assert "positive whole number" in run(command, "-3").stderr


def test_an_argument_cannot_forge_a_line_of_a_usage_error():
    done = run("catalog", "1", "\x1b[2Kforged")
    assert done.returncode == 2 and "forged" in done.stderr and "\x1b" not in done.stderr


def test_help_has_a_whole_summary_and_a_usable_example_for_every_command():
    overview, root = run("--help").stdout, typer.main.get_command(build_app())
    assert all(title in overview for title in PANELS)
    assert "..." not in overview.partition("\n")[2]
    for words, command in COMMANDS.items():
        example = f"wverify {words} {command.example}"
        assert example in overview and example in run(*words.split(), "-h").stdout
        parser = reduce(lambda group, word: group.commands[word], words.split(), root)
        parser.make_context(words, shlex.split(command.example))


def test_help_loads_neither_the_compiler_nor_the_sat_solver(cli):
    done = cli("--help", env={"PYTHONPROFILEIMPORTTIME": "1"})
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "typer" in loaded and not loaded & {"numba", "pysat", "dask"}


def run_process(*arguments, **options):
    command = [sys.executable, "-m", "wverify", *arguments]
    return subprocess.run(command, text=True, timeout=300, **options)


def test_a_reader_that_has_left_ends_the_command_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    ended = run_process("catalog", "30", stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (ended.returncode, ended.stderr) == (141, "")


def test_without_standard_error_only_the_data_is_written():
    ended = run_process(
        "construct", "turyn", "5", stdout=subprocess.PIPE, preexec_fn=lambda: os.close(2)
    )
    assert (ended.returncode, ended.stdout) == (0, wverify.turyn(5) + "\n")


def test_an_unread_standard_error_changes_no_result():
    reader, writer = os.pipe()
    os.close(reader)
    ended = run_process("construct", "turyn", "5", stdout=subprocess.PIPE, stderr=writer)
    os.close(writer)
    assert (ended.returncode, ended.stdout) == (0, wverify.turyn(5) + "\n")
