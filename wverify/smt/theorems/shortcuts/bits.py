"""Bits as the integers 0 and 1, so that they can be counted as well as added over GF(2)."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from wverify.smt.terms import Definition, Term, apply, equal, implies, total, variables
from wverify.smt.theorems.shortcuts.steps import Congruence, by_cases

BIT = Definition("bit", ["x"], "Bool", "(or (= x 0) (= x 1))")
NEGATIVE = Definition("negative", ["x"], "Int", "(ite (< x 0) 1 0)", "The bit that is 1 for -1.")
XOR = Definition("differ", ["x", "y"], "Int", "(ite (= x y) 0 1)", "On bits this is XOR.")
TIMES = Definition("times", ["x", "y"], "Int", "(* x y)", "On bits this is AND.")
PARITY = Definition(
    "parity", ["a", "b", "c", "d"], "Int", XOR(XOR("a", "b"), XOR("c", "d")), "XOR of four bits."
)

FOUR, OTHER_FOUR = variables("x", 4), variables("y", 4)


def negatives(entries: Sequence[str]) -> list[Term]:
    """The bit t of each sign x = 1 - 2t."""
    return [NEGATIVE(entry) for entry in entries]


def differences(left: Sequence[str], right: Sequence[str]) -> list[Term]:
    """Entry by entry, 1 where the two differ: the sum of two words over GF(2)."""
    return [XOR(x, y) for x, y in zip(left, right, strict=True)]


def are_even(*columns: Sequence[str]) -> list[Term]:
    """Each column is four bits that add to 0 over GF(2)."""
    return [each for bits in columns for each in (*map(BIT, bits), equal(PARITY(*bits), "0"))]


def has_odd_one_out(signs: Sequence[str]) -> Term:
    """One of the four signs differs from the other three: their product is -1."""
    return equal(PARITY(*negatives(signs)), "1")


NEGATIVE_IS_A_BIT = by_cases(
    "negative-is-a-bit",
    ["x"],
    [],
    [
        BIT(NEGATIVE("x")),
        apply("<=", "0", NEGATIVE("x"), "1"),
        implies("(= x 1)", equal(NEGATIVE("x"), "0")),
    ],
)
XOR_IS_A_BIT = by_cases(
    "differ-is-a-bit",
    ["x", "y"],
    [],
    [
        BIT(XOR("x", "y")),
        equal(XOR("x", "y"), XOR("y", "x")),
        equal(XOR("x", "x"), "0"),
    ],
)
PARITY_OF_A_SUM = by_cases(
    "parity-of-a-sum",
    [*FOUR, "k", "r"],
    [*map(BIT, FOUR), equal(total(FOUR), "(+ (* 2 k) r)"), "(<= 0 r 1)"],
    [equal(PARITY(*FOUR), "r")],
    "The XOR of four bits is their sum modulo 2.",
)
_TIMES_OF_BITS = by_cases(
    "times-of-bits", ["x", "y"], [BIT("x")], [equal(TIMES("x", "y"), "(ite (= x 1) y 0)")]
)


def with_bit_products(known: Congruence, factors: Iterable[Sequence[str]]) -> Congruence:
    """Proves it with these products of bits as choices, so that every case is linear."""
    uses = [_TIMES_OF_BITS.at(*pair) for pair in dict.fromkeys(map(tuple, factors))]
    return known._replace(lemma=replace(known.lemma, uses=uses, opaque=frozenset([TIMES.name])))
