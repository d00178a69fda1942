"""Establishing what a certificate claims. `certify` and `check` both do it here.

Z3 decides each record, canonical forms show that no two are equivalent, and the audit or the
catalog shows that no class is missing.
"""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from wverify.audit.compiled.cost import require_reach, rough_cost
from wverify.catalog import published, store
from wverify.core.blocks import Block
from wverify.core.class_list import ClassList, Keys, canonical_keys
from wverify.core.errors import InputError, SearchError, UndecidedError
from wverify.core.kinds import WILLIAMSON, Kind
from wverify.core.progress import Progress
from wverify.evidence.audit_job import AuditJob
from wverify.evidence.results import (
    Certification,
    CertifiedOrder,
    Evidence,
    InvalidRecord,
    RepeatedClass,
)
from wverify.runs.runner import RunOptions, running
from wverify.runs.units import Notify
from wverify.smt.records import STAGE, Certifier
from wverify.smt.solver import SolverThreads

Lines = NDArray[np.int64]
"""For each class of a list, the line of the input where it first appears."""

# An order can have millions of classes, and most files do not try to hold them all.
LISTED_UNASKED = 1000

# The rough cost can be a fifth of the true one.
_LONG_SECONDS = 20 * 60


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
            _require_decidable(order, members, self._evidence, self._options.notify)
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
        return _compare(classes, first_lines, self._evidence, options)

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


def _require_decidable(order: int, members: int, evidence: Evidence, notify: Notify) -> None:
    """Call for every shape before comparing any, so that no audit is run in vain."""
    if evidence == "none":
        return
    if members != 4:
        raise InputError("completeness is tested for quadruples only, not for sets of 8")
    if evidence == "audit":
        require_auditable(order)
        if (seconds := rough_cost(order).cpu_seconds) >= _LONG_SECONDS:
            notify(_long_run_notice(order, seconds))
    elif order not in store.computed_orders():
        raise UndecidedError(f"completeness is undecided: the catalog does not have order {order}")


def _compare(
    classes: ClassList, lines: Lines, evidence: Evidence, options: RunOptions
) -> CertifiedOrder:
    """How the valid quadruples of an order stand."""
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
    elif unstored := store.summary(order):
        summary = replace(summary, catalog_classes=unstored.classes)
        if evidence != "audit":
            return _by_checksum(summary, classes, unstored.sha256)
    expected = _audited(classes, lines, stored, options) if evidence == "audit" else stored
    if expected is None:
        return summary
    missing = expected.without(classes)
    listed = missing[:LISTED_UNASKED] if evidence == "none" else missing
    return replace(summary, missing_classes=len(missing), missing_from_file=tuple(listed))


def _audited(
    classes: ClassList, lines: Lines, stored: ClassList | None, options: RunOptions
) -> ClassList:
    order = classes.order
    with running(AuditJob(order), options) as run:
        audited = run.classes.sorted()
    if fault := _audit_fault(audited, classes, lines, stored):
        afresh = ", unless a run with a new --state succeeds" * bool(options.state)
        raise SearchError(
            f"the audit of order {order} {fault}, so the audit is faulty and completeness is "
            f"undecided; please report this{afresh}"
        )
    return audited


def _by_checksum(summary: CertifiedOrder, classes: ClassList, sha256: str) -> CertifiedOrder:
    """Against a list of which the catalog keeps only the count, the checksum and examples."""
    if (missing := (summary.catalog_classes or 0) - len(classes)) > 0:
        named = tuple(store.examples(classes.order).without(classes))
        return replace(summary, missing_classes=max(missing, len(named)), missing_from_file=named)
    if classes.sha256() != sha256:
        raise UndecidedError(
            f"NEWS: these {len(classes):,} valid classes of order {classes.order} do not have the "
            f"checksum of the catalog's {summary.catalog_classes:,}, so the catalog is wrong and "
            "completeness is undecided; please report this"
        )
    return summary


def require_auditable(order: int) -> None:
    try:
        require_reach(order)
    except UndecidedError as limit:
        offer = (
            "In place of --complete, --against-catalog makes a catalog comparison, which trusts "
            "our own search and is no audit"
            if order in store.computed_orders()
            else "A catalog comparison (--against-catalog) is not available either, as the "
            "catalog does not have this order"
        )
        raise UndecidedError(f"completeness is undecided: {limit}. {offer}") from None


def _long_run_notice(order: int, seconds: float) -> str:
    hours = seconds / 3600
    cost = f"{hours:,.0f} CPU hours" if hours >= 1.5 else f"{seconds / 60:.0f} CPU minutes"
    return (
        f"The audit of order {order} may take hours: roughly {cost}. `certify --complete "
        "--estimate` measures it. If it is stopped, the same command resumes."
    )


def _audit_fault(
    audited: ClassList, classes: ClassList, lines: Lines, stored: ClassList | None
) -> str | None:
    """Any quadruple that passes the exact check refutes an audit that lacks its class."""
    if unfound := _lines_outside(audited, classes, lines):
        return f"did not find the valid record at line {unfound[0]}"
    others = (store.examples(audited.order) if stored is None else stored).without(audited)
    if len(lost := others.select(others.are_williamson() & others.are_canonical())):
        return f"did not find the valid class {lost[0]} of the catalog"
    if (unstored := store.summary(audited.order)) and len(audited) < unstored.classes:
        return f"found {len(audited):,} classes, where the catalog counts {unstored.classes:,}"
    named = audited.without(classes)
    if not (named.are_williamson() & named.are_canonical()).all():
        return "lists what is no class"
    count = published.published_count(audited.order)
    if count and count.reviewed and len(audited) < count.classes:
        return f"found {len(audited):,} classes, where {count.classes:,} are published"
    return None


def _lines_outside(reference: ClassList, classes: ClassList, lines: Lines) -> tuple[int, ...]:
    return tuple(sorted(lines[reference.find(classes.keys) < 0].tolist()))
