"""Pairs, entries 0 and square tables are read on request, and only then."""

import json

import numpy as np
import pytest

import wverify
from tests.formats.samples import LAYOUTS, integers
from wverify.api.inputs import open_source

PAIRS = ["+++-+-- +++-+--", "+--+-++ +++-+--", "++--+ +-++-"]
T_SEQUENCES = ["++000 00+-0 0000+ 00000", "+00 0+0 00- 000"]


def read(source, kind):
    return [str(record) for record in open_source(source).as_kind(kind)]


@pytest.mark.parametrize(
    "layout",
    ["native", "numbered", "counted", "members", "paragraphs", "labels", "json", "json words",
     "maple", "long", "tabular", "python program", "csv members", "r vectors"],
)  # fmt: skip
def test_pairs(layout):
    for lines in (PAIRS[:1], PAIRS[:2], PAIRS):
        assert read(LAYOUTS[layout](lines).encode(), "legendre") == lines


def test_pairs_in_other_forms():
    rows = np.array(list(map(integers, PAIRS[0].split())))
    columns = "\n".join(f"{a},{b}" for a, b in rows.T)
    sets = "n = 7\nA = {3, 5, 6}\nB = {3, 5, 6}"
    for source in (rows, rows[None], rows.T, rows.ravel(), columns, f"A,B\n{columns}", sets):
        assert read(source, "legendre") == PAIRS[:1]


def test_a_quadruple_is_not_two_pairs():
    for layout in ("native", "labels", "json"):
        assert read(LAYOUTS[layout](["+++ +-- +-- +--"]), "legendre") == ["+++ +-- +-- +--"]


def test_entries_0():
    rows = [[["-0+".index(x) - 1 for x in word] for word in line.split()] for line in T_SEQUENCES]
    spaced = "\n\n".join("\n".join(" ".join(map(str, row)) for row in each) for each in rows)
    words = (LAYOUTS[name](T_SEQUENCES) for name in ("native", "numbered", "labels", "members"))
    for source in (*words, json.dumps(rows), json.dumps(rows, indent=1), spaced, rows):
        assert read(source, "t-sequences") == T_SEQUENCES
        with pytest.raises(wverify.InputError, match="--as t-sequences"):
            wverify.read(source)


def test_without_the_request_a_pair_is_an_error():
    (pair,) = open_source(PAIRS[0]).as_kind("legendre")
    for source in (PAIRS[0], PAIRS[0].replace(" ", "\n"), [pair]):
        with pytest.raises(wverify.InputError, match=r"not 2; .*--as legendre"):
            wverify.read(source)


def test_square_tables_on_request():
    text = "+\n\n++\n++\n\n" + "++++\n" * 4 + "\n" + "++++++++\n" * 8
    items = list(open_source(text).as_kind("hadamard").items())
    matrices = [getattr(item, "matrix", item) for item in items]
    assert [(m.size, m.hadamard) for m in matrices] == [
        (1, True),
        (2, False),
        (4, False),
        (8, False),
    ]
    with pytest.raises(wverify.InputError, match="line 4"):
        list(open_source("++\n+-\n\n+").as_kind("hadamard").items())
