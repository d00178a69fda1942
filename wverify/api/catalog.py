"""Our stored enumerations, beside the published counts."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from wverify.catalog import audits, store
from wverify.catalog.published import published_count, published_counts
from wverify.core.arguments import Orders, parse_orders, whole_number
from wverify.core.errors import UndecidedError

Status = Literal["agrees", "differs", "unconfirmed", "not computed"]


@dataclass(frozen=True, kw_only=True)
class CatalogRow:
    """What is known of one order. An attribute is None where there is nothing to report."""

    order: int
    """The length of the sequences."""
    classes: int | None = None
    """Our count: 0 when none exist, None when we have not computed the order."""
    status: Status = "not computed"
    """How our count stands against a reviewed publication. It is "unconfirmed" if there is none,
    whatever the audit found, since the audit is ours too."""
    published_classes: int | None = None
    """The count that others have published."""
    published_source: str | None = None
    """The citation for that count."""
    published_reviewed: bool | None = None
    """Whether that source was peer-reviewed."""
    command: str | None = None
    """The `enumerate` command that found our list."""
    version: str | None = None
    """The version of wverify that ran it."""
    date: str | None = None
    """When its result was stored, as YYYY-MM-DD."""
    cpu_seconds: float | None = None
    """What the run cost."""
    sha256: str | None = None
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
    row = CatalogRow(order=order)
    if published := published_count(order):
        row = replace(
            row,
            published_classes=published.classes,
            published_source=published.source,
            published_reviewed=published.reviewed,
        )
    if (entry := store.entry(order)) is None:
        return row
    if audit:
        row = replace(
            row,
            audit_agrees=audit.sha256 == entry.sha256,
            audit_cpu_seconds=audit.cpu_seconds,
            audit_version=audit.version,
            audit_date=audit.date,
        )
    comparison: Status = "agrees" if entry.classes == row.published_classes else "differs"
    return replace(
        row,
        classes=entry.classes,
        status=comparison if row.published_reviewed else "unconfirmed",
        command=entry.command,
        version=entry.version,
        date=entry.date,
        cpu_seconds=entry.cpu_seconds,
        sha256=entry.sha256,
        quadruples=entry.quadruples,
        found_by=("search", "audit") if row.audit_agrees else ("search",),
        list_stored=entry.examples is None,
        examples=tuple(store.examples(order)) if entry.examples else (),
    )


def stored_files() -> list[Path]:
    return [audits.path(), *map(store.path_of, store.computed_orders())]
