"""What the audit found in each order that it has run: a checksum to set beside the search's."""

from dataclasses import astuple, dataclass, fields
from pathlib import Path

from wverify.catalog import store
from wverify.core.errors import InputError
from wverify.core.files import os_errors_as, write_lines


@dataclass(frozen=True)
class AuditRun:
    order: int
    sha256: str
    """Of the audit's own classes, as `enumerate` would write them."""
    cpu_seconds: float
    version: str
    date: str


_HEADING = [field.name for field in fields(AuditRun)]


def path() -> Path:
    return store.DATA_FOLDER / "audits.csv"


def audit_runs() -> dict[int, AuditRun]:
    """By order."""
    with os_errors_as(InputError, path(), "cannot read"):
        text = path().read_text(encoding="utf-8", errors="replace") if path().exists() else ""
    runs = {}
    for number, line in enumerate(text.splitlines(), 1):
        if number == 1 and line.split(",") == _HEADING:
            continue
        try:
            order, sha256, seconds, version, date = line.split(",")
            runs[int(order)] = AuditRun(int(order), sha256, float(seconds), version, date)
        except ValueError:
            expected = ",".join(_HEADING)
            raise InputError(f"{path()}:{number}: damaged: expected {expected}") from None
    return runs


def record(run: AuditRun) -> None:
    """Replaces any earlier run of the order."""
    runs = audit_runs() | {run.order: run}
    rows = [_HEADING, *(astuple(runs[order]) for order in sorted(runs))]
    write_lines(path(), (",".join(map(str, row)) for row in rows))
