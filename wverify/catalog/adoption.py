"""Putting the result of a finished `enumerate` run into the catalog, once it has been checked."""

import json
import math
import re
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import numpy as np

from wverify.catalog import store
from wverify.catalog.packing import Entry, checksum, pack, unpack_lines
from wverify.catalog.published import published_count
from wverify.core.equivalence import canonical_batch
from wverify.core.errors import ClaimError, InputError, OutputError
from wverify.core.files import atomic_writer
from wverify.core.sequences import from_lines
from wverify.core.verification import are_williamson, find_faults
from wverify.core.version import __version__

_REPORT_FIELDS = {"order": int, "classes": int, "instances": int, "engine": str}
_LINES_PER_PASS = 1 << 16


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
    lines = _read_lines(result)
    if len(lines) != run["classes"]:
        raise ClaimError(f"{result}: {len(lines)} lines, but {report} counts {run['classes']}")
    check_classes(lines, order, str(result))
    entry = Entry(
        order=order,
        classes=len(lines),
        command=command,
        version=version,
        cpu_seconds=round(cpu_seconds, 2),
        sha256=checksum(lines),
        engine=run["engine"],
        instances=run["instances"],
        date=datetime.now(UTC).date().isoformat(),
    )
    _refuse_disagreement(entry)
    _write(entry, lines)
    return entry


def read_report(path: Path) -> dict[str, Any]:
    """The JSON report of a complete run."""
    try:
        run = json.loads(_read(path))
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


def check_classes(lines: list[str], order: int, name: str) -> None:
    """Refuse all but Williamson quadruples of the order, each canonical, in increasing order."""
    four_words = re.compile(" ".join([f"[+-]{{{order}}}"] * 4))
    for number, line in enumerate(lines, 1):
        if not four_words.fullmatch(line):
            raise InputError.at(name, number, f"not four +/- words of length {order}")
        if number > 1 and line <= lines[number - 2]:
            raise ClaimError(f"{name}, line {number}: repeated or out of order")
    for start in range(0, len(lines), _LINES_PER_PASS):
        batch = from_lines(lines[start : start + _LINES_PER_PASS])
        for row in np.flatnonzero(~are_williamson(batch)):
            faults = find_faults(batch[row])
            raise ClaimError(f"{name}, line {start + row + 1}: not Williamson: {faults}")
        for row in np.flatnonzero((canonical_batch(batch) != batch).any(axis=(1, 2))):
            raise ClaimError(f"{name}, line {start + row + 1}: not the canonical line")


def _refuse_disagreement(entry: Entry) -> None:
    """One of two complete enumerations that differ is wrong, and a person must find out which."""
    published = published_count(entry.order)
    if published and published.reviewed and published.classes != entry.classes:
        raise ClaimError(
            f"order {entry.order}: the run has {entry.classes} classes, "
            f"but {published.classes} are published ({published.source})"
        )
    stored = store.entry(entry.order)
    if stored and stored.sha256 != entry.sha256:
        raise ClaimError(
            f"order {entry.order}: the run's classes are not the {stored.classes} already stored; "
            f"if those are wrong, delete {store.path_of(entry.order)}"
        )


def _write(entry: Entry, lines: list[str]) -> None:
    path, data = store.path_of(entry.order), pack(entry, lines)
    if checksum(unpack_lines(data, str(path))) != entry.sha256:
        raise OutputError(f"{path}: the packed file would not give the classes back")
    try:
        path.parent.mkdir(exist_ok=True)
    except OSError as error:
        raise OutputError(f"{path.parent}: cannot create: {error.strerror or error}") from error
    with atomic_writer(path) as stream:
        stream.write(data)


def _read_lines(path: Path) -> list[str]:
    *lines, unfinished = _read(path).decode("ascii", errors="replace").split("\n")
    if unfinished:
        raise InputError.at(str(path), len(lines) + 1, "no line end, so the file may be cut short")
    return lines


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"{path}: cannot read: {error.strerror or error}") from error
