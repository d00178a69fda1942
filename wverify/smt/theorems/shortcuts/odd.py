"""The congruences of the route for orders coprime to 6, which hold in every odd order."""

from collections.abc import Sequence
from functools import cached_property

from wverify.smt.logic import Statement, Theorem
from wverify.smt.terms import Definition, Term, all_of, apply, equal, times, total, variables
from wverify.smt.theorems.shortcuts.bits import (
    FOUR,
    NEGATIVE,
    NEGATIVE_IS_A_BIT,
    OTHER_FOUR,
    XOR,
    XOR_IS_A_BIT,
    differences,
    has_odd_one_out,
)
from wverify.smt.theorems.shortcuts.facts import Fact, Quadruple
from wverify.smt.theorems.shortcuts.forced_signs import EXCESS, Centres
from wverify.smt.theorems.shortcuts.steps import by_cases, modulo, remainder
from wverify.smt.theorems.shortcuts.unequal_pairs import UnequalPairs
from wverify.smt.vocabulary import SIGN, entries, folded


def _aef(column: Sequence[str]) -> list[Term]:
    """The bits a, e = a xor b and f = a xor c of a column."""
    return [NEGATIVE(column[0]), XOR(column[0], column[1]), XOR(column[0], column[2])]


def _fourth_member(column: Sequence[str]) -> Term:
    """a xor b xor c xor d = 1, solved for d."""
    a, e, f = _aef(column)
    return equal(NEGATIVE(column[3]), XOR(XOR(XOR(a, e), f), "1"))


_FOURTH_MEMBER = by_cases(
    "fourth-member", FOUR, [*map(SIGN, FOUR), has_odd_one_out(FOUR)], [_fourth_member(FOUR)]
)
_IS_COLUMN_0 = all_of(equal(each, "1") for each in ["meets-0", *FOUR])
_COUNT_BY_TIES = by_cases(
    "count-by-ties",
    ["meets-0", *FOUR, *OTHER_FOUR],
    [
        *map(SIGN, FOUR + OTHER_FOUR),
        apply("ite", "(= meets-0 0)", has_odd_one_out(FOUR), _IS_COLUMN_0),
        has_odd_one_out(OTHER_FOUR),
    ],
    [
        equal(
            total(differences(FOUR, OTHER_FOUR)),
            total(["(- 2 meets-0)", times(2, EXCESS("meets-0", *_aef(FOUR), *_aef(OTHER_FOUR)))]),
        )
    ],
    "An untied pair of members adds 1 to N(t), and a tied pair 0 or 2.",
)


class _Skeleton:
    def __init__(self, order: int) -> None:
        self.quadruple = q = Quadruple(order)
        self._counts, self.centres = UnequalPairs(q), Centres(order)
        self._shifts = self.centres.shifts
        self._columns = [q.column(j) for j in range(order // 2 + 1)]
        self._a, self._e, self._f = zip(*map(_aef, self._columns), strict=True)

    @cached_property
    def fourth_member(self) -> Fact:
        """The product theorem in bits, with column 0 all +1."""
        return self.quadruple.fact(
            "skeleton-equation",
            "d = a xor e xor f xor 1 in every column but 0",
            map(_fourth_member, self._columns[1:]),
            after=[self._counts.odd_columns],
            uses=[_FOURTH_MEMBER.at(*column) for column in self._columns[1:]],
            unfold=self.quadruple.hypothesis_parts,
        )

    def _spread(self, shift: int) -> list[str]:
        """The quadruple's a, e and f, in the order in which one centre meets their columns."""
        return self.centres.spread(shift, self._a, self._e, self._f)

    @cached_property
    def _no_excess(self) -> Fact:
        """N(t) - n = 2 (L(t) - K(t) - 1) under the product theorem, and N(t) = n."""
        return self.quadruple.fact(
            "no-excess",
            "L(t) - K(t) - 1 = 0 at every centre",
            (equal(self.centres.excess(*self._spread(s)), "0") for s in self._shifts),
            after=[self._counts.exact, self._counts.odd_columns],
            uses=[
                _COUNT_BY_TIES.at(str(int(i == 0)), *self._columns[i], *self._columns[j])
                for pairs in self.centres.pairs.values()
                for i, j in pairs
            ],
            unfold=[
                *self.quadruple.hypothesis_parts,
                *self._counts.definitions.values(),
                self.centres.excess,
            ],
        )

    @cached_property
    def forced_signs(self) -> Fact:
        """The excess is 0, hence even, and it is even just when a[2t] is the forced bit."""
        uses = [self.centres.even_if_forced.at(*self._spread(s)) for s in self._shifts]
        for x, y, z, _ in self._columns:
            uses += [NEGATIVE_IS_A_BIT.at(x), XOR_IS_A_BIT.at(x, y), XOR_IS_A_BIT.at(x, z)]
        return self.quadruple.fact(
            "forced-signs",
            "each bit of A is the one that the skeleton forces",
            (equal(self._a[j], self.centres.forced_bit(j, self._e, self._f)) for j in self._shifts),
            after=[self._no_excess],
            uses=[*uses, remainder(2, "0", "0", "0")],
        )

    @cached_property
    def no_defect(self) -> Fact:
        """The true signs are the forced ones, so with those the excess is 0, also modulo 4."""
        centres, e, f = self.centres, self._e, self._f
        forced = [self._a[0], *(centres.forced_bit(j, e, f) for j in self._shifts)]
        words = [variables(letter, len(forced)) for letter in "aef"]
        shifts = (folded(2 * centre, self.quadruple.order) for centre in self._shifts)
        excesses = (centres.excess(*centres.spread(shift, *words)) for shift in shifts)
        vanishes = Definition(
            "defects-vanish",
            entries(words),
            "Bool",
            all_of(equal(modulo(4)(excess), "0") for excess in excesses),
            "Of a, e and f: L(t) - K(t) - 1 is 0 modulo 4 at the centres t = 1, 2, ...",
        )
        return self.quadruple.fact(
            "no-defect",
            "with the signs that the skeleton forces, the defect is 0 at every centre",
            [vanishes(*forced, *e, *f)],
            after=[self._no_excess, self.forced_signs],
            uses=[remainder(4, "0", "0", "0")],
            unfold=[vanishes],
        )


def _skeleton_equation(order: int) -> Statement:
    """The PAF equations modulo 8."""
    skeleton = _Skeleton(order)
    return skeleton.quadruple.statement(skeleton.fourth_member)


def _forced_signs(order: int) -> Statement:
    """The PAF equations modulo 16."""
    skeleton = _Skeleton(order)
    return skeleton.quadruple.statement(skeleton.forced_signs)


def _defect(order: int) -> Statement:
    """The PAF equations modulo 32, and the identity by which the search reads off their terms."""
    skeleton = _Skeleton(order)
    identities = [skeleton.centres.polarisation()] if order > 1 else []
    return skeleton.quadruple.statement(skeleton.no_defect, identities=identities)


ODD_SKELETON = Theorem(
    "odd-skeleton",
    "Write a Williamson quadruple of odd order in bits, each member starting with +1. With "
    "e = a xor b and f = a xor c, d = a xor e xor f xor 1 in every column but 0.",
    _skeleton_equation,
    applies=lambda order: order % 2 == 1,
    domain="odd orders",
    examples=(7,),
)
ODD_SIGNS = Theorem(
    "odd-signs",
    "In a Williamson quadruple of odd order whose members start with +1, the skeleton "
    "(A xor B, A xor C) forces every sign of A, by the PAF equations modulo 16.",
    _forced_signs,
    applies=lambda order: order % 2 == 1,
    domain="odd orders",
    examples=(7,),
)
ODD_DEFECT = Theorem(
    "odd-defect",
    "The skeleton of a Williamson quadruple of odd order, with the signs that it forces, has "
    "defect 0 at every centre: the PAF equations modulo 32. For any A xor B, the defect is a "
    "quadratic polynomial in A xor C.",
    _defect,
    applies=lambda order: order % 2 == 1,
    domain="odd orders",
    examples=(7,),
)
