"""The programmatic encoding: CaDiCaL's IPASIR-UP callbacks, answered by the theory."""

from collections.abc import Iterable, Sequence
from threading import Event

from pysat.engines import Propagator
from pysat.solvers import Cadical195

from wverify.core.errors import SearchError
from wverify.search.sat.clauses import Clause
from wverify.search.sat.layout import Layout
from wverify.search.sat.theory import Theory

# The propagator takes the decisions, so the solver's own heuristics only cost time, and it expects
# every literal to be assigned at the current level.
_OPTIONS_TURNED_OFF = ("chrono", "ilb", "inprocessing", "lucky", "restart", "walk")


class TheoryPropagator(Propagator):  # type: ignore[misc]
    """Learns the theory's conflicts, and records and blocks each solution.

    No model is ever accepted, so one run of the solver finds them all and ends unsatisfiable. It
    ends the same way when stopped or when the theory fails, so `solve` then raises the failure.
    """

    def __init__(self, layout: Layout, theory: Theory, stop: Event, *, log: bool = False) -> None:
        super().__init__()
        self.solutions: list[int] = []
        self.theory_clauses: list[Clause] = []
        self.refutation: list[str] = []
        """Lines of DRAT. These and the theory's clauses are kept only if `log` is set."""
        self._layout, self._theory, self._stop, self._log = layout, theory, stop, log
        self._failure: BaseException | None = None
        self._pending: Clause | None = None
        # One integer holds the assignment, `known` below `minus`, so a level is saved in one step.
        self._width = len(layout.variables)
        self._state = self._fixed = 0
        self._levels: list[int] = []
        self._effects: dict[int, int] = {}
        for bit, number in enumerate(layout.variables):
            self._effects[number] = 1 << bit
            self._effects[-number] = 1 << bit | 1 << bit + self._width

    def solve(self, clauses: Iterable[Clause]) -> list[int]:
        """The `minus` bits of every solution."""
        with Cadical195(with_proof=self._log) as solver:
            solver.configure(dict.fromkeys(_OPTIONS_TURNED_OFF, 0))
            solver.connect_propagator(self)
            for number in self._layout.variables:
                solver.observe(number)
            for clause in clauses:
                solver.add_clause(clause)
            satisfiable = solver.solve()
            if self._failure is not None:
                raise self._failure
            if satisfiable is not False:
                raise SearchError("the SAT solver stopped before it had found every solution")
            self.refutation = list(solver.get_proof()) if self._log else []
        return self.solutions

    def on_assignment(self, literal: int, fixed: bool = False) -> None:
        self._state |= self._effects[literal]
        if fixed:
            # These arrive above level 0 too, and outlive every backtrack.
            self._fixed |= self._effects[literal]

    def on_new_level(self) -> None:
        self._levels.append(self._state)

    def on_backtrack(self, level: int) -> None:
        if level < len(self._levels):
            self._state = self._levels[level] | self._fixed
            del self._levels[level:]

    def decide(self) -> int:
        """The first unassigned variable, since the theory speaks only of whole members."""
        first_unknown = (self._state ^ self._state + 1).bit_length() - 1
        if first_unknown >= self._width:
            return 0
        number = self._layout.variables[first_unknown]
        return -number if self._theory.phases >> first_unknown & 1 else number

    def has_clause(self) -> bool:
        if self._pending is None:
            try:
                known, minus = self._state & self._layout.everything, self._state >> self._width
                self._pending = self._conflict(known, minus)
            except BaseException as failure:
                self._give_up(failure)
        return self._pending is not None

    def add_clause(self) -> Clause:
        clause, self._pending = self._pending, None
        return clause or []

    def check_model(self, model: Sequence[int]) -> bool:
        try:
            minus = self._layout.minus_bits(model)
            self._pending = self._conflict(self._layout.everything, minus)
            if self._pending is None:
                self._pending = self._record(minus)
        except BaseException as failure:
            self._give_up(failure)
        return False

    def _conflict(self, known: int, minus: int) -> Clause | None:
        if self._stop.is_set():
            raise KeyboardInterrupt
        culprits = self._theory.conflict(known, minus)
        if culprits is None:
            return None
        clause = self._layout.forbid(culprits, minus)
        if self._log:
            self.theory_clauses.append(clause)
        return clause

    def _record(self, minus: int) -> Clause:
        blocked = self._theory.accept(minus)
        self.solutions.append(minus)
        return self._layout.forbid(blocked, minus)

    def _give_up(self, failure: BaseException) -> None:
        """PySAT would go on without the theory after an exception; the empty clause stops it."""
        self._failure, self._pending = failure, []
