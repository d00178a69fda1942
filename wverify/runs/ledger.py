"""The account of a run: which units are done, by what code, and what they gave."""

from collections import Counter
from typing import Generic

from wverify.core.errors import SearchError
from wverify.runs.fingerprint import fingerprint
from wverify.runs.job import Job, Merged, Plan
from wverify.runs.units import ATYPICAL_UNIT, Finished


class Ledger(Generic[Merged]):
    def __init__(self, plan: Plan, merger: Merged) -> None:
        self.plan = plan
        self.so_far = merger
        self.units: set[int] = set()
        self.resumed: Counter[str] = Counter()
        """How many units came from a checkpoint, by the fingerprint of their code."""
        self.cpu_seconds = 0.0
        self._typical_seconds = 0.0

    @property
    def done(self) -> int:
        return len(self.units)

    @property
    def complete(self) -> bool:
        return self.done == self.plan.unit_count

    @property
    def cpu_seconds_left(self) -> float | None:
        """None until a typical unit has finished."""
        typical = self.done - (ATYPICAL_UNIT in self.units)
        if not typical:
            return 0.0 if self.complete else None
        return self._typical_seconds / typical * (self.plan.unit_count - self.done)

    def other_code_units(self, job: Job[Merged]) -> int:
        """The resumed units that code with another fingerprint computed."""
        return self.resumed.total() - self.resumed[fingerprint(job.packages)]

    def add(self, finished: Finished) -> None:
        unit = finished.unit
        if not 0 <= unit < self.plan.unit_count:
            raise SearchError(f"unit {unit} is not part of this run")
        if unit in self.units:
            raise SearchError(f"unit {unit} was reported twice")
        self.so_far.add(unit, finished.result)
        self.cpu_seconds += finished.seconds
        if unit != ATYPICAL_UNIT:
            self._typical_seconds += finished.seconds
        self.units.add(unit)

    def result(self) -> Merged:
        """It exists only once every unit is accounted for."""
        if not self.complete:
            raise SearchError(
                f"only {self.done:,} of {self.plan.unit_count:,} units finished; there is no result"
            )
        return self.so_far
