"""A run's finished list is held against the catalog."""

import pytest

from tests.runs.fake_route import CLASSES, ORDER
from wverify import SearchError, enumerate_order
from wverify.catalog import store
from wverify.core.class_list import ClassList

SHIPPED = store.DATA_FOLDER


def test_a_list_agrees_or_the_order_is_absent(fake, monkeypatch):
    assert enumerate_order(ORDER, certify=False).catalog == "absent"
    monkeypatch.setattr(store, "DATA_FOLDER", SHIPPED)
    assert enumerate_order(ORDER, certify=False).catalog == "agrees"


def test_the_catalog_is_read_only_after_the_search(fake, monkeypatch):
    events = []
    monkeypatch.setattr(store, "_read", lambda order: events.append("catalog"))
    enumerate_order(ORDER, certify=False, progress=lambda step: events.append(step.stage))
    assert "Searching" in events and "Searching" not in events[events.index("catalog") :]


def test_a_short_list_is_no_result_and_is_kept_as_suspect(start, tmp_path):
    state, output = tmp_path / "state", tmp_path / "13.txt"
    (tmp_path / "13.suspect.txt").write_text("earlier")
    fake = {"units": 3, "catalog": SHIPPED}
    run = start("--state", state, "-o", output, "--json", fake=fake).finish()
    assert (run.returncode, run.out, output.exists()) == (3, "", False)
    assert f"Only in the catalog (1):\n  {CLASSES[3]}\n" in run.err
    assert f"delete {state}" in run.err and "resumes" not in run.err
    assert (tmp_path / "13.suspect-2.txt").read_text().splitlines() == CLASSES[:3]
    assert (tmp_path / "13.suspect.txt").read_text() == "earlier"


def test_a_class_that_the_catalog_lacks_is_named_too(fake, monkeypatch, cache):
    monkeypatch.setattr(store, "class_list", lambda order: ClassList.of(CLASSES[1:], ORDER))
    with pytest.raises(SearchError) as caught:
        enumerate_order(ORDER, certify=False)
    assert f"Only in the run (1):\n  {CLASSES[0]}\n" in str(caught.value)
    assert (cache.parent / "order-013.suspect.txt").read_text().splitlines() == CLASSES
