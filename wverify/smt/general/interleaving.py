"""Doubling and the 8-Williamson construction: a sum of 2k terms, split into even and odd terms.

Both are stated with the very functions that give `construct` its index maps. They rest on the same
lemmas about a sequence z that interleaves x and a rotation of y.
"""

from wverify.constructions.doubling import doubling_sources, symmetric_shift
from wverify.constructions.eight import eight_sources
from wverify.smt.general.correlation import entries, from_any_start, is_member, same_term
from wverify.smt.general.definitions import (
    Members,
    complementary,
    member,
    negated,
    odd,
    paf,
    paf_sum,
    periodic,
    products,
    sign,
    williamson,
)
from wverify.smt.general.equivalence import negation
from wverify.smt.general.notation import (
    Expression,
    Indexed,
    Int,
    Seq,
    abbreviation,
    both,
    choose,
    equal,
    for_all,
    implies,
    sequence,
    sum_of,
)
from wverify.smt.general.sums import division, many_periods, modulo_period, window
from wverify.smt.general.tactics import Argument, Proved, Uses, lemma, shown, term_of


def _entry(members: Members, source: tuple[int, int, Expression]) -> Expression:
    factor, number, position = source
    return factor * members[number][position]


def _doubled(number: int) -> Indexed:
    def entry(a: Seq, b: Seq, c: Seq, d: Seq, n: Int, j: Int) -> Expression:
        at_even, at_odd = doubling_sources(n, symmetric_shift(n), j // 2)[number]
        return choose(odd(j), _entry([a, b, c, d], at_odd), _entry([a, b, c, d], at_even))

    return sequence(entry, f"Doubled{number + 1}")


def _split(number: int) -> Indexed:
    def entry(a: Seq, b: Seq, c: Seq, d: Seq, n: Int, i: Int) -> Expression:
        return _entry([a, b, c, d], eight_sources(n, symmetric_shift(n), i)[number])

    return sequence(entry, f"Split{number + 1}")


DOUBLED, SPLIT = list(map(_doubled, range(4))), list(map(_split, range(8)))


@abbreviation
def odd_order(a: Seq, b: Seq, c: Seq, d: Seq, n: Int) -> Expression:
    return both(williamson(a, b, c, d, n), odd(n))


@abbreviation
def double_is_williamson(a: Seq, b: Seq, c: Seq, d: Seq, n: Int) -> Expression:
    return williamson(*(x(a, b, c, d, n) for x in DOUBLED), 2 * n)


@abbreviation
def twice_an_odd_order(a: Seq, b: Seq, c: Seq, d: Seq, n: Int) -> Expression:
    return both(williamson(a, b, c, d, 2 * n), odd(n))


@for_all
def split_is_complementary(a: Seq, b: Seq, c: Seq, d: Seq, n: Int, s: Int) -> Expression:
    """The eight PAFs sum to 0 at every shift from 1 to n/2."""
    eight = [x(a, b, c, d, n) for x in SPLIT]
    return implies(s > 0, 2 * s <= n, then=equal(paf_sum(eight, n, s), 0))


@abbreviation
def split_is_8_williamson(a: Seq, b: Seq, c: Seq, d: Seq, n: Int) -> Expression:
    members = (member(x(a, b, c, d, n), n) for x in SPLIT)
    return both(*members, split_is_complementary(a, b, c, d, n))


# The proof


@for_all
def _interleaves(z: Seq, x: Seq, y: Seq, r: Int, i: Int) -> Expression:
    """z is x interleaved with y rotated left by r."""
    return both(equal(z[2 * i], x[i]), equal(z[2 * i + 1], y[i + r]))


@lemma(induction="k")
def _even_shift_terms(z: Seq, x: Seq, y: Seq, r: Int, s: Int, k: Int) -> Argument:
    """At an even shift, x meets x and y meets y."""
    xx, yy, zz = products(x, x, s), products(y, y, s), products(z, z, 2 * s)
    value = equal(sum_of(zz, 2 * k), sum_of(xx, k) + window(yy, r, r + k))
    uses = [*term_of(zz, 2 * k, 2 * k + 1), *term_of(xx, k), *term_of(yy, r + k)]
    uses += [_interleaves.at(z, x, y, r, i) for i in (k, k + s)]
    uses += [same_term(z, 2 * s, 2 * k, x, s, k), same_term(z, 2 * s, 2 * k + 1, y, s, r + k)]
    return implies(_interleaves(z, x, y, r), then=value), uses


@lemma()
def _even_shift(z: Seq, x: Seq, y: Seq, r: Int, n: Int, s: Int) -> Argument:
    value = equal(paf(z, 2 * n, 2 * s), paf(x, n, s) + paf(y, n, s))
    uses = [_even_shift_terms(z, x, y, r, s, n), *from_any_start(y, y, n, s, r)]
    return implies(_interleaves(z, x, y, r), n > 0, periodic(y, n), then=value), uses


@lemma(negated, induction="k")
def _odd_shift(z: Seq, w: Seq, x: Seq, y: Seq, r: Int, s: Int, k: Int) -> Argument:
    """At an odd shift, x meets y in every term, so negating x negates the PAF."""
    uses = [same_term(z, 2 * s + 1, j, w, 2 * s + 1, j) for j in (2 * k, 2 * k + 1)]
    for whole, half in ((z, x), (w, negated(x))):
        uses += term_of(products(whole, whole, 2 * s + 1), 2 * k, 2 * k + 1)
        uses += [_interleaves.at(whole, half, y, r, i) for i in (k, k + s, k + s + 1)]
    value = equal(paf(z, 2 * k, 2 * s + 1) + paf(w, 2 * k, 2 * s + 1), 0)
    return implies(_interleaves(z, x, y, r), _interleaves(w, negated(x), y, r), then=value), uses


def _rotates_to_the_centre(n: Expression, r: Expression) -> Expression:
    """Then entry -j of the interleaving is y[-i - r], modulo n, where entry j is y[i + r]."""
    return equal(2 * r, n + 1)


@lemma()
def _interleaved_entry(z: Seq, x: Seq, y: Seq, r: Int, n: Int, j: Int) -> Argument:
    i = j // 2
    given = [_interleaves(z, x, y, r), _rotates_to_the_centre(n, r), member(x, n), member(y, n)]
    uses = [_interleaves.at(z, x, y, r, k) for k in (i, i + n, -i, -i - 1)]
    uses += [*entries(x, n, i), *entries(y, n, i + r, i + r - n)]
    entry = both(sign(z[j]), equal(z[j + 2 * n], z[j]), equal(z[-j], z[j]))
    return implies(*given, then=entry), uses


@lemma()
def _interleaved_member(z: Seq, x: Seq, y: Seq, r: Int, n: Int) -> Argument:
    given = [_interleaves(z, x, y, r), _rotates_to_the_centre(n, r), member(x, n), member(y, n)]
    uses = is_member(z, 2 * n, lambda j: [_interleaved_entry(z, x, y, r, n, j)])
    return implies(*given, then=member(z, 2 * n)), uses


@lemma()
def _even_places(z: Seq, x: Seq, y: Seq, r: Int, n: Int) -> Argument:
    def because(i: Expression) -> Uses:
        return [
            *(_interleaves.at(z, x, y, r, k) for k in (i, i + n, -i)),
            *entries(z, 2 * n, 2 * i),
        ]

    claim = implies(_interleaves(z, x, y, r), member(z, 2 * n), then=member(x, n))
    return claim, is_member(x, n, because)


@lemma()
def _odd_places(z: Seq, x: Seq, y: Seq, r: Int, n: Int) -> Argument:
    def because(i: Expression) -> Uses:
        j = 2 * (i - r) + 1
        uses = [_interleaves.at(z, x, y, r, k - r) for k in (i, i + n, -i)]
        return [*uses, *entries(z, 2 * n, j, -j - 2 * n)]

    given = [_interleaves(z, x, y, r), _rotates_to_the_centre(n, r), member(z, 2 * n)]
    return implies(*given, then=member(y, n)), is_member(y, n, because)


def _halves(*members: Expression) -> list[tuple[Expression, Expression]]:
    a, b, c, d = members
    return [(a, b), (negated(a), b), (c, d), (negated(c), d)]


def _doubled_interleaves(number: int) -> Proved:
    """In two steps, because cvc5 cannot both halve an index and divide by n in one."""

    @lemma(DOUBLED[number], negated, name=f"doubled-{number + 1}-entry")
    def entry(a: Seq, b: Seq, c: Seq, d: Seq, n: Int, j: Int) -> Argument:
        (x, y), rotated = _halves(a, b, c, d)[number], j // 2 + symmetric_shift(n)
        value = choose(equal(j % 2, 1), y[rotated], x[j // 2])
        found = equal(DOUBLED[number](a, b, c, d, n)[j], value)
        return implies(n > 0, periodic(y, n), then=found), [modulo_period(y, n, 0, rotated)]

    @lemma(name=f"doubled-{number + 1}-interleaves")
    def prove(a: Seq, b: Seq, c: Seq, d: Seq, n: Int) -> Argument:
        x, y = _halves(a, b, c, d)[number]
        parts = DOUBLED[number](a, b, c, d, n), x, y, symmetric_shift(n)
        i = _interleaves.exception(*parts)
        uses = [_interleaves.by(*parts), *(entry(a, b, c, d, n, j) for j in (2 * i, 2 * i + 1))]
        return implies(n > 0, periodic(y, n), then=_interleaves(*parts)), uses

    return prove


@lemma()
def doubling(a: Seq, b: Seq, c: Seq, d: Seq, n: Int) -> Argument:
    subject, r = (a, b, c, d, n), symmetric_shift(n)
    doubled = [each(*subject) for each in DOUBLED]
    s = complementary.exception(*doubled, 2 * n) // 2
    uses = [complementary.by(*doubled, 2 * n), complementary.at(*subject, s)]
    uses += [negation(a, n, s), negation(c, n, s)]
    uses += [_odd_shift(*doubled[:2], a, b, r, s, n), _odd_shift(*doubled[2:], c, d, r, s, n)]
    for number, (z, halves) in enumerate(zip(doubled, _halves(a, b, c, d), strict=True)):
        uses.append(_doubled_interleaves(number)(*subject))
        uses += [_interleaved_member(z, *halves, r, n), _even_shift(z, *halves, r, n, s)]
    return implies(odd_order(*subject), then=double_is_williamson(*subject)), uses


@lemma()
def _odd_place_modulo_order(z: Seq, n: Int, i: Int) -> Argument:
    claim = implies(n > 0, periodic(z, 2 * n), then=equal(z[2 * (i % n) + 1], z[2 * i + 1]))
    return claim, [division(i, n), many_periods(z, 2 * n, 2 * (i % n) + 1, i // n)]


def _split_interleaves(number: int) -> Proved:
    halves = SPLIT[2 * number : 2 * number + 2]

    @lemma(*halves, name=f"split-{number + 1}-interleaves")
    def prove(a: Seq, b: Seq, c: Seq, d: Seq, n: Int) -> Argument:
        z = (a, b, c, d)[number]
        parts = z, *(half(a, b, c, d, n) for half in halves), symmetric_shift(n)
        uses = shown(_interleaves, *parts, because=lambda i: [_odd_place_modulo_order(z, n, i)])
        return implies(n > 0, periodic(z, 2 * n), then=_interleaves(*parts)), uses

    return prove


@lemma()
def eight(a: Seq, b: Seq, c: Seq, d: Seq, n: Int) -> Argument:
    subject, r = (a, b, c, d, n), symmetric_shift(n)
    s = split_is_complementary.exception(*subject)
    uses = [split_is_complementary.by(*subject), complementary.at(a, b, c, d, 2 * n, 2 * s)]
    for number, z in enumerate((a, b, c, d)):
        parts = z, SPLIT[2 * number](*subject), SPLIT[2 * number + 1](*subject), r, n
        uses += [_split_interleaves(number)(*subject), _even_shift(*parts, s)]
        uses += [_even_places(*parts), _odd_places(*parts)]
    return implies(twice_an_odd_order(*subject), then=split_is_8_williamson(*subject)), uses
