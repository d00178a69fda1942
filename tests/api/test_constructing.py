import numpy as np
import pytest

import wverify
from tests import brute_force
from wverify.core.errors import ClaimError, InputError, LimitError
from wverify.core.sequences import from_line
from wverify.smt import records

classes = brute_force.classes
INVALID = "+++ +-- +-- +++"


def test_strings_lists_arrays_and_files_are_alike(tmp_path):
    (line,) = classes(5)
    (tmp_path / "five.txt").write_text(line + "\n")
    array = from_line(line)
    for source in [[line], line.split(), array, array[None], array.tolist(), tmp_path / "five.txt"]:
        assert wverify.double(source) == wverify.double(line)


def test_doubles_of_mixed_orders_keep_the_order_of_the_input():
    lines = [classes(7)[0], classes(3)[0], classes(7)[1]]
    assert wverify.double(lines) == [wverify.double(line)[0] for line in lines]
    reached = wverify.double(classes(5) + classes(3), all_classes=True)
    assert reached == classes(6) + classes(10)


def test_orders_10_and_7_give_40_classes_of_order_70():
    lines = wverify.product(classes(10), classes(7), all_classes=True)
    assert len(lines) == 40
    assert lines == sorted({brute_force.canonical(line) for line in lines})
    assert all(brute_force.is_williamson(line) for line in lines)


def test_a_product_for_each_pair_with_either_factor_first():
    lines = wverify.product(classes(10), classes(7))
    assert len(lines) == 4 and all(map(brute_force.is_williamson, lines))
    assert wverify.product(classes(7), classes(10)) == lines


def test_an_even_factor_without_a_q8_form():
    with pytest.raises(InputError, match=r"line \d: the even factor needs abcd = \+1"):
        wverify.product(classes(14), classes(5))
    assert wverify.product(classes(14), classes(5), all_classes=True)
    with pytest.raises(InputError, match="abcd"):
        wverify.product(classes(12), classes(5), all_classes=True)


@pytest.mark.parametrize(
    ("name", "arguments", "error", "reason"),
    [
        ("double", [[classes(3)[0], INVALID]], ClaimError, "line 2: not Williamson: .* shift 1"),
        ("double", ["++- +-- +-- +--"], ClaimError, "A is not symmetric"),
        ("double", [classes(4)], InputError, "odd order; got 4"),
        ("double", [" ".join("+" * 8)], InputError, "4 members, not 8"),
        ("double", [np.ones((4, 50_001), dtype=int)], LimitError, "100,002 is past the limit"),
        ("double", [[]], InputError, None),
        ("eight", [classes(4)], InputError, "twice an odd order"),
        ("eight", [classes(3)], InputError, "twice an odd order"),
        ("eight", ["++ ++ ++ ++"], ClaimError, "not Williamson"),
        ("product", [classes(6), classes(9)], InputError, "not coprime: 3 divides both"),
        ("product", [classes(2), classes(4)], InputError, "not coprime: 2 divides both"),
        ("product", [classes(3), classes(5)], InputError, "both odd"),
        ("product", [classes(2) + classes(5), classes(3)], InputError, "both odd"),
        ("product", [classes(2), INVALID], ClaimError, "not Williamson"),
        ("product", [np.ones((4, 512), int), np.ones((4, 201), int)], LimitError, "102,912"),
        ("product", [np.ones((40, 4, 256), int), np.ones((40, 4, 201), int)], LimitError, "pairs"),
        ("turyn", [10**30], LimitError, "limit of 100,000"),
        ("turyn", [5.0], InputError, "whole number"),
        ("construct_order", [0], InputError, "positive whole"),
        ("construct_order", [True], InputError, "whole number"),
        ("find_route", ["7"], InputError, "whole number"),
        ("find_route", [np.array([3, 5])], InputError, "whole number"),
    ],
)
def test_bad_input_gets_the_reason(name, arguments, error, reason):
    with pytest.raises(error, match=reason):
        getattr(wverify, name)(*arguments)


def test_numpy_integers_are_orders():
    assert wverify.turyn(np.int8(69)) == wverify.construct_order(69)


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("double", [classes(3)]),
        ("eight", [classes(6)]),
        ("turyn", [5]),
        ("product", [classes(2), classes(3)]),
        ("construct_order", [12]),
        ("hadamard", [12]),
    ],
)
def test_certify_returns_only_what_z3_accepts(monkeypatch, name, arguments):
    def refute(*arguments):
        raise ClaimError("refuted")

    construction = getattr(wverify, name)
    assert np.array_equal(construction(*arguments, certify=True), construction(*arguments))
    monkeypatch.setattr(records, "certify_blocks", refute)
    with pytest.raises(ClaimError, match="refuted"):
        construction(*arguments, certify=True)
