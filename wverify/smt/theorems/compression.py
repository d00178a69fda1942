"""The compression theorem of Djokovic and Kotsireas, and the row-sum equation that it implies.

A compression's PAF at s is the sum of the sequence's PAFs at the shifts congruent to s.
"""

from wverify.smt.logic import Claim, Lemma, Statement, Theorem
from wverify.smt.terms import Definition, all_of, apply, equal, implies, total, variables
from wverify.smt.vocabulary import (
    SIGN,
    Member,
    folded,
    paf,
    paf_names,
    paf_sum,
    signs,
    symbolic_set,
    williamson,
)

SQUARE = Definition("square", ["x"], "Int", apply("*", "x", "x"))
SQUARED_SIGN = Lemma(
    "squared-sign", ["x"], implies(SIGN("x"), "(= (* x x) 1)"), "Signs square to 1."
)


def compressed(member: Member, length: int) -> Member:
    return [total(member[start::length]) for start in range(length)]


def paf_at_zero(order: int) -> Lemma:
    x = variables("x", order)
    return Lemma(
        "paf-at-zero",
        x,
        implies(signs(x), equal(paf(x, 0), str(order))),
        "PAF(0) of a sequence of signs is its length.",
        [SQUARED_SIGN.at(entry) for entry in x],
        frozenset([SIGN.name]),
    )


def _congruent_pafs(x: Member, shift: int, length: int) -> str:
    return total(paf(x, folded(s, len(x))) for s in range(shift, len(x), length))


def _compression(order: int) -> Statement:
    x, members, at_zero = variables("x", order), symbolic_set(order), paf_at_zero(order)
    lengths = [length for length in range(1, order + 1) if order % length == 0]
    opaque = paf_names(*lengths) | {SIGN.name}
    claims = []
    for length in lengths:
        short = compressed(x, length)
        identity = Lemma(
            f"compress-to-{length}",
            x,
            all_of(equal(paf(short, s), _congruent_pafs(x, s, length)) for s in range(length)),
            f"The compression's PAF at s sums the PAFs at the shifts that are s modulo {length}.",
        )
        compressions = [compressed(member, length) for member in members]
        sums = (
            equal(paf_sum(compressions, s), "0" if s else str(4 * order)) for s in range(length)
        )
        claims.append(
            Claim(
                f"the PAFs of the {order // length}-compressions sum to [{4 * order}, 0, ..., 0]",
                all_of(sums),
                [lemma.at(*member) for lemma in (at_zero, identity) for member in members],
                opaque,
            )
        )
    return Statement(members, williamson(members), claims)


def _row_sum(order: int) -> Statement:
    x, members = variables("x", order), symbolic_set(order)
    identity = Lemma(
        "squared-row-sum",
        x,
        equal(SQUARE(total(x)), _congruent_pafs(x, 0, 1)),
        "The square of the row sum is the sum of the PAFs at all shifts.",
    )
    claim = Claim(
        f"the squares of the row sums add up to {4 * order}",
        equal(total(SQUARE(total(member)) for member in members), str(4 * order)),
        [lemma.at(*member) for lemma in (paf_at_zero(order), identity) for member in members],
        paf_names(order) | {SIGN.name, SQUARE.name},
    )
    return Statement(members, williamson(members), [claim])


COMPRESSION = Theorem(
    "compression",
    "For every divisor m of n, the PAFs of the m-compressions of a Williamson quadruple of order n "
    "sum to [4n, 0, ..., 0].",
    _compression,
    applies=lambda order: True,
    domain="all orders",
    examples=(6, 9, 12),
)
ROW_SUM = Theorem(
    "row-sum",
    "The squares of the four row sums of a Williamson quadruple of order n add up to 4n.",
    _row_sum,
    applies=lambda order: True,
    domain="all orders",
    examples=(5, 12, 35),
)
