"""Lemmas, and help with choosing the instances that prove them. A fault here proves nothing false.

A lemma is a Python function that returns its claim and the instances of facts that imply it.
"""

import inspect
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from wverify.smt.general.notation import (
    ENTRY,
    Expression,
    Function,
    Indexed,
    Property,
    Value,
    Variable,
    equal,
    implies,
    sum_of,
    variables_of,
)

Uses = list[Expression]
Argument = tuple[Expression, Uses]
Reason = Callable[[Expression], Uses]
"""The instances that show something at one index."""


class Step(NamedTuple):
    """A block of a script: no values of the constants satisfy all the formulas."""

    title: str
    constants: Sequence[Variable]
    formulas: Uses


class Proved(Function):
    """A lemma, with the step that proves it or the two steps of an induction."""

    steps: list[Step]


def lemma(
    *unfold: Indexed, induction: str | None = None, name: str | None = None
) -> Callable[[Callable[..., Argument]], Proved]:
    """Each entry that the lemma meets of a sequence in `unfold` is also given its definition."""

    def prove(source: Callable[..., Argument]) -> Proved:
        title, variables = (
            name or source.__name__.strip("_").replace("_", "-"),
            variables_of(source),
        )
        formula, uses = source(*map(Expression, variables))
        claim = Function(f"{title}.claim", variables, "Bool", formula, inspect.getdoc(source) or "")
        if induction is None:
            return directly(claim, _with_entries([claim.generic], uses, unfold))
        k, now = Expression(Variable(induction, "Int")), claim.generic
        following = _put(now, {Variable(induction, "Int"): k + 1})
        uses = _with_entries([now, following], uses, unfold)
        proved = Proved(f"{title}.lemma", variables, "Bool", implies(k >= 0, then=now))
        proved.steps = [
            Step(f"{title}, base", variables, [equal(k, 0), *uses, ~now]),
            Step(f"{title}, step", variables, [k >= 0, now, *uses, ~following]),
        ]
        return proved

    return prove


def directly(claim: Function, uses: Uses) -> Proved:
    title = claim.name.removesuffix(".claim")
    proved = Proved(f"{title}.lemma", claim.variables, "Bool", claim.generic)
    proved.steps = [Step(title, claim.variables, [*uses, ~claim.generic])]
    return proved


def term_of(x: Expression, *indices: Value) -> Uses:
    """The empty sum is 0, and the sum that takes in x[index] is x[index] more."""
    return [sum_of.at(x, index) for index in indices]


def shown(property_: Property, *arguments: Value, because: Reason) -> Uses:
    """A property holds, because its body does at an index about which nothing is known."""
    return [property_.by(*arguments), *because(property_.exception(*arguments))]


def _with_entries(claims: Uses, uses: Uses, unfold: Collection[Indexed]) -> Uses:
    found = list(dict.fromkeys(uses))
    pending = [*claims, *found] if unfold else []
    for formula in pending:
        for term in _unabbreviated(formula):
            if term.head is ENTRY:
                x, index = term.arguments
                new = (each.at(*x.arguments, index) for each in unfold if each is x.head)
                for entry in (each for each in new if each not in found):
                    found.append(entry)
                    pending.append(entry)
    return found


def _unabbreviated(term: Expression) -> Iterator[Expression]:
    """The parts of a term, with each defined function replaced by its body."""
    if isinstance(term.head, Function) and term.head.body is not None:
        values = dict(zip(term.head.variables, term.arguments, strict=True))
        yield from _unabbreviated(_put(term.head.body, values))
        return
    yield term
    for argument in term.arguments:
        yield from _unabbreviated(argument)


def _put(term: Expression, values: Mapping[Variable, Expression]) -> Expression:
    if isinstance(term.head, Variable):
        return values.get(term.head, term)
    return Expression(term.head, tuple(_put(argument, values) for argument in term.arguments))
