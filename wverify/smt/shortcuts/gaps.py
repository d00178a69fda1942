"""The gaps (A - B) / 2 and (C - D) / 2 of an odd order, as in docs/search-coprime.md."""

from wverify.smt.logic import ODD, Statement, theorem
from wverify.smt.shortcuts.bits import XOR, XS, is_odd_column
from wverify.smt.shortcuts.facts import Fact, Quadruple
from wverify.smt.shortcuts.unequal_pairs import UnequalPairs
from wverify.smt.steps import by_cases, by_steps, of_signs
from wverify.smt.terms import Function, Term, all_of, choose, variables
from wverify.smt.vocabulary import Member, X, Y, entries, paf, paf_sum, shifts

_GAP = Function("gap", [X, Y], (X - Y) // 2, "An entry of a pair's gap.")
_MEAN = Function("mean", [X, Y], (X + Y) // 2, "An entry of its mean.")


def _give_back(x: Term, y: Term, mean: Term, gap: Term) -> list[Term]:
    return [x == mean + gap, y == mean - gap]


def _on_supports(column: Member) -> Term:
    a, b, c, d = column
    differ = XOR(a, b) == 1
    return all_of([_GAP(a, b) == choose(differ, a, 0), _GAP(c, d) == choose(differ, 0, c)])


_MEAN_AND_GAP = of_signs("mean-and-gap", [X, Y], _give_back(X, Y, _MEAN(X, Y), _GAP(X, Y)))
_ONE_GAP = by_cases("one-gap", XS, is_odd_column(XS), [_on_supports(XS)])


def _supports(q: Quadruple) -> Fact:
    """By the product theorem, just one of the two pairs differs in each column but 0."""
    (a, b, c, d), columns = q.column(0), list(map(q.column, shifts(q.order)))
    return q.fact(
        "supports-of-gaps",
        "the gaps are A where e = 1 and C where e = 0, with 0 elsewhere and in column 0",
        [all_of([_GAP(a, b) == 0, _GAP(c, d) == 0]), *map(_on_supports, columns)],
        after=[UnequalPairs(q).odd_columns],
        uses=[_ONE_GAP(*column) for column in columns],
        unfold=[_GAP],
    )


def _equation(q: Quadruple) -> Fact:
    """Its Fourier transform says that four PSD values, none negative, sum to 2n."""
    x, y, mean, gap = (variables(letter, q.order) for letter in "xyvu")
    lags = range(q.order // 2 + 1)
    parallelogram = by_steps(
        "parallelogram",
        x + y + mean + gap,
        entries(map(_give_back, x, y, mean, gap)),
        (paf(x, s) + paf(y, s) == 2 * (paf(mean, s) + paf(gap, s)) for s in lags),
        "The PAFs of two sequences sum to twice those of their mean and their gap.",
        unfold=q.member_parts,
    )
    uses, parts = q.each_member(q.paf_at_zero), []
    for first, second in (q.members[:2], q.members[2:]):
        means, gaps = list(map(_MEAN, first, second)), list(map(_GAP, first, second))
        uses += [parallelogram(*first, *second, *means, *gaps), *map(_MEAN_AND_GAP, first, second)]
        parts += [means, gaps]
    title = "the PAFs of the two gaps and the two means sum to 2n at shift 0, and to 0 elsewhere"
    formulas = (paf_sum(parts, s) == (0 if s else 2 * q.order) for s in lags)
    return q.fact("equation-of-gaps", title, formulas, uses=uses)


@theorem("odd-gaps", ODD)
def odd_gaps(order: int) -> Statement:
    """In a Williamson quadruple of odd order n whose members start with +1, the gaps (A - B)/2 and
    (C - D)/2 share out the columns but 0. Their PAFs and those of (A + B)/2 and (C + D)/2 sum to
    2n at shift 0 and to 0 elsewhere, which bounds the PSD of a gap by 2n."""
    q = Quadruple(order)
    return q.statement(_supports(q), _equation(q))
