"""Whether a list has every class of its order: by the audit, or by the catalog."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from wverify.audit import classes as audit
from wverify.catalog import published, store
from wverify.core.class_list import ClassList
from wverify.core.errors import InputError, SearchError, UndecidedError
from wverify.core.progress import ProgressCallback
from wverify.evidence.findings import CertifiedOrder, Evidence

# An order can have millions of classes, and most files do not try to hold them all.
LISTED_UNASKED = 1000


@dataclass(frozen=True)
class Completeness:
    evidence: Evidence
    progress: ProgressCallback

    def require_decidable(self, order: int, members: int) -> None:
        if self.evidence == "none":
            return
        if members != 4:
            raise InputError("completeness is tested for quadruples only, not for sets of 8")
        in_catalog = order in store.stored_orders()
        if self.evidence == "catalog" and not in_catalog:
            raise UndecidedError(
                f"completeness is undecided: the catalog does not have order {order}"
            )
        if self.evidence == "audit" and order > audit.REACH:
            offer = (
                "In place of --complete, --against-catalog makes a catalog comparison, which "
                "trusts our own search and is no independent audit"
                if in_catalog
                else "A catalog comparison (--against-catalog) is not available either, as the "
                "catalog does not have this order"
            )
            raise UndecidedError(
                f"completeness is undecided: order {order} is beyond the audit's reach, which ends "
                f"at {audit.REACH}. {offer}"
            )

    def compare(self, classes: ClassList, lines: NDArray[np.int64]) -> CertifiedOrder:
        """How the valid quadruples of an order stand. `lines` says where each class first is."""
        order = classes.order
        count = published.published_count(order)
        summary = CertifiedOrder(
            order=order,
            members=4,
            classes=len(classes),
            published_classes=count.classes if count else None,
            published_source=count.source if count else None,
        )
        if (stored := store.class_list(order)) is not None:
            news = _lines_outside(stored, classes, lines)
            summary = replace(summary, catalog_classes=len(stored), missing_from_catalog=news)
        expected = self._audited(classes, lines) if self.evidence == "audit" else stored
        if expected is None:
            return summary
        missing = expected.without(classes)
        listed = missing[:LISTED_UNASKED] if self.evidence == "none" else missing
        return replace(summary, missing_classes=len(missing), missing_from_file=tuple(listed))

    def _audited(self, classes: ClassList, lines: NDArray[np.int64]) -> ClassList:
        order = classes.order
        audited = ClassList.of(audit.audit_classes(order, self.progress), order)
        if unfound := _lines_outside(audited, classes, lines):
            raise SearchError(
                f"the audit of order {order} did not find the valid record at line {unfound[0]}, "
                "so the audit is faulty and completeness is undecided; please report this"
            )
        return audited


def _lines_outside(
    reference: ClassList, classes: ClassList, lines: NDArray[np.int64]
) -> tuple[int, ...]:
    return tuple(sorted(lines[reference.find(classes.keys) < 0].tolist()))
