"""Lemmas about the PAF, up to the Williamson condition at every integer shift."""

from wverify.smt.general.definitions import (
    complementary,
    paf,
    paf_sum,
    periodic,
    products,
    signs,
    symmetric,
    williamson,
)
from wverify.smt.general.notation import Int, Quad, Seq
from wverify.smt.general.sums import division, modulo_period, same_sum, whole_period
from wverify.smt.general.tactics import Argument, Reason, Uses, lemma, shown, term_of
from wverify.smt.terms import Term, Value, all_of, choose, implies


def entries(x: Term, n: Value, *indices: Value) -> Uses:
    """All that being a member says at these indices."""
    return [
        use for i in indices for use in (signs.at(x, i), periodic.at(x, n, i), symmetric.at(x, i))
    ]


def is_member(x: Term, n: Value, because: Reason) -> Uses:
    """x is a member, where `because` gives all that is needed of x[i], x[i + n] and x[-i]."""
    return [
        *shown(signs, x, because=because),
        *shown(periodic, x, n, because=because),
        *shown(symmetric, x, because=because),
    ]


@lemma(products)
def products_are_periodic(x: Seq, y: Seq, n: Int, s: Int) -> Argument:
    z = products(x, y, s)
    uses = shown(periodic, z, n, because=lambda i: [periodic.at(x, n, i), periodic.at(y, n, i + s)])
    return implies(periodic(x, n), periodic(y, n), then=periodic(z, n)), uses


def from_any_start(x: Term, y: Term, n: Value, s: Value, start: Value) -> Uses:
    """The n products x[i] y[i + s] from `start` on have the same sum as the first n."""
    return [products_are_periodic(x, y, n, s), whole_period(products(x, y, s), n, start)]


@lemma(products, induction="k")
def paf_at_zero(x: Seq, k: Int) -> Argument:
    """Signs square to 1."""
    claim = implies(signs(x), then=paf(x, k, 0) == k)
    return claim, [*term_of(products(x, x, 0), k), signs.at(x, k)]


@lemma(products)
def paf_is_even(x: Seq, n: Int, s: Int) -> Argument:
    """PAF(-s) has the terms of PAF(s), from another start."""
    claim = implies(n > 0, periodic(x, n), then=paf(x, n, -s) == paf(x, n, s))
    uses = same_sum(products(x, x, -s), products(x, x, s), n, lambda i: [], start=-s)
    return claim, [*uses, products_are_periodic(x, x, n, s)]


@lemma(products)
def _paf_is_periodic(x: Seq, n: Int, s: Int) -> Argument:
    claim = implies(n > 0, periodic(x, n), then=paf(x, n, s + n) == paf(x, n, s))
    later, now = products(x, x, s + n), products(x, x, s)
    return claim, same_sum(later, now, n, lambda i: [periodic.at(x, n, i + s)])


@lemma(products)
def _paf_modulo_order(x: Seq, n: Int, s: Int) -> Argument:
    claim = implies(n > 0, periodic(x, n), then=paf(x, n, s % n) == paf(x, n, s))
    reduced, whole = products(x, x, s % n), products(x, x, s)
    return claim, same_sum(reduced, whole, n, lambda i: [modulo_period(x, n, i, s)])


@lemma()
def pafs_cancel(q: Quad, n: Int, s: Int) -> Argument:
    """The definition stops at n/2, and PAF(n - s) = PAF(s) gives the other shifts."""
    value = paf_sum(q, n, s) == choose(s == 0, 4 * n, 0)
    uses = [complementary.at(*q, n, shift) for shift in (s, n - s)]
    for x in q:
        uses += [paf_at_zero(x, n), paf_is_even(x, n, s), _paf_is_periodic(x, n, -s)]
    return implies(williamson(*q, n), s >= 0, s < n, then=value), uses


@lemma()
def pafs_cancel_anywhere(q: Quad, n: Int, s: Int) -> Argument:
    value = paf_sum(q, n, s) == choose(s % n == 0, 4 * n, 0)
    uses = [_paf_modulo_order(x, n, s) for x in q]
    uses += [division(s, n), pafs_cancel(*q, n, s % n)]
    return implies(williamson(*q, n), then=value), uses


@lemma(products)
def same_term(x: Seq, s: Int, i: Int, y: Seq, t: Int, j: Int) -> Argument:
    """Two terms with the same factors, up to sign. Steps that use this need no products."""
    left, right = products(x, x, s)[i], products(y, y, t)[j]
    cases = (
        implies(x[i] == u * y[j], x[i + s] == v * y[j + t], then=left == u * v * right)
        for u in (1, -1)
        for v in (1, -1)
    )
    return all_of(cases), []
