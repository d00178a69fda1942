"""The audit of one order, as units of work that can run in any order and in any process."""

from typing import Protocol

import numpy as np

from wverify.audit.compiled.cost import require_reach
from wverify.audit.compiled.even import EvenOrder
from wverify.audit.compiled.odd import OddOrder
from wverify.audit.compiled.quarters import QuarteredOrder
from wverify.audit.compiled.triple import TripleOrder
from wverify.audit.compiled.words import Classes, Words, canonical, merged

DIVISION = "compiled-2"
"""Changes whenever the units of some order do, so that stored results are never mixed."""
FIRST_DIVISION = "compiled-1"
"""Kept to resume saved runs. It has no quarters, and no limit on the cases in a unit."""

_MOST_CASES_PER_UNIT = 64


class Cases(Protocol):
    """Between them, the cases of an order give a quadruple from every class."""

    case_count: int
    cases_per_unit: int

    @property
    def tables(self) -> object: ...

    def quadruples(self, case: int) -> list[Words]: ...


def _cases(order: int, division: str) -> Cases:
    if order % 4 == 0 and division != FIRST_DIVISION:
        return QuarteredOrder(order)
    if order % 2 == 0:
        return EvenOrder(order)
    return TripleOrder(order) if order % 3 == 0 and order > 3 else OddOrder(order)


class Audit:
    def __init__(self, order: int, division: str | None = None) -> None:
        """`division` is that of saved work, which is followed if it is known."""
        require_reach(order)
        self.order = order
        self.division = FIRST_DIVISION if division == FIRST_DIVISION else DIVISION
        self.cases = _cases(order, self.division)
        cases_per_unit = self.cases.cases_per_unit
        if self.division != FIRST_DIVISION:
            cases_per_unit = min(cases_per_unit, _MOST_CASES_PER_UNIT)
        self.unit_count = -(-self.cases.case_count // cases_per_unit)

    def prepare(self) -> None:
        """Builds the tables that the first unit would otherwise build."""
        _ = self.cases.tables

    def run_unit(self, unit: int) -> Classes:
        """Two units may find the same class."""
        cases = range(unit, self.cases.case_count, self.unit_count)
        found = [part for case in cases for part in self.cases.quadruples(case)]
        return canonical(np.concatenate([np.empty((0, 4), dtype=np.int64), *found]), self.order)

    def classes(self) -> Classes:
        return merged(map(self.run_unit, range(self.unit_count)))
