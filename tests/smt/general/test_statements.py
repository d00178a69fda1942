"""The statements for all orders are the real ones: on concrete sequences the code agrees."""

from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import wverify
from tests import brute_force
from tests.smt.general.meaning import DEFINED as s
from tests.smt.general.meaning import meaning, periodic, quadruple, spelled, value_of
from wverify.constructions.hadamard.williamson_array import williamson_array
from wverify.constructions.interleaving import double, eight
from wverify.core import equivalence
from wverify.core.sequences import to_line
from wverify.smt.general.proofs import GENERAL_PROOFS
from wverify.smt.terms import Term

quick = settings(max_examples=20)


def lines(orders):
    def of_order(n):
        return st.lists(st.text("+-", min_size=n, max_size=n), min_size=4, max_size=4).map(" ".join)

    return st.sampled_from(orders).flatmap(of_order)


def signs(line):
    return np.array([[1 if x == "+" else -1 for x in word] for word in line.split()], np.int8)


def spell(members, order):
    return " ".join(spelled(x, order) for x in members)


@quick
@given(st.text("+-", min_size=1, max_size=12))
def test_the_defined_sum_is_the_paf(word):
    n = len(word)
    values = [meaning(s.paf, periodic(word), n, shift) for shift in range(n)]
    assert values == list(wverify.paf(word))
    assert values[: n // 2 + 1] == list(brute_force.paf(word))[: n // 2 + 1]


@pytest.mark.parametrize("order", [2, 3])
def test_the_hypothesis_holds_of_just_the_williamson_quadruples(order):
    words = ["".join(word) for word in product("+-", repeat=order)]
    verdicts = set()
    for others in product(words[: len(words) // 2 + 1], repeat=3):
        line = " ".join([words[0], *others])
        verdicts.add(verdict := meaning(s.williamson, *quadruple(line), order))
        assert verdict == brute_force.is_williamson(line), line
    assert verdicts == {True, False}


@quick
@given(lines([1, 3, 5, 7]))
def test_doubling_is_what_construct_runs(line):
    n = len(line.split()[0])
    doubled = [meaning(x, *quadruple(line), n) for x in s.DOUBLED]
    assert spell(doubled, 2 * n) == to_line(double(signs(line)))


@quick
@given(lines([2, 6, 10, 14]))
def test_eight_is_what_construct_runs(line):
    n = len(line.split()[0]) // 2
    assert spell([meaning(x, *quadruple(line), n) for x in s.SPLIT], n) == to_line(
        eight(signs(line))
    )


@quick
@given(lines([1, 2, 5, 6]))
def test_the_array_is_what_construct_runs(line):
    n, members = len(line.split()[0]), [Term(x, sort="Sequence") for x in "abcd"]
    scope = {x.head: value for x, value in zip(members, quadruple(line), strict=True)}
    rows = [value_of(s.row(*strip, n, r), scope) for strip in s.strips(members) for r in range(n)]
    assert spell(rows, 4 * n) == to_line(np.vstack(list(williamson_array(signs(line)).bands())))


def test_python_cannot_drop_half_of_a_chained_comparison():
    with pytest.raises(TypeError, match="no truth value"):
        _ = 0 < Term("x") < 2


@quick
@given(lines([4, 6, 12]))
def test_the_operations_are_those_of_equiv(line):
    n, members, x = len(line.split()[0]), signs(line), quadruple(line)
    images = [
        (equivalence.negate(members, 0), [meaning(s.negated, x[0]), *x[1:]]),
        (equivalence.half_shift(members, 0), [meaning(s.shifted, x[0], n // 2), *x[1:]]),
        (equivalence.decimate(members, 5), [meaning(s.every, y, 5, 0) for y in x]),
        (equivalence.alternate(members), [meaning(s.alternated, y) for y in x]),
    ]
    for expected, image in images:
        assert spell(image, n) == to_line(expected)
    compression = meaning(s.compressed, x[0], 2, n // 2)
    assert [compression(0), compression(1)] == members[0].reshape(-1, 2).sum(axis=0).tolist()


# For each theorem: an order, and every value of the other variables that its hypothesis allows.
CASES = {
    "williamson-array": (5, [(5, 0, 0), (5, 1, 3), (5, 4, 3)]),
    "product-odd": (9, [(9, i) for i in range(1, 5)]),
    "product-even": (10, [(5, i) for i in range(5)]),
    "compressed-product": (8, [(4, i) for i in range(4)]),
    "doubling": (7, [(7,)]),
    "eight": (10, [(5,)]),
    "compression": (6, [(p, 6 // p, shift) for p in (1, 2, 3, 6) for shift in range(p)]),
    "row-sum": (11, [(11,)]),
    "equivalence": (8, [(8, 3, 3)]),
    "even-norm": (10, [(5, i) for i in range(5)]),
}


@pytest.mark.parametrize("name", GENERAL_PROOFS)
def test_a_known_quadruple_satisfies_both_sides_and_a_spoilt_one_neither(name):
    order, cases = CASES[name]
    line = brute_force.classes(order)[-1]
    spoilt = "".join(x.translate(brute_force.FLIP) if i == 1 else x for i, x in enumerate(line))
    for side in (part.head for part in GENERAL_PROOFS[name].statement.body.arguments):
        assert all(meaning(side, *quadruple(line), *numbers) for numbers in cases)
        assert not all(meaning(side, *quadruple(spoilt), *numbers) for numbers in cases)
