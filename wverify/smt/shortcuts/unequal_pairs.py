"""The Williamson condition as a count of unequal entries, and the product theorems from its parity.

In a symmetric sequence the products x[k] x[k + s] come in equal pairs, or are squares. So PAF(s) is
n less 4 for each pair whose two entries differ, and four members have n such pairs between them.
"""

from collections import Counter
from functools import cached_property

from wverify.smt.shortcuts import bits
from wverify.smt.shortcuts.bits import NEGATIVE, XOR, negatives
from wverify.smt.shortcuts.facts import Fact, Quadruple
from wverify.smt.steps import SQUARED_SIGN, Unfolded, by_steps, congruence, of_signs
from wverify.smt.terms import Function, Term, total
from wverify.smt.vocabulary import SIGN, Member, X, Y, entries, folded, paf, shifts

_PRODUCT_OF_SIGNS = of_signs("product-of-signs", [X, Y], [X * Y == 1 - 2 * XOR(X, Y)])
UNEQUAL_SIGNS = congruence(
    "unequal-signs",
    [X, Y],
    [SIGN(X), SIGN(Y)],
    (XOR(X, Y), NEGATIVE(X) + NEGATIVE(Y)),
    2,
    "Two signs differ when just one is negative.",
)


def paired_products(order: int, shift: int) -> list[tuple[int, int]]:
    """The indices i < j <= n/2 of one product from each equal pair in PAF(shift)."""
    firsts = (k for k in range(order) if k < (-k - shift) % order)
    ends = ((folded(k, order), folded(k + shift, order)) for k in firsts)
    return [(min(pair), max(pair)) for pair in ends]


class UnequalPairs:
    """`counts` has, for each shift, the function (n - PAF) / 4 of a member's entries 0 .. n/2.

    `parities` says of each member what its counts are modulo 2: the number of -1s among the entries
    that are in an odd number of pairs. Those are the entries that pair with themselves.
    """

    def __init__(self, q: Quadruple) -> None:
        self._quadruple, self._half, x = q, q.x[: q.order // 2 + 1], q.x
        self._pairs = {shift: paired_products(q.order, shift) for shift in shifts(q.order)}
        self.counts: dict[int, Function] = {}
        self._quotients: dict[int, Function] = {}
        formulas, uses = [], list[Term]()
        for s, pairs in self._pairs.items():
            unequal = total(XOR(x[i], x[j]) for i, j in pairs)
            self.counts[s] = Function(f"unequal-s{s}", self._half, unequal)
            occurrences = sorted(Counter(entries(pairs)).items())
            parts = [UNEQUAL_SIGNS.use(uses, x[i], x[j]) for i, j in pairs]
            parts += [NEGATIVE(x[i]) for i, count in occurrences for _ in range(count // 2)]
            self._quotients[s] = Function(f"half-of-unequal-s{s}", x, total(parts))
            lone = [NEGATIVE(x[i]) for i, count in occurrences if count % 2]
            formulas.append(self._count(x, s) == total([*lone, 2 * self._quotients[s](*x)]))
        comment = "Modulo 2 only the entries that pair with themselves are left in a count."
        unfold: Unfolded = [q.signs, *self.counts.values(), *self._quotients.values()]
        self.parities = q.each_member(
            by_steps("parity-of-counts", x, [q.signs], formulas, comment, uses=uses, unfold=unfold)
        )

    def _count(self, member: Member, shift: int) -> Term:
        return self.counts[shift](*member[: len(self._half)])

    @cached_property
    def exact(self) -> Fact:
        """The sum of the four n - 4 * count is 0, so the counts sum to n."""
        q, x = self._quadruple, self._quadruple.x
        products = (_PRODUCT_OF_SIGNS(x[i], x[j]) for i, j in entries(self._pairs.values()))
        lemma = by_steps(
            "paf-by-counting",
            x,
            [q.signs, q.symmetric],
            (paf(x, s) == q.order - 4 * self._count(x, s) for s in self.counts),
            "PAF(s) is n less 4 for each pair of equal products that are -1.",
            uses=[*map(SQUARED_SIGN, self._half), *products],
            unfold=[*q.member_parts, *self.counts.values()],
        )
        title = "at each shift the members have n unequal pairs between them"
        sums = (total(self._count(member, s) for member in q.members) for s in self.counts)
        return q.fact("counts", title, (n == q.order for n in sums), uses=q.each_member(lemma))

    def _halves(self, shift: int) -> Term:
        """Half of what the four counts have beyond the entries that pair with themselves."""
        quotient = self._quotients[folded(shift, self._quadruple.order)]
        return total(quotient(*member) for member in self._quadruple.members)

    @cached_property
    def odd_columns(self) -> Fact:
        """The product theorem in an odd order: shift 2i leaves the columns 0 and i."""
        q = self._quadruple
        uses = [bits.NEGATIVE_IS_A_BIT(e) for i in range(len(self._half)) for e in q.column(i)]
        for i in self.counts:
            quotient = q.order // 2 - self._halves(2 * i)
            uses.append(bits.PARITY_OF_A_SUM(*negatives(q.column(i)), quotient, 1))
        return q.fact(
            "odd-columns",
            "each column but 0 has an odd number of entries -1",
            (bits.has_odd_one_out(q.column(i)) for i in self.counts),
            after=[self.exact],
            uses=self.parities + uses,
        )

    def even_quotient(self, index: int) -> Term:
        """In an even order, half the number of -1s in the columns `index` and `index` + n/2.

        Shift 1 leaves the columns 0 and n/2, and shift 2i those and the columns i and i + n/2.
        """
        if index == 0:
            return self._quadruple.order // 2 - self._halves(1)
        return self._halves(1) - self._halves(2 * index)
