"""The forced column signs of odd orders 3d: the PAFs of the compressions modulo 16.

PAF(0) - PAF(s) is the sum of (c[i] - c[j])^2 over the pairs of equal products in PAF(s). As c is
-sigma modulo 4, those squares are the same for c and for sigma modulo 16.
"""

from collections.abc import Sequence

from wverify.smt.logic import Lemma, Statement, Theorem
from wverify.smt.terms import Definition, Term, all_of, apply, equal, times, total
from wverify.smt.theorems.compression import SQUARED_SIGN
from wverify.smt.theorems.shortcuts.bits import FOUR, OTHER_FOUR, has_odd_one_out
from wverify.smt.theorems.shortcuts.columns import (
    COMPRESSED,
    SIGMA,
    Columns,
    is_compressed,
    is_odd_multiple_of_3,
)
from wverify.smt.theorems.shortcuts.facts import Fact
from wverify.smt.theorems.shortcuts.steps import (
    by_cases,
    by_steps,
    congruence,
    divided,
    head,
    minus,
    modulo,
    remainder,
)
from wverify.smt.theorems.shortcuts.unequal_pairs import paired_products
from wverify.smt.vocabulary import SIGN, entries, paf, paf_sum

_SKELETON = Definition(
    "skeleton",
    FOUR,
    "Int",
    "(ite (or (= x0 x1) (= x0 x2) (= x0 x3)) 1 (- 1))",
    "-1 if the first of four signs is the odd one out.",
)
_NEGATED = Definition(
    "negated", FOUR, "Int", "(ite (< (+ x0 x1 x2 x3) 0) 1 0)", "1 if three of four signs are -1."
)


def _skeleton(signs: Sequence[str]) -> list[Term]:
    """A column with its odd one out as -1 and the rest as +1, which forgets its overall sign."""
    return [_SKELETON(sign, *signs[:i], *signs[i + 1 :]) for i, sign in enumerate(signs)]


def _dot(left: Sequence[str], right: Sequence[str]) -> str:
    """What two columns add to the sum of the four PAFs."""
    return total(apply("*", x, y) for x, y in zip(left, right, strict=True))


def _is_odd_column(signs: Sequence[str]) -> list[Term]:
    """Four signs with the product -1, as the product theorem gives every column but 0."""
    return [*map(SIGN, signs), has_odd_one_out(signs)]


def _kept_if(condition: str, signs: Sequence[str]) -> str:
    """The signs are those of their skeleton if the condition holds, and else their negatives."""
    pairs = zip(signs, _skeleton(signs), strict=True)
    return all_of(equal(x, apply("ite", condition, w, apply("-", w))) for x, w in pairs)


_SQUARED_DIFFERENCE = congruence(
    "squared-difference",
    ["c", "s", "c2", "s2"],
    [is_compressed("c", "s"), is_compressed("c2", "s2")],
    ("(* (- c c2) (- c c2))", "(- 2 (* 2 s s2))"),
    16,
    "Modulo 4, c and sigma are opposite.",
)
_TWO_COLUMNS = congruence(
    "two-skeleton-columns",
    FOUR + OTHER_FOUR,
    _is_odd_column(FOUR) + _is_odd_column(OTHER_FOUR),
    (_dot(FOUR, OTHER_FOUR), _dot(_skeleton(FOUR), _skeleton(OTHER_FOUR))),
    8,
    "Two columns of a skeleton have the inner product 0 or 4.",
)
_ONE_COLUMN = by_cases(
    "one-skeleton-column",
    FOUR,
    _is_odd_column(FOUR),
    [
        equal(total(FOUR), minus(total(_skeleton(FOUR)), times(4, _NEGATED(*FOUR)))),
        equal(_dot(FOUR, FOUR), _dot(_skeleton(FOUR), _skeleton(FOUR))),
        apply("<=", "0", _NEGATED(*FOUR), "1"),
        _kept_if(equal(_NEGATED(*FOUR), "0"), FOUR),
    ],
    "A column of signs is that of the skeleton, or its negative.",
)


def _short_pafs(columns: Columns) -> list[Definition]:
    """The PAFs of length d, for a step that multiplies them out."""
    return [head(paf(columns.mirrored(columns.fresh("x")), s)) for s in columns.indices]


def _compressed_pafs(columns: Columns) -> Lemma:
    """PAF_c(s) = PAF(s) + PAF(s + d) + PAF(s + 2d), as polynomials."""
    q = columns.quadruple
    c = columns.each(COMPRESSED, q.x)
    return by_steps(
        "compressed-pafs",
        q.x,
        q.is_member[1:],
        (
            equal(
                paf(columns.mirrored(c), s),
                total(q.paf(q.x, s + third * columns.length) for third in range(3)),
            )
            for s in columns.indices
        ),
        "The compression's PAF at s sums the PAFs at s, s + d and s + 2d.",
        unfold=[*q.member_parts, *_short_pafs(columns), COMPRESSED],
    )


def _pafs_of_signs(columns: Columns) -> tuple[Lemma, dict[int, Definition]]:
    """PAF_sigma(s) = d - (PAF_c(0) - PAF_c(s)) modulo 16, with each shift's quotient."""
    c, s = map(columns.fresh, "cs")
    uses = list(map(SQUARED_SIGN.at, s))
    quotients, formulas = {}, []
    for shift in columns.shifts:
        pairs = paired_products(columns.length, shift)
        parts = total(_SQUARED_DIFFERENCE.use(uses, c[i], s[i], c[j], s[j]) for i, j in pairs)
        quotients[shift] = Definition(f"sixteenths-s{shift}", c + s, "Int", parts)
        fall = minus(paf(columns.mirrored(c), 0), paf(columns.mirrored(c), shift))
        value = minus(total([str(columns.length), times(16, quotients[shift](*c, *s))]), fall)
        formulas.append(equal(paf(columns.mirrored(s), shift), value))
    lemma = by_steps(
        "pafs-of-signs",
        c + s,
        list(map(is_compressed, c, s)),
        formulas,
        "Modulo 16, the PAF of sigma falls from shift 0 to shift s by as much as that of c.",
        uses=uses,
        unfold=[*_short_pafs(columns), *quotients.values()],
    )
    return lemma, quotients


def _paf_sums(columns: Columns, halves: Sequence[Sequence[str]]) -> dict[int, str]:
    """At each nonzero shift, the sum of the PAFs of the symmetric sequences with these halves."""
    return {j: paf_sum(map(columns.mirrored, halves), j) for j in columns.shifts}


def _is_8_mod_16(term: str) -> Term:
    """The value that 4d - 4n = -8d takes modulo 16, as d is odd."""
    return equal(modulo(16)(term), "8")


def _mod_16(columns: Columns) -> Fact:
    """The compressions' PAFs sum to 4n at 0 and to 0 elsewhere, so sigma's sum to 4d - 4n."""
    q, compressed = columns.quadruple, _compressed_pafs(columns)
    of_signs, quotients = _pafs_of_signs(columns)
    parts = [(columns.each(COMPRESSED, x), columns.each(SIGMA, x)) for x in q.members]
    uses = q.each_member(q.paf_at_zero)
    for member, (c, sigma) in zip(q.members, parts, strict=True):
        uses += [compressed.at(*member), of_signs.at(*c, *sigma)]
    sums = _paf_sums(columns, [sigma for _, sigma in parts])
    for j, term in sums.items():
        # The falls add up to 4n, and 4d - 4n is 8 - 16 (h + 1).
        quotient = total(quotients[j](*c, *sigma) for c, sigma in parts)
        uses.append(remainder(16, term, minus(quotient, str(len(columns.indices))), "8"))
    return q.fact(
        "signs-mod-16",
        "the PAFs of the four sigma sum to 8 modulo 16, at the shifts 1, 2, ...",
        map(_is_8_mod_16, sums.values()),
        after=[columns.signs],
        uses=uses,
        unfold=q.hypothesis_parts,
    )


def _forced(columns: Columns, mod_16: Fact) -> Fact:
    """Modulo 16, negating column j moves the PAF sum at shift j alone, which fixes its sign."""
    q, sigmas = columns.quadruple, list(map(columns.fresh, "pqrs"))
    signs = list(zip(*sigmas, strict=True))
    skeleton = list(zip(["1"] * 4, *map(_skeleton, signs[1:]), strict=True))
    sums, skeleton_sums = _paf_sums(columns, sigmas), _paf_sums(columns, skeleton)
    uses = [_ONE_COLUMN.at(*column) for column in signs[1:]]
    for shift, term in sums.items():
        pairs = [(i, j) for i, j in paired_products(columns.length, shift) if i]
        parts = total(_TWO_COLUMNS.use(uses, *signs[i], *signs[j]) for i, j in pairs)
        negated = _NEGATED(*signs[shift])
        quotient = minus(total([divided(uses, 16, term), negated]), parts)
        rest = minus("8", times(8, negated))
        uses.append(remainder(16, skeleton_sums[shift], quotient, rest))
    forced = Definition(
        "skeleton-forces",
        entries(sigmas),
        "Bool",
        all_of(_kept_if(_is_8_mod_16(skeleton_sums[j]), signs[j]) for j in columns.shifts),
        "Of four sigma: column j is the skeleton's, negated unless the skeleton's PAFs sum to 8 "
        "modulo 16 at shift j.",
    )
    lemma = by_steps(
        "forcing",
        entries(sigmas),
        [
            *(equal(sign, "1") for sign in signs[0]),
            *entries(map(_is_odd_column, signs[1:])),
            *map(_is_8_mod_16, sums.values()),
        ],
        [forced(*entries(sigmas))],
        "Negating column j changes the PAF sums by 8 at shift j, and by 0 modulo 16 elsewhere.",
        uses=uses,
        unfold=[forced, *_short_pafs(columns)],
    )
    actual = entries(columns.each(SIGMA, member) for member in q.members)
    return q.fact(
        "forced-column-signs",
        "the signs of each column but 0 are those that the skeleton forces",
        [forced(*actual)],
        after=[columns.signs, columns.products, mod_16],
        uses=[lemma.at(*actual)],
    )


def _column_signs(order: int) -> Statement:
    """The congruence modulo 16, and the signs that follow from it."""
    columns = Columns(order)
    mod_16 = _mod_16(columns)
    return columns.quadruple.statement(mod_16, _forced(columns, mod_16))


TRIPLE_SIGNS = Theorem(
    "triple-signs",
    "In a Williamson quadruple of odd order 3d whose members start with +1, the PAFs of the column "
    "signs sum to 8 modulo 16 at every nonzero shift, so the skeleton forces those signs.",
    _column_signs,
    applies=is_odd_multiple_of_3,
    domain="odd multiples of 3",
    examples=(15,),
)
