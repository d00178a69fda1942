"""Each example in docs/formats.md gets the exit code and the lines that it shows."""

import re
from pathlib import Path

import pytest

import wverify
from tests.cli.test_verify import run

PAGE = (Path(__file__).parents[2] / "docs" / "formats.md").read_text(encoding="utf-8")
EXAMPLE = r"(?ms)^\$ cat (\S+)\n(.*?)^\$ wverify ([^#\n]*)(?:# exit (\d))?\n(.*?)^```"
EXAMPLES = {name: rest for name, *rest in re.findall(EXAMPLE, PAGE)}


def test_every_example_is_found():
    assert len(EXAMPLES) == PAGE.count("```console")


@pytest.mark.parametrize("name", EXAMPLES)
def test_example(name, tmp_path, monkeypatch):
    text, command, exit_code, shown = EXAMPLES[name]
    monkeypatch.chdir(tmp_path)
    Path(name).write_text(text, encoding="utf-8")
    try:
        result = run(*command.split(), COLUMNS="200")
        code, output = result.exit_code, result.stderr + result.stdout
    except wverify.InputError as error:
        code, output = error.exit_code, f"wverify: {error}"
    assert code == int(exit_code or 0)
    assert {*shown.splitlines()} <= {*output.splitlines()}
