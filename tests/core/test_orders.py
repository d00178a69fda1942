import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from wverify.core.arguments import is_one_order, parse_orders
from wverify.core.errors import InputError, LimitError


def parsed(orders):
    return parse_orders(orders, 99, "the limit is")


@given(st.lists(st.tuples(st.integers(1, 90), st.integers(0, 9)), min_size=1))
def test_a_list_names_the_union_of_its_items(items):
    text = ", ".join(f"{first}-{first + more}" if more else str(first) for first, more in items)
    wanted = sorted({first + step for first, more in items for step in range(more + 1)})
    assert parsed(text) == parsed(np.array(wanted[::-1])) == wanted


@pytest.mark.parametrize(
    "orders",
    ["", "1,", "1-", "3-2", "0-4", "-3", "1 2", "1.5", "9" * 5000, [], [2.0], ["3"], True, None],
    ids=lambda orders: repr(orders)[:10],
)
def test_what_names_no_orders_is_refused(orders):
    with pytest.raises(InputError):
        parsed(orders)


@pytest.mark.parametrize("orders", [100, f"1-{10**20}", range(1, 10**20)])
def test_a_vast_range_is_refused_at_once(orders):
    with pytest.raises(LimitError, match="the limit is 99; got"):
        parsed(orders)


def test_a_list_of_one_is_still_a_list():
    assert [is_one_order(text) for text in ("7", "-7", "7-7", "7,7")] == [True, True, False, False]
