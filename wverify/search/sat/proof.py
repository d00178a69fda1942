"""Solving an instance and writing its share of a proof directory (docs/proof-directories.md)."""

import json
from itertools import chain
from pathlib import Path
from threading import Event

from wverify.core.files import write_lines
from wverify.core.sequences import Signs
from wverify.search.instance import Instance
from wverify.search.sat.clauses import instance_clauses, last_variable
from wverify.search.sat.layout import Layout
from wverify.search.sat.members import members_of
from wverify.search.sat.propagator import TheoryPropagator
from wverify.search.sat.theory import PsdTheory


def solve_with_proof(instance: Instance, stem: Path, stop: Event) -> Signs:
    """Only the paper's theory, over whole members, so that each clause can be checked alone."""
    places = [field.place for field in Layout(members_of(instance)).fields]
    layout = Layout(members_of(instance, spelled_out=True), places)
    clauses = instance_clauses(instance.order, instance.compression)
    propagator = TheoryPropagator(layout, PsdTheory(layout), stop, log=True)
    solutions = propagator.solve(clauses)
    theory, refutation = propagator.theory_clauses, propagator.refutation
    blocking = [layout.forbid(layout.everything, minus) for minus in solutions]
    for suffix, part in (("cnf", clauses), ("theory.cnf", theory), ("blocking.cnf", blocking)):
        header = f"p cnf {last_variable(clauses)} {len(part)}"
        lines = (" ".join(map(str, [*clause, 0])) for clause in part)
        write_lines(f"{stem}.{suffix}", chain([header], lines))
    # CaDiCaL leaves out the empty clause when an added clause is already false.
    steps = refutation[: refutation.index("0")] if "0" in refutation else refutation
    write_lines(f"{stem}.drat", [*steps, "0"])
    # The description comes last, so an instance that has one has all its files.
    siblings = [] if instance.siblings is None else instance.siblings.tolist()
    description = {"compression": instance.compression.tolist(), "siblings": siblings}
    write_lines(f"{stem}.instance.json", [json.dumps(description, separators=(",", ":"))])
    return layout.quadruples(solutions)
