"""Stopping a search at its first class, which is the same whatever the jobs and the restarts."""

from collections import deque

from wverify.runs.class_job import FoundClasses
from wverify.runs.ledger import Ledger
from wverify.runs.units import spread


class FirstClass:
    """The least class of the first unit that has one, in the order in which units are started."""

    def __init__(self) -> None:
        self.line: str | None = None
        self._later_units: deque[int] | None = None

    @property
    def in_last_unit(self) -> bool:
        """Or in none: either way, the search had to run to its end."""
        return not self._later_units

    def is_found(self, ledger: Ledger[FoundClasses]) -> bool:
        """Units finish out of turn, so a class counts only once all earlier units are done."""
        if self._later_units is None:
            self._later_units = deque(spread(ledger.plan.unit_count))
        while self.line is None and self._later_units and self._later_units[0] in ledger.units:
            self.line = ledger.so_far.least_class.get(self._later_units.popleft())
        return self.line is not None
