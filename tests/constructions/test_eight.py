import numpy as np
import pytest

import wverify
from tests import brute_force
from tests.constructions.forms import every_form
from tools.catalog import stored_classes
from wverify.constructions.interleaving import double, eight
from wverify.core.equivalence import canonical_lines
from wverify.core.sequences import from_lines

TABLE_4 = dict(
    zip(
        range(1, 36, 2),
        [1, 1, 1, 4, 13, 10, 18, 129, 79, 43, 280, 48, 257, 486, 71, 58, 240, 78],
        strict=True,
    )
)


def test_splitting_undoes_doubling():
    a, b, c, d = members = np.arange(1, 29).reshape(4, 7)
    assert np.array_equal(eight(double(members)), [a, b, -a, b, c, d, -c, d])


def test_equivalent_quadruples_give_one_class():
    for members in from_lines(brute_force.classes(14))[:2]:
        assert len(canonical_lines(eight(every_form(members)))) == 1


@pytest.mark.parametrize("order", [1, 3, 5, 7])
def test_table_4_from_brute_force(order):
    lines = wverify.eight(brute_force.classes(2 * order))
    assert len(lines) == TABLE_4[order]
    assert all(len(line.split()) == 8 and brute_force.is_williamson(line) for line in lines)
    assert lines == sorted({brute_force.canonical(line) for line in lines})


@pytest.mark.parametrize("order", TABLE_4)
def test_table_4_in_full_from_the_catalog(order):
    assert len(wverify.eight(stored_classes(2 * order))) == TABLE_4[order]
