"""A stand-in for the catalog and the published counts."""

from tools.catalog import pack
from wverify.catalog import published, store
from wverify.catalog.packing import CatalogFile, Entry
from wverify.core.class_list import ClassList


def use_catalog(monkeypatch, classes):
    """Make the catalog hold just `classes`, a dict from an order to its lines."""
    monkeypatch.setattr(store, "computed_orders", lambda: sorted(classes))
    files = {}
    for order, lines in classes.items():
        lines = ClassList.of(lines, order)
        entry = Entry(order, len(lines), "a test", "0", 0.0, lines.sha256(), "none", 0, "")
        files[order] = CatalogFile(pack(entry, lines), "a test")
    monkeypatch.setattr(store, "_read", files.get)


def forget_published_counts(monkeypatch):
    monkeypatch.setattr(published, "published_count", lambda order: None)
