"""The catalog that ships, against the literature, the definition and a fresh search."""

import pytest

from tools.adoption import MAX_LIST_BYTES, check_classes
from tools.catalog import count_quadruples, stored_classes
from wverify.api.enumeration import enumerate_order
from wverify.catalog import audits, store
from wverify.catalog.published import published_count

MOST_CHECKED_IN_FULL = 100_000


@pytest.mark.parametrize("order", store.computed_orders())
def test_stored_classes_are_valid_and_as_many_as_published(order):
    entry, published = store.entry(order), published_count(order)
    if entry.classes <= MOST_CHECKED_IN_FULL:
        lines = store.class_list(order, recheck=True)
        assert entry.quadruples == count_quadruples(lines)
    else:
        lines = store.examples(order)
        lines = lines[:: len(lines) // 5000 or 1]
        assert entry.quadruples > entry.classes
    check_classes(lines, order, f"order {order}")
    assert entry.command.split()[:3] == ["wverify", "enumerate", str(order)]
    if published is not None and published.reviewed:
        assert entry.classes == published.classes


@pytest.mark.parametrize("order", range(1, 41))
def test_a_fresh_search_gives_the_stored_classes(order):
    fresh = enumerate_order(order, engine="algebraic", certify=False, jobs=1)
    assert stored_classes(order) == list(fresh)


def test_every_recorded_audit_gave_the_stored_checksum():
    runs = audits.audit_runs()
    assert set(range(1, 48)) <= set(runs)
    searched = set(runs) & set(store.computed_orders())
    assert all(runs[order].sha256 == store.entry(order).sha256 for order in searched)


def test_the_catalog_is_small():
    sizes = {order: store.path_of(order).stat().st_size for order in store.computed_orders()}
    assert [order for order, size in sizes.items() if size > MAX_LIST_BYTES] == [80]
    assert sum(sizes.values()) < 10 << 20
