"""Other people's files, as they store them."""

import csv

import pytest

import wverify
from wverify.api.verdict import whole_matrix

ROTATED = "williamson-after-rotation"


@pytest.mark.parametrize(
    ("name", "records", "classes", "order"),
    [
        ("williamson-02.txt", 1, 1, 2),
        ("williamson-08.txt", 1, 1, 8),
        ("williamson-63.txt", 2, 2, 63),
        ("williamson-69.txt", 1, 1, 69),
        ("mathcheck-30.txt", 150, 150, 30),
        ("mathcheck-22.inequiv", 15, 15, 22),
        ("half-rows.txt", 61, 61, 37),
        ("sage-strings.txt", 28, None, 63),
        ("sage-lists.txt", 5, 5, 43),
        ("hadamardr-long.csv", 28, 28, 19),
        ("had.52.will.txt", 1, 1, 13),
        ("had.92.will.txt", 1, 1, 23),
        ("had.244.will.txt", 1, 1, 61),
        ("quarot-52.txt", 1, 1, 13),
        ("masks-55.txt", 4, 1, 55),
    ],
)
def test_valid(shared, name, records, classes, order):
    path, options = shared / "published" / name, {"order": 55} if "masks" in name else {}
    result = wverify.verify(path, **options)
    assert [verdict.kind for verdict in result] == ["williamson"] * records
    assert result[-1].record.order == order
    assert not any(verdict.missing_from_catalog for verdict in result)
    assert classes in (None, len(wverify.canon(path, **options)))


@pytest.mark.parametrize(
    ("name", "kinds"),
    [
        ("quarot-20.txt", ["hadamard"]),
        ("quaternion-10.qseq", [ROTATED] * 2),
        ("quaternion-10.seq", [ROTATED] * 2),
        ("quaternion-05.mat", [ROTATED]),
        ("labelled-35.txt", ["complementary"]),
        ("near-williamson-65.txt", ["complementary"]),
    ],
)
def test_not_williamson(shared, name, kinds):
    result = wverify.verify(shared / "published" / name)
    assert not result
    assert [verdict.kind for verdict in result] == kinds
    assert all(verdict.williamson_type == (verdict.kind == ROTATED) for verdict in result)


def test_letters_and_rows_agree(shared):
    letters, rows = (shared / "published" / f"quaternion-10.{end}" for end in ("seq", "qseq"))
    assert wverify.convert(letters, "native") == wverify.convert(rows, "native")


def test_the_paper(shared):
    found = [
        (verdict.kind, verdict.record.order) for verdict in wverify.verify(shared / "paper.tex")
    ]
    assert found == [("williamson", 63), ("8-williamson", 35)]


def test_known_faults(shared):
    with (shared / "faults" / "expected.tsv").open() as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    assert rows
    for row in rows:
        flags = row["flags"].replace("--as", "--kind").replace("--", "").split()
        try:
            options = dict(zip(flags[::2], flags[1::2], strict=True))
            result = wverify.verify(shared / "faults" / row["file"], **options)
            sizes = (x.record.order if x.record else whole_matrix(x).size for x in result)
            code, orders, message = int(not result), ",".join(map(str, sizes)), ""
        except wverify.InputError as error:
            code, orders, message = 2, "", str(error)
        assert str(code) in row["exit"], row
        assert row["orders"] in ("", orders), row
        assert row["message"] in message, row
