import os
import subprocess
import sys
from pathlib import Path

import pytest

import wverify
from tests import brute_force
from tools.catalog import stored_classes

EXAMPLES = Path(__file__).parents[2] / "examples"


def run(*command, cwd):
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    environment = {**os.environ, "PATH": path}
    return subprocess.run(
        command, cwd=cwd, env=environment, capture_output=True, text=True, timeout=600
    )


def lines(name):
    return (EXAMPLES / name).read_text().splitlines()


@pytest.mark.parametrize("script", sorted(path.name for path in EXAMPLES.glob("*.sh")))
def test_shell_scripts_succeed(script, tmp_path):
    result = run(EXAMPLES / script, cwd=tmp_path)
    assert result.returncode == 0, result.stderr


def test_the_python_script(tmp_path):
    result = run(sys.executable, EXAMPLES / "from_python.py", cwd=tmp_path)
    assert result.returncode == 0, result.stderr
    assert result.stdout.count(": True\n") == 2 and "10 and 7: 40\n" in result.stdout


def test_every_file_is_described_and_every_set_is_valid():
    readme = (EXAMPLES / "README.md").read_text()
    for path in EXAMPLES.glob("[a-z]*.*"):
        assert f"`{path.name}`" in readme
        assert path.suffix != ".txt" or all(map(brute_force.is_williamson, lines(path.name)))


def test_our_results_are_current():
    assert lines("order-07.txt") == brute_force.classes(7)
    assert lines("order-10.txt") == brute_force.classes(10)
    assert lines("turyn-69.txt") == [wverify.turyn(69)]


def test_the_papers_sets_are_among_our_results():
    new, turyn = lines("paper-order-63.txt")[0], wverify.turyn(63)
    assert sorted(map(brute_force.canonical, [new, turyn])) == stored_classes(63)
    assert [brute_force.canonical(wverify.turyn(69))] == stored_classes(69)
    eight = brute_force.canonical(lines("paper-eight-35.txt")[0])
    assert eight in wverify.eight(stored_classes(70))
