"""Workbooks, archives of arrays, YAML and notebooks: all of each is read, and nothing is run."""

import gzip
import io
import json
import sys
import zipfile

import numpy as np
import pytest
import yaml

import wverify
from tests.formats.samples import block_array, integers, lines_of, nested, paley, valid
from tests.formats.test_nothing_dropped import mat, npz, safetensors, workbook
from wverify.formats import model

SEVEN, NINE = valid(7, 1)[0], valid(9, 1)[0]
ROWS, OTHER_ROWS = nested([SEVEN, NINE])
TWELVE = np.array([integers(row) for row in block_array(valid(3, 1)[0])])


@pytest.mark.parametrize("write", [npz, mat, safetensors])
def test_every_array_is_read(write):
    data = write({"first": ROWS, "other": OTHER_ROWS, "times": [0.5, 2.25]})
    assert lines_of(data) == lines_of(io.BytesIO(gzip.compress(data))) == [SEVEN, NINE]
    assert lines_of(write(dict(zip("abcd", ROWS, strict=True)))) == [SEVEN]
    with pytest.raises(wverify.InputError, match="not readable as"):
        wverify.read(data[:-20])
    with pytest.raises(wverify.InputError, match="no sequences"):
        wverify.read(write({"times": [0.5, 2.25]}))


def test_matlab_stacks_records_along_the_last_axis():
    lines = valid(7, 3)
    assert lines_of(mat({"W": np.moveaxis(np.array(nested(lines)), 0, 2)})) == lines


def test_bfloat16():
    data = (TWELVE.astype("<f4").view("<u4") >> 16).astype("<u2").tobytes()
    header = json.dumps({"h": {"dtype": "BF16", "shape": [12, 12], "data_offsets": [0, 288]}})
    pytest.importorskip("safetensors")
    assert lines_of(len(header).to_bytes(8, "little") + header.encode() + data) == valid(3, 1)


def test_without_the_extra_the_message_names_it(monkeypatch):
    data = mat({"W": ROWS})
    monkeypatch.setitem(sys.modules, "scipy.io", None)
    with pytest.raises(wverify.InputError, match="extra `files`"):
        wverify.read(data)


def test_an_archive_is_never_unpickled():
    with pytest.raises(wverify.InputError, match="neither numbers nor strings"):
        wverify.read(npz({"W": np.array(ROWS, dtype=object)}))
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr("sets.txt", SEVEN)
    with pytest.raises(wverify.InputError, match="other zip archive"):
        wverify.read(stream.getvalue())


def test_the_limit_is_on_what_is_unpacked(monkeypatch):
    zeros = {"W": np.zeros((300, 300))}
    np.savez_compressed(stream := io.BytesIO(), **zeros)
    packed = [stream.getvalue(), mat(zeros), workbook([[0] * 100] * 50)]
    monkeypatch.setattr(model, "MAX_HELD_BYTES", 50_000)
    for data in packed:
        assert len(data) < 50_000
        with pytest.raises(wverify.LimitError):
            wverify.read(data)


def test_every_sheet_is_read():
    result = wverify.verify(workbook([["Title"], [], *ROWS], [[*"ABCD"], NINE.split()]))
    assert [(str(each.record), each.line) for each in result] == [(SEVEN, 3), (NINE, 8)]
    assert "counts as line 7" in result.read_as


def test_a_formula_without_a_value_is_not_an_empty_cell():
    with pytest.raises(wverify.InputError, match="line 3"):
        wverify.read(workbook([[*"ABCD"], SEVEN.split(), ["=A2", "=B2", "=C2", "=D2"]]))


def test_yaml():
    shared = dict(zip("ABCD", [ROWS[0], ROWS[0], *ROWS[2:]], strict=True))
    for value in (ROWS, shared, {"order": 7, "members": SEVEN.split()}):
        assert lines_of(yaml.safe_dump(value).encode()) == [SEVEN]


def test_yaml_constructs_nothing_and_its_aliases_are_limited(tmp_path, monkeypatch):
    path, mark = tmp_path / "sets.yaml", tmp_path / "mark"
    path.write_text(f"a: !!python/object/apply:os.mkdir ['{mark}']\nb: {ROWS}")
    assert lines_of(path) == [SEVEN]
    assert not mark.exists()
    monkeypatch.setattr("wverify.formats.trees._MOST_YAML_NODES", 1000)
    levels = (f"x{k + 1}: &x{k + 1} [{f'*x{k}, ' * 9}]" for k in range(9))
    path.write_text("\n".join(["x0: &x0 [1, 2]", *levels]))
    with pytest.raises(wverify.LimitError):
        wverify.read(path)


def test_a_notebook_is_read_with_its_outputs():
    def lines(text):
        return text.splitlines(keepends=True)

    shown = {"text/plain": lines(str(ROWS[0])), "image/png": "iVBOR++/+"}
    cells = [
        {"cell_type": "markdown", "source": lines("# Search\nEntries are 1 and -1.")},
        {"source": lines(f"%time\nW = {ROWS}\nW[0]"), "outputs": [{"data": shown}]},
        {"source": lines("search(9)"), "outputs": [{"text": lines(f"found\n{NINE}\n")}]},
    ]
    for indent in (None, 1):
        assert lines_of(json.dumps({"cells": cells, "nbformat": 4}, indent=indent)) == [SEVEN, NINE]
    with pytest.raises(wverify.InputError, match="no sequences"):
        wverify.read(json.dumps({"cells": [{"source": ["f(G, [0, 200])"]}], "nbformat": 4}))


def test_what_pandas_writes():
    columns = [dict(zip("ABCD", column, strict=True)) for column in zip(*ROWS, strict=True)]
    members = {name: dict(enumerate(row)) for name, row in zip("ABCD", ROWS, strict=True)}
    for value in (members, columns, dict(enumerate(columns))):
        assert lines_of(json.dumps(value)) == [SEVEN]


@pytest.mark.parametrize("write", [np.array, str, lambda x: json.dumps(x.tolist())])
def test_a_scaled_matrix(write):
    matrix = np.array([integers(row) for row in paley(19)]) / np.sqrt(20)
    result = wverify.verify(write(matrix), kind="hadamard")
    assert result
    assert "scaled by 1/sqrt(20)" in result.read_as
    uneven = matrix.copy()
    uneven[3] *= 1.001
    for wrong in (matrix / 2, uneven, np.array(ROWS) / 2):
        with pytest.raises(wverify.InputError):
            wverify.verify(write(wrong), kind="hadamard")


def test_a_long_head_does_not_hide_the_blank_lines_of_a_page():
    style = "".join(f".c{k} {{ margin: 0 }}\n" for k in range(200))
    rows = "+++\n+++\n+--\n+--\n\n+--\n+--\n+--\n+--"
    result = wverify.verify(f"<html><style>\n{style}</style><pre>\n{rows}\n</pre></html>")
    assert [(each.line, each.valid) for each in result] == [(203, False), (208, False)]


@pytest.mark.parametrize("write", [json.dumps, lambda x: json.dumps(x, indent=1), str])
def test_a_long_list_is_streamed_whole(write, monkeypatch):
    monkeypatch.setattr("wverify.formats.reader._LARGEST_PARSED_WHOLE", 0)
    lines = valid(5, 700)
    records = [line.split() for line in lines]
    for value in (records, {"order": 5, "sets": records}):
        assert lines_of(write(value).replace("], ", "],\n")) == lines
    for place in (0, 255, 256, 699):
        text = write([*records[:place], None, *records[place:]]).replace("], ", "],\n")
        with pytest.raises(wverify.InputError, match="record's place"):
            wverify.read(text)


def test_the_shortcuts_for_long_lists_keep_every_record():
    lines = [" ".join(word * 3 for word in line.split()) for line in valid(7, 300)]
    text = wverify.convert(lines, "sage")
    result = wverify.verify(text)
    assert [(str(x.record), x.line) for x in result] == [
        *zip(lines, range(2, 1202, 4), strict=True)
    ]
    assert result.passed_over == (1, 1202)
    rows = text.split("\n")
    for damaged in (rows[1150].replace("1, ", "", 1), rows[1150].replace("1", "2", 1), "null,"):
        with pytest.raises(wverify.InputError, match="line 115"):
            wverify.read("\n".join([*rows[:1150], damaged, *rows[1151:]]))
