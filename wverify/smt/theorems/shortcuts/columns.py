"""The columns of an odd order n = 3d, and what the product theorem says of them.

As in docs/search-triple.md, column j of a member holds x[j], x[j + d] and x[j + 2d]. Their sum is
the compression c[j], and their product the sign sigma[j].
"""

from collections.abc import Sequence
from functools import cached_property

from wverify.smt.logic import Instance, Lemma, Statement, Theorem
from wverify.smt.terms import Definition, Term, all_of, apply, equal, times, variables
from wverify.smt.theorems.shortcuts.bits import PARITY, has_odd_one_out
from wverify.smt.theorems.shortcuts.facts import Fact, Quadruple
from wverify.smt.theorems.shortcuts.steps import by_cases
from wverify.smt.theorems.shortcuts.unequal_pairs import UnequalPairs
from wverify.smt.vocabulary import SIGN, Member, entries, folded, shifts

THREE = ["x", "y", "z"]
COMPRESSED = Definition("compressed", THREE, "Int", "(+ x y z)", "The entry c of a column.")
SIGMA = Definition("sigma", THREE, "Int", "(ite (= x y) z (- z))", "The product of three signs.")
PLACE = Definition(
    "place",
    THREE,
    "Int",
    "(ite (= y z) 0 (ite (= x z) 1 2))",
    "Which of three signs differs from the other two, if one does.",
)
_FREE = Definition("free", THREE, "Int", "(ite (= x y z) 0 1)", "1 where c is +1 or -1.")


def is_compressed(c: str, sigma: str) -> str:
    """Three signs with the product sigma sum to -sigma or to 3 sigma."""
    either = apply("or", equal(c, apply("-", sigma)), equal(c, times(3, sigma)))
    return all_of([SIGN(sigma), either])


def _by_the_product_theorem(columns: Sequence[Sequence[str]]) -> str:
    """For each place, the free members that have another one are even in number."""
    elsewhere = (
        [apply("ite", equal(PLACE(*column), place), "0", _FREE(*column)) for column in columns]
        for place in "012"
    )
    odd_one_out = has_odd_one_out([SIGMA(*column) for column in columns])
    return all_of([odd_one_out, *(equal(PARITY(*members), "0") for members in elsewhere)])


_COLUMN = by_cases(
    "column",
    THREE,
    list(map(SIGN, THREE)),
    [
        equal(SIGMA(*THREE), "(* x y z)"),
        is_compressed(COMPRESSED(*THREE), SIGMA(*THREE)),
        equal(SIGMA("x", "y", "y"), "x"),
        equal(PLACE("x", "y", "y"), "0"),
    ],
    "c is -sigma or 3 sigma. Column 0 has two equal entries.",
)
_ROWS = [variables(letter, 4) for letter in THREE]
_COLUMNS = list(zip(*_ROWS, strict=True))
_FOUR_COLUMNS = by_cases(
    "four-columns",
    entries(_COLUMNS),
    [*map(SIGN, entries(_COLUMNS)), *map(has_odd_one_out, _ROWS)],
    [_by_the_product_theorem(_COLUMNS)],
    "The product theorem at j, j + d and j + 2d.",
)


class Columns:
    """The columns 0 to h of a symbolic quadruple of order 3d, where d = 2h + 1."""

    def __init__(self, order: int) -> None:
        self.quadruple, self.length = Quadruple(order), order // 3
        self.indices, self.shifts = range(self.length // 2 + 1), shifts(self.length)

    def of(self, member: Member, j: int) -> list[str]:
        """Column j: the entries j, j + d and j + 2d."""
        return [self.quadruple.entry(member, j + third * self.length) for third in range(3)]

    def each(self, function: Definition, member: Member) -> list[Term]:
        """A function of a column, at the columns 0 to h; symmetry gives the others."""
        return [function(*self.of(member, j)) for j in self.indices]

    def fresh(self, letter: str) -> list[str]:
        """A variable for each column, for a lemma that holds whatever the columns are."""
        return variables(letter, len(self.indices))

    def mirrored(self, half: Sequence[str]) -> list[str]:
        """All d entries of the symmetric sequence that starts with `half`."""
        return [half[folded(j, self.length)] for j in range(self.length)]

    def at_each_column(self, lemma: Lemma) -> list[Instance]:
        """A lemma about three signs, at every column of every member."""
        return [lemma.at(*self.of(x, j)) for x in self.quadruple.members for j in self.indices]

    @cached_property
    def signs(self) -> Fact:
        """Column 0 has x[0] = +1 and x[d] = x[2d], so its product is +1 and its place is 0."""
        q = self.quadruple
        columns = [self.of(member, j) for member in q.members for j in self.indices]
        first = [self.of(member, 0) for member in q.members]
        return q.fact(
            "column-signs",
            "c is -sigma or 3 sigma, and column 0 has sigma = +1 and place 0",
            [
                *(is_compressed(COMPRESSED(*column), SIGMA(*column)) for column in columns),
                *(equal(SIGMA(*column), "1") for column in first),
                *(equal(PLACE(*column), "0") for column in first),
            ],
            uses=self.at_each_column(_COLUMN),
            unfold=q.hypothesis_parts,
        )

    @cached_property
    def products(self) -> Fact:
        """The product theorem at j, j + d and j + 2d, read in terms of sigma and the places."""
        q = self.quadruple
        columns = [[self.of(member, j) for member in q.members] for j in self.shifts]
        return q.fact(
            "column-products",
            "each column but 0 has an odd one out among its signs, and each place is that of a "
            "number of members with the parity of the number of free members",
            map(_by_the_product_theorem, columns),
            after=[UnequalPairs(q).odd_columns],
            uses=[_FOUR_COLUMNS.at(*entries(four)) for four in columns],
            unfold=q.hypothesis_parts,
        )


def is_odd_multiple_of_3(order: int) -> bool:
    """The orders 3d with d odd, which the search compresses by 3."""
    return order % 6 == 3


def _places(order: int) -> Statement:
    """What holds in each column of one member, and across the four members."""
    columns = Columns(order)
    return columns.quadruple.statement(columns.signs, columns.products)


TRIPLE_PLACES = Theorem(
    "triple-places",
    "In a Williamson quadruple of odd order 3d whose members start with +1, each column but 0 of "
    "the 3-compressions has an odd one out among its signs, and its places have the parities that "
    "the product theorem asks.",
    _places,
    applies=is_odd_multiple_of_3,
    domain="odd multiples of 3",
    examples=(9,),
)
