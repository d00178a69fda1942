"""What the audit found in each order that it has run: a checksum to set beside the search's."""

from dataclasses import dataclass, fields
from pathlib import Path

from wverify.catalog import store
from wverify.core.errors import InputError
from wverify.core.files import os_errors_as


@dataclass(frozen=True)
class AuditRun:
    order: int
    sha256: str
    """Of the audit's own classes, as `enumerate` would write them."""
    cpu_seconds: float
    version: str
    date: str


HEADING = [field.name for field in fields(AuditRun)]


def path() -> Path:
    return store.DATA_FOLDER / "audits.csv"


def audit_runs() -> dict[int, AuditRun]:
    """By order."""
    with os_errors_as(InputError, path(), "cannot read"):
        text = path().read_text(encoding="utf-8", errors="replace") if path().exists() else ""
    runs = {}
    for number, line in enumerate(text.splitlines(), 1):
        if number == 1 and line.split(",") == HEADING:
            continue
        try:
            order, sha256, seconds, version, date = line.split(",")
            runs[int(order)] = AuditRun(int(order), sha256, float(seconds), version, date)
        except ValueError:
            expected = ",".join(HEADING)
            raise InputError(f"{path()}:{number}: damaged: expected {expected}") from None
    return runs
