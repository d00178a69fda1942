"""An instance's free entries as the bits of one integer, in the order the solver decides them.

The few survivors of the screen that are too large to be solved whole are split into cubes.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from wverify.core.sequences import Signs
from wverify.search.instance import Instance
from wverify.search.sat.clauses import Clause, variable
from wverify.search.sat.members import Keys, Member, members_of

OPTION_LIMIT = 3**12
"""The most options of one member that are tabulated."""


class Field(NamedTuple):
    """The bits that hold one member's key."""

    place: int
    """The member's place in the quadruple."""
    member: Member
    start: int
    mask: int


class Cube(NamedTuple):
    """A partial assignment that the solver starts from."""

    known: int
    minus: int

    def options(self, field: Field) -> Keys:
        """The keys of a member's options. A cube fixes all of a member or none."""
        if self.known & field.mask:
            return np.array([(self.minus & field.mask) >> field.start])
        return field.member.all_keys()


class Layout:
    """A partial assignment is two integers: the bits `known`, and those that are `minus`."""

    def __init__(self, members: Sequence[Member], places: Sequence[int] = ()) -> None:
        """By default the least free member is first: each of its options costs a conflict."""
        self.order = members[0].order
        self.fields: list[Field] = []
        self.variables: list[int] = []
        for place in places or sorted(range(4), key=lambda place: members[place].option_count):
            member, start = members[place], len(self.variables)
            self.fields.append(Field(place, member, start, (1 << len(member.free)) - 1 << start))
            self.variables += [variable(place, index, self.order) for index in member.free]
        self.everything = (1 << len(self.variables)) - 1
        self._bits = [(1 << bit, number) for bit, number in enumerate(self.variables)]

    def can_tabulate(self, known: int = 0) -> bool:
        """Whether each member is either fixed by the bits `known` or has few enough options."""
        return all(
            known & mask == mask or member.option_count <= OPTION_LIMIT
            for _, member, _, mask in self.fields
        )

    def forbid(self, known: int, minus: int) -> Clause:
        """The clause that this partial assignment alone falsifies."""
        bits = self._bits[: known.bit_length()]
        return [number if minus & bit else -number for bit, number in bits if known & bit]

    def minus_bits(self, model: Sequence[int]) -> int:
        literals = set(model)
        return sum(bit for bit, number in self._bits if -number in literals)

    def quadruples(self, assignments: Sequence[int]) -> Signs:
        lifts = np.empty((len(assignments), 4, self.order), dtype=np.int8)
        for place, member, start, mask in self.fields if assignments else ():
            keys = np.array([(minus & mask) >> start for minus in assignments], dtype=np.int64)
            lifts[:, place] = member.sequences(keys)
        return lifts


def split(instance: Instance) -> tuple[Layout, list[Cube]]:
    """The order in which to decide the members, and the cubes to solve.

    The cubes are the values that the screened lifts give to the first two members. A third member
    is fixed as well where the last two have too many options to tabulate.
    """
    members, lifts = members_of(instance), instance.screened_lifts
    whole = Layout(members)
    # In these orders the screen divides an instance among many units, each with its own pairs A, B.
    divided = instance.order % 2 and instance.order % 3
    if lifts is None or (whole.can_tabulate() and not divided):
        return whole, [Cube(known=0, minus=0)]
    layout = Layout(members, range(4) if divided else [field.place for field in whole.fields[::-1]])
    pair = layout.fields[0].mask | layout.fields[1].mask
    fields = layout.fields[: 2 if layout.can_tabulate(pair) else 3]
    # As Python's integers, since three keys may not fit in 64 bits.
    keys = [member.keys(lifts[:, place]).astype(object) << at for place, member, at, _ in fields]
    known = sum(field.mask for field in fields)
    return layout, [Cube(known, minus) for minus in sorted(set(np.sum(keys, axis=0)))]
