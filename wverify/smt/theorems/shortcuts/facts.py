"""Facts about every Williamson quadruple of one order, and the statements that they make up.

In an odd order the search negates each member that starts with -1. So a fact is proved there of the
quadruples whose members start with +1, and is claimed of what that negation makes of any quadruple.
"""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from wverify.smt.logic import Claim, Instance, Lemma, Statement
from wverify.smt.terms import Definition, all_of, apply, equal, variables
from wverify.smt.theorems.compression import paf_at_zero
from wverify.smt.theorems.shortcuts.steps import by_cases, by_steps, head, hidden
from wverify.smt.vocabulary import (
    SIGN,
    Member,
    entries,
    folded,
    paf,
    shifts,
    signs,
    symbolic_set,
    symmetric,
    williamson,
)

_RELATIVE = Definition(
    "relative", ["first", "x"], "Int", "(ite (< first 0) (- x) x)", "x, negated if first is -1."
)
_RELATIVE_SIGN = by_cases(
    "relative-sign",
    ["first", "x"],
    [SIGN("first"), SIGN("x")],
    [SIGN(_RELATIVE("first", "x")), equal(_RELATIVE("first", "first"), "1")],
)


class Fact(NamedTuple):
    title: str
    predicate: Definition
    """Of the entries of a quadruple."""
    lemma: Lemma


class Quadruple:
    """A symbolic quadruple, with a lone sequence `x` for the lemmas about one member."""

    def __init__(self, order: int) -> None:
        self.order = order
        self.members = symbolic_set(order)
        self.x = variables("x", order)
        self.is_member = [signs(self.x), symmetric(self.x)]
        self._entries = entries(self.members)
        self._hypothesis = williamson(self.members)

    def entry(self, member: Member, index: int) -> str:
        """As in the search, only the entries 0 .. n/2 are read; symmetry gives the others."""
        return member[folded(index, self.order)]

    def column(self, index: int) -> list[str]:
        """The four members' entries at an index."""
        return [self.entry(member, index) for member in self.members]

    def paf(self, member: Member, shift: int) -> str:
        """PAF(-s) = PAF(s), so only the shifts up to n/2 need a definition."""
        return paf(member, folded(shift, self.order))

    def each_member(self, *lemmas: Lemma) -> list[Instance]:
        """Lemmas about one sequence, at A, B, C and D."""
        return [lemma.at(*member) for lemma in lemmas for member in self.members]

    @cached_property
    def hypothesis_parts(self) -> list[Definition]:
        """To unfold, for a step that needs the signs or that the PAFs cancel."""
        return [head(self._hypothesis), head(signs(self.x))]

    @cached_property
    def member_parts(self) -> list[Definition]:
        """To unfold, for a step that multiplies out the PAFs of one member."""
        pafs = (paf(self.x, shift) for shift in range(self.order // 2 + 1))
        return [head(term) for term in (*self.is_member, *pafs)]

    @cached_property
    def paf_at_zero(self) -> Lemma:
        """PAF(0) = n, since signs square to 1."""
        return paf_at_zero(self.order)

    def fact(
        self,
        name: str,
        title: str,
        formulas: Iterable[str],
        *,
        after: Sequence[Fact] = (),
        uses: Iterable[Instance] = (),
        unfold: Iterable[Definition] = (),
    ) -> Fact:
        """The formulas all hold, by the facts `after` and the lemmas in `uses`."""
        predicate = Definition(name, self._entries, "Bool", all_of(formulas), f"That {title}.")
        starts = [equal(member[0], "1") for member in self.members if self.order % 2]
        lemma = by_steps(
            name,
            self._entries,
            [self._hypothesis, *starts],
            [predicate(*self._entries)],
            uses=[*(fact.lemma.at(*self._entries) for fact in after), *uses],
            unfold=[predicate, *(fact.predicate for fact in after), *unfold],
        )
        return Fact(title, predicate, lemma)

    def statement(self, *facts: Fact, identities: Sequence[Lemma] = ()) -> Statement:
        """Claims the facts of any quadruple, normalised first if the order is odd."""
        subject, before = self._entries, []
        if self.order % 2:
            subject = entries(map(_normalised, self.members))
            before = [self._normalising().at(*self._entries)]
        claims = []
        for fact in facts:
            formula, uses = fact.predicate(*subject), [*before, fact.lemma.at(*subject)]
            claims.append(Claim(fact.title, formula, uses, hidden([formula], uses)))
        return Statement(self.members, self._hypothesis, claims, identities=identities)

    def _normalising(self) -> Lemma:
        """PAF(-x) = PAF(x), so negating the members that start with -1 keeps the hypothesis."""
        x, y, lags = self.x, variables("y", self.order), shifts(self.order)
        same_pafs = all_of(equal(paf(y, shift), paf(x, shift)) for shift in lags)
        negation = by_steps(
            "negation",
            [*x, *y],
            [equal(negated, apply("-", entry)) for entry, negated in zip(x, y, strict=True)],
            [same_pafs],
            "Negating a sequence keeps its PAF.",
            unfold=self.member_parts,
        )
        image = _normalised(x)
        one = by_steps(
            "normalised-pafs",
            x,
            [],
            [equal(paf(image, shift), paf(x, shift)) for shift in lags],
            uses=[negation.at(*x, *image)],
            unfold=[_RELATIVE],
        )
        images = [_normalised(member) for member in self.members]
        return by_steps(
            "normalised",
            self._entries,
            [self._hypothesis],
            [williamson(images), *(equal(member[0], "1") for member in images)],
            "Negating the members that start with -1 leaves a Williamson quadruple.",
            uses=[
                *self.each_member(one),
                *(_RELATIVE_SIGN.at(member[0], e) for member in self.members for e in member),
            ],
            unfold=[*self.hypothesis_parts, head(symmetric(x))],
        )


def _normalised(member: Member) -> Member:
    """x[0] x: the member, or its negative, whichever starts with +1."""
    return [_RELATIVE(member[0], entry) for entry in member]
