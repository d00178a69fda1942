"""The audit of one order, as a job."""

from dataclasses import dataclass

import numpy as np

from wverify.audit import classes as plain
from wverify.audit.compiled.cost import require_reach, rough_cost
from wverify.core.class_list import ClassList, to_keys
from wverify.core.words import to_bytes
from wverify.runs.class_job import ClassJob, Found
from wverify.runs.job import Json, Work

_WORKER_BYTES = 200 << 20


def audit_job(order: int) -> ClassJob:
    """The NumPy audit as far as it reaches: it needs no compiler, and leaves less to trust."""
    require_reach(order)
    return _PlainAuditJob(order) if order <= plain.REACH else CompiledAuditJob(order)


@dataclass(frozen=True)
class _AuditJob(ClassJob):
    order: int

    packages = ("audit", "evidence/audit_job.py")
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


class CompiledAuditJob(_AuditJob):
    def memory_needed(self) -> tuple[int, int]:
        return rough_cost(self.order).memory_bytes, _WORKER_BYTES

    def prepare(self, division: str | None) -> Work:
        return _CompiledWork(self.order, division)


class _CompiledWork(Work):
    def __init__(self, order: int, division: str | None) -> None:
        from wverify.audit.compiled.job import Audit

        self._audit = Audit(order, division)
        self._audit.prepare()
        self.unit_count, self.division = self._audit.unit_count, self._audit.division
        self.counts: dict[str, int] = {}

    def run_unit(self, unit: int) -> Found:
        """Its classes are only repacked, so that no canonical form but its own decides them."""
        order = self._audit.order
        words = self._audit.run_unit(unit) << np.uint64(63 - order // 2)
        return Found(ClassList.of_keys(to_keys(to_bytes(words, order)), order), {})


class _PlainAuditJob(_AuditJob):
    compiles = False

    def prepare(self, division: str | None) -> Work:
        return _PlainWork(self.order)


class _PlainWork(Work):
    """It takes seconds at most, and so is one unit."""

    unit_count, division = 1, "plain"

    def __init__(self, order: int) -> None:
        self._order = order
        self.counts: dict[str, int] = {}

    def run_unit(self, unit: int) -> Found:
        return Found(ClassList.of(plain.audit_classes(self._order), self._order), {})
