"""The gaps (A - B) / 2 and (C - D) / 2 of an odd order, as in docs/search-coprime.md."""

from collections.abc import Sequence

from wverify.smt.logic import Statement, Theorem
from wverify.smt.terms import Definition, all_of, apply, equal, times, total, variables
from wverify.smt.theorems.shortcuts.bits import FOUR, XOR, has_odd_one_out
from wverify.smt.theorems.shortcuts.facts import Fact, Quadruple
from wverify.smt.theorems.shortcuts.steps import by_cases, by_steps, minus
from wverify.smt.theorems.shortcuts.unequal_pairs import UnequalPairs
from wverify.smt.vocabulary import SIGN, paf

_GAP = Definition("gap", ["x", "y"], "Int", "(div (- x y) 2)", "An entry of a pair's gap.")
_MEAN = Definition("mean", ["x", "y"], "Int", "(div (+ x y) 2)", "An entry of its mean.")


def _give_back(x: str, y: str, mean: str, gap: str) -> list[str]:
    return [equal(x, total([mean, gap])), equal(y, minus(mean, gap))]


def _on_supports(column: Sequence[str]) -> str:
    a, b, c, d = column
    differ = equal(XOR(a, b), "1")
    return all_of(
        [
            equal(_GAP(a, b), apply("ite", differ, a, "0")),
            equal(_GAP(c, d), apply("ite", differ, "0", c)),
        ]
    )


_MEAN_AND_GAP = by_cases(
    "mean-and-gap",
    ["x", "y"],
    [SIGN("x"), SIGN("y")],
    _give_back("x", "y", _MEAN("x", "y"), _GAP("x", "y")),
)
_ONE_GAP = by_cases(
    "one-gap", FOUR, [*map(SIGN, FOUR), has_odd_one_out(FOUR)], [_on_supports(FOUR)]
)


def _supports(q: Quadruple) -> Fact:
    """By the product theorem, just one of the two pairs differs in each column but 0."""
    columns = [q.column(j) for j in range(1, q.order // 2 + 1)]
    a, b, c, d = q.column(0)
    return q.fact(
        "supports-of-gaps",
        "the gaps are A where e = 1 and C where e = 0, with 0 elsewhere and in column 0",
        [all_of([equal(_GAP(a, b), "0"), equal(_GAP(c, d), "0")]), *map(_on_supports, columns)],
        after=[UnequalPairs(q).odd_columns],
        uses=[_ONE_GAP.at(*column) for column in columns],
        unfold=[*q.hypothesis_parts, _GAP],
    )


def _equation(q: Quadruple) -> Fact:
    """Its Fourier transform says that four PSD values, none negative, sum to 2n."""
    x, y, mean, gap = (variables(letter, q.order) for letter in "xyvu")
    shifts = range(q.order // 2 + 1)
    parallelogram = by_steps(
        "parallelogram",
        [*x, *y, *mean, *gap],
        [each for entries in zip(x, y, mean, gap, strict=True) for each in _give_back(*entries)],
        (
            equal(total([paf(x, s), paf(y, s)]), times(2, total([paf(mean, s), paf(gap, s)])))
            for s in shifts
        ),
        "The PAFs of two sequences sum to twice those of their mean and their gap.",
        unfold=q.member_parts,
    )
    uses, parts = q.each_member(q.paf_at_zero), []
    for first, second in (q.members[:2], q.members[2:]):
        means, gaps = list(map(_MEAN, first, second)), list(map(_GAP, first, second))
        uses += [parallelogram.at(*first, *second, *means, *gaps)]
        uses += map(_MEAN_AND_GAP.at, first, second)
        parts += [means, gaps]
    return q.fact(
        "equation-of-gaps",
        "the PAFs of the two gaps and the two means sum to 2n at shift 0, and to 0 elsewhere",
        (
            equal(total(paf(part, s) for part in parts), "0" if s else str(2 * q.order))
            for s in shifts
        ),
        uses=uses,
        unfold=q.hypothesis_parts,
    )


def _gaps(order: int) -> Statement:
    q = Quadruple(order)
    return q.statement(_supports(q), _equation(q))


ODD_GAPS = Theorem(
    "odd-gaps",
    "In a Williamson quadruple of odd order n whose members start with +1, the gaps (A - B)/2 and "
    "(C - D)/2 share out the columns but 0. Their PAFs and those of (A + B)/2 and (C + D)/2 sum to "
    "2n at shift 0 and to 0 elsewhere, which bounds the PSD of a gap by 2n.",
    _gaps,
    applies=lambda order: order % 2 == 1,
    domain="odd orders",
    examples=(7,),
)
