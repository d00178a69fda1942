"""The audit of one order, as a job."""

import numpy as np

from wverify.audit import classes as plain
from wverify.audit.compiled.cost import require_reach, rough_cost
from wverify.core.class_list import ClassList, to_keys
from wverify.core.words import to_bytes
from wverify.runs.job import ClassJob, Found, Plan, Work

_WORKER_BYTES = 200 << 20


class AuditJob(ClassJob):
    """The NumPy audit as far as it reaches: it needs no compiler, and leaves less to trust."""

    packages = ("audit", "evidence/audit_job.py")
    stage = "Auditing"

    def __init__(self, order: int) -> None:
        require_reach(order)
        super().__init__(f"the audit of order {order}", order, "audit", screen=False)
        self.command = f"certify --complete --order {order}"
        self.compiles = self.warms_up = order > plain.REACH

    def memory_needed(self) -> tuple[int, int]:
        return (rough_cost(self.order).memory_bytes, _WORKER_BYTES) if self.compiles else (0, 0)

    def prepare(self, division: str | None) -> Work:
        if not self.compiles:  # It takes seconds at most, and so is one unit.
            return Work(Plan(1, "plain"), self._run_plain)
        from wverify.audit.compiled.job import Audit

        order, audit = self.order, Audit(self.order, division)
        audit.prepare()

        def run_unit(unit: int) -> Found:
            """Its classes are only repacked, so that no canonical form but its own decides them."""
            words = audit.run_unit(unit) << np.uint64(63 - order // 2)
            return Found(ClassList.of_keys(to_keys(to_bytes(words, order)), order), {})

        return Work(Plan(int(audit.unit_count), audit.division), run_unit)

    def _run_plain(self, unit: int) -> Found:
        return Found(ClassList.of(plain.audit_classes(self.order), self.order), {})
