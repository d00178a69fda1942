"""The halves U and V of an even order n = 2m, in the notation of docs/search-even.md.

A half is the sum of u[j] b[j] over the positions j <= m/2, in Z[x]/(x^m - 1) for U and in
Z[x]/(x^m + 1) for V. Its *support* marks the u[j] that are not 0, and t[j] those that are -1.
"""

from collections import Counter
from collections.abc import Sequence
from functools import cached_property
from itertools import product

from wverify.smt.logic import Instance, Lemma, Statement, Theorem
from wverify.smt.terms import Definition, Term, all_of, apply, equal, times, total, variables
from wverify.smt.theorems.shortcuts.bits import BIT, NEGATIVE, TIMES, XOR, negatives
from wverify.smt.theorems.shortcuts.facts import Fact, Quadruple
from wverify.smt.theorems.shortcuts.steps import by_cases, by_steps, minus, scaled
from wverify.smt.vocabulary import SIGN, Member

CYCLIC, NEGACYCLIC = 1, -1

HALF = {
    CYCLIC: Definition("U", ["x", "y"], "Int", "(div (+ x y) 2)", "U[i], from x[i] and x[i + m]."),
    NEGACYCLIC: Definition("V", ["x", "y"], "Int", "(div (- x y) 2)", "V[i] likewise."),
}
NONZERO = Definition("nonzero", ["u"], "Int", "(ite (= u 0) 0 1)", "A bit of the support.")


_U, _V = (half("x", "y") for half in HALF.values())
_SPLITS = Definition(
    "splits",
    ["x", "y"],
    "Bool",
    all_of(
        [
            equal("x", total([_U, _V])),
            equal("y", minus(_U, _V)),
            apply("or", all_of([SIGN(_U), equal(_V, "0")]), all_of([equal(_U, "0"), SIGN(_V)])),
        ]
    ),
    "One half is a sign and the other is 0, and they give back the two entries.",
)

_SIGNS = [SIGN("x"), SIGN("y")]
_SPLIT = by_cases("split", ["x", "y"], _SIGNS, [_SPLITS("x", "y")])
SUPPORT_AND_SIGN = by_cases(
    "support-and-sign",
    ["x", "y"],
    _SIGNS,
    [
        formula
        for u in (_U, _V)
        for formula in (
            equal(u, minus(NONZERO(u), times(2, NEGATIVE(u)))),
            equal(TIMES(NEGATIVE(u), NEGATIVE(u)), TIMES(NONZERO(u), NEGATIVE(u))),
            equal(TIMES(u, u), NONZERO(u)),
        )
    ],
    "An entry of a half is its bit of the support, less 2t.",
)
_SUPPORT_OF_U = NONZERO(_U)
SUPPORT_OF_U = by_cases(
    "support-of-U",
    ["x", "y"],
    _SIGNS,
    [
        BIT(_SUPPORT_OF_U),
        equal(_SUPPORT_OF_U, minus("1", XOR("x", "y"))),
        equal(XOR("x", "x"), "0"),
    ],
    "U is nonzero where the two entries agree.",
)


def basis_products(order: int, wrap: int, shift: int) -> dict[tuple[int, int], int]:
    """The coefficient of x^shift in b[j] b[l], for each (j, l) where it is not 0."""
    half = order // 2

    def basis_term(power: int) -> tuple[int, int]:
        """The position j whose b[j] has this power of x, and with what coefficient."""
        if 2 * power == half:
            return power, int(wrap == CYCLIC)
        return (power, 1) if 2 * power < half else (half - power, wrap)

    products: Counter[tuple[int, int]] = Counter()
    for power in range(half):
        (j, left), (k, right) = basis_term(power), basis_term((shift - power) % half)
        products[j, k] += left * right * (wrap if power > shift else 1)
    return {pair: weight for pair, weight in sorted(products.items()) if weight}


class Ring:
    """The coefficients of products in Z[x]/(x^length - wrap), for a part with this name."""

    def __init__(self, name: str, length: int, wrap: int) -> None:
        self.name, self.wrap = name, wrap
        self.positions = range(length // 2 + 1)
        self.shifts = self.positions
        self.weights = [basis_products(2 * length, wrap, shift) for shift in self.shifts]
        x, y = self.fresh("x"), self.fresh("y")

        def form(
            name: str, shift: int, pairs: Sequence[tuple[int, int]], right: Member
        ) -> Definition:
            body = total(scaled(self.weights[shift][j, k], TIMES(x[j], right[k])) for j, k in pairs)
            parameters = x if right is x else x + y
            comment = _COMMENTS[name] if shift == 1 else ""
            return Definition(f"{name}-{self.name}-s{shift}", parameters, "Int", body, comment)

        every = list(enumerate(map(list, self.weights)))
        self.product = [form("product", s, pairs, y) for s, pairs in every]
        self.others = [form("others", s, [(j, k) for j, k in p if j != k], y) for s, p in every]
        self.pairs = [form("pairs", s, [(j, k) for j, k in p if j < k], x) for s, p in every]

    def fresh(self, letter: str) -> list[str]:
        """A variable for each position, for a lemma that holds whatever the part is."""
        return variables(letter, len(self.positions))

    def square(self, values: Sequence[str], shift: int) -> Term:
        """The coefficient of x^shift in (sum of values[j] b[j])^2."""
        return self.product[shift](*values, *values)


class Half(Ring):
    """U or V of a symbolic quadruple."""

    def __init__(self, quadruple: Quadruple, wrap: int) -> None:
        super().__init__(HALF[wrap].name, quadruple.order // 2, wrap)
        self.quadruple = quadruple

    def sources(self, member: Member) -> list[tuple[str, str]]:
        """For each position j, the entries j and j + m."""
        q = self.quadruple
        return [(member[j], q.entry(member, j + q.order // 2)) for j in self.positions]

    def values(self, member: Member) -> list[Term]:
        """u[j] = (x[j] + x[j + m]) / 2 for U, and (x[j] - x[j + m]) / 2 for V."""
        return [HALF[self.wrap](*pair) for pair in self.sources(member)]

    def support(self, member: Member) -> list[Term]:
        """The bits s[j] = u[j]^2."""
        return [NONZERO(value) for value in self.values(member)]

    def signs(self, member: Member) -> list[Term]:
        """The bits t[j] with u[j] = s[j] - 2 t[j]."""
        return negatives(self.values(member))

    def at_each_position(self, lemma: Lemma) -> list[Instance]:
        """A lemma about two signs, at x[j] and x[j + m] for every position and member."""
        return [lemma.at(*pair) for x in self.quadruple.members for pair in self.sources(x)]

    def target(self, shift: int) -> str:
        """The coefficient of x^shift in the constant n."""
        return "0" if shift else str(self.quadruple.order)

    def _square_by_pafs(self, values: Sequence[str], shift: int) -> Term:
        """4 U^2 at s is PAF(s) + PAF(s + m), and 4 V^2 is PAF(s) - PAF(s + m)."""
        q = self.quadruple
        pafs = [q.paf(q.x, shift), scaled(self.wrap, q.paf(q.x, shift + q.order // 2))]
        return equal(times(4, self.square(values, shift)), total(pafs))

    @cached_property
    def equation(self) -> Fact:
        """The PAFs sum to 4n at 0 and to 0 elsewhere, so the four squares sum to n."""
        q, u, v = self.quadruple, self.fresh("u"), self.fresh("v")
        halves = [
            all_of([equal(x, total([u[j], v[j]])), equal(y, minus(u[j], v[j]))])
            if x != y
            else equal(x, u[j])
            for j, (x, y) in enumerate(self.sources(q.x))
        ]
        identity = by_steps(
            f"square-of-{self.name}",
            [*q.x, *u, *v],
            [q.is_member[1], *halves],
            (self._square_by_pafs(u if self.wrap == CYCLIC else v, s) for s in self.shifts),
            "Four times the square of a half is the sum, or the difference, of two PAFs.",
            unfold=[*q.member_parts, *self.product, TIMES],
        )
        uses = [
            identity.at(*x, *(half(*pair) for half in HALF.values() for pair in self.sources(x)))
            for x in q.members
        ]
        return q.fact(
            f"equation-of-{self.name}",
            f"the four {self.name}^2 sum to n modulo x^m {'-' if self.wrap == CYCLIC else '+'} 1",
            (
                equal(total(self.square(self.values(x), s) for x in q.members), self.target(s))
                for s in self.shifts
            ),
            uses=[*uses, *self.at_each_position(_SPLIT), *q.each_member(q.paf_at_zero)],
            unfold=[*q.hypothesis_parts, _SPLITS],
        )

    def expansion(self, support: Sequence[str], signs: Sequence[str], shift: int) -> str:
        """The square of the half with this support and these signs t, as a polynomial in t."""
        linear, quadratic = self.others[shift](*support, *signs), self.pairs[shift](*signs)
        return total([self.square(support, shift), times(-4, linear), times(8, quadratic)])

    @cached_property
    def equation_in_signs(self) -> Fact:
        """The equation with u = s - 2t put in, using t^2 = s t."""
        q, u, s, t = self.quadruple, self.fresh("u"), self.fresh("s"), self.fresh("t")
        identity = by_steps(
            f"expand-{self.name}",
            [*u, *s, *t],
            [
                *(equal(u[j], minus(s[j], times(2, t[j]))) for j in self.positions),
                *(equal(TIMES(t[j], t[j]), TIMES(s[j], t[j])) for j in self.positions),
            ],
            (equal(self.square(u, shift), self.expansion(s, t, shift)) for shift in self.shifts),
            "The square of s - 2t, multiplied out.",
            unfold=[*self.product, *self.others, *self.pairs, TIMES],
        )
        parts = [(self.support(x), self.signs(x)) for x in q.members]
        uses = [identity.at(*self.values(x), *self.support(x), *self.signs(x)) for x in q.members]
        return q.fact(
            f"equation-in-signs-of-{self.name}",
            f"the equation of {self.name} holds as a polynomial in its signs",
            (
                equal(total(self.expansion(*part, shift) for part in parts), self.target(shift))
                for shift in self.shifts
            ),
            after=[self.equation],
            uses=[*uses, *self.at_each_position(SUPPORT_AND_SIGN)],
            unfold=q.hypothesis_parts,
        )


_COMMENTS = {
    "product": "The coefficient at the shift s of (sum of x[j] b[j]) (sum of y[l] b[l]).",
    "others": "Its terms with j != l. For a support x and signs y, this is the sum of r[l] y[l].",
    "pairs": "Its terms with j < l, for y = x.",
}


def _halves(order: int) -> Statement:
    """Shift 0 of the equation of U counts its supports, since u[j]^2 is the support's bit."""
    q = Quadruple(order)
    u, v = Half(q, CYCLIC), Half(q, NEGACYCLIC)
    split = q.fact(
        "one-half-each",
        "at each position one half is a sign and the other is 0, and they give back the member",
        (_SPLITS(*pair) for member in q.members for pair in u.sources(member)),
        uses=u.at_each_position(_SPLIT),
        unfold=q.hypothesis_parts,
    )
    supports = [u.support(member) for member in q.members]
    sizes = (scaled(u.weights[0][j, j], s[j]) for s, j in product(supports, u.positions))
    middle = [equal(support[-1], "1") for support in supports if order % 4 == 0]
    size = q.fact(
        "size-of-supports",
        "the supports of U have total size n, and each has position m/2 if there is one",
        [equal(total(sizes), str(order)), *middle],
        after=[u.equation],
        uses=[*u.at_each_position(SUPPORT_AND_SIGN), *u.at_each_position(SUPPORT_OF_U)],
        unfold=[*q.hypothesis_parts, u.product[0]],
    )
    return q.statement(split, u.equation, v.equation, size)


EVEN_HALVES = Theorem(
    "even-halves",
    "In a Williamson quadruple of order n = 2m, the halves U = (x[i] + x[i + m])/2 and "
    "V = (x[i] - x[i + m])/2 have complementary supports, the four U^2 sum to n modulo x^m - 1, "
    "and the four V^2 sum to n modulo x^m + 1.",
    _halves,
    applies=lambda order: order % 2 == 0,
    domain="even orders",
    examples=(8,),
)
