"""What the row sums say: their residues, and in orders 2 modulo 4 one more linear equation."""

from wverify.smt.logic import ALL, Domain, Statement, theorem
from wverify.smt.shortcuts.bits import NEGATIVE, TIMES, negatives
from wverify.smt.shortcuts.facts import Quadruple
from wverify.smt.shortcuts.halves import CYCLIC, SUPPORT_AND_SIGN, Half
from wverify.smt.steps import SQUARE, by_steps, leaves, of_signs
from wverify.smt.terms import Term, total
from wverify.smt.vocabulary import Member, X, entries

_SIGN_AS_A_BIT = of_signs("sign-as-a-bit", [X], [X == 1 - 2 * NEGATIVE(X)])


@theorem("row-sum-residue", ALL)
def row_sum_residue(order: int) -> Statement:
    """In a Williamson quadruple of order n each row sum is even if n is, and if n is odd it is n
    modulo 4 once the member starts with +1."""
    q, modulus = Quadruple(order), 4 if order % 2 else 2
    whole, rest = divmod(order, modulus)
    formulas, uses = [], list(map(_SIGN_AS_A_BIT, entries(q.members)))
    for x in q.members:
        # A row sum is n less 2 for each -1. In an odd order with x[0] = +1, the -1s come in pairs.
        counted = x[1 : order // 2 + 1] if order % 2 else x
        formulas.append(leaves(uses, modulus, total(x), whole - total(negatives(counted)), rest))
    title = f"each row sum is n modulo {modulus}"
    return q.statement(q.fact("row-sum-residues", title, formulas, uses=uses, unfold=[q.symmetric]))


def _row_sum(half: Member) -> Term:
    """The positions other than 0 stand for their mirror images too."""
    return total([half[0], *(2 * value for value in half[1:])])


@theorem("even-row-sums", Domain("orders 2 modulo 4", 2, 4))
def even_row_sums(order: int) -> Statement:
    """In a Williamson quadruple of order n = 2 modulo 4, the squares of the row sums of U add up to
    n. A member of U with 2k positions, none of them 0, and t minus signs has the row sum 4k - 4t,
    so the parity of t decides it modulo 8."""
    q = Quadruple(order)
    u = Half(q, CYCLIC)
    half = u.fresh("u")
    squared = by_steps(
        "squared-row-sum-of-U",
        half,
        [],
        [SQUARE(_row_sum(half)) == _row_sum([u.square(half, shift) for shift in u.shifts])],
        "The square of the row sum is the sum of the square's coefficients.",
        unfold=[SQUARE, *u.product, TIMES],
    )
    squares = q.fact(
        "row-sums-of-U",
        "the squares of the four row sums of U add up to n",
        [total(SQUARE(_row_sum(values)) for values in u.values) == order],
        after=[u.equation],
        uses=[squared(*values) for values in u.values],
        corollary=True,
    )
    counted = q.fact(
        "row-sums-by-signs",
        "each row sum of U is its weight, less 2 for a minus at position 0 and 4 for any other",
        (_row_sum(values) == _row_sum(s) - 2 * _row_sum(t) for values, s, t in u.parts),
        uses=u.at_each_position(SUPPORT_AND_SIGN),
    )
    return q.statement(squares, counted)
