import pytest

from wverify.catalog import store


@pytest.fixture
def catalog(monkeypatch):
    """An empty catalog in place of the real one; fill it as {order: lines}."""
    stored = {}
    monkeypatch.setattr(store, "summary", lambda order: None)
    monkeypatch.setattr(store, "computed_orders", lambda: sorted(stored))
    monkeypatch.setattr(store, "class_list", stored.get)
    monkeypatch.setattr(store, "examples", lambda order: stored.get(order, []))
    return stored
