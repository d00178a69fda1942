"""What may be said about an order that has no route."""

from wverify.catalog import published, store


def nonexistence_sources(order: int) -> list[str]:
    """The complete enumerations that found nothing in this order; never an unreviewed report."""
    stored = store.class_list(order)
    count = published.published_count(order)
    if stored or (count is not None and count.classes):
        return []
    sources = []
    if count is not None and count.reviewed:
        sources.append(count.source)
    if stored is not None:
        caveat = "" if sources else ", not yet independently confirmed"
        sources.append(f"this program's catalog (wverify catalog {order}){caveat}")
    return sources


def hearsay(order: int) -> str:
    """A sentence on a published count that gives us neither a quadruple nor a verdict, or ""."""
    count = published.published_count(order)
    if count is None or (count.reviewed and count.classes == 0):
        return ""
    if count.classes == 0:
        return f"That none exist has been claimed but not confirmed ({count.source})."
    return (
        f"A search is reported to have found some ({count.source}); try wverify enumerate {order}."
    )
