"""What the row sums say: their residues, and in orders 2 modulo 4 one more linear equation."""

from collections.abc import Sequence

from wverify.smt.logic import Statement, Theorem
from wverify.smt.terms import equal, times, total
from wverify.smt.theorems.compression import SQUARE
from wverify.smt.theorems.shortcuts.bits import NEGATIVE, TIMES, negatives
from wverify.smt.theorems.shortcuts.facts import Quadruple
from wverify.smt.theorems.shortcuts.halves import CYCLIC, SUPPORT_AND_SIGN, Half
from wverify.smt.theorems.shortcuts.steps import by_cases, by_steps, head, minus, modulo, remainder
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


def _of_halves(order: int) -> Statement:
    """The equation of U at x = 1. The shifts other than 0 stand for their mirror images too."""
    q = Quadruple(order)
    u = Half(q, CYCLIC)

    def entry_sum(values: Sequence[str]) -> str:
        return total([values[0], *(times(2, value) for value in values[1:])])

    x = u.fresh("u")
    squared = by_steps(
        "squared-row-sum-of-U",
        x,
        [],
        [equal(SQUARE(entry_sum(x)), entry_sum([u.square(x, shift) for shift in u.shifts]))],
        "The square of the row sum is the sum of the square's coefficients.",
        unfold=[SQUARE, *u.product, TIMES],
    )
    sums = [entry_sum(u.values(member)) for member in q.members]
    squares = q.fact(
        "row-sums-of-U",
        "the squares of the four row sums of U add up to n",
        [equal(total(map(SQUARE, sums)), str(order))],
        after=[u.equation],
        uses=[squared.at(*u.values(member)) for member in q.members],
    )
    counted = q.fact(
        "row-sums-by-signs",
        "each row sum of U is its weight, less 2 for a minus at position 0 and 4 for any other",
        (
            equal(row_sum, minus(entry_sum(u.support(each)), times(2, entry_sum(u.signs(each)))))
            for row_sum, each in zip(sums, q.members, strict=True)
        ),
        uses=u.at_each_position(SUPPORT_AND_SIGN),
        unfold=q.hypothesis_parts,
    )
    return q.statement(squares, counted)


EVEN_ROW_SUMS = Theorem(
    "even-row-sums",
    "In a Williamson quadruple of order n = 2 modulo 4, the squares of the row sums of U add up to "
    "n. A member of U with 2k positions, none of them 0, and t minus signs has the row sum "
    "4k - 4t, so the parity of t decides it modulo 8.",
    _of_halves,
    applies=lambda order: order % 4 == 2,
    domain="orders 2 modulo 4",
    examples=(10,),
)
