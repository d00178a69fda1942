"""Section 3.2: what the CAS knows about a partial assignment that the clauses do not say."""

from itertools import combinations
from typing import Protocol

from wverify.core.errors import SearchError
from wverify.search.sat.layout import Layout
from wverify.search.sat.members import paf_total, within_psd_bound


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
        total = sum(
            member.vectors((minus & mask) >> start)[1]
            for _, member, start, mask in self._layout.fields
        )
        # By Parseval, PSD sums that are nowhere 1/80 above 4n leave every PAF sum below 1.
        if total != paf_total(self._layout.order):
            raise SearchError("a quadruple passed the PSD test but its PAFs do not cancel")
        return self._layout.everything

    def _smallest_violating_subset(self, assigned: int, minus: int) -> int | None:
        order, spectra, total = self._layout.order, [], 0
        for _, member, start, mask in self._layout.fields:
            if assigned & mask == mask:
                spectrum = member.vectors((minus & mask) >> start)[0]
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
