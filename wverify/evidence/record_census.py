"""Establishing what a certificate claims. `certify` and `check` both do it here."""

from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from wverify.core.blocks import Block
from wverify.core.class_list import ClassList, Keys, canonical_keys
from wverify.core.kinds import WILLIAMSON, Kind
from wverify.core.progress import Progress
from wverify.evidence.certify_result import (
    Certification,
    CertifiedOrder,
    Evidence,
    InvalidRecord,
    RepeatedClass,
)
from wverify.evidence.completeness import Completeness
from wverify.runs.runner import RunOptions
from wverify.smt.records import STAGE, Certifier
from wverify.smt.solver import SolverThreads


@dataclass
class _ValidRecords:
    """Of one shape, block by block: the key of each record's class, and the record's line."""

    keys: list[Keys]
    lines: list[NDArray[np.int64]] = field(default_factory=lambda: [np.empty(0, dtype=np.int64)])


class RecordCensus:
    """Takes records a block at a time, and keeps of each only its class's key and its line."""

    def __init__(self, kind: Kind, evidence: Evidence, options: RunOptions) -> None:
        self._kind, self._options = kind, options
        self._completeness = Completeness(evidence, options)
        self._valid: dict[tuple[int, int], _ValidRecords] = {}
        self._unclassified: set[tuple[int, int]] = set()
        self._invalid: list[InvalidRecord] = []
        self._repeated: list[RepeatedClass] = []
        self.records = 0

    def expect(self, order: int, members: int) -> None:
        """Report on this shape even if no record has it. Refuses one that the evidence lacks."""
        if (order, members) not in self._valid:
            self._completeness.expect(order, members)
            self._valid[order, members] = _ValidRecords([ClassList.empty(order, members).keys])

    def take(self, blocks: Iterable[Block], total: int | None = None) -> None:
        with SolverThreads(self._options.cores) as threads:
            certifier = Certifier(threads, self._kind)
            for lines, batch in blocks:
                so_far = "" if total else f"{self.records:,} records"
                self._options.progress(Progress(STAGE, self.records, total, so_far))
                _, members, order = batch.shape
                if self._kind is WILLIAMSON:
                    self.expect(order, members)
                valid = np.ones(len(batch), dtype=np.bool_)
                for index, violations in certifier.violations(batch).items():
                    self._invalid.append(InvalidRecord(line=lines[index], violations=violations))
                    valid[index] = False
                if valid.any() and self._kind is not WILLIAMSON:
                    self._unclassified.add((order, members))
                elif valid.any():
                    self._valid[order, members].keys.append(canonical_keys(batch[valid]))
                    self._valid[order, members].lines.append(np.array(lines)[valid])
                self.records += len(batch)

    def conclude(self, source: str, sha256: str) -> Certification:
        orders = tuple(self._summary(*shape) for shape in sorted(self._valid)) + tuple(
            CertifiedOrder(order=order, members=members, classes=None)
            for order, members in sorted(self._unclassified)
        )
        return Certification(
            source=source,
            sha256=sha256,
            records=self.records,
            orders=orders,
            invalid=tuple(sorted(self._invalid, key=lambda record: record.line)),
            repeated=tuple(sorted(self._repeated, key=lambda repeat: repeat.line)),
            evidence=self._completeness.evidence,
            kind=self._kind.name,
        )

    def _summary(self, order: int, members: int) -> CertifiedOrder:
        classes, first_lines = self._classes(order, members)
        if members != 4:
            return CertifiedOrder(order=order, members=members, classes=len(classes))
        return self._completeness.compare(classes, first_lines)

    def _classes(self, order: int, members: int) -> tuple[ClassList, NDArray[np.int64]]:
        """The classes with the first line of each. Notes the records that repeat one."""
        valid = self._valid.pop((order, members))
        keys, lines = np.concatenate(valid.keys), np.concatenate(valid.lines)
        del valid
        by_key = np.argsort(keys, kind="stable")
        keys, lines = keys[by_key], lines[by_key]
        first = np.append(True, keys[1:] != keys[:-1])[: len(keys)]
        originals = lines[first][first.cumsum()[~first] - 1]
        for line, original in zip(lines[~first].tolist(), originals.tolist(), strict=True):
            self._repeated.append(RepeatedClass(line=line, first_line=original))
        return ClassList(order, keys[first]), lines[first]
