import os
import shlex
import subprocess
import sys

import pytest
import typer
from typer.testing import CliRunner

import wverify
from wverify.cli.app import build_app
from wverify.cli.help import EXAMPLES, commands_under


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


@pytest.mark.parametrize("command", ["enumerate", "catalog"])
def test_an_unknown_option_is_called_one(command):
    assert "No such option" in invoke(command, "13", "--colour", "red").stderr
    assert "positive whole number" in str(invoke(command, "-3").exception)


def test_an_argument_cannot_forge_a_line_of_a_usage_error():
    assert "\x1b" not in invoke("catalog", "1", "\x1b[2Kforged").stderr
    assert invoke("catalog", "1", "forged").exit_code == 2


def test_help_has_a_whole_summary_and_a_usable_example_for_every_command():
    examples = {name: text for panel in EXAMPLES.values() for name, text in panel.items()}
    commands = dict(commands_under(typer.main.get_command(build_app())))
    assert set(examples) == set(commands) - {"construct"}
    overview = invoke("--help").stdout
    assert all(title in overview for title in EXAMPLES)
    assert "..." not in overview.partition("\n")[2]
    for name, example in examples.items():
        assert f"wverify {example}" in overview
        assert f"wverify {example}" in invoke(*name.split(), "-h").stdout
        commands[name].make_context(name, shlex.split(example.removeprefix(name)))


def invoke(*arguments):
    return CliRunner().invoke(build_app(), arguments)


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
