"""A stand-in for the catalog and the published counts."""

from wverify.catalog import published, store


def use_catalog(monkeypatch, classes):
    """Make the catalog hold just `classes`, a dict from an order to its lines."""
    monkeypatch.setattr(store, "stored_orders", lambda: sorted(classes))
    monkeypatch.setattr(store, "stored_classes", classes.get)


def forget_published_counts(monkeypatch):
    monkeypatch.setattr(published, "published_count", lambda order: None)
