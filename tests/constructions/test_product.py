import numpy as np
import pytest

from tests import brute_force
from tests.constructions.forms import every_form
from wverify.constructions.product import (
    all_products,
    coprime_splits,
    have_q8_forms,
    product,
    q8_forms,
)
from wverify.core.equivalence import canonical_lines
from wverify.core.sequences import from_lines, to_line


def classes(order):
    return from_lines(brute_force.classes(order))


def as_matrix(column):
    """A column's quaternion as a complex 2 x 2 matrix, where products are matrix products."""
    a, b, c, d = column.tolist()
    w, x, y, z = -(a + b + c + d), a - b - c + d, a + b - c - d, a - b + c - d
    return np.array([[w + x * 1j, y + z * 1j], [-y + z * 1j, w - x * 1j]]) / 4


@pytest.mark.parametrize(("e", "m"), [(2, 1), (2, 9), (4, 3), (6, 5), (8, 7), (10, 7), (14, 3)])
def test_products_are_the_quaternion_products_and_williamson(e, m):
    evens = classes(e)
    even, odd = q8_forms(evens[have_q8_forms(evens)][-1])[-1], classes(m)[-1]
    result = product(even, odd)
    assert brute_force.is_williamson(to_line(result))
    for r in range(e * m):
        expected = as_matrix(even[:, r % e]) @ as_matrix(odd[:, r % m])
        assert np.array_equal(as_matrix(result[:, r]), expected)


@pytest.mark.parametrize("order", [2, 4, 6, 8, 10, 12, 14])
def test_a_q8_form_is_found_whenever_the_class_has_one(order):
    for members in classes(order):
        forms = every_form(members)
        exists = (forms.prod(axis=1) == 1).all(axis=1).any()
        assert (have_q8_forms(forms) == exists).all()
        found = q8_forms(forms[-1])
        assert (found.prod(axis=1) == 1).all()
        assert canonical_lines(found) == ([to_line(members)] if exists else [])


def test_some_classes_have_no_q8_form():
    assert not have_q8_forms(classes(12)).any()
    assert set(have_q8_forms(classes(14))) == {True, False}


@pytest.mark.parametrize(("e", "m"), [(4, 5), (6, 7), (8, 3), (10, 7), (14, 5)])
def test_the_reduced_forms_reach_what_the_whole_classes_do(e, m):
    random = np.random.default_rng(e * m)
    evens = classes(e)
    for even in evens[have_q8_forms(evens)][-2:]:
        odd, forms = classes(m)[-1], every_form(even)
        forms = forms[(forms.prod(axis=1) == 1).all(axis=1)]
        sample = product(random.choice(forms, 2000), random.choice(every_form(odd), 2000))
        reduced = all_products(even, odd)
        assert canonical_lines(reduced) == canonical_lines(sample)


def test_coprime_splits():
    assert coprime_splits(180) == [(4, 45), (20, 9), (36, 5)]
    assert coprime_splits(64) == coprime_splits(15) == []
