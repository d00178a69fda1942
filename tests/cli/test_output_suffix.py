import pytest

import wverify

FIVE = "++--+ +-++- +---- +----"


@pytest.mark.parametrize(
    ("command", "suffix", "to"),
    [(["canon", "-"], ".csv", "csv"), (["construct", "double", "-"], ".tex", "latex")],
)
def test_a_file_holds_what_convert_makes_of_the_printed_lines(cli, tmp_path, command, suffix, to):
    path = tmp_path / f"result{suffix}"
    assert cli(*command, "-o", path, stdin=FIVE).returncode == 0
    assert path.read_text() == wverify.convert(cli(*command, stdin=FIVE).stdout, to)


def test_a_foreign_suffix_is_refused_and_nothing_is_written(cli, tmp_path):
    run = cli("construct", "hadamard", 12, "-o", tmp_path / "h.xlsx")
    assert run.returncode == 2 and "does not write .xlsx files" in run.stderr
    assert not list(tmp_path.iterdir())
