"""Williamson's product theorem, its even-order form, and the corollary for 2-compressions.

In a symmetric sequence the products x[k] x[k + s] come in equal pairs, k with -k - s, so PAF(s)
modulo 8 depends only on the few entries that pair with themselves. Four PAFs that sum to 0 then fix
a sum of eight entries modulo 4, which is to say their product.
"""

from typing import NamedTuple

from wverify.smt import vocabulary as words
from wverify.smt.logic import EVEN, ODD, Claim, Lemma, Statement, theorem
from wverify.smt.steps import modulo, of_signs, remainder
from wverify.smt.terms import Function, Term, all_of, apply, choose, implies, total, variables
from wverify.smt.vocabulary import SIGN, X, Y, folded, paf, signs, symmetric

_BOTH = Function(
    "both-negative",
    [X, Y],
    choose(all_of([X < 0, Y < 0]), 1, 0),
    "With x = 1 - 2t and y = 1 - 2u, this is the product of the bits t and u.",
)
PRODUCT = Function("product", list(map(Term, "abcd")), apply("*", *"abcd"))

_LINEAR_PRODUCT = of_signs(
    "linear-product",
    [X, Y],
    [
        X * Y == total([X, Y, -1, 4 * _BOTH(X, Y)]),
        _BOTH(X, Y) == _BOTH(Y, X),
        X == 1 - 2 * _BOTH(X, X),
    ],
    "A product of two signs is linear in them and one more integer.",
)
_EIGHT = variables("x", 8)
_FIRST, _SECOND = PRODUCT(*_EIGHT[:4]), PRODUCT(*_EIGHT[4:])
_PARITY = of_signs(
    "parity",
    _EIGHT,
    [choose(modulo(4)(total(_EIGHT)) == 0, _FIRST == _SECOND, _FIRST == -_SECOND)],
    "The sum of eight signs modulo 4 tells whether their product is +1 or -1.",
)


class _PafModuloEight(NamedTuple):
    """PAF(s) = constant + 2 * (the entries that pair with themselves) + 8 * quotient."""

    lemma: Lemma
    constant: int
    quotient: Function


def _paf_modulo_eight(order: int, shift: int) -> _PafModuloEight:
    x = variables("x", order)
    pairs = [(x[k], x[(k + shift) % order]) for k in range(order)]
    own_mirror = [x[k] for k in range(order) if 2 * k % order == 0]
    own_partner = [x[folded(k, order)] for k in range(order) if (2 * k + shift) % order == 0]
    first_of_twins = [pair for k, pair in enumerate(pairs) if k < (-k - shift) % order]
    mirrored = x[1 : (order + 1) // 2]
    added = total(_BOTH(*pair) for pair in first_of_twins + [(y, y) for y in own_partner])
    quotient = Function(f"quotient-s{shift}", x, added - total(_BOTH(y, y) for y in mirrored))
    constant = 4 * len(mirrored) - order - 2 * len(own_partner)
    value = total([constant, 2 * total(own_mirror + own_partner), 8 * quotient(*x)])
    lemma = Lemma(
        f"paf-mod-8-s{shift}",
        x,
        implies(signs(x), symmetric(x), then=paf(x, shift) == value),
        f"PAF({shift}) of a symmetric sequence of signs, modulo 8.",
        [_LINEAR_PRODUCT(*pair) for pair in pairs],
        frozenset([SIGN.name, _BOTH.name]),
    )
    return _PafModuloEight(lemma, constant, quotient)


class _Columns:
    """A symbolic quadruple, and the claims that have been made about two of its columns."""

    def __init__(self, order: int) -> None:
        self._order, self.members = order, words.symbolic_set(order)
        self._pafs = {shift: _paf_modulo_eight(order, shift) for shift in words.shifts(order)}
        hidden = [SIGN, PRODUCT, modulo(4), *(p.quotient for p in self._pafs.values())]
        self._opaque = words.paf_names(order) | {function.name for function in hidden}
        self._claims: list[Claim] = []

    def __getitem__(self, index: int) -> list[Term]:
        return [member[index] for member in self.members]

    def claim(self, title: str, formula: Term, i: int, j: int, *more: Term) -> None:
        """Adds a claim that follows from the sum of columns i and j modulo 4.

        Four PAFs that cancel say that the entries that pair with themselves sum to -2 * constant
        - 4 * quotients. At shift 2i those are columns 0 and i in an odd order. In an even order
        they are columns 0, n/2, i and i + n/2, and shift 1 gives the first two by themselves.
        """
        weights = {folded(2 * i, self._order): -1} if i else {1: -1}
        if i and self._order % 2 == 0:
            weights[1] = 1
        terms = [(weight, self._pafs[shift]) for shift, weight in weights.items()]
        whole, rest = divmod(sum(2 * weight * known.constant for weight, known in terms), 4)
        quotients = [w * total(known.quotient(*x) for x in self.members) for w, known in terms]
        uses = [known.lemma(*member) for _, known in terms for member in self.members]
        eight = total(self[i] + self[j])
        uses.append(remainder(4, "remainder")(eight, total([whole, *quotients]), rest))
        self._claims.append(Claim(title, formula, [*uses, *more], self._opaque))

    def statement(self) -> Statement:
        claims = self._claims or [Claim("order 1 has no other column", all_of([]))]
        return Statement(self.members, words.williamson(self.members), claims)


@theorem("product-odd", ODD)
def product_odd(order: int) -> Statement:
    """In a Williamson quadruple of odd order n, a_i b_i c_i d_i = -a_0 b_0 c_0 d_0 for
    0 < i < n/2."""
    columns = _Columns(order)
    for i in words.shifts(order):
        title = f"the product of column {i} is minus that of column 0"
        formula = PRODUCT(*columns[i]) == -PRODUCT(*columns[0])
        columns.claim(title, formula, i, 0, _PARITY(*columns[i], *columns[0]))
    return columns.statement()


@theorem("product-even", EVEN)
def product_even(order: int) -> Statement:
    """In a Williamson quadruple of order 2m, a_i b_i c_i d_i is the same at i and at i + m."""
    columns, m = _Columns(order), order // 2
    for i in range(m):
        title = f"columns {i} and {i + m} have the same product"
        formula = PRODUCT(*columns[i]) == PRODUCT(*columns[i + m])
        columns.claim(title, formula, i, i + m, _PARITY(*columns[i], *columns[i + m]))
    return columns.statement()


@theorem("compressed-product", EVEN)
def compressed_product(order: int) -> Statement:
    """The 2-compressions of a Williamson quadruple sum to 0 modulo 4 in every entry."""
    columns, m = _Columns(order), order // 2
    for i in range(m):
        formula = modulo(4)(total(x[i] + x[i + m] for x in columns.members)) == 0
        columns.claim(f"entry {i} of the four 2-compressions sums to 0 modulo 4", formula, i, i + m)
    return columns.statement()
