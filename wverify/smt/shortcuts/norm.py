"""The norm equation of even orders: what the equation of U says of its supports modulo 4.

Four bits with an even sum are s, s + e, s + f and s + e + f. Their products with four others of the
kind then sum, modulo 2, to e f' + e' f, whatever s and s' are.
"""

from collections.abc import Sequence

from wverify.smt.logic import EVEN, Statement, theorem
from wverify.smt.shortcuts import bits
from wverify.smt.shortcuts.bits import PARITY, TIMES, XOR, XS, YS
from wverify.smt.shortcuts.facts import Fact, Quadruple
from wverify.smt.shortcuts.halves import CYCLIC, SUPPORT_OF_U, Half, Ring
from wverify.smt.shortcuts.unequal_pairs import UNEQUAL_SIGNS, UnequalPairs
from wverify.smt.steps import Congruence, congruence, leaves, scaled
from wverify.smt.terms import Term, Value, total
from wverify.smt.vocabulary import Member, entries, transposed


def _of_positions(name: str, columns: Sequence[Member], comment: str) -> Congruence:
    """What the products of one column with itself, or of two in either order, add modulo 4."""
    supports: list[Term] = []
    norm = []
    for x, y in zip(columns, columns[::-1], strict=True):
        e, f, other_e, other_f = (XOR(column[0], column[i]) for column in (x, y) for i in (1, 2))
        supports += map(TIMES, x, y)
        norm += [TIMES(e, other_e), TIMES(e, other_f), TIMES(f, other_f)]
    given, sides = bits.are_even(*columns), (total(supports), 2 * total(norm))
    return bits.with_bit_products(congruence(name, entries(columns), given, sides, 4, comment))


_ONE_POSITION = _of_positions(
    "norm-of-one-position",
    [XS],
    "The number of supports that have a position is 2 (e + e f + f) modulo 4.",
)
_TWO_POSITIONS = _of_positions(
    "norm-of-two-positions",
    [XS, YS],
    "The number of supports that have both of two positions is e f' + e' f modulo 2.",
)


def supports_cancel(u: Half) -> Fact:
    """U[j] is 0 where x[j] x[j + m] = -1: in an even number of members, by the product theorem."""
    q, columns = u.quadruple, transposed(u.supports)
    counts, uses = UnequalPairs(q), u.at_each_position(SUPPORT_OF_U)
    for j, column in enumerate(columns):
        quotient: Value = 2
        if 4 * j != q.order:
            halves = [UNEQUAL_SIGNS.use(uses, *u.sources(member)[j]) for member in q.members]
            quotient = 2 - total([counts.even_quotient(j), *halves])
        uses.append(bits.PARITY_OF_A_SUM(*column, quotient, 0))
    return q.fact(
        "supports-cancel",
        "the four supports of U add to 0 over GF(2)",
        (PARITY(*column) == 0 for column in columns),
        after=[counts.exact],
        uses=counts.parities + uses,
    )


def norm_at(
    ring: Ring, shift: int, supports: Sequence[Member], uses: list[Term]
) -> tuple[Term, list[Term]]:
    """E^2 + E F + F^2 at a shift, and terms of sum k: the supports' squares sum to 2 norm - 4k."""
    e, f = (bits.differences(supports[0], other) for other in supports[1:3])
    product, columns, quotient = ring.product[shift], transposed(supports), []
    for (j, k), weight in ring.weights[shift].items():
        if j == k:
            quotient.append(scaled(-weight, _ONE_POSITION.use(uses, *columns[j])))
        elif j < k:
            quotient.append(scaled(-weight, _TWO_POSITIONS.use(uses, *columns[j], *columns[k])))
    return total([product(*e, *e), product(*e, *f), product(*f, *f)]), quotient


@theorem("even-norm", EVEN)
def even_norm(order: int) -> Statement:
    """In a Williamson quadruple of order 2m, the supports of the four U are S, S + E, S + F and
    S + E + F, with E^2 + E F + F^2 = m in GF(2)[x]/(x^m - 1)."""
    q = Quadruple(order)
    u = Half(q, CYCLIC)
    cancel, formulas, uses = supports_cancel(u), [], u.at_each_position(SUPPORT_OF_U)
    # Modulo 4 the signs drop out of the equation of U, which leaves 2 (E^2 + E F + F^2) = 2m.
    for k in u.shifts:
        norm, of_supports = norm_at(u, k, u.supports, uses)
        of_signs = entries([u.others[k](*s, *t), -2 * u.pairs[k](*t)] for _, s, t in u.parts)
        halved, rest = divmod(u.target(k) // 2, 2)
        formulas.append(leaves(uses, 2, norm, total([halved, *of_signs, *of_supports]), rest))
    title = "E^2 + E F + F^2 = m over GF(2), at the shifts 0, 1, ..."
    after = [u.equation_in_signs, cancel]
    equation = q.fact("norm-equation", title, formulas, after=after, uses=uses, unfold=u.product)
    return q.statement(cancel, equation)
