"""The halves U and V of an even order n = 2m, in the notation of docs/search-even.md.

A half is the sum of u[j] b[j] over the positions j <= m/2, in Z[x]/(x^m - 1) for U and in
Z[x]/(x^m + 1) for V. Its *support* marks the u[j] that are not 0, and t[j] those that are -1.
"""

from collections import Counter
from collections.abc import Callable
from functools import cached_property
from operator import lt, ne

from wverify.smt.logic import EVEN, Statement, theorem
from wverify.smt.shortcuts.bits import BIT, NEGATIVE, TIMES, XOR, negatives
from wverify.smt.shortcuts.facts import Fact, Quadruple
from wverify.smt.steps import by_steps, of_signs, scaled
from wverify.smt.terms import Function, Term, all_of, choose, either, total, variables
from wverify.smt.vocabulary import SIGN, Member, X, Y, entries, paf

CYCLIC, NEGACYCLIC = 1, -1

HALF = {
    CYCLIC: Function("U", [X, Y], (X + Y) // 2, "U[i], from x[i] and x[i + m]."),
    NEGACYCLIC: Function("V", [X, Y], (X - Y) // 2, "V[i] likewise."),
}
NONZERO = Function("nonzero", [Term("u")], choose(Term("u") == 0, 0, 1), "A bit of the support.")

_U, _V = (half(X, Y) for half in HALF.values())
_ONE_IS_0 = either(all_of([SIGN(_U), _V == 0]), all_of([_U == 0, SIGN(_V)]))
_SPLITS = Function(
    "splits",
    [X, Y],
    all_of([X == _U + _V, Y == _U - _V, _ONE_IS_0]),
    "One half is a sign and the other is 0, and they give back the two entries.",
)
_SPLIT = of_signs("split", [X, Y], [_SPLITS(X, Y)])
SUPPORT_AND_SIGN = of_signs(
    "support-and-sign",
    [X, Y],
    entries(
        [u == s - 2 * t, TIMES(t, t) == TIMES(s, t), TIMES(u, u) == s]
        for u, s, t in ((u, NONZERO(u), NEGATIVE(u)) for u in (_U, _V))
    ),
    "An entry of a half is its bit of the support, less 2t.",
)
SUPPORT_OF_U = of_signs(
    "support-of-U",
    [X, Y],
    [BIT(NONZERO(_U)), NONZERO(_U) == 1 - XOR(X, Y), XOR(X, X) == 0],
    "U is nonzero where the two entries agree.",
)

_COMMENTS = {
    "product": "The coefficient at the shift s of (sum of x[j] b[j]) (sum of y[l] b[l]).",
    "others": "Its terms with j != l. For a support x and signs y, this is the sum of r[l] y[l].",
    "pairs": "Its terms with j < l, for y = x.",
}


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
        self.name, self.wrap, self.sign = name, wrap, "-" if wrap == CYCLIC else "+"
        self.shifts = self.positions = range(length // 2 + 1)
        self.weights = [basis_products(2 * length, wrap, shift) for shift in self.shifts]
        x, y = self.fresh("x"), self.fresh("y")

        def form(kind: str, shift: int, keep: Callable[[int, int], bool], z: Member) -> Function:
            weights = self.weights[shift].items()
            body = total(scaled(w, TIMES(x[j], z[k])) for (j, k), w in weights if keep(j, k))
            comment = _COMMENTS[kind] if shift == 1 else ""
            return Function(f"{kind}-{name}-s{shift}", x if z is x else x + y, body, comment)

        self.product = [form("product", s, lambda j, k: True, y) for s in self.shifts]
        self.others = [form("others", s, ne, y) for s in self.shifts]
        self.pairs = [form("pairs", s, lt, x) for s in self.shifts]

    def fresh(self, letter: str) -> list[Term]:
        """A variable for each position, for a lemma that holds whatever the part is."""
        return variables(letter, len(self.positions))

    def square(self, values: Member, shift: int) -> Term:
        """The coefficient of x^shift in (sum of values[j] b[j])^2."""
        return self.product[shift](*values, *values)


class Half(Ring):
    """U or V of a symbolic quadruple. Each of these has a list for each member:

    `values`, with u[j] = (x[j] + x[j + m]) / 2 for U, and (x[j] - x[j + m]) / 2 for V; `supports`,
    with the bits s[j] = u[j]^2; and `parts`, with u, s and the bits t[j] of u[j] = s[j] - 2 t[j].
    """

    def __init__(self, quadruple: Quadruple, wrap: int) -> None:
        super().__init__(HALF[wrap].name, quadruple.order // 2, wrap)
        self.quadruple = quadruple
        self.values = [[HALF[wrap](*pair) for pair in self.sources(x)] for x in quadruple.members]
        self.supports = [list(map(NONZERO, u)) for u in self.values]
        self.parts = list(zip(self.values, self.supports, map(negatives, self.values), strict=True))

    def sources(self, member: Member) -> list[tuple[Term, Term]]:
        """For each position j, the entries j and j + m."""
        q = self.quadruple
        return [(member[j], q.entry(member, j + q.order // 2)) for j in self.positions]

    def at_each_position(self, function: Function) -> list[Term]:
        """A formula about two signs, at x[j] and x[j + m] for every position and member."""
        return [function(*pair) for x in self.quadruple.members for pair in self.sources(x)]

    def target(self, shift: int) -> int:
        """The coefficient of x^shift in the constant n."""
        return 0 if shift else self.quadruple.order

    @cached_property
    def equation(self) -> Fact:
        """The PAFs sum to 4n at 0 and to 0 elsewhere, so the four squares sum to n."""
        q, u, v = self.quadruple, self.fresh("u"), self.fresh("v")
        own, m = u if self.wrap == CYCLIC else v, q.order // 2
        halves = [
            x == u[j] if x is y else all_of([x == u[j] + v[j], y == u[j] - v[j]])
            for j, (x, y) in enumerate(self.sources(q.x))
        ]
        pafs = [paf(q.x, s) + scaled(self.wrap, paf(q.x, s + m)) for s in self.shifts]
        identity = by_steps(
            f"square-of-{self.name}",
            q.x + u + v,
            [q.symmetric, *halves],
            (4 * self.square(own, s) == pafs[s] for s in self.shifts),
            "Four times the square of a half is the sum, or the difference, of two PAFs.",
            unfold=[*q.member_parts, *self.product, TIMES],
        )
        uses = [
            identity(*x, *(half(*pair) for half in HALF.values() for pair in self.sources(x)))
            for x in q.members
        ]
        return q.fact(
            f"equation-of-{self.name}",
            f"the four {self.name}^2 sum to n modulo x^m {self.sign} 1",
            (total(self.square(x, s) for x in self.values) == self.target(s) for s in self.shifts),
            uses=[*uses, *self.at_each_position(_SPLIT), *q.each_member(q.paf_at_zero)],
            unfold=[_SPLITS],
        )

    def _expansion(self, support: Member, signs: Member, shift: int) -> Term:
        """The square of the half with this support and these signs t, as a polynomial in t."""
        linear, quadratic = self.others[shift](*support, *signs), self.pairs[shift](*signs)
        return total([self.square(support, shift), -4 * linear, 8 * quadratic])

    @cached_property
    def equation_in_signs(self) -> Fact:
        """The equation with u = s - 2t put in, using t^2 = s t."""
        u, s, t = map(self.fresh, "ust")
        given = [u[j] == s[j] - 2 * t[j] for j in self.positions]
        given += [TIMES(t[j], t[j]) == TIMES(s[j], t[j]) for j in self.positions]
        identity = by_steps(
            f"expand-{self.name}",
            u + s + t,
            given,
            (self.square(u, k) == self._expansion(s, t, k) for k in self.shifts),
            "The square of s - 2t, multiplied out.",
            unfold=[*self.product, *self.others, *self.pairs, TIMES],
        )
        sums = [total(self._expansion(s, t, k) for _, s, t in self.parts) for k in self.shifts]
        uses = [identity(*entries(part)) for part in self.parts]
        return self.quadruple.fact(
            f"equation-in-signs-of-{self.name}",
            f"the equation of {self.name} holds as a polynomial in its signs",
            (sums[k] == self.target(k) for k in self.shifts),
            after=[self.equation],
            uses=uses + self.at_each_position(SUPPORT_AND_SIGN),
        )


@theorem("even-halves", EVEN)
def even_halves(order: int) -> Statement:
    """In a Williamson quadruple of order n = 2m, the halves U = (x[i] + x[i + m])/2 and
    V = (x[i] - x[i + m])/2 have complementary supports, the four U^2 sum to n modulo x^m - 1, and
    the four V^2 sum to n modulo x^m + 1."""
    q = Quadruple(order)
    u, v = Half(q, CYCLIC), Half(q, NEGACYCLIC)
    split = q.fact(
        "one-half-each",
        "at each position one half is a sign and the other is 0, and they give back the member",
        u.at_each_position(_SPLITS),
        uses=u.at_each_position(_SPLIT),
    )
    # Shift 0 of the equation of U counts its supports, since u[j]^2 is the support's bit.
    sizes = (scaled(u.weights[0][j, j], s[j]) for s in u.supports for j in u.positions)
    size = q.fact(
        "size-of-supports",
        "the supports of U have total size n, and each has position m/2 if there is one",
        [total(sizes) == order, *(s[-1] == 1 for s in u.supports if order % 4 == 0)],
        after=[u.equation],
        uses=u.at_each_position(SUPPORT_AND_SIGN) + u.at_each_position(SUPPORT_OF_U),
        unfold=[u.product[0]],
    )
    return q.statement(split, u.equation, v.equation, size)
