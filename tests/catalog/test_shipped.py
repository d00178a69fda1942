"""The catalog that ships, against the literature, the definition and a fresh search."""

import pytest

from wverify.api.enumeration import enumerate_order
from wverify.catalog import audits, store
from wverify.catalog.adoption import check_classes
from wverify.catalog.published import published_count

MOST_CHECKED_IN_FULL = 100_000


@pytest.mark.parametrize("order", store.stored_orders())
def test_stored_classes_are_valid_and_as_many_as_published(order):
    entry, published = store.entry(order), published_count(order)
    if entry.classes <= MOST_CHECKED_IN_FULL:
        lines = store.stored_classes(order)
    else:
        lines = store.class_list(order)[:: entry.classes // 5000]
    check_classes(lines, order, f"order {order}")
    assert entry.command.split()[:3] == ["wverify", "enumerate", str(order)]
    if published is not None and published.reviewed:
        assert entry.classes == published.classes


@pytest.mark.parametrize("order", range(1, 41))
def test_a_fresh_search_gives_the_stored_classes(order):
    fresh = enumerate_order(order, engine="algebraic", certify=False, jobs=1)
    assert store.stored_classes(order) == list(fresh)


def test_every_recorded_audit_gave_the_stored_checksum():
    runs = audits.audit_runs()
    assert set(range(1, 48)) <= set(runs)
    assert all(run.sha256 == store.entry(order).sha256 for order, run in runs.items())


def test_the_catalog_is_small():
    assert 0 < sum(store.path_of(order).stat().st_size for order in store.stored_orders()) < 8 << 20
