"""Plain NumPy arithmetic is right on every array that the public API returns."""

import numpy as np
import pytest

import wverify

LINE = wverify.turyn(135)


def record():
    (only,) = wverify.read(LINE)
    return only


def moved():
    negated = LINE.translate(str.maketrans("+-", "-+"))
    (match,) = wverify.equivalent(LINE, negated).matches
    return match.transformation.apply(match.first.members)


@pytest.mark.parametrize(
    "make",
    [
        lambda: record().members,
        lambda: wverify.verify(LINE).verdicts[0].record.members,
        moved,
        lambda: wverify.compress(record(), 1),
        lambda: wverify.compress(np.ones((4, 135), dtype=np.int8), 1),
        lambda: wverify.paf(LINE),
        lambda: wverify.row_sums(np.ones((4, 9, 135), dtype=np.int8)),
        lambda: wverify.hadamard(LINE)[:4],
    ],
)
def test_products_do_not_overflow(make):
    array = make()
    exact = array.astype(object)
    assert (array @ array.T).tolist() == (exact @ exact.T).tolist()
    assert (array @ array.T).max() >= 135
