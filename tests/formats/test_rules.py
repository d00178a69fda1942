"""The reader's rules, each on the slips that it is there for."""

import gzip
import io
import json
from pathlib import Path

import numpy as np
import pytest

import wverify
from tests.formats import samples
from tests.formats.samples import LAYOUTS, block_array, flipped, integers, lines_of, valid
from wverify.api.verdict import whole_matrix
from wverify.formats import decoding

(SEVEN,) = valid(7, 1)
THREE = "+++ +-- +-- +--"


def test_every_line_is_accounted_for():
    a, b, c, d = SEVEN.split()
    text = f"Results\n\n# of a search\n{a}\n{b}\n{c}\n{d}\n-----\n \t\n17\n{SEVEN}\n/* the\nend */"
    result = wverify.verify(text)
    assert result.passed_over == (1, 3, 8, 10, 12, 13)
    assert "6 lines passed over: 1, 3, 8, 10, 12, ..." in result.read_as
    assert wverify.certify(f"Title\n{SEVEN}", jobs=1).passed_over == (1,)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_no_line_that_was_passed_over_held_entries(layout):
    """The lines of entries are those that change when the records are negated."""
    lines = valid(11, 2)
    text, negated = (LAYOUTS[layout](each) for each in (lines, samples.negated(lines)))
    passed_over = wverify.verify(text.encode()).passed_over
    assert all(text.split("\n")[number - 1].strip() for number in passed_over)
    if "session" not in layout and text.count("\n") == negated.count("\n"):
        pairs = enumerate(zip(text.split("\n"), negated.split("\n"), strict=True), 1)
        changed = [n for n, (x, y) in pairs if x != y and not x.strip(" ,-").isdigit()]
        assert not {*changed} & {*passed_over}


@pytest.mark.parametrize(
    ("good", "last"),
    [
        (f"1) {THREE}", "2) ppp pmm pmm pmm"),
        (f"1. {THREE}", "2. abc def ghi jkl"),
        (f"1. {THREE}", "2. ppppp pmmmm ppmmp pmppm"),
        (f"1. {THREE}", "2."),
        (f"1. {THREE}", "2. ???"),
        ("3 & +++ & +-- & +-- & +-- \\\\", "3 & \\\\\n\\end{tabular}"),
        ("| 3 | +++ | +-- | +-- | +-- |", "| 3 | n/a | lost | ? | none |"),
        (f"Solution 1: {THREE} (new)", "Solution 2: +__ (new)"),
        (THREE, "ppp pmm pmm pmm"),
        (THREE, "### #-- #-- #--"),
        (THREE, "+__ +_"),
        ("++ ++ +- +-", "pp pp pm pm"),
        ("+ + + -", "p p p m"),
        ("5 -- -- +- -+", "5 __ __ +_ _+"),
        ("| 3 | +++ | +-- | +-- | +-- |", "| 3 | *** | *.. | *.. | *.. |"),
        ("3 & +++ & +-- & +-- & +-- \\\\", "3 & +"),
        ("3 & +++ & +-- & +-- & +-- \\\\", "3 & ++- & +- \\\\"),
        ("1 1 1 1 -1 -1 1 -1 -1 1 -1 -1", "a a a a b b a b b a b b"),
        ("A = +++\nB = +--\nC = +--\nD = +--", "A = oxx\nB = oxx\nC = oxx\nD = ooo"),
        ("+++\n+--\n+--\n+--", "ooo\noxx\noxx\noxx"),
    ],
)
def test_a_line_in_a_records_place_is_a_record(good, last):
    assert wverify.verify(good)
    with pytest.raises(wverify.InputError, match=f"line {good.count(chr(10)) + 2}: "):
        wverify.read(f"{good}\n{last}".encode())


@pytest.mark.parametrize("last", ["0x3 0xx6", "0y3 0y6 0y6 0y6", "0x3", "3z zz 6z z6"])
def test_a_line_among_masks_is_a_record(last):
    with pytest.raises(wverify.InputError, match="line 2: "):
        wverify.read(f"0x18 0x18 0x24 0x5a\n{last}", order=7)


ASIDES = [
    "We write + for 1 and - for -1.",
    "- stands for -1",
    "Legend: + = 1, - = -1",
    "(+ = +1, - = -1)",
    "+ means +1; - means -1",
    "Key: '+' is 1, '-' is -1",
    "Here - denotes -1, and 1 denotes +1",
    "+1 and -1 are written as + and -",
    "The entries are in {1, -1}.",
    "Entries: 1, -1",
    "Not the (0, 1, -1)-matrices, nor C++ code",
    "+/- sequences with +1/-1 entries",
    "+ -> 1, - -> -1",
    "-1 is shown as -",
    "Note: 0 stands for -1",
    "Row sums: 1, 1, 3, 5",
    "Here are four sets",
    "2 sets found",
    "Table 1",
    "==== ====",
    "* * *",
    "28 = 1^2 + 3^2 + 3^2 + 3^2",
    "# +++ +-- +-- +--",
    "OK",
]


@pytest.mark.parametrize("layout", ["native", "numbered", "members", "labels", "flat", "json"])
def test_prose_is_not_damage(layout):
    for lines in (valid(3, 1), valid(4, 2), valid(9, 2)):
        text = LAYOUTS[layout](lines)
        for aside in ASIDES:
            result = wverify.verify(f"{aside}\n{text}\n{aside}".encode())
            assert [str(verdict.record) for verdict in result] == lines, aside
            assert {1, text.count("\n") + 3} <= {*result.passed_over}, aside


@pytest.mark.parametrize(
    "text",
    [
        "1 1 1 -1",
        "[1, 1, 1, -1]",
        "1\n1\n1\n-1",
        "+\n+\n+\n-",
        "[1] 1 1 1 -1",
        "a = 1\nb = 1\nc = 1\nd = -1",
        "+, +, +, -",
        "[[1], [1], [1], [-1]]",
        "Matrix(2, 2, [1, 1, 1, -1])",
    ],
)
def test_order_1_needs_evidence(text):
    with pytest.raises(wverify.InputError, match="--order 1"):
        wverify.read(text.encode())
    assert lines_of(text.encode(), order=1) == ["+ + + -"]


def test_evidence_for_order_1():
    for source in (
        *(wverify.convert("+ + + -", to) for to in ("native", "json", "csv", "sage", "latex")),
        *("Order 1\n1 1 1 -1", "n = 1: +, +, +, -", "{1: ([1], [1], [1], [-1])}"),
        *([[1], [1], [1], [-1]], np.array([[[1], [1], [1], [-1]]]), ["+", "+", "+", "-"]),
    ):
        assert lines_of(source) == ["+ + + -"]
    flat = LAYOUTS["flat"]
    assert len(wverify.read(flat(["+ + + -", THREE, SEVEN]))) == 3
    for cut in ("1 1 1 -1", "1 1 1 1 1 -1 1 -1"):
        with pytest.raises(wverify.InputError, match=r"line 1: .*--format flat"):
            wverify.read(f"{cut}\n{flat(valid(7, 2))}")


@pytest.mark.parametrize("spelling", ["{}", "{:.18e}", "{},", "{:+}"])
@pytest.mark.parametrize("gap", ["\n", "\n\n"])
def test_signs_one_to_a_line_are_one_vector(spelling, gap):
    for line in (THREE, valid(4)[0], valid(8)[0], flipped(SEVEN, 1, 2), flipped(SEVEN, 0, 1, 6)):
        text = gap.join("\n".join(map(spelling.format, integers(word))) for word in line.split())
        assert lines_of(text) == [line]
        assert wverify.verify(text).passed_over == ()


@pytest.mark.parametrize("order", [3, 5, 6, 7, 8, 10, 12])
def test_blocks_of_four_columns_are_tables(order):
    lines = [*valid(order, 3), flipped(valid(order)[0], 1, 0)]
    tables = (zip(*rows, strict=True) for rows in samples.nested(lines))
    text = "\n\n".join("\n".join(" ".join(map(str, row)) for row in table) for table in tables)
    assert lines_of(text) == lines


@pytest.mark.parametrize("program", [samples.PYTHON, samples.C, samples.R, samples.MATLAB])
def test_code_is_not_data(program):
    with pytest.raises(wverify.InputError, match="no sequences"):
        wverify.read("\n".join(program))
    rows = block_array(THREE)
    nested = json.dumps(list(map(integers, rows))).replace("], ", "],\n")
    table = {
        samples.PYTHON: f"H = {nested}",
        samples.C: f"int h[12][12] = {nested.translate(str.maketrans('[]', '{}'))};",
        samples.R: f"H <- matrix(c({str(integers(''.join(rows)))[1:-1]}), 12, byrow = TRUE)",
        samples.MATLAB: "H = [" + nested[2:-2].replace("],\n[", ";\n").replace(",", "") + "];",
    }[program]
    assert lines_of(f"{program[0]}\n{table}\n{program[1]}") == [THREE]
    with pytest.raises(wverify.InputError, match="'2'"):
        wverify.read(f"{program[0]}\n{table.replace('-1', '2', 1)}\n{program[1]}")


@pytest.mark.parametrize("name", ["core/equivalence.py", "core/words.py", "formats/writers.py"])
def test_real_programs_without_data_hold_no_sequences(name):
    with pytest.raises(wverify.InputError, match="no sequences"):
        wverify.read(Path(wverify.__file__).parent / name)


def test_a_json_file_of_settings_has_no_sequences():
    for indent in (None, 1):
        text = json.dumps(
            {"version": 2, "n": 9, "count": 3, "seed": 45, "ids": ["a"]}, indent=indent
        )
        with pytest.raises(wverify.InputError, match="no sequences"):
            wverify.read(text)


@pytest.mark.parametrize("size", [1, 2, 4, 8, 16])
def test_a_whole_matrix_is_a_matrix_at_every_size(size):
    matrix = np.array([[(-1) ** (i & j).bit_count() for j in range(size)] for i in range(size)])
    words = "\n".join("".join("+-"[int(x < 0)] for x in row) for row in matrix)
    for source in (words.encode(), json.dumps(matrix.tolist()), matrix):
        (verdict,) = wverify.verify(source)
        assert verdict.kind == ("complementary" if size == 4 else "hadamard")
        assert whole_matrix(verdict).hadamard
        assert np.array_equal(whole_matrix(verdict).entries, matrix)


def test_sylvesters_doubles_are_recognised():
    array, kernel = np.array(list(map(integers, block_array(SEVEN)))), [[1, 1], [1, -1]]
    double = np.kron(kernel, array)
    for matrix in (double, np.kron(array, kernel), np.kron(kernel, double)):
        assert (
            "Sylvester's double of a Williamson array of order 7"
            in wverify.verify(matrix)[0].reason
        )
    paley = np.array(list(map(integers, samples.paley(11))))
    assert "Williamson" not in wverify.verify(np.kron(kernel, paley))[0].reason


def test_gzip_around_any_layout():
    array = io.BytesIO()
    np.save(array, np.array(samples.nested([SEVEN])))
    texts = [LAYOUTS[name]([SEVEN]).encode("utf-16") for name in ("native", "long", "html page")]
    for data in (*texts, array.getvalue()):
        packed = gzip.compress(data)
        assert lines_of(packed) == lines_of(io.BytesIO(packed)) == [SEVEN]
        for damaged in (packed[:-5], packed[:-8] + bytes(8)):
            with pytest.raises(wverify.InputError, match="gzip data is damaged"):
                wverify.read(damaged)


def test_only_what_is_held_in_memory_has_a_size_limit(monkeypatch):
    monkeypatch.setattr(decoding, "MAX_HELD_BYTES", 1000)
    lines = valid(7, 100)
    for layout in ("native", "json", "wide"):
        assert lines_of(gzip.compress(LAYOUTS[layout](lines).encode())) == lines
    for text in (LAYOUTS["long"](lines), LAYOUTS["html page"](lines), "\n" * 2000):
        packed = gzip.compress(text[: text.rindex("\n", 0, 2000)].encode())
        assert len(packed) < 1000
        with pytest.raises(wverify.LimitError, match="limit"):
            wverify.read(packed)


def test_an_empty_record_cell_is_named():
    table = wverify.convert([SEVEN] * 2, "csv").replace("\n2,7,B", "\n,7,B")
    with pytest.raises(wverify.InputError, match="line 7: the cell in column 'record' is empty"):
        wverify.read(table)
