"""Bad input gets our own error, with the line and the cause."""

import contextlib
import io

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import wverify
from tests.formats.samples import LAYOUTS, valid
from wverify.formats import model

GOOD = "+++ +-- +-- +--\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "line 1: .*empty"),
        (" \n\n", "line 1: .*empty"),
        ("# a comment\nand a title\n", "no sequences found"),
        (GOOD + "+++ +-- +-- +-\n", "line 2: .*unequal lengths: 3, 3, 3, 2"),
        (GOOD + "+++ +-- +--\n" + GOOD, "line 2: .*not 3"),
        (GOOD + "+++ +-- +--\n+--\n", "line 2: .*not 3"),
        (GOOD + "+++ +--\n" + GOOD, "line 2: .*not 2"),
        ("+++--++ +-+--+- +--++-- +-++++-\n---", "line 2: .*not 1"),
        ("+++--++ +-+--+- +--++-- +-++++-\nabcdefg abcdefg abcdefg abcdefg", "line 2: stray"),
        ("1 1 1 1 -1 -1 1 -1 -1 1 -1 -1\n1", "line 2: "),
        ("1 1 1 1 -1 -1 1 -1 -1 1 -1 -1 x", "line 1: the entry 'x'"),
        (GOOD + "+++,#--,+--,+--,+--", "line 2: "),
        ("1,1,1,1|-1,-1,1,-1,-1,1,-1,-1", "line 1: .*unequal"),
        (GOOD + "We found +-+-, +--+ ) and so +-++, oops.", "line 2: "),
        ("x", "no sequences"),
        (GOOD + "+++\n", "line 2: .*not 1"),
        (GOOD + "+++ +-- +-- +-- +--\n", "line 2: .*not 5"),
        (GOOD + "+++ +x- +-- +--\n", "line 2: stray symbol 'x'"),
        (GOOD + "+x+ +y- +-z ?--\n", "line 2: stray symbol"),
        (GOOD + "#++ +-- +-- +--\n", "line 2: stray symbol '#'"),
        (GOOD + "+++ +-- oops +--\n", "line 2: "),
        ("+ + + +\n+ + x +\n", "line 2: "),
        ("+++\n+--\n+--\n", "line 1: .*not 3"),
        ("+++\n+--\n+-\n+--\n", "line 3: .*unequal"),
        ("A = +++\nB = +--\nB = +--\nD = +--\n", "line 1: .*not 2"),
        ("1 1 1\n1 -1 -1\n1 2 -1\n1 -1 -1\n", "line 3: the entry '2'"),
        ("1 1 1\n1 -1 -1\n1 0 0\n1 -1 -1\n", "line 3: the entry 0"),
        ("1 1 1 1 -1 -1 1 -1 -1 1 -1 -1\n2 2 2 2 2 2 2 2 2 2 2 2\n", "line 2: the entry '2'"),
        ("[[1,1,1],[1,-1,-1],\n[1,null,-1],[1,-1,-1]]", "line 2: the entry 'null'"),
        ("[[[1],[1],[1],[-1]],\n[[2],[2],[2],[2]]]", "line 2: the entry '2'"),
        ("[[[1],[1],[1],[1]],\n[[],[],[],[]]]", "line 2: .*empty"),
        ("[[[1,1],[1,1],[1,-1],[1,-1]],\n", "line 1: .*never closed"),
        ('[{"members": ["++","++","+-","+-"]},\n{"members": null}]', "line 2: .*record's place"),
        ('[["++","++","+-","+-"],\n["ab","cd","ef","gh"]]', "line 2: "),
        ('{"order": 7, "members": ["++","++","+-","+-"]}', "order 7"),
        ('{"members": ["++","++","+-","+-"], "order": 7}', "order 7"),
        ('{"format": "wverify-sequences", "version": 2, "records": []}', "later version"),
        (GOOD + "/* and\n" + GOOD, "line 2: .*never closed"),
        ("member,index,value\nA,0,1\nA,2,1\n", "line 2: .*lacks position 1"),
        ("member,index,value\nA,0,1\nA,0,1\n", "line 3: .*twice"),
        ("member,index,value\nA,0,1\nB,0,\n", "line 3: .*empty"),
        ("member,index,value\nA,0,1\nB,0,(1)\n", "line 3: the entry"),
        ("n,A,B,C,D\n3,+++,#NAME?,+--,+--\n", "line 2: .*NAME"),
        (GOOD + "\0\1\2", "line 2: binary"),
        ("%PDF-1.7\n", "PDF"),
    ],
)
def test_message(text, message):
    with pytest.raises(wverify.InputError, match=message):
        wverify.read(text.encode())


@pytest.mark.parametrize(
    "value",
    [
        None,
        3,
        [],
        [[], [], [], []],
        [[1, 1], [1, 1], [1, -1]],
        [[1, 1], [1, 1], [1, -1], [1]],
        [[1], [1], [1], [1.5]],
        [[1], [1], [1], [None]],
        [[1], [1], [-1], [0]],
        np.array([[1], [1], [1], [257]]),
        np.array([[1], [1], [1], [np.nan]]),
        np.zeros((4, 0)),
        np.array(1),
        ["+++", "+--", "+--", "oops"],
        [GOOD, "oops"],
        {"A": "+", "B": "+", "C": "+"},
    ],
)
def test_bad_values(value):
    with pytest.raises(wverify.InputError):
        wverify.verify(value)


def test_bad_files_and_options(tmp_path):
    for source, options, message in [
        (tmp_path, {}, "directory"),
        (tmp_path / "absent", {}, "No such file"),
        ("absent.txt", {}, "No such file"),
        (GOOD, {"order": 0}, "positive"),
        (GOOD, {"order": 9}, "order 9"),
        (GOOD, {"format": "yaml"}, "one of native"),
        ("A = +++", {"format": "native"}, "line 1"),
    ]:
        with pytest.raises(wverify.InputError, match=message):
            wverify.read(source, **options)


def test_limits(tmp_path):
    huge = tmp_path / "huge.txt"
    with huge.open("wb") as stream:
        stream.truncate(model.MAX_HELD_BYTES + 1)
    endless = []
    endless.append(endless)
    long_words = " ".join(["+" * (model.MAX_ORDER + 1)] * 4)
    square = np.broadcast_to(np.int8(1), (model.MAX_MATRIX_SIZE + 1,) * 2)
    for source in (huge, "[" * 100_000, "(" * 100_000, endless, long_words, square):
        with pytest.raises(wverify.LimitError, match="limit"):
            wverify.read(source)


def test_npy_is_never_unpickled_nor_trusted_about_its_size():
    stream = io.BytesIO()
    np.save(stream, np.array([[1], [1], [1], [1]], dtype=object))
    with pytest.raises(wverify.InputError, match="neither numbers nor strings"):
        wverify.read(stream.getvalue())
    stream = io.BytesIO()
    header = {"descr": "<i8", "fortran_order": False, "shape": (4, 10**12)}
    np.lib.format.write_array_header_1_0(stream, header)
    with pytest.raises(wverify.InputError, match="cut short"):
        wverify.read(stream.getvalue())


def _npy():
    stream = io.BytesIO()
    np.save(stream, np.ones((4, 1), dtype=np.int8))
    return stream.getvalue()


SEEDS = [_npy(), *(write(valid(3, 2)).encode() for write in LAYOUTS.values())]
PIECES = [*"+-10 \n,;[](){}\"'=:#AB\\&|.ex9\u00b2\u2013", "-1", "order", "\\verb", "+-- ", "1 -1 "]


@st.composite
def damaged_files(draw):
    seed = draw(st.sampled_from(SEEDS))
    start = draw(st.integers(0, len(seed)))
    patch = st.binary(max_size=3) | st.sampled_from(PIECES).map(str.encode)
    return seed[:start] + draw(patch) + seed[start + draw(st.integers(0, 20)) :]


@settings(max_examples=400)
@given(
    st.binary() | damaged_files() | st.lists(st.sampled_from(PIECES)).map("".join).map(str.encode),
    st.sampled_from([None, None, None, "flat", "matrix", "masks", "half", "columns", "quaternion"]),
    st.sampled_from([None, None, 1, 3, 6]),
)
def test_arbitrary_bytes_raise_only_our_error(data, format, order):
    with contextlib.suppress(wverify.InputError):
        assert len(wverify.verify(data, format=format, order=order)) > 0
