"""Step 5: uncompression by a SAT solver, in a way that Ctrl-C can stop."""

import signal
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import chain
from pathlib import Path

from wverify.core.sequences import Signs
from wverify.search.instance import Instance
from wverify.search.sat.clauses import instance_clauses
from wverify.search.sat.cnf import solve_cnf
from wverify.search.sat.layout import split
from wverify.search.sat.lookup import completions
from wverify.search.sat.proof import solve_with_proof
from wverify.search.sat.propagator import TheoryPropagator
from wverify.search.sat.theory import CompletionTheory, PsdTheory

ENCODINGS = ("cnf", "programmatic", "strong")
"""The paper's two, and the stronger theory that `enumerate` uses."""


def uncompress(instance: Instance, encoding: str = "strong", proof: Path | None = None) -> Signs:
    """The lifts of an instance, of shape (count, 4, n): up to E3, or with x[0] = +1 if n is odd.

    A survivor of the screen that cannot be solved whole is solved in the cubes that hold its lifts.
    With `proof`, a path without a suffix, it is solved whole in the paper's programmatic encoding,
    and a refutation is written there.
    """
    if proof is not None:
        return _interruptibly(partial(solve_with_proof, instance, proof))
    if encoding == "cnf":
        return _interruptibly(partial(solve_cnf, instance))
    return _interruptibly(partial(_solve_in_cubes, instance, encoding == "strong"))


def _solve_in_cubes(instance: Instance, strong: bool, stop: threading.Event) -> Signs:
    layout, cubes = split(instance)
    clauses, solutions = instance_clauses(instance.order, instance.compression), []
    for cube in cubes:
        formula = chain([[-literal] for literal in layout.forbid(*cube)], clauses)
        if strong and layout.can_tabulate(cube.known):
            theory = CompletionTheory(layout, completions(layout, cube, stop))
            exclusions = theory.exclusions(cube.options(layout.fields[0]))
            solutions += TheoryPropagator(layout, theory, stop).solve(chain(formula, exclusions))
            theory.require_exhausted()
        else:
            solutions += TheoryPropagator(layout, PsdTheory(layout), stop).solve(formula)
    return layout.quadruples(solutions)


def _interruptibly(work: Callable[[threading.Event], Signs]) -> Signs:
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
