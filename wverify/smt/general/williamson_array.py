"""Williamson's array is a Hadamard matrix, because symmetric circulants commute.

The inner product of two rows is the sum of four cross-correlations, one for each block. In one
strip of blocks they are the four PAFs. Between two strips they cancel in pairs.
"""

from itertools import combinations, product

from wverify.smt.general.correlation import paf_is_even, pafs_cancel, products_are_periodic
from wverify.smt.general.equivalence import negation
from wverify.smt.general.notation import (
    Expression,
    Int,
    Seq,
    Value,
    added,
    both,
    equal,
    for_all,
    implies,
    sum_of,
)
from wverify.smt.general.statements import (
    array_is_hadamard,
    member,
    negated,
    products,
    row,
    signs,
    strips,
    symmetric,
    two_rows_of_blocks,
)
from wverify.smt.general.sums import whole_period, window
from wverify.smt.general.tactics import Argument, lemma, shown, term_of


def _correlation(x: Expression, y: Expression, n: Expression, s: Value) -> Expression:
    return sum_of(products(x, y, s), n)


@lemma(products, induction="k")
def _terms_backwards(x: Seq, y: Seq, s: Int, k: Int) -> Argument:
    """x[i] y[i + s] is y[j] x[j + s] at j = -s - i."""
    xy, yx = products(x, y, s), products(y, x, s)
    uses = [*term_of(xy, k), *term_of(yx, -s - k), symmetric.at(x, k), symmetric.at(y, k + s)]
    value = equal(sum_of(xy, k), window(yx, 1 - s - k, 1 - s))
    return implies(symmetric(x), symmetric(y), then=value), uses


@lemma()
def _circulants_commute(x: Seq, y: Seq, n: Int, s: Int) -> Argument:
    uses = [_terms_backwards(x, y, s, n), products_are_periodic(y, x, n, s)]
    uses.append(whole_period(products(y, x, s), n, 1 - s - n))
    value = equal(_correlation(x, y, n, s), _correlation(y, x, n, s))
    return implies(member(x, n), member(y, n), then=value), uses


@lemma(products, negated, induction="k")
def _negated_factor(x: Seq, y: Seq, s: Int, k: Int) -> Argument:
    xy, *others = products(x, y, s), products(negated(x), y, s), products(x, negated(y), s)
    claim = both(*(equal(sum_of(z, k), -sum_of(xy, k)) for z in others))
    return claim, [use for z in (xy, *others) for use in term_of(z, k)]


@for_all
def _has_block(z: Seq, x: Seq, n: Int, r: Int, j: Int, i: Int) -> Expression:
    """The n entries of z from j on are those of x, rotated right by r."""
    return implies(j <= i, i < j + n, then=equal(z[i], x[i - r]))


@lemma(products, induction="k")
def _block(z: Seq, w: Seq, x: Seq, y: Seq, n: Int, r: Int, t: Int, j: Int, k: Int) -> Argument:
    zw, xy, blocks = products(z, w, 0), products(x, y, r - t), [(z, x, n, r, j), (w, y, n, t, j)]
    uses = [*term_of(zw, j + k), *term_of(xy, j - r + k)]
    uses += [_has_block.at(*block, j + k) for block in blocks]
    value = equal(window(zw, j, j + k), window(xy, j - r, j - r + k))
    return implies(*(_has_block(*block) for block in blocks), k <= n, then=value), uses


@lemma(row)
def _blocks_of_a_row(a: Seq, b: Seq, c: Seq, d: Seq, n: Int, r: Int) -> Argument:
    z, members = row(a, b, c, d, n, r), (a, b, c, d)
    blocks = [(z, x, n, r, k * n) for k, x in enumerate(members)]
    uses = shown(signs, z, because=lambda j: [signs.at(x, j - r) for x in members])
    uses += [_has_block.by(*block) for block in blocks]
    found = both(signs(z), *(_has_block(*block) for block in blocks))
    return implies(*(member(x, n) for x in members), then=found), uses


@lemma()
def _inner_product(
    a: Seq, b: Seq, c: Seq, d: Seq, e: Seq, f: Seq, g: Seq, h: Seq, n: Int, r: Int, t: Int
) -> Argument:
    z, w, pairs = row(a, b, c, d, n, r), row(e, f, g, h, n, t), [(a, e), (b, f), (c, g), (d, h)]
    uses = [_blocks_of_a_row(a, b, c, d, n, r), _blocks_of_a_row(e, f, g, h, n, t)]
    for k, (x, y) in enumerate(pairs):
        uses += [_block(z, w, x, y, n, r, t, k * n, n), products_are_periodic(x, y, n, r - t)]
        uses.append(whole_period(products(x, y, r - t), n, k * n - r))
    value = equal(_correlation(z, w, 4 * n, 0), added(*(_correlation(*p, n, r - t) for p in pairs)))
    given = (member(x, n) for pair in pairs for x in pair)
    return implies(*given, then=both(signs(z), value)), [*uses, *term_of(products(z, w, 0), 0)]


@lemma()
def williamson_array(a: Seq, b: Seq, c: Seq, d: Seq, n: Int, r: Int, t: Int) -> Argument:
    members, s = (a, b, c, d), r - t
    uses = [_inner_product(*x, *y, n, r, t) for x, y in product(strips(members), repeat=2)]
    uses += [_circulants_commute(x, y, n, s) for x, y in combinations(members, 2)]
    for x, y in product(members, repeat=2):
        uses += [_negated_factor(x, y, s, n), _negated_factor(negated(x), y, s, n)]
    uses += [use for x in members for use in (negation(x, n, s), paf_is_even(x, n, s))]
    uses += [pafs_cancel(*members, n, s), pafs_cancel(*members, n, -s)]
    subject = *members, n, r, t
    return implies(two_rows_of_blocks(*subject), then=array_is_hadamard(*subject)), uses
