"""The theorems that have a proof for all orders.

A released proof never changes, because `check` compares stored scripts with it. Importing this file
builds every lemma, which takes 0.1 s, so the commands that may not need it import it late.
"""

import time
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from wverify.smt.general import (
    compression,
    equivalence,
    interleaving,
    norm,
    product,
    statements,
)
from wverify.smt.general.kernel import Derivation, Proof, Statement, derive
from wverify.smt.general.notation import Expression, terms
from wverify.smt.general.script import first_setback, script_lines
from wverify.smt.general.tactics import Proved
from wverify.smt.general.witnesses import witness
from wverify.smt.logic import Theorem
from wverify.smt.prover import Outcome
from wverify.smt.solver import Session

_ORDER_5 = "+---- +---- ++--+ +-++-"
_ORDER_6 = "+++-++ ++-+-+ ++---+ +--+--"


class GeneralProof(NamedTuple):
    statement: Statement
    last_lemma: Proved
    witness: str
    """A quadruple that satisfies the hypothesis, with `numbers` for its other variables."""
    numbers: tuple[int, ...]

    def derivation(self) -> Derivation:
        members, is_williamson = witness(self.witness)
        uses = [self.last_lemma(*map(Expression, self.statement.hypothesis.variables))]
        return derive(self.statement, Proof(uses, terms(*members, *self.numbers), [is_williamson]))


GENERAL_PROOFS = {
    "product-odd": GeneralProof(statements.PRODUCT_ODD, product.product_odd, _ORDER_5, (5, 2)),
    "product-even": GeneralProof(statements.PRODUCT_EVEN, product.product_even, _ORDER_6, (3, 1)),
    "compressed-product": GeneralProof(
        statements.COMPRESSED_PRODUCT, product.compressed_product, _ORDER_6, (3, 1)
    ),
    "doubling": GeneralProof(statements.DOUBLING, interleaving.doubling, _ORDER_5, (5,)),
    "eight": GeneralProof(statements.EIGHT, interleaving.eight, _ORDER_6, (3,)),
    "compression": GeneralProof(
        statements.COMPRESSION, compression.compression, _ORDER_6, (3, 2, 1)
    ),
    "row-sum": GeneralProof(statements.ROW_SUM, compression.row_sum, _ORDER_5, (5,)),
    "equivalence": GeneralProof(
        statements.EQUIVALENCE, equivalence.equivalence, _ORDER_6, (6, 5, 5)
    ),
    "even-norm": GeneralProof(statements.EVEN_NORM, norm.even_norm, _ORDER_6, (3, 1)),
}


def attempt_in_general(session: Session, theorem: Theorem, seconds: float) -> Outcome:
    """A step that fails refutes only the proof, so the theorem is then undecided."""
    deadline = time.monotonic() + seconds
    if (proof := GENERAL_PROOFS.get(theorem.name)) is None:
        order = next(filter(theorem.applies, count(5)))
        hint = f"give --order, as in `prove {theorem.name} --order {order}`"
        return Outcome("undecided", reason=f"it has no proof for all orders at once; {hint}")
    derivation = proof.derivation()
    if setback := first_setback(session, derivation, deadline):
        return Outcome("undecided", reason=str(setback))
    return Outcome("proved", len(derivation.steps), proof.witness)


def general_script(theorem: Theorem) -> Iterator[str]:
    return script_lines(theorem, GENERAL_PROOFS[theorem.name].derivation())
