"""Facts about every Williamson quadruple of one order, and the statements that they make up.

In an odd order the search negates each member that starts with -1. So a fact is proved there of the
quadruples whose members start with +1, and is claimed of what that negation makes of any quadruple.
"""

from collections.abc import Sequence
from typing import NamedTuple

from wverify.smt import vocabulary as words
from wverify.smt.logic import Claim, Lemma, Statement
from wverify.smt.steps import Formulas, Unfolded, by_steps, hidden, of_signs, paf_at_zero
from wverify.smt.terms import Function, Term, all_of, choose, variables
from wverify.smt.vocabulary import SIGN, Member, X, entries, paf, williamson

_FIRST = Term("first")
_RELATIVE = Function(
    "relative", [_FIRST, X], choose(_FIRST < 0, -X, X), "x, negated if first is -1."
)
_RELATIVE_SIGN = of_signs(
    "relative-sign", [_FIRST, X], [SIGN(_RELATIVE(_FIRST, X)), _RELATIVE(_FIRST, _FIRST) == 1]
)


class Fact(NamedTuple):
    title: str
    predicate: Function
    """Of the entries of a quadruple."""
    lemma: Lemma


class Quadruple:
    """A symbolic quadruple, with a lone sequence `x` for the lemmas about one member."""

    def __init__(self, order: int) -> None:
        self.order, self.members, self.x = order, words.symbolic_set(order), variables("x", order)
        self._entries, self._hypothesis = entries(self.members), williamson(self.members)
        self.paf_at_zero = paf_at_zero(order)
        self.signs, self.symmetric = words.signs(self.x), words.symmetric(self.x)
        pafs = (paf(self.x, shift) for shift in range(order // 2 + 1))
        # To unfold, for a step that multiplies out the PAFs of one member.
        self.member_parts = [self.signs, self.symmetric, *pafs]

    def entry(self, member: Member, index: int) -> Term:
        """As in the search, only the entries 0 .. n/2 are read; symmetry gives the others."""
        return member[words.folded(index, self.order)]

    def column(self, index: int) -> list[Term]:
        """The four members' entries at an index."""
        return [self.entry(member, index) for member in self.members]

    def each_member(self, lemma: Lemma) -> list[Term]:
        """A lemma about one sequence, at A, B, C and D."""
        return [lemma(*member) for member in self.members]

    def fact(
        self,
        name: str,
        title: str,
        formulas: Formulas,
        *,
        after: Sequence[Fact] = (),
        uses: Formulas = (),
        unfold: Unfolded = (),
        corollary: bool = False,
    ) -> Fact:
        """The formulas all hold, by the facts `after` and the lemmas in `uses`.

        Unless it is a corollary of those, the proof also sees the signs, and that the PAFs cancel.
        """
        predicate = Function(name, self._entries, all_of(formulas), f"That {title}.")
        starts = [member[0] == 1 for member in self.members if self.order % 2]
        hypothesis = [] if corollary else [self._hypothesis, self.signs]
        lemma = by_steps(
            name,
            self._entries,
            [self._hypothesis, *starts],
            [predicate.generic],
            uses=[*(fact.lemma.generic for fact in after), *uses],
            unfold=[predicate, *(fact.predicate for fact in after), *hypothesis, *unfold],
        )
        return Fact(title, predicate, lemma)

    def statement(self, *facts: Fact, identities: Sequence[Lemma] = ()) -> Statement:
        """Claims the facts of any quadruple, normalised first if the order is odd."""
        subject, before = self._entries, []
        if self.order % 2:
            subject, before = entries(map(_normalised, self.members)), [self._normalising().generic]
        claims = []
        for fact in facts:
            formula, uses = fact.predicate(*subject), [*before, fact.lemma(*subject)]
            claims.append(Claim(fact.title, formula, uses, hidden(formula, uses)))
        return Statement(self.members, self._hypothesis, claims, identities=identities)

    def _normalising(self) -> Lemma:
        """PAF(-x) = PAF(x), so negating the members that start with -1 keeps the hypothesis."""
        x, y, image = self.x, variables("y", self.order), _normalised(self.x)

        def same_pafs(other: Member) -> list[Term]:
            return [paf(other, shift) == paf(x, shift) for shift in words.shifts(self.order)]

        opposite = (y[i] == -x[i] for i in range(self.order))
        comment, unfold = "Negating a sequence keeps its PAF.", self.member_parts
        negation = by_steps("negation", x + y, opposite, same_pafs(y), comment, unfold=unfold)
        uses = [negation(*x, *image)]
        one = by_steps("normalised-pafs", x, [], same_pafs(image), uses=uses, unfold=[_RELATIVE])
        images = list(map(_normalised, self.members))
        signs = (_RELATIVE_SIGN(member[0], entry) for member in self.members for entry in member)
        return by_steps(
            "normalised",
            self._entries,
            [self._hypothesis],
            [williamson(images), *(member[0] == 1 for member in images)],
            "Negating the members that start with -1 leaves a Williamson quadruple.",
            uses=[*self.each_member(one), *signs],
            unfold=[self._hypothesis, self.signs, self.symmetric],
        )


def _normalised(member: Member) -> Member:
    """x[0] x: the member, or its negative, whichever starts with +1."""
    return [_RELATIVE(member[0], entry) for entry in member]
