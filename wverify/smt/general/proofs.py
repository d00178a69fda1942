"""The theorems that have a proof for all orders, and their scripts.

A proof is free to change, but a released statement is not: `check` compares stored scripts with it.
"""

import time
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import count
from typing import NamedTuple

from wverify.smt import scripts
from wverify.smt.general.compression import compression, row_sum
from wverify.smt.general.equivalence import equivalence
from wverify.smt.general.interleaving import doubling, eight
from wverify.smt.general.norm import even_norm
from wverify.smt.general.notation import Expression, Function, Indexed, terms
from wverify.smt.general.product import compressed_product, product_even, product_odd
from wverify.smt.general.proof_checker import Script, require, written
from wverify.smt.general.tactics import Proved, Step
from wverify.smt.general.williamson_array import williamson_array
from wverify.smt.general.witnesses import witness
from wverify.smt.logic import Obligation, Section, Theorem
from wverify.smt.prover import Outcome, first_setback
from wverify.smt.solver import Session

_ORDER_5 = "+---- +---- ++--+ +-++-"
_ORDER_6 = "+++-++ ++-+-+ ++---+ +--+--"

_HOW_TO_READ = (
    "Each block ends with reset, stands alone, and must be unsat. It denies NAME.claim for fresh "
    "constants, so later blocks may assume NAME.lemma of any terms. A claim by induction on k has "
    "two blocks, the base and the step, and its lemma is for k >= 0. All else that a block assumes "
    "is an instance of a definition: F.at gives an entry of the sequence F, or the recursion of "
    "Sum; a property P means that P.body holds at every index, which P.at uses and P.by shows. "
    "The block 'theorem' has the whole statement, and 'witness' shows that its hypothesis can hold."
)


class GeneralProof(NamedTuple):
    last_lemma: Proved
    """Its claim is the theorem: one definition, the hypothesis, implies another."""
    witness: str
    """A quadruple that satisfies the hypothesis, with `numbers` for its other variables."""
    numbers: tuple[int, ...]

    @property
    def statement(self) -> Function:
        return replace(self.last_lemma.claim, name="theorem.claim", comment="")

    def steps(self) -> list[Step]:
        """Those of the lemmas in use, of the statement, and of the witness."""
        theorem, (members, is_williamson) = self.statement, witness(self.witness)
        assert theorem.body is not None
        holds = Expression(theorem.body.arguments[0].head, terms(*members, *self.numbers))
        found: dict[Proved, None] = {}

        def visit(proved: Proved) -> None:
            for use in proved.uses:
                if isinstance(use.head, Proved) and use.head not in found:
                    visit(use.head)
            found[proved] = None

        visit(Proved(theorem, [self.last_lemma.generic]))
        visit(Proved(Function("witness.claim", (), "Bool", holds), [is_williamson]))
        return [step for proved in found for step in proved.steps]


GENERAL_PROOFS = {
    "williamson-array": GeneralProof(williamson_array, _ORDER_5, (5, 1, 3)),
    "product-odd": GeneralProof(product_odd, _ORDER_5, (5, 2)),
    "product-even": GeneralProof(product_even, _ORDER_6, (3, 1)),
    "compressed-product": GeneralProof(compressed_product, _ORDER_6, (3, 1)),
    "doubling": GeneralProof(doubling, _ORDER_5, (5,)),
    "eight": GeneralProof(eight, _ORDER_6, (3,)),
    "compression": GeneralProof(compression, _ORDER_6, (3, 2, 1)),
    "row-sum": GeneralProof(row_sum, _ORDER_5, (5,)),
    "equivalence": GeneralProof(equivalence, _ORDER_6, (6, 5, 5)),
    "even-norm": GeneralProof(even_norm, _ORDER_6, (3, 1)),
}


def general_script(theorem: Theorem) -> Iterator[str]:
    """Blocks are parted by reset, for cvc5's command line takes push only with an option."""
    fields = {"theorem": theorem.name, "order": scripts.ALL_ORDERS}
    yield from scripts.header(scripts.VERSION_FOR_ALL_ORDERS, fields, theorem.summary, _HOW_TO_READ)
    explained: set[Function] = set()
    for number, (title, constants, formulas) in enumerate(GENERAL_PROOFS[theorem.name].steps(), 1):
        functions = _functions_in(formulas, spelled_out=title == "theorem")
        logic = _logic([*formulas, *(each.body for each in functions if each.body is not None)])
        yield from ("", scripts.RULE, f"; Step {number}: {title}", f"(set-logic {logic})")
        yield "(declare-sort Sequence 0)"
        for each in functions:
            is_new = each not in explained or title == "theorem"
            yield from scripts.command_lines(each.command, each.comment * is_new)
        explained.update(functions)
        yield from scripts.command_lines(" ".join(f"(declare-const {x} {s})" for x, s in constants))
        yield from (*scripts.question_lines(map(str, formulas), "unsat"), "(reset)")


def attempt_in_general(session: Session, theorem: Theorem, seconds: float) -> Outcome:
    """A step that fails refutes only the proof, so the theorem is then undecided."""
    deadline = time.monotonic() + seconds
    if theorem.name not in GENERAL_PROOFS:
        order = next(filter(theorem.applies, count(5)))
        hint = f"give --order, as in `prove {theorem.name} --order {order}`"
        return Outcome("undecided", reason=f"it has no proof for all orders at once; {hint}")
    steps, _ = checked_script(theorem, "\n".join(general_script(theorem)))
    if setback := first_setback(session, steps, deadline):
        return Outcome("undecided", reason=str(setback))
    return Outcome("proved", len(steps), GENERAL_PROOFS[theorem.name].witness)


def checked_script(theorem: Theorem, text: str) -> tuple[list[Section], list[str]]:
    """What Z3 must still decide, and the statement as the script's formulas have it.

    Raises NoProofError unless the blocks add up to our statement of the theorem.
    """
    require(theorem.name in GENERAL_PROOFS, f"{theorem.name} has no general proof")
    script, statement = Script(text), GENERAL_PROOFS[theorem.name].statement
    for ours in _functions_in([statement.generic], spelled_out=True):
        same = written(script.commands.get(ours.name, "")) == ours.command
        require(same, f"its {ours.name} is not that of {theorem.name}")
    sections = [
        Section([("", block.preamble)], [Obligation(block.title, block.formulas)])
        for block in script.blocks
    ]
    return sections, script.statement


def _functions_in(formulas: Iterable[Expression], *, spelled_out: bool) -> list[Function]:
    """Each after those that it mentions. `spelled_out` adds what defines each, used or not."""
    found: dict[Function, None] = {}

    def visit(term: Expression) -> None:
        for each in (part.head for part in term.parts()):
            if isinstance(each, Function) and each not in found:
                if each.body is not None:
                    visit(each.body)
                found[each] = None
                if spelled_out and isinstance(each, Indexed):
                    visit(each.at.generic)

    for formula in formulas:
        visit(formula)
    return list(found)


def _logic(terms: Iterable[Expression]) -> str:
    """cvc5 finds quotients only in a linear logic, so that is named wherever it suffices."""
    for part in (part for term in terms for part in term.parts()):
        unknown = [not isinstance(operand.head, int) for operand in part.arguments]
        if (part.head == "*" and sum(unknown) > 1) or (part.head in ("div", "mod") and unknown[1]):
            return "QF_UFNIA"
    return "QF_UFLIA"
