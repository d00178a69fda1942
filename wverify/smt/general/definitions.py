"""The definitions that the theorems for all orders share.

A sequence of order n is a sequence on all the integers with period n, so its indices are modulo n.
A released statement must keep its text, and that has `0 - x` for `-x`.
"""

from collections.abc import Sequence

from wverify.smt.general.notation import Int, Quad, Seq, abbreviation, for_all, sequence, sum_of
from wverify.smt.terms import Term, Value, all_of, either, implies, total


@abbreviation
def sign(v: Int) -> Term:
    return either(v == 1, v == -1)


@for_all
def signs(x: Seq, i: Int) -> Term:
    """Every entry is +1 or -1."""
    return sign(x[i])


@for_all
def periodic(x: Seq, n: Int, i: Int) -> Term:
    """x[i + n] = x[i] for every i."""
    return x[i + n] == x[i]


@for_all
def symmetric(x: Seq, i: Int) -> Term:
    """x[-i] = x[i] for every i."""
    return x[0 - i] == x[i]


@abbreviation
def member(x: Seq, n: Int) -> Term:
    """A symmetric sequence of signs, of order n."""
    return all_of([n > 0, signs(x), periodic(x, n), symmetric(x)])


@sequence
def products(x: Seq, y: Seq, s: Int, i: Int) -> Term:
    """Entry i is x[i] y[i + s]."""
    return x[i] * y[i + s]


@abbreviation
def paf(x: Seq, n: Int, s: Int) -> Term:
    """The sum of x[i] x[i + s] over 0 <= i < n."""
    return sum_of(products(x, x, s), n)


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


def odd(n: Term) -> Term:
    return n % 2 == 1


@sequence
def every(x: Seq, p: Int, j: Int, t: Int) -> Term:
    """Every p-th entry from j on: entry t is x[j + t p]."""
    return x[j + t * p]


@sequence
def compressed(x: Seq, p: Int, m: Int, j: Int) -> Term:
    """The m-compression, of order p: entry j is x[j] + x[j + p] + ..., with m terms."""
    return sum_of(every(x, p, j), m)


@sequence
def negated(x: Seq, i: Int) -> Term:
    return 0 - x[i]


@abbreviation
def even_order_and_index(q: Quad, m: Int, i: Int) -> Term:
    return all_of([williamson(*q, 2 * m), i >= 0, i < m])
