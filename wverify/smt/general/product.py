"""The product theorems, from the PAF modulo 8.

For signs, u v = u + v - 1 + 4 c, where the *carry* c is 1 if both are -1. So a PAF is linear in the
row sum and a count of carries. In a symmetric sequence the carries come in equal pairs, except
where an entry meets its mirror image. The pairs are counted by name, so no solver has to find them.
"""

from wverify.smt.general.arithmetic import odd
from wverify.smt.general.compression import compressed, two_rows
from wverify.smt.general.correlation import paf, products
from wverify.smt.general.members import entries, member, sign, signs, symmetric
from wverify.smt.general.notation import Int, Quad, Seq, abbreviation, sequence, sum_of
from wverify.smt.general.quadruples import pafs_cancel, pafs_cancel_anywhere, williamson
from wverify.smt.general.sums import periodic, whole_period, window
from wverify.smt.general.tactics import Argument, lemma, shown, term_of
from wverify.smt.terms import Term, all_of, apply, choose, either, implies, total


@sequence
def column_products(q: Quad, i: Int) -> Term:
    return apply("*", *(x[i] for x in q))


@abbreviation
def odd_order_and_column(q: Quad, n: Int, i: Int) -> Term:
    return all_of([williamson(*q, n), odd(n), i > 0, 2 * i < n])


@abbreviation
def opposite_products(q: Quad, n: Int, i: Int) -> Term:
    return column_products(*q)[i] == 0 - column_products(*q)[0]


@abbreviation
def even_order_and_index(q: Quad, m: Int, i: Int) -> Term:
    return all_of([williamson(*q, 2 * m), i >= 0, i < m])


@abbreviation
def equal_products(q: Quad, m: Int, i: Int) -> Term:
    return column_products(*q)[i] == column_products(*q)[i + m]


@abbreviation
def compressions_sum_to_0_mod_4(q: Quad, m: Int, i: Int) -> Term:
    return total(compressed(x, m, 2)[i] for x in q) % 4 == 0


# The proof


@abbreviation
def _carry(u: Int, v: Int) -> Term:
    return choose(all_of([u < 0, v < 0]), 1, 0)


@sequence
def _carries(x: Seq, s: Int, i: Int) -> Term:
    return _carry(x[i], x[i + s])


@lemma()
def _product_of_signs(u: Int, v: Int) -> Argument:
    return implies(sign(u), sign(v), then=u * v == u + v - 1 + 4 * _carry(u, v)), []


@lemma(products, _carries, induction="k")
def _linear_terms(x: Seq, s: Int, k: Int) -> Argument:
    value = sum_of(x, k) + window(x, s, s + k) - k + 4 * sum_of(_carries(x, s), k)
    uses = [signs.at(x, k), signs.at(x, k + s), _product_of_signs(x[k], x[k + s])]
    return implies(signs(x), then=paf(x, k, s) == value), uses


@lemma(_carries)
def _paf_by_carries(x: Seq, n: Int, s: Int, j: Int) -> Argument:
    """The carries of a period may be counted from any start j."""
    c = _carries(x, s)
    uses = shown(periodic, c, n, because=lambda i: [periodic.at(x, n, k) for k in (i, i + s)])
    uses += [_linear_terms(x, s, n), whole_period(x, n, s), whole_period(c, n, j)]
    value = 2 * sum_of(x, n) - n + 4 * window(c, j, j + n)
    return implies(member(x, n), then=paf(x, n, s) == value), uses


@lemma(_carries, induction="k")
def _mirrored_carries(x: Seq, s: Int, j: Int, k: Int) -> Argument:
    """The carries i and -s - i are equal."""
    c, end = _carries(x, s), 1 - s - j
    claim = implies(symmetric(x), then=window(c, j, j + k) == window(c, end - k, end))
    return claim, [symmetric.at(x, j + k), symmetric.at(x, j + k + s)]


def _pairs(x: Term, t: Term | int, k: Term) -> Term:
    """The k carries of PAF(2t) after carry -t, in which x[t] meets its mirror image."""
    return window(_carries(x, 2 * t), 1 - t, 1 - t + k)


@lemma(_carries)
def _odd_order_paf(x: Seq, m: Int, t: Int) -> Argument:
    n = 2 * m + 1
    value = 2 * sum_of(x, n) - n + 2 - 2 * x[t] + 8 * _pairs(x, t, m)
    uses = [_paf_by_carries(x, n, 2 * t, -t - m), _mirrored_carries(x, 2 * t, 1 - t, m)]
    uses += [*term_of(_carries(x, 2 * t), -t), *entries(x, n, t)]
    return implies(member(x, n), then=paf(x, n, 2 * t) == value), uses


def _even_order_quotient(x: Term, m: Term, t: Term) -> Term:
    return _pairs(x, t, m - 1) - window(_carries(x, 1), 0, m)


@lemma(_carries)
def _even_order_pafs(x: Seq, m: Int, t: Int) -> Argument:
    """At shift 2t both x[t] and x[t + m] meet their mirror images, and at shift 1 no entry does."""
    n = 2 * m
    value = 4 - 2 * (x[t] + x[t + m]) + 8 * _even_order_quotient(x, m, t)
    uses = [_paf_by_carries(x, n, 2 * t, 1 - t - m), _mirrored_carries(x, 2 * t, 1 - t, m - 1)]
    uses += [*term_of(_carries(x, 2 * t), -t, m - t), *entries(x, n, t, t - m)]
    uses += [_paf_by_carries(x, n, 1, -m), _mirrored_carries(x, 1, 0, m)]
    return implies(member(x, n), then=paf(x, n, 2 * t) - paf(x, n, 1) == value), uses


@lemma()
def _remainder_mod_4(j: Int, k: Int, r: Int) -> Argument:
    return implies(j == 4 * k + r, r >= 0, r < 4, then=j % 4 == r), []


@lemma()
def even_order_columns(q: Quad, m: Int, i: Int) -> Argument:
    """The columns i and i + m sum to 0 modulo 4, for every integer i."""
    n = 2 * m
    columns = total(x[i] + x[i + m] for x in q)
    quotients = total(_even_order_quotient(x, m, i) for x in q)
    uses = [_even_order_pafs(x, m, i) for x in q]
    uses += [pafs_cancel_anywhere(*q, n, 2 * i), pafs_cancel(*q, n, 1)]
    uses += [_remainder_mod_4(columns, quotients + rest, 0) for rest in (2, 2 - m)]
    return implies(williamson(*q, n), then=columns % 4 == 0), uses


@lemma(column_products)
def _one_column(q: Quad, i: Int) -> Argument:
    """The sum of four signs gives their product."""
    column = [x[i] for x in q]
    value = column_products(*q)[i] == choose(either(total(column) == 2, total(column) == -2), -1, 1)
    return implies(*map(sign, column), then=value), []


@lemma()
def _two_columns(q: Quad, i: Int, j: Int) -> Argument:
    """The sum of two columns modulo 4 says whether their products are equal or opposite."""
    left, right = (column_products(*q)[k] for k in (i, j))
    columns = total(x[i] + x[j] for x in q)
    value = left == choose(columns % 4 == 0, right, -right)
    uses = [_one_column(*q, k) for k in (i, j)]
    uses += [signs.at(x, k) for x in q for k in (i, j)]
    return implies(*map(signs, q), then=value), uses


@lemma()
def product_odd(q: Quad, n: Int, i: Int) -> Argument:
    """Compare the PAFs at 2i, which sum to 0, with those at 0, which sum to 4n."""
    m = n // 2
    columns = total(x[i] + x[0] for x in q)
    quotients = total(_pairs(x, i, m) - _pairs(x, 0, m) - _carry(x[0], x[0]) for x in q)
    uses = [_remainder_mod_4(columns, quotients + m + 2, 2), _two_columns(*q, i, 0)]
    uses += [signs.at(x, 0) for x in q]
    for t in (0, i):
        uses += [pafs_cancel(*q, n, 2 * t), *(_odd_order_paf(x, m, t) for x in q)]
    return implies(odd_order_and_column(*q, n, i), then=opposite_products(*q, n, i)), uses


@lemma()
def product_even(q: Quad, m: Int, i: Int) -> Argument:
    uses = [even_order_columns(*q, m, i), _two_columns(*q, i, i + m)]
    return implies(even_order_and_index(*q, m, i), then=equal_products(*q, m, i)), uses


@lemma()
def compressed_product(q: Quad, m: Int, i: Int) -> Argument:
    uses = [even_order_columns(*q, m, i), *(two_rows(x, m, i) for x in q)]
    conclusion = compressions_sum_to_0_mod_4(*q, m, i)
    return implies(even_order_and_index(*q, m, i), then=conclusion), uses
