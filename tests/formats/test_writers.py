import ast
import csv
import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import wverify
from tests.formats import samples
from tests.formats.samples import EIGHT_SET, lines_of, valid
from wverify.formats.writers import WRITERS


@st.composite
def any_line(draw, sizes):
    order = draw(st.integers(1, 17))
    word = st.text("+-", min_size=order, max_size=order)
    return " ".join(draw(word) for _ in range(draw(st.sampled_from(sizes))))


@pytest.mark.parametrize("to", list(WRITERS)[:7])
@given(data=st.data())
def test_round_trip(to, data):
    lines = data.draw(st.lists(any_line([4] if to == "quaternion" else [4, 8]), min_size=1))
    text = wverify.convert(lines, to)
    # Only the option can tell many native records of order 1 from spaced members.
    only_singles = to == "native" and all(line[1] == " " for line in lines)
    assert lines_of(text, format="native" if only_singles else None) == lines
    assert lines_of(text, format=to) == lines


def test_other_parsers_read_what_we_write():
    lines = [*valid(5), EIGHT_SET]
    records = json.loads(wverify.convert(lines, "json"))["records"]
    assert [" ".join(record["members"]) for record in records] == lines
    assert ast.literal_eval(wverify.convert(lines, "sage").split("=")[1]) == samples.nested(lines)
    rows = list(csv.DictReader(wverify.convert(lines, "csv").splitlines()))
    assert [int(rows[5][f"x{i}"]) for i in range(5)] == samples.nested(lines)[1][1]


def test_json_of_version_1_opens():
    path = Path(__file__).with_name("sequences-v1.json")
    assert lines_of(path) == ["+++ +-- +-- +--", "+ + + + + + + -"]


def test_half_rows_index_sets_and_the_table():
    line = "-+--+ +-++- +---- +++++"
    assert wverify.convert(line, "half").splitlines()[1] == "n = 5: -+- +-+ +-- +++"
    assert wverify.convert(line, "index-sets").splitlines()[1] == (
        "n = 5: A = {0, 2, 3}, B = {1, 4}, C = {1, 2, 3, 4}, D = {}"
    )
    row = r"2. & \verb|-+--+| & \verb|+-++-| & \verb|+----| & \verb|+++++| \\"
    assert row in wverify.convert([line, line], "latex-table").splitlines()


@pytest.mark.parametrize("to", ["half", "index-sets", "latex-table"])
def test_lists_of_several_pages_and_orders_read_back(to):
    lines = [*wverify.catalog_classes(9), *wverify.catalog_classes(18), EIGHT_SET]
    assert lines_of(wverify.convert(lines, to)) == lines


def test_refusals():
    with pytest.raises(wverify.InputError, match="line 2: member B is not symmetric"):
        wverify.convert(["+++ +-- +-- +--", "+++ ++- +-- +--"], "half")
    with pytest.raises(wverify.InputError, match="4 members, not 8"):
        wverify.convert(EIGHT_SET, "quaternion")
    with pytest.raises(wverify.InputError, match="one of native"):
        wverify.convert(EIGHT_SET, "yaml")
