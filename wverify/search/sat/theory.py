"""Section 3.2: what the CAS knows about a partial assignment that the clauses do not say."""

from itertools import combinations

from wverify.search.sat.layout import Layout
from wverify.search.sat.members import LANE_BITS, PSD_SCALE, in_every_lane

LOOKUP_LIMIT = 3**11
"""The most options of one member that the pair lookup will tabulate."""


class PsdTheory:
    """The paper's theory: no set of members has PSDs that sum to more than 4n."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._masks = [field.mask for field in layout.fields]
        # With this much added, a lane's top bit is set exactly when the lane was above 4n.
        top_bit = 1 << LANE_BITS - 1
        self._headroom = in_every_lane(top_bit - 1 - 4 * layout.order * PSD_SCALE, layout.order)
        self._top_bits = in_every_lane(top_bit, layout.order)
        # Lanes hold n + PAF, and the PAFs sum to 4n at shift 0 and to 0 elsewhere.
        self._paf_total = in_every_lane(4 * layout.order, layout.order) + 4 * layout.order
        self._passed = (-1, -1)

    def conflict(self, known: int, minus: int) -> int | None:
        """Bits of `known` whose values no Williamson quadruple shares, if any are found."""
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

    def _smallest_violating_subset(self, assigned: int, minus: int) -> int | None:
        spectra, total = [], self._headroom
        for _, member, start, mask in self._layout.fields:
            if assigned & mask == mask:
                spectrum = member.vectors((minus & mask) >> start)[0]
                spectra.append((spectrum, mask))
                total += spectrum
        if not total & self._top_bits:
            return None
        for size in range(1, len(spectra)):
            for subset in combinations(spectra, size):
                total, culprits = self._headroom, 0
                for spectrum, mask in subset:
                    total += spectrum
                    culprits |= mask
                if total & self._top_bits:
                    return culprits
        return assigned

    def missing_paf(self, minus: int, member_count: int = 4) -> int:
        """What the first members leave for the rest to supply; exactly 0 for a solution."""
        missing = self._paf_total
        for _, member, start, mask in self._layout.fields[:member_count]:
            missing -= member.vectors((minus & mask) >> start)[1]
        return missing


class LookupTheory(PsdTheory):
    """Also: once two members are assigned, the other two must supply exactly the missing PAF."""

    def __init__(self, layout: Layout) -> None:
        super().__init__(layout)
        self._pair_mask = layout.fields[0].mask | layout.fields[1].mask
        self._pair = -1
        self._completions: list[int] = []

    @staticmethod
    def fits(layout: Layout) -> bool:
        return all(field.member.option_count <= LOOKUP_LIMIT for field in layout.fields[2:])

    def conflict(self, known: int, minus: int) -> int | None:
        culprits = super().conflict(known, minus)
        if culprits is not None or known & self._pair_mask != self._pair_mask:
            return culprits
        if minus & self._pair_mask != self._pair:
            self._pair = minus & self._pair_mask
            self._completions = self._complete(self._pair)
        for completion in self._completions:
            if completion & known == minus:
                return None
        return known if self._completions else self._pair_mask

    def _complete(self, pair: int) -> list[int]:
        missing = self.missing_paf(pair, 2)
        third, fourth = self._layout.fields[2:]
        thirds, fourths = third.member.keys_by_paf, fourth.member.keys_by_paf
        return [
            pair | third_key << third.start | fourth_key << fourth.start
            for supplied in fourths.keys() & map(missing.__sub__, thirds)
            for third_key in thirds[missing - supplied]
            for fourth_key in fourths[supplied]
        ]
