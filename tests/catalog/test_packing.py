import hashlib
import json
import lzma
import shutil
from itertools import permutations
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import brute_force
from tools.catalog import pack, stored_classes, stored_orders
from wverify.catalog import packing, store
from wverify.catalog.packing import CatalogFile, Entry
from wverify.core.class_list import ClassList
from wverify.core.errors import InputError

FORMAT_1 = Path(__file__).parent / "fixtures" / "format-1"
FORMAT_2 = FORMAT_1.with_name("format-2")


def packed(lines, order):
    classes = ClassList.of(lines, order)
    entry = Entry(order, len(lines), "command", "0", 1.0, classes.sha256(), "sat", 1, "2026-01-01")
    return pack(entry, classes)


def unpacked(data):
    return list(CatalogFile(data, "file").classes(recheck=True))


def test_format_1_opens(monkeypatch):
    monkeypatch.setattr(store, "DATA_FOLDER", FORMAT_1)
    assert stored_orders() == [14, 35]
    assert stored_classes(14) == brute_force.classes(14)
    assert stored_classes(35) == []
    entry = store.entry(14)
    assert (entry.classes, entry.version, entry.engine) == (5, "0.1.0", "algebraic")
    assert entry.command.startswith("wverify enumerate 14 ")
    text = "".join(f"{line}\n" for line in brute_force.classes(14))
    assert entry.sha256 == hashlib.sha256(text.encode()).hexdigest()


def test_format_2_opens_and_its_examples_are_never_the_list(monkeypatch):
    monkeypatch.setattr(store, "DATA_FOLDER", FORMAT_2)
    assert (store.computed_orders(), stored_orders()) == ([7, 14], [7])
    assert (stored_classes(7), store.entry(7).quadruples) == (brute_force.classes(7), 960)
    assert (store.summary(7), store.class_list(14), stored_classes(14)) == (None, None, None)
    assert list(store.examples(14)) == brute_force.classes(14)[::3]
    entry = store.summary(14)
    assert (entry.classes, entry.sha256) == (5, ClassList.of(brute_force.classes(14), 14).sha256())


@pytest.mark.parametrize("order", [-1, 0, 15, 10**5000], ids=["-1", "0", "15", "huge"])
def test_an_order_not_stored_is_none(order, monkeypatch):
    monkeypatch.setattr(store, "DATA_FOLDER", FORMAT_1)
    assert store.entry(order) is None
    assert stored_classes(order) is None
    assert store.class_list(order) is None


def every_form(order):
    """A long list with many shared members: each class with its members in each order."""
    classes = brute_force.classes(order)
    return sorted({" ".join(words) for line in classes for words in permutations(line.split())})


@given(st.integers(1, 14), st.floats(0, 1), st.randoms(use_true_random=True))
def test_any_part_of_a_list_comes_back(order, share, random):
    forms = every_form(order)
    lines = [line for line in forms if random.random() < share]
    assert unpacked(packed(lines, order)) == lines


@pytest.mark.parametrize("name", ["order-007.wvc", "order-014.wvc"])
def test_the_writer_still_writes_what_a_release_stored(name):
    released = (FORMAT_2 / name).read_bytes()
    stored = CatalogFile(released, name)
    written = pack(stored.entry, stored.classes())
    assert contents(written) == contents(released)


def contents(data):
    """All but the checksum and the compressed bytes, which vary with the version of xz."""
    heading, entry, stream = data.split(b"\n", 2)
    return heading.split()[:2], entry, lzma.decompress(stream)


def test_a_list_of_many_blocks(monkeypatch):
    monkeypatch.setattr(packing, "_FRONTS_PER_PASS", 7)
    monkeypatch.setattr("tools.catalog._CLASSES_PER_PASS", 7)
    lines = every_form(14)
    assert unpacked(packed(lines, 14)) == lines


def test_colliding_keys_only_cost_space(monkeypatch):
    monkeypatch.setattr(packing, "_KEY_BASE", 0)
    lines = every_form(14)
    assert unpacked(packed(lines, 14)) == lines


def test_any_changed_or_missing_byte_is_noticed():
    data = (FORMAT_1 / "order-014.wvc").read_bytes()
    for place, byte in enumerate(data):
        for damaged in (data[:place], data[:place] + bytes([byte ^ 1]) + data[place + 1 :]):
            with pytest.raises(InputError, match=r"^file: "):
                CatalogFile(damaged, "file")


@pytest.mark.parametrize("change", [{"classes": 4}, {"sha256": "0" * 64}, {"order": 15}])
def test_classes_must_be_those_of_the_entry(change):
    lines = brute_force.classes(14)
    data = packed(lines, 14)
    _, header, payload = data.split(b"\n", 2)
    header = json.dumps(json.loads(header) | change).encode()
    body = header + b"\n" + payload
    resealed = b"wverify-catalog 1 %s\n%s" % (hashlib.sha256(body).hexdigest().encode(), body)
    with pytest.raises(InputError, match="damaged catalog file: its classes"):
        unpacked(resealed)


def test_a_later_format_says_so():
    with pytest.raises(InputError, match="format 3 needs a later wverify"):
        CatalogFile(b"wverify-catalog 3 0\n", "file")


def test_a_file_under_another_orders_name_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(store, "DATA_FOLDER", tmp_path)
    shutil.copy(FORMAT_1 / "order-035.wvc", store.path_of(36))
    with pytest.raises(InputError, match="holds order 35"):
        stored_classes(36)
