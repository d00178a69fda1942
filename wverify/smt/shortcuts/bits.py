"""Bits as the integers 0 and 1, so that they can be counted as well as added over GF(2)."""

from wverify.smt import terms
from wverify.smt.steps import Congruence, K, R, by_cases
from wverify.smt.terms import Function, Term, apply, choose, either, implies, total, variables
from wverify.smt.vocabulary import SIGN, Member, X, Y

BIT = Function("bit", [X], either(X == 0, X == 1))
NEGATIVE = Function("negative", [X], choose(X < 0, 1, 0), "The bit that is 1 for -1.")
XOR = Function("differ", [X, Y], choose(X == Y, 0, 1), "On bits this is XOR.")
TIMES = Function("times", [X, Y], X * Y, "On bits this is AND.")
PARITY = Function(
    "parity", list(map(Term, "abcd")), XOR(XOR("a", "b"), XOR("c", "d")), "XOR of four bits."
)

XS, YS = variables("x", 4), variables("y", 4)
"""Two columns of a quadruple, for a lemma by cases."""


def negatives(signs: Member) -> list[Term]:
    """The bit t of each sign x = 1 - 2t."""
    return list(map(NEGATIVE, signs))


def differences(left: Member, right: Member) -> list[Term]:
    """Entry by entry, 1 where the two differ: the sum of two words over GF(2)."""
    return [XOR(x, y) for x, y in zip(left, right, strict=True)]


def are_even(*columns: Member) -> list[Term]:
    """Each column is four bits that add to 0 over GF(2)."""
    return [each for bits in columns for each in (*map(BIT, bits), PARITY(*bits) == 0)]


def has_odd_one_out(signs: Member) -> Term:
    """One of the four signs differs from the other three: their product is -1."""
    return PARITY(*negatives(signs)) == 1


def is_odd_column(signs: Member) -> list[Term]:
    """Four signs with the product -1, as the product theorem gives every column but 0."""
    return [*map(SIGN, signs), has_odd_one_out(signs)]


NEGATIVE_IS_A_BIT = by_cases(
    "negative-is-a-bit",
    [X],
    [],
    [BIT(NEGATIVE(X)), apply("<=", 0, NEGATIVE(X), 1), implies(X == 1, then=NEGATIVE(X) == 0)],
)
XOR_IS_A_BIT = by_cases(
    "differ-is-a-bit", [X, Y], [], [BIT(XOR(X, Y)), XOR(X, Y) == XOR(Y, X), XOR(X, X) == 0]
)
PARITY_OF_A_SUM = by_cases(
    "parity-of-a-sum",
    [*XS, K, R],
    [*map(BIT, XS), total(XS) == 2 * K + R, apply("<=", 0, R, 1)],
    [PARITY(*XS) == R],
    "The XOR of four bits is their sum modulo 2.",
)
_TIMES_OF_BITS = by_cases("times-of-bits", [X, Y], [BIT(X)], [TIMES(X, Y) == choose(X == 1, Y, 0)])


def with_bit_products(known: Congruence) -> Congruence:
    """Proves it with its products of bits as choices, so that every case is linear."""
    lemma = known.lemma
    assert lemma.body is not None
    products = terms.distinct(part for part in lemma.body.parts() if part.head is TIMES)
    lemma.uses = [_TIMES_OF_BITS(*product.arguments) for product in products]
    lemma.opaque = frozenset([TIMES.name])
    return known
