"""Lemmas about integers alone, which keep products of unknowns out of the larger steps."""

from wverify.smt.general.notation import Int
from wverify.smt.general.tactics import Argument, lemma
from wverify.smt.terms import Term, all_of, implies


def odd(n: Term) -> Term:
    return n % 2 == 1


@lemma()
def distributes(u: Int, v: Int, p: Int) -> Argument:
    """A solver that is given this need not multiply out."""
    return (u + v) * p == u * p + v * p, []


@lemma()
def both_sides_times(u: Int, v: Int, w: Int) -> Argument:
    return implies(u == v, then=u * w == v * w), []


@lemma()
def division(j: Int, n: Int) -> Argument:
    return implies(n > 0, then=all_of([j == j // n * n + j % n, j % n >= 0, j % n < n])), []
