"""Help with writing proofs. It only chooses instances, so a fault here can prove nothing false.

A lemma is a Python function that returns its claim and the instances that imply it.
"""

import inspect
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from wverify.smt.general.kernel import Definition, ExceptionTo, Instance, Lemma, Term, Variable
from wverify.smt.general.notation import Defined, Expression, Value, terms, variables_of

Uses = list[Instance]
Argument = tuple[Expression, Uses]
Reason = Callable[[Expression], Uses]
"""The instances that show something at one index."""


@dataclass(frozen=True)
class Proved:
    lemma: Lemma

    def __call__(self, *arguments: Value) -> Instance:
        return Instance(self.lemma, terms(*arguments))


def lemma(
    *unfold: Defined, induction: str | None = None, name: str | None = None
) -> Callable[[Callable[..., Argument]], Proved]:
    """Each entry that the lemma meets of a sequence in `unfold` is also given its definition."""

    def prove(function: Callable[..., Argument]) -> Proved:
        variables = variables_of(function)
        claim, uses = function(*map(Expression, variables))
        k = None if induction is None else Variable(induction, "Int")
        claims = [claim] if k is None else [claim, _put(claim, {k: Expression(k) + 1})]
        uses = _with_entries(claims, uses, [each.definition for each in unfold])
        title = name or function.__name__.strip("_").replace("_", "-")
        return Proved(Lemma(title, variables, claim, uses, k, inspect.getdoc(function) or ""))

    return prove


def term_of(x: Expression, *indices: Value) -> Uses:
    """The empty sum is 0, and the sum that takes in x[index] is x[index] more."""
    return [Instance("Sum", terms(x, index)) for index in indices]


def shown(property_: Defined, *arguments: Value, because: Reason) -> Uses:
    """A property holds, because its body does at an index about which nothing is known."""
    return [property_.by(*arguments), *because(property_.exception(*arguments))]


def _with_entries(claims: Iterable[Term], uses: Uses, unfold: Collection[Definition]) -> Uses:
    found = dict.fromkeys(uses)
    pending = [*claims, *map(_content, found)] if unfold else []
    for formula in pending:
        for term in _subterms(formula):
            if term.head == "at" and (defined := term.arguments[0]).head in unfold:
                assert isinstance(defined.head, Definition)
                entry = Instance(defined.head, (*defined.arguments, term.arguments[1]))
                if entry not in found:
                    found[entry] = None
                    pending.append(_content(entry))
    return list(found)


def _content(use: Instance) -> Term:
    """A term that has all the entries that an instance mentions."""
    source, arguments = use.source, use.arguments
    if isinstance(source, str):
        return Expression("at", arguments)
    if isinstance(source, Lemma):
        return _applied(source.claim, source.variables, arguments)
    if use.rule == "by":
        arguments += (Expression(ExceptionTo(source), arguments),)
    return _applied(source.body, source.variables, arguments)


def _subterms(term: Term) -> Iterator[Term]:
    yield term
    if isinstance(term.head, Definition) and term.head.kind == "abbreviation":
        yield from _subterms(_applied(term.head.body, term.head.variables, term.arguments))
    else:
        for argument in term.arguments:
            yield from _subterms(argument)


def _applied(body: Term, variables: Sequence[Variable], arguments: Sequence[Term]) -> Term:
    return _put(body, dict(zip(variables, arguments, strict=True)))


def _put(term: Term, values: Mapping[Variable, Term]) -> Term:
    if isinstance(term.head, Variable):
        return values.get(term.head, term)
    return Expression(term.head, tuple(_put(argument, values) for argument in term.arguments))
