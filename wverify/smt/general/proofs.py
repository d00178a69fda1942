"""The theorems that have a proof for all orders, and their scripts.

A proof is free to change, but a released statement is not: `check` compares stored scripts with it.
"""

import time
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from wverify.smt import scripts
from wverify.smt.general.compression import compression, row_sum
from wverify.smt.general.equivalence import equivalence
from wverify.smt.general.interleaving import doubling, eight
from wverify.smt.general.norm import even_norm
from wverify.smt.general.notation import Indexed
from wverify.smt.general.product import compressed_product, product_even, product_odd
from wverify.smt.general.proof_checker import Script, parse, require, written
from wverify.smt.general.tactics import Proved
from wverify.smt.general.williamson_array import williamson_array
from wverify.smt.general.witnesses import witness
from wverify.smt.logic import Obligation, Section, Theorem
from wverify.smt.prover import Outcome, first_setback
from wverify.smt.solver import Session
from wverify.smt.terms import Function, Term, Values, functions_for, with_needs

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
        return Function("theorem.claim", self.last_lemma.parameters, self.last_lemma.claim.body)

    def lemmas(self) -> list[Proved]:
        """Those in use, the statement, and the witness, each after those that it rests on."""
        theorem, (members, is_williamson) = self.statement, witness(self.witness)
        assert theorem.body is not None and isinstance(theorem.body.arguments[0], Term)
        holds = Term(theorem.body.arguments[0].head, [*members, *self.numbers], "Bool")
        stated = Proved(theorem, [self.last_lemma.generic])
        witnessed = Proved(Function("witness.claim", [], holds), [is_williamson])
        return with_needs([stated, witnessed], lambda proved: proved.lemmas)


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
    steps = ((each, step) for each in GENERAL_PROOFS[theorem.name].lemmas() for step in each.steps)
    for number, (proved, (title, formulas, expected)) in enumerate(steps, 1):
        functions = _spelled_out(formulas) if title == "theorem" else functions_for(formulas)
        logic = _logic([*formulas, *(each.body for each in functions if each.body is not None)])
        yield from ("", scripts.RULE, f"; Step {number}: {title}", f"(set-logic {logic})")
        yield "(declare-sort Sequence 0)"
        for each in functions:
            is_new = each not in explained or title == "theorem"
            yield from scripts.command_lines(each.command, each.comment * is_new)
        explained.update(functions)
        constants = (f"(declare-const {x} {x.sort})" for x in proved.parameters)
        yield from scripts.command_lines(" ".join(constants))
        yield from (*scripts.question_lines(formulas, expected), "(reset)")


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
    for ours in _spelled_out([statement.generic]):
        ((_, command),) = parse(ours.command)
        same = script.commands.get(ours.name) == command
        require(same, f"its {ours.name} is not that of {theorem.name}")
    sections = [
        Section([("", preamble)], [Obligation(title, list(map(written, formulas)))])
        for title, _, preamble, formulas in script.blocks
    ]
    return sections, script.statement


def _spelled_out(formulas: Values) -> list[Function]:
    """The functions of the formulas, with what defines each sequence and property among them."""
    functions = functions_for(formulas)
    rules = [each.at for each in functions if isinstance(each, Indexed)]
    unstated = [rule.generic for rule in rules if rule not in functions]
    return _spelled_out([*formulas, *unstated]) if unstated else functions


def _logic(terms: Values) -> str:
    """cvc5 finds quotients only in a linear logic, so that is named wherever it suffices."""
    for part in (part for term in terms if isinstance(term, Term) for part in term.parts()):
        unknown = [isinstance(operand, Term) for operand in part.arguments]
        if (part.name == "*" and sum(unknown) > 1) or (part.name in ("div", "mod") and unknown[1]):
            return "QF_UFNIA"
    return "QF_UFLIA"
