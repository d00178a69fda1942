"""Establishing what a certificate claims. `certify` and `check` both do it here."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from wverify.core.blocks import Block
from wverify.core.class_list import ClassList, Keys, canonical_keys
from wverify.core.kinds import WILLIAMSON, Kind
from wverify.core.progress import Progress
from wverify.evidence.completeness import Lines, compare, require_decidable
from wverify.evidence.results import (
    Certification,
    CertifiedOrder,
    Evidence,
    InvalidRecord,
    RepeatedClass,
)
from wverify.runs.runner import RunOptions
from wverify.smt.records import STAGE, Certifier
from wverify.smt.solver import SolverThreads


class RecordCensus:
    """Takes records a block at a time, and keeps of each only its class's key and its line."""

    def __init__(self, kind: Kind, evidence: Evidence, options: RunOptions) -> None:
        self._kind, self._evidence, self._options = kind, evidence, options
        self._valid: dict[tuple[int, int], list[tuple[Keys, Lines]]] = {}
        """By order and number of members, block by block. Of other kinds only the shape is kept."""
        self._invalid: list[InvalidRecord] = []
        self._repeated: list[RepeatedClass] = []
        self.records = 0

    def expect(self, order: int, members: int) -> None:
        """Report on this shape even if no record has it. Refuses one that the evidence lacks."""
        if (order, members) not in self._valid:
            require_decidable(order, members, self._evidence, self._options.notify)
            no_lines = np.empty(0, dtype=np.int64)
            self._valid[order, members] = [(ClassList.empty(order, members).keys, no_lines)]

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
                    self._valid[order, members] = []
                elif valid.any():
                    block = canonical_keys(batch[valid]), np.array(lines)[valid]
                    self._valid[order, members].append(block)
                self.records += len(batch)

    def conclude(self, source: str, sha256: str) -> Certification:
        shapes = sorted(self._valid)
        orders = tuple(self._summary(*shape, several=len(shapes) > 1) for shape in shapes)
        return Certification(
            source=source,
            sha256=sha256,
            records=self.records,
            orders=orders,
            invalid=tuple(sorted(self._invalid, key=lambda record: record.line)),
            repeated=tuple(sorted(self._repeated, key=lambda repeat: repeat.line)),
            evidence=self._evidence,
            kind=self._kind.name,
        )

    def _summary(self, order: int, members: int, several: bool) -> CertifiedOrder:
        if self._kind is not WILLIAMSON:
            return CertifiedOrder(order=order, members=members, classes=None)
        classes, first_lines = self._classes(order, members)
        if members != 4:
            return CertifiedOrder(order=order, members=members, classes=len(classes))
        options = self._options
        if options.state is not None and several:
            options = replace(options, state=options.state / f"order-{order:03}")
        return compare(classes, first_lines, self._evidence, options)

    def _classes(self, order: int, members: int) -> tuple[ClassList, Lines]:
        """The classes with the first line of each. Notes the records that repeat one."""
        keys, lines = map(np.concatenate, zip(*self._valid.pop((order, members)), strict=True))
        by_key = np.argsort(keys, kind="stable")
        keys, lines = keys[by_key], lines[by_key]
        first = np.append(True, keys[1:] != keys[:-1])[: len(keys)]
        originals = lines[first][first.cumsum()[~first] - 1]
        for line, original in zip(lines[~first].tolist(), originals.tolist(), strict=True):
            self._repeated.append(RepeatedClass(line=line, first_line=original))
        return ClassList(order, keys[first]), lines[first]
