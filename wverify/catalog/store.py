"""Reading the stored results of our own complete enumerations.

Of a very long list only the count, the checksum and a few examples are kept. Such an order is
*computed* but not *stored*: it has an `entry` and `examples`, and never a `class_list`.
"""

from pathlib import Path

from wverify.catalog.packing import CatalogFile, Entry
from wverify.core.class_list import ClassList
from wverify.core.errors import InputError
from wverify.core.files import os_errors_as

DATA_FOLDER = Path(__file__).with_name("data")

MAX_STORED_ORDER = 999
"""File names have three digits."""


def path_of(order: int) -> Path:
    return DATA_FOLDER / f"order-{order:03}.wvc"


def computed_orders() -> list[int]:
    """The orders that have an entry, increasing."""
    return sorted(int(path.stem[-3:]) for path in DATA_FOLDER.glob("order-[0-9][0-9][0-9].wvc"))


def entry(order: int) -> Entry | None:
    """How the order was computed, or None if it was not."""
    stored = _read(order)
    return None if stored is None else stored.entry


def class_list(order: int, *, recheck: bool = False) -> ClassList | None:
    """Every class, or None if the order was not computed or its list is not stored."""
    if (stored := _read(order)) is None or stored.entry.examples is not None:
        return None
    return stored.classes(recheck=recheck)


def summary(order: int) -> Entry | None:
    """The entry of an order whose list is not stored, with which a list can still be compared."""
    found = entry(order)
    return found if found and found.examples is not None else None


def examples(order: int) -> ClassList:
    """Whatever classes the catalog has: all, a few or none. What is not here may still exist."""
    stored = _read(order)
    return stored.classes() if stored else ClassList.empty(order)


def _read(order: int) -> CatalogFile | None:
    if not 0 < order <= MAX_STORED_ORDER:
        return None
    path = path_of(order)
    with os_errors_as(InputError, path, "cannot read"):
        if not path.exists():
            return None
        stored = CatalogFile(path.read_bytes(), str(path))
    if stored.entry.order != order:
        raise InputError(f"{path}: damaged catalog file: it holds order {stored.entry.order}")
    return stored
