"""The compression theorem and the row-sum equation: two exchanges of the order of summation.

With C the compression of x, the sum of C[j] C[j + s] over a short period is that of x[i] C[i + s]
over a long one, and that is PAF(s) + PAF(s + p) + ..., the compression of the PAF.
"""

from wverify.smt.general.arithmetic import both_sides_times, distributes
from wverify.smt.general.correlation import paf, products
from wverify.smt.general.notation import Int, Quad, Seq, abbreviation, sequence, sum_of
from wverify.smt.general.quadruples import paf_sum, pafs_cancel, williamson
from wverify.smt.general.sums import many_periods, periodic, same_sum, window
from wverify.smt.general.tactics import Argument, lemma, shown, term_of
from wverify.smt.terms import Term, all_of, choose, implies, total


@sequence
def every(x: Seq, p: Int, j: Int, t: Int) -> Term:
    """Every p-th entry from j on: entry t is x[j + t p]."""
    return x[j + t * p]


@sequence
def compressed(x: Seq, p: Int, m: Int, j: Int) -> Term:
    """The m-compression, of order p: entry j is x[j] + x[j + p] + ..., with m terms."""
    return sum_of(every(x, p, j), m)


@abbreviation
def factors_and_shift(q: Quad, p: Int, m: Int, s: Int) -> Term:
    return all_of([williamson(*q, m * p), m > 0, s >= 0, s < p])


@abbreviation
def compressions_cancel(q: Quad, p: Int, m: Int, s: Int) -> Term:
    compressions = [compressed(x, p, m) for x in q]
    return paf_sum(compressions, p, s) == choose(s == 0, 4 * (m * p), 0)


@abbreviation
def squares_sum_to_4n(q: Quad, n: Int) -> Term:
    return total(sum_of(x, n) * sum_of(x, n) for x in q) == 4 * n


# The proof


@lemma(compressed, every)
def one_more_row(x: Seq, p: Int, k: Int, j: Int) -> Argument:
    """Write x in rows of p entries. The k-compression adds up the first k rows."""
    grows = compressed(x, p, k + 1)[j] == compressed(x, p, k)[j] + x[j + k * p]
    return all_of([compressed(x, p, 0)[j] == 0, grows]), term_of(every(x, p, j), k)


@lemma()
def two_rows(x: Seq, p: Int, j: Int) -> Argument:
    claim = compressed(x, p, 2)[j] == x[j] + x[j + p]
    return claim, [one_more_row(x, p, 0, j), one_more_row(x, p, 1, j)]


@lemma(induction="j")
def sum_with_one_more_row(x: Seq, p: Int, k: Int, j: Int) -> Argument:
    none, fewer, more = (compressed(x, p, rows) for rows in (0, k, k + 1))
    grows = sum_of(more, j) == sum_of(fewer, j) + window(x, k * p, k * p + j)
    return all_of([sum_of(none, j) == 0, grows]), [one_more_row(x, p, k, j)]


@lemma(induction="k")
def _sum_of_a_compression(x: Seq, p: Int, k: Int) -> Argument:
    """By columns or by rows, the sum is the same."""
    claim = implies(p > 0, then=sum_of(compressed(x, p, k), p) == sum_of(x, k * p))
    return claim, [sum_with_one_more_row(x, p, k, p), distributes(k, 1, p)]


@lemma(induction="k")
def _next_column(x: Seq, p: Int, j: Int, k: Int) -> Argument:
    y = compressed(x, p, k)
    uses = [one_more_row(x, p, k, j), one_more_row(x, p, k, j + p), distributes(k, 1, p)]
    return y[j + p] == y[j] - x[j] + x[j + k * p], uses


@lemma()
def compression_is_periodic(x: Seq, p: Int, m: Int) -> Argument:
    y = compressed(x, p, m)
    uses = shown(
        periodic, y, p, because=lambda j: [_next_column(x, p, j, m), periodic.at(x, m * p, j)]
    )
    return implies(m > 0, periodic(x, m * p), then=periodic(y, p)), uses


@lemma(products, induction="k")
def _periodic_factor(x: Seq, y: Seq, p: Int, s: Int, j: Int, k: Int) -> Argument:
    """A factor of period p is the same all down a column."""
    xy, column = products(x, y, s), compressed(x, p, k)[j]
    claim = implies(periodic(y, p), then=compressed(xy, p, k)[j] == column * y[j + s])
    uses = [one_more_row(xy, p, k, j), one_more_row(x, p, k, j), many_periods(y, p, j + s, k)]
    new, factor = x[j + k * p], y[j + s]
    uses.append(both_sides_times(y[j + k * p + s], factor, new))
    uses.append(both_sides_times(compressed(x, p, k + 1)[j], column + new, factor))
    return claim, [*uses, distributes(column, new, factor)]


@lemma(products, induction="j")
def _one_more_paf(x: Seq, p: Int, s: Int, k: Int, j: Int) -> Argument:
    none, fewer, more = (products(x, compressed(x, p, rows), s) for rows in (0, k, k + 1))
    grows = sum_of(more, j) == sum_of(fewer, j) + paf(x, j, s + k * p)
    spread = distributes(compressed(x, p, k)[j + s], x[j + s + k * p], x[j])
    return all_of([sum_of(none, j) == 0, grows]), [one_more_row(x, p, k, j + s), spread]


@sequence
def _pafs(x: Seq, n: Int, s: Int) -> Term:
    return paf(x, n, s)


@lemma(_pafs, induction="k")
def _correlation_with_a_compression(x: Seq, n: Int, p: Int, s: Int, k: Int) -> Argument:
    correlation = sum_of(products(x, compressed(x, p, k), s), n)
    claim = implies(n > 0, then=correlation == compressed(_pafs(x, n), p, k)[s])
    return claim, [_one_more_paf(x, p, s, k, n), one_more_row(_pafs(x, n), p, k, s)]


@lemma(products)
def _paf_of_a_compression(x: Seq, n: Int, p: Int, m: Int, s: Int) -> Argument:
    """The PAF of the compression is the compression of the PAF."""
    y = compressed(x, p, m)
    xy = products(x, y, s)
    uses = same_sum(
        products(y, y, s), compressed(xy, p, m), p, lambda j: [_periodic_factor(x, y, p, s, j, m)]
    )
    uses += [compression_is_periodic(x, p, m), _sum_of_a_compression(xy, p, m)]
    uses.append(_correlation_with_a_compression(x, n, p, s, m))
    given = [n == m * p, n > 0, m > 0, p > 0, periodic(x, n)]
    return implies(*given, then=paf(y, p, s) == compressed(_pafs(x, n), p, m)[s]), uses


@lemma()
def _rows_ahead(p: Int, k: Int) -> Argument:
    return implies(p > 0, k > 0, then=k * p > 0), []


@lemma(_pafs, induction="k")
def _compressed_pafs(q: Quad, n: Int, p: Int, s: Int, k: Int) -> Argument:
    """Of the shifts s, s + p, ... below n, only 0 adds anything."""
    added = total(compressed(_pafs(x, n), p, k)[s] for x in q)
    value = added == choose(all_of([s == 0, k > 0]), 4 * n, 0)
    uses = [one_more_row(_pafs(x, n), p, k, s) for x in q]
    uses += [pafs_cancel(*q, n, s + k * p), distributes(k, 1, p), _rows_ahead(p, k)]
    return implies(williamson(*q, n), s >= 0, s < p, k * p <= n, then=value), uses


@lemma()
def compression(q: Quad, p: Int, m: Int, s: Int) -> Argument:
    uses = [_paf_of_a_compression(x, m * p, p, m, s) for x in q]
    uses.append(_compressed_pafs(*q, m * p, p, s, m))
    return implies(factors_and_shift(*q, p, m, s), then=compressions_cancel(*q, p, m, s)), uses


@lemma(products)
def _squared_row_sum(x: Seq, n: Int) -> Argument:
    """The compression to one entry is the row sum."""
    y = compressed(x, 1, n)
    claim = implies(n > 0, then=paf(y, 1, 0) == sum_of(x, n) * sum_of(x, n))
    return claim, [*term_of(products(y, y, 0), 0), *term_of(y, 0), _sum_of_a_compression(x, 1, n)]


@lemma()
def row_sum(q: Quad, n: Int) -> Argument:
    uses = [compression(*q, 1, n, 0), *(_squared_row_sum(x, n) for x in q)]
    return implies(williamson(*q, n), then=squares_sum_to_4n(*q, n)), uses
