"""The norm equation of even orders: what the equation of U says of its supports modulo 4.

Four bits with an even sum are s, s + e, s + f and s + e + f. Their products with four others of the
kind then sum, modulo 2, to e f' + e' f, whatever s and s' are.
"""

from collections.abc import Sequence
from itertools import starmap

from wverify.smt.logic import Instance, Statement, Theorem
from wverify.smt.terms import equal, times, total
from wverify.smt.theorems.shortcuts.bits import (
    FOUR,
    OTHER_FOUR,
    PARITY,
    PARITY_OF_A_SUM,
    TIMES,
    XOR,
    are_even,
    with_bit_products,
)
from wverify.smt.theorems.shortcuts.facts import Fact, Quadruple
from wverify.smt.theorems.shortcuts.halves import CYCLIC, SUPPORT_OF_U, Half, Ring
from wverify.smt.theorems.shortcuts.steps import (
    Congruence,
    congruence,
    minus,
    modulo,
    remainder,
    scaled,
)
from wverify.smt.theorems.shortcuts.unequal_pairs import UNEQUAL_SIGNS, UnequalPairs
from wverify.smt.vocabulary import entries


def _of_positions(name: str, *columns: Sequence[str], comment: str) -> Congruence:
    """What the products of one column with itself, or of two in either order, add modulo 4."""
    supports, norm = [], []
    for x, y in zip(columns, columns[::-1], strict=True):
        e, f, other_e, other_f = (XOR(bits[0], bits[i]) for bits in (x, y) for i in (1, 2))
        supports += list(zip(x, y, strict=True))
        norm += [(e, other_e), (e, other_f), (f, other_f)]
    sides = total(starmap(TIMES, supports)), times(2, total(starmap(TIMES, norm)))
    known = congruence(name, entries(columns), are_even(*columns), sides, 4, comment)
    return with_bit_products(known, [*supports, *norm])


_ONE_POSITION = _of_positions(
    "norm-of-one-position",
    FOUR,
    comment="The number of supports that have a position is 2 (e + e f + f) modulo 4.",
)
_TWO_POSITIONS = _of_positions(
    "norm-of-two-positions",
    FOUR,
    OTHER_FOUR,
    comment="The number of supports that have both of two positions is e f' + e' f modulo 2.",
)


def supports_cancel(u: Half, columns: Sequence[Sequence[str]]) -> Fact:
    """U[j] is 0 where x[j] x[j + m] = -1: in an even number of members, by the product theorem."""
    q = u.quadruple
    counts, uses = UnequalPairs(q), u.at_each_position(SUPPORT_OF_U)
    for j, column in enumerate(columns):
        quotient = "2"
        if 4 * j != q.order:
            halves = [UNEQUAL_SIGNS.use(uses, *u.sources(member)[j]) for member in q.members]
            quotient = minus("2", total([counts.even_quotient(j), *halves]))
        uses.append(PARITY_OF_A_SUM.at(*column, quotient, "0"))
    return q.fact(
        "supports-cancel",
        "the four supports of U add to 0 over GF(2)",
        (equal(PARITY(*column), "0") for column in columns),
        after=[counts.exact],
        uses=[*q.each_member(counts.parity_lemma), *uses],
        unfold=q.hypothesis_parts,
    )


def norm_at(
    ring: Ring, shift: int, columns: Sequence[Sequence[str]], uses: list[Instance]
) -> tuple[str, list[str]]:
    """E^2 + E F + F^2 at a shift, and terms of sum k: the supports' squares sum to 2 norm - 4k."""
    e, f = ([XOR(column[0], column[i]) for column in columns] for i in (1, 2))
    product = ring.product[shift]
    quotient = []
    for (j, k), weight in ring.weights[shift].items():
        if j == k:
            quotient.append(scaled(-weight, _ONE_POSITION.use(uses, *columns[j])))
        elif j < k:
            quotient.append(scaled(-weight, _TWO_POSITIONS.use(uses, *columns[j], *columns[k])))
    return total([product(*e, *e), product(*e, *f), product(*f, *f)]), quotient


def _norm(order: int) -> Statement:
    """Modulo 4 the signs drop out of the equation of U, which leaves 2 (E^2 + E F + F^2) = 2m."""
    q = Quadruple(order)
    u = Half(q, CYCLIC)
    supports, signs = ([part(x) for x in q.members] for part in (u.support, u.signs))
    columns = list(zip(*supports, strict=True))
    cancel = supports_cancel(u, columns)
    uses: list[Instance] = u.at_each_position(SUPPORT_OF_U)
    formulas = []
    for shift in u.shifts:
        norm, of_supports = norm_at(u, shift, columns, uses)
        halved, rest = divmod(0 if shift else order // 2, 2)
        quotient = [str(halved)]
        for support, t in zip(supports, signs, strict=True):
            quotient += [u.others[shift](*support, *t), times(-2, u.pairs[shift](*t))]
        uses.append(remainder(2, norm, total([*quotient, *of_supports]), str(rest)))
        formulas.append(equal(modulo(2)(norm), str(rest)))
    equation = q.fact(
        "norm-equation",
        "E^2 + E F + F^2 = m over GF(2), at the shifts 0, 1, ...",
        formulas,
        after=[u.equation_in_signs, cancel],
        uses=uses,
        unfold=[*q.hypothesis_parts, *u.product],
    )
    return q.statement(cancel, equation)


EVEN_NORM = Theorem(
    "even-norm",
    "In a Williamson quadruple of order 2m, the supports of the four U are S, S + E, S + F and "
    "S + E + F, with E^2 + E F + F^2 = m in GF(2)[x]/(x^m - 1).",
    _norm,
    applies=lambda order: order % 2 == 0,
    domain="even orders",
    examples=(10,),
)
