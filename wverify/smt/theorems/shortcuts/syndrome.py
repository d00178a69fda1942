"""The syndrome of odd orders 3d: PAF(s - d) - PAF(s + d) modulo 3.

Modulo 3 that difference depends only on each column's sum c and its *moment* x[j + d] - x[j + 2d],
as an identity of polynomials. For signs, the moment is c times the place.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from itertools import product

from wverify.smt.logic import Instance, Lemma, Statement, Theorem
from wverify.smt.terms import Definition, apply, equal, times, total
from wverify.smt.theorems.shortcuts.bits import TIMES
from wverify.smt.theorems.shortcuts.columns import (
    COMPRESSED,
    PLACE,
    THREE,
    Columns,
    is_odd_multiple_of_3,
)
from wverify.smt.theorems.shortcuts.steps import (
    by_steps,
    congruence,
    minus,
    modulo,
    remainder,
    scaled,
)
from wverify.smt.vocabulary import SIGN, Member, folded

_MOMENT = Definition("moment", THREE, "Int", "(- y z)")
_MOMENT_BY_PLACE = congruence(
    "moment-by-place",
    THREE,
    list(map(SIGN, THREE)),
    (_MOMENT(*THREE), TIMES(COMPRESSED(*THREE), PLACE(*THREE))),
    3,
    "In a column that is not free, both sides are multiples of 3.",
)


class _Syndrome:
    """One member's part of the syndrome at one shift, and the forms that lead to it."""

    def __init__(self, columns: Columns, shift: int) -> None:
        self._columns, self._shift = columns, shift
        c, p, m = map(columns.fresh, "cpm")
        whole = columns.mirrored(c) * 2

        def form(name: str, other: list[str], term: Callable[[int], str], text: str) -> Definition:
            body = total(map(term, columns.shifts))
            return Definition(f"{name}-s{shift}", c + other, "Int", body, text * (shift == 1))

        def slope(j: int) -> str:
            return minus(whole[shift - j], whole[shift + j])

        def wrapped(j: int) -> str:
            return whole[shift + j] if shift + j >= len(c) else "0"

        self.by_places = form(
            "syndrome",
            p,
            lambda j: apply("*", c[j], total([apply("*", p[j], slope(j)), wrapped(j)])),
            "The sum over j from 1 to h of c[j] (p[j] (c[s-j] - c[s+j]) + [s+j > h] c[s+j]).",
        )
        self.by_moments = form(
            "syndrome-by-moments",
            m,
            lambda j: total([apply("*", m[j], slope(j)), apply("*", c[j], wrapped(j))]),
            "The same, with m[j] for c[j] p[j].",
        )
        self.slopes = form("slopes", m, lambda j: apply("*", m[j], slope(j)), "Its part with m.")
        self.third = Definition(f"third-s{shift}", columns.quadruple.x, "Int", self._third())

    def difference(self, member: Member) -> str:
        """PAF(s - d) - PAF(s + d). Neither shift is 0, so it sums to 0 over the members."""
        q, length = self._columns.quadruple, self._columns.length
        return minus(q.paf(member, self._shift - length), q.paf(member, self._shift + length))

    def _third(self) -> str:
        """(difference - by_moments) / 3, multiplied out. This is a hint that the solver checks."""
        columns, shift, length = self._columns, self._shift, self._columns.length
        x, order = columns.quadruple.x, columns.quadruple.order
        weights: Counter[tuple[int, ...]] = Counter()

        def add(weight: int, left: Iterable[int], right: Iterable[int]) -> None:
            for pair in product(left, right):
                weights[tuple(sorted(folded(index, order) for index in pair))] += weight

        def column(j: int) -> range:
            return range(j, j + order, length)

        for k in range(order):
            add(1, [k], [k + shift - length])
            add(-1, [k], [k + shift + length])
        for j in columns.shifts:
            for sign, index in ((1, j + length), (-1, j + 2 * length)):
                add(-sign, [index], column(shift - j))
                add(sign, [index], column(shift + j))
            add(-(shift + j > length // 2), column(j), column(shift + j))
        terms = ((weight // 3, x[i], x[j]) for (i, j), weight in sorted(weights.items()) if weight)
        return total(scaled(weight, apply("*", *factors)) for weight, *factors in terms)


def _by_moments(columns: Columns, syndromes: Sequence[_Syndrome]) -> Lemma:
    """PAF(s - d) - PAF(s + d) is the syndrome in the moments plus 3 times a polynomial."""
    q = columns.quadruple
    parts = [*columns.each(COMPRESSED, q.x), *columns.each(_MOMENT, q.x)]
    forms = (form for each in syndromes for form in (each.by_moments, each.third))
    return by_steps(
        "pafs-by-moments",
        q.x,
        q.is_member[1:],
        (
            equal(
                each.difference(q.x), total([each.by_moments(*parts), times(3, each.third(*q.x))])
            )
            for each in syndromes
        ),
        "PAF(s - d) - PAF(s + d) of a symmetric sequence, modulo 3.",
        unfold=[*q.member_parts, *forms, COMPRESSED, _MOMENT],
    )


def _by_places(columns: Columns, syndromes: Sequence[_Syndrome]) -> Lemma:
    """The syndrome is linear in the moments, so m = c p + 3k changes it by a multiple of 3."""
    c, p, k, m = map(columns.fresh, "cpkm")
    forms = (form for each in syndromes for form in (each.by_moments, each.by_places, each.slopes))
    return by_steps(
        "moments-by-places",
        c + p + k + m,
        [equal(m[j], total([TIMES(c[j], p[j]), times(3, k[j])])) for j in columns.shifts],
        (
            equal(
                each.by_moments(*c, *m),
                total([each.by_places(*c, *p), times(3, each.slopes(*c, *k))]),
            )
            for each in syndromes
        ),
        "Only the moments modulo 3 matter.",
        unfold=[*forms, TIMES],
    )


def _syndrome(order: int) -> Statement:
    """The four differences sum to 0, and each is its member's syndrome modulo 3."""
    columns = Columns(order)
    q, syndromes = columns.quadruple, [_Syndrome(columns, shift) for shift in columns.shifts]
    by_places = _by_places(columns, syndromes)
    uses: list[Instance] = q.each_member(_by_moments(columns, syndromes))
    parts = []
    for x in q.members:
        c, p, m = (columns.each(function, x) for function in (COMPRESSED, PLACE, _MOMENT))
        k = [_MOMENT_BY_PLACE.use(uses, *columns.of(x, j)) for j in columns.indices]
        uses.append(by_places.at(*c, *p, *k, *m))
        parts.append((x, c, p, k))
    formulas = []
    for each in syndromes:
        syndrome = total(each.by_places(*c, *p) for _, c, p, _ in parts)
        thirds = total(total([each.third(*x), each.slopes(*c, *k)]) for x, c, _, k in parts)
        uses.append(remainder(3, syndrome, apply("-", thirds), "0"))
        formulas.append(equal(modulo(3)(syndrome), "0"))
    title = "the syndrome is 0 modulo 3, at the shifts 1, 2, ..."
    return q.statement(q.fact("syndrome", title, formulas, uses=uses, unfold=q.hypothesis_parts))


TRIPLE_SYNDROME = Theorem(
    "triple-syndrome",
    "In a Williamson quadruple of odd order 3d whose members start with +1, the syndrome, which "
    "for a given 3-compression is affine in the places, is 0 modulo 3.",
    _syndrome,
    applies=is_odd_multiple_of_3,
    domain="odd multiples of 3",
    examples=(15,),
)
