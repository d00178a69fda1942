"""Step 5: uncompression by a SAT solver."""

from collections.abc import Iterable
from functools import partial
from itertools import chain
from pathlib import Path
from threading import Event

from wverify.core.errors import InputError, SearchError
from wverify.core.sequences import Signs
from wverify.search.instance import Instance
from wverify.search.sat import cubes
from wverify.search.sat.clauses import Clause, instance_clauses, last_variable
from wverify.search.sat.completion import CompletionTheory
from wverify.search.sat.layout import Cube, Layout
from wverify.search.sat.members import Member, member_above
from wverify.search.sat.paf_clauses import paf_clauses
from wverify.search.sat.parts import completions, options_in
from wverify.search.sat.proof import write_proof
from wverify.search.sat.propagator import TheoryPropagator
from wverify.search.sat.solvers import interruptibly, solve_cnf, solve_programmatic
from wverify.search.sat.theory import PsdTheory, Theory


def uncompress(
    instance: Instance, *, programmatic: bool, proof: Path | None = None, plain: bool = False
) -> Signs:
    """The lifts of an instance, of shape (count, 4, n): up to E3, or with x[0] = +1 if n is odd.

    A survivor of the screen that cannot be solved whole is solved in the cubes that hold its lifts.
    With `proof`, a path without a suffix, it is solved whole and a refutation is written there.
    `plain` asks for the paper's theory in place of the strong one, as a proof does.
    """
    if proof is None:
        solve = partial(_with_propagator, plain=plain) if programmatic else _with_paf_clauses
        lifts = interruptibly(partial(solve, instance))
    elif programmatic:
        lifts = _with_proof(instance, proof)
    else:
        raise InputError("the cnf engine writes no proofs; use the sat engine")
    if instance.screened_lifts is not None and not len(lifts):
        raise SearchError(
            f"the screen lifted {instance.compression.tolist()} but the SAT solver could not"
        )
    return lifts


def is_tractable(instance: Instance) -> bool:
    """Whether the strong theory can take the whole instance."""
    return cubes.can_tabulate(cubes.whole_layout(_members(instance)), 0)


def _members(instance: Instance, *, spelled_out: bool = False) -> list[Member]:
    rows = instance.compression.tolist()
    return [member_above(instance.order, tuple(row), spelled_out) for row in rows]


def _with_propagator(instance: Instance, stop: Event, *, plain: bool) -> Signs:
    layout, occupied = cubes.split(instance, _members(instance))
    clauses = instance_clauses(instance.order, instance.compression)

    def solve(cube: Cube, theory: Theory, learned: Iterable[Clause] = ()) -> list[int]:
        propagator = TheoryPropagator(layout, theory, stop, log=False)
        units = [[-literal] for literal in layout.forbid(*cube)]
        solve_programmatic(chain(units, clauses, learned), layout, propagator, with_proof=False)
        return propagator.solutions

    solutions = []
    for cube in occupied:
        if plain or not cubes.can_tabulate(layout, cube.known):
            solutions += solve(cube, PsdTheory(layout))
            continue
        theory = CompletionTheory(layout, completions(layout, cube, stop))
        solutions += solve(cube, theory, theory.exclusions(options_in(cube, layout.fields[0])))
        theory.require_exhausted()
    return layout.quadruples(solutions)


def _with_paf_clauses(instance: Instance, stop: Event) -> Signs:
    layout = cubes.whole_layout(_members(instance))
    clauses = instance_clauses(instance.order, instance.compression)
    formula = chain(clauses, paf_clauses(layout, last_variable(clauses)))
    return layout.quadruples(solve_cnf(formula, layout, stop))


def _with_proof(instance: Instance, stem: Path) -> Signs:
    """Only the paper's theory, over whole members, so that each clause can be checked alone."""
    places = [field.place for field in cubes.whole_layout(_members(instance)).fields]
    layout = Layout(_members(instance, spelled_out=True), places)
    clauses = instance_clauses(instance.order, instance.compression)

    def solve(stop: Event) -> tuple[TheoryPropagator, list[str]]:
        propagator = TheoryPropagator(layout, PsdTheory(layout), stop, log=True)
        return propagator, solve_programmatic(clauses, layout, propagator, with_proof=True)

    propagator, refutation = interruptibly(solve)
    write_proof(
        stem,
        instance,
        clauses=clauses,
        theory=propagator.theory_clauses,
        blocking=[layout.forbid(layout.everything, minus) for minus in propagator.solutions],
        refutation=refutation,
    )
    return layout.quadruples(propagator.solutions)
