import pytest
from hypothesis import given
from hypothesis import strategies as st

import wverify
from tests import brute_force
from tools.catalog import stored_classes
from wverify import Route
from wverify.constructions.product import with_q8_forms
from wverify.constructions.routes import RouteFinder
from wverify.core.errors import ClaimError, UndecidedError
from wverify.core.sequences import to_line
from wverify.core.verification import is_williamson


def test_every_route_to_400_ends_in_a_williamson_quadruple():
    finder = RouteFinder()
    routes = list(filter(None, map(finder.find, range(1, 401))))
    assert len({route.construction for route in routes}) == 5
    for route in routes:
        members = finder.build(route)
        assert members.shape == (4, route.order) and is_williamson(members)


def test_the_only_orders_to_58_without_a_route_have_no_quadruple():
    finder = RouteFinder()
    assert [order for order in range(1, 59) if not finder.find(order)] == [35, 47, 53]


@given(st.integers(0, 7), st.sampled_from([1, 3, 5, 11, 15, 23, 39, 43, 63, 75]))
def test_a_power_of_two_times_any_odd_order_that_works(exponent, odd):
    assert wverify.construct_order(odd << exponent).index(" ") == odd << exponent


def test_order_70_needs_no_order_35(catalog):
    assert str(wverify.find_route(70)).splitlines() == [
        "order 70: the product of orders 10 and 7",
        "  order 10: the double of order 5",
        "    order 5: Turyn's construction over GF(9)",
        "  order 7: Turyn's construction over GF(13)",
    ]


def test_a_stored_odd_order_is_a_base_case(catalog):
    with pytest.raises(UndecidedError, match="Nearest orders that work: 21 and 24"):
        wverify.find_route(22)
    catalog[11] = brute_force.classes(11)
    assert wverify.find_route(22) == Route(22, "double", (Route(11, "catalog"),))
    assert brute_force.is_williamson(wverify.construct_order(22))


def test_a_stored_even_order_is_a_base_case_and_a_factor():
    route = wverify.find_route(140)
    assert route.inputs[0] == Route(20, "catalog")
    assert brute_force.is_williamson(wverify.construct_order(140))


def test_a_long_list_is_read_only_as_far_as_its_first_q8_form():
    lines = [wverify.construct_order(4)] * 10_000 + ["never read"]
    assert to_line(next(with_q8_forms(lines))) == lines[0]


def test_a_stored_even_order_without_a_q8_form_is_no_factor(catalog):
    finder = RouteFinder()
    catalog[20] = [to_line(finder.build(finder.find(20)))]
    assert RouteFinder().find(140) is None


@pytest.mark.parametrize("order", [35, 47, 53, 59])
def test_none_exist_by_a_reviewed_enumeration(catalog, order):
    with pytest.raises(ClaimError, match="Holzmann"):
        wverify.construct_order(order)


def test_none_exist_by_our_own_enumeration():
    assert stored_classes(35) == []
    with pytest.raises(ClaimError, match="this program's catalog"):
        wverify.construct_order(35)


@pytest.mark.parametrize("order", [65, 67])
def test_an_unreviewed_report_decides_nothing(catalog, order):
    with pytest.raises(UndecidedError, match=r"not confirmed \(unreviewed"):
        wverify.construct_order(order)
    catalog[order] = []
    with pytest.raises(ClaimError) as verdict:
        wverify.construct_order(order)
    assert "unreviewed" not in str(verdict.value)


def test_an_order_with_published_classes_is_never_said_to_have_none(catalog):
    catalog[23] = []
    with pytest.raises(UndecidedError, match="enumerate 23"):
        wverify.construct_order(23)


def test_a_wrong_stored_line_is_neither_printed_nor_a_verdict(catalog):
    catalog[11] = [" ".join(["+" * 11] * 4)]
    with pytest.raises(UndecidedError, match="failed the exact check"):
        wverify.construct_order(44)
    with pytest.raises(UndecidedError, match="failed the exact check"):
        wverify.hadamard(44)


def test_none_exist_on_our_word_alone_carries_the_warning():
    with pytest.raises(ClaimError, match="not yet independently confirmed"):
        wverify.construct_order(81)
