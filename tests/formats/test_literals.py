"""What surrounds a row: constructors, calls, holes, other notations and other kinds of table."""

import json
import re

import numpy as np
import pytest

import wverify
from tests.formats.samples import LAYOUTS, block_array, integers, lines_of, nested, paley, valid

SEVEN, NINE = "+++--++ +++--++ ++-++-+ +-+--+-", "++++--+++ ++-+--+-+ ++-+--+-+ +---++---"
ROWS, OTHER_ROWS = nested([SEVEN, NINE])
BY_ROWS, BY_COLUMNS = (str(np.ravel(ROWS, order).tolist())[1:-1] for order in "CF")
THREE_MEMBERS = "".join(f"{name} = {row}\n" for name, row in zip("ABC", ROWS, strict=False))
SETS = [[4, 5], [2, 4, 5, 7], [2, 4, 5, 7], [1, 2, 3, 6, 7, 8]]
PAIR = "--+-+-+++ --+--++++"


@pytest.mark.parametrize(
    "text",
    [
        f"W <- matrix(c({BY_COLUMNS}), nrow = 4)",
        f"W <- matrix(c({BY_ROWS}), ncol = 4)",
        f"W <- matrix(c({BY_ROWS}), 4, 7, byrow = TRUE)",
        f"structure(c({BY_COLUMNS}), dim = c(4L, 7L))",
        f"W = reshape([{BY_COLUMNS}], 4, 7);",
        f"W := Matrix(4, 7, [{BY_ROWS}]);",
        f"W = np.array([{BY_ROWS}]).reshape(-1, 7)",
        f"W = np.array([{BY_COLUMNS}]).reshape(4, 7, order='F')",
        f"import numpy\nW = 2 * numpy.array({((np.array(ROWS) + 1) // 2).tolist()}) - 1",
        f"import numpy as np\nW = {[list(row) for row in np.array(ROWS)]}",
        "A = B = +++--++\nC = ++-++-+\nD = +-+--+-",
        "A = +++--++\nB = A\nC = ++-++-+\nD = +-+--+-",
        f"{SEVEN}\r\n\x1a",
        "\n".join(f"{row}  # {word}" for row, word in zip(ROWS, SEVEN.split(), strict=True)),
        f"[10:11:10] 50% done\n[10:11:11] found {SEVEN}\n1000 tries, 1 found\nn=35: none",
        json.dumps({"W": ROWS, "paf": [[7, 3, -1, -1, -1, -1, 3]] * 4, "shifts": [0, 1, 0, 1]}),
        f"import os\nT = [[1, 0, 0], [0, 1, 0], [0, 0, -1], [0, 0, 0]]\nW = {ROWS}",
    ],
)
def test_read(text):
    assert lines_of(text.encode()) == [SEVEN]


def test_r_fills_by_columns():
    assert not wverify.verify(f"W <- matrix(c({BY_ROWS}), nrow = 4)")


BY_SEMICOLONS = str(ROWS).replace("], [", "; ")[1:-1]


@pytest.mark.parametrize(
    ("literal", "change"),
    [
        *(
            (f"import numpy as np\n{THREE_MEMBERS}D = {ROWS[3]}", change)
            for change in ("D[1] = -1", "D[1] *= -1", "del D[0]", "D += [1]", "D[1:3] = x")
        ),
        (f"import os\nD = {ROWS}", "D[3].reverse()"),
        (f"D = {ROWS}", "D[3][1] = 1"),
        (f"D := {ROWS};", "D[3][1] := 1;"),
        (f"D = {BY_SEMICOLONS};", "D(3, 1) = -1;"),
        (f"D = {BY_SEMICOLONS};", "D(3, :) = -D(3, :);"),
        (f"D <- matrix(c({BY_COLUMNS}), 4)", "D[3, 1] <- -1"),
        (f"library(stats)\nD <- matrix(c({BY_COLUMNS}), 4)", "for (i in 1:3) D[i, 2] <- f(i)"),
    ],
)
def test_a_table_that_is_altered_later_is_not_read_as_written(literal, change):
    assert lines_of(f"{literal}\n{change.replace('D', 'other')}\n".encode()) == [SEVEN]
    with pytest.raises(wverify.InputError, match=r"D of line \d is changed here"):
        wverify.read(f"{literal}\n{change}\n".encode())


def test_a_pointer_in_c_starts_no_comment():
    table = str(ROWS).replace("[", "{").replace("]", "}")
    assert lines_of(f"#include <a.h>\nvoid f(int (*g)(int));\nint w[4][7] = {table};") == [SEVEN]


def test_a_record_in_a_macro_of_c_is_no_comment():
    table = str(OTHER_ROWS).replace("[", "{").replace("]", "}")
    program = f"#include <a.h>\n#define N 7\nint w[4][N] = {table};\n"
    assert len(lines_of(program)) == 1
    with pytest.raises(wverify.InputError, match="line 4"):
        lines_of(f'{program}#define V "{SEVEN}"\n')


def test_a_members_polynomial_is_no_alteration():
    assert lines_of(f"{THREE_MEMBERS}D = {ROWS[3]}\nA(z) = 1 + z + z^2 - z^3") == [SEVEN]


@pytest.mark.parametrize(
    "template", ['"""Found:\n{}\n"""', 'def f():\n    """W = {}"""', "print('{}')", "print({})"]
)
def test_a_record_in_a_docstring_or_in_print_is_read(template):
    for record in (ROWS, SEVEN.split()) if template == "print({})" else (ROWS, SEVEN):
        program = f"import os\n{template.format(record)}\nprint('+-----+-----+')\nW = {OTHER_ROWS}"
        assert lines_of(program) == [SEVEN, NINE]
    with pytest.raises(wverify.InputError, match="nothing is evaluated"):
        wverify.read(f"import os\nprint(shifted({ROWS}))")


@pytest.mark.parametrize("start", ["", "import numpy as np\n"])
@pytest.mark.parametrize(
    "expression",
    ["np.roll({}, 1)", "-np.array({})", "-{}", "{}[::-1]", "{} * -1", "{} + [1]", "fliplr({})"],
)
def test_nothing_is_evaluated(start, expression):
    with pytest.raises(wverify.InputError, match="nothing is evaluated"):
        wverify.read(f"{start}{THREE_MEMBERS}D = {expression.format(ROWS[3])}")


@pytest.mark.parametrize(
    "text",
    [
        f"[{ROWS}, <<98>>, {OTHER_ROWS}]".replace("[", "{").replace("]", "}"),
        f"[{ROWS},\n ...,\n {OTHER_ROWS}]",
        f"{SEVEN}\n...\n{NINE}",
        f"{ROWS}\nnull\n{OTHER_ROWS}",
        json.dumps({"first": ROWS, "second": None, "third": OTHER_ROWS}),
    ],
)
def test_a_hole_is_no_record(text):
    with pytest.raises(wverify.InputError, match="stands in a record's place"):
        wverify.read(text)


@pytest.mark.parametrize("symbols", ["|-", "+=", "<>", "TF", "12", "\u2588\u2591"])
def test_any_two_symbols_are_noticed(symbols):
    with pytest.raises(wverify.InputError, match="line 2"):
        wverify.read(f"{SEVEN}\n{SEVEN.translate(str.maketrans('+-', symbols))}\n{SEVEN}")


@pytest.mark.parametrize(
    ("same", "other"),
    [
        ("masks 8 10 10 7", "masks 9 10 10 7"),
        ("set 0008 000a 000a 0007", "set 0009 000a 000a 0007"),
        ("A = 0x8\nB = 0xa\nC = 0xa\nD = 0x7", "A = 0x9\nB = 0xa\nC = 0xa\nD = 0x7"),
        (f"blocks = {SETS}", f"blocks = {[[3, 6], *SETS[1:]]}"),
    ],
)
def test_another_notation_beside_the_rows_must_agree(same, other):
    assert lines_of(f"{NINE}\n{same}") == [NINE]
    with pytest.raises(wverify.InputError, match=r"line 2: .*spell no record"):
        wverify.read(f"{NINE}\n{other}")


def test_parameters_beside_index_sets():
    value = {"v": 9, "n": 36, "sizes": [2, 4, 4, 6], "lambda": 7, "blocks": SETS}
    assert lines_of(json.dumps(value)) == [NINE]
    with pytest.raises(wverify.LimitError, match="limit"):
        wverify.read("n = 10000000000\nA = {1}\nB = {1}\nC = {2}\nD = {3}")


@pytest.mark.parametrize(
    "text",
    [
        '{"v": 7, "multiplier": 2, "blocks": [[1], [3], [0, 1], [0]]}',
        '{"v": 7, "multipliers": [4], "blocks": [[1], [3], [0, 1], [0]]}',
        r"In $Z_{7}$ let $H=\{1,2,4\}$, $J_1=\{1\}$, $J_2=\{3\}$, $J_3=\{0,1\}$, $J_4=\{0\}$,"
        "\n"
        r"and $x = (x_{1,0}, x_{1,6})$.",
    ],
)
def test_multipliers(text):
    assert lines_of(text.encode()) == ["+--+-++ +++-+-- ---+-++ -++++++"]


@pytest.mark.parametrize(
    "text",
    [
        f"{PAIR}\nlag : sum\n1 : -2\n2 : -2\n3 : -2\n4 : -2",
        f"The pair {PAIR} compresses to [-1, 1, 1] and [-1, -1, 3].",
        f"x,y,weight_x,weight_y\n{PAIR.replace(' ', ',')},1,1",
    ],
)
def test_figures_beside_a_pair(text):
    assert [str(verdict.record) for verdict in wverify.verify(text, kind="legendre")] == [PAIR]


def test_a_matrix_among_other_rows():
    rows = [integers(row) for row in block_array(valid(3, 1)[0])]
    drawn = "\n\u23a2   \u23a5\n".join(f"\u23a2{str(row)[1:-1]}\u23a5" for row in rows)
    program = f"function h = f()\n  top = {integers(paley(19)[1][1:])};\n  h = {rows};\nend"
    for text in (drawn.replace(",", ""), program):
        assert len(result := wverify.verify(text, kind="hadamard")) == 1
        assert result


def test_the_half_rows_of_skew_members():
    (verdict,) = wverify.verify("++- ++- +-+ -++", kind="good", format="half")
    assert (str(verdict.record), verdict.valid) == ("+++-+-- +++--++ ++-++-+ +-++++-", True)


def test_flat_records_without_symmetry():
    rows = [np.roll(row, shift).tolist() for shift, row in enumerate(ROWS, 1)]
    line = "".join("+-"[entry < 0] for row in rows for entry in row)
    for count in (4, 5):
        result = wverify.verify("\n".join([line] * count), kind="complementary")
        assert [(each.valid, each.record.order) for each in result] == [(True, 7)] * count


def test_propus_as_three_rows():
    rows = ["+++--++", "++++-+-", "--+--++"]
    for source in (" ".join(rows), "\n".join(rows), json.dumps({"n": 7, "rows": rows}), rows):
        (verdict,) = wverify.verify(source, kind="propus")
        assert (str(verdict.record).split(), verdict.valid) == ([*rows[:2], *rows[1:]], True)
        with pytest.raises(wverify.InputError, match="--as propus"):
            wverify.read(source)


@pytest.mark.parametrize(
    ("old", "new", "cause"), [("\n1,7,A", "\nNaN,7,A", "'record' is NaN"), (",1\n", ",\n", "'x6'")]
)
def test_the_cell_at_fault_is_named(old, new, cause):
    with pytest.raises(wverify.InputError, match=f"line 2: .*{cause}"):
        wverify.read(wverify.convert(SEVEN, "csv").replace(old, new))


def test_a_record_unpacks():
    (record,) = wverify.read(SEVEN)
    a, b, c, d = record
    assert [each.tolist() for each in (a, b, c, d)] == np.asarray(record).tolist() == ROWS
    assert np.asarray(record).dtype == np.int64


def test_a_row_of_a_quoted_table_is_no_header():
    text = LAYOUTS["long"]([SEVEN, NINE])
    assert lines_of(re.sub(r"[^,\n]+", r'"\g<0>"', text)) == [SEVEN, NINE]


@pytest.mark.parametrize(
    "code",
    ["def f(x, sort=-1): pass", "start = '{'", "glob = '/*'", r"zero = '\0'", "t = '(* a b)'"],
)
def test_ordinary_code_beside_a_table_stops_nothing(code):
    assert lines_of(f"import sys\n{code}\nW = {ROWS}".encode()) == [SEVEN]


@pytest.mark.parametrize("to", ["json", "sage", "magma", "latex", "latex-table", "half"])
@pytest.mark.parametrize(
    ("line", "kind"),
    [("+0 0+ 00 00", "t-sequences"), ("+-- +-- +-- +++", "good"), ("+ + - +", "complementary")],
)
def test_our_own_files_read_back_under_any_kind(line, kind, to):
    text = wverify.convert(line, to, kind=kind)
    assert [str(verdict.record) for verdict in wverify.verify(text, kind=kind)] == [line]
