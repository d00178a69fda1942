"""The syndrome of odd orders 3d: PAF(s - d) - PAF(s + d) modulo 3.

Modulo 3 that difference depends only on each column's sum c and its *moment* x[j + d] - x[j + 2d],
as an identity of polynomials. For signs, the moment is c times the place.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import product

from wverify.smt.logic import Lemma, Statement, theorem
from wverify.smt.shortcuts.bits import TIMES
from wverify.smt.shortcuts.columns import COMPRESSED, PLACE, THREE, TRIPLES, Triple
from wverify.smt.steps import by_steps, congruence, leaves, scaled
from wverify.smt.terms import Function, Term, total
from wverify.smt.vocabulary import SIGN, Y, Z, folded, paf

_MOMENT = Function("moment", THREE, Y - Z)
_MOMENT_BY_PLACE = congruence(
    "moment-by-place",
    THREE,
    map(SIGN, THREE),
    (_MOMENT(*THREE), TIMES(COMPRESSED(*THREE), PLACE(*THREE))),
    3,
    "In a column that is not free, both sides are multiples of 3.",
)


class _Syndrome:
    """One member's part of the syndrome at one shift, and the forms that lead to it."""

    def __init__(self, q: Triple, shift: int) -> None:
        c, p, m = map(q.fresh, "cpm")
        whole = q.mirrored(c) * 2
        slope = [whole[shift - j] - whole[shift + j] for j in q.indices]
        wrapped = [whole[shift + j] if shift + j >= len(c) else 0 for j in q.indices]

        def form(name: str, other: list[Term], summands: Iterable[Term], text: str) -> Function:
            return Function(f"{name}-s{shift}", c + other, total(summands), text * (shift == 1))

        self.by_places = form(
            "syndrome",
            p,
            (c[j] * (p[j] * slope[j] + wrapped[j]) for j in q.shifts),
            "The sum over j from 1 to h of c[j] (p[j] (c[s-j] - c[s+j]) + [s+j > h] c[s+j]).",
        )
        summands = (m[j] * slope[j] + c[j] * wrapped[j] for j in q.shifts)
        self.by_moments = form("syndrome-by-moments", m, summands, "The same, with m for c p.")
        self.slopes = form("slopes", m, (m[j] * slope[j] for j in q.shifts), "Its part with m.")
        self.third = Function(f"third-s{shift}", q.x, _third(q, shift))
        # Neither shift is 0, so this sums to 0 over the members.
        self.difference = paf(q.x, shift - q.d) - paf(q.x, shift + q.d)


def _third(q: Triple, shift: int) -> Term:
    """(difference - by_moments) / 3, multiplied out. This is a hint that the solver checks."""
    weights: Counter[tuple[int, ...]] = Counter()

    def add(weight: int, left: Iterable[int], right: Iterable[int]) -> None:
        for pair in product(left, right):
            weights[tuple(sorted(folded(index, q.order) for index in pair))] += weight

    def column(j: int) -> range:
        return range(j, j + q.order, q.d)

    for k in range(q.order):
        add(1, [k], [k + shift - q.d])
        add(-1, [k], [k + shift + q.d])
    for j in q.shifts:
        for sign, index in ((1, j + q.d), (-1, j + 2 * q.d)):
            add(-sign, [index], column(shift - j))
            add(sign, [index], column(shift + j))
        add(-(shift + j > q.d // 2), column(j), column(shift + j))
    return total(scaled(w // 3, q.x[i] * q.x[j]) for (i, j), w in sorted(weights.items()) if w)


def _by_moments(q: Triple, syndromes: Sequence[_Syndrome]) -> Lemma:
    """PAF(s - d) - PAF(s + d) is the syndrome in the moments plus 3 times a polynomial."""
    parts = q.each(COMPRESSED, q.x) + q.each(_MOMENT, q.x)
    forms = (form for each in syndromes for form in (each.by_moments, each.third))
    return by_steps(
        "pafs-by-moments",
        q.x,
        [q.symmetric],
        (each.difference == each.by_moments(*parts) + 3 * each.third(*q.x) for each in syndromes),
        "PAF(s - d) - PAF(s + d) of a symmetric sequence, modulo 3.",
        unfold=[*q.member_parts, *forms, COMPRESSED, _MOMENT],
    )


def _by_places(q: Triple, syndromes: Sequence[_Syndrome]) -> Lemma:
    """The syndrome is linear in the moments, so m = c p + 3k changes it by a multiple of 3."""
    c, p, k, m = map(q.fresh, "cpkm")
    forms = (form for each in syndromes for form in (each.by_moments, each.by_places, each.slopes))
    return by_steps(
        "moments-by-places",
        c + p + k + m,
        (m[j] == TIMES(c[j], p[j]) + 3 * k[j] for j in q.shifts),
        (s.by_moments(*c, *m) == s.by_places(*c, *p) + 3 * s.slopes(*c, *k) for s in syndromes),
        "Only the moments modulo 3 matter.",
        unfold=[*forms, TIMES],
    )


@theorem("triple-syndrome", TRIPLES)
def triple_syndrome(order: int) -> Statement:
    """In a Williamson quadruple of odd order 3d whose members start with +1, the syndrome, which
    for a given 3-compression is affine in the places, is 0 modulo 3."""
    q = Triple(order)
    syndromes = [_Syndrome(q, shift) for shift in q.shifts]
    by_places, uses = _by_places(q, syndromes), q.each_member(_by_moments(q, syndromes))
    parts, formulas = [], []
    for x in q.members:
        c, p, m = (q.each(function, x) for function in (COMPRESSED, PLACE, _MOMENT))
        k = [_MOMENT_BY_PLACE.use(uses, *q.three(x, j)) for j in q.indices]
        uses.append(by_places(*c, *p, *k, *m))
        parts.append((x, c, p, k))
    # The four differences sum to 0, and each is its member's syndrome modulo 3.
    for each in syndromes:
        syndrome = total(each.by_places(*c, *p) for _, c, p, _ in parts)
        thirds = total(each.third(*x) + each.slopes(*c, *k) for x, c, _, k in parts)
        formulas.append(leaves(uses, 3, syndrome, -thirds))
    title = "the syndrome is 0 modulo 3, at the shifts 1, 2, ..."
    return q.statement(q.fact("syndrome", title, formulas, uses=uses))
