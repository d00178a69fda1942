"""Step 5: uncompress each match, and keep one line for each class."""

from wverify.audit.candidates import REACH, compressed_length, members_by_compression, require_reach
from wverify.audit.equivalence import canonical_line, units
from wverify.audit.join import join
from wverify.audit.matching import match
from wverify.core.progress import Progress, ProgressCallback, ignore_progress

__all__ = ["REACH", "audit_classes"]


def audit_classes(order: int, progress: ProgressCallback = ignore_progress) -> list[str]:
    """The canonical line of every class of the order, sorted. Undecided above `REACH`."""
    require_reach(order)
    progress(Progress("Audit: listing members"))
    members = members_by_compression(order)
    progress(Progress("Audit: matching"))
    matches = match(members, order)
    # These multipliers fix every symmetric compression, so they map a match's lifts to its lifts.
    length = compressed_length(order)
    fixing = [u for u in units(order) if (u - 1) % length == 0 or (u + 1) % length == 0]
    lines: set[str] = set()
    for done, compressions in enumerate(matches):
        progress(Progress("Audit: uncompressing", done, len(matches), f"classes: {len(lines):,}"))
        by_row_sum = sorted(compressions, key=lambda compression: abs(sum(compression)))
        for found in join([members[compression] for compression in by_row_sum], order, fixing):
            lines.update(map(canonical_line, found.tolist()))
    return sorted(lines)
