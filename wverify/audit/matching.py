"""Step 4: match the compressions."""

from collections import defaultdict
from collections.abc import Iterable

import numpy as np

from wverify.audit.candidates import four_squares, members_by_compression, require_reach
from wverify.audit.equivalence import Entries, Quadruple, compression_key, units
from wverify.audit.join import join


def matched_compressions(order: int) -> list[Quadruple]:
    """The sorted `compression_key`s of the matches. Every Williamson quadruple's is among them."""
    require_reach(order)
    return match(members_by_compression(order), order)


def match(compressions: Iterable[Entries], order: int) -> list[Quadruple]:
    """Compressions of Williamson sequences have PAFs that sum to [4n, 0, ..., 0]."""
    by_row_sum = defaultdict(list)
    for compression in compressions:
        by_row_sum[abs(sum(compression))].append(compression)
    keys: set[Quadruple] = set()
    for row_sums in four_squares(order):
        if not all(row_sum in by_row_sum for row_sum in row_sums):
            continue
        lists = [np.array(by_row_sum[row_sum], dtype=np.int8) for row_sum in row_sums]
        for found in join(lists, order, units(order)):
            if order % 2 == 0:
                # The corollary of the even product theorem: A' + B' + C' + D' = 0 modulo 4.
                found = found[(found.sum(axis=1) % 4 == 0).all(axis=1)]
            keys.update(compression_key(quadruple, order) for quadruple in found.tolist())
    return sorted(keys)
