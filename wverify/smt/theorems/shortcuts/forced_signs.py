"""The forced signs and the defect of an odd order, as functions of any words of bits.

The notation is that of docs/search-coprime.md: a is A in bits, and the skeleton is e = A xor B and
f = A xor C. A centre t and a distance k meet the columns t - k and t + k, and one of those is
column 0 just when k = t. The centre t stands for the shift 2t, and forces the column 2t.
"""

from collections.abc import Sequence
from functools import cached_property
from itertools import chain, starmap

from wverify.smt.logic import Lemma
from wverify.smt.terms import (
    Definition,
    Term,
    all_of,
    apply,
    equal,
    implies,
    times,
    total,
    variables,
)
from wverify.smt.theorems.shortcuts.bits import (
    BIT,
    FOUR,
    OTHER_FOUR,
    PARITY_OF_A_SUM,
    TIMES,
    XOR,
    are_even,
    differences,
)
from wverify.smt.theorems.shortcuts.steps import (
    by_cases,
    by_steps,
    congruence,
    divided,
    minus,
    modulo,
    remainder,
)
from wverify.smt.theorems.shortcuts.unequal_pairs import paired_products
from wverify.smt.vocabulary import entries, shifts

Word = Sequence[str]


def _and(x: str, y: str) -> Term:
    """x y for a bit x, written as a choice so that it stays linear."""
    return apply("ite", equal(x, "1"), y, "0")


_TERM = Definition("term", ["tie", "x", "y"], "Int", _and("tie", XOR("x", "y")), "tie delta x.")


def _pairs_agree(meets_0: str, e: str, other_e: str) -> tuple[Term, Term]:
    """The ties: p is 1 if A and B change alike across a distance, and q if C and D do."""
    p = XOR("1", XOR(e, other_e))
    return p, XOR(p, meets_0)


_P, _Q = _pairs_agree("meets-0", "e", "e2")
_FORCING = Definition(
    "forcing",
    ["meets-0", "e", "f", "e2", "f2"],
    "Int",
    _and(_Q, XOR(_P, XOR("f", "f2"))),
    "q (p xor delta f) at one distance, with the ties p = 1 xor delta e and q = p xor [k = t].",
)
EXCESS = Definition(
    "excess",
    ["meets-0", "a", "e", "f", "a2", "e2", "f2"],
    "Int",
    minus(total([_TERM(_P, "a", "a2"), _TERM(_Q, XOR("a", "f"), XOR("a2", "f2"))]), _and(_P, _Q)),
    "p delta a + q delta c - p q: what one distance adds to L(t) - K(t).",
)

_EXCESS_MOD_2 = congruence(
    "excess-mod-2",
    EXCESS.parameters,
    [
        *map(BIT, EXCESS.parameters),
        implies("(= meets-0 1)", all_of(equal(bit, "0") for bit in "aef")),
    ],
    (EXCESS(*EXCESS.parameters), total([_FORCING(*_FORCING.parameters), _and("meets-0", "a2")])),
    2,
    "Modulo 2 the bits of A cancel, except at the distance that meets column 0.",
)
_CONSTANT_BITS = by_cases("constant-bits", ["x"], [], [BIT("0"), BIT("1"), BIT(modulo(2)("x"))])
_RANGE_OF_A_BIT = by_cases("range-of-a-bit", ["x"], [BIT("x")], ["(<= 0 x 1)"])
_FORCING_IS_AFFINE = congruence(
    "forcing-is-affine",
    ["meets-0", "e", "e2", *FOUR, *OTHER_FOUR],
    [BIT("meets-0"), *are_even(FOUR, OTHER_FOUR)],
    (total(_FORCING("meets-0", "e", FOUR[i], "e2", OTHER_FOUR[i]) for i in range(4)), "0"),
    2,
    "Over four words f that add to 0, the terms of the forced signs add to 0.",
)
_XOR_IS_AFFINE = by_cases(
    "xor-is-affine",
    FOUR + OTHER_FOUR,
    are_even(FOUR, OTHER_FOUR),
    are_even(differences(FOUR, OTHER_FOUR)),
)


def _second_difference(values: Sequence[str]) -> Term:
    """h(f) + h(f xor u xor v) - h(f xor u) - h(f xor v), from those four values."""
    return minus(total([values[0], values[3]]), total(values[1:3]))


def _both_change(tie: str, left: Sequence[str], right: Sequence[str]) -> Term:
    """u_i v_i: 1 if the second word and the third each change this term."""
    base, first, second = (_TERM(tie, left[i], right[i]) for i in range(3))
    return TIMES(XOR(base, first), XOR(base, second))


_TERM_IS_AFFINE = congruence(
    "term-is-affine",
    ["tie", *FOUR, *OTHER_FOUR],
    are_even(FOUR, OTHER_FOUR),
    (
        _second_difference([_TERM("tie", FOUR[i], OTHER_FOUR[i]) for i in range(4)]),
        times(2, _both_change("tie", FOUR, OTHER_FOUR)),
    ),
    4,
    "As integers, t + (t xor u xor v) - (t xor u) - (t xor v) is 2 u v modulo 4.",
)


def _distances(size: int) -> list[tuple[str, int, int]]:
    """Whether each distance meets column 0, and its two entries in a spread word."""
    return [(str(int(i == 0)), i, i + 1) for i in range(0, size, 2)]


class Centres:
    """The sums over the distances, which are the same functions at every centre.

    They take *spread* words: the two columns of each distance in turn, starting with 0 and 2t.
    """

    def __init__(self, order: int) -> None:
        self.shifts, self._size = shifts(order), order - 1
        self.pairs = {shift: sorted(paired_products(order, shift)) for shift in self.shifts}
        a, e, f = (variables(letter, self._size) for letter in "aef")
        self._distances = distances = _distances(self._size)
        self.forcing = Definition(
            "sum-of-forcing",
            e + f,
            "Int",
            total(["1", *(_FORCING(z, e[i], f[i], e[j], f[j]) for z, i, j in distances)]),
            "Modulo 2 this is the forced bit of A. Each word comes as the two columns of each "
            "distance in turn, starting with the columns 0 and 2t.",
        )
        parts = (EXCESS(z, a[i], e[i], f[i], a[j], e[j], f[j]) for z, i, j in distances)
        self.excess = Definition(
            "sum-of-excess", a + e + f, "Int", minus(total(parts), "1"), "L(t) - K(t) - 1."
        )

    def spread(self, shift: int, *words: Word) -> list[str]:
        """Each word's entries, as the two columns of each distance from the centre shift / 2."""
        return [word[column] for word in words for column in chain(*self.pairs[shift])]

    def forced_bit(self, column: int, e: Word, f: Word) -> Term:
        """a[2t] = 1 xor the XOR over the distances of q (p xor delta f)."""
        return modulo(2)(self.forcing(*self.spread(column, e, f)))

    @cached_property
    def even_if_forced(self) -> Lemma:
        """Modulo 2 every bit of a cancels from the excess but a[2t], which meets column 0."""
        a, e, f = (variables(letter, self._size) for letter in "aef")
        forcing, excess = self.forcing(*e, *f), self.excess(*a, *e, *f)
        uses = [_CONSTANT_BITS.at("0")]
        half = total(
            _EXCESS_MOD_2.use(uses, z, a[i], e[i], f[i], a[j], e[j], f[j])
            for z, i, j in self._distances
        )
        of_excess = total([divided(uses, 2, forcing), a[1], half, "(- 1)"])
        of_forcing = minus(total([divided(uses, 2, excess), "1"]), total([a[1], half]))
        uses += [remainder(2, excess, of_excess, "0"), remainder(2, forcing, of_forcing, a[1])]
        return by_steps(
            "even-if-forced",
            a + e + f,
            [*map(BIT, a + e + f), *(equal(word[0], "0") for word in (a, e, f))],
            [equal(equal(a[1], modulo(2)(forcing)), equal(modulo(2)(excess), "0"))],
            "The excess at a centre t is even just when a[2t] is the forced bit.",
            uses=[*uses, _RANGE_OF_A_BIT.at(a[1])],
            unfold=[self.forcing, self.excess],
        )

    def _forced_bit_is_affine(self) -> Lemma:
        """For a fixed e the ties are constants, so each forced bit is affine in f."""
        e, fs = variables("e", self._size), _four_words("f", self._size)
        f, sums = list(zip(*fs, strict=True)), [self.forcing(*e, *word) for word in fs]
        bits, uses = list(map(modulo(2), sums)), list(map(_CONSTANT_BITS.at, sums))
        added = (
            _FORCING_IS_AFFINE.use(uses, z, e[i], e[j], *f[i], *f[j]) for z, i, j in self._distances
        )
        half = minus(total(["2", *added]), total(divided(uses, 2, each) for each in sums))
        return by_steps(
            "forced-bit-is-affine",
            entries([e, *fs]),
            are_even(*f),
            are_even(bits),
            "Over four words f that add to 0, the forced bits add to 0.",
            uses=[*uses, PARITY_OF_A_SUM.at(*bits, half, "0")],
            unfold=[self.forcing],
        )

    def _second_difference(self) -> tuple[Lemma, Definition]:
        """The excess adds affine bits, so its second difference is 2 sum(u_i v_i) modulo 4."""
        e = variables("e", self._size)
        signs, fs = (_four_words(letter, self._size) for letter in "af")
        a, f = ([list(column) for column in zip(*x, strict=True)] for x in (signs, fs))
        c: Sequence[Word] = list(map(differences, a, f))
        parameters = entries([e, *signs, *fs])
        terms = [
            (tie, word[i], word[j])
            for z, i, j in self._distances
            for tie, word in zip(_pairs_agree(z, e[i], e[j]), (a, c), strict=True)
        ]
        excesses = [self.excess(*signs[i], *e, *fs[i]) for i in range(4)]
        error = minus(_second_difference(excesses), times(2, total(starmap(_both_change, terms))))
        holds = Definition(
            "defects-add",
            parameters,
            "Bool",
            equal(modulo(4)(error), "0"),
            "Of e, four words a and four words f: the second difference of the excess is, modulo "
            "4, twice the number of terms that both the second and the third words change.",
        )
        uses = [_XOR_IS_AFFINE.at(*x, *y) for x, y in zip(a, f, strict=True)]
        quarter = total(_TERM_IS_AFFINE.use(uses, tie, *x, *y) for tie, x, y in terms)
        lemma = by_steps(
            "defects-add",
            parameters,
            are_even(*a, *f),
            [holds(*parameters)],
            "",
            uses=[*uses, remainder(4, error, quarter, "0")],
            unfold=[holds, self.excess, EXCESS],
        )
        return lemma, holds

    def polarisation(self) -> Lemma:
        """The four words f are any f, f xor u, f xor v and f xor u xor v."""
        size = len(self.shifts) + 1
        words = [variables("e", size), *_four_words("a", size), *_four_words("f", size)]
        e, *others = (["0", *word[1:]] for word in words)
        signs, fs = others[:4], others[4:]
        affine, (adding, add) = self._forced_bit_is_affine(), self._second_difference()
        given = [*map(BIT, e[1:]), *are_even(*list(zip(*fs, strict=True))[1:])]
        uses = [_CONSTANT_BITS.at("0"), PARITY_OF_A_SUM.at(*["0"] * 6)]
        formulas = []
        for s in self.shifts:
            given += (equal(signs[i][s], self.forced_bit(s, e, fs[i])) for i in range(4))
            first, every = self.spread(s, signs[0], e, fs[0]), self.spread(s, e, *signs, *fs)
            formulas += [equal(modulo(2)(self.excess(*first)), "0"), add(*every)]
            uses += [
                self.even_if_forced.at(*first),
                affine.at(*self.spread(s, e, *fs)),
                adding.at(*every),
            ]
        return by_steps(
            "defect-is-quadratic",
            entries(word[1:] for word in words),
            given,
            formulas,
            "Take any e, four words f that add to 0, and the signs a that each forces. Then the "
            "excess is even, and the four defects add to the XOR over the terms of u_i v_i.",
            uses=uses,
        )


def _four_words(letter: str, size: int) -> list[list[str]]:
    """Variables for the words at f, f xor u, f xor v and f xor u xor v."""
    return [variables(f"{letter}{number}_", size) for number in range(4)]
