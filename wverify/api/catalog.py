"""Our stored enumerations, beside the published counts."""

import operator
from collections.abc import Sequence
from dataclasses import dataclass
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
from wverify.core.errors import InputError, UndecidedError

__all__ = ["CatalogRow", "catalog_classes", "catalog_table"]

Status = Literal["agrees", "differs", "unconfirmed", "not computed"]


@dataclass(frozen=True, kw_only=True)
class CatalogRow:
    """What is known of one order. A field is None where there is nothing to report."""

    order: int
    classes: int | None
    """Our count: 0 when none exist, None when we have not computed the order."""
    status: Status
    """Our count against a reviewed one. Without one it is "unconfirmed": computed by this program
    and not yet independently confirmed."""
    published_classes: int | None
    published_source: str | None
    published_reviewed: bool | None
    command: str | None
    version: str | None
    date: str | None
    cpu_seconds: float | None
    sha256: str | None
    """Of the classes as `enumerate` writes them."""
    audit_agrees: bool | None = None
    """Whether the audit, a second program of ours, gave that checksum. None if it has not run."""
    audit_cpu_seconds: float | None = None
    audit_version: str | None = None
    audit_date: str | None = None


def catalog_table() -> list[CatalogRow]:
    """A row for every order from 1 to the largest that is stored or published.

    >>> catalog_table()[17].published_classes
    23
    """
    last = max([*store.stored_orders(), *(count.order for count in published_counts())])
    return [catalog_row(order) for order in range(1, last + 1)]


def catalog_classes(order: int) -> list[str]:
    """The stored canonical lines of an order, sorted.

    An empty list means that none exist. An order that we have not computed is an `UndecidedError`.

    >>> catalog_classes(3)
    ['+++ +-- +-- +--']
    """
    return list(catalog_lines(order))


def catalog_lines(order: int) -> Sequence[str]:
    order = _checked(order)
    lines = store.class_list(order, recheck=True)
    if lines is None:
        published = published_count(order)
        others = f"; others count {published.classes:,} ({published.source})" if published else ""
        raise UndecidedError(f"order {order} is not in the catalog: not computed{others}")
    return lines


def catalog_row(order: int) -> CatalogRow:
    order = _checked(order)
    entry, published = store.entry(order), published_count(order)
    audit = audits.audit_runs().get(order) if entry else None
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
        audit_agrees=audit.sha256 == entry.sha256 if audit and entry else None,
        audit_cpu_seconds=audit.cpu_seconds if audit else None,
        audit_version=audit.version if audit else None,
        audit_date=audit.date if audit else None,
    )


def source_label(order: int) -> str | None:
    """The source of the order's published count, in one word."""
    published = published_count(order)
    return published.label if published else None


def reviewed_citations() -> dict[str, str]:
    return {label: CITATIONS[label] for label in REVIEWED_SOURCES}


def stored_files() -> list[Path]:
    return [audits.path(), *map(store.path_of, store.stored_orders())]


def _status(classes: int, published: PublishedCount | None) -> Status:
    if published is None or not published.reviewed:
        return "unconfirmed"
    return "agrees" if classes == published.classes else "differs"


def _checked(order: int) -> int:
    try:
        if not isinstance(order, bool) and operator.index(order) > 0:
            return operator.index(order)
    except TypeError:
        pass
    raise InputError(f"the order must be a positive whole number; got {order!r}")
