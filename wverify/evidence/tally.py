"""Establishing what a certificate claims. `certify` and `check` both do it here."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import compress

import numpy as np

from wverify.audit import classes as audit
from wverify.catalog import published, store
from wverify.core.class_list import ClassList
from wverify.core.equivalence import canonical_batch
from wverify.core.errors import InputError, SearchError, UndecidedError
from wverify.core.progress import Progress, ProgressCallback
from wverify.core.sequences import Signs, from_lines, to_lines
from wverify.evidence.findings import (
    Certification,
    CertifiedOrder,
    Evidence,
    InvalidRecord,
    RepeatedClass,
)
from wverify.smt.records import BLOCK_LINES, STAGE, Certifier, batches, blocks
from wverify.smt.solver import SolverThreads

# An order can have millions of classes, and most files do not try to hold them all.
LISTED_UNASKED = 1000

Shape = tuple[int, int]
"""(order, members)"""


class Tally:
    """Takes records a block at a time, and keeps of each class only its bits and its first line."""

    def __init__(self, evidence: Evidence, progress: ProgressCallback) -> None:
        self._evidence, self._progress = evidence, progress
        self._classes: dict[Shape, dict[bytes, int]] = {}
        self._invalid: list[InvalidRecord] = []
        self._repeated: list[RepeatedClass] = []
        self.records = 0

    def expect(self, shape: Shape) -> None:
        """Report on this shape even if no record has it. Refuses one that the evidence lacks."""
        if shape not in self._classes:
            _require_evidence(self._evidence, *shape)
            self._classes[shape] = {}

    def take(self, records: Iterable[tuple[int, str]], jobs: int, total: int | None = None) -> None:
        """Decide each (line number, native line)."""
        with SolverThreads(jobs) as workers:
            certifier = Certifier(workers)
            for block in blocks(records, lambda record: record[1]):
                self._progress(Progress(STAGE, self.records, total, "" if total else self._so_far))
                self._take_block(block, certifier)

    def conclude(self, source: str, sha256: str) -> Certification:
        return Certification(
            source=source,
            sha256=sha256,
            records=self.records,
            orders=tuple(self._compare(*shape) for shape in sorted(self._classes)),
            invalid=tuple(self._invalid),
            repeated=tuple(sorted(self._repeated, key=lambda repeat: repeat.line)),
            evidence=self._evidence,
        )

    @property
    def _so_far(self) -> str:
        return f"{self.records:,} records"

    def _take_block(self, block: list[tuple[int, str]], certifier: Certifier) -> None:
        shapes = [(line.index(" "), line.count(" ") + 1) for _, line in block]
        for shape in set(shapes):
            self.expect(shape)
        violations = certifier.violations([line for _, line in block])
        valid = defaultdict(list)
        for index, (number, line) in enumerate(block):
            if index in violations:
                self._invalid.append(InvalidRecord(line=number, violations=violations[index]))
            else:
                valid[shapes[index]].append((number, line))
        for shape, records in valid.items():
            seen = self._classes[shape]
            keys = _keys(canonical_batch(from_lines(line for _, line in records)))
            for key, (number, _) in zip(keys, records, strict=True):
                if key in seen:
                    self._repeated.append(RepeatedClass(line=number, first_line=seen[key]))
                else:
                    seen[key] = number
        self.records += len(block)

    def _compare(self, order: int, members: int) -> CertifiedOrder:
        seen = self._classes[order, members]
        summary = CertifiedOrder(order=order, members=members, classes=len(seen))
        if members != 4:
            return summary
        if count := published.published_count(order):
            summary = replace(
                summary, published_classes=count.classes, published_source=count.source
            )
        if (stored := store.class_list(order)) is not None:
            summary = _against_catalog(summary, seen, stored, self._evidence == "catalog")
        if self._evidence == "audit":
            summary = _against_audit(summary, seen, audit.audit_classes(order, self._progress))
        return summary


def _require_evidence(evidence: Evidence, order: int, members: int) -> None:
    if evidence == "none":
        return
    if members != 4:
        raise InputError("completeness is tested for quadruples only, not for sets of 8")
    in_catalog = order in store.stored_orders()
    if evidence == "catalog" and not in_catalog:
        raise UndecidedError(f"completeness is undecided: the catalog does not have order {order}")
    if evidence == "audit" and order > audit.REACH:
        offer = (
            "In place of --complete, --against-catalog makes a catalog comparison, which trusts "
            "our own search and is no independent audit"
            if in_catalog
            else "A catalog comparison (--against-catalog) is not available either, as the "
            "catalog does not have this order"
        )
        raise UndecidedError(
            f"completeness is undecided: order {order} is beyond the audit's reach, which ends at "
            f"{audit.REACH}. {offer}"
        )


def _against_catalog(
    summary: CertifiedOrder, seen: dict[bytes, int], stored: ClassList, list_all: bool
) -> CertifiedOrder:
    present = np.zeros(len(stored), dtype=np.bool_)
    uncatalogued = []
    for keys in batches(seen, BLOCK_LINES):
        numbers = stored.numbers(from_lines(_lines(keys, summary.order)))
        for key, number in zip(keys, numbers, strict=True):
            if number is None:
                uncatalogued.append(seen[key])
            else:
                present[number - 1] = True
    lacking = np.flatnonzero(~present)
    if list_all:
        listed = tuple(compress(stored, ~present))
    else:
        listed = tuple(stored[index] for index in lacking[:LISTED_UNASKED].tolist())
    return replace(
        summary,
        catalog_classes=len(stored),
        missing_classes=len(lacking),
        missing_from_file=listed,
        missing_from_catalog=tuple(uncatalogued),
    )


def _against_audit(
    summary: CertifiedOrder, seen: dict[bytes, int], audited: list[str]
) -> CertifiedOrder:
    ours = dict(zip(_lines(list(seen), summary.order), seen.values(), strict=True))
    if unfound := ours.keys() - set(audited):
        raise SearchError(
            f"the audit of order {summary.order} did not find the valid record at line "
            f"{min(ours[line] for line in unfound)}, so the audit is faulty and completeness is "
            "undecided; please report this"
        )
    lacking = tuple(line for line in audited if line not in ours)
    return replace(summary, missing_classes=len(lacking), missing_from_file=lacking)


def _keys(batch: Signs) -> Iterator[bytes]:
    """Every sign of each set, one bit apiece: equal keys mean equal sets."""
    return (row.tobytes() for row in np.packbits(batch.reshape(len(batch), -1) < 0, axis=1))


def _lines(keys: list[bytes], order: int) -> list[str]:
    """The native lines of the quadruples that have these keys."""
    packed = np.frombuffer(b"".join(keys), dtype=np.uint8).reshape(len(keys), (order + 1) // 2)
    bits = np.unpackbits(packed, axis=1, count=4 * order).reshape(len(keys), 4, order)
    return to_lines(np.where(bits, -1, 1).astype(np.int8))
