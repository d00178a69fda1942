"""The two kinds of lemma that the shortcuts are proved from, and congruences with named quotients.

A lemma *by cases* is about a few signs or bits, which the solver tries in turn. A lemma *by steps*
is about whole sequences, and adds up instances of earlier lemmas or multiplies polynomials out.
"""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from wverify.smt.logic import Instance, Lemma
from wverify.smt.terms import Definition, Term, all_of, apply, equal, implies, times, total


def by_cases(
    name: str,
    parameters: Sequence[str],
    given: Sequence[str],
    then: Iterable[str],
    comment: str = "",
) -> Lemma:
    """The proof sees every definition and uses no lemma, so it suits only a few small values."""
    return Lemma(name, parameters, _implication(given, then), comment)


def by_steps(
    name: str,
    parameters: Sequence[str],
    given: Sequence[str],
    then: Iterable[str],
    comment: str = "",
    *,
    uses: Iterable[Instance] = (),
    unfold: Iterable[Definition] = (),
) -> Lemma:
    """The proof sees the meaning of the functions in `unfold`, and of no others."""
    formula = _implication(given, then)
    distinct = list({(use.lemma, *use.terms): use for use in uses}.values())
    return Lemma(name, parameters, formula, comment, distinct, hidden([formula], distinct, unfold))


def hidden(
    formulas: Iterable[str], uses: Sequence[Instance], unfold: Iterable[Definition] = ()
) -> frozenset[str]:
    """The names of the functions that a step meets, other than lemmas and those in `unfold`."""
    lemmas = {use.lemma.definition for use in uses}
    visible = {definition.name for definition in (*lemmas, *unfold)}
    pending = [*formulas, *(lemma.body for lemma in lemmas), *(t for u in uses for t in u.terms)]
    met: set[str] = set()
    while pending:
        term = pending.pop()
        for definition in term.mentions if isinstance(term, Term) else ():
            if definition.name in visible and definition.name not in met:
                pending.append(definition.body)
            met.add(definition.name)
    return frozenset(met - visible)


def head(term: Term) -> Definition:
    """The function that `term` applies."""
    return term.mentions[-1]


def scaled(factor: int, term: str) -> str:
    """factor * term. Stored scripts have no factor 1, so it must stay out."""
    return term if factor == 1 else times(factor, term)


def minus(left: str, right: str) -> Term:
    """left - right."""
    return apply("-", left, right)


@cache
def modulo(modulus: int) -> Definition:
    """The remainder as a named function, so that a step can leave it uninterpreted."""
    return Definition(f"mod-{modulus}", ["x"], "Int", f"(mod x {modulus})")


def remainder(modulus: int, term: str, quotient: str, rest: str) -> Instance:
    """If `term` is modulus * quotient + rest, with rest in range, then that is its remainder."""
    return _remainder(modulus).at(term, quotient, rest)


@cache
def _remainder(modulus: int) -> Lemma:
    """x = modulus * k + r with 0 <= r < modulus has the remainder r."""
    return by_cases(
        f"remainder-{modulus}",
        ["x", "k", "r"],
        [f"(= x (+ (* {modulus} k) r))", f"(<= 0 r {modulus - 1})"],
        [equal(modulo(modulus)("x"), "r")],
        "Naming the quotient k spares the solver a search for it.",
    )


def divided(uses: list[Instance], modulus: int, term: str) -> Term:
    """The quotient of `term`. Adds to `uses` that it is so many times modulus, plus remainder."""
    return _division(modulus).use(uses, term)


class Congruence(NamedTuple):
    """A lemma that left = right + modulus * quotient, and that quotient of its parameters."""

    lemma: Lemma
    quotient: Definition

    def use(self, uses: list[Instance], *terms: str) -> Term:
        """Adds the instance for these terms to `uses`, and gives its quotient."""
        uses.append(self.lemma.at(*terms))
        return self.quotient(*terms)


def congruence(
    name: str,
    parameters: Sequence[str],
    given: Sequence[str],
    sides: tuple[str, str],
    modulus: int,
    comment: str = "",
) -> Congruence:
    """That the two sides are congruent, by cases."""
    left, right = sides
    body = apply("div", minus(left, right), str(modulus))
    quotient = Definition(f"quotient-{name}", parameters, "Int", body)
    formula = equal(left, total([right, times(modulus, quotient(*parameters))]))
    return Congruence(by_cases(name, parameters, given, [formula], comment), quotient)


@cache
def _division(modulus: int) -> Congruence:
    """x = (x mod modulus) + modulus * (x div modulus)."""
    quotient = Definition(f"div-{modulus}", ["x"], "Int", f"(div x {modulus})")
    formula = equal("x", total([modulo(modulus)("x"), times(modulus, quotient("x"))]))
    return Congruence(by_cases(f"division-by-{modulus}", ["x"], [], [formula]), quotient)


def _implication(given: Sequence[str], then: Iterable[str]) -> str:
    """All of `given` imply all of `then`."""
    return implies(all_of(given), all_of(then)) if given else all_of(then)
