"""The norm equation, from the compression theorem modulo 16.

Coefficient s of the four squared 2-compressions, less 8 times that of E^2 + E F + F^2, is a sum of
*excesses*, one for each index i. Those at i and s - i add to 0 modulo 16, and one that pairs with
itself is 0 alone. So the whole sum is 0 modulo 16, while the squares sum to 8m or to 0.
"""

from wverify.smt.general.compression import (
    compressed,
    compression,
    compression_is_periodic,
    two_rows,
)
from wverify.smt.general.correlation import paf_is_even, products
from wverify.smt.general.members import entries, member, signs
from wverify.smt.general.notation import Int, Quad, Seq, abbreviation, for_all, sequence, sum_of
from wverify.smt.general.product import even_order_and_index, even_order_columns
from wverify.smt.general.quadruples import williamson
from wverify.smt.general.sums import window
from wverify.smt.general.tactics import Argument, lemma, term_of
from wverify.smt.terms import Term, all_of, choose, either, implies, total


@sequence
def support(x: Seq, m: Int, i: Int) -> Term:
    """1 where U[i] = (x[i] + x[i + m]) / 2 is not 0, and else 0."""
    return choose(x[i] + x[i + m] == 0, 0, 1)


@sequence
def difference(x: Seq, y: Seq, i: Int) -> Term:
    """The sum of two sequences of bits over GF(2)."""
    return choose(x[i] == y[i], 0, 1)


@sequence
def convolved(x: Seq, y: Seq, s: Int, i: Int) -> Term:
    """For period m, the first m entries sum to coefficient s of the product modulo X^m - 1."""
    return x[i] * y[s - i]


def norm_factors(q: Quad, m: Term) -> list[tuple[Term, Term]]:
    """The factors of E^2, E F and F^2."""
    e, f = (difference(support(q[0], m), support(x, m)) for x in q[1:3])
    return [(e, e), (e, f), (f, f)]


@abbreviation
def norm_equation(q: Quad, m: Int, i: Int) -> Term:
    """Over GF(2), at X^i: the supports add to 0, and E^2 + E F + F^2 is the constant m."""
    supports = total(support(x, m)[i] for x in q)
    norm = total(sum_of(convolved(*pair, i), m) for pair in norm_factors(q, m))
    return all_of([supports % 2 == 0, norm % 2 == choose(i == 0, m % 2, 0)])


# The proof

Column = list[Term]


@abbreviation
def _bit(u: Int) -> Term:
    return either(u == 0, u == 1)


@abbreviation
def _and(u: Int, v: Int) -> Term:
    """On bits this is the product, and it is linear."""
    return choose(u == 1, v, 0)


@abbreviation
def _opposed(u: Int, v: Int) -> Term:
    return choose(all_of([u + v == 0, ~(u == 0)]), 1, 0)


@for_all
def _cancels_in_pairs(x: Seq, s: Int, i: Int) -> Term:
    """Modulo 16, x[i] + x[s - i] is 0, and so is x[i] alone if it pairs with itself."""
    alone = implies(2 * i == s, then=x[i] % 16 == 0)
    return all_of([(x[i] + x[s - i]) % 16 == 0, alone])


@lemma()
def _multiples_add(u: Int, v: Int, w: Int) -> Argument:
    given = [u % 16 == 0, v % 16 == 0, either(w == u + v, w == u - v)]
    return implies(*given, then=w % 16 == 0), []


@lemma(induction="k")
def _paired_window(x: Seq, s: Int, k: Int) -> Argument:
    """A window that is symmetric about s/2. It starts empty, or as minus the middle entry."""
    start = s // 2 + 1 - k
    stop = s + 1 - start
    inner, outer = window(x, start, stop), window(x, start - 1, stop + 1)
    uses = [_cancels_in_pairs.at(x, s, stop), _multiples_add(0, x[stop], inner)]
    uses.append(_multiples_add(inner, x[stop] + x[s - stop], outer))
    return implies(_cancels_in_pairs(x, s), then=inner % 16 == 0), uses


@lemma()
def _paired_period(x: Seq, m: Int, s: Int) -> Argument:
    """The indices 0 to s pair up with the sum s, and the others with the sum s + m."""
    given = [_cancels_in_pairs(x, s), _cancels_in_pairs(x, s + m), s >= 0, s < m]
    uses = [_paired_window(x, s, s // 2 + 1), _paired_window(x, s + m, (s + m) // 2 - s)]
    uses += [*term_of(x, 0), _multiples_add(sum_of(x, s + 1), window(x, s + 1, m), sum_of(x, m))]
    return implies(*given, then=sum_of(x, m) % 16 == 0), uses


def _supports(q: Quad, m: Term, i: Term) -> Column:
    return [support(x, m)[i] for x in q]


def _is_even(column: Column) -> Term:
    return all_of([*map(_bit, column), total(column) % 2 == 0])


@lemma(support)
def _supports_cancel(q: Quad, m: Int, i: Int) -> Argument:
    """Each member adds 0 or 2 modulo 4 to the sum of the columns i and i + m."""
    uses = [even_order_columns(*q, m, i)]
    uses += [signs.at(x, j) for x in q for j in (i, i + m)]
    return implies(williamson(*q, 2 * m), then=_is_even(_supports(q, m, i))), uses


def _are_paired(m: Term, s: Term, i: Term, j: Term) -> Term:
    return either(i + j == s, i + j == s + m)


@lemma()
def _product_of_halves(u: Int, v: Int) -> Argument:
    given = (either(*(w == value for value in (-2, 0, 2))) for w in (u, v))
    nonzero = _and(*(choose(w == 0, 0, 1) for w in (u, v)))
    return implies(*given, then=u * v == 4 * nonzero - 8 * _opposed(u, v)), []


def _halves_opposed(x: Term, m: Term, i: Term, j: Term) -> Term:
    return _opposed(x[i] + x[i + m], x[j] + x[j + m])


def _squared(x: Term, m: Term, s: Term) -> Term:
    """The terms of coefficient s of the squared 2-compression, which is symmetric."""
    return products(compressed(x, m, 2), compressed(x, m, 2), -s)


@lemma(products, support)
def _squared_term(x: Seq, m: Int, s: Int, i: Int, j: Int) -> Argument:
    y, bits = compressed(x, m, 2), support(x, m)
    value = 4 * _and(bits[i], bits[j]) - 8 * _halves_opposed(x, m, i, j)
    uses = [two_rows(x, m, i), two_rows(x, m, i - s), _product_of_halves(y[i], y[i - s])]
    uses += [*entries(x, 2 * m, s - i, s - i - m), *(signs.at(x, k) for k in (i, i + m))]
    found = all_of([_squared(x, m, s)[i] == value, bits[s - i] == bits[j]])
    return implies(member(x, 2 * m), _are_paired(m, s, i, j), then=found), uses


def _norm_term(left: Column, right: Column) -> Term:
    (e, f), (other_e, other_f) = (
        [choose(column[0] == bit, 0, 1) for bit in column[1:3]] for column in (left, right)
    )
    return total([_and(e, other_e), _and(e, other_f), _and(f, other_f)])


def _excess_of_bits(left: Column, right: Column) -> Term:
    return 4 * total(map(_and, left, right)) - 8 * _norm_term(left, right)


@lemma()
def _two_even_columns(
    u1: Int, u2: Int, u3: Int, u4: Int, v1: Int, v2: Int, v3: Int, v4: Int
) -> Argument:
    """Four bits with an even sum are s, s + e, s + f and s + e + f, and s drops out."""
    u, v = [u1, u2, u3, u4], [v1, v2, v3, v4]
    pair, alone = _excess_of_bits(u, v) + _excess_of_bits(v, u), _excess_of_bits(u, u)
    vanish = all_of([pair % 16 == 0, alone % 16 == 0])
    return implies(_is_even(u), _is_even(v), then=vanish), []


@lemma(convolved, difference)
def _convolved_bits(x: Seq, y: Seq, z: Seq, s: Int, i: Int) -> Argument:
    e, f = difference(x, y), difference(x, z)
    bits = (choose(x[j] == w[j], 0, 1) for w, j in ((y, i), (z, s - i)))
    return convolved(e, f, s)[i] == _and(*bits), []


def _parts(q: Quad, m: Term, s: Term) -> tuple[list[Term], list[Term]]:
    """The terms of coefficient s of each squared compression, and of E^2, E F and F^2."""
    norm = [convolved(*pair, s) for pair in norm_factors(q, m)]
    return [_squared(x, m, s) for x in q], norm


@sequence
def _excess(q: Quad, m: Int, s: Int, i: Int) -> Term:
    squares, norm = _parts(q, m, s)
    return total(x[i] for x in squares) - 8 * total(x[i] for x in norm)


@lemma(_excess, induction="k")
def _sum_of_excesses(q: Quad, m: Int, s: Int, k: Int) -> Argument:
    squares, norm = _parts(q, m, s)
    value = total(sum_of(x, k) for x in squares) - 8 * total(sum_of(x, k) for x in norm)
    return sum_of(_excess(*q, m, s), k) == value, []


def _opposed_members(q: Quad, m: Term, i: Term, j: Term) -> Term:
    return total(_halves_opposed(x, m, i, j) for x in q)


@lemma(_excess)
def _one_excess(q: Quad, m: Int, s: Int, i: Int, j: Int) -> Argument:
    of_bits = _excess_of_bits(_supports(q, m, i), _supports(q, m, j))
    value = _excess(*q, m, s)[i] == of_bits - 8 * _opposed_members(q, m, i, j)
    uses = [_squared_term(x, m, s, i, j) for x in q]
    a, b, c, _ = (support(x, m) for x in q)
    uses += [_convolved_bits(a, y, z, s, i) for y, z in ((b, b), (b, c), (c, c))]
    return implies(williamson(*q, 2 * m), _are_paired(m, s, i, j), then=value), uses


@lemma()
def _less_sixteens(u: Int, q: Int, w: Int) -> Argument:
    return implies(u % 16 == 0, w == u - 16 * q, then=w % 16 == 0), []


@lemma()
def _excesses_cancel(q: Quad, m: Int, s: Int, t: Int) -> Argument:
    x = _excess(*q, m, s)
    i = _cancels_in_pairs.exception(x, t)
    j = t - i
    u, v = _supports(q, m, i), _supports(q, m, j)
    pair = _excess_of_bits(u, v) + _excess_of_bits(v, u)
    uses = [_cancels_in_pairs.by(x, t), _two_even_columns(*u, *v)]
    for first, second in ((i, j), (j, i)):
        uses += [_supports_cancel(*q, m, first), _one_excess(*q, m, s, first, second)]
    uses.append(_less_sixteens(pair, _opposed_members(q, m, i, j), x[i] + x[j]))
    uses.append(_less_sixteens(_excess_of_bits(u, u), 0, x[i]))
    given = [williamson(*q, 2 * m), either(t == s, t == s + m)]
    return implies(*given, then=_cancels_in_pairs(x, t)), uses


@lemma()
def _halving(u: Int, v: Int, w: Int) -> Argument:
    return implies(w == 8 * u - 8 * v, w % 16 == 0, then=v % 2 == u % 2), []


@lemma()
def even_norm(q: Quad, m: Int, i: Int) -> Argument:
    norm = total(sum_of(x, m) for x in _parts(q, m, i)[1])
    uses = [_supports_cancel(*q, m, i), compression(*q, m, 2, i)]
    uses += [_excesses_cancel(*q, m, i, t) for t in (i, i + m)]
    uses += [_paired_period(_excess(*q, m, i), m, i), _sum_of_excesses(*q, m, i, m)]
    uses += [_halving(constant, norm, sum_of(_excess(*q, m, i), m)) for constant in (m, 0)]
    for x in q:
        uses += [compression_is_periodic(x, m, 2), paf_is_even(compressed(x, m, 2), m, i)]
    return implies(even_order_and_index(*q, m, i), then=norm_equation(*q, m, i)), uses
