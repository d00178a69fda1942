"""The doubling and 8-Williamson constructions, stated with the index maps that `construct` runs.

Each rests on one identity between the PAFs of its input and its output. That is an identity of
polynomials, so it holds for any integers and needs no hypothesis.
"""

from collections.abc import Callable, Sequence

from wverify.constructions.doubling import doubling_map, printed_shift
from wverify.constructions.eight import eight_map
from wverify.constructions.index_map import IndexMap
from wverify.core.sequences import MEMBER_NAMES
from wverify.smt.logic import Claim, Lemma, Statement, Theorem
from wverify.smt.terms import all_of, apply, equal, times
from wverify.smt.vocabulary import (
    Member,
    entries,
    paf_names,
    paf_sum,
    shifts,
    signs,
    symbolic_set,
    symmetric,
    williamson,
)


def doubling_statement(order: int, index_map: IndexMap) -> Statement:
    members = symbolic_set(order)
    return _statement(
        members,
        index_map,
        lambda shift: "0" if shift % 2 else times(2, paf_sum(members, shift // 2)),
        "At shift 2s the output's PAFs sum to twice the input's at s; at odd shifts they cancel.",
    )


def eight_statement(order: int, index_map: IndexMap) -> Statement:
    members = symbolic_set(2 * order)
    return _statement(
        members,
        index_map,
        lambda shift: paf_sum(members, 2 * shift),
        "At shift s the output's PAFs sum to the input's at 2s.",
    )


def _statement(
    members: Sequence[Member], index_map: IndexMap, output_sum: Callable[[int], str], identity: str
) -> Statement:
    image = [
        [members[m][i] if sign > 0 else apply("-", members[m][i]) for sign, m, i in sources]
        for sources in index_map
    ]
    sums = {shift: paf_sum(image, shift) for shift in shifts(len(image[0]))}
    formula = all_of(equal(term, output_sum(shift)) for shift, term in sums.items())
    lemma = Lemma("paf-identity", entries(members), formula, identity)
    opaque = paf_names(len(members[0]), len(image[0]))
    claims = [
        Claim("the output's entries are signs", all_of(map(signs, image)), opaque=opaque),
        *(
            Claim(
                f"output member {name} is symmetric",
                symmetric(member),
                opaque=opaque,
                denial=f"output member {name} is not symmetric",
            )
            for name, member in zip(MEMBER_NAMES, image, strict=False)
        ),
        Claim(
            "the output's PAFs sum to 0 at every shift",
            all_of(equal(term, "0") for term in sums.values()),
            [lemma.at(*entries(members))],
            opaque,
        ),
    ]
    return Statement(members, williamson(members), claims, image)


DOUBLING = Theorem(
    "doubling",
    "If A, B, C, D are Williamson of odd order n, then A >< B', -A >< B', C >< D', -C >< D' are "
    "Williamson of order 2n, where >< interleaves and ' rotates left by (n + 1)/2.",
    lambda order: doubling_statement(order, doubling_map(order)),
    applies=lambda order: order % 2 == 1,
    domain="odd orders (the n that is doubled)",
    examples=(3, 5, 9),
)
DOUBLING_AS_PRINTED = Theorem(
    "doubling-as-printed",
    "Doubling with the rotation by (n - 1)/2 that the paper displays. This is false: the output "
    "is not symmetric.",
    lambda order: doubling_statement(order, doubling_map(order, printed_shift(order))),
    applies=lambda order: order % 2 == 1 and order > 1,
    domain="odd orders from 3 (at order 1 the two rotations are the same)",
    examples=(3, 5, 9),
    known_false=True,
)
EIGHT = Theorem(
    "eight",
    "If X1 >< X2' for X = A, B, C, D are Williamson of order 2n with n odd, then A1, A2, ..., D2 "
    "are 8-Williamson of order n, where >< interleaves and ' rotates left by (n + 1)/2.",
    lambda order: eight_statement(order, eight_map(order)),
    applies=lambda order: order % 2 == 1,
    domain="odd orders (the n of the result)",
    examples=(3, 5, 9),
    witness_factor=2,
)
EIGHT_AS_PRINTED = Theorem(
    "eight-as-printed",
    "The 8-Williamson construction with the rotation by (n - 1)/2 that the paper displays. This is "
    "false: the output is not symmetric.",
    lambda order: eight_statement(order, eight_map(order, printed_shift(order))),
    applies=lambda order: order % 2 == 1 and order > 1,
    domain="odd orders from 3 (the n of the result)",
    examples=(3, 5, 9),
    witness_factor=2,
    known_false=True,
)
