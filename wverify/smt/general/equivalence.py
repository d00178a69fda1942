"""E1 to E5 keep a quadruple Williamson: each keeps a member one, and keeps, moves or negates a PAF.

E4 needs that y[0] + y[u] + ... + y[(n - 1) u] is the sum over a period. Let T[j] be that sum from j
on. T has the periods u and n, so it is constant; and over a period it adds every entry n times.
"""

from collections.abc import Callable
from itertools import permutations

from wverify.smt.general.arithmetic import both_sides_times, distributes, division, odd
from wverify.smt.general.compression import (
    compressed,
    compression_is_periodic,
    every,
    one_more_row,
    sum_with_one_more_row,
)
from wverify.smt.general.correlation import (
    negation,
    paf,
    products,
    products_are_periodic,
    same_term,
)
from wverify.smt.general.members import entries, is_member, member, negated
from wverify.smt.general.notation import Int, Quad, Seq, abbreviation, sequence, sum_of
from wverify.smt.general.quadruples import complementary, pafs_cancel_anywhere, williamson
from wverify.smt.general.sums import many_periods, periodic, same_sum, whole_period
from wverify.smt.general.tactics import Argument, Uses, lemma, shown
from wverify.smt.terms import Term, all_of, choose, implies


@sequence
def shifted(x: Seq, s: Int, i: Int) -> Term:
    return x[i + s]


@sequence
def alternated(x: Seq, i: Int) -> Term:
    return choose(odd(i), 0 - x[i], x[i])


@abbreviation
def inverses(u: Int, v: Int, n: Int) -> Term:
    """u v = 1 modulo n. The units are the u that have such a v."""
    return (u * v - 1) % n == 0


def one_replaced(q: Quad, change: Callable[[Term], Term]) -> list[Quad]:
    return [[*q[:k], change(x), *q[k + 1 :]] for k, x in enumerate(q)]


@abbreviation
def order_and_unit(q: Quad, n: Int, u: Int, v: Int) -> Term:
    """Every order has the unit 1, so the unit restricts nothing but E4."""
    return all_of([williamson(*q, n), inverses(u, v, n)])


@abbreviation
def images_are_williamson(q: Quad, n: Int, u: Int, v: Int) -> Term:
    """E1, E2 and E4; and in an even order E3 and E5."""
    e1 = permutations(q)
    e2 = one_replaced(q, negated)
    e3 = one_replaced(q, lambda x: shifted(x, n // 2))
    e4 = [every(x, u, 0) for x in q]
    e5 = [alternated(x) for x in q]
    in_even_orders = implies(n % 2 == 0, then=all_of(williamson(*x, n) for x in (*e3, e5)))
    return all_of([*(williamson(*x, n) for x in (*e1, *e2, e4)), in_even_orders])


# The proof


@lemma(shifted)
def _half_shift(x: Seq, n: Int, m: Int, s: Int) -> Argument:
    y = shifted(x, m)
    uses = is_member(y, n, lambda i: entries(x, n, i + m, i - m))
    terms = products(y, y, s), products(x, x, s)
    uses += same_sum(*terms, n, lambda i: [same_term(y, s, i, x, s, i + m)], start=m)
    kept = all_of([member(y, n), paf(y, n, s) == paf(x, n, s)])
    claim = implies(member(x, n), n == 2 * m, then=kept)
    return claim, [*uses, products_are_periodic(x, x, n, s)]


@lemma(alternated)
def _alternated_member(x: Seq, n: Int) -> Argument:
    claim = implies(member(x, n), n % 2 == 0, then=member(alternated(x), n))
    return claim, is_member(alternated(x), n, lambda i: entries(x, n, i))


@lemma(alternated, induction="k")
def _alternated_paf(x: Seq, s: Int, k: Int) -> Argument:
    y = alternated(x)
    claim = paf(y, k, s) == choose(s % 2 == 0, paf(x, k, s), -paf(x, k, s))
    return claim, [same_term(y, s, k, x, s, k)]


@lemma(induction="k")
def _rows_keep_a_period(y: Seq, n: Int, u: Int, j: Int, k: Int) -> Argument:
    claim = implies(periodic(y, n), then=compressed(y, u, k)[j + n] == compressed(y, u, k)[j])
    uses = [one_more_row(y, u, k, j), one_more_row(y, u, k, j + n), periodic.at(y, n, j + k * u)]
    return claim, uses


@lemma(induction="k")
def _each_row_is_a_period(y: Seq, n: Int, u: Int, k: Int) -> Argument:
    value = sum_of(compressed(y, u, k), n) == k * sum_of(y, n)
    uses = [sum_with_one_more_row(y, u, k, n), whole_period(y, n, k * u)]
    return implies(n > 0, periodic(y, n), then=value), [*uses, distributes(k, 1, sum_of(y, n))]


@lemma()
def _coprime_periods(x: Seq, n: Int, u: Int, v: Int) -> Argument:
    """u v is 1 more than a multiple of n, so the periods u and n give the period 1."""

    def because(i: Term) -> Uses:
        return [many_periods(x, u, i, v), many_periods(x, n, i + 1, (u * v - 1) // n)]

    claim = implies(n > 0, inverses(u, v, n), periodic(x, u), periodic(x, n), then=periodic(x, 1))
    return claim, [*shown(periodic, x, 1, because=because), division(u * v - 1, n)]


@lemma(induction="k")
def _sum_of_a_constant(x: Seq, k: Int) -> Argument:
    claim = implies(periodic(x, 1), then=sum_of(x, k) == k * x[0])
    return claim, [many_periods(x, 1, 0, k), distributes(k, 1, x[0])]


@lemma()
def _cancellation(n: Int, u: Int, v: Int) -> Argument:
    return implies(n > 0, n * u == n * v, then=u == v), []


@lemma(compressed)
def _permuted_sum(y: Seq, n: Int, u: Int, v: Int) -> Argument:
    """Multiplying the indices by a unit keeps the sum over a period."""
    t = compressed(y, u, n)
    uses = shown(periodic, y, n * u, because=lambda i: [many_periods(y, n, i, u)])
    uses += shown(periodic, t, n, because=lambda j: [_rows_keep_a_period(y, n, u, j, n)])
    uses += [compression_is_periodic(y, u, n), _coprime_periods(t, n, u, v)]
    uses += [_sum_of_a_constant(t, n), _each_row_is_a_period(y, n, u, n)]
    uses.append(_cancellation(n, t[0], sum_of(y, n)))
    value = sum_of(every(y, u, 0), n) == sum_of(y, n)
    return implies(n > 0, inverses(u, v, n), periodic(y, n), then=value), uses


@lemma(every)
def _decimated_member(x: Seq, n: Int, u: Int) -> Argument:
    def because(i: Term) -> Uses:
        products_of_u = [distributes(i, n, u), distributes(i, -i, u)]
        return [*entries(x, n, i * u), many_periods(x, n, i * u, u), *products_of_u]

    y = every(x, u, 0)
    return implies(member(x, n), then=member(y, n)), is_member(y, n, because)


@lemma(every, products)
def _decimated_paf(x: Seq, n: Int, u: Int, v: Int, s: Int) -> Argument:
    y, terms = every(x, u, 0), products(x, x, s * u)
    uses = same_sum(products(y, y, s), every(terms, u, 0), n, lambda i: [distributes(i, s, u)])
    uses += [products_are_periodic(x, x, n, s * u), _permuted_sum(terms, n, u, v)]
    value = paf(y, n, s) == paf(x, n, s * u)
    return implies(n > 0, inverses(u, v, n), periodic(x, n), then=value), uses


@lemma()
def _undo_a_unit(n: Int, u: Int, v: Int, s: Int, q: Int, r: Int) -> Argument:
    """s = (s u) v - s (u v - 1)."""
    given = [u * v - 1 == q * n, s * u == r * n]
    uses = [both_sides_times(u * v - 1, q * n, s), both_sides_times(s * u, r * n, v)]
    uses += [distributes(u * v, -1, s), distributes(r * v, -(s * q), n)]
    return implies(*given, then=s == (r * v - s * q) * n), uses


@lemma()
def _no_multiple_between(n: Int, s: Int, q: Int) -> Argument:
    return implies(s > 0, s < n, then=~(s == q * n)), []


@lemma()
def _unit_times_a_shift(n: Int, u: Int, v: Int, s: Int) -> Argument:
    q, r = (u * v - 1) // n, s * u // n
    uses = [division(u * v - 1, n), division(s * u, n), _undo_a_unit(n, u, v, s, q, r)]
    uses.append(_no_multiple_between(n, s, r * v - s * q))
    return implies(inverses(u, v, n), s > 0, s < n, then=~(s * u % n == 0)), uses


@lemma()
def _e4(q: Quad, n: Int, u: Int, v: Int) -> Argument:
    image = [every(x, u, 0) for x in q]
    s = complementary.exception(*image, n)
    uses = [complementary.by(*image, n), pafs_cancel_anywhere(*q, n, s * u)]
    uses.append(_unit_times_a_shift(n, u, v, s))
    for x in q:
        uses += [_decimated_member(x, n, u), _decimated_paf(x, n, u, v, s)]
    return implies(order_and_unit(*q, n, u, v), then=williamson(*image, n)), uses


@lemma()
def equivalence(q: Quad, n: Int, u: Int, v: Int) -> Argument:
    """But for E4, an image's PAFs cancel at a shift because the members' cancel at that shift."""
    e2, e3 = one_replaced(q, negated), one_replaced(q, lambda x: shifted(x, n // 2))
    e5, uses = list(map(alternated, q)), [_e4(*q, n, u, v)]
    for image in (*permutations(q), *e2, *e3, e5):
        uses += shown(complementary, *image, n, because=lambda s: [complementary.at(*q, n, s)])
    for k, x in enumerate(q):
        s2, s3, s5 = (complementary.exception(*image, n) for image in (e2[k], e3[k], e5))
        uses += [negation(x, n, s2), _half_shift(x, n, n // 2, s3)]
        uses += [_alternated_member(x, n), _alternated_paf(x, s5, n)]
    return implies(order_and_unit(*q, n, u, v), then=images_are_williamson(*q, n, u, v)), uses
