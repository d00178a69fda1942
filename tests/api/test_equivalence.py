import sys
from collections import Counter
from itertools import combinations

import numpy as np
import pytest

import wverify
from tests.relatives import EXAMPLES
from wverify.api.comparison import compare_whole_matrices
from wverify.core.errors import InputError, LimitError, UndecidedError
from wverify.core.matrix_equivalence import Invariants

PAIRS = ["+-++----+ ---++-+-+", "++--+-+-- +-+----++"]
G_REVERSED = "-++++++ +--++-- --+-+-+ ----+++"


def scrambled(matrix, seed=0):
    rng, size = np.random.default_rng(seed), len(matrix)
    signs = np.outer(*rng.choice([1, -1], (2, size)))
    return matrix[rng.permutation(size)][:, rng.permutation(size)] * signs


def compared(first, second, **options):
    return wverify.equivalent(first, second, kind="hadamard", **options)


def of_size_16():
    """Some matrices, by negating a block of 4 x 4 in Sylvester's: it keeps rows orthogonal."""
    matrix, found = wverify.hadamard(2, doublings=1), []
    matrix = np.kron(np.kron(matrix, matrix), np.kron(matrix, matrix))
    rng = np.random.default_rng(1)
    while len(found) < 12:
        rows = rng.choice(16, 4, replace=False)
        if abs(matrix[rows].prod(axis=0).sum()) == 16:
            columns = np.flatnonzero(np.abs(matrix[rows, 0] @ matrix[rows]) == 4)
            matrix = matrix.copy()
            matrix[np.ix_(rows, columns)] *= -1
            found.append(matrix)
            matrix = matrix.T
    return found


def test_a_reversed_member_is_the_same_g_matrix_but_not_under_e1_to_e5():
    assert not wverify.equivalent(EXAMPLES["g"], G_REVERSED)
    result = wverify.equivalent(EXAMPLES["g"], G_REVERSED, kind="g")
    assert result and result.kind == "g"
    assert any(step.startswith("reverse") for step in result.matches[0].operations)


@pytest.mark.parametrize("function", [wverify.canon, lambda text: wverify.convert(text, "csv")])
@pytest.mark.parametrize("text", ["\n".join(PAIRS), "\n".join(PAIRS).replace("+", "-", 1)])
def test_pairs_are_not_glued_into_quadruples(function, text):
    with pytest.raises(InputError, match="--as legendre"):
        function(text)


def test_a_quadruple_on_two_lines_or_with_a_typo_is_still_one():
    assert wverify.canon("+++ +--\n+-- +--") == ["+++ +-- +-- +--"]
    assert wverify.canon("+-- +-- +-- +--") == ["+-- +-- +-- +--"]


def test_the_order_of_pairs_does_not_matter():
    assert wverify.equivalent("\n".join(PAIRS), "\n".join(PAIRS[::-1]), kind="legendre")


@pytest.mark.parametrize(("kind", "members"), [("legendre", 4), ("good", 8)])
def test_a_set_of_the_wrong_size_for_its_kind_is_not_compared(kind, members):
    words = " ".join(PAIRS * 2).split()[:members]
    with pytest.raises(InputError, match=f"it has {members} members"):
        wverify.equivalent(" ".join(words), EXAMPLES[kind], kind=kind)


@pytest.mark.parametrize("kind", ["bordered", "t-sequences", "propus"])
def test_a_kind_without_an_accepted_equivalence_is_refused(kind):
    with pytest.raises(InputError, match="no accepted equivalence"):
        wverify.canon(EXAMPLES[kind], kind=kind)
    with pytest.raises(InputError, match="no accepted equivalence"):
        wverify.equivalent(EXAMPLES[kind], EXAMPLES[kind], kind=kind)


def test_an_order_past_the_limit_is_refused():
    with pytest.raises(LimitError, match="up to order 1,000"):
        wverify.canon(np.ones((4, 1001), dtype=int), kind="williamson-type")


def test_the_first_record_of_each_class_stands_for_it():
    a, b, c = wverify.catalog_classes(9)
    (three,), negated = wverify.catalog_classes(3), a.translate(str.maketrans("+-", "-+"))
    result = wverify.equivalent([b, negated, three, a], [c, a, c, three])
    assert [(str(m.first), m.first.line, m.second.line) for m in result.matches] == [
        (negated, 2, 2),
        (three, 3, 4),
    ]
    assert (result.only_in_first, result.only_in_second) == (
        (*wverify.read(b),),
        (*wverify.read(c),),
    )


def test_matrices_are_never_called_inequivalent_by_their_sequences():
    first, second = map(wverify.hadamard, wverify.catalog_classes(7))
    assert wverify.equivalent(first, first) and wverify.equivalent(first, wverify.read(first))
    for other in (second, scrambled(first)):
        with pytest.raises(InputError, match="--as hadamard"):
            wverify.equivalent(first, other)


@pytest.mark.parametrize("size", [1, 2, 4, 12, 36, 68])
def test_a_scrambled_matrix_is_matched_by_signed_permutations(size):
    first = wverify.hadamard(size)
    second = scrambled(first, seed=2)
    found = compared(first, second).matches[0].transformation
    rebuilt = [
        [first[i, j] * s * t for j, t in zip(found.columns, found.column_signs, strict=True)]
        for i, s in zip(found.rows, found.row_signs, strict=True)
    ]
    assert rebuilt == second.tolist()


def test_size_16_has_five_classes_and_one_pair_needs_nauty():
    """Hall 1961. The 4-profile finds only four, since two are each other's transposes."""
    matrices = [wverify.hadamard(16), *of_size_16()]
    records = [wverify.Record(each) for each in [*matrices, *(x.T for x in matrices)]]
    classes = compare_whole_matrices(records, [wverify.Record(wverify.hadamard(12))], 200)
    assert len(classes.only_in_first) == 5 and classes.invariants == ("the size",)
    pairs = combinations([record.members for record in classes.only_in_first], 2)
    assert Counter(compared(*pair).invariants for pair in pairs) == {
        ("the 4-profile of the rows",): 9,
        ("nauty's canonical form",): 1,
    }


def test_the_profile_is_that_of_the_definition():
    matrix = scrambled(wverify.hadamard(20)).astype(np.int8)
    sums = Counter(abs(matrix[[*rows]].prod(axis=0).sum()) for rows in combinations(range(20), 4))
    profile = Invariants(matrix, np.inf).row_profile[0]
    # Four different rows are two ordered pairs of pairs in six ways. Repeated rows give 0 or 20.
    assert {20 - 2 * k: profile[k] // 6 for k in range(1, 10) if profile[k]} == sums


def test_without_nauty_or_time_equal_invariants_decide_nothing(monkeypatch):
    matrix = wverify.hadamard(24)
    with pytest.raises(UndecidedError, match="time ran out"):
        compared(matrix, scrambled(matrix), timeout=1e-6)
    monkeypatch.setitem(sys.modules, "pynauty", None)
    with pytest.raises(UndecidedError, match=r"wverify\[nauty\]"):
        compared(matrix, scrambled(matrix))
    assert not compared(matrix, wverify.hadamard(24, skew=True))


@pytest.mark.parametrize("timeout", [0, float("nan"), "5", True])
def test_a_bad_timeout_is_refused(timeout):
    with pytest.raises(InputError, match="positive number of seconds"):
        compared(EXAMPLES["hadamard"], EXAMPLES["hadamard"], timeout=timeout)
