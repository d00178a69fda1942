"""Williamson quadruples, and the sum of their PAFs at every integer shift."""

from collections.abc import Sequence

from wverify.smt.general.arithmetic import division
from wverify.smt.general.correlation import paf, paf_at_zero, paf_is_even, paf_is_periodic
from wverify.smt.general.members import member
from wverify.smt.general.notation import Int, Quad, abbreviation, for_all
from wverify.smt.general.tactics import Argument, lemma
from wverify.smt.terms import Term, Value, all_of, choose, implies, total


def paf_sum(members: Sequence[Term], n: Value, s: Value) -> Term:
    return total(paf(x, n, s) for x in members)


@for_all
def complementary(q: Quad, n: Int, s: Int) -> Term:
    """The PAFs sum to 0 at every shift from 1 to n/2."""
    return implies(s > 0, 2 * s <= n, then=paf_sum(q, n, s) == 0)


@abbreviation
def williamson(q: Quad, n: Int) -> Term:
    """A Williamson quadruple of order n."""
    return all_of([*(member(x, n) for x in q), complementary(*q, n)])


@lemma()
def pafs_cancel(q: Quad, n: Int, s: Int) -> Argument:
    """The definition stops at n/2, and PAF(n - s) = PAF(s) gives the other shifts."""
    value = paf_sum(q, n, s) == choose(s == 0, 4 * n, 0)
    uses = [complementary.at(*q, n, shift) for shift in (s, n - s)]
    for x in q:
        uses += [paf_at_zero(x, n), paf_is_even(x, n, s), paf_is_periodic(x, n, -s, 1)]
    return implies(williamson(*q, n), s >= 0, s < n, then=value), uses


@lemma()
def pafs_cancel_anywhere(q: Quad, n: Int, s: Int) -> Argument:
    value = paf_sum(q, n, s) == choose(s % n == 0, 4 * n, 0)
    uses = [paf_is_periodic(x, n, s % n, s // n) for x in q]
    uses += [division(s, n), pafs_cancel(*q, n, s % n)]
    return implies(williamson(*q, n), then=value), uses
