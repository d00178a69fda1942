"""The audit of one order, as a job."""

from dataclasses import dataclass

from wverify.audit import classes as plain
from wverify.core.class_list import ClassList
from wverify.runs.class_job import ClassJob, Found
from wverify.runs.job import Json, Work


def reach() -> int:
    return plain.REACH


def audit_job(order: int) -> ClassJob:
    return _PlainAuditJob(order)


@dataclass(frozen=True)
class _AuditJob(ClassJob):
    order: int

    packages = ("audit",)
    stage = "Auditing"

    @property
    def title(self) -> str:
        return f"the audit of order {self.order}"

    @property
    def command(self) -> str:
        return f"certify --complete --order {self.order}"

    @property
    def spec(self) -> Json:
        return {"order": self.order, "engine": "audit", "screen": False}


class _PlainAuditJob(_AuditJob):
    compiles = False

    def prepare(self, division: str | None) -> Work:
        return _PlainWork(self.order)


class _PlainWork:
    """It takes seconds at most, and so is one unit."""

    unit_count, division = 1, "plain"

    def __init__(self, order: int) -> None:
        self._order = order
        self.counts: dict[str, int] = {}

    def run_unit(self, unit: int) -> Found:
        return Found(ClassList.of(plain.audit_classes(self._order), self._order), {})
