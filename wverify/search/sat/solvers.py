"""Running CaDiCaL to find every solution, in a way that Ctrl-C can stop."""

import signal
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from itertools import takewhile
from typing import TypeVar

from pysat.solvers import Cadical195

from wverify.core.errors import SearchError
from wverify.search.sat.clauses import Clause
from wverify.search.sat.layout import Layout
from wverify.search.sat.propagator import TheoryPropagator

Result = TypeVar("Result")

# The propagator takes the decisions, so the solver's own heuristics only cost time, and it expects
# every literal to be assigned at the current level.
_PROPAGATOR_OPTIONS = {
    "chrono": 0,
    "ilb": 0,
    "inprocessing": 0,
    "lucky": 0,
    "restart": 0,
    "walk": 0,
}
_CONFLICTS_BETWEEN_STOP_CHECKS = 300


def interruptibly(work: Callable[[threading.Event], Result]) -> Result:
    """Run `work` off the main thread, and set its event if the main thread is interrupted.

    On the main thread PySAT answers Ctrl-C by jumping out of the solver, which then aborts.
    """
    stop = threading.Event()
    if threading.current_thread() is not threading.main_thread() or _is_deaf():
        return work(stop)
    with ThreadPoolExecutor(1) as executor:
        try:
            return executor.submit(work, stop).result()
        finally:
            stop.set()


def _is_deaf() -> bool:
    """Whether Ctrl-C cannot arrive, as in a pool's workers. Starting a thread is dear."""
    return (
        signal.getsignal(signal.SIGINT) == signal.SIG_IGN
        and hasattr(signal, "pthread_sigmask")
        and signal.SIGINT in signal.pthread_sigmask(signal.SIG_BLOCK, [])
    )


def solve_programmatic(
    clauses: Iterable[Clause], layout: Layout, propagator: TheoryPropagator, *, with_proof: bool
) -> list[str]:
    """Leaves every solution in `propagator`, and returns the DRAT lines if asked."""
    with Cadical195(with_proof=with_proof) as solver:
        solver.configure(_PROPAGATOR_OPTIONS)
        solver.connect_propagator(propagator)
        for number in layout.variables:
            solver.observe(number)
        for clause in clauses:
            solver.add_clause(clause)
        satisfiable = solver.solve()
        propagator.raise_failure()
        if satisfiable is not False:
            raise SearchError("the SAT solver stopped before it had found every solution")
        return list(solver.get_proof()) if with_proof else []


def solve_cnf(clauses: Iterable[Clause], layout: Layout, stop: threading.Event) -> list[int]:
    """Every model's free entries. The solver holds the GIL, so it runs in short slices."""
    solutions: list[int] = []
    with Cadical195() as solver:
        for clause in takewhile(lambda _: not stop.is_set(), clauses):
            solver.add_clause(clause)
        while not stop.is_set():
            solver.conf_budget(_CONFLICTS_BETWEEN_STOP_CHECKS)
            satisfiable = solver.solve_limited()
            if satisfiable is False:
                return solutions
            if satisfiable:
                solutions.append(layout.minus_bits(solver.get_model()))
                solver.add_clause(layout.forbid(layout.everything, solutions[-1]))
    raise KeyboardInterrupt
