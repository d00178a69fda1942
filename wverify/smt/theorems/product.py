"""Williamson's product theorem, its even-order form, and the corollary for 2-compressions.

In a symmetric sequence the products x[k] x[k + s] come in equal pairs, k with -k - s, so PAF(s)
modulo 8 depends only on the few entries that pair with themselves. Four PAFs that sum to 0 then fix
a sum of eight entries modulo 4, which is to say their product.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from wverify.smt.logic import Claim, Instance, Lemma, Statement, Theorem
from wverify.smt.terms import (
    Definition,
    all_of,
    apply,
    equal,
    implies,
    numeral,
    times,
    total,
    variables,
)
from wverify.smt.vocabulary import (
    SIGN,
    folded,
    paf,
    paf_names,
    shifts,
    signs,
    symbolic_set,
    symmetric,
    williamson,
)

BOTH = Definition(
    "both-negative",
    ["x", "y"],
    "Int",
    "(ite (and (< x 0) (< y 0)) 1 0)",
    "With x = 1 - 2t and y = 1 - 2u, this is the product of the bits t and u.",
)
PRODUCT = Definition("product", ["a", "b", "c", "d"], "Int", "(* a b c d)")
_MOD_4 = Definition("mod-4", ["x"], "Int", "(mod x 4)")

LINEAR_PRODUCT = Lemma(
    "linear-product",
    ["x", "y"],
    implies(
        all_of([SIGN("x"), SIGN("y")]),
        all_of(
            [
                equal("(* x y)", total(["x", "y", numeral(-1), times(4, BOTH("x", "y"))])),
                equal(BOTH("x", "y"), BOTH("y", "x")),
                equal("x", apply("-", "1", times(2, BOTH("x", "x")))),
            ]
        ),
    ),
    "A product of two signs is linear in them and one more integer.",
)

_REMAINDER = Lemma(
    "remainder",
    ["x", "k", "r"],
    implies("(and (= x (+ (* 4 k) r)) (<= 0 r 3))", equal(_MOD_4("x"), "r")),
    "Naming the quotient k spares the solver a search for it.",
)

_EIGHT = variables("x", 8)
_PARITY = Lemma(
    "parity",
    _EIGHT,
    implies(
        all_of(map(SIGN, _EIGHT)),
        apply(
            "ite",
            equal(_MOD_4(total(_EIGHT)), "0"),
            equal(PRODUCT(*_EIGHT[:4]), PRODUCT(*_EIGHT[4:])),
            equal(PRODUCT(*_EIGHT[:4]), apply("-", PRODUCT(*_EIGHT[4:]))),
        ),
    ),
    "The sum of eight signs modulo 4 tells whether their product is +1 or -1.",
)


@dataclass(frozen=True)
class _PafModuloEight:
    """PAF(s) = constant + 2 * (the entries that pair with themselves) + 8 * quotient."""

    lemma: Lemma
    constant: int
    quotient: Definition


def _paf_modulo_eight(order: int, shift: int) -> _PafModuloEight:
    x = variables("x", order)
    pairs = [(x[k], x[(k + shift) % order]) for k in range(order)]
    own_mirror = [x[k] for k in range(order) if 2 * k % order == 0]
    own_partner = [x[folded(k, order)] for k in range(order) if (2 * k + shift) % order == 0]
    first_of_twins = [pair for k, pair in enumerate(pairs) if k < (-k - shift) % order]
    mirrored = x[1 : (order + 1) // 2]
    added = total([*(BOTH(*pair) for pair in first_of_twins), *(BOTH(y, y) for y in own_partner)])
    quotient = Definition(
        f"quotient-s{shift}", x, "Int", apply("-", added, total(BOTH(y, y) for y in mirrored))
    )
    constant = 4 * len(mirrored) - order - 2 * len(own_partner)
    value = [numeral(constant), times(2, total(own_mirror + own_partner)), times(8, quotient(*x))]
    lemma = Lemma(
        f"paf-mod-8-s{shift}",
        x,
        implies(all_of([signs(x), symmetric(x)]), equal(paf(x, shift), total(value))),
        f"PAF({shift}) of a symmetric sequence of signs, modulo 8.",
        [LINEAR_PRODUCT.at(*pair) for pair in pairs],
        frozenset([SIGN.name, BOTH.name]),
    )
    return _PafModuloEight(lemma, constant, quotient)


class _Columns:
    """A symbolic quadruple, and claims about two of its columns."""

    def __init__(self, order: int) -> None:
        self._order, self.members = order, symbolic_set(order)
        self._pafs = {shift: _paf_modulo_eight(order, shift) for shift in shifts(order)}
        hidden = [SIGN, PRODUCT, _MOD_4, *(p.quotient for p in self._pafs.values())]
        self._opaque = paf_names(order) | {definition.name for definition in hidden}

    def __getitem__(self, index: int) -> list[str]:
        return [member[index] for member in self.members]

    def claim(self, title: str, formula: str, i: int, j: int, *more: Instance) -> Claim:
        """A claim that follows from the sum of columns i and j modulo 4.

        Four PAFs that cancel say that the entries that pair with themselves sum to -2 * constant
        - 4 * quotients. At shift 2i those are columns 0 and i in an odd order. In an even order
        they are columns 0, n/2, i and i + n/2, and shift 1 gives the first two by themselves.
        """
        weights = {folded(2 * i, self._order): -1} if i else {1: -1}
        if i and self._order % 2 == 0:
            weights[1] = 1
        terms = [(weight, self._pafs[shift]) for shift, weight in weights.items()]
        constant = sum(2 * weight * known.constant for weight, known in terms)
        quotients = [times(w, total(p.quotient(*x) for x in self.members)) for w, p in terms]
        quotient = total([numeral(constant // 4), *quotients])
        uses = [
            *(known.lemma.at(*member) for _, known in terms for member in self.members),
            _REMAINDER.at(total(self[i] + self[j]), quotient, str(constant % 4)),
        ]
        return Claim(title, formula, [*uses, *more], self._opaque)

    def statement(self, claims: Sequence[Claim]) -> Statement:
        return Statement(self.members, williamson(self.members), claims)


def _product_odd(order: int) -> Statement:
    columns = _Columns(order)
    claims = [
        columns.claim(
            f"the product of column {i} is minus that of column 0",
            equal(PRODUCT(*columns[i]), apply("-", PRODUCT(*columns[0]))),
            i,
            0,
            _PARITY.at(*columns[i], *columns[0]),
        )
        for i in range(1, (order + 1) // 2)
    ]
    return columns.statement(claims or [Claim("order 1 has no other column", "true")])


def _product_even(order: int) -> Statement:
    columns, half = _Columns(order), order // 2
    claims = [
        columns.claim(
            f"columns {i} and {i + half} have the same product",
            equal(PRODUCT(*columns[i]), PRODUCT(*columns[i + half])),
            i,
            i + half,
            _PARITY.at(*columns[i], *columns[i + half]),
        )
        for i in range(half)
    ]
    return columns.statement(claims)


def _compressed_product(order: int) -> Statement:
    columns, half = _Columns(order), order // 2
    claims = [
        columns.claim(
            f"entry {i} of the four 2-compressions sums to 0 modulo 4",
            equal(_MOD_4(total(total([x[i], x[i + half]]) for x in columns.members)), "0"),
            i,
            i + half,
        )
        for i in range(half)
    ]
    return columns.statement(claims)


PRODUCT_ODD = Theorem(
    "product-odd",
    "In a Williamson quadruple of odd order n, a_i b_i c_i d_i = -a_0 b_0 c_0 d_0 for 0 < i < n/2.",
    _product_odd,
    applies=lambda order: order % 2 == 1,
    domain="odd orders",
    examples=(5, 9, 13),
)
PRODUCT_EVEN = Theorem(
    "product-even",
    "In a Williamson quadruple of order 2m, a_i b_i c_i d_i is the same at i and at i + m.",
    _product_even,
    applies=lambda order: order % 2 == 0,
    domain="even orders",
    examples=(4, 6, 12),
)
COMPRESSED_PRODUCT = Theorem(
    "compressed-product",
    "The 2-compressions of a Williamson quadruple sum to 0 modulo 4 in every entry.",
    _compressed_product,
    applies=lambda order: order % 2 == 0,
    domain="even orders",
    examples=(4, 6, 12),
)
