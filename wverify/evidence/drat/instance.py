"""Checking that one instance has no lifts but its blocked solutions, up to the symmetry broken.

Every lift satisfies the formula and each justified theory clause. The DRAT proof shows that
nothing satisfies these and the blocking clauses too, so every lift is blocked.
"""

import hashlib
import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import dratify
import numpy as np

from wverify.core.correlation import Integers, compress, paf
from wverify.core.equivalence import canonical_lines
from wverify.core.errors import ClaimError, InputError
from wverify.core.files import os_errors_as
from wverify.core.sequences import Signs, from_halves, mirror
from wverify.core.verification import are_williamson
from wverify.evidence.drat.formula import compression_factor, rebuild_formula
from wverify.evidence.drat.intervals import exceed_psd_limit
from wverify.evidence.drat.manifest import PARTS

Clause = tuple[int, ...]

_HEADER = re.compile(r"p cnf ([0-9]{1,9}) ([0-9]{1,18})")
_CLAUSE = re.compile(r"(?:-?[1-9][0-9]{0,8} )*0")
_CLAUSES_PER_PASS = 1 << 13


@dataclass(frozen=True)
class Document:
    """A file of an instance. The manifest vouches for it, so any fault is a false claim."""

    path: Path
    text: str

    @classmethod
    def read(cls, path: Path, sha256: str) -> "Document":
        with os_errors_as(InputError, path, "cannot read"):
            if not path.is_file():
                raise ClaimError(f"{path}: the manifest lists this file, but it is missing")
            data = path.read_bytes()
        if hashlib.sha256(data).hexdigest() != sha256:
            raise ClaimError(f"{path}: the file does not match its checksum in the manifest")
        return cls(path, data.decode("ascii", errors="replace"))

    def fault(self, cause: str, line: int | None = None) -> ClaimError:
        return ClaimError.at(self.path, line, cause)

    def clause_fault(self, position: int, cause: str) -> ClaimError:
        """The error for the clause at `position` in `clauses()`."""
        return self.fault(cause, position + 2)

    def clauses(self) -> list[Clause]:
        """Strict DIMACS: a header, then one clause on each line."""
        first, *lines = self.text.splitlines() or [""]
        header = _HEADER.fullmatch(first)
        if header is None:
            raise self.fault("expected the header 'p cnf VARIABLES CLAUSES'", 1)
        for position, line in enumerate(lines):
            if not _CLAUSE.fullmatch(line):
                raise self.clause_fault(position, "expected a clause that ends in 0")
        if int(header[2]) != len(lines):
            raise self.fault(f"the header promises {header[2]} clauses; there are {len(lines)}", 1)
        return [tuple(map(int, line.split()[:-1])) for line in lines]


@dataclass(frozen=True, eq=False)
class CheckedInstance:
    compressions: Integers
    """The instance's own and its siblings: `classes` holds every class that lies above them."""
    classes: list[str]
    theory_clauses: int
    solutions: int
    drat_steps: int


def check_instance(order: int, stem: Path, checksums: Mapping[str, str]) -> CheckedInstance:
    description, cnf, theory, blocking, drat = (
        Document.read(Path(f"{stem}.{part}"), checksums[part]) for part in PARTS
    )
    compressions = _matched_compressions(description, order)
    formula, theory_clauses, blocking_clauses = cnf.clauses(), theory.clauses(), blocking.clauses()
    _compare_formula(cnf, formula, rebuild_formula(order, compressions[0].tolist()))
    _justify(theory, theory_clauses, order)
    solutions = _blocked_solutions(blocking, blocking_clauses, order, compressions[0])
    steps = _replay(drat, formula + theory_clauses + blocking_clauses)
    lifts = _above_each(compressions, solutions)
    if not are_williamson(lifts).all():
        raise description.fault("a sibling's lift is not Williamson")
    classes = canonical_lines(lifts)
    distinct = len({solution.tobytes() for solution in solutions})
    return CheckedInstance(compressions, classes, len(theory_clauses), distinct, steps)


def _matched_compressions(description: Document, order: int) -> Integers:
    """The instance's compression, then its siblings."""
    factor = compression_factor(order)
    try:
        fields = json.loads(description.text)
        stack = np.array([fields["compression"], *fields["siblings"]])
    except (ValueError, TypeError, KeyError, RecursionError):
        raise description.fault("expected a compression and a list of its siblings") from None
    if stack.dtype.kind != "i" or stack.shape[1:] != (4, order // factor):
        raise description.fault(f"a compression is 4 rows of {order // factor} whole numbers")
    if not np.isin(stack, range(-factor, factor + 1, 2)).all() or (stack != mirror(stack)).any():
        raise description.fault("a row is not the compression of a symmetric sequence")
    if paf(stack).sum(axis=1)[:, 1:].any() or ((stack**2).sum(axis=(1, 2)) != 4 * order).any():
        raise description.fault("the PAFs of a compression do not sum to 4n, 0, ..., 0")
    # With the other sign the formula would be refuted by its own units, and say nothing.
    if order % 2 and ((stack[..., 0] - factor) % 4).any():
        raise description.fault("a row is not the compression of a sequence that starts with +1")
    if len(stack) > 1 and (order % 2 or ((stack == 0) != (stack[0] == 0)).any()):
        raise description.fault("siblings need an even order, and zeros in the same places")
    return stack


def _compare_formula(
    cnf: Document, formula: Sequence[Clause], rebuilt: set[frozenset[int]]
) -> None:
    for position, clause in enumerate(formula):
        if frozenset(clause) not in rebuilt:
            raise cnf.clause_fault(position, "the clause is not part of the instance's formula")
    if missing := rebuilt.difference(map(frozenset, formula)):
        raise cnf.fault(f"the instance's clause {min(map(sorted, missing))} is missing")


def _forbidden_members(document: Document, clauses: Sequence[Clause], order: int) -> Signs:
    """The members that each clause rules out together; those it does not name are zeros."""
    width = order // 2 + 1
    halves = np.zeros((len(clauses), 4 * width), dtype=np.int8)
    for position, clause in enumerate(clauses):
        variables = [abs(literal) - 1 for literal in clause]
        named = {variable // width for variable in variables}
        whole = len(clause) == len(set(variables)) == width * len(named)
        if not whole or max(named, default=0) > 3:
            raise document.clause_fault(position, "the clause does not name whole members")
        halves[position, variables] = [1 if literal < 0 else -1 for literal in clause]
    return from_halves(halves.reshape(-1, 4, width), order)


def _justify(theory: Document, clauses: Sequence[Clause], order: int) -> None:
    sets = _forbidden_members(theory, clauses, order)
    for start in range(0, len(sets), _CLAUSES_PER_PASS):
        justified = exceed_psd_limit(sets[start : start + _CLAUSES_PER_PASS])
        if not justified.all():
            cause = f"the clause excludes members whose PSDs do not exceed {4 * order}"
            raise theory.clause_fault(start + int(justified.argmin()), cause)


def _blocked_solutions(
    blocking: Document, clauses: Sequence[Clause], order: int, compression: Integers
) -> Signs:
    solutions = _forbidden_members(blocking, clauses, order)
    above = (compress(solutions, compression_factor(order)) == compression).all(axis=(1, 2))
    valid = are_williamson(solutions) & above
    if not valid.all():
        cause = "the clause blocks something that is not a Williamson lift of the instance"
        raise blocking.clause_fault(int(valid.argmin()), cause)
    return solutions


def _replay(drat: Document, clauses: Sequence[Clause]) -> int:
    """Hand the refutation to dratify; returns its number of steps.

    Every step must follow by unit propagation, as CaDiCaL's do. dratify keeps a literal true after
    its reason is deleted, and with RAT steps that would refute a satisfiable formula.
    """
    formula = dratify.CNF()
    for clause in clauses:
        formula.add_dimacs(clause)
    try:
        steps = dratify.parse_proof(drat.text)
        if steps[-1:] != [("a", ())]:
            raise drat.fault("the proof is cut: it does not end with the empty clause")
        verdict = dratify.check_proof(formula, steps, check_rat=False, engine="python")
    except ValueError as error:
        raise drat.fault(f"not a DRAT proof: {error}") from None
    if not verdict.ok:
        raise drat.fault(f"dratify refuses step {verdict.steps}: {verdict.reason}")
    return len(steps)


def _above_each(compressions: Integers, solutions: Signs) -> Signs:
    """The lifts of the siblings too: forced above a sibling's +2 and -2, shared above the zeros.

    The entries above the zeros alone decide the PSDs at odd frequencies, and a compression those
    at even ones. So matched compressions with the same zeros have the same lifts there.
    """
    if len(compressions) == 1:
        return solutions
    forced = np.tile(compressions // 2, 2).astype(np.int8)[:, None]
    return np.where(forced == 0, solutions, forced).reshape(-1, *solutions.shape[1:])
