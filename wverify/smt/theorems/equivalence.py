"""The operations E1-E5 map Williamson quadruples to Williamson quadruples.

The operations are those of `core.equivalence`, applied to the entries' numbers instead of signs.
Each moves a member's PAF to other shifts or changes its sign, which is an identity of polynomials.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import permutations
from math import gcd
from typing import Any

from numpy.typing import NDArray

from wverify.core import equivalence as operations
from wverify.core.sequences import MEMBER_NAMES
from wverify.smt.logic import Claim, Lemma, Statement, Theorem
from wverify.smt.terms import all_of, apply, equal, implies, variables
from wverify.smt.vocabulary import (
    Member,
    Operation,
    folded,
    image_of,
    paf,
    shifts,
    signs,
    symbolic_set,
    symmetric,
    vocabulary_names,
    williamson,
)


def _member_lemma(
    name: str, order: int, operation: Operation, new_paf: Callable[[Member, int], str], effect: str
) -> Lemma:
    x = variables("x", order)
    (y,) = image_of(operation, [x])
    pafs = (equal(paf(y, shift), new_paf(x, shift)) for shift in shifts(order))
    formula = all_of([implies(signs(x), signs(y)), implies(symmetric(x), symmetric(y)), *pafs])
    return Lemma(name, x, formula, f"This keeps signs and symmetry, and {effect}.")


def _alternated_paf(x: Member, shift: int) -> str:
    return apply("-", paf(x, shift)) if shift % 2 else paf(x, shift)


def _decimated_paf(unit: int, x: Member, shift: int) -> str:
    return paf(x, folded(unit * shift, len(x)))


def _claims(members: Sequence[Member]) -> Iterator[Claim]:
    order = len(members[0])
    opaque = vocabulary_names(order)

    def on_one_member(label: str, operation: Callable[..., NDArray[Any]]) -> Iterator[Claim]:
        lemma = _member_lemma(label[:2], order, partial(operation, member=0), paf, "the PAF")
        for index, member in enumerate(members):
            formula = williamson(image_of(partial(operation, member=index), members))
            yield Claim(f"{label} {MEMBER_NAMES[index]}", formula, [lemma.at(*member)], opaque)

    def on_all_members(title: str, operation: Operation, lemma: Lemma) -> Claim:
        uses = [lemma.at(*member) for member in members]
        return Claim(title, williamson(image_of(operation, members)), uses, opaque)

    reordered = (partial(operations.reorder, permutation=each) for each in permutations(range(4)))
    formula = all_of(williamson(image_of(operation, members)) for operation in reordered)
    yield Claim("E1, each of the 24 reorderings", formula, opaque=opaque)
    yield from on_one_member("E2, negating", operations.negate)
    if order % 2 == 0:
        yield from on_one_member("E3, a shift by n/2 of", operations.half_shift)
    for unit in (unit for unit in range(1, order + 1) if gcd(unit, order) == 1):
        decimate = partial(operations.decimate, multiplier=unit)
        effect = f"moves PAF({unit}s) to s"
        lemma = _member_lemma(f"E4-{unit}", order, decimate, partial(_decimated_paf, unit), effect)
        yield on_all_members(f"E4, multiplying the indices by {unit}", decimate, lemma)
    if order % 2 == 0:
        effect = "negates the PAF at odd shifts"
        lemma = _member_lemma("E5", order, operations.alternate, _alternated_paf, effect)
        yield on_all_members("E5, negating every second entry", operations.alternate, lemma)


def _equivalence(order: int) -> Statement:
    members = symbolic_set(order)
    return Statement(members, williamson(members), list(_claims(members)))


EQUIVALENCE = Theorem(
    "equivalence",
    "E1 (reorder), E2 (negate), E4 (multiply the indices by a unit) and, in even orders, E3 (shift "
    "by n/2) and E5 (alternate) map Williamson quadruples to Williamson quadruples.",
    _equivalence,
    applies=lambda order: True,
    domain="all orders",
    examples=(5, 8, 14),
)
