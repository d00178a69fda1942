"""Writing the catalog's files, which the package only reads, and listing what they hold.

`wverify/catalog/packing.py` describes the format, and `tests/catalog/test_packing.py` holds this
writer to that reader.
"""

import hashlib
import json
import lzma
from dataclasses import asdict, astuple

import numpy as np
from numpy.typing import NDArray

from wverify.catalog import audits, store
from wverify.catalog.packing import INTEGER, MAGIC, Codes, Entry, Pairs
from wverify.core.class_list import ClassList, to_keys
from wverify.core.files import write_lines
from wverify.core.sequences import distinct_packed
from wverify.core.symmetry import group_order, symmetries

FORMAT = 2
_CLASSES_PER_PASS = 1 << 19


def stored_orders() -> list[int]:
    """The orders whose whole list is stored, increasing."""
    return [order for order in store.computed_orders() if store.summary(order) is None]


def stored_classes(order: int) -> list[str] | None:
    """The sorted canonical lines. An empty list means that none exist; None, not stored."""
    classes = store.class_list(order, recheck=True)
    return None if classes is None else list(classes)


def count_quadruples(classes: ClassList) -> int:
    """The ordered quadruples in all these classes."""
    group = group_order(classes.order)
    return sum(int((group // symmetries(block.signs())[0]).sum()) for block in classes.blocks())


def record_audit(run: audits.AuditRun) -> None:
    """Replaces any earlier run of the order."""
    runs = audits.audit_runs() | {run.order: run}
    rows = [audits.HEADING, *(astuple(runs[order]) for order in sorted(runs))]
    write_lines(audits.path(), (",".join(map(str, row)) for row in rows))


def pack(entry: Entry, classes: ClassList) -> bytes:
    """The file for these Williamson quadruples."""
    body = json.dumps(asdict(entry)).encode() + b"\n" + lzma.compress(_encode(classes))
    return b"%s %d %s\n%s" % (MAGIC, FORMAT, hashlib.sha256(body).hexdigest().encode(), body)


def _encode(classes: ClassList) -> bytes:
    pairs = _pairs_of(classes)
    listed = [classes.find(possible.keys) >= 0 for possible in pairs.possible_classes()]
    parts = (
        np.array([len(pairs.members), len(pairs.fronts), len(pairs.backs)], dtype=INTEGER),
        pairs.members,
        _to_planes(pairs.fronts),
        _to_planes(pairs.backs),
        np.packbits(np.concatenate([np.empty(0, dtype=np.bool_), *listed])),
    )
    return b"".join(part.tobytes() for part in parts)


def _pairs_of(classes: ClassList) -> Pairs:
    """In blocks: an index of every member of ten million classes would take gigabytes."""
    blocks = np.array_split(classes.packed(), len(classes) // _CLASSES_PER_PASS + 1)
    members, _ = distinct_packed(np.concatenate([distinct_packed(x)[0] for x in blocks]))
    keys, fronts, backs = to_keys(members[:, None]), [], []
    for own, index in map(distinct_packed, blocks):
        a, b, c, d = np.searchsorted(keys, to_keys(own[:, None]))[index.T]
        fronts.append(np.unique(a * len(members) + b))
        backs.append(np.unique(c * len(members) + d))
    return Pairs(classes.order, members, *(np.unique(np.concatenate(x)) for x in (fronts, backs)))


def _to_planes(increasing: Codes) -> NDArray[np.uint8]:
    steps = np.diff(increasing, prepend=0).astype(INTEGER)
    return steps.view(np.uint8).reshape(-1, INTEGER.itemsize).T
