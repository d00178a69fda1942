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
    """A lemma, with the step that proves its claim, or the two steps of an induction on k."""

    def __init__(self, claim: Function, uses: Uses, k: Variable | None = None) -> None:
        title, constants, now = claim.name.removesuffix(".claim"), claim.variables, claim.generic
        super().__init__(f"{title}.lemma", constants, "Bool", now)
        self.claim, self.uses, self.steps = claim, uses, [Step(title, constants, [*uses, ~now])]
        if k is not None:
            in_range = Expression(k) >= 0
            self.body = implies(in_range, then=now)
            self.steps = [
                Step(f"{title}, base", constants, [equal(Expression(k), 0), *uses, ~now]),
                Step(f"{title}, step", constants, [in_range, now, *uses, ~_following(now, k)]),
            ]


def lemma(
    *unfold: Indexed, induction: str | None = None, name: str | None = None
) -> Callable[[Callable[..., Argument]], Proved]:
    """Each entry that the lemma meets of a sequence in `unfold` is also given its definition."""

    def prove(source: Callable[..., Argument]) -> Proved:
        title = name or source.__name__.strip("_").replace("_", "-")
        variables, k = variables_of(source), Variable(induction, "Int") if induction else None
        formula, uses = source(*map(Expression, variables))
        claim = Function(f"{title}.claim", variables, "Bool", formula, inspect.getdoc(source) or "")
        goals = [formula] if k is None else [formula, _following(formula, k)]
        return Proved(claim, _with_entries(goals, uses, unfold), k)

    return prove


def _following(claim: Expression, k: Variable) -> Expression:
    return _put(claim, {k: Expression(k) + 1})


def term_of(x: Expression, *indices: Value) -> Uses:
    """The empty sum is 0, and the sum that takes in x[index] is x[index] more."""
    return [sum_of.at(x, index) for index in indices]


def shown(property_: Property, *arguments: Value, because: Reason) -> Uses:
    """A property holds, because its body does at an index about which nothing is known."""
    return [property_.by(*arguments), *because(property_.exception(*arguments))]


def _with_entries(claims: Uses, uses: Uses, unfold: Collection[Indexed]) -> Uses:
    found = dict.fromkeys(uses)
    pending = [*claims, *found] if unfold else []
    for formula in pending:
        for x, index in (term.arguments for term in _unabbreviated(formula) if term.head is ENTRY):
            if isinstance(x.head, Indexed) and x.head in unfold:
                entry = x.head.at(*x.arguments, index)
                if entry not in found:
                    found[entry] = None
                    pending.append(entry)
    return list(found)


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
