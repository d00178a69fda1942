"""The residue of a row sum, which halves the sums of four squares and fixes their signs."""

from wverify.smt.logic import Statement, Theorem
from wverify.smt.terms import equal, times, total
from wverify.smt.theorems.shortcuts.bits import NEGATIVE, negatives
from wverify.smt.theorems.shortcuts.facts import Quadruple
from wverify.smt.theorems.shortcuts.steps import by_cases, head, minus, modulo, remainder
from wverify.smt.vocabulary import SIGN, entries

_SIGN_AS_A_BIT = by_cases(
    "sign-as-a-bit", ["x"], [SIGN("x")], [equal("x", minus("1", times(2, NEGATIVE("x"))))]
)


def _residue(order: int) -> Statement:
    """A row sum is n less 2 for each -1. In an odd order with x[0] = +1, the -1s come in pairs."""
    q, modulus = Quadruple(order), 4 if order % 2 else 2
    whole, rest = map(str, divmod(order, modulus))
    uses = list(map(_SIGN_AS_A_BIT.at, entries(q.members)))
    for member in q.members:
        counted = member[1 : order // 2 + 1] if order % 2 else member
        uses.append(
            remainder(modulus, total(member), minus(whole, total(negatives(counted))), rest)
        )
    fact = q.fact(
        "row-sum-residues",
        f"each row sum is n modulo {modulus}",
        (equal(modulo(modulus)(total(member)), rest) for member in q.members),
        uses=uses,
        unfold=[*q.hypothesis_parts, head(q.is_member[1])],
    )
    return q.statement(fact)


ROW_SUM_RESIDUE = Theorem(
    "row-sum-residue",
    "In a Williamson quadruple of order n each row sum is even if n is, and if n is odd it is n "
    "modulo 4 once the member starts with +1.",
    _residue,
    applies=lambda order: True,
    domain="all orders",
    examples=(7,),
)
