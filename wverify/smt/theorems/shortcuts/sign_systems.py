"""The linear systems modulo 8 and the quadratic system modulo 16 of even orders.

In the signs t of a half, its equation at a nonzero shift is 4c - 4 g(t) = 0 modulo 16, where 4c is
the sum of the squared supports and g(t) = sum of r[j] t[j] + 2 * sum of b[j] b[l] t[j] t[l].
"""

from collections.abc import Sequence

from wverify.smt.logic import Lemma, Statement, Theorem
from wverify.smt.terms import Definition, Term, equal, times, total
from wverify.smt.theorems.shortcuts.bits import BIT, TIMES, XOR, differences
from wverify.smt.theorems.shortcuts.facts import Fact, Quadruple
from wverify.smt.theorems.shortcuts.halves import CYCLIC, NEGACYCLIC, Half
from wverify.smt.theorems.shortcuts.steps import by_cases, by_steps, minus, modulo, remainder

_LESS_CARRY = Definition("less-carry", ["x", "y", "w"], "Int", "(- (+ x y) (* 2 w))")
_XOR_AS_A_SUM = by_cases(
    "xor-as-a-sum",
    ["x", "y"],
    [BIT("x"), BIT("y")],
    [equal(XOR("x", "y"), _LESS_CARRY("x", "y", TIMES("x", "y")))],
)


def _system(half: Half, modulus: int) -> Fact:
    """Both sides are multiplied by 4, which also says that c is an integer."""
    q = half.quadruple
    parts = [(half.support(member), half.signs(member)) for member in q.members]
    formulas, uses = [], []
    for shift in half.shifts[1:]:
        squares = total(half.square(support, shift) for support, _ in parts)
        linear = total(half.others[shift](*support, *t) for support, t in parts)
        pairs = total(half.pairs[shift](*t) for _, t in parts)
        left = linear if modulus == 8 else total([linear, times(2, pairs)])
        difference = minus(times(4, left), squares)
        formulas.append(equal(modulo(modulus)(difference), "0"))
        uses.append(remainder(modulus, difference, pairs, "0"))
    equation = "sum of r[j] t[j] = c modulo 2" if modulus == 8 else "g(t) = c modulo 4"
    return q.fact(
        f"signs-of-{half.name}-mod-{modulus}",
        f"the signs of {half.name} have {equation}, at the shifts 1, 2, ...",
        formulas,
        after=[half.equation_in_signs],
        uses=uses,
    )


def _polarisation(u: Half) -> Lemma:
    """g is a sum over the members, so one member is enough."""
    s, t, v, w = map(u.fresh, "stvw")

    def g(signs: Sequence[str], shift: int) -> str:
        """The sum of r[j] t[j], plus twice the sum over j < l of b[j] b[l] t[j] t[l]."""
        return total([u.others[shift](*s, *signs), times(2, u.pairs[shift](*signs))])

    def error(added: Sequence[str], both: Sequence[str], shift: int) -> Term:
        """g(t xor v) - g(t) - g(v) - 2 B(t, v), where `both` is t v."""
        bilinear = total([u.others[shift](*s, *both), u.others[shift](*t, *v)])
        return minus(g(added, shift), total([g(t, shift), g(v, shift), times(2, bilinear)]))

    def quotient(both: Sequence[str], shift: int) -> Term:
        """A quarter of the error, found by multiplying out t xor v = t + v - 2 t v."""
        crossed = (u.others[shift](*each, *both) for each in (s, t, v))
        return minus(times(2, u.pairs[shift](*both)), total(crossed))

    shifts, y = u.shifts[1:], list(map(_LESS_CARRY, t, v, w))
    identity = by_steps(
        "g-of-a-sum",
        [*s, *t, *v, *w],
        [],
        (equal(error(y, w, shift), times(4, quotient(w, shift))) for shift in shifts),
        "g(t + v - 2w), multiplied out.",
        unfold=[*u.others, *u.pairs, TIMES, _LESS_CARRY],
    )
    added, both = differences(t, v), list(map(TIMES, t, v))
    return by_steps(
        "polarisation",
        [*s, *t, *v],
        [BIT(each) for each in t + v],
        (equal(modulo(4)(error(added, both, shift)), "0") for shift in shifts),
        "For any support s and any signs t and v, g(t xor v) = g(t) + g(v) + 2 B(t, v) modulo 4.",
        uses=[
            identity.at(*s, *t, *v, *both),
            *map(_XOR_AS_A_SUM.at, t, v),
            *(remainder(4, error(added, both, k), quotient(both, k), "0") for k in shifts),
        ],
    )


def _linear(order: int) -> Statement:
    """Modulo 8 the term 8 * pairs vanishes, which leaves a system that is linear in t."""
    q = Quadruple(order)
    return q.statement(*(_system(Half(q, wrap), 8) for wrap in (CYCLIC, NEGACYCLIC)))


def _quadratic(order: int) -> Statement:
    """Modulo 16 the term 8 * pairs counts by its parity, so the system is quadratic in t."""
    q = Quadruple(order)
    u = Half(q, CYCLIC)
    return q.statement(_system(u, 16), identities=[_polarisation(u)])


EVEN_MOD_8 = Theorem(
    "even-mod-8",
    "In a Williamson quadruple of even order, the signs t of U, and those of V, solve the linear "
    "system over GF(2) that their equation is modulo 8: the sum of r[j] t[j] is c.",
    _linear,
    applies=lambda order: order % 2 == 0,
    domain="even orders",
    examples=(8,),
)
EVEN_MOD_16 = Theorem(
    "even-mod-16",
    "In a Williamson quadruple of even order, the signs t of U solve g(t) = c modulo 4, which is "
    "their equation modulo 16; and g(t + t') = g(t) + g(t') + 2 B(t, t') for all signs.",
    _quadratic,
    applies=lambda order: order % 2 == 0,
    domain="even orders",
    examples=(12,),
)
