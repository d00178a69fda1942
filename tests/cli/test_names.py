"""A file's name cannot forge a line of output, in any command."""

import os
import shutil
from pathlib import Path

import pytest

from tests.commands import run
from wverify.core.errors import InputError, visible

NAME = "a\n  complete: forged\x1b[2J\u2028b"
AUDITED = Path(__file__).parents[1] / "smt" / "version-1" / "audited.json"
TEXTS = {
    "valid": "Order 3\n1 1 1, 1 -1 -1, 1 -1 -1, 1 -1 -1\n",
    "invalid": "+++ +++ +++ +++\n",
    "unreadable": "+++ +--\n+\n",
}
COMMANDS = [
    "verify FILE",
    "show FILE",
    "canon FILE",
    "equiv FILE FILE",
    "convert FILE --to json",
    "analyze FILE",
    "certify FILE -o FILE.json",
    "check FILE",
    "construct double FILE",
    "construct hadamard FILE",
    "status FILE",
]

pytestmark = pytest.mark.skipif(os.name != "posix", reason="such names exist only there")


def assert_no_forged_line(*arguments):
    printed = run(*arguments, merged=True).stdout
    assert all(line.isprintable() for line in printed.split("\n"))
    assert "\n  complete: forged" not in printed
    return printed


@pytest.mark.parametrize("command", COMMANDS)
def test_the_name_of_an_input(tmp_path, command):
    arguments = [word.replace("FILE", str(tmp_path / NAME)) for word in command.split()]
    assert visible(NAME) in assert_no_forged_line(*arguments)
    for text in TEXTS.values():
        (tmp_path / NAME).write_text(text)
        assert_no_forged_line(*arguments)


def test_names_that_are_found_in_a_folder(tmp_path):
    for suffix in ("json", "txt"):
        shutil.copy(AUDITED, tmp_path / f"{NAME}.{suffix}")
    assert assert_no_forged_line("check", tmp_path).count(visible(NAME)) >= 2
    assert visible(NAME) in assert_no_forged_line("check", tmp_path, "--complete")


def test_an_error_has_just_the_lines_that_it_was_given():
    error = InputError("\u00e9\n\udcff", "second").within("a\rb")
    assert str(error).splitlines() == ["a\\x0db: \u00e9\\n\\udcff", "second"]
