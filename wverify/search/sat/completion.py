"""The strong theory: as soon as one member is assigned, can the other three complete it?

The paper's theory costs a conflict for each pair or triple of members. This one costs a conflict
for each option of the least free member, and its clause names that member alone.
"""

from collections.abc import Sequence

from wverify.core.errors import SearchError
from wverify.search.sat.clauses import Clause
from wverify.search.sat.layout import Layout
from wverify.search.sat.lookup import Lookup


class CompletionTheory:
    """Refutes a first member that has no completion, and leads the solver to those that exist."""

    def __init__(self, layout: Layout, lookup: Lookup) -> None:
        self._layout, self._lookup = layout, lookup
        self._first = layout.fields[0].mask
        self.phases = self._telling_phases = layout.everything & ~layout.telling_if_plus
        self._waiting: dict[int, list[int]] = {}
        """By first member, the completions that have not yet been models. The last is next."""

    def psd_clauses(self, options: Sequence[int]) -> list[Clause]:
        """Excludes at the outset those options of the first member that fail the PSD test."""
        layout, passing = self._layout, self._lookup.first_keys
        failing = (key for key in options if key not in passing)
        return [layout.forbid(layout.telling(self._first, key), key) for key in failing]

    def conflict(self, known: int, minus: int) -> int | None:
        self.phases = self._telling_phases
        if known & self._first != self._first:
            return None
        key = minus & self._first
        if key not in self._lookup.first_keys:
            return self._first
        if key not in self._waiting:
            completions = self._completions(key)
            if not completions:
                return self._layout.telling(self._first, key)
            self._waiting[key] = completions
        if self._waiting[key]:
            self.phases = self._waiting[key][-1]
        return None

    def accept(self, minus: int) -> int:
        waiting = self._waiting[minus & self._first]
        if not waiting or waiting.pop() != minus:
            raise SearchError("the SAT solver found a model whose PAFs do not cancel")
        # The completions are in the order of the decisions, so of those that wait, the next
        # agrees longest with this one. Blocking up to where they part blocks none of them.
        parting = minus ^ waiting[-1] if waiting else 0
        return parting ^ parting - 1 if parting else self._first

    def require_exhausted(self) -> None:
        if any(self._waiting.values()):
            raise SearchError("the clauses exclude a quadruple whose PAFs cancel")

    def _completions(self, key: int) -> list[int]:
        found = self._lookup.completions(key)
        if not found:
            return []
        _, second, third, fourth = (field.start for field in self._layout.fields)
        width = len(self._layout.variables)
        assignments = (key | b << second | c << third | d << fourth for b, c, d in found)
        return sorted(assignments, key=lambda minus: f"{minus:0{width}b}"[::-1])
