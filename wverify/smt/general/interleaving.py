"""Doubling and the 8-Williamson construction: a sum of 2k terms, split into even and odd terms.

Both are stated with the very functions that give `construct` its index maps. They rest on the same
lemmas about a sequence z that interleaves x and a rotation of y.
"""

from wverify.constructions.interleaving import doubling_sources, eight_sources, symmetric_shift
from wverify.smt.general import notation
from wverify.smt.general.arithmetic import division, odd
from wverify.smt.general.correlation import from_any_start, negation, paf, products, same_term
from wverify.smt.general.members import entries, is_member, member, negated
from wverify.smt.general.notation import Int, Quad, Seq, abbreviation, for_all, sequence, sum_of
from wverify.smt.general.quadruples import complementary, paf_sum, williamson
from wverify.smt.general.sums import many_periods, modulo_period, periodic, window
from wverify.smt.general.tactics import Argument, Proved, Uses, lemma, shown, term_of
from wverify.smt.terms import Term, all_of, choose, implies


def _entry(q: Quad, source: tuple[int, int, Term]) -> Term:
    factor, number, position = source
    return factor * q[number][position]


def _doubled(number: int) -> notation.Indexed:
    def entry(q: Quad, n: Int, j: Int) -> Term:
        at_even, at_odd = doubling_sources(n, symmetric_shift(n), j // 2)[number]
        return choose(odd(j), _entry(q, at_odd), _entry(q, at_even))

    return sequence(entry, f"Doubled{number + 1}")


def _split(number: int) -> notation.Indexed:
    def entry(q: Quad, n: Int, i: Int) -> Term:
        return _entry(q, eight_sources(n, symmetric_shift(n), i)[number])

    return sequence(entry, f"Split{number + 1}")


DOUBLED, SPLIT = list(map(_doubled, range(4))), list(map(_split, range(8)))


@abbreviation
def odd_order(q: Quad, n: Int) -> Term:
    return all_of([williamson(*q, n), odd(n)])


@abbreviation
def double_is_williamson(q: Quad, n: Int) -> Term:
    return williamson(*(x(*q, n) for x in DOUBLED), 2 * n)


@abbreviation
def twice_an_odd_order(q: Quad, n: Int) -> Term:
    return all_of([williamson(*q, 2 * n), odd(n)])


@for_all
def split_is_complementary(q: Quad, n: Int, s: Int) -> Term:
    """The eight PAFs sum to 0 at every shift from 1 to n/2."""
    eight = [x(*q, n) for x in SPLIT]
    return implies(s > 0, 2 * s <= n, then=paf_sum(eight, n, s) == 0)


@abbreviation
def split_is_8_williamson(q: Quad, n: Int) -> Term:
    members = (member(x(*q, n), n) for x in SPLIT)
    return all_of([*members, split_is_complementary(*q, n)])


# The proof


@for_all
def _interleaves(z: Seq, x: Seq, y: Seq, r: Int, i: Int) -> Term:
    """z is x interleaved with y rotated left by r."""
    return all_of([z[2 * i] == x[i], z[2 * i + 1] == y[i + r]])


@lemma(induction="k")
def _even_shift_terms(z: Seq, x: Seq, y: Seq, r: Int, s: Int, k: Int) -> Argument:
    """At an even shift, x meets x and y meets y."""
    xx, yy, zz = products(x, x, s), products(y, y, s), products(z, z, 2 * s)
    value = sum_of(zz, 2 * k) == sum_of(xx, k) + window(yy, r, r + k)
    uses = [*term_of(zz, 2 * k + 1), *(_interleaves.at(z, x, y, r, i) for i in (k, k + s))]
    uses += [same_term(z, 2 * s, 2 * k, x, s, k), same_term(z, 2 * s, 2 * k + 1, y, s, r + k)]
    return implies(_interleaves(z, x, y, r), then=value), uses


@lemma()
def _even_shift(z: Seq, x: Seq, y: Seq, r: Int, n: Int, s: Int) -> Argument:
    value = paf(z, 2 * n, 2 * s) == paf(x, n, s) + paf(y, n, s)
    uses = [_even_shift_terms(z, x, y, r, s, n), *from_any_start(y, y, n, s, r)]
    return implies(_interleaves(z, x, y, r), n > 0, periodic(y, n), then=value), uses


@lemma(negated, induction="k")
def _odd_shift(z: Seq, w: Seq, x: Seq, y: Seq, r: Int, s: Int, k: Int) -> Argument:
    """At an odd shift, x meets y in every term, so negating x negates the PAF."""
    uses = [same_term(z, 2 * s + 1, j, w, 2 * s + 1, j) for j in (2 * k, 2 * k + 1)]
    for whole, half in ((z, x), (w, negated(x))):
        uses += term_of(products(whole, whole, 2 * s + 1), 2 * k + 1)
        uses += [_interleaves.at(whole, half, y, r, i) for i in (k, k + s, k + s + 1)]
    value = paf(z, 2 * k, 2 * s + 1) + paf(w, 2 * k, 2 * s + 1) == 0
    return implies(_interleaves(z, x, y, r), _interleaves(w, negated(x), y, r), then=value), uses


def _rotates_to_the_centre(n: Term, r: Term) -> Term:
    """Then entry -j of the interleaving is y[-i - r], modulo n, where entry j is y[i + r]."""
    return 2 * r == n + 1


@lemma()
def _interleaved_member(z: Seq, x: Seq, y: Seq, r: Int, n: Int) -> Argument:
    def because(j: Term) -> Uses:
        i = j // 2
        uses = [_interleaves.at(z, x, y, r, k) for k in (i, i + n, -i, -i - 1)]
        return [*uses, *entries(x, n, i), *entries(y, n, i + r, i + r - n)]

    given = [_interleaves(z, x, y, r), _rotates_to_the_centre(n, r), member(x, n), member(y, n)]
    return implies(*given, then=member(z, 2 * n)), is_member(z, 2 * n, because)


@lemma()
def _halves_are_members(z: Seq, x: Seq, y: Seq, r: Int, n: Int) -> Argument:
    def at_even_places(i: Term) -> Uses:
        uses = [_interleaves.at(z, x, y, r, k) for k in (i, i + n, -i)]
        return [*uses, *entries(z, 2 * n, 2 * i)]

    def at_odd_places(i: Term) -> Uses:
        j = 2 * (i - r) + 1
        uses = [_interleaves.at(z, x, y, r, k - r) for k in (i, i + n, -i)]
        return [*uses, *entries(z, 2 * n, j, -j - 2 * n)]

    given = [_interleaves(z, x, y, r), _rotates_to_the_centre(n, r), member(z, 2 * n)]
    uses = is_member(x, n, at_even_places) + is_member(y, n, at_odd_places)
    return implies(*given, then=all_of([member(x, n), member(y, n)])), uses


def _halves(q: Quad) -> list[tuple[Term, Term]]:
    a, b, c, d = q
    return [(a, b), (negated(a), b), (c, d), (negated(c), d)]


def _doubled_interleaves(number: int) -> Proved:
    """In two steps, because cvc5 cannot both halve an index and divide by n in one."""

    @lemma(DOUBLED[number], negated, name=f"doubled-{number + 1}-entry")
    def entry(q: Quad, n: Int, j: Int) -> Argument:
        (x, y), rotated = _halves(q)[number], j // 2 + symmetric_shift(n)
        value = choose(j % 2 == 1, y[rotated], x[j // 2])
        found = DOUBLED[number](*q, n)[j] == value
        return implies(n > 0, periodic(y, n), then=found), [modulo_period(y, n, 0, rotated)]

    @lemma(name=f"doubled-{number + 1}-interleaves")
    def prove(q: Quad, n: Int) -> Argument:
        x, y = _halves(q)[number]
        parts = DOUBLED[number](*q, n), x, y, symmetric_shift(n)
        i = _interleaves.exception(*parts)
        uses = [_interleaves.by(*parts), *(entry(*q, n, j) for j in (2 * i, 2 * i + 1))]
        return implies(n > 0, periodic(y, n), then=_interleaves(*parts)), uses

    return prove


@lemma()
def doubling(q: Quad, n: Int) -> Argument:
    (a, b, c, d), r = q, symmetric_shift(n)
    doubled = [each(*q, n) for each in DOUBLED]
    s = complementary.exception(*doubled, 2 * n) // 2
    uses = [complementary.by(*doubled, 2 * n), complementary.at(*q, n, s)]
    uses += [negation(a, n, s), negation(c, n, s)]
    uses += [_odd_shift(*doubled[:2], a, b, r, s, n), _odd_shift(*doubled[2:], c, d, r, s, n)]
    for number, (z, halves) in enumerate(zip(doubled, _halves(q), strict=True)):
        uses.append(_doubled_interleaves(number)(*q, n))
        uses += [_interleaved_member(z, *halves, r, n), _even_shift(z, *halves, r, n, s)]
    return implies(odd_order(*q, n), then=double_is_williamson(*q, n)), uses


@lemma()
def _odd_place_modulo_order(z: Seq, n: Int, i: Int) -> Argument:
    claim = implies(n > 0, periodic(z, 2 * n), then=z[2 * (i % n) + 1] == z[2 * i + 1])
    return claim, [division(i, n), many_periods(z, 2 * n, 2 * (i % n) + 1, i // n)]


def _split_interleaves(number: int) -> Proved:
    halves = SPLIT[2 * number : 2 * number + 2]

    @lemma(*halves, name=f"split-{number + 1}-interleaves")
    def prove(q: Quad, n: Int) -> Argument:
        z = q[number]
        parts = z, *(half(*q, n) for half in halves), symmetric_shift(n)
        uses = shown(_interleaves, *parts, because=lambda i: [_odd_place_modulo_order(z, n, i)])
        return implies(n > 0, periodic(z, 2 * n), then=_interleaves(*parts)), uses

    return prove


@lemma()
def eight(q: Quad, n: Int) -> Argument:
    r = symmetric_shift(n)
    s = split_is_complementary.exception(*q, n)
    uses = [split_is_complementary.by(*q, n), complementary.at(*q, 2 * n, 2 * s)]
    for number, z in enumerate(q):
        parts = z, SPLIT[2 * number](*q, n), SPLIT[2 * number + 1](*q, n), r, n
        uses += [_split_interleaves(number)(*q, n), _even_shift(*parts, s)]
        uses.append(_halves_are_members(*parts))
    return implies(twice_an_odd_order(*q, n), then=split_is_8_williamson(*q, n)), uses
