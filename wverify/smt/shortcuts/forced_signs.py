"""The forced signs and the defect of an odd order, as functions of any words of bits.

The notation is that of docs/search-coprime.md: a is A in bits, and the skeleton is e = A xor B and
f = A xor C. A centre t and a distance k meet the columns t - k and t + k, and one of those is
column 0 just when k = t. The centre t stands for the shift 2t, and forces the column 2t.
"""

from functools import cached_property
from itertools import starmap

from wverify.smt import terms
from wverify.smt.logic import Lemma
from wverify.smt.shortcuts import bits
from wverify.smt.shortcuts.bits import BIT, PARITY_OF_A_SUM, TIMES, XOR, XS, YS, are_even
from wverify.smt.shortcuts.unequal_pairs import paired_products
from wverify.smt.steps import by_cases, by_steps, congruence, division, leaves, modulo, remainder
from wverify.smt.terms import Function, Term, Value, all_of, choose, implies, total, variables
from wverify.smt.vocabulary import Member, X, Y, entries, shifts, transposed

# Whether a distance meets column 0, and the bits of its two columns.
MEETS_0, _A, _E, _F, _A2, _E2, _F2, _TIE = terms.symbols("meets-0 a e f a2 e2 f2 tie")


def _and(x: Term, y: Term) -> Term:
    """x y for a bit x, written as a choice so that it stays linear."""
    return choose(x == 1, y, 0)


def _ties(meets_0: Value, e: Term, other_e: Term) -> tuple[Term, Term]:
    """p is 1 if A and B change alike across a distance, and q if C and D do."""
    p = XOR(1, XOR(e, other_e))
    return p, XOR(p, meets_0)


_P, _Q = _ties(MEETS_0, _E, _E2)
_TERM = Function("term", [_TIE, X, Y], _and(_TIE, XOR(X, Y)), "tie delta x.")
_FORCING = Function(
    "forcing",
    [MEETS_0, _E, _F, _E2, _F2],
    _and(_Q, XOR(_P, XOR(_F, _F2))),
    "q (p xor delta f) at one distance, with the ties p = 1 xor delta e and q = p xor [k = t].",
)
EXCESS = Function(
    "excess",
    [MEETS_0, _A, _E, _F, _A2, _E2, _F2],
    _TERM(_P, _A, _A2) + _TERM(_Q, XOR(_A, _F), XOR(_A2, _F2)) - _and(_P, _Q),
    "p delta a + q delta c - p q: what one distance adds to L(t) - K(t).",
)

_EXCESS_MOD_2 = congruence(
    "excess-mod-2",
    EXCESS.parameters,
    [*map(BIT, EXCESS.parameters), implies(MEETS_0 == 1, then=all_of([_A == 0, _E == 0, _F == 0]))],
    (EXCESS.generic, _FORCING.generic + _and(MEETS_0, _A2)),
    2,
    "Modulo 2 the bits of A cancel, except at the distance that meets column 0.",
)
_CONSTANT_BITS = by_cases("constant-bits", [X], [], [BIT(0), BIT(1), BIT(modulo(2)(X))])
_RANGE_OF_A_BIT = by_cases("range-of-a-bit", [X], [BIT(X)], [terms.apply("<=", 0, X, 1)])
_FORCING_IS_AFFINE = congruence(
    "forcing-is-affine",
    [MEETS_0, _E, _E2, *XS, *YS],
    [BIT(MEETS_0), *are_even(XS, YS)],
    (total(_FORCING(MEETS_0, _E, XS[i], _E2, YS[i]) for i in range(4)), 0),
    2,
    "Over four words f that add to 0, the terms of the forced signs add to 0.",
)
_XOR_IS_AFFINE = by_cases(
    "xor-is-affine", XS + YS, are_even(XS, YS), are_even(bits.differences(XS, YS))
)


def _second_difference(h: Member) -> Term:
    """h(f) + h(f xor u xor v) - h(f xor u) - h(f xor v), from those four values."""
    return h[0] + h[3] - (h[1] + h[2])


def _both_change(tie: Term, left: Member, right: Member) -> Term:
    """u_i v_i: 1 if the second word and the third each change this term."""
    base, first, second = (_TERM(tie, left[i], right[i]) for i in range(3))
    return TIMES(XOR(base, first), XOR(base, second))


_TERMS = [_TERM(_TIE, XS[i], YS[i]) for i in range(4)]
_TERM_IS_AFFINE = congruence(
    "term-is-affine",
    [_TIE, *XS, *YS],
    are_even(XS, YS),
    (_second_difference(_TERMS), 2 * _both_change(_TIE, XS, YS)),
    4,
    "As integers, t + (t xor u xor v) - (t xor u) - (t xor v) is 2 u v modulo 4.",
)


class Centres:
    """The sums over the distances, which are the same functions at every centre.

    They take *spread* words: the two columns of each distance in turn, starting with 0 and 2t.
    """

    def __init__(self, order: int) -> None:
        self.shifts, self._size = shifts(order), order - 1
        self.pairs = {shift: sorted(paired_products(order, shift)) for shift in self.shifts}
        a, e, f = self._words = [variables(letter, self._size) for letter in "aef"]
        # Whether each distance meets column 0, and its two entries in a spread word.
        self._distances = [(int(i == 0), i, i + 1) for i in range(0, self._size, 2)]
        self.forcing = Function(
            "sum-of-forcing",
            e + f,
            total([1, *(_FORCING(z, e[i], f[i], e[j], f[j]) for z, i, j in self._distances)]),
            "Modulo 2 this is the forced bit of A. Each word comes as the two columns of each "
            "distance in turn, starting with the columns 0 and 2t.",
        )
        self._at_distances = [
            (z, a[i], e[i], f[i], a[j], e[j], f[j]) for z, i, j in self._distances
        ]
        excess = total(starmap(EXCESS, self._at_distances)) - 1
        self.excess = Function("sum-of-excess", a + e + f, excess, "L(t) - K(t) - 1.")

    def spread(self, shift: int, *words: Member) -> list[Term]:
        """Each word's entries, as the two columns of each distance from the centre shift / 2."""
        return [word[column] for word in words for column in entries(self.pairs[shift])]

    def forced_bit(self, column: int, e: Member, f: Member) -> Term:
        """a[2t] = 1 xor the XOR over the distances of q (p xor delta f)."""
        return modulo(2)(self.forcing(*self.spread(column, e, f)))

    @cached_property
    def even_if_forced(self) -> Lemma:
        """Modulo 2 every bit of a cancels from the excess but a[2t], which meets column 0."""
        (a, e, f), forcing, excess = self._words, self.forcing.generic, self.excess.generic
        uses = [_CONSTANT_BITS(0)]
        half = total(_EXCESS_MOD_2.use(uses, *each) for each in self._at_distances)
        of_excess = total([division(2).use(uses, forcing), a[1], half, -1])
        of_forcing = division(2).use(uses, excess) + 1 - (a[1] + half)
        uses += [remainder(2)(excess, of_excess, 0), remainder(2)(forcing, of_forcing, a[1])]
        return by_steps(
            "even-if-forced",
            a + e + f,
            [*map(BIT, a + e + f), a[0] == 0, e[0] == 0, f[0] == 0],
            [(a[1] == modulo(2)(forcing)) == (modulo(2)(excess) == 0)],
            "The excess at a centre t is even just when a[2t] is the forced bit.",
            uses=[*uses, _RANGE_OF_A_BIT(a[1])],
            unfold=[self.forcing, self.excess],
        )

    def _forced_bit_is_affine(self) -> Lemma:
        """For a fixed e the ties are constants, so each forced bit is affine in f."""
        e, fs = variables("e", self._size), _four_words("f", self._size)
        f, sums = transposed(fs), [self.forcing(*e, *word) for word in fs]
        forced, uses = list(map(modulo(2), sums)), list(map(_CONSTANT_BITS, sums))
        added = (
            _FORCING_IS_AFFINE.use(uses, z, e[i], e[j], *f[i], *f[j]) for z, i, j in self._distances
        )
        half = total([2, *added]) - total(division(2).use(uses, each) for each in sums)
        return by_steps(
            "forced-bit-is-affine",
            entries([e, *fs]),
            are_even(*f),
            are_even(forced),
            "Over four words f that add to 0, the forced bits add to 0.",
            uses=[*uses, PARITY_OF_A_SUM(*forced, half, 0)],
            unfold=[self.forcing],
        )

    def _defects_add(self) -> tuple[Lemma, Function]:
        """The excess adds affine bits, so its second difference is 2 sum(u_i v_i) modulo 4."""
        e = variables("e", self._size)
        signs, fs = (_four_words(letter, self._size) for letter in "af")
        a, f, parameters = transposed(signs), transposed(fs), entries([e, *signs, *fs])
        c = list(map(bits.differences, a, f))
        summands: list[tuple[Term, Member, Member]] = []
        for z, i, j in self._distances:
            p, q = _ties(z, e[i], e[j])
            summands += [(p, a[i], a[j]), (q, c[i], c[j])]
        excesses = [self.excess(*signs[i], *e, *fs[i]) for i in range(4)]
        error = _second_difference(excesses) - 2 * total(starmap(_both_change, summands))
        uses = [_XOR_IS_AFFINE(*x, *y) for x, y in zip(a, f, strict=True)]
        quarter = total(_TERM_IS_AFFINE.use(uses, tie, *x, *y) for tie, x, y in summands)
        add = Function(
            "defects-add",
            parameters,
            leaves(uses, 4, error, quarter),
            "Of e, four words a and four words f: the second difference of the excess is, modulo "
            "4, twice the number of terms that both the second and the third words change.",
        )
        given, unfold = are_even(*a, *f), [add, self.excess, EXCESS]
        return by_steps(add.name, parameters, given, [add.generic], uses=uses, unfold=unfold), add

    def polarisation(self) -> Lemma:
        """The identity by which the search reads off the terms of its quadratic system."""
        size = len(self.shifts) + 1
        words = [variables("e", size), *_four_words("a", size), *_four_words("f", size)]
        e, *others = ([Term("0"), *word[1:]] for word in words)
        signs, fs = others[:4], others[4:]
        affine, (adding, add) = self._forced_bit_is_affine(), self._defects_add()
        given = [*map(BIT, e[1:]), *are_even(*transposed(fs)[1:])]
        formulas, uses = [], [_CONSTANT_BITS(0), PARITY_OF_A_SUM(*[0] * 6)]
        for s in self.shifts:
            given += (signs[i][s] == self.forced_bit(s, e, fs[i]) for i in range(4))
            first, every = self.spread(s, signs[0], e, fs[0]), self.spread(s, e, *signs, *fs)
            formulas += [modulo(2)(self.excess(*first)) == 0, add(*every)]
            uses += [self.even_if_forced(*first), affine(*self.spread(s, e, *fs)), adding(*every)]
        comment = (
            "Take any e, four words f that add to 0, and the signs a that each forces. Then the "
            "excess is even, and the four defects add to the XOR over the terms of u_i v_i."
        )
        parameters = entries(word[1:] for word in words)
        return by_steps("defect-is-quadratic", parameters, given, formulas, comment, uses=uses)


def _four_words(letter: str, size: int) -> list[list[Term]]:
    """Variables for the words at f, f xor u, f xor v and f xor u xor v, for any f, u and v."""
    return [variables(f"{letter}{number}_", size) for number in range(4)]
