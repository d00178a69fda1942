"""Lemmas, and help with choosing the instances that prove them. A fault here proves nothing false.

A lemma is a Python function that returns its claim and the instances of facts that imply it.
"""

import re
from collections.abc import Callable, Collection, Iterator, Mapping

from wverify.smt.general.notation import Indexed, Property, at_variables, sum_of
from wverify.smt.logic import Obligation
from wverify.smt.terms import ENTRY, Function, Term, Value, Values, implies

Uses = list[Term]
Argument = tuple[Term, Uses]
Reason = Callable[[Term], Uses]
"""The instances that show something at one index."""


class Proved(Function):
    """A lemma, with the step that proves its claim, or the two steps of an induction on k."""

    def __init__(self, claim: Function, uses: Uses, k: Term | None = None) -> None:
        title, now = claim.name.removesuffix(".claim"), claim.generic
        holds = now if k is None else implies(k >= 0, then=now)
        super().__init__(f"{title}.lemma", claim.parameters, holds)
        self.claim, self.steps = claim, [Obligation(title, [*uses, ~now])]
        self.lemmas = [use.head for use in uses if isinstance(use.head, Proved)]
        if k is not None:
            self.steps = [
                Obligation(f"{title}, base", [k == 0, *uses, ~now]),
                Obligation(f"{title}, step", [k >= 0, now, *uses, ~_put(now, {k.name: k + 1})]),
            ]


def lemma(
    *unfold: Indexed, induction: str | None = None, name: str | None = None
) -> Callable[[Callable[..., Argument]], Proved]:
    """Each entry that the lemma meets of a sequence in `unfold` is also given its definition.

    In an induction, each sum whose length moves with the variable is given its next term.
    """

    def prove(source: Callable[..., Argument]) -> Proved:
        title = name or source.__name__.strip("_").replace("_", "-")
        variables, (formula, uses), comment = at_variables(source)
        claim, k = Function(f"{title}.claim", variables, formula, comment), None
        goals = [formula]
        if induction:
            k = Term(induction)
            goals.append(_put(formula, {induction: k + 1}))
            sums = (each for goal in goals for each in _arguments_of(sum_of, goal))
            moving = ((x, end) for x, end in sums if induction in re.findall(r"\w+", str(end)))
            uses += [sum_of.at(x, end) for x, end in moving]
        return Proved(claim, _with_entries(goals, uses, unfold), k)

    return prove


def term_of(x: Term, *indices: Value) -> Uses:
    """The empty sum is 0, and the sum that takes in x[index] is x[index] more."""
    return [sum_of.at(x, index) for index in indices]


def shown(property_: Property, *arguments: Value, because: Reason) -> Uses:
    """A property holds, because its body does at an index about which nothing is known."""
    return [property_.by(*arguments), *because(property_.exception(*arguments))]


def _with_entries(goals: Uses, uses: Uses, unfold: Collection[Indexed]) -> Uses:
    found = {str(use): use for use in uses}
    pending = [*goals, *found.values()] if unfold else []
    for formula in pending:
        for x, index in _arguments_of(ENTRY, formula):
            if isinstance(x, Term) and isinstance(x.head, Indexed) and x.head in unfold:
                entry = x.head.at(*x.arguments, index)
                if found.setdefault(str(entry), entry) is entry:
                    pending.append(entry)
    return list(found.values())


def _arguments_of(function: Function, term: Value) -> Iterator[Values]:
    """Of each application of `function`, with defined functions replaced by their bodies."""
    if not isinstance(term, Term):
        return
    if isinstance(term.head, Function) and term.head.body is not None:
        values = dict(zip(map(str, term.head.parameters), term.arguments, strict=True))
        yield from _arguments_of(function, _put(term.head.body, values))
        return
    if term.head is function:
        yield term.arguments
    for argument in term.arguments:
        yield from _arguments_of(function, argument)


def _put(term: Term, values: Mapping[str, Value]) -> Term:
    """An application, with these values for its variables."""

    def put(part: Value) -> Value:
        if not isinstance(part, Term):
            return part
        return _put(part, values) if part.arguments else values.get(part.name, part)

    return Term(term.head, tuple(map(put, term.arguments)), term.sort)
