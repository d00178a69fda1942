"""The operations E1-E5 map Williamson quadruples to Williamson quadruples.

The operations are those of `core.equivalence`, applied to the entries' numbers instead of signs.
Each moves a member's PAF to other shifts or changes its sign, which is an identity of polynomials.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import permutations
from math import gcd

from wverify.core import equivalence as operations
from wverify.core.sequences import MEMBER_NAMES
from wverify.smt import vocabulary as words
from wverify.smt.logic import ALL, Claim, Lemma, Statement, theorem
from wverify.smt.terms import Term, all_of, implies, variables
from wverify.smt.vocabulary import Member, Operation, image_of, paf, signs, symmetric, williamson


def _claims(members: Sequence[Member]) -> Iterator[Claim]:
    order = len(members[0])
    x, shifts = variables("x", order), words.shifts(order)
    opaque = words.paf_names(order) | {signs(x).name, symmetric(x).name}

    def member_lemma(name: str, operation: Operation, pafs: list[Term], effect: str) -> Lemma:
        (y,) = image_of(operation, [x])
        kept = [implies(signs(x), then=signs(y)), implies(symmetric(x), then=symmetric(y))]
        moved = (paf(y, s) == value for s, value in zip(shifts, pafs, strict=True))
        comment = f"This keeps signs and symmetry, and {effect}."
        return Lemma(name, x, all_of([*kept, *moved]), comment)

    def claim(title: str, operation: Operation, lemma: Lemma, changed: Sequence[Member]) -> Claim:
        uses = [lemma(*member) for member in changed]
        return Claim(title, williamson(image_of(operation, members)), uses, opaque)

    reordered = (partial(operations.reorder, permutation=each) for each in permutations(range(4)))
    formula = all_of(williamson(image_of(operation, members)) for operation in reordered)
    yield Claim("E1, each of the 24 reorderings", formula, opaque=opaque)

    on_one_member = [("E2", "negating", operations.negate)]
    if order % 2 == 0:
        on_one_member.append(("E3", "a shift by n/2 of", operations.half_shift))
    for name, action, change in on_one_member:
        pafs = [paf(x, s) for s in shifts]
        lemma = member_lemma(name, partial(change, member=0), pafs, "the PAF")
        for k, member in enumerate(members):
            title = f"{name}, {action} {MEMBER_NAMES[k]}"
            yield claim(title, partial(change, member=k), lemma, [member])

    for unit in (unit for unit in range(1, order + 1) if gcd(unit, order) == 1):
        decimate = partial(operations.decimate, multiplier=unit)
        pafs = [paf(x, unit * s) for s in shifts]
        lemma = member_lemma(f"E4-{unit}", decimate, pafs, f"moves PAF({unit}s) to s")
        yield claim(f"E4, multiplying the indices by {unit}", decimate, lemma, members)

    if order % 2 == 0:
        pafs = [-paf(x, s) if s % 2 else paf(x, s) for s in shifts]
        lemma = member_lemma("E5", operations.alternate, pafs, "negates the PAF at odd shifts")
        yield claim("E5, negating every second entry", operations.alternate, lemma, members)


@theorem("equivalence", ALL)
def equivalence(order: int) -> Statement:
    """E1 (reorder), E2 (negate), E4 (multiply the indices by a unit) and, in even orders, E3 (shift
    by n/2) and E5 (alternate) map Williamson quadruples to Williamson quadruples."""
    members = words.symbolic_set(order)
    return Statement(members, williamson(members), list(_claims(members)))
