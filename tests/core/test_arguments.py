import numpy as np
import pytest

import wverify
from wverify.core.arguments import whole_number
from wverify.core.errors import InputError, LimitError, OutputError


@pytest.mark.parametrize("value", [True, np.True_, 3.0, "3", None, np.array([3]), 0])
def test_what_is_no_positive_integer_is_refused(value):
    with pytest.raises(InputError, match="the order must be a positive whole number; got "):
        whole_number(value, "the order")


def test_both_ends_are_allowed_and_the_result_is_an_int():
    ends = [whole_number(np.int8(value), "k", least=0, limit=5) for value in (0, 5)]
    assert repr(ends) == "[0, 5]"
    with pytest.raises(LimitError, match="k is past the limit of 5"):
        whole_number(6, "k", limit=5)


@pytest.mark.parametrize(
    "write",
    [
        lambda name: wverify.certify("+ + + +", output=name),
        lambda name: wverify.certify("+ + + +", smtlib=name),
        lambda name: wverify.check("certificate.json", smtlib=name),
        lambda name: wverify.write_hadamard(4, name),
    ],
)
def test_an_empty_name_is_an_output_error_and_what_is_no_name_an_input_error(write):
    with pytest.raises(OutputError, match="the name of the output is empty"):
        write("")
    with pytest.raises(InputError, match="an output must be a path; got 3"):
        write(3)
