"""The columns of an odd order n = 3d, and what the product theorem says of them.

As in docs/search-triple.md, column j of a member holds x[j], x[j + d] and x[j + 2d]. Their sum is
the compression c[j], and their product the sign sigma[j].
"""

from collections.abc import Sequence
from functools import cached_property

from wverify.smt.logic import Domain, Statement, theorem
from wverify.smt.shortcuts.bits import PARITY, has_odd_one_out
from wverify.smt.shortcuts.facts import Fact, Quadruple
from wverify.smt.shortcuts.unequal_pairs import UnequalPairs
from wverify.smt.steps import by_cases, of_signs
from wverify.smt.terms import Function, Term, all_of, apply, choose, either, total, variables
from wverify.smt.vocabulary import SIGN, Member, X, Y, Z, entries, folded, shifts, transposed

TRIPLES = Domain("odd multiples of 3", 3, 6)

THREE = [X, Y, Z]
COMPRESSED = Function("compressed", THREE, total(THREE), "The entry c of a column.")
SIGMA = Function("sigma", THREE, choose(X == Y, Z, -Z), "The product of three signs.")
PLACE = Function(
    "place",
    THREE,
    choose(Y == Z, 0, choose(X == Z, 1, 2)),
    "Which of three signs differs from the other two, if one does.",
)
_FREE = Function("free", THREE, choose(apply("=", X, Y, Z), 0, 1), "1 where c is +1 or -1.")


def is_compressed(c: Term, sigma: Term) -> Term:
    """Three signs with the product sigma sum to -sigma or to 3 sigma."""
    return all_of([SIGN(sigma), either(c == -sigma, c == 3 * sigma)])


def _by_the_product_theorem(columns: Sequence[Member]) -> Term:
    """For each place, the free members that have another one are even in number."""
    elsewhere = ([choose(PLACE(*x) == place, 0, _FREE(*x)) for x in columns] for place in range(3))
    odd_one_out = has_odd_one_out([SIGMA(*column) for column in columns])
    return all_of([odd_one_out, *(PARITY(*members) == 0 for members in elsewhere)])


_COLUMN = of_signs(
    "column",
    THREE,
    [
        SIGMA(X, Y, Z) == apply("*", X, Y, Z),
        is_compressed(COMPRESSED(X, Y, Z), SIGMA(X, Y, Z)),
        SIGMA(X, Y, Y) == X,
        PLACE(X, Y, Y) == 0,
    ],
    "c is -sigma or 3 sigma. Column 0 has two equal entries.",
)
_ROWS = [variables(letter, 4) for letter in "xyz"]
_COLUMNS = transposed(_ROWS)
_FOUR_COLUMNS = by_cases(
    "four-columns",
    entries(_COLUMNS),
    [*map(SIGN, entries(_COLUMNS)), *map(has_odd_one_out, _ROWS)],
    [_by_the_product_theorem(_COLUMNS)],
    "The product theorem at j, j + d and j + 2d.",
)


class Triple(Quadruple):
    """A symbolic quadruple of order 3d, with its columns 0 to h, where d = 2h + 1."""

    def __init__(self, order: int) -> None:
        super().__init__(order)
        self.d = order // 3
        self.indices, self.shifts = range(self.d // 2 + 1), shifts(self.d)

    def three(self, member: Member, j: int) -> list[Term]:
        """Column j: the entries j, j + d and j + 2d."""
        return [self.entry(member, j + third * self.d) for third in range(3)]

    def each(self, function: Function, member: Member) -> list[Term]:
        """A function of a column, at the columns 0 to h; symmetry gives the others."""
        return [function(*self.three(member, j)) for j in self.indices]

    def fresh(self, letter: str) -> list[Term]:
        """A variable for each column, for a lemma that holds whatever the columns are."""
        return variables(letter, len(self.indices))

    def mirrored(self, half: Member) -> list[Term]:
        """All d entries of the symmetric sequence that starts with `half`."""
        return [half[folded(j, self.d)] for j in range(self.d)]

    @cached_property
    def column_signs(self) -> Fact:
        """Column 0 has x[0] = +1 and x[d] = x[2d], so its product is +1 and its place is 0."""
        columns = [self.three(member, j) for member in self.members for j in self.indices]
        first = [self.three(member, 0) for member in self.members]
        formulas = [is_compressed(COMPRESSED(*x), SIGMA(*x)) for x in columns]
        formulas += [SIGMA(*x) == 1 for x in first] + [PLACE(*x) == 0 for x in first]
        title = "c is -sigma or 3 sigma, and column 0 has sigma = +1 and place 0"
        return self.fact("column-signs", title, formulas, uses=[_COLUMN(*x) for x in columns])

    @cached_property
    def products(self) -> Fact:
        """The product theorem at j, j + d and j + 2d, read in terms of sigma and the places."""
        columns = [[self.three(member, j) for member in self.members] for j in self.shifts]
        return self.fact(
            "column-products",
            "each column but 0 has an odd one out among its signs, and each place is that of a "
            "number of members with the parity of the number of free members",
            map(_by_the_product_theorem, columns),
            after=[UnequalPairs(self).odd_columns],
            uses=[_FOUR_COLUMNS(*entries(four)) for four in columns],
        )


@theorem("triple-places", TRIPLES)
def triple_places(order: int) -> Statement:
    """In a Williamson quadruple of odd order 3d whose members start with +1, each column but 0 of
    the 3-compressions has an odd one out among its signs, and its places have the parities that
    the product theorem asks."""
    q = Triple(order)
    return q.statement(q.column_signs, q.products)
