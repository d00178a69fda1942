import io

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import wverify
from tests import brute_force
from tests.formats.samples import EIGHT_SET, flipped, nested, valid
from wverify.api import verification
from wverify.core.class_list import ClassList
from wverify.core.sequences import from_line, to_line
from wverify.core.transformation import Transformation


def test_every_kind_of_source(tmp_path):
    (line,) = valid(7, 1)
    (rows,), path = nested([line]), tmp_path / "set.txt"
    path.write_text(line)
    for source in (
        *(line, line.encode(), [line], line.split(), io.StringIO(line), iter([line])),
        *(rows, [rows], np.array(rows), np.array([rows]), [np.array(row) for row in rows]),
        *(dict(zip("ABCD", rows, strict=True)), {7: rows}, wverify.read(line)),
        *(path, str(path), [path]),
    ):
        assert [str(verdict.record) for verdict in wverify.verify(source) if verdict] == [line]


def test_truth_is_validity():
    good = valid(7)[0]
    assert wverify.verify("+ + + +")
    assert wverify.verify(["+ + + +"] * 3)
    assert wverify.verify(EIGHT_SET)[0].kind == "8-williamson"
    result = wverify.verify([good, flipped(good, 1, 2), good])
    assert not result
    (failure,) = result.failures
    assert (failure.line, failure.asymmetries) == (2, ((1, 2),))
    assert (1, (2,)) in failure.repairs
    assert "member B is not symmetric at index 2" in failure.reason


def test_catalog_class():
    classes = brute_force.classes(12)
    result = wverify.verify([line.translate(brute_force.FLIP) for line in reversed(classes)])
    assert [verdict.catalog_class for verdict in result] == list(range(len(classes), 0, -1))


@pytest.mark.parametrize(
    ("stored", "missing"), [(None, False), ([], True), ([" ".join(["+" * 7] * 4)], True)]
)
def test_a_record_that_the_catalog_lacks(monkeypatch, stored, missing):
    classes = None if stored is None else ClassList.of(stored, 7)
    monkeypatch.setattr(verification, "class_list", lambda order: classes)
    good, bad = wverify.verify([valid(7)[0], flipped(valid(7)[0], 0, 1)])
    assert good.valid
    assert (good.missing_from_catalog, bad.missing_from_catalog) == (missing, False)


def test_canonical_and_canon():
    lines = valid(12, 6)
    assert wverify.canonical(lines[1]) == brute_force.canonical(lines[1])
    assert wverify.canon(lines) == brute_force.classes(12)
    with pytest.raises(wverify.InputError, match="one set"):
        wverify.canonical(lines)


@given(
    st.sampled_from(valid(10) + valid(12, 3)),
    st.sampled_from([1, 7, 11]),
    st.permutations(range(4)),
    st.sets(st.integers(0, 3)),
    st.booleans(),
)
def test_equivalent_gives_the_operations(line, unit, permutation, some, alternated):
    steps = Transformation(unit, alternated, tuple(permutation), tuple(some), (0,))
    target = to_line(steps.apply(from_line(line)))
    (match,) = wverify.equivalent(line, target).matches
    assert to_line(match.transformation.apply(match.first.members)) == target
    assert bool(match.operations) == (line != target)


def test_equivalent_compares_sets_of_classes():
    first, second, third = brute_force.classes(12)
    assert wverify.equivalent([first, second, first], [second, first])
    result = wverify.equivalent([first, second], [second, third])
    assert not result
    assert [str(r) for r in (*result.only_in_first, *result.only_in_second)] == [first, third]


def test_measures():
    line = valid(12)[0]
    words = line.split()
    for source in (line, words, nested([line])[0], wverify.read(line)[0]):
        assert wverify.paf(source).tolist() == [list(brute_force.paf(word)) for word in words]
        assert np.allclose(wverify.psd(source).sum(axis=0), 48)
        assert (wverify.row_sums(source) ** 2).sum() == 48
    assert wverify.paf(wverify.compress(line, 3)).sum(axis=0).tolist() == [48, 0, 0, 0]
    for bad in ("", "++ +", "+x", [1.5], [[1], [1, 1]], None, [2**40], [float("nan")]):
        with pytest.raises(wverify.InputError):
            wverify.paf(bad)
    for factor in (0, 5, 1.5):
        with pytest.raises(wverify.InputError, match="factor"):
            wverify.compress(line, factor)
