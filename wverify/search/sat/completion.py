"""The strong theory: which options of the first member can the other three complete?

The paper's theory costs a conflict for each pair or triple of members. This one costs a clause for
each option of the least free member, and the clause names that member alone.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator

import numpy as np

from wverify.core.errors import SearchError
from wverify.search.sat.clauses import Clause
from wverify.search.sat.layout import Layout
from wverify.search.sat.members import Keys


class CompletionTheory:
    """Excludes each first member that has no completion, and leads the solver to the others."""

    def __init__(self, layout: Layout, completions: Iterable[int]) -> None:
        self._layout, self._first = layout, layout.fields[0].mask
        self.phases = self._telling_phases = self._first & ~layout.fields[0].member.telling_if_plus
        self._waiting: dict[int, list[int]] = defaultdict(list)
        """By first member, the completions that have not yet been models. The last is next."""
        width = len(layout.variables)
        for minus in sorted(completions, key=lambda minus: f"{minus:0{width}b}"[::-1]):
            self._waiting[minus & self._first].append(minus)

    def exclusions(self, options: Keys) -> Iterator[Clause]:
        """A clause for each of these options of the first member that has no completion."""
        member = self._layout.fields[0].member
        barren = np.array([*{*options.tolist()} - self._waiting.keys()], dtype=np.int64)[:, None]
        if not len(barren):
            return
        bits = 1 << np.arange(len(member.free))
        variables = np.array(self._layout.variables[: len(bits)], dtype=np.int64)
        literals = np.where(barren & bits, variables, -variables)
        # All options have equally many telling bits.
        telling = barren & member.telling_if_minus | ~barren & member.telling_if_plus
        # One at a time, since thousands of new lists would set off the garbage collector.
        for clause in literals[telling & bits != 0].reshape(len(barren), -1):
            yield clause.tolist()

    def conflict(self, known: int, minus: int) -> None:
        """There is none beyond the `exclusions`, but the first member says where to go next."""
        waiting = known & self._first == self._first and self._waiting.get(minus & self._first)
        self.phases = waiting[-1] if waiting else self._telling_phases

    def accept(self, minus: int) -> int:
        waiting = self._waiting.get(minus & self._first)
        if not waiting or waiting.pop() != minus:
            raise SearchError("the SAT solver found a model whose PAFs do not cancel")
        # The completions are in the order of the decisions, so of those that wait, the next
        # agrees longest with this one. Blocking up to where they part blocks none of them.
        parting = minus ^ waiting[-1] if waiting else 0
        return parting ^ parting - 1 if parting else self._first

    def require_exhausted(self) -> None:
        if any(self._waiting.values()):
            raise SearchError("the clauses exclude a quadruple whose PAFs cancel")
