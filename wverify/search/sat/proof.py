"""Writing one instance's share of a proof directory (see docs/proof-directories.md)."""

import json
from collections.abc import Iterable, Sequence
from pathlib import Path

from wverify.core.files import write_lines
from wverify.search.instance import Instance
from wverify.search.sat.clauses import Clause, last_variable


def write_proof(
    stem: Path,
    instance: Instance,
    *,
    clauses: Sequence[Clause],
    theory: Sequence[Clause],
    blocking: Sequence[Clause],
    refutation: Sequence[str],
) -> None:
    """The description comes last, so an instance that has one has all its files."""
    variable_count = last_variable(clauses)
    for suffix, part in (("cnf", clauses), ("theory.cnf", theory), ("blocking.cnf", blocking)):
        write_lines(f"{stem}.{suffix}", _dimacs(part, variable_count))
    # CaDiCaL leaves out the empty clause when an added clause is already false.
    steps = refutation[: refutation.index("0")] if "0" in refutation else refutation
    write_lines(f"{stem}.drat", [*steps, "0"])
    siblings = [] if instance.siblings is None else instance.siblings.tolist()
    description = {"compression": instance.compression.tolist(), "siblings": siblings}
    write_lines(f"{stem}.instance.json", [json.dumps(description, separators=(",", ":"))])


def _dimacs(clauses: Sequence[Clause], variable_count: int) -> Iterable[str]:
    yield f"p cnf {variable_count} {len(clauses)}"
    for clause in clauses:
        yield " ".join(map(str, [*clause, 0]))
