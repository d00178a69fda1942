"""The definitions that the theorems for all orders share.

A sequence of order n is a sequence on all the integers with period n, so its indices are modulo n.
"""

from collections.abc import Sequence

from wverify.smt.general.notation import (
    Expression,
    Int,
    Seq,
    Value,
    abbreviation,
    added,
    both,
    either,
    equal,
    for_all,
    implies,
    sequence,
    sum_of,
)

Members = Sequence[Expression]


@abbreviation
def sign(v: Int) -> Expression:
    return either(equal(v, 1), equal(v, -1))


@for_all
def signs(x: Seq, i: Int) -> Expression:
    """Every entry is +1 or -1."""
    return sign(x[i])


@for_all
def periodic(x: Seq, n: Int, i: Int) -> Expression:
    """x[i + n] = x[i] for every i."""
    return equal(x[i + n], x[i])


@for_all
def symmetric(x: Seq, i: Int) -> Expression:
    """x[-i] = x[i] for every i."""
    return equal(x[-i], x[i])


@abbreviation
def member(x: Seq, n: Int) -> Expression:
    """A symmetric sequence of signs, of order n."""
    return both(n > 0, signs(x), periodic(x, n), symmetric(x))


@sequence
def products(x: Seq, y: Seq, s: Int, i: Int) -> Expression:
    """Entry i is x[i] y[i + s]."""
    return x[i] * y[i + s]


@abbreviation
def paf(x: Seq, n: Int, s: Int) -> Expression:
    """The sum of x[i] x[i + s] over 0 <= i < n."""
    return sum_of(products(x, x, s), n)


def paf_sum(members: Members, n: Value, s: Value) -> Expression:
    return added(*(paf(x, n, s) for x in members))


@for_all
def complementary(a: Seq, b: Seq, c: Seq, d: Seq, n: Int, s: Int) -> Expression:
    """The PAFs sum to 0 at every shift from 1 to n/2."""
    return implies(s > 0, 2 * s <= n, then=equal(paf_sum([a, b, c, d], n, s), 0))


@abbreviation
def williamson(a: Seq, b: Seq, c: Seq, d: Seq, n: Int) -> Expression:
    """A Williamson quadruple of order n."""
    return both(*(member(x, n) for x in (a, b, c, d)), complementary(a, b, c, d, n))


def odd(n: Expression) -> Expression:
    return equal(n % 2, 1)


@sequence
def every(x: Seq, p: Int, j: Int, t: Int) -> Expression:
    """Every p-th entry from j on: entry t is x[j + t p]."""
    return x[j + t * p]


@sequence
def compressed(x: Seq, p: Int, m: Int, j: Int) -> Expression:
    """The m-compression, of order p: entry j is x[j] + x[j + p] + ..., with m terms."""
    return sum_of(every(x, p, j), m)


@sequence
def negated(x: Seq, i: Int) -> Expression:
    return -x[i]


@abbreviation
def even_order_and_index(a: Seq, b: Seq, c: Seq, d: Seq, m: Int, i: Int) -> Expression:
    return both(williamson(a, b, c, d, 2 * m), i >= 0, i < m)
