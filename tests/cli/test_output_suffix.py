import pytest

import wverify
from tests.commands import run

FIVE = "++--+ +-++- +---- +----"


@pytest.mark.parametrize(
    ("command", "suffix", "to"),
    [(["canon", "-"], ".csv", "csv"), (["construct", "double", "-"], ".tex", "latex")],
)
def test_a_file_holds_what_convert_makes_of_the_printed_lines(tmp_path, command, suffix, to):
    path = tmp_path / f"result{suffix}"
    assert run(*command, "-o", path, stdin=FIVE).returncode == 0
    assert path.read_text() == wverify.convert(run(*command, stdin=FIVE).stdout, to)


def test_a_foreign_suffix_is_refused_and_nothing_is_written(tmp_path):
    done = run("construct", "hadamard", 12, "-o", tmp_path / "h.xlsx")
    assert done.returncode == 2 and "does not write .xlsx files" in done.stderr
    assert not list(tmp_path.iterdir())
