"""The forced column signs of odd orders 3d: the PAFs of the compressions modulo 16.

PAF(0) - PAF(s) is the sum of (c[i] - c[j])^2 over the pairs of equal products in PAF(s). As c is
-sigma modulo 4, those squares are the same for c and for sigma modulo 16.
"""

from collections.abc import Sequence

from wverify.smt import steps, terms
from wverify.smt.logic import Lemma, Statement, theorem
from wverify.smt.shortcuts.bits import XS, YS, is_odd_column
from wverify.smt.shortcuts.columns import COMPRESSED, SIGMA, TRIPLES, Triple, is_compressed
from wverify.smt.shortcuts.facts import Fact
from wverify.smt.shortcuts.unequal_pairs import paired_products
from wverify.smt.steps import SQUARED_SIGN, by_cases, by_steps, congruence, leaves, modulo
from wverify.smt.terms import Function, Term, all_of, choose, dot, either, total
from wverify.smt.vocabulary import Member, entries, paf, paf_sum, transposed

_SKELETON = Function(
    "skeleton",
    XS,
    choose(either(*(XS[0] == other for other in XS[1:])), 1, -1),
    "-1 if the first of four signs is the odd one out.",
)
_NEGATED = Function("negated", XS, choose(total(XS) < 0, 1, 0), "1 if three of four signs are -1.")


def _skeleton(signs: Member) -> list[Term]:
    """A column with its odd one out as -1 and the rest as +1, which forgets its overall sign."""
    return [_SKELETON(sign, *signs[:i], *signs[i + 1 :]) for i, sign in enumerate(signs)]


def _kept_if(condition: Term, signs: Member) -> Term:
    """The signs are those of their skeleton if the condition holds, and else their negatives."""
    pairs = zip(signs, _skeleton(signs), strict=True)
    return all_of(x == choose(condition, w, -w) for x, w in pairs)


_C, _S, _C2, _S2 = terms.symbols("c s c2 s2")
_SQUARED_DIFFERENCE = congruence(
    "squared-difference",
    [_C, _S, _C2, _S2],
    [is_compressed(_C, _S), is_compressed(_C2, _S2)],
    ((_C - _C2) * (_C - _C2), 2 - terms.apply("*", 2, _S, _S2)),
    16,
    "Modulo 4, c and sigma are opposite.",
)
_TWO_COLUMNS = congruence(
    "two-skeleton-columns",
    XS + YS,
    is_odd_column(XS) + is_odd_column(YS),
    (dot(XS, YS), dot(_skeleton(XS), _skeleton(YS))),
    8,
    "Two columns of a skeleton have the inner product 0 or 4.",
)
_ONE_COLUMN = by_cases(
    "one-skeleton-column",
    XS,
    is_odd_column(XS),
    [
        total(XS) == total(_skeleton(XS)) - 4 * _NEGATED(*XS),
        dot(XS, XS) == dot(_skeleton(XS), _skeleton(XS)),
        terms.apply("<=", 0, _NEGATED(*XS), 1),
        _kept_if(_NEGATED(*XS) == 0, XS),
    ],
    "A column of signs is that of the skeleton, or its negative.",
)


def _pafs(q: Triple, half: Member) -> list[Term]:
    """At the shifts 0 to h, of the symmetric sequence of length d that starts with `half`."""
    return [paf(q.mirrored(half), s) for s in q.indices]


def _compressed_pafs(q: Triple) -> Lemma:
    short = _pafs(q, q.each(COMPRESSED, q.x))
    return by_steps(
        "compressed-pafs",
        q.x,
        [q.symmetric],
        (short[s] == total(paf(q.x, s + k * q.d) for k in range(3)) for s in q.indices),
        "The compression's PAF at s sums the PAFs at s, s + d and s + 2d.",
        unfold=[*q.member_parts, *short, COMPRESSED],
    )


def _pafs_of_signs(q: Triple) -> tuple[Lemma, dict[int, Function]]:
    """PAF_sigma(s) = d - (PAF_c(0) - PAF_c(s)) modulo 16, with each shift's quotient."""
    c, s = map(q.fresh, "cs")
    of_c, of_sigma = _pafs(q, c), _pafs(q, s)
    quotients, formulas, uses = {}, [], list(map(SQUARED_SIGN, s))
    for k in q.shifts:
        pairs = paired_products(q.d, k)
        parts = total(_SQUARED_DIFFERENCE.use(uses, c[i], s[i], c[j], s[j]) for i, j in pairs)
        quotients[k] = Function(f"sixteenths-s{k}", c + s, parts)
        formulas.append(of_sigma[k] == q.d + 16 * quotients[k].generic - (of_c[0] - of_c[k]))
    lemma = by_steps(
        "pafs-of-signs",
        c + s,
        map(is_compressed, c, s),
        formulas,
        "Modulo 16, the PAF of sigma falls from shift 0 to shift s by as much as that of c.",
        uses=uses,
        unfold=[*of_c, *quotients.values()],
    )
    return lemma, quotients


def _paf_sums(q: Triple, halves: Sequence[Member]) -> dict[int, Term]:
    """At each nonzero shift, the sum of the PAFs of the symmetric sequences with these halves."""
    return {j: paf_sum(map(q.mirrored, halves), j) for j in q.shifts}


def _mod_16(q: Triple) -> Fact:
    """The compressions' PAFs sum to 4n at 0 and to 0 elsewhere, so sigma's sum to 4d - 4n."""
    compressed, (of_signs, quotients) = _compressed_pafs(q), _pafs_of_signs(q)
    parts = [q.each(COMPRESSED, x) + q.each(SIGMA, x) for x in q.members]
    formulas, uses = [], q.each_member(q.paf_at_zero)
    for member, part in zip(q.members, parts, strict=True):
        uses += [compressed(*member), of_signs(*part)]
    for j, term in _paf_sums(q, [q.each(SIGMA, x) for x in q.members]).items():
        # The falls add up to 4n, and 4d - 4n is 8 - 16 (h + 1).
        quotient = total(quotients[j](*part) for part in parts) - len(q.indices)
        formulas.append(leaves(uses, 16, term, quotient, 8))
    title = "the PAFs of the four sigma sum to 8 modulo 16, at the shifts 1, 2, ..."
    return q.fact("signs-mod-16", title, formulas, after=[q.column_signs], uses=uses)


def _forced(q: Triple, mod_16: Fact) -> Fact:
    """Modulo 16, negating column j moves the PAF sum at shift j alone, which fixes its sign."""
    sigmas = list(map(q.fresh, "pqrs"))
    signs = transposed(sigmas)
    skeleton = transposed([[Term("1")] * 4, *map(_skeleton, signs[1:])])
    sums, skeleton_sums = _paf_sums(q, sigmas), _paf_sums(q, skeleton)
    uses = [_ONE_COLUMN(*column) for column in signs[1:]]
    for shift, term in sums.items():
        pairs = [(i, j) for i, j in paired_products(q.d, shift) if i]
        parts = total(_TWO_COLUMNS.use(uses, *signs[i], *signs[j]) for i, j in pairs)
        negated = _NEGATED(*signs[shift])
        quotient = steps.division(16).use(uses, term) + negated - parts
        uses.append(steps.remainder(16)(skeleton_sums[shift], quotient, 8 - 8 * negated))
    forced = Function(
        "skeleton-forces",
        entries(sigmas),
        all_of(_kept_if(modulo(16)(skeleton_sums[j]) == 8, signs[j]) for j in q.shifts),
        "Of four sigma: column j is the skeleton's, negated unless the skeleton's PAFs sum to 8 "
        "modulo 16 at shift j.",
    )
    given = [sign == 1 for sign in signs[0]] + entries(map(is_odd_column, signs[1:]))
    lemma = by_steps(
        "forcing",
        entries(sigmas),
        given + [modulo(16)(term) == 8 for term in sums.values()],
        [forced.generic],
        "Negating column j changes the PAF sums by 8 at shift j, and by 0 modulo 16 elsewhere.",
        uses=uses,
        unfold=[forced, *_pafs(q, sigmas[0])],
    )
    actual = entries(q.each(SIGMA, member) for member in q.members)
    return q.fact(
        "forced-column-signs",
        "the signs of each column but 0 are those that the skeleton forces",
        [forced(*actual)],
        after=[q.column_signs, q.products, mod_16],
        uses=[lemma(*actual)],
        corollary=True,
    )


@theorem("triple-signs", TRIPLES)
def triple_signs(order: int) -> Statement:
    """In a Williamson quadruple of odd order 3d whose members start with +1, the PAFs of the column
    signs sum to 8 modulo 16 at every nonzero shift, so the skeleton forces those signs."""
    q = Triple(order)
    mod_16 = _mod_16(q)
    return q.statement(mod_16, _forced(q, mod_16))
