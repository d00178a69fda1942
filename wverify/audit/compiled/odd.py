"""Any odd order, by its product theorem alone. The audit uses this for orders coprime to 6.

Negate the members to start with +1. In every other column, A and B differ just where C and D agree.
So if A and B differ on the set E, then (A + B) / 2, (A - B) / 2, (C + D) / 2 and (C - D) / 2 have
supports that E determines, and their squares sum to 2n. To negate a difference is to swap members.
"""

import numpy as np

from wverify.audit.compiled.completion import solve
from wverify.audit.compiled.lists import make_lists
from wverify.audit.compiled.rings import make_ring
from wverify.audit.compiled.words import Words, entry_bit, mapped, multiplied, multipliers

_SETS_PER_CASE = 1 << 12


class OddOrder:
    """A case is a share of the sets E, taken in a scrambled order so that cases cost the same."""

    def __init__(self, order: int) -> None:
        self.order, self.columns = order, order // 2
        self.ring = make_ring(order, 1, 2 * order)
        self.everything = (2 << self.columns) - 2
        self.case_count = max((1 << self.columns) // _SETS_PER_CASE, 1)
        self.cases_per_unit = max(1 << 31 >> self.columns, 1)
        self.tables = None

    def differences(self, case: int) -> Words:
        """One E from each orbit under E4 and the swap of A, B with C, D, which complements it.

        Each column has an odd one out, and E holds the columns where that is A or B. Two members
        are the odd one out with the same parity, so by E1 the size of E may be even.
        """
        numbers = np.arange(case, 1 << self.columns, self.case_count)
        sets = 2 * (numbers ^ numbers >> self.columns // 2 + 1) * 0x9E3779B1 & self.everything
        sets = sets[np.bitwise_count(sets) % 2 == 0]
        for u in multipliers(self.order):
            image = multiplied(sets, u, self.order)
            if self.columns % 2 == 0:
                image = np.minimum(image, image ^ self.everything)
            sets = sets[sets <= image]
        return np.asarray(sets)

    def quadruples(self, case: int) -> list[Words]:
        differ = self.differences(case)
        agree = differ ^ self.everything
        supports = np.stack([agree | 1, differ, differ | 1, agree], axis=1).ravel()
        found = solve(make_lists(self.ring, supports), np.arange(len(supports)).reshape(-1, 4))
        numbers, sum_ab, difference_ab, sum_cd, difference_cd = found.T
        a, c = sum_ab | difference_ab, sum_cd | difference_cd
        members = np.stack([a, a ^ differ[numbers], c, c ^ agree[numbers]], axis=1)
        return [mapped(members, [entry_bit(j, self.order) for j in range(self.columns + 1)])]
