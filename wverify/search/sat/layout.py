"""An instance's free entries as the bits of one integer, in the order the solver decides them."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from wverify.core.sequences import Signs
from wverify.search.sat.clauses import Clause, variable
from wverify.search.sat.members import Member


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


NOTHING_FIXED = Cube(0, 0)


class Layout:
    """A partial assignment is two integers: the bits `known`, and those that are `minus`."""

    def __init__(self, members: Sequence[Member], places: Sequence[int]) -> None:
        self.order = members[0].order
        self.fields: list[Field] = []
        self.variables: list[int] = []
        for place in places:
            member, start = members[place], len(self.variables)
            self.fields.append(Field(place, member, start, (1 << len(member.free)) - 1 << start))
            self.variables += [variable(place, index, self.order) for index in member.free]
        self.everything = (1 << len(self.variables)) - 1
        self._bits = [(1 << bit, number) for bit, number in enumerate(self.variables)]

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
