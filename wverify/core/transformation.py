"""The operations that map one set to an equivalent one."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from wverify.core.equivalence import half_shift, least_form, least_variants, moved, negate, reorder
from wverify.core.kinds import E1_TO_E5, Operations
from wverify.core.sequences import MEMBER_NAMES, Signs, distinct_members, mirror

_ORDINALS = ("1st", "2nd", "3rd", "4th", "5th", "6th", "7th", "8th")


@dataclass(frozen=True)
class Transformation:
    """In turn: the joint shift, E4, E5, E1, and then on the members in their new places the
    reversals, the rotations, E3 and E2."""

    multiplier: int
    alternated: bool
    permutation: tuple[int, ...]
    shifted: tuple[int, ...]
    negated: tuple[int, ...]
    joint_shift: int = 0
    reversed: tuple[int, ...] = ()
    rotations: tuple[tuple[int, int], ...] = ()
    """(member, s), where x[i] becomes x[i + s]."""

    def apply(self, members: Signs) -> Signs:
        result = moved(members, self.multiplier, self.joint_shift, self.alternated)
        result = reorder(result, self.permutation)
        for member in self.reversed:
            result[..., member, :] = mirror(result[..., member, :])
        for member, shift in self.rotations:
            result[..., member, :] = np.roll(result[..., member, :], -shift, axis=-1)
        for member in self.shifted:
            result = half_shift(result, member)
        for member in self.negated:
            result = negate(result, member)
        return result

    def in_words(self, order: int) -> Iterator[str]:
        if self.joint_shift:
            yield f"shift all: replace each x[i] by x[i + {self.joint_shift} mod {order}]"
        if self.multiplier != 1:
            yield f"E4: replace each x[i] by x[{self.multiplier}i mod {order}]"
        if self.alternated:
            yield "E5: negate the entries at odd indices"
        if list(self.permutation) != sorted(self.permutation):
            names = ", ".join(MEMBER_NAMES[member] for member in self.permutation)
            yield f"E1: reorder the members as {names}"
        if self.reversed:
            yield f"reverse {_places(self.reversed)}: replace x[i] by x[-i mod {order}]"
        for member, shift in self.rotations:
            yield f"shift {_places([member])}: replace x[i] by x[i + {shift} mod {order}]"
        if self.shifted:
            yield f"E3: shift {_places(self.shifted)} by {order // 2}"
        if self.negated:
            yield f"E2: negate {_places(self.negated)}"


def _places(members: Iterable[int]) -> str:
    """By place, since a letter would be ambiguous after reordering."""
    ordinals = [_ORDINALS[member] for member in members]
    return f"the {', '.join(ordinals)} member{'s' * (len(ordinals) > 1)}"


def find_transformation(
    source: Signs, target: Signs, operations: Operations = E1_TO_E5
) -> Transformation | None:
    """Operations that map `source` to `target`, or None when the two are inequivalent."""
    if source.shape != target.shape:
        return None
    if np.array_equal(source, target):
        return Transformation(1, False, tuple(range(len(source))), (), ())
    source_least, (source_unit, source_shift, source_odd) = least_form(source, operations)
    target_least, (target_unit, target_shift, target_odd) = least_form(target, operations)
    if not np.array_equal(source_least, target_least):
        return None
    # Units are odd in an even order, so up to sign E5 commutes with the rest, and moves divide.
    order = source.shape[1]
    unit = source_unit * pow(target_unit, -1, order) % order or 1
    shift, alternated = (source_shift - unit * target_shift) % order, source_odd != target_odd
    image = moved(source, unit, shift, alternated)
    _, ranks = distinct_members(least_variants(np.stack([image, target]), operations))
    permutation = np.empty(len(source), dtype=np.intp)
    permutation[np.argsort(ranks[1], kind="stable")] = np.argsort(ranks[0], kind="stable")
    pairs = zip(image[permutation], target, strict=True)
    steps = list(enumerate(next(_member_steps(x, y, operations)) for x, y in pairs))
    rotations = tuple((member, s) for member, (_, s, _) in steps if s)
    return Transformation(
        multiplier=unit,
        alternated=alternated,
        permutation=tuple(permutation.tolist()),
        shifted=() if operations.any_shift else tuple(member for member, _ in rotations),
        negated=tuple(member for member, (_, _, sign) in steps if sign < 0),
        joint_shift=shift,
        reversed=tuple(member for member, (reverse, _, _) in steps if reverse),
        rotations=rotations if operations.any_shift else (),
    )


def _member_steps(x: Signs, y: Signs, operations: Operations) -> Iterator[tuple[bool, int, int]]:
    """Each (reversed or not, shift, sign) that maps the member x to y, the plainest first."""
    order = len(x)
    halves = (0, order // 2) if operations.half_shift and order % 2 == 0 else (0,)
    wanted = {1: y.tobytes(), -1: (-y).tobytes()}
    for reverse in (False, True) if operations.reversal else (False,):
        twice = (mirror(x) if reverse else x).tobytes() * 2
        for shift in range(order) if operations.any_shift else halves:
            for sign, word in wanted.items():
                if twice.startswith(word, shift):
                    yield reverse, shift, sign
