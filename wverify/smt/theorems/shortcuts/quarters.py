"""The quarters P and N of an order n = 4k, in the notation of docs/search-even.md.

By symmetry U[j + k] = U[k - j], so at the positions j <= k/2 the quarters are u[j] +- u[k - j].
"""

from collections.abc import Sequence

from wverify.smt.logic import Instance, Statement, Theorem
from wverify.smt.terms import Definition, Term, all_of, apply, equal, times, total
from wverify.smt.theorems.shortcuts.bits import (
    BIT,
    FOUR,
    OTHER_FOUR,
    PARITY,
    TIMES,
    XOR,
    are_even,
    differences,
)
from wverify.smt.theorems.shortcuts.facts import Fact, Quadruple
from wverify.smt.theorems.shortcuts.halves import (
    CYCLIC,
    HALF,
    NEGACYCLIC,
    NONZERO,
    SUPPORT_OF_U,
    Half,
    Ring,
)
from wverify.smt.theorems.shortcuts.norm import norm_at, supports_cancel
from wverify.smt.theorems.shortcuts.steps import (
    by_cases,
    by_steps,
    minus,
    modulo,
    remainder,
    scaled,
)
from wverify.smt.vocabulary import SIGN, Member

_QUARTER = {
    CYCLIC: Definition("P", ["u", "v"], "Int", "(+ u v)", "P[j], from U[j] and U[k - j]."),
    NEGACYCLIC: Definition("N", ["u", "v"], "Int", "(- u v)", "N[j] likewise."),
}
_ODD = Definition("odd", ["x"], "Int", "(mod x 2)", "A bit of the pattern.")
_HALVED = Definition("halved", ["x"], "Int", "(div x 2)")
_SECOND_BIT = Definition("second-bit", ["x"], "Int", "(mod (div x 2) 2)")

_P, _N = (quarter("u", "v") for quarter in _QUARTER.values())
_D = Definition(
    "d", ["u", "v"], "Int", XOR(_SECOND_BIT(_P), _SECOND_BIT(_N)), "The sum of the second bits."
)
_GLUES = Definition(
    "glues",
    ["u", "v"],
    "Bool",
    all_of(
        [
            equal(_ODD(_P), _ODD(_N)),
            apply("or", equal(_ODD(_P), "1"), equal(_P, "0"), equal(_N, "0")),
            equal(NONZERO("v"), _D("u", "v")),
            equal(NONZERO("u"), XOR(_D("u", "v"), _ODD(_P))),
        ]
    ),
    "P and N are both odd, or one is 0; U[k - j] has the support d, and U[j] d plus the pattern.",
)

_NEAR, _FAR = HALF[CYCLIC](*FOUR[:2]), HALF[CYCLIC](*FOUR[2:])
_P_OF_SIGNS = _QUARTER[CYCLIC](_NEAR, _FAR)
_ONE_POSITION = by_cases(
    "quarters-of-four-signs",
    FOUR,
    [SIGN(x) for x in FOUR],
    [
        _GLUES(_NEAR, _FAR),
        BIT(_ODD(_P_OF_SIGNS)),
        equal(_ODD(_P_OF_SIGNS), XOR(NONZERO(_NEAR), NONZERO(_FAR))),
        equal(_P_OF_SIGNS, total([_ODD(_P_OF_SIGNS), times(2, _HALVED(_P_OF_SIGNS))])),
    ],
)
_SUM_OF_EVEN_COLUMNS = by_cases(
    "sum-of-even-columns",
    [*FOUR, *OTHER_FOUR],
    are_even(FOUR, OTHER_FOUR),
    [equal(PARITY(*differences(FOUR, OTHER_FOUR)), "0")],
)


def _paired(entries: Sequence[str]) -> list[tuple[str, str]]:
    """The entries j and k - j of a half, for each position j of a quarter."""
    return [(entries[j], entries[-1 - j]) for j in range((len(entries) + 1) // 2)]


def _values(half: Sequence[str], wrap: int) -> list[Term]:
    return [_QUARTER[wrap](*pair) for pair in _paired(half)]


def _at_each_position(u: Half) -> list[Instance]:
    sources = [u.sources(member) for member in u.quadruple.members]
    positions = range(len(_paired(u.fresh("u"))))
    return [_ONE_POSITION.at(*each[j], *each[-1 - j]) for each in sources for j in positions]


def _equation(u: Half, ring: Ring) -> Fact:
    """P^2 at s is U^2 at s plus U^2 at k - s, and N^2 is their difference."""
    q, half, k = u.quadruple, u.fresh("u"), u.quadruple.order // 4
    identity = by_steps(
        f"square-of-{ring.name}",
        half,
        [],
        (
            equal(
                ring.square(_values(half, ring.wrap), s),
                total([u.square(half, s), scaled(ring.wrap, u.square(half, k - s))]),
            )
            for s in ring.shifts
        ),
        unfold=[*u.product, *ring.product, _QUARTER[ring.wrap], TIMES],
    )
    quarters = [_values(u.values(member), ring.wrap) for member in q.members]
    return q.fact(
        f"equation-of-{ring.name}",
        f"the four {ring.name}^2 sum to n modulo x^k {'-' if ring.wrap == CYCLIC else '+'} 1",
        (equal(total(ring.square(x, s) for x in quarters), u.target(s)) for s in ring.shifts),
        after=[u.equation],
        uses=[identity.at(*u.values(member)) for member in q.members],
    )


def _gluing(u: Half, cancel: Fact) -> Fact:
    """d is a support of U, so it has position k and the four add to 0."""
    q = u.quadruple
    pairs = [_paired(u.values(member)) for member in q.members]
    return q.fact(
        "gluing",
        "P and N give the supports of U by a d that is 1 at position 0, and the four d add to 0",
        [
            *(_GLUES(*pair) for member in pairs for pair in member),
            *(equal(_D(*member[0]), "1") for member in pairs),
            *(equal(PARITY(*(_D(*pair) for pair in at)), "0") for at in zip(*pairs, strict=True)),
        ],
        after=[cancel],
        uses=[*_at_each_position(u), *u.at_each_position(SUPPORT_OF_U)],
        unfold=[*q.hypothesis_parts, _GLUES],
    )


def _pattern(u: Half, member: Member) -> list[Term]:
    return [_ODD(value) for value in _values(u.values(member), CYCLIC)]


def _patterns_cancel(u: Half, cancel: Fact) -> Fact:
    """A pattern is the sum of a support at j and at k - j."""
    q = u.quadruple
    supports = list(zip(*map(u.support, q.members), strict=True))
    columns = list(zip(*(_pattern(u, member) for member in q.members), strict=True))
    sums = [_SUM_OF_EVEN_COLUMNS.at(*supports[j], *supports[-1 - j]) for j in range(len(columns))]
    return q.fact(
        "patterns-cancel",
        "the four patterns add to 0 over GF(2)",
        (equal(PARITY(*column), "0") for column in columns),
        after=[cancel],
        uses=[*sums, *_at_each_position(u), *u.at_each_position(SUPPORT_OF_U)],
        unfold=q.hypothesis_parts,
    )


def _norm(u: Half, ring: Ring, after: Sequence[Fact]) -> Fact:
    """With P = o + 2w, P^2 is o^2 modulo 4. The rest is the norm equation's argument."""
    q, p, o, w = u.quadruple, ring.fresh("p"), ring.fresh("o"), ring.fresh("w")

    def carry(pattern: Sequence[str], rest: Sequence[str], shift: int) -> str:
        return total([ring.product[shift](*pattern, *rest), ring.square(rest, shift)])

    identity = by_steps(
        "expand-P",
        [*p, *o, *w],
        [equal(p[j], total([o[j], times(2, w[j])])) for j in ring.positions],
        (
            equal(minus(ring.square(p, s), ring.square(o, s)), times(4, carry(o, w, s)))
            for s in ring.shifts
        ),
        unfold=[*ring.product, TIMES],
    )
    quarters = [_values(u.values(member), CYCLIC) for member in q.members]
    parts = [(list(map(_ODD, x)), list(map(_HALVED, x))) for x in quarters]
    columns = list(zip(*(pattern for pattern, _ in parts), strict=True))
    uses = _at_each_position(u)
    uses += [identity.at(*x, *part[0], *part[1]) for x, part in zip(quarters, parts, strict=True)]
    formulas = []
    for shift in ring.shifts:
        norm, quotient = norm_at(ring, shift, columns, uses)
        quotient += [times(-1, carry(*part, shift)) for part in parts]
        uses.append(remainder(2, norm, total([str(0 if shift else q.order // 4), *quotient]), "0"))
        formulas.append(equal(modulo(2)(norm), "0"))
    return q.fact(
        "norm-of-patterns",
        "the patterns have E^2 + E F + F^2 = 0 over GF(2), at the shifts 0, 1, ...",
        formulas,
        after=after,
        uses=uses,
        unfold=[*q.hypothesis_parts, *ring.product],
    )


def _quarters(order: int) -> Statement:
    q = Quadruple(order)
    u = Half(q, CYCLIC)
    p, n = (Ring(quarter.name, order // 4, wrap) for wrap, quarter in _QUARTER.items())
    cancel = supports_cancel(u, list(zip(*map(u.support, q.members), strict=True)))
    of_p, patterns = _equation(u, p), _patterns_cancel(u, cancel)
    return q.statement(
        of_p, _equation(u, n), _gluing(u, cancel), patterns, _norm(u, p, [of_p, patterns])
    )


EVEN_QUARTERS = Theorem(
    "even-quarters",
    "In a Williamson quadruple of order n = 4k, the quarters P = U[j] + U[j + k] and "
    "N = U[j] - U[j + k] have squares that sum to n modulo x^k - 1 and x^k + 1, their patterns "
    "satisfy a norm equation, and their residues modulo 4 give the supports of U.",
    _quarters,
    applies=lambda order: order % 4 == 0,
    domain="multiples of 4",
    examples=(12,),
)
