"""The trace equation of odd orders 3d.

With W[i] = x[i + d] - x[i - d], coefficient s of W^2 is PAF(s + d) + PAF(s - d) - 2 PAF(s). So
the four W^2 cancel wherever d does not divide s. The trace g[i] says whether W[i] is
nonzero, and modulo 16 that is all that W^2 depends on.
"""

from wverify.smt.logic import Lemma, Statement, theorem
from wverify.smt.shortcuts import bits
from wverify.smt.shortcuts.bits import PARITY, TIMES, XOR, XS, YS, differences, negatives
from wverify.smt.shortcuts.columns import THREE, TRIPLES, Triple
from wverify.smt.shortcuts.facts import Fact
from wverify.smt.shortcuts.unequal_pairs import UnequalPairs
from wverify.smt.steps import by_steps, congruence, leaves, of_signs
from wverify.smt.terms import Function, Term, choose, total, variables
from wverify.smt.vocabulary import SIGN, Member, X, Y, Z, entries, folded, paf

_ONE_DIFFERENCE = of_signs("one-difference", [X, Y], [(X - Y) * (X - Y) == 4 * XOR(X, Y)])
_TWO_DIFFERENCES = congruence(
    "two-differences",
    XS,
    map(SIGN, XS),
    ((XS[0] - XS[1]) * (XS[2] - XS[3]), 4 * TIMES(XOR(*XS[:2]), XOR(*XS[2:]))),
    8,
)
_THREE_TRACES = congruence(
    "three-traces",
    THREE,
    map(SIGN, THREE),
    (XOR(X, Y) + XOR(X, Z), XOR(Y, Z)),
    2,
    "The three traces of a column add to 0.",
)
_SAME_PARITY = PARITY(*negatives(XS)) == PARITY(*negatives(YS))
_PARITY_OF_TRACES = of_signs(
    "parity-of-traces", XS + YS, [PARITY(*differences(XS, YS)) == choose(_SAME_PARITY, 0, 1)]
)
_U, _V, _OTHER_U, _OTHER_V = (XOR(g[0], g[i]) for g in (XS, YS) for i in (1, 2))
_NORM = total([_U, _V, TIMES(_U, _V)])
_ONE_INDEX = bits.with_bit_products(
    congruence("traces-at-one-index", XS, bits.are_even(XS), (total(XS), 2 * _NORM), 4)
)
_ODD = Term("odd")
_CROSSED = [TIMES(_U, _OTHER_V), TIMES(_OTHER_U, _V)]
_TWO_INDICES = bits.with_bit_products(
    congruence(
        "traces-at-two-indices",
        [_ODD, *XS, *YS],
        [*map(bits.BIT, XS), PARITY(*XS) == _ODD, *bits.are_even(YS)],
        (total(map(TIMES, XS, YS)), total([*_CROSSED, choose(_ODD == 1, total(YS[:3]), 0)])),
        2,
        "The four traces add to 0, except at d and 2d. Those two give the linear terms.",
    )
)


class _Traces(Triple):
    def __init__(self, order: int) -> None:
        super().__init__(order)
        self._half = range(order // 2 + 1)
        # Up to symmetry, these are the shifts that d does not divide.
        self._lags = [third + s for third in (0, self.d) for s in self.shifts]

    def _ends(self, member: Member, index: int) -> list[Term]:
        """x[i + d] and x[i - d], whose difference is W[i]."""
        return self.three(member, index)[1:]

    def _trace(self, member: Member, index: int) -> Term:
        """g[i] = W[i]^2 / 4, which is even in i."""
        return XOR(*self._ends(member, folded(index, self.order)))

    def _traces(self, index: int) -> list[Term]:
        return [self._trace(member, index) for member in self.members]

    def _halved(self, shift: int) -> int:
        """s / 2 modulo n: the one index that pairs with itself in coefficient s of W^2."""
        return shift * (self.order + 1) // 2 % self.order

    def _parity(self, index: int) -> int:
        """At d and 2d a trace meets column 0, so there the four traces add to 1."""
        return int(folded(index, self.order) == self.d)

    def _pairs(self, shift: int) -> list[tuple[int, int]]:
        """The pairs of different indices with this sum. An index d or 2d comes first."""
        centre = self._halved(shift)
        pairs = ((centre - k, centre + k) for k in self._half[1:])
        return [(j, i) if self._parity(j) else (i, j) for i, j in pairs]

    def _bits(self, member: Member) -> list[Term]:
        """That a member's traces are bits, for steps that leave XOR uninterpreted."""
        return [bits.XOR_IS_A_BIT(*self._ends(member, index)) for index in self._half]

    def _squares(self) -> tuple[Lemma, dict[int, Function]]:
        """Coefficient s of W^2 is 4 g[s/2] + 8 * the sum of g[i] g[j] over its pairs, modulo 16."""
        x, uses, quotients, formulas = self.x, self._bits(self.x), {}, []
        for s in self._lags:
            ends = [self._ends(x, i) + self._ends(x, j) for i, j in self._pairs(s)]
            parts = total(_TWO_DIFFERENCES.use(uses, *four) for four in ends)
            quotients[s] = Function(f"sixteenths-s{s}", x, parts)
            uses.append(_ONE_DIFFERENCE(*self._ends(x, self._halved(s))))
            both = total(TIMES(self._trace(x, i), self._trace(x, j)) for i, j in self._pairs(s))
            value = total([4 * self._trace(x, self._halved(s)), 8 * both, 16 * quotients[s](*x)])
            formulas.append(paf(x, s + self.d) + paf(x, s - self.d) - 2 * paf(x, s) == value)
        lemma = by_steps(
            "pafs-by-traces",
            x,
            [self.signs, self.symmetric],
            formulas,
            "PAF(s + d) + PAF(s - d) - 2 PAF(s) modulo 16, from the traces.",
            uses=uses,
            unfold=[*self.member_parts, *quotients.values()],
        )
        return lemma, quotients

    def _parities(self) -> Fact:
        """The traces at i add up two columns' parities, which the product theorem gives."""
        first, d = self.column(0), self.d
        uses = [*map(bits.NEGATIVE_IS_A_BIT, first), bits.PARITY_OF_A_SUM(*negatives(first), 0, 0)]
        uses += [_PARITY_OF_TRACES(*self.column(i + d), *self.column(i - d)) for i in self._half]
        return self.fact(
            "traces-cancel",
            "the four traces add to 1 at d, and to 0 at the other indices up to n/2",
            (PARITY(*self._traces(i)) == self._parity(i) for i in self._half),
            after=[UnequalPairs(self).odd_columns],
            uses=uses,
        )

    def _coefficient(self, shift: int) -> Function:
        """Coefficient s of U^2 + U V + V^2 + g_A + g_B + g_C; over GF(2), U^2 has U[s/2] there."""
        a, b, c = (variables(letter, len(self._half)) for letter in "abc")
        u, v = differences(a, b), differences(a, c)
        squares = (self.entry(each, self._halved(shift)) for each in (u, v))
        products = (TIMES(self.entry(u, i), self.entry(v, shift - i)) for i in range(self.order))
        return Function(
            f"trace-coefficient-s{shift}",
            a + b + c,
            total([*squares, a[shift], b[shift], c[shift], *products]),
            "Of the traces of A, B and C: U[s/2] + V[s/2] + g_A[s] + g_B[s] + g_C[s] + the sum of "
            "U[i] V[s - i]." * (shift == 1),
        )

    def equation(self) -> Fact:
        """The four W^2 cancel, and modulo 16 their sum is 8 times this coefficient."""
        squares, quotients = self._squares()
        traces = [self._trace(member, i) for member in self.members[:3] for i in self._half]
        formulas, uses = [], self.each_member(squares) + entries(map(self._bits, self.members))
        coefficients = {shift: self._coefficient(shift) for shift in self._lags}
        for s, coefficient in coefficients.items():
            parts = [quotients[s](*member) for member in self.members]
            parts.append(_ONE_INDEX.use(uses, *self._traces(self._halved(s))))
            parts += [_THREE_TRACES.use(uses, *self.three(x, s)) for x in self.members[:3]]
            for i, j in self._pairs(s):
                both = self._traces(i) + self._traces(j)
                parts.append(_TWO_INDICES.use(uses, self._parity(i), *both))
            formulas.append(leaves(uses, 2, coefficient(*traces), -total(parts)))
        return self.fact(
            "trace-equation",
            "U^2 + UV + V^2 + g_A + g_B + g_C is 0 over GF(2), at 1 to h and at d + 1 to d + h",
            formulas,
            after=[self._parities()],
            uses=uses,
            unfold=coefficients.values(),
        )


@theorem("triple-traces", TRIPLES)
def triple_traces(order: int) -> Statement:
    """In a Williamson quadruple of odd order 3d, the traces g[i] = [x[i + d] != x[i + 2d]], with
    U = g_A + g_B and V = g_A + g_C, have U^2 + UV + V^2 + g_A + g_B + g_C = 0 over GF(2) at the
    indices 1 to (d - 1)/2 and d + 1 to d + (d - 1)/2."""
    q = _Traces(order)
    return q.statement(q.equation())
