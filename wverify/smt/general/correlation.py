"""The PAF of one sequence, and the changes of shift or sign that keep it."""

from wverify.smt.general.members import entries, is_member, member, negated, signs
from wverify.smt.general.notation import Int, Seq, abbreviation, sequence, sum_of
from wverify.smt.general.sums import many_periods, periodic, same_sum, whole_period
from wverify.smt.general.tactics import Argument, Uses, lemma, shown
from wverify.smt.terms import Term, Value, all_of, implies


@sequence
def products(x: Seq, y: Seq, s: Int, i: Int) -> Term:
    """Entry i is x[i] y[i + s]."""
    return x[i] * y[i + s]


@abbreviation
def paf(x: Seq, n: Int, s: Int) -> Term:
    """The sum of x[i] x[i + s] over 0 <= i < n."""
    return sum_of(products(x, x, s), n)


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
    return implies(signs(x), then=paf(x, k, 0) == k), [signs.at(x, k)]


@lemma(products)
def paf_is_even(x: Seq, n: Int, s: Int) -> Argument:
    """PAF(-s) has the terms of PAF(s), from another start."""
    claim = implies(n > 0, periodic(x, n), then=paf(x, n, -s) == paf(x, n, s))
    uses = same_sum(products(x, x, -s), products(x, x, s), n, lambda i: [], start=-s)
    return claim, [*uses, products_are_periodic(x, x, n, s)]


@lemma(products)
def paf_is_periodic(x: Seq, n: Int, s: Int, k: Int) -> Argument:
    claim = implies(n > 0, periodic(x, n), then=paf(x, n, s + k * n) == paf(x, n, s))
    later, now = products(x, x, s + k * n), products(x, x, s)
    return claim, same_sum(later, now, n, lambda i: [many_periods(x, n, i + s, k)])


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


@lemma(negated)
def negation(x: Seq, n: Int, s: Int) -> Argument:
    y = negated(x)
    uses = is_member(y, n, lambda i: entries(x, n, i))
    uses += same_sum(
        products(y, y, s), products(x, x, s), n, lambda i: [same_term(y, s, i, x, s, i)]
    )
    return implies(member(x, n), then=all_of([member(y, n), paf(y, n, s) == paf(x, n, s)])), uses
