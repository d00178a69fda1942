"""The two kinds of lemma in proofs for one order, and congruences with named quotients.

A lemma *by cases* is about a few signs or bits, which the solver tries in turn. A lemma *by steps*
is about whole sequences, and adds up instances of earlier lemmas or multiplies polynomials out.
"""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

from wverify.smt import terms
from wverify.smt.logic import Lemma
from wverify.smt.terms import Function, Term, Value, all_of, apply, implies, variables
from wverify.smt.vocabulary import SIGN, Member, X, paf, signs

Formulas = Iterable[Term]
Unfolded = Iterable[Function | Term]
"""Functions whose meaning a step sees. A term stands for the function that it applies."""

K, R = terms.symbols("k r")


def by_cases(
    name: str, parameters: Member, given: Formulas, then: Formulas, comment: str = ""
) -> Lemma:
    """The proof sees every definition and uses no lemma, so it suits only a few small values."""
    return Lemma(name, parameters, implies(*given, then=all_of(then)), comment)


def of_signs(name: str, parameters: Member, then: Formulas, comment: str = "") -> Lemma:
    """By cases, given only that each parameter is a sign."""
    return by_cases(name, parameters, map(SIGN, parameters), then, comment)


def by_steps(
    name: str,
    parameters: Member,
    given: Formulas,
    then: Formulas,
    comment: str = "",
    *,
    uses: Formulas = (),
    unfold: Unfolded = (),
) -> Lemma:
    """The proof sees the meaning of the functions in `unfold`, and of no others."""
    formula, instances = implies(*given, then=all_of(then)), terms.distinct(uses)
    return Lemma(name, parameters, formula, comment, instances, hidden(formula, instances, unfold))


def hidden(goal: Term, uses: Sequence[Term], unfold: Unfolded = ()) -> frozenset[str]:
    """The names of the functions that a step meets, other than lemmas and those in `unfold`."""
    visible = {each.name for each in (*uses, *unfold)}
    named = terms.mentioned([goal, *uses])
    met = terms.with_needs(named, lambda each: each.mentions if each.name in visible else ())
    return frozenset(each.name for each in met) - visible


def scaled(factor: int, term: Term) -> Term:
    """factor * term. Stored scripts have no factor 1, so it must stay out."""
    return term if factor == 1 else factor * term


SQUARE = Function("square", [X], X * X)
SQUARED_SIGN = of_signs("squared-sign", [X], [X * X == 1], "Signs square to 1.")


def paf_at_zero(order: int) -> Lemma:
    x, comment = variables("x", order), "PAF(0) of a sequence of signs is its length."
    formula, uses = implies(signs(x), then=paf(x, 0) == order), list(map(SQUARED_SIGN, x))
    return Lemma("paf-at-zero", x, formula, comment, uses, frozenset([SIGN.name]))


@cache
def modulo(modulus: int) -> Function:
    """The remainder as a named function, so that a step can leave it uninterpreted."""
    return Function(f"mod-{modulus}", [X], X % modulus)


@cache
def remainder(modulus: int, name: str = "") -> Lemma:
    """Of x, k and r: if x = modulus * k + r with r in range, then r is the remainder of x."""
    given = [X == modulus * K + R, apply("<=", 0, R, modulus - 1)]
    then = [modulo(modulus)(X) == R]
    comment = "Naming the quotient k spares the solver a search for it."
    return by_cases(name or f"remainder-{modulus}", [X, K, R], given, then, comment)


def leaves(uses: list[Term], modulus: int, term: Term, quotient: Value, rest: Value = 0) -> Term:
    """That `term` leaves this remainder. Adds to `uses` that it follows from the quotient."""
    uses.append(remainder(modulus)(term, quotient, rest))
    return modulo(modulus)(term) == rest


class Congruence(NamedTuple):
    """A lemma that left = right + modulus * quotient, and that quotient of its parameters."""

    lemma: Lemma
    quotient: Function

    def use(self, uses: list[Term], *values: Value) -> Term:
        """Adds the instance for these values to `uses`, and gives its quotient."""
        uses.append(self.lemma(*values))
        return self.quotient(*values)


def congruence(
    name: str,
    parameters: Member,
    given: Formulas,
    sides: tuple[Term, Value],
    modulus: int,
    comment: str = "",
) -> Congruence:
    """That the two sides are congruent, by cases."""
    left, right = sides
    quotient = Function(f"quotient-{name}", parameters, (left - right) // modulus)
    formula = left == right + modulus * quotient.generic
    return Congruence(by_cases(name, parameters, given, [formula], comment), quotient)


@cache
def division(modulus: int) -> Congruence:
    """x = (x mod modulus) + modulus * (x div modulus)."""
    quotient = Function(f"div-{modulus}", [X], X // modulus)
    formula = X == modulo(modulus)(X) + modulus * quotient(X)
    return Congruence(Lemma(f"division-by-{modulus}", [X], formula), quotient)
