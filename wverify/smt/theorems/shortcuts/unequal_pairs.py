"""The Williamson condition as a count of unequal entries, and the product theorems from its parity.

In a symmetric sequence the products x[k] x[k + s] come in equal pairs, or are squares. So PAF(s) is
n less 4 for each pair whose two entries differ, and four members have n such pairs between them.
"""

from collections import Counter
from functools import cached_property

from wverify.smt.logic import Instance, Lemma
from wverify.smt.terms import Definition, Term, equal, numeral, times, total
from wverify.smt.theorems.compression import SQUARED_SIGN
from wverify.smt.theorems.shortcuts.bits import (
    NEGATIVE,
    NEGATIVE_IS_A_BIT,
    PARITY_OF_A_SUM,
    XOR,
    has_odd_one_out,
    negatives,
)
from wverify.smt.theorems.shortcuts.facts import Fact, Quadruple
from wverify.smt.theorems.shortcuts.steps import by_cases, by_steps, congruence, minus
from wverify.smt.vocabulary import SIGN, Member, folded, paf, shifts

_SIGNS = [SIGN("x"), SIGN("y")]
_PRODUCT_OF_SIGNS = by_cases(
    "product-of-signs",
    ["x", "y"],
    _SIGNS,
    [equal("(* x y)", minus("1", times(2, XOR("x", "y"))))],
)
UNEQUAL_SIGNS = congruence(
    "unequal-signs",
    ["x", "y"],
    _SIGNS,
    (XOR("x", "y"), total(negatives(["x", "y"]))),
    2,
    "Two signs differ when just one is negative.",
)


def paired_products(order: int, shift: int) -> list[tuple[int, int]]:
    """The indices i < j <= n/2 of one product from each equal pair in PAF(shift)."""
    firsts = (k for k in range(order) if k < (-k - shift) % order)
    ends = ((folded(k, order), folded(k + shift, order)) for k in firsts)
    return [(min(pair), max(pair)) for pair in ends]


class UnequalPairs:
    def __init__(self, quadruple: Quadruple) -> None:
        self._quadruple, order = quadruple, quadruple.order
        self._half = half = quadruple.x[: order // 2 + 1]
        self.definitions = {
            shift: Definition(
                f"unequal-s{shift}",
                half,
                "Int",
                total(XOR(half[i], half[j]) for i, j in paired_products(order, shift)),
            )
            for shift in shifts(order)
        }

    def _count(self, member: Member, shift: int) -> Term:
        """(n - PAF(shift)) / 4: the pairs of equal products that are -1."""
        return self.definitions[shift](*member[: len(self._half)])

    @cached_property
    def exact(self) -> Fact:
        """The sum of the four n - 4 * count is 0, so the counts sum to n."""
        q, x = self._quadruple, self._quadruple.x
        lemma = by_steps(
            "paf-by-counting",
            x,
            q.is_member,
            (
                equal(paf(x, s), minus(str(q.order), times(4, self._count(x, s))))
                for s in self.definitions
            ),
            "PAF(s) is n less 4 for each pair of equal products that are -1.",
            uses=[
                *map(SQUARED_SIGN.at, self._half),
                *(
                    _PRODUCT_OF_SIGNS.at(x[i], x[j])
                    for s in self.definitions
                    for i, j in paired_products(q.order, s)
                ),
            ],
            unfold=[*q.member_parts, *self.definitions.values()],
        )
        return q.fact(
            "counts",
            "at each shift the members have n unequal pairs between them",
            (
                equal(total(self._count(member, s) for member in q.members), str(q.order))
                for s in self.definitions
            ),
            uses=q.each_member(lemma),
            unfold=q.hypothesis_parts,
        )

    @cached_property
    def _parities(self) -> tuple[Lemma, dict[int, Definition]]:
        """Modulo 2 a count is the number of -1s among the entries in an odd number of pairs."""
        q, x = self._quadruple, self._quadruple.x
        uses: list[Instance] = []
        quotients, formulas = {}, []
        for shift in self.definitions:
            pairs = paired_products(q.order, shift)
            occurrences = sorted(Counter(index for pair in pairs for index in pair).items())
            parts = [UNEQUAL_SIGNS.use(uses, x[i], x[j]) for i, j in pairs]
            parts += [NEGATIVE(x[i]) for i, count in occurrences for _ in range(count // 2)]
            quotients[shift] = Definition(f"half-of-unequal-s{shift}", x, "Int", total(parts))
            lone = [NEGATIVE(x[i]) for i, count in occurrences if count % 2]
            value = total([*lone, times(2, quotients[shift](*x))])
            formulas.append(equal(self._count(x, shift), value))
        lemma = by_steps(
            "parity-of-counts",
            x,
            q.is_member[:1],
            formulas,
            "Modulo 2 only the entries that pair with themselves are left in a count.",
            uses=uses,
            unfold=[*q.hypothesis_parts, *self.definitions.values(), *quotients.values()],
        )
        return lemma, quotients

    def _halves(self, shift: int) -> str:
        """Half of what the four counts have beyond the entries that pair with themselves."""
        quotient = self._parities[1][folded(shift, self._quadruple.order)]
        return total(quotient(*member) for member in self._quadruple.members)

    @cached_property
    def odd_columns(self) -> Fact:
        """The product theorem in an odd order: shift 2i leaves the columns 0 and i."""
        q = self._quadruple
        uses = [NEGATIVE_IS_A_BIT.at(e) for i in range(len(self._half)) for e in q.column(i)]
        for i in self.definitions:
            quotient = minus(str(q.order // 2), self._halves(2 * i))
            uses.append(PARITY_OF_A_SUM.at(*negatives(q.column(i)), quotient, "1"))
        return q.fact(
            "odd-columns",
            "each column but 0 has an odd number of entries -1",
            (has_odd_one_out(q.column(i)) for i in self.definitions),
            after=[self.exact],
            uses=[*q.each_member(self._parities[0]), *uses],
            unfold=q.hypothesis_parts,
        )

    def even_quotient(self, index: int) -> str:
        """In an even order, half the number of -1s in the columns `index` and `index` + n/2.

        Shift 1 leaves the columns 0 and n/2, and shift 2i those and the columns i and i + n/2.
        """
        order = self._quadruple.order
        if index == 0:
            return minus(numeral(order // 2), self._halves(1))
        return minus(self._halves(1), self._halves(2 * index))

    @property
    def parity_lemma(self) -> Lemma:
        """Modulo 2 a count is the number of -1s among the entries that pair with themselves."""
        return self._parities[0]
