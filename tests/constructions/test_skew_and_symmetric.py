from itertools import permutations

import numpy as np
import pytest

import wverify
from tests.constructions.forms import multiplies_out, written_out
from tests.relatives import EXAMPLES, array_of
from wverify.constructions.hadamard import finder
from wverify.constructions.hadamard import matrix as matrices
from wverify.constructions.hadamard.finder import HadamardFinder
from wverify.constructions.hadamard.matrix import Symmetry
from wverify.core.errors import InputError, UndecidedError
from wverify.core.verification import is_skew, is_symmetric


def has(matrix, symmetry):
    if symmetry == "skew":
        return np.array_equal(matrix + matrix.T, 2 * np.eye(len(matrix)))
    return np.array_equal(matrix, matrix.T)


def good_and_has(source, symmetry, **options):
    matrix = wverify.hadamard(source, **{str(symmetry): True}, **options)
    return multiplies_out(matrix) and has(matrix, symmetry)


@pytest.mark.parametrize(("symmetry", "count"), [(Symmetry.SKEW, 186), (Symmetry.SYMMETRIC, 229)])
def test_the_sizes_reached_and_their_matrices(symmetry, count):
    sizes = list(filter(HadamardFinder(symmetry).find, range(4, 1201, 4)))
    assert len(sizes) == count
    assert all(good_and_has(size, symmetry) for size in [1, 2, *sizes[:45]])


def test_a_kronecker_product_is_symmetric():
    assert wverify.hadamard_route(1904, symmetric=True).construction == "kronecker"
    assert good_and_has(1904, "symmetric", dtype=np.int8)


@pytest.mark.parametrize("doublings", [1, 2, 3])
def test_the_skew_doubling_is_the_textbooks(doublings):
    expected = wverify.hadamard(12, skew=True)
    for _ in range(doublings):
        expected = np.block([[expected, expected], [-expected.T, expected.T]])
    assert np.array_equal(wverify.hadamard(len(expected), skew=True, doublings=doublings), expected)


@pytest.mark.parametrize("symmetry", Symmetry)
def test_narrow_bands_give_the_same_matrix_and_verdicts(symmetry, monkeypatch):
    matrix = HadamardFinder(symmetry).find(48, 2)
    whole = written_out(matrix)
    monkeypatch.setattr(matrices, "_ENTRIES_PER_BAND", 48 * 5)
    assert np.array_equal(written_out(matrix), whole)
    assert [each for each in Symmetry if matrix.has(each)] == [symmetry]
    assert (is_skew(whole), is_symmetric(whole)) == (symmetry == "skew", symmetry == "symmetric")


@pytest.mark.parametrize(
    ("line", "symmetry"),
    [
        ("++++++- -+++--- ++-++-- -+--+-+", "skew"),
        (EXAMPLES["good"], "skew"),
        (EXAMPLES["propus"], "symmetric"),
        ("+++--++ ++++-+- ----+-+ --+--++", "symmetric"),
        (EXAMPLES["williamson"], "symmetric"),
        ("+-++- ++--+", "symmetric"),
        ("-++-+-- +++-+--", "skew"),
    ],
)
def test_a_set_gives_the_symmetry_whatever_the_order_of_its_members(line, symmetry):
    kind = "legendre" if line.count(" ") == 1 else None
    for members in permutations(array_of(line)):
        assert good_and_has(np.array(members), symmetry, kind=kind, doublings=1)


def test_refusals():
    with pytest.raises(UndecidedError, match="no route to a symmetric matrix of size 92"):
        wverify.hadamard(92, symmetric=True)
    with pytest.raises(InputError, match="line 1: it gives no skew matrix"):
        wverify.hadamard(EXAMPLES["williamson"], skew=True)
    with pytest.raises(InputError, match="gives no symmetric matrix"):
        wverify.hadamard(wverify.hadamard(12, skew=True), symmetric=True, kind="hadamard")
    with pytest.raises(InputError, match="not both"):
        wverify.hadamard(4, skew=True, symmetric=True)


def test_a_matrix_without_the_symmetry_is_never_given(monkeypatch):
    monkeypatch.setattr(finder, "paley_symmetric", finder.paley)
    with pytest.raises(UndecidedError, match="failed the exact check"):
        wverify.hadamard(12, symmetric=True)
