import pytest

from tests import brute_force
from wverify.constructions.powers_of_two import power_of_two
from wverify.core.sequences import to_line
from wverify.core.verification import is_williamson


@pytest.mark.parametrize("exponent", range(17))
def test_each_is_williamson_with_abcd_positive(exponent):
    members = power_of_two(2**exponent)
    assert members.shape == (4, 2**exponent)
    assert (members.prod(axis=0) == 1).all()
    assert brute_force.is_williamson(to_line(members)) if exponent < 9 else is_williamson(members)
