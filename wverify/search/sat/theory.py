"""What the CAS knows about a partial assignment that the clauses do not say: two theories.

The paper's theory (its Section 3.2) costs a conflict for each pair or triple of members. The strong
theory asks which options of the first member the other three can complete. It costs a clause for
each option of that member, the least free, and the clause names that member alone.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import Protocol

import numpy as np

from wverify.core.correlation import paf
from wverify.core.errors import SearchError
from wverify.search.sat.clauses import Clause
from wverify.search.sat.layout import Layout
from wverify.search.sat.members import Keys, within_psd_bound


class Theory(Protocol):
    """What the propagator asks. Assignments are those of a `Layout`."""

    phases: int
    """The bits that the solver should try as -1 first."""

    def conflict(self, known: int, minus: int) -> int | None:
        """Bits of `known` whose values no lift shares, if any are found."""

    def accept(self, minus: int) -> int:
        """Confirm a model exactly. Gives bits whose values no lift that is still to come shares."""


class PsdTheory:
    """The paper's theory: no set of members has PSDs that sum to more than 4n."""

    phases = 0

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._masks = [field.mask for field in layout.fields]
        self._passed = (-1, -1)

    def conflict(self, known: int, minus: int) -> int | None:
        assigned = 0
        for mask in self._masks:
            if known & mask == mask:
                assigned |= mask
        if (assigned, minus & assigned) == self._passed:
            return None
        culprits = self._smallest_violating_subset(assigned, minus)
        if culprits is None:
            self._passed = (assigned, minus & assigned)
        return culprits

    def accept(self, minus: int) -> int:
        # By Parseval, PSD sums that are nowhere 1/80 above 4n leave every PAF sum below 1.
        if paf(self._layout.quadruples([minus])[0]).sum(axis=0)[1:].any():
            raise SearchError("a quadruple passed the PSD test but its PAFs do not cancel")
        return self._layout.everything

    def _smallest_violating_subset(self, assigned: int, minus: int) -> int | None:
        order, spectra, total = self._layout.order, [], 0
        for _, member, start, mask in self._layout.fields:
            if assigned & mask == mask:
                spectrum = member.spectrum((minus & mask) >> start)
                spectra.append((spectrum, mask))
                total += spectrum
        if within_psd_bound(total, order):
            return None
        for size in range(1, len(spectra)):
            for subset in combinations(spectra, size):
                total = culprits = 0
                for spectrum, mask in subset:
                    total += spectrum
                    culprits |= mask
                if not within_psd_bound(total, order):
                    return culprits
        return assigned


class CompletionTheory:
    """The strong theory: excludes each first member with no completion, and leads to the rest."""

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
