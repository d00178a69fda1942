"""Sums and periods, for any sequences of integers.

A sequence of order n is a sequence on all the integers with period n, so its indices are modulo n.
"""

from wverify.smt.general.arithmetic import distributes, division
from wverify.smt.general.notation import Int, Seq, for_all, sum_of
from wverify.smt.general.tactics import Argument, Reason, Uses, lemma, shown, term_of
from wverify.smt.terms import Term, Value, implies


@for_all
def periodic(x: Seq, n: Int, i: Int) -> Term:
    """x[i + n] = x[i] for every i."""
    return x[i + n] == x[i]


def window(x: Term, start: Value, stop: Value) -> Term:
    """The sum of x[i] over start <= i < stop."""
    return sum_of(x, stop) - sum_of(x, start)


@lemma(induction="k")
def _slide(x: Seq, n: Int, j: Int, k: Int) -> Argument:
    """A window of one period gains the entry that it loses."""
    same = window(x, j + k, j + k + n) == window(x, j, j + n)
    return implies(periodic(x, n), then=same), [periodic.at(x, n, j + k)]


@lemma()
def whole_period(x: Seq, n: Int, j: Int) -> Argument:
    """The sum over a period is the same from any start."""
    claim = implies(periodic(x, n), then=window(x, j, j + n) == sum_of(x, n))
    return claim, [_slide(x, n, 0, j), _slide(x, n, j, -j), *term_of(x, 0)]


@lemma(induction="k")
def _periods_ahead(x: Seq, n: Int, i: Int, k: Int) -> Argument:
    claim = implies(periodic(x, n), then=x[i + k * n] == x[i])
    return claim, [periodic.at(x, n, i + k * n), distributes(k, 1, n)]


@lemma()
def many_periods(x: Seq, n: Int, i: Int, k: Int) -> Argument:
    """Any multiple of a period is a period."""
    claim = implies(periodic(x, n), then=x[i + k * n] == x[i])
    backwards = [_periods_ahead(x, n, i + k * n, -k), distributes(k, -k, n)]
    return claim, [_periods_ahead(x, n, i, k), *backwards]


@lemma()
def modulo_period(x: Seq, n: Int, i: Int, j: Int) -> Argument:
    """An index may be reduced modulo the period."""
    claim = implies(n > 0, periodic(x, n), then=x[i + j % n] == x[i + j])
    return claim, [division(j, n), many_periods(x, n, i + j % n, j // n)]


@for_all
def _copies(x: Seq, y: Seq, j: Int, i: Int) -> Term:
    """x is y, read from j on."""
    return x[i] == y[i + j]


@lemma(induction="k")
def _sum_of_a_copy(x: Seq, y: Seq, j: Int, k: Int) -> Argument:
    claim = implies(_copies(x, y, j), then=sum_of(x, k) == window(y, j, j + k))
    return claim, [_copies.at(x, y, j, k)]


def same_sum(x: Term, y: Term, n: Value, because: Reason, start: Term | None = None) -> Uses:
    """The first n entries of x and of y have the same sum, because x[i] = y[i + start].

    With a `start`, y must be known to have period n.
    """
    j = 0 if start is None else start
    uses = [*shown(_copies, x, y, j, because=because), _sum_of_a_copy(x, y, j, n)]
    return [*uses, *(term_of(y, 0) if start is None else [whole_period(y, n, start)])]
