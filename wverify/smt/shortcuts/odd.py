"""The congruences of the route for orders coprime to 6, which hold in every odd order.

They are the PAF equations modulo 8, 16 and 32.
"""

from functools import cached_property

from wverify.smt.logic import ODD, Statement, theorem
from wverify.smt.shortcuts import bits
from wverify.smt.shortcuts.bits import NEGATIVE, XOR, XOR_IS_A_BIT, XS, YS, has_odd_one_out
from wverify.smt.shortcuts.facts import Fact, Quadruple
from wverify.smt.shortcuts.forced_signs import EXCESS, MEETS_0, Centres
from wverify.smt.shortcuts.unequal_pairs import UnequalPairs
from wverify.smt.steps import by_cases, modulo, remainder
from wverify.smt.terms import Function, Term, all_of, choose, total, variables
from wverify.smt.vocabulary import SIGN, Member, entries, folded, transposed


def _aef(column: Member) -> list[Term]:
    """The bits a, e = a xor b and f = a xor c of a column."""
    return [NEGATIVE(column[0]), XOR(column[0], column[1]), XOR(column[0], column[2])]


def _fourth_member(column: Member) -> Term:
    """a xor b xor c xor d = 1, solved for d."""
    a, e, f = _aef(column)
    return NEGATIVE(column[3]) == XOR(XOR(XOR(a, e), f), 1)


_FOURTH_MEMBER = by_cases("fourth-member", XS, bits.is_odd_column(XS), [_fourth_member(XS)])
_IS_COLUMN_0 = all_of(each == 1 for each in [MEETS_0, *XS])
_FIRST_COLUMN = choose(MEETS_0 == 0, has_odd_one_out(XS), _IS_COLUMN_0)
_COUNT_BY_TIES = by_cases(
    "count-by-ties",
    [MEETS_0, *XS, *YS],
    [*map(SIGN, XS + YS), _FIRST_COLUMN, has_odd_one_out(YS)],
    [total(bits.differences(XS, YS)) == 2 - MEETS_0 + 2 * EXCESS(MEETS_0, *_aef(XS), *_aef(YS))],
    "An untied pair of members adds 1 to N(t), and a tied pair 0 or 2.",
)


class _Skeleton(Quadruple):
    def __init__(self, order: int) -> None:
        super().__init__(order)
        self._counts, self.centres = UnequalPairs(self), Centres(order)
        self._columns = [self.column(j) for j in range(order // 2 + 1)]
        self._words = transposed(map(_aef, self._columns))

    @cached_property
    def fourth_member(self) -> Fact:
        """The product theorem in bits, with column 0 all +1."""
        return self.fact(
            "skeleton-equation",
            "d = a xor e xor f xor 1 in every column but 0",
            map(_fourth_member, self._columns[1:]),
            after=[self._counts.odd_columns],
            uses=[_FOURTH_MEMBER(*column) for column in self._columns[1:]],
        )

    @cached_property
    def _no_excess(self) -> Fact:
        """N(t) - n = 2 (L(t) - K(t) - 1) under the product theorem, and N(t) = n."""
        centres, columns, pairs = self.centres, self._columns, entries(self.centres.pairs.values())
        return self.fact(
            "no-excess",
            "L(t) - K(t) - 1 = 0 at every centre",
            (centres.excess(*centres.spread(s, *self._words)) == 0 for s in centres.shifts),
            after=[self._counts.exact, self._counts.odd_columns],
            uses=[_COUNT_BY_TIES(int(i == 0), *columns[i], *columns[j]) for i, j in pairs],
            unfold=[*self._counts.counts.values(), centres.excess],
        )

    @cached_property
    def forced_signs(self) -> Fact:
        """The excess is 0, hence even, and it is even just when a[2t] is the forced bit."""
        centres, (a, e, f) = self.centres, self._words
        uses = [centres.even_if_forced(*centres.spread(s, a, e, f)) for s in centres.shifts]
        for x, y, z, _ in self._columns:
            uses += [bits.NEGATIVE_IS_A_BIT(x), XOR_IS_A_BIT(x, y), XOR_IS_A_BIT(x, z)]
        return self.fact(
            "forced-signs",
            "each bit of A is the one that the skeleton forces",
            (a[j] == centres.forced_bit(j, e, f) for j in centres.shifts),
            after=[self._no_excess],
            uses=[*uses, remainder(2)(0, 0, 0)],
            corollary=True,
        )

    @cached_property
    def no_defect(self) -> Fact:
        """The true signs are the forced ones, so with those the excess is 0, also modulo 4."""
        centres, (a, e, f) = self.centres, self._words
        forced = [a[0], *(centres.forced_bit(j, e, f) for j in centres.shifts)]
        words = [variables(letter, len(forced)) for letter in "aef"]
        spread = (centres.spread(folded(2 * t, self.order), *words) for t in centres.shifts)
        vanishes = Function(
            "defects-vanish",
            entries(words),
            all_of(modulo(4)(centres.excess(*each)) == 0 for each in spread),
            "Of a, e and f: L(t) - K(t) - 1 is 0 modulo 4 at the centres t = 1, 2, ...",
        )
        return self.fact(
            "no-defect",
            "with the signs that the skeleton forces, the defect is 0 at every centre",
            [vanishes(*forced, *e, *f)],
            after=[self._no_excess, self.forced_signs],
            uses=[remainder(4)(0, 0, 0)],
            unfold=[vanishes],
            corollary=True,
        )


@theorem("odd-skeleton", ODD)
def odd_skeleton(order: int) -> Statement:
    """Write a Williamson quadruple of odd order in bits, each member starting with +1. With
    e = a xor b and f = a xor c, d = a xor e xor f xor 1 in every column but 0."""
    q = _Skeleton(order)
    return q.statement(q.fourth_member)


@theorem("odd-signs", ODD)
def odd_signs(order: int) -> Statement:
    """In a Williamson quadruple of odd order whose members start with +1, the skeleton
    (A xor B, A xor C) forces every sign of A, by the PAF equations modulo 16."""
    q = _Skeleton(order)
    return q.statement(q.forced_signs)


@theorem("odd-defect", ODD)
def odd_defect(order: int) -> Statement:
    """The skeleton of a Williamson quadruple of odd order, with the signs that it forces, has
    defect 0 at every centre: the PAF equations modulo 32. For any A xor B, the defect is a
    quadratic polynomial in A xor C."""
    q = _Skeleton(order)
    return q.statement(q.no_defect, identities=[q.centres.polarisation()] if order > 1 else [])
