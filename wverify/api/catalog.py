"""Our stored enumerations, beside the published counts."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Literal

from wverify.catalog import audits, store
from wverify.catalog.published import (
    CITATIONS,
    REVIEWED_SOURCES,
    PublishedCount,
    published_count,
    published_counts,
)
from wverify.core.arguments import whole_number
from wverify.core.errors import UndecidedError
from wverify.core.orders import Orders, parse_orders
from wverify.formats.tabular import Table, csv_lines, latex_lines

__all__ = ["CatalogRow", "catalog_classes", "catalog_table"]

Status = Literal["agrees", "differs", "unconfirmed", "not computed"]

PAPERS_LAST_ORDER = 70


@dataclass(frozen=True, kw_only=True)
class CatalogRow:
    """What is known of one order. An attribute is None where there is nothing to report."""

    order: int
    """The length of the sequences."""
    classes: int | None
    """Our count: 0 when none exist, None when we have not computed the order."""
    status: Status
    """How our count stands against a reviewed publication. It is "unconfirmed" if there is none,
    whatever the audit found, since the audit is ours too."""
    published_classes: int | None
    """The count that others have published."""
    published_source: str | None
    """The citation for that count."""
    published_reviewed: bool | None
    """Whether that source was peer-reviewed."""
    command: str | None
    """The `enumerate` command that found our list."""
    version: str | None
    """The version of wverify that ran it."""
    date: str | None
    """When its result was stored, as YYYY-MM-DD."""
    cpu_seconds: float | None
    """What the run cost."""
    sha256: str | None
    """The checksum of all the classes, as `enumerate` writes them."""
    audit_agrees: bool | None = None
    """Whether the audit, a second program of ours, gave that checksum. None if it has not run."""
    audit_cpu_seconds: float | None = None
    """What the audit cost."""
    audit_version: str | None = None
    """The version of wverify that ran the audit."""
    audit_date: str | None = None
    """When the audit was recorded."""
    quadruples: int | None = None
    """The number of ordered quadruples in all the classes."""
    found_by: tuple[str, ...] = ()
    """Which of our programs, "search" and "audit", gave exactly this list."""
    list_stored: bool = False
    """Whether `catalog_classes` can give the list. A very long one is not stored."""
    examples: tuple[str, ...] = ()
    """A few canonical lines of a list that is not stored."""


def catalog_table(orders: Orders | None = None) -> list[CatalogRow]:
    """A row for each of some orders, such as "2,4,9-12".

    By default they run from 1 to the largest that is computed or published.

    >>> catalog_table()[17].published_classes
    23
    >>> [row.quadruples for row in catalog_table("1-7")]
    [16, 96, 64, 256, 192, 1536, 960]
    """
    if orders is None:
        known = [*store.computed_orders(), *(count.order for count in published_counts())]
        orders = range(1, max(known) + 1)
    wanted = parse_orders(orders, store.MAX_STORED_ORDER, "the catalog's table ends at order")
    runs = audits.audit_runs()
    return [_row(order, runs.get(order)) for order in wanted]


def catalog_classes(order: int) -> list[str]:
    """The stored canonical lines of an order, sorted.

    An empty list means that none exist. An order that we have not computed, or whose list is too
    long to store, is an `UndecidedError`.

    >>> catalog_classes(3)
    ['+++ +-- +-- +--']
    """
    return list(catalog_lines(order))


def catalog_lines(order: int) -> Sequence[str]:
    order = whole_number(order, "the order")
    if (lines := store.class_list(order, recheck=True)) is not None:
        return lines
    if entry := store.entry(order):
        raise UndecidedError(
            f"the {entry.classes:,} classes of order {order} are too many to store. "
            f"`wverify enumerate {order} -o FILE` computes them, and compares their checksum with "
            f"the catalog's; our run took {entry.cpu_seconds / 60:,.0f} CPU minutes"
        )
    published = published_count(order)
    others = f"; others count {published.classes:,} ({published.source})" if published else ""
    raise UndecidedError(f"order {order} is not in the catalog: not computed{others}")


def catalog_row(order: int) -> CatalogRow:
    order = whole_number(order, "the order")
    return _row(order, audits.audit_runs().get(order))


def _row(order: int, audit: audits.AuditRun | None) -> CatalogRow:
    entry, published = store.entry(order), published_count(order)
    audit = audit if entry else None
    audit_agrees = audit.sha256 == entry.sha256 if audit and entry else None
    return CatalogRow(
        order=order,
        classes=entry.classes if entry else None,
        status=_status(entry.classes, published) if entry else "not computed",
        published_classes=published.classes if published else None,
        published_source=published.source if published else None,
        published_reviewed=published.reviewed if published else None,
        command=entry.command if entry else None,
        version=entry.version if entry else None,
        date=entry.date if entry else None,
        cpu_seconds=entry.cpu_seconds if entry else None,
        sha256=entry.sha256 if entry else None,
        audit_agrees=audit_agrees,
        audit_cpu_seconds=audit.cpu_seconds if audit else None,
        audit_version=audit.version if audit else None,
        audit_date=audit.date if audit else None,
        quadruples=entry.quadruples if entry else None,
        found_by=("search", "audit") if audit_agrees else ("search",) if entry else (),
        list_stored=entry is not None and entry.examples is None,
        examples=tuple(store.examples(order)) if entry and entry.examples else (),
    )


def _status(classes: int, published: PublishedCount | None) -> Status:
    if published is None or not published.reviewed:
        return "unconfirmed"
    return "agrees" if classes == published.classes else "differs"


def beyond_the_paper(rows: Sequence[CatalogRow]) -> Table:
    """Which programs found each count above order 70. The README holds this very table."""
    return Table(
        f"Above order {PAPERS_LAST_ORDER}",
        ["order", "classes", "quadruples", "found by"],
        [
            [row.order, row.classes, row.quadruples, _finders(row)]
            for row in rows
            if row.order > PAPERS_LAST_ORDER and row.found_by
        ],
    )


def catalog_in(form: str, rows: Sequence[CatalogRow]) -> Iterator[str]:
    """The table as "csv", "json" or "latex"."""
    if form == "json":
        return iter([json.dumps({"orders": list(map(asdict, rows))})])
    headings = ["order", "classes", "quadruples", "published", "source", "found by"]
    cells = [
        [r.order, r.classes, r.quadruples, r.published_classes, source_label(r.order), _finders(r)]
        for r in rows
    ]
    if form == "latex":
        return latex_lines(Table("Williamson sequences, from wverify's catalog", headings, cells))
    return csv_lines(
        [*(heading.replace(" ", "_") for heading in headings), "status", "cpu_seconds"],
        ([*some, row.status, row.cpu_seconds] for some, row in zip(cells, rows, strict=True)),
    )


def _finders(row: CatalogRow) -> str | None:
    if row.audit_agrees is None:
        return "the search alone" if row.found_by else None
    return "the search and the audit" if row.audit_agrees else "the search; the audit DIFFERS"


def source_label(order: int) -> str | None:
    """The source of the order's published count, in one word."""
    published = published_count(order)
    return published.label if published else None


def reviewed_citations() -> dict[str, str]:
    return {label: CITATIONS[label] for label in REVIEWED_SOURCES}


def stored_files() -> list[Path]:
    return [audits.path(), *map(store.path_of, store.computed_orders())]
