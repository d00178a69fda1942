import pytest

from wverify.core.errors import InputError
from wverify.formats.suffixes import output_format

FORMATS = ("native", "csv", "latex")


@pytest.mark.parametrize(
    ("path", "to", "expected"),
    [
        ("a.CSV", None, "csv"),
        ("a.json.tex", None, "latex"),
        ("a.csv.old", None, "native"),
        ("csv", None, "native"),
        (None, None, "native"),
        ("a.xlsx", "CSV", "csv"),
    ],
)
def test_the_suffix_chooses_unless_a_format_is_named(path, to, expected):
    assert output_format(FORMATS, path, to) == expected


@pytest.mark.parametrize("suffix", [".json", ".xlsx"])
def test_a_known_format_that_the_command_lacks_is_refused(suffix):
    with pytest.raises(InputError, match=rf"not write \{suffix} files; use .csv, .tex or .txt"):
        output_format(FORMATS, f"a{suffix}")
