"""The trace equation of odd orders 3d.

With W[i] = x[i + d] - x[i - d], coefficient s of W^2 is PAF(s + d) + PAF(s - d) - 2 PAF(s). So
the four W^2 cancel wherever d does not divide s. The trace g[i] says whether W[i] is
nonzero, and modulo 16 that is all that W^2 depends on.
"""

from collections.abc import Sequence

from wverify.smt.logic import Instance, Lemma, Statement, Theorem
from wverify.smt.terms import Definition, Term, apply, equal, times, total, variables
from wverify.smt.theorems.shortcuts.bits import (
    BIT,
    FOUR,
    NEGATIVE_IS_A_BIT,
    OTHER_FOUR,
    PARITY,
    PARITY_OF_A_SUM,
    TIMES,
    XOR,
    XOR_IS_A_BIT,
    are_even,
    differences,
    negatives,
    with_bit_products,
)
from wverify.smt.theorems.shortcuts.columns import THREE, is_odd_multiple_of_3
from wverify.smt.theorems.shortcuts.facts import Fact, Quadruple
from wverify.smt.theorems.shortcuts.steps import (
    by_cases,
    by_steps,
    congruence,
    minus,
    modulo,
    remainder,
)
from wverify.smt.theorems.shortcuts.unequal_pairs import UnequalPairs
from wverify.smt.vocabulary import SIGN, Member, folded

_ONE_DIFFERENCE = by_cases(
    "one-difference",
    ["x", "y"],
    [SIGN("x"), SIGN("y")],
    [equal("(* (- x y) (- x y))", times(4, XOR("x", "y")))],
)
_TWO_DIFFERENCES = congruence(
    "two-differences",
    FOUR,
    list(map(SIGN, FOUR)),
    ("(* (- x0 x1) (- x2 x3))", times(4, TIMES(XOR("x0", "x1"), XOR("x2", "x3")))),
    8,
)
_THREE_TRACES = congruence(
    "three-traces",
    THREE,
    list(map(SIGN, THREE)),
    (total([XOR("x", "y"), XOR("x", "z")]), XOR("y", "z")),
    2,
    "The three traces of a column add to 0.",
)
_PARITY_OF_TRACES = by_cases(
    "parity-of-traces",
    FOUR + OTHER_FOUR,
    list(map(SIGN, FOUR + OTHER_FOUR)),
    [
        equal(
            PARITY(*differences(FOUR, OTHER_FOUR)),
            apply("ite", equal(PARITY(*negatives(FOUR)), PARITY(*negatives(OTHER_FOUR))), "0", "1"),
        )
    ],
)
_U, _V, _OTHER_U, _OTHER_V = (XOR(g[0], g[i]) for g in (FOUR, OTHER_FOUR) for i in (1, 2))
_ONE_INDEX = with_bit_products(
    congruence(
        "traces-at-one-index",
        FOUR,
        are_even(FOUR),
        (total(FOUR), times(2, total([_U, _V, TIMES(_U, _V)]))),
        4,
    ),
    [(_U, _V)],
)
_TWO_INDICES = with_bit_products(
    congruence(
        "traces-at-two-indices",
        ["odd", *FOUR, *OTHER_FOUR],
        [*map(BIT, FOUR), equal(PARITY(*FOUR), "odd"), *are_even(OTHER_FOUR)],
        (
            total(map(TIMES, FOUR, OTHER_FOUR)),
            total(
                [
                    TIMES(_U, _OTHER_V),
                    TIMES(_OTHER_U, _V),
                    apply("ite", "(= odd 1)", total(OTHER_FOUR[:3]), "0"),
                ]
            ),
        ),
        2,
        "The four traces add to 0, except at d and 2d. Those two give the linear terms.",
    ),
    [*zip(FOUR, OTHER_FOUR, strict=True), (_U, _OTHER_V), (_OTHER_U, _V)],
)


class _Traces:
    def __init__(self, order: int) -> None:
        self.quadruple, self._order, self._length = Quadruple(order), order, order // 3
        self._indices = range(order // 2 + 1)
        half = self._length // 2
        self._shifts = [third + s for third in (0, self._length) for s in range(1, half + 1)]

    def _ends(self, member: Member, index: int) -> list[str]:
        """x[i + d] and x[i - d], whose difference is W[i]."""
        return [self.quadruple.entry(member, index + k * self._length) for k in (1, 2)]

    def _trace(self, member: Member, index: int) -> Term:
        """g[i] = W[i]^2 / 4, which is even in i."""
        return XOR(*self._ends(member, folded(index, self._order)))

    def _column(self, index: int) -> list[Term]:
        """The four members' traces at an index."""
        return [self._trace(member, index) for member in self.quadruple.members]

    def _halved(self, shift: int) -> int:
        """s / 2 modulo n: the one index that pairs with itself in coefficient s of W^2."""
        return shift * (self._order + 1) // 2 % self._order

    def _is_odd(self, index: int) -> bool:
        """At d and 2d a trace meets column 0, so there the four traces add to 1."""
        return folded(index, self._order) == self._length

    def _pairs(self, shift: int) -> list[Sequence[int]]:
        """The pairs of different indices with this sum. An index d or 2d comes first."""
        centre = self._halved(shift)
        pairs = ((centre - k, centre + k) for k in self._indices[1:])
        return [pair[::-1] if self._is_odd(pair[1]) else pair for pair in pairs]

    def _bits(self, member: Member) -> list[Instance]:
        """That a member's traces are bits, for steps that leave XOR uninterpreted."""
        return [XOR_IS_A_BIT.at(*self._ends(member, index)) for index in self._indices]

    def _squares(self) -> tuple[Lemma, dict[int, Definition]]:
        """Coefficient s of W^2 is 4 g[s/2] + 8 * the sum of g[i] g[j] over its pairs, modulo 16."""
        q, x, length = self.quadruple, self.quadruple.x, self._length
        uses, quotients, formulas = self._bits(x), {}, []
        for s in self._shifts:
            ends = [self._ends(x, i) + self._ends(x, j) for i, j in self._pairs(s)]
            parts = total(_TWO_DIFFERENCES.use(uses, *four) for four in ends)
            quotients[s] = Definition(f"sixteenths-s{s}", x, "Int", parts)
            uses.append(_ONE_DIFFERENCE.at(*self._ends(x, self._halved(s))))
            pafs = minus(total([q.paf(x, s + length), q.paf(x, s - length)]), times(2, q.paf(x, s)))
            both = total(TIMES(self._trace(x, i), self._trace(x, j)) for i, j in self._pairs(s))
            value = [
                times(4, self._trace(x, self._halved(s))),
                times(8, both),
                times(16, quotients[s](*x)),
            ]
            formulas.append(equal(pafs, total(value)))
        lemma = by_steps(
            "pafs-by-traces",
            x,
            q.is_member,
            formulas,
            "PAF(s + d) + PAF(s - d) - 2 PAF(s) modulo 16, from the traces.",
            uses=uses,
            unfold=[*q.member_parts, *quotients.values()],
        )
        return lemma, quotients

    def _parities(self) -> Fact:
        """The traces at i add up two columns' parities, which the product theorem gives."""
        q, length = self.quadruple, self._length
        return q.fact(
            "traces-cancel",
            "the four traces add to 1 at d, and to 0 at the other indices up to n/2",
            (equal(PARITY(*self._column(i)), str(int(self._is_odd(i)))) for i in self._indices),
            after=[UnequalPairs(q).odd_columns],
            uses=[
                *map(NEGATIVE_IS_A_BIT.at, q.column(0)),
                PARITY_OF_A_SUM.at(*negatives(q.column(0)), "0", "0"),
                *(
                    _PARITY_OF_TRACES.at(*q.column(i + length), *q.column(i + 2 * length))
                    for i in self._indices
                ),
            ],
            unfold=q.hypothesis_parts,
        )

    def _coefficient(self, shift: int) -> Definition:
        """Coefficient s of U^2 + U V + V^2 + g_A + g_B + g_C; over GF(2), U^2 has U[s/2] there."""
        a, b, c = (variables(letter, len(self._indices)) for letter in "abc")
        u, v = differences(a, b), differences(a, c)
        halved, order = folded(self._halved(shift), self._order), self._order
        products = (TIMES(u[folded(i, order)], v[folded(shift - i, order)]) for i in range(order))
        return Definition(
            f"trace-coefficient-s{shift}",
            a + b + c,
            "Int",
            total([u[halved], v[halved], a[shift], b[shift], c[shift], *products]),
            "Of the traces of A, B and C: U[s/2] + V[s/2] + g_A[s] + g_B[s] + g_C[s] + the sum of "
            "U[i] V[s - i]." * (shift == 1),
        )

    def equation(self) -> Fact:
        """The four W^2 cancel, and modulo 16 their sum is 8 times this coefficient."""
        q, (squares, quotients) = self.quadruple, self._squares()
        traces = [self._trace(member, i) for member in q.members[:3] for i in self._indices]
        uses = [*q.each_member(squares), *(use for x in q.members for use in self._bits(x))]
        coefficients = {shift: self._coefficient(shift) for shift in self._shifts}
        for s, coefficient in coefficients.items():
            parts = [
                *(quotients[s](*member) for member in q.members),
                _ONE_INDEX.use(uses, *self._column(self._halved(s))),
                *(_THREE_TRACES.use(uses, x[s], *self._ends(x, s)) for x in q.members[:3]),
            ]
            for i, j in self._pairs(s):
                odd = str(int(self._is_odd(i)))
                parts.append(_TWO_INDICES.use(uses, odd, *self._column(i), *self._column(j)))
            uses.append(remainder(2, coefficient(*traces), apply("-", total(parts)), "0"))
        return q.fact(
            "trace-equation",
            "U^2 + UV + V^2 + g_A + g_B + g_C is 0 over GF(2), at 1 to h and at d + 1 to d + h",
            (equal(modulo(2)(each(*traces)), "0") for each in coefficients.values()),
            after=[self._parities()],
            uses=uses,
            unfold=[*q.hypothesis_parts, *coefficients.values()],
        )


def _traces(order: int) -> Statement:
    """The trace equation at the shifts that d does not divide, up to symmetry."""
    traces = _Traces(order)
    return traces.quadruple.statement(traces.equation())


TRIPLE_TRACES = Theorem(
    "triple-traces",
    "In a Williamson quadruple of odd order 3d, the traces g[i] = [x[i + d] != x[i + 2d]], with "
    "U = g_A + g_B and V = g_A + g_C, have U^2 + UV + V^2 + g_A + g_B + g_C = 0 over GF(2) at the "
    "indices 1 to (d - 1)/2 and d + 1 to d + (d - 1)/2.",
    _traces,
    applies=is_odd_multiple_of_3,
    domain="odd multiples of 3",
    examples=(9,),
)
