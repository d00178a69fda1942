"""The product theorems, from the PAF modulo 8.

In a symmetric sequence the terms of a PAF come in equal pairs, and x y = x + y - 1 modulo 4 for
signs. So a window that grows at both ends stays linear in the entries modulo 8. The quotient is
named throughout, as a sum of carries, so that no solver has to find it.
"""

from wverify.smt.general.compression import two_rows
from wverify.smt.general.correlation import (
    entries,
    from_any_start,
    paf_at_zero,
    pafs_cancel,
    pafs_cancel_anywhere,
)
from wverify.smt.general.definitions import (
    compressed,
    even_order_and_index,
    member,
    odd,
    paf,
    products,
    sign,
    signs,
    symmetric,
    williamson,
)
from wverify.smt.general.notation import Int, Quad, Seq, abbreviation, sequence, sum_of
from wverify.smt.general.sums import whole_period, window
from wverify.smt.general.tactics import Argument, lemma, term_of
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
def _carries(x: Seq, s: Int, j: Int, i: Int) -> Term:
    return _carry(x[j + i], x[j + i + s])


@lemma()
def _product_of_signs(u: Int, v: Int) -> Argument:
    return implies(sign(u), sign(v), then=u * v == u + v - 1 + 4 * _carry(u, v)), []


@lemma(products)
def _linear_term(x: Seq, s: Int, i: Int) -> Argument:
    """A term of a PAF is linear in its two signs and a carry."""
    u, v = x[i], x[i + s]
    claim = implies(signs(x), then=products(x, x, s)[i] == u + v - 1 + 4 * _carry(u, v))
    return claim, [signs.at(x, i), signs.at(x, i + s), _product_of_signs(u, v)]


@lemma(products)
def _mirrored_term(x: Seq, s: Int, i: Int) -> Argument:
    """The terms i and -s - i of PAF(s) are equal."""
    y = products(x, x, s)
    claim = implies(symmetric(x), then=y[-s - i] == y[i])
    return claim, [symmetric.at(x, i), symmetric.at(x, i + s)]


@lemma(products)
def _square_term(x: Seq, s: Int, i: Int) -> Argument:
    claim = implies(signs(x), x[i + s] == x[i], then=products(x, x, s)[i] == 1)
    return claim, [signs.at(x, i)]


def _eighths(x: Term, t: Term | int, k: Term) -> Term:
    return sum_of(_carries(x, 2 * t, 1 - t), k)


@lemma(_carries, induction="k")
def _centred_window(x: Seq, t: Int, k: Int) -> Argument:
    """The 2k + 1 terms of PAF(2t) around the square x[-t] x[t]."""
    y, new = products(x, x, 2 * t), k + 1 - t
    linear = 1 + 2 * (window(x, t - k, t + k + 1) - x[t] - k)
    value = window(y, -t - k, new) == linear + 8 * _eighths(x, t, k)
    uses = [*term_of(y, -t, -t - k - 1, new), *term_of(x, t, t - k - 1, t + k + 1)]
    uses += [*term_of(_carries(x, 2 * t, 1 - t), k), symmetric.at(x, t), symmetric.at(x, new)]
    uses += [_square_term(x, 2 * t, -t), _linear_term(x, 2 * t, new), _mirrored_term(x, 2 * t, new)]
    return implies(signs(x), symmetric(x), then=value), uses


@lemma()
def _odd_order_window(x: Seq, m: Int, t: Int) -> Argument:
    n = 2 * m + 1
    value = 1 + 2 * (sum_of(x, n) - x[t] - m) + 8 * _eighths(x, t, m)
    uses = [_centred_window(x, t, m), whole_period(x, n, t - m)]
    uses += from_any_start(x, x, n, 2 * t, -t - m)
    return implies(member(x, n), then=paf(x, n, 2 * t) == value), uses


@lemma()
def _even_order_window(x: Seq, m: Int, t: Int) -> Argument:
    """The window lacks one term of the period, which is the square of x[t + m]."""
    n, y = 2 * m, products(x, x, 2 * t)
    value = 4 + 2 * (sum_of(x, n) - x[t] - x[t + m] - m) + 8 * _eighths(x, t, m - 1)
    uses = [_centred_window(x, t, m - 1), whole_period(x, n, t - m + 1)]
    uses += from_any_start(x, x, n, 2 * t, 1 - t - m)
    uses += [*term_of(y, m - t), *term_of(x, t + m), *entries(x, n, t - m)]
    uses.append(_square_term(x, 2 * t, m - t))
    return implies(member(x, n), then=paf(x, n, 2 * t) == value), uses


@lemma(_carries, induction="k")
def _window_at_shift_1(x: Seq, k: Int) -> Argument:
    """At an odd shift no term pairs with itself."""
    y, carries = products(x, x, 1), _carries(x, 1, 0)
    value = window(y, -k, k) == 2 * (window(x, -k, k) - k) + 8 * sum_of(carries, k)
    uses = [*term_of(y, -k - 1, k), *term_of(x, -k - 1, k), *term_of(carries, k)]
    uses += [_linear_term(x, 1, k), _mirrored_term(x, 1, k), symmetric.at(x, k + 1)]
    return implies(signs(x), symmetric(x), then=value), uses


def _even_order_quotient(x: Term, m: Term, t: Term) -> Term:
    return _eighths(x, t, m - 1) - sum_of(_carries(x, 1, 0), m)


@lemma()
def _even_order_pafs(x: Seq, m: Int, t: Int) -> Argument:
    """PAF(2t) - PAF(1) = 4 - 2 (x[t] + x[t + m]) modulo 8."""
    n = 2 * m
    value = 4 - 2 * (x[t] + x[t + m]) + 8 * _even_order_quotient(x, m, t)
    uses = [_even_order_window(x, m, t), _window_at_shift_1(x, m), whole_period(x, n, -m)]
    uses += from_any_start(x, x, n, 1, -m)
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


@abbreviation
def _by_the_sum(t: Int, u: Int, v: Int, w: Int) -> Term:
    """The product of four signs, which their sum gives."""
    return choose(either(total([t, u, v, w]) == 2, total([t, u, v, w]) == -2), -1, 1)


@lemma(column_products)
def _one_column(q: Quad, i: Int) -> Argument:
    column = [x[i] for x in q]
    value = column_products(*q)[i] == _by_the_sum(*column)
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


def _odd_order_quotient(x: Term, m: Term, t: Term) -> Term:
    return _eighths(x, t, m) - _eighths(x, 0, m) - _carry(x[0], x[0])


@lemma()
def _odd_order_paf(x: Seq, m: Int, t: Int) -> Argument:
    """PAF(2t) = n + 4 - 2 (x[0] + x[t]) modulo 8, by comparison with PAF(0) = n."""
    n = 2 * m + 1
    value = n + 4 - 2 * (x[0] + x[t]) + 8 * _odd_order_quotient(x, m, t)
    uses = [_odd_order_window(x, m, t), _odd_order_window(x, m, 0), paf_at_zero(x, n)]
    return implies(member(x, n), then=paf(x, n, 2 * t) == value), [*uses, signs.at(x, 0)]


@lemma()
def product_odd(q: Quad, n: Int, i: Int) -> Argument:
    m = n // 2
    columns = total(x[i] + x[0] for x in q)
    quotients = total(_odd_order_quotient(x, m, i) for x in q)
    uses = [*(_odd_order_paf(x, m, i) for x in q), pafs_cancel(*q, n, 2 * i)]
    uses += [_remainder_mod_4(columns, quotients + m + 2, 2), _two_columns(*q, i, 0)]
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
