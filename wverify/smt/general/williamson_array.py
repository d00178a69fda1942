"""Williamson's array is a Hadamard matrix, because symmetric circulants commute.

The inner product of two rows is the sum of four cross-correlations, one for each block. In one
strip of blocks they are the four PAFs. Between two strips they cancel in pairs.
"""

from itertools import combinations, product

import numpy as np

from wverify.constructions.hadamard.williamson_array import first_rows
from wverify.smt.general.correlation import from_any_start, negation, paf_is_even, products
from wverify.smt.general.members import member, negated, signs, symmetric
from wverify.smt.general.notation import Int, Quad, Seq, abbreviation, for_all, sequence, sum_of
from wverify.smt.general.quadruples import pafs_cancel, williamson
from wverify.smt.general.sums import window
from wverify.smt.general.tactics import Argument, lemma, shown, term_of
from wverify.smt.terms import Term, Value, all_of, choose, implies, total


def strips(q: Quad) -> list[Quad]:
    """For each strip of blocks, the first rows that `construct hadamard` gives its circulants."""
    numbers = first_rows(np.arange(1, 5, dtype=np.int8)[:, None])[..., 0].tolist()
    return [[q[k - 1] if k > 0 else negated(q[-k - 1]) for k in ks] for ks in numbers]


@sequence
def row(q: Quad, n: Int, r: Int, j: Int) -> Term:
    """Row r of the circulants of a, b, c and d, side by side."""
    a, b, c, d = (x[j - r] for x in q)
    return choose(j < n, a, choose(j < 2 * n, b, choose(j < 3 * n, c, d)))


@abbreviation
def two_rows_of_blocks(q: Quad, n: Int, r: Int, t: Int) -> Term:
    return all_of([williamson(*q, n), r >= 0, r < n, t >= 0, t < n])


@abbreviation
def inner_product(x: Seq, y: Seq, k: Int) -> Term:
    return sum_of(products(x, y, 0), k)


@abbreviation
def array_is_hadamard(q: Quad, n: Int, r: Int, t: Int) -> Term:
    """Row r of any strip is of signs, and is orthogonal to row t of any, unless that is itself."""
    blocks, square = strips(q), choose(r == t, 4 * n, 0)
    orthogonal = (
        inner_product(row(*x, n, r), row(*y, n, t), 4 * n) == (square if x is y else 0)
        for x, y in product(blocks, repeat=2)
    )
    return all_of([*(signs(row(*x, n, r)) for x in blocks), *orthogonal])


# The proof


def _correlation(x: Term, y: Term, n: Term, s: Value) -> Term:
    return sum_of(products(x, y, s), n)


@lemma(products, induction="k")
def _terms_backwards(x: Seq, y: Seq, s: Int, k: Int) -> Argument:
    """x[i] y[i + s] is y[j] x[j + s] at j = -s - i."""
    value = _correlation(x, y, k, s) == window(products(y, x, s), 1 - s - k, 1 - s)
    uses = [symmetric.at(x, k), symmetric.at(y, k + s)]
    return implies(symmetric(x), symmetric(y), then=value), uses


@lemma()
def _circulants_commute(x: Seq, y: Seq, n: Int, s: Int) -> Argument:
    uses = [_terms_backwards(x, y, s, n), *from_any_start(y, x, n, s, 1 - s - n)]
    value = _correlation(x, y, n, s) == _correlation(y, x, n, s)
    return implies(member(x, n), member(y, n), then=value), uses


@lemma(products, negated, induction="k")
def _negated_factor(x: Seq, y: Seq, s: Int, k: Int) -> Argument:
    pairs = (negated(x), y), (x, negated(y))
    return all_of(_correlation(*pair, k, s) == -_correlation(x, y, k, s) for pair in pairs), []


@for_all
def _has_block(z: Seq, x: Seq, n: Int, r: Int, j: Int, i: Int) -> Term:
    """The n entries of z from j on are those of x, rotated right by r."""
    return implies(j <= i, i < j + n, then=z[i] == x[i - r])


@lemma(products, induction="k")
def _block(z: Seq, w: Seq, x: Seq, y: Seq, n: Int, r: Int, t: Int, j: Int, k: Int) -> Argument:
    zw, xy, blocks = products(z, w, 0), products(x, y, r - t), [(z, x, n, r, j), (w, y, n, t, j)]
    uses = [_has_block.at(*block, j + k) for block in blocks]
    value = window(zw, j, j + k) == window(xy, j - r, j - r + k)
    return implies(*(_has_block(*block) for block in blocks), k <= n, then=value), uses


@lemma(row)
def _blocks_of_a_row(q: Quad, n: Int, r: Int) -> Argument:
    z = row(*q, n, r)
    blocks = [(z, x, n, r, k * n) for k, x in enumerate(q)]
    uses = shown(signs, z, because=lambda j: [signs.at(x, j - r) for x in q])
    uses += [_has_block.by(*block) for block in blocks]
    found = all_of([signs(z), *(_has_block(*block) for block in blocks)])
    return implies(*(member(x, n) for x in q), then=found), uses


@lemma()
def _inner_product(q: Quad, e: Seq, f: Seq, g: Seq, h: Seq, n: Int, r: Int, t: Int) -> Argument:
    z, w, pairs = row(*q, n, r), row(e, f, g, h, n, t), list(zip(q, (e, f, g, h), strict=True))
    uses = [_blocks_of_a_row(*q, n, r), _blocks_of_a_row(e, f, g, h, n, t)]
    for k, (x, y) in enumerate(pairs):
        uses += [_block(z, w, x, y, n, r, t, k * n, n), *from_any_start(x, y, n, r - t, k * n - r)]
    value = _correlation(z, w, 4 * n, 0) == total(_correlation(*p, n, r - t) for p in pairs)
    given = (member(x, n) for pair in pairs for x in pair)
    return implies(*given, then=all_of([signs(z), value])), [*uses, *term_of(products(z, w, 0), 0)]


@lemma()
def williamson_array(q: Quad, n: Int, r: Int, t: Int) -> Argument:
    s = r - t
    uses = [_inner_product(*x, *y, n, r, t) for x, y in product(strips(q), repeat=2)]
    uses += [_circulants_commute(x, y, n, s) for x, y in combinations(q, 2)]
    for x, y in product(q, repeat=2):
        uses += [_negated_factor(x, y, s, n), _negated_factor(negated(x), y, s, n)]
    uses += [use for x in q for use in (negation(x, n, s), paf_is_even(x, n, s))]
    uses += [pafs_cancel(*q, n, s), pafs_cancel(*q, n, -s)]
    return implies(two_rows_of_blocks(*q, n, r, t), then=array_is_hadamard(*q, n, r, t)), uses
