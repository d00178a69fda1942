"""The commands in the manual work, and print what it shows. docs/development.md has the rules."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import typer

from tests.commands import run
from tests.docs.test_manual import PAGES, ROOT, blocks
from wverify.cli.app import build_app

ENVIRONMENT = {
    "PATH": os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]]),
    "COLUMNS": "100",
    "PYTHONUNBUFFERED": "1",
}


def pages_with(language):
    return [str(page.relative_to(ROOT)) for page in PAGES if blocks(page, language)]


def execute(command):
    words = shlex.split(command, comments=True)
    if words[0] == "wverify" and not re.search(r"[|<>$*;&]", command):
        return run(*words[1:], env=ENVIRONMENT, merged=True)
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    return subprocess.run(command, shell=True, env=os.environ | ENVIRONMENT, timeout=300, **streams)


def fits(shown, printed):
    """Empty lines at the end need not be shown."""
    pieces = re.split(r"(?m)^\.\.\.\n", shown)
    return re.fullmatch(r"(?:.*\n)*".join(map(re.escape, pieces)) + r"\n*", printed)


def test_only_a_line_of_dots_stands_for_other_lines():
    assert fits("a\n...\nc\n", "a\nc\n") and fits("a\n...\nc\n", "a\nb\nb\nc\n")
    assert not fits("a\nc\n", "a\nb\nc\n") and not fits("a ...\n", "a b\n") and not fits("", "a\n")


@pytest.mark.parametrize("page", pages_with("console"))
def test_each_console_block_shows_what_is_printed(page, tmp_path, monkeypatch):
    text = "".join(blocks(page, "console"))
    monkeypatch.chdir(tmp_path)
    for folder in ("examples", "proofs"):
        if f"{folder}/" in text:
            shutil.copytree(ROOT / folder, folder)
    before, *steps = re.split(r"(?m)^\$ ", text)
    assert before == ""
    for step in steps:
        command, _, shown = step.partition("\n")
        if (name := re.fullmatch(r"cat ([\w.-]+)", command)) and not os.path.exists(name[1]):
            Path(name[1]).write_text(shown, encoding="utf-8")
            continue
        result = execute(command)
        exit_code = int(command.partition("# exit")[2] or 0)
        agrees = result.returncode == exit_code and fits(shown, result.stdout)
        assert agrees, f"$ {command}\nexits with {result.returncode}, and prints\n{result.stdout}"


@pytest.mark.parametrize("page", pages_with("sh"))
def test_each_sh_block_has_commands_and_options_that_exist(page):
    root, text = typer.main.get_command(build_app()), "".join(blocks(page, "sh"))
    for arguments in re.findall(r"(?m)(?:^|\| )wverify ([^|>&#\n]*)", text.replace("\\\n", "")):
        command, words = root, shlex.split(arguments)
        while hasattr(command, "commands") and not words[0].startswith("-"):
            command = command.commands[words.pop(0)]
        command.make_context("wverify", [word for word in words if word != "--help"])
