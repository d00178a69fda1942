"""The linear systems modulo 8 and the quadratic system modulo 16 of even orders.

In the signs t of a half, its equation at a nonzero shift is 4c - 4 g(t) = 0 modulo 16, where 4c is
the sum of the squared supports and g(t) = sum of r[j] t[j] + 2 * sum of b[j] b[l] t[j] t[l].
"""

from wverify.smt.logic import EVEN, Lemma, Statement, theorem
from wverify.smt.shortcuts.bits import BIT, TIMES, XOR, differences
from wverify.smt.shortcuts.facts import Fact, Quadruple
from wverify.smt.shortcuts.halves import CYCLIC, NEGACYCLIC, Half
from wverify.smt.steps import by_cases, by_steps, leaves
from wverify.smt.terms import Function, Term, total
from wverify.smt.vocabulary import Member, X, Y

_LESS_CARRY = Function("less-carry", [X, Y, Term("w")], X + Y - 2 * Term("w"))
_XOR_AS_A_SUM = by_cases(
    "xor-as-a-sum", [X, Y], [BIT(X), BIT(Y)], [XOR(X, Y) == _LESS_CARRY(X, Y, TIMES(X, Y))]
)


def _system(half: Half, modulus: int) -> Fact:
    """The term 8 * pairs vanishes modulo 8, and counts by its parity modulo 16.

    Both sides are multiplied by 4, which also says that c is an integer.
    """
    formulas, uses = [], list[Term]()
    for shift in half.shifts[1:]:
        squares = total(half.square(s, shift) for s in half.supports)
        linear = total(half.others[shift](*s, *t) for _, s, t in half.parts)
        pairs = total(half.pairs[shift](*t) for _, _, t in half.parts)
        left = linear if modulus == 8 else linear + 2 * pairs
        formulas.append(leaves(uses, modulus, 4 * left - squares, pairs))
    equation = "sum of r[j] t[j] = c modulo 2" if modulus == 8 else "g(t) = c modulo 4"
    title = f"the signs of {half.name} have {equation}, at the shifts 1, 2, ..."
    name, after = f"signs-of-{half.name}-mod-{modulus}", [half.equation_in_signs]
    return half.quadruple.fact(name, title, formulas, after=after, uses=uses, corollary=True)


def _polarisation(u: Half) -> Lemma:
    """g is a sum over the members, so one member is enough."""
    s, t, v, w = map(u.fresh, "stvw")

    def g(signs: Member, shift: int) -> Term:
        """The sum of r[j] t[j], plus twice the sum over j < l of b[j] b[l] t[j] t[l]."""
        return u.others[shift](*s, *signs) + 2 * u.pairs[shift](*signs)

    def error(added: Member, both: Member, shift: int) -> Term:
        """g(t xor v) - g(t) - g(v) - 2 B(t, v), where `both` is t v."""
        bilinear = u.others[shift](*s, *both) + u.others[shift](*t, *v)
        return g(added, shift) - total([g(t, shift), g(v, shift), 2 * bilinear])

    def quotient(both: Member, shift: int) -> Term:
        """A quarter of the error, found by multiplying out t xor v = t + v - 2 t v."""
        return 2 * u.pairs[shift](*both) - total(u.others[shift](*x, *both) for x in (s, t, v))

    shifts, y = u.shifts[1:], list(map(_LESS_CARRY, t, v, w))
    identity = by_steps(
        "g-of-a-sum",
        s + t + v + w,
        [],
        (error(y, w, shift) == 4 * quotient(w, shift) for shift in shifts),
        "g(t + v - 2w), multiplied out.",
        unfold=[*u.others, *u.pairs, TIMES, _LESS_CARRY],
    )
    added, both = differences(t, v), list(map(TIMES, t, v))
    uses = [identity(*s, *t, *v, *both), *map(_XOR_AS_A_SUM, t, v)]
    formulas = [leaves(uses, 4, error(added, both, k), quotient(both, k)) for k in shifts]
    comment = "For any support s and signs t and v, g(t xor v) = g(t) + g(v) + 2 B(t, v) modulo 4."
    return by_steps("polarisation", s + t + v, map(BIT, t + v), formulas, comment, uses=uses)


@theorem("even-mod-8", EVEN)
def even_mod_8(order: int) -> Statement:
    """In a Williamson quadruple of even order, the signs t of U, and those of V, solve the linear
    system over GF(2) that their equation is modulo 8: the sum of r[j] t[j] is c."""
    q = Quadruple(order)
    return q.statement(*(_system(Half(q, wrap), 8) for wrap in (CYCLIC, NEGACYCLIC)))


@theorem("even-mod-16", EVEN)
def even_mod_16(order: int) -> Statement:
    """In a Williamson quadruple of even order, the signs t of U solve g(t) = c modulo 4, which is
    their equation modulo 16; and g(t + t') = g(t) + g(t') + 2 B(t, t') for all signs."""
    u = Half(Quadruple(order), CYCLIC)
    return u.quadruple.statement(_system(u, 16), identities=[_polarisation(u)])
