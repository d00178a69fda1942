"""What is proved for all orders: the definitions, and each theorem's hypothesis and conclusion.

A sequence of order n is a sequence on all the integers with period n, so its indices are modulo n.
A released statement never changes, down to its names, because `check` requires scripts to have it.
"""

from collections.abc import Sequence
from itertools import permutations, product

import numpy as np

from wverify.constructions.doubling import doubling_sources, symmetric_shift
from wverify.constructions.eight import eight_sources
from wverify.constructions.hadamard.williamson_array import first_rows
from wverify.smt.general.notation import (
    Expression,
    Function,
    Indexed,
    Int,
    Seq,
    Value,
    abbreviation,
    added,
    apply,
    both,
    choose,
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


def _statement(hypothesis: Function, conclusion: Function) -> Function:
    formula = implies(hypothesis.generic, then=conclusion(*hypothesis.generic.arguments))
    return Function("theorem.claim", hypothesis.variables, "Bool", formula)


def _odd(n: Expression) -> Expression:
    return equal(n % 2, 1)


# The product theorems


@sequence
def column_products(a: Seq, b: Seq, c: Seq, d: Seq, i: Int) -> Expression:
    return apply("*", a[i], b[i], c[i], d[i])


@sequence
def every(x: Seq, p: Int, j: Int, t: Int) -> Expression:
    """Every p-th entry from j on: entry t is x[j + t p]."""
    return x[j + t * p]


@sequence
def compressed(x: Seq, p: Int, m: Int, j: Int) -> Expression:
    """The m-compression, of order p: entry j is x[j] + x[j + p] + ..., with m terms."""
    return sum_of(every(x, p, j), m)


@abbreviation
def odd_order_and_column(a: Seq, b: Seq, c: Seq, d: Seq, n: Int, i: Int) -> Expression:
    return both(williamson(a, b, c, d, n), _odd(n), i > 0, 2 * i < n)


@abbreviation
def opposite_products(a: Seq, b: Seq, c: Seq, d: Seq, n: Int, i: Int) -> Expression:
    return equal(column_products(a, b, c, d)[i], -column_products(a, b, c, d)[0])


@abbreviation
def even_order_and_index(a: Seq, b: Seq, c: Seq, d: Seq, m: Int, i: Int) -> Expression:
    return both(williamson(a, b, c, d, 2 * m), i >= 0, i < m)


@abbreviation
def equal_products(a: Seq, b: Seq, c: Seq, d: Seq, m: Int, i: Int) -> Expression:
    return equal(column_products(a, b, c, d)[i], column_products(a, b, c, d)[i + m])


@abbreviation
def compressions_sum_to_0_mod_4(a: Seq, b: Seq, c: Seq, d: Seq, m: Int, i: Int) -> Expression:
    return equal(added(*(compressed(x, m, 2)[i] for x in (a, b, c, d))) % 4, 0)


PRODUCT_ODD = _statement(odd_order_and_column, opposite_products)
PRODUCT_EVEN = _statement(even_order_and_index, equal_products)
COMPRESSED_PRODUCT = _statement(even_order_and_index, compressions_sum_to_0_mod_4)


# Doubling and 8-Williamson, from the very functions that give `construct` its index maps


def _entry(members: Members, source: tuple[int, int, Expression]) -> Expression:
    factor, number, position = source
    return factor * members[number][position]


def _doubled(number: int) -> Indexed:
    def entry(a: Seq, b: Seq, c: Seq, d: Seq, n: Int, j: Int) -> Expression:
        even, odd = doubling_sources(n, symmetric_shift(n), j // 2)[number]
        return choose(_odd(j), _entry([a, b, c, d], odd), _entry([a, b, c, d], even))

    return sequence(entry, f"Doubled{number + 1}")


def _split(number: int) -> Indexed:
    def entry(a: Seq, b: Seq, c: Seq, d: Seq, n: Int, i: Int) -> Expression:
        return _entry([a, b, c, d], eight_sources(n, symmetric_shift(n), i)[number])

    return sequence(entry, f"Split{number + 1}")


DOUBLED, SPLIT = list(map(_doubled, range(4))), list(map(_split, range(8)))


@abbreviation
def odd_order(a: Seq, b: Seq, c: Seq, d: Seq, n: Int) -> Expression:
    return both(williamson(a, b, c, d, n), _odd(n))


@abbreviation
def double_is_williamson(a: Seq, b: Seq, c: Seq, d: Seq, n: Int) -> Expression:
    return williamson(*(x(a, b, c, d, n) for x in DOUBLED), 2 * n)


@abbreviation
def twice_an_odd_order(a: Seq, b: Seq, c: Seq, d: Seq, n: Int) -> Expression:
    return both(williamson(a, b, c, d, 2 * n), _odd(n))


@for_all
def split_is_complementary(a: Seq, b: Seq, c: Seq, d: Seq, n: Int, s: Int) -> Expression:
    """The eight PAFs sum to 0 at every shift from 1 to n/2."""
    eight = [x(a, b, c, d, n) for x in SPLIT]
    return implies(s > 0, 2 * s <= n, then=equal(paf_sum(eight, n, s), 0))


@abbreviation
def split_is_8_williamson(a: Seq, b: Seq, c: Seq, d: Seq, n: Int) -> Expression:
    members = (member(x(a, b, c, d, n), n) for x in SPLIT)
    return both(*members, split_is_complementary(a, b, c, d, n))


DOUBLING = _statement(odd_order, double_is_williamson)
EIGHT = _statement(twice_an_odd_order, split_is_8_williamson)


# Compression and the row sums


@abbreviation
def factors_and_shift(a: Seq, b: Seq, c: Seq, d: Seq, p: Int, m: Int, s: Int) -> Expression:
    return both(williamson(a, b, c, d, m * p), m > 0, s >= 0, s < p)


@abbreviation
def compressions_cancel(a: Seq, b: Seq, c: Seq, d: Seq, p: Int, m: Int, s: Int) -> Expression:
    compressions = [compressed(x, p, m) for x in (a, b, c, d)]
    return equal(paf_sum(compressions, p, s), choose(equal(s, 0), 4 * (m * p), 0))


@abbreviation
def squares_sum_to_4n(a: Seq, b: Seq, c: Seq, d: Seq, n: Int) -> Expression:
    return equal(added(*(sum_of(x, n) * sum_of(x, n) for x in (a, b, c, d))), 4 * n)


COMPRESSION = _statement(factors_and_shift, compressions_cancel)
ROW_SUM = _statement(williamson, squares_sum_to_4n)


# The equivalence operations


@sequence
def negated(x: Seq, i: Int) -> Expression:
    return -x[i]


@sequence
def shifted(x: Seq, s: Int, i: Int) -> Expression:
    return x[i + s]


@sequence
def alternated(x: Seq, i: Int) -> Expression:
    return choose(_odd(i), -x[i], x[i])


@abbreviation
def inverses(u: Int, v: Int, n: Int) -> Expression:
    """u v = 1 modulo n. The units are the u that have such a v."""
    return equal((u * v - 1) % n, 0)


def one_replaced(members: Members, images: Members) -> list[Members]:
    return [[*members[:k], image, *members[k + 1 :]] for k, image in enumerate(images)]


@abbreviation
def order_and_unit(a: Seq, b: Seq, c: Seq, d: Seq, n: Int, u: Int, v: Int) -> Expression:
    """Every order has the unit 1, so the unit restricts nothing but E4."""
    return both(williamson(a, b, c, d, n), inverses(u, v, n))


@abbreviation
def images_are_williamson(a: Seq, b: Seq, c: Seq, d: Seq, n: Int, u: Int, v: Int) -> Expression:
    """E1, E2 and E4; and in an even order E3 and E5."""
    members = [a, b, c, d]
    e1 = permutations(members)
    e2 = one_replaced(members, [negated(x) for x in members])
    e3 = one_replaced(members, [shifted(x, n // 2) for x in members])
    e4 = [every(x, u, 0) for x in members]
    e5 = [alternated(x) for x in members]
    return both(
        *(williamson(*image, n) for image in (*e1, *e2, e4)),
        implies(equal(n % 2, 0), then=both(*(williamson(*image, n) for image in (*e3, e5)))),
    )


EQUIVALENCE = _statement(order_and_unit, images_are_williamson)


# Williamson's array, with the signs and members that `construct hadamard` gives its blocks


def strips(members: Members) -> list[Members]:
    """For each strip of blocks, the first rows of its four circulants."""
    numbers = first_rows(np.arange(1, 5, dtype=np.int8)[:, None])[..., 0].tolist()
    return [[members[k - 1] if k > 0 else negated(members[-k - 1]) for k in ks] for ks in numbers]


@sequence
def row(a: Seq, b: Seq, c: Seq, d: Seq, n: Int, r: Int, j: Int) -> Expression:
    """Row r of the circulants of a, b, c and d, side by side."""
    return choose(
        j < n, a[j - r], choose(j < 2 * n, b[j - r], choose(j < 3 * n, c[j - r], d[j - r]))
    )


@abbreviation
def two_rows_of_blocks(a: Seq, b: Seq, c: Seq, d: Seq, n: Int, r: Int, t: Int) -> Expression:
    return both(williamson(a, b, c, d, n), r >= 0, r < n, t >= 0, t < n)


@abbreviation
def inner_product(x: Seq, y: Seq, k: Int) -> Expression:
    return sum_of(products(x, y, 0), k)


@abbreviation
def array_is_hadamard(a: Seq, b: Seq, c: Seq, d: Seq, n: Int, r: Int, t: Int) -> Expression:
    """Row r of any strip is of signs, and is orthogonal to row t of any, unless that is itself."""
    blocks, square = strips([a, b, c, d]), choose(equal(r, t), 4 * n, 0)
    orthogonal = (
        equal(inner_product(row(*x, n, r), row(*y, n, t), 4 * n), square if x is y else 0)
        for x, y in product(blocks, repeat=2)
    )
    return both(*(signs(row(*x, n, r)) for x in blocks), *orthogonal)


WILLIAMSON_ARRAY = _statement(two_rows_of_blocks, array_is_hadamard)


# The norm equation


@sequence
def support(x: Seq, m: Int, i: Int) -> Expression:
    """1 where U[i] = (x[i] + x[i + m]) / 2 is not 0, and else 0."""
    return choose(equal(x[i] + x[i + m], 0), 0, 1)


@sequence
def difference(x: Seq, y: Seq, i: Int) -> Expression:
    """The sum of two sequences of bits over GF(2)."""
    return choose(equal(x[i], y[i]), 0, 1)


@sequence
def convolved(x: Seq, y: Seq, s: Int, i: Int) -> Expression:
    """For period m, the first m entries sum to coefficient s of the product modulo X^m - 1."""
    return x[i] * y[s - i]


def norm_factors(members: Members, m: Expression) -> list[tuple[Expression, Expression]]:
    """The factors of E^2, E F and F^2."""
    e, f = (difference(support(members[0], m), support(x, m)) for x in members[1:3])
    return [(e, e), (e, f), (f, f)]


@abbreviation
def norm_equation(a: Seq, b: Seq, c: Seq, d: Seq, m: Int, i: Int) -> Expression:
    """Over GF(2), at X^i: the supports add to 0, and E^2 + E F + F^2 is the constant m."""
    supports = added(*(support(x, m)[i] for x in (a, b, c, d)))
    norm = added(*(sum_of(convolved(*pair, i), m) for pair in norm_factors([a, b, c], m)))
    return both(equal(supports % 2, 0), equal(norm % 2, choose(equal(i, 0), m % 2, 0)))


EVEN_NORM = _statement(even_order_and_index, norm_equation)
