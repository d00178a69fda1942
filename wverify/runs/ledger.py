"""The account of a search or an audit: which units are done, by what code, and what they found."""

from collections import Counter, deque
from functools import cached_property
from pathlib import Path

from wverify.core.class_list import ClassUnion
from wverify.core.errors import SearchError
from wverify.runs.job import Plan
from wverify.runs.units import ATYPICAL_UNIT, Finished, spread


class Ledger:
    def __init__(self, order: int, plan: Plan) -> None:
        self.plan = plan
        self.classes = ClassUnion(order)
        self.units: set[int] = set()
        self.resumed: Counter[str] = Counter()
        """How many units came from a checkpoint, by the fingerprint of their code."""
        self.checkpoint: Path | None = None
        """Where the units of a run that has ended are saved, if they are."""
        self.sat_instances: dict[int, int] = {}
        """For each unit, how many instances the SAT solver ran."""
        self.cpu_seconds = self._typical_seconds = 0.0
        self._totals: Counter[str] = Counter()
        self._stages: list[str] = []
        self._least_class: dict[int, str] = {}
        self._first_class: str | None = None

    def add(self, finished: Finished) -> None:
        """Units come once each, and in any order."""
        unit, (classes, counts) = finished.unit, finished.result
        if not 0 <= unit < self.plan.unit_count:
            raise SearchError(f"unit {unit} is not part of this run")
        if unit in self.units:
            raise SearchError(f"unit {unit} was reported twice")
        self.classes.add(classes)
        if len(classes):
            self._least_class[unit] = classes[0]
        self._totals.update(counts)
        # A unit that ends early names only some of the stages.
        if len(counts) >= len(self._stages):
            self._stages = list(counts)
        self.sat_instances[unit] = counts.get("sat_instances", 0)
        self.cpu_seconds += finished.seconds
        if unit != ATYPICAL_UNIT:
            self._typical_seconds += finished.seconds
        self.units.add(unit)

    @property
    def done(self) -> int:
        return len(self.units)

    @property
    def complete(self) -> bool:
        return self.done == self.plan.unit_count

    @property
    def counts(self) -> dict[str, int]:
        """In the order of the stages. Any that only other code knew come last."""
        stages = (*self._stages, *sorted(self._totals))
        return self.plan.counts | {stage: self._totals[stage] for stage in stages}

    @property
    def cpu_seconds_left(self) -> float | None:
        """None until a typical unit has finished."""
        typical = self.done - (ATYPICAL_UNIT in self.units)
        if not typical:
            return 0.0 if self.complete else None
        return self._typical_seconds / typical * (self.plan.unit_count - self.done)

    def other_code_units(self, code: str) -> int:
        """The resumed units that code with another fingerprint computed."""
        return self.resumed.total() - self.resumed[code]

    def first_class(self) -> str | None:
        """The least class of the first unit that has one, in the order in which units start.

        Units finish out of turn, so a class counts only once all earlier units are done. It is
        then the same whatever the jobs and the restarts.
        """
        while not self._first_class and self.later_units and self.later_units[0] in self.units:
            self._first_class = self._least_class.get(self.later_units.popleft())
        return self._first_class

    @cached_property
    def later_units(self) -> deque[int]:
        """Those after the last unit in which `first_class` has looked."""
        return deque(spread(self.plan.unit_count))
