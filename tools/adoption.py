"""Putting the result of a finished `enumerate` run into the catalog, once it has been checked."""

import json
import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import UTC, datetime
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from tools.catalog import count_quadruples, pack, stored_orders
from wverify.catalog import audits, store
from wverify.catalog.packing import CatalogFile, Entry
from wverify.catalog.published import published_count
from wverify.core.class_list import ClassList, to_keys
from wverify.core.diagnosis import find_faults
from wverify.core.equivalence import canonical_batch
from wverify.core.errors import ClaimError, InputError, OutputError
from wverify.core.files import atomic_writer
from wverify.core.sequences import from_lines
from wverify.core.verification import are_williamson
from wverify.core.version import __version__
from wverify.core.words import pack_members

MAX_LIST_BYTES = 2_000_000
"""A list that packs to more is stored as its count, its checksum and `EXAMPLES` of its classes."""
EXAMPLES = 10

_REPORT_FIELDS = {"order": int, "classes": int, "instances": int, "engine": str}
_LINES_PER_PASS = 1 << 14


def adopt(
    result: Path, report: Path, *, command: str, cpu_seconds: float, version: str = __version__
) -> Entry:
    """Store the file that `enumerate N -o result --json` wrote; `report` holds what it printed."""
    run = read_report(report)
    order = run["order"]
    if command.split()[:3] != ["wverify", "enumerate", str(order)]:
        raise InputError(f"the command must start `wverify enumerate {order}`; got {command!r}")
    if not 0 <= cpu_seconds < math.inf:
        raise InputError(f"the CPU time must be a number of seconds; got {cpu_seconds}")
    classes = check_classes(_read_lines(result), order, str(result))
    if len(classes) != run["classes"]:
        raise ClaimError(f"{result}: {len(classes)} lines, but {report} counts {run['classes']}")
    entry = Entry(
        order=order,
        classes=len(classes),
        command=command,
        version=version,
        cpu_seconds=round(cpu_seconds, 2),
        sha256=classes.sha256(),
        engine=run["engine"],
        instances=run["instances"],
        date=datetime.now(UTC).date().isoformat(),
        quadruples=count_quadruples(classes),
    )
    _refuse_disagreement(entry)
    data = pack(entry, classes)
    # A list that a release has shipped stays, however long it is.
    if len(data) > MAX_LIST_BYTES and order not in stored_orders():
        classes = classes.select(slice(None, None, -(-len(classes) // EXAMPLES)))
        entry = replace(entry, examples=len(classes))
        data = pack(entry, classes)
    _write(store.path_of(order), data, classes)
    return entry


def read_report(path: Path) -> dict[str, Any]:
    """The JSON report of a complete run."""
    try:
        run = json.loads(b"".join(_read(path)))
    except InputError:
        raise
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path}: not a report of `enumerate --json`: {error}") from error
    if not isinstance(run, dict) or run.get("complete") is not True:
        raise InputError(f"{path}: not the report of a complete run")
    for name, kind in _REPORT_FIELDS.items():
        if type(run.get(name)) is not kind:
            raise InputError(f"{path}: not a report of `enumerate --json`: no valid {name!r}")
    if not 0 < run["order"] <= store.MAX_STORED_ORDER:
        raise InputError(f"{path}: the catalog has no place for order {run['order']}")
    return run


def check_classes(lines: Iterable[str], order: int, name: str) -> ClassList:
    """Refuse all but Williamson quadruples of the order, each canonical, in increasing order.

    This works on signs, so it shares neither test with the search, which works on words.
    """
    remaining, parts, start = _increasing(lines, order, name), [ClassList.empty(order).keys], 1
    while some := list(islice(remaining, _LINES_PER_PASS)):
        batch = from_lines(some)
        for row in np.flatnonzero(~are_williamson(batch)):
            faults = find_faults(batch[row])
            raise ClaimError(f"{name}, line {start + row}: not Williamson: {faults}")
        for row in np.flatnonzero((canonical_batch(batch) != batch).any(axis=(1, 2))):
            raise ClaimError(f"{name}, line {start + row}: not the canonical line")
        parts.append(to_keys(pack_members(batch)))
        start += len(some)
    return ClassList(order, np.concatenate(parts))


def _increasing(lines: Iterable[str], order: int, name: str) -> Iterator[str]:
    four_words, previous = re.compile(" ".join([f"[+-]{{{order}}}"] * 4)), ""
    for number, line in enumerate(lines, 1):
        if not four_words.fullmatch(line):
            raise InputError.at(name, number, f"not four +/- words of length {order}")
        if line <= previous:
            raise ClaimError(f"{name}, line {number}: repeated or out of order")
        yield line
        previous = line


def _refuse_disagreement(entry: Entry) -> None:
    """One of two complete enumerations that differ is wrong, and a person must find out which."""
    published = published_count(entry.order)
    if published and published.reviewed and published.classes != entry.classes:
        raise ClaimError(
            f"order {entry.order}: the run has {entry.classes} classes, "
            f"but {published.classes} are published ({published.source})"
        )
    audit = audits.audit_runs().get(entry.order)
    if audit and audit.sha256 != entry.sha256:
        raise ClaimError(f"order {entry.order}: the run's classes are not those of the audit")
    stored = store.entry(entry.order)
    if stored and stored.sha256 != entry.sha256:
        raise ClaimError(
            f"order {entry.order}: the run's classes are not the {stored.classes} already stored; "
            f"if those are wrong, delete {store.path_of(entry.order)}"
        )


def _write(path: Path, data: bytes, classes: ClassList) -> None:
    if CatalogFile(data, str(path)).classes() != classes:
        raise OutputError(f"{path}: the packed file would not give the classes back")
    try:
        path.parent.mkdir(exist_ok=True)
    except OSError as error:
        raise OutputError(f"{path.parent}: cannot create: {error.strerror or error}") from error
    with atomic_writer(path) as stream:
        stream.write(data)


def _read_lines(path: Path) -> Iterator[str]:
    for number, line in enumerate(_read(path), 1):
        if not line.endswith(b"\n"):
            raise InputError.at(str(path), number, "no line end, so the file may be cut short")
        yield line[:-1].decode("ascii", errors="replace")


def _read(path: Path) -> Iterator[bytes]:
    try:
        with path.open("rb") as stream:
            yield from stream
    except OSError as error:
        raise InputError(f"{path}: cannot read: {error.strerror or error}") from error
