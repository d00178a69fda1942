"""Reading the stored results of our own complete enumerations.

Of a very long list only the count, the checksum and a few examples are kept. Such an order is
*computed* but not *stored*: it has an `entry` and `examples`, and never a `class_list`.
"""

from pathlib import Path

from wverify.catalog.packing import Entry, unpack_classes, unpack_entry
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


def stored_orders() -> list[int]:
    """The orders whose whole list is stored, increasing."""
    return [order for order in computed_orders() if summary(order) is None]


def entry(order: int) -> Entry | None:
    """How the order was computed, or None if it was not."""
    stored = _read(order)
    return None if stored is None else stored[0]


def stored_classes(order: int) -> list[str] | None:
    """The sorted canonical lines. An empty list means that none exist; None, not stored."""
    classes = class_list(order, recheck=True)
    return None if classes is None else list(classes)


def class_list(order: int, *, recheck: bool = False) -> ClassList | None:
    """Every class, or None if the order was not computed or its list is not stored."""
    if (stored := _read(order)) is None or stored[0].examples is not None:
        return None
    return unpack_classes(stored[1], str(path_of(order)), recheck=recheck)


def summary(order: int) -> Entry | None:
    """The entry of an order whose list is not stored, with which a list can still be compared."""
    found = entry(order)
    return found if found and found.examples is not None else None


def examples(order: int) -> ClassList:
    """Whatever classes the catalog has: all, a few or none. What is not here may still exist."""
    stored = _read(order)
    return unpack_classes(stored[1], str(path_of(order))) if stored else ClassList.empty(order)


def _read(order: int) -> tuple[Entry, bytes] | None:
    if not 0 < order <= MAX_STORED_ORDER:
        return None
    path = path_of(order)
    with os_errors_as(InputError, path, "cannot read"):
        if not path.exists():
            return None
        data = path.read_bytes()
    found = unpack_entry(data, str(path))
    if found.order != order:
        raise InputError(f"{path}: damaged catalog file: it holds order {found.order}")
    return found, data
