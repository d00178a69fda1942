"""Z3 decides whether a square matrix is Hadamard, with n^2 products in place of n^3.

Pack column k as C_k = sum of H[j, k] B^j. Then the sum of H[i, k] C_k packs the inner products of
row i with every row. None exceeds n < B/2 in size, so it is n B^i only if all but one are 0.
"""

from collections.abc import Sequence

from wverify.core.sequences import Signs
from wverify.core.verification import first_overlap
from wverify.smt import vocabulary as words
from wverify.smt.long_records import power, squares
from wverify.smt.solver import Session
from wverify.smt.terms import Term, Values, all_of, dot, preamble, variables
from wverify.smt.violations import failing, numerals_of

MAX_SIZE = 2048


def is_hadamard(rows: Sequence[Values]) -> tuple[list[str], Term]:
    """The commands that define the packed columns, and the claim. Stored scripts hold this text."""
    size = len(rows)
    weights, columns = variables("weight-", size), variables("column-", size)
    values = [*map(power, range(size)), *(dot(x, weights) for x in zip(*rows, strict=True))]
    commands = squares(2 * size + 1, size) + [
        f"(define-fun {name} () Int {value})"
        for name, value in zip(weights + columns, values, strict=True)
    ]
    orthogonal = (dot(row, columns) == size * w for row, w in zip(rows, weights, strict=True))
    return commands, all_of([*map(words.signs, rows), *orthogonal])


def violations(session: Session, matrix: Signs) -> tuple[str, ...]:
    """Nothing if Z3 finds the matrix Hadamard, and otherwise its first fault."""
    rows = numerals_of(matrix)
    commands, claim = is_hadamard(rows)
    session.define("\n".join([*commands, preamble([claim])]))
    # The claim is closed, so evaluating decides it. The solver's tactic stalls near size 600.
    if session.evaluate([claim]) == ["true"]:
        return ()
    # The exact integer check only suggests where to look.
    i, j, _ = first_overlap(matrix) or (0, 0, 0)
    message = f"rows {i} and {j} have inner product {{}}, not 0"
    return failing(session, [(dot(rows[i], rows[j]), 0, message)] if i != j else [])
