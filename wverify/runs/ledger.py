"""The account of a run: which units are done, and what they found."""

from collections import Counter

from wverify.core.equivalence import canonical_lines
from wverify.core.errors import InputError, SearchError
from wverify.core.sequences import from_lines
from wverify.core.verification import are_williamson
from wverify.runs.units import ATYPICAL_UNIT, Finished, Plan

_LINES_PER_CHECK = 20_000


class Ledger:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.sat_instances: dict[int, int] = {}
        """For each finished unit, how many instances the SAT solver ran."""
        self.classes: set[str] = set()
        self.cpu_seconds = 0.0
        self._typical_seconds = 0.0
        self._totals: Counter[str] = Counter()
        self._stages: list[str] = []

    @property
    def done(self) -> int:
        return len(self.sat_instances)

    @property
    def complete(self) -> bool:
        return self.done == self.plan.unit_count

    @property
    def cpu_seconds_left(self) -> float | None:
        """None until a typical unit has finished."""
        typical = self.done - (ATYPICAL_UNIT in self.sat_instances)
        if not typical:
            return 0.0 if self.complete else None
        return self._typical_seconds / typical * (self.plan.unit_count - self.done)

    @property
    def counts(self) -> dict[str, int]:
        """Cases kept by each stage, in the order of the stages."""
        stages = dict.fromkeys([*self._stages, *sorted(self._totals)])
        return self.plan.counts | {stage: self._totals[stage] for stage in stages}

    def add(self, finished: Finished) -> None:
        result = finished.result
        if not 0 <= result.unit < self.plan.unit_count:
            raise SearchError(f"unit {result.unit} is not part of this search")
        if result.unit in self.sat_instances:
            raise SearchError(f"unit {result.unit} was reported twice")
        self.classes.update(result.classes)
        self.cpu_seconds += finished.seconds
        if result.unit != ATYPICAL_UNIT:
            self._typical_seconds += finished.seconds
        self._totals.update(result.counts)
        # A unit that ends early names only some of the stages.
        if len(result.counts) > len(self._stages):
            self._stages = list(result.counts)
        self.sat_instances[result.unit] = result.counts.get("sat_instances", 0)

    def all_classes(self) -> list[str]:
        """The sorted result, which exists only once every unit is accounted for."""
        if not self.complete:
            raise SearchError(
                f"only {self.done:,} of {self.plan.unit_count:,} units finished; there is no result"
            )
        return sorted(self.classes)


def are_quadruples(lines: list[str], order: int, *, canonical: bool = False) -> bool:
    """Whether sorted lines are all Williamson quadruples of `order`, in exact integers."""
    for start in range(0, len(lines), _LINES_PER_CHECK):
        some = lines[start : start + _LINES_PER_CHECK]
        try:
            batch = from_lines(some)
        except InputError:
            return False
        if batch.shape[1:] != (4, order) or not are_williamson(batch).all():
            return False
        if canonical and canonical_lines(batch) != some:
            return False
    return True
