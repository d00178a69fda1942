"""Whether instances cover an order: every quadruple is equivalent to a lift of one of them."""

from collections.abc import Iterable
from pathlib import Path

from wverify.audit.equivalence import compression_key
from wverify.audit.matching import matched_compressions
from wverify.core.correlation import Integers
from wverify.core.errors import ClaimError


def require_coverage(directory: Path, order: int, solved: Iterable[Integers]) -> int:
    """Returns how many matched compressions the audit finds; each is equivalent to a solved one."""
    matched = matched_compressions(order)
    keys = {compression_key(compression.tolist(), order) for compression in solved}
    if missing := [key for key in matched if key not in keys]:
        raise ClaimError(
            f"{directory}: no instance covers {len(missing):,} of the {len(matched):,} matched "
            f"compressions of order {order}; the first is {list(map(list, missing[0]))}"
        )
    return len(matched)
