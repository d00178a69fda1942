"""The quarters P and N of an order n = 4k, in the notation of docs/search-even.md.

By symmetry U[j + k] = U[k - j], so at the positions j <= k/2 the quarters are u[j] +- u[k - j].
"""

from collections.abc import Sequence

from wverify.smt.logic import Domain, Statement, theorem
from wverify.smt.shortcuts.bits import BIT, PARITY, TIMES, XOR, XS, YS, are_even, differences
from wverify.smt.shortcuts.facts import Fact, Quadruple
from wverify.smt.shortcuts.halves import CYCLIC, HALF, NEGACYCLIC, NONZERO, SUPPORT_OF_U, Half, Ring
from wverify.smt.shortcuts.norm import norm_at, supports_cancel
from wverify.smt.steps import by_cases, by_steps, leaves, of_signs, scaled
from wverify.smt.terms import Function, Item, Term, all_of, either, symbols, total
from wverify.smt.vocabulary import Member, X, entries, transposed

_U, _V = symbols("u v")
_QUARTER = {
    CYCLIC: Function("P", [_U, _V], _U + _V, "P[j], from U[j] and U[k - j]."),
    NEGACYCLIC: Function("N", [_U, _V], _U - _V, "N[j] likewise."),
}
_ODD = Function("odd", [X], X % 2, "A bit of the pattern.")
_HALVED = Function("halved", [X], X // 2)
_SECOND_BIT = Function("second-bit", [X], X // 2 % 2)

_P, _N = (quarter.generic for quarter in _QUARTER.values())
_D = Function("d", [_U, _V], XOR(_SECOND_BIT(_P), _SECOND_BIT(_N)), "The sum of the second bits.")
_BY_QUARTERS = [NONZERO(_V) == _D(_U, _V), NONZERO(_U) == XOR(_D(_U, _V), _ODD(_P))]
_GLUES = Function(
    "glues",
    [_U, _V],
    all_of([_ODD(_P) == _ODD(_N), either(_ODD(_P) == 1, _P == 0, _N == 0), *_BY_QUARTERS]),
    "P and N are both odd, or one is 0; U[k - j] has the support d, and U[j] d plus the pattern.",
)

_NEAR, _FAR = HALF[CYCLIC](*XS[:2]), HALF[CYCLIC](*XS[2:])
_P_OF_SIGNS = _QUARTER[CYCLIC](_NEAR, _FAR)
_ONE_POSITION = of_signs(
    "quarters-of-four-signs",
    XS,
    [
        _GLUES(_NEAR, _FAR),
        BIT(_ODD(_P_OF_SIGNS)),
        _ODD(_P_OF_SIGNS) == XOR(NONZERO(_NEAR), NONZERO(_FAR)),
        _P_OF_SIGNS == _ODD(_P_OF_SIGNS) + 2 * _HALVED(_P_OF_SIGNS),
    ],
)
_SUM_OF_EVEN_COLUMNS = by_cases(
    "sum-of-even-columns", XS + YS, are_even(XS, YS), [PARITY(*differences(XS, YS)) == 0]
)


def _paired(half: Sequence[Item]) -> list[tuple[Item, Item]]:
    """The entries j and k - j of a half, for each position j of a quarter."""
    return [(half[j], half[-1 - j]) for j in range((len(half) + 1) // 2)]


def _quarter(half: Member, wrap: int = CYCLIC) -> list[Term]:
    return [_QUARTER[wrap](*pair) for pair in _paired(half)]


def _at_each_position(u: Half) -> list[Term]:
    pairs = entries(_paired(u.sources(member)) for member in u.quadruple.members)
    return [_ONE_POSITION(*near, *far) for near, far in pairs]


def _equation(u: Half, ring: Ring) -> Fact:
    """P^2 at s is U^2 at s plus U^2 at k - s, and N^2 is their difference."""
    half, wrap, k = u.fresh("u"), ring.wrap, u.quadruple.order // 4
    by_half = [u.square(half, s) + scaled(wrap, u.square(half, k - s)) for s in ring.shifts]
    formulas = (ring.square(_quarter(half, wrap), s) == by_half[s] for s in ring.shifts)
    unfold = [*u.product, *ring.product, _QUARTER[wrap], TIMES]
    identity = by_steps(f"square-of-{ring.name}", half, [], formulas, unfold=unfold)
    quarters = [_quarter(values, wrap) for values in u.values]
    return u.quadruple.fact(
        f"equation-of-{ring.name}",
        f"the four {ring.name}^2 sum to n modulo x^k {ring.sign} 1",
        (total(ring.square(x, s) for x in quarters) == u.target(s) for s in ring.shifts),
        after=[u.equation],
        uses=[identity(*values) for values in u.values],
        corollary=True,
    )


def _gluing(u: Half, cancel: Fact) -> Fact:
    """d is a support of U, so it has position k and the four add to 0."""
    pairs = list(map(_paired, u.values))
    d = transposed([_D(*pair) for pair in member] for member in pairs)
    formulas = [_GLUES(*pair) for pair in entries(pairs)]
    formulas += [bit == 1 for bit in d[0]] + [PARITY(*column) == 0 for column in d]
    title = "P and N give the supports of U by a d that is 1 at position 0, and the four d add to 0"
    uses = _at_each_position(u) + u.at_each_position(SUPPORT_OF_U)
    return u.quadruple.fact("gluing", title, formulas, after=[cancel], uses=uses, unfold=[_GLUES])


def _patterns_cancel(u: Half, cancel: Fact) -> Fact:
    """A pattern is the sum of a support at j and at k - j."""
    patterns = [list(map(_ODD, _quarter(values))) for values in u.values]
    sums = [_SUM_OF_EVEN_COLUMNS(*near, *far) for near, far in _paired(transposed(u.supports))]
    return u.quadruple.fact(
        "patterns-cancel",
        "the four patterns add to 0 over GF(2)",
        (PARITY(*column) == 0 for column in transposed(patterns)),
        after=[cancel],
        uses=sums + _at_each_position(u) + u.at_each_position(SUPPORT_OF_U),
    )


def _norm(u: Half, ring: Ring, after: Sequence[Fact]) -> Fact:
    """With P = o + 2w, P^2 is o^2 modulo 4. The rest is the norm equation's argument."""
    q, (p, o, w) = u.quadruple, map(ring.fresh, "pow")

    def carry(pattern: Member, rest: Member, shift: int) -> Term:
        return ring.product[shift](*pattern, *rest) + ring.square(rest, shift)

    identity = by_steps(
        "expand-P",
        p + o + w,
        (p[j] == o[j] + 2 * w[j] for j in ring.positions),
        (ring.square(p, s) - ring.square(o, s) == 4 * carry(o, w, s) for s in ring.shifts),
        unfold=[*ring.product, TIMES],
    )
    parts = [(x, list(map(_ODD, x)), list(map(_HALVED, x))) for x in map(_quarter, u.values)]
    formulas, uses = [], _at_each_position(u) + [identity(*entries(part)) for part in parts]
    for shift in ring.shifts:
        norm, quotient = norm_at(ring, shift, [pattern for _, pattern, _ in parts], uses)
        quotient += [-1 * carry(pattern, rest, shift) for _, pattern, rest in parts]
        formulas.append(leaves(uses, 2, norm, total([u.target(shift) // 4, *quotient])))
    title = "the patterns have E^2 + E F + F^2 = 0 over GF(2), at the shifts 0, 1, ..."
    return q.fact("norm-of-patterns", title, formulas, after=after, uses=uses, unfold=ring.product)


@theorem("even-quarters", Domain("multiples of 4", 4, 4))
def even_quarters(order: int) -> Statement:
    """In a Williamson quadruple of order n = 4k, the quarters P = U[j] + U[j + k] and
    N = U[j] - U[j + k] have squares that sum to n modulo x^k - 1 and x^k + 1, their patterns
    satisfy a norm equation, and their residues modulo 4 give the supports of U."""
    u = Half(Quadruple(order), CYCLIC)
    p, n = (Ring(quarter.name, order // 4, wrap) for wrap, quarter in _QUARTER.items())
    cancel = supports_cancel(u)
    of_p, patterns = _equation(u, p), _patterns_cancel(u, cancel)
    norm = _norm(u, p, [of_p, patterns])
    return u.quadruple.statement(of_p, _equation(u, n), _gluing(u, cancel), patterns, norm)
