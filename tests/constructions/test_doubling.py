import numpy as np
import pytest

from tests import brute_force
from tests.constructions.forms import every_form
from wverify.constructions.interleaving import (
    all_doubles,
    apply_map,
    double,
    doubling_map,
    printed_shift,
)
from wverify.core.diagnosis import find_faults
from wverify.core.equivalence import canonical_lines
from wverify.core.sequences import from_line, from_lines, to_line


@pytest.mark.parametrize("order", [1, 3, 5, 7, 9, 11, 13])
def test_doubles_are_williamson_with_abcd_positive(order):
    for members in double(from_lines(brute_force.classes(order))):
        assert members.shape == (4, 2 * order)
        assert brute_force.is_williamson(to_line(members))
        assert (members.prod(axis=0) == 1).all()


def test_the_map_is_the_papers_formula_with_the_corrected_shift():
    a, b, c, d = np.arange(1, 21).reshape(4, 5)
    pairs = [(a, b), (-a, b), (c, d), (-c, d)]
    expected = [np.column_stack([x, [*y[3:], *y[:3]]]).ravel() for x, y in pairs]
    assert np.array_equal(double(np.array([a, b, c, d])), expected)


def test_the_printed_shift_is_complementary_but_not_symmetric():
    members = from_line(brute_force.classes(5)[0])[[0, 2, 1, 3]]
    faults = find_faults(apply_map(doubling_map(5, printed_shift(5)), members))
    assert faults.asymmetries and not faults.shifts


@pytest.mark.parametrize("order", [3, 5, 7, 9, 11, 13])
def test_three_pairings_reach_what_the_whole_class_does(order):
    for members in from_lines(brute_force.classes(order)):
        assert canonical_lines(all_doubles(members)) == canonical_lines(double(every_form(members)))


def test_order_5_gives_both_classes_of_order_10():
    reached = canonical_lines(all_doubles(from_lines(brute_force.classes(5))))
    assert len(reached) == 2
    assert reached == brute_force.classes(10)
