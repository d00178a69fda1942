"""What `certify` and `check` found, in words and as JSON."""

from collections.abc import Iterator

from wverify import Certification, CertifiedOrder, CheckReport, Estimate
from wverify.api.inputs import describe_passed_over
from wverify.cli.output import counted, note

_VIOLATIONS_SHOWN = 8


def as_json(result: Certification) -> dict[str, object]:
    return {
        "holds": result.holds,
        "complete": result.complete,
        "inequivalence_checked": result.inequivalence_checked,
        **vars(result),
    }


def estimates_as_json(estimates: list[Estimate]) -> dict[str, object]:
    """The keys of `enumerate --estimate`, for the whole file; `orders` has them for each order."""
    parts = [vars(each) for each in estimates]
    summed = ("cpu_seconds", "seconds", "units", "sampled_units")
    return {
        **parts[0],
        **{key: round(sum(part[key] for part in parts), 2) for key in summed},
        **{key: max(part[key] for part in parts) for key in ("memory_bytes", "lower_bound")},
        "order": estimates[0].order if len(estimates) == 1 else None,
        "orders": parts,
    }


def check_lines(report: CheckReport) -> Iterator[str]:
    for checked in report.files:
        summary, *details = checked.summary.splitlines()
        yield from (f"{checked.path}: {summary}", *details)
        if len(report.files) == 1:
            yield from checked.statement
            if checked.certification is not None:
                yield from certification_lines(checked.certification)
    yield from (f"{path}: NOT checked: {reason}" for path, reason in report.not_checked)
    if report.not_checked:
        counts = f"{len(report.files):,} checked, {len(report.not_checked):,} NOT checked"
        yield f"{counts}. What was checked holds."
    elif len(report.files) > 1:
        yield f"All {len(report.files):,} hold."


def certification_lines(result: Certification) -> Iterator[str]:
    """Every fault, then how each order stands, and then the verdict."""
    for record in result.invalid:
        yield f"{result.source}, line {record.line}: INVALID"
        yield from (f"  {named}" for named in record.violations[:_VIOLATIONS_SHOWN])
        if (more := len(record.violations) - _VIOLATIONS_SHOWN) > 0:
            yield f"  ... and {more:,} more, which --json lists"
    for repeat in result.repeated:
        yield (
            f"{result.source}, line {repeat.line}: REPEATED: "
            f"equivalent to the record at line {repeat.first_line}"
        )
    for order in result.orders:
        yield from _standing(order, result.evidence)
    if result.passed_over:
        yield f"{result.source}: {describe_passed_over(result.passed_over)}"
    yield _verdict(result)


def _verdict(result: Certification) -> str:
    records = counted(result.records, "record")
    if result.holds:
        if result.records == 0:
            return "Certified: no records, and none are missing."
        if not result.inequivalence_checked:
            return f"Certified as {result.kind}: {records}, by Z3. Inequivalence is not claimed."
        return f"Certified: {records}, valid by Z3 and pairwise inequivalent."
    missing = 0 if result.complete is None else sum(o.missing_classes for o in result.orders)
    faults = [
        f"{len(result.invalid):,} invalid" if result.invalid else "",
        f"{len(result.repeated):,} repeated" if result.repeated else "",
        f"{counted(missing, 'class')} missing" if missing else "",
    ]
    claim = "" if result.inequivalence_checked else f" as {result.kind}"
    return f"NOT certified{claim}: {records}; {', '.join(filter(None, faults))}."


def announce_news(result: Certification, unit: str) -> None:
    """On standard error, so that it is seen even when the report is piped or JSON."""
    for order in result.orders:
        for line in order.missing_from_catalog:
            note(
                f"NEWS: {result.source}, {unit} {line}: this record is valid, yet its class is "
                f"not in the catalog, which claims to be complete in order {order.order}. "
                "The catalog is wrong. Please report this record."
            )


def _standing(order: CertifiedOrder, evidence: str) -> Iterator[str]:
    if order.classes is None:
        return
    kind = "" if order.members == 4 else " of 8-Williamson sequences"
    yield f"Order {order.order}: {counted(order.classes, 'class')}{kind}"
    if evidence != "none":
        yield from _completeness(order, evidence)
    if order.published_classes is not None and order.classes > order.published_classes:
        yield f"  NEWS: only {order.published_classes:,} were published ({order.published_source})"
    if order.missing_from_catalog:
        lacked = counted(len(order.missing_from_catalog), "valid class")
        yield f"  NEWS: the catalog lacks {lacked} of this file"


def _completeness(order: CertifiedOrder, evidence: str) -> Iterator[str]:
    if order.published_classes is None:
        yield "  published: no count is known to us"
    else:
        yield f"  published: {order.published_classes:,} ({order.published_source})"
    stored = "not computed" if order.catalog_classes is None else f"{order.catalog_classes:,}"
    yield f"  catalog:   {stored}"
    if order.missing_classes:
        basis = "the audit" if evidence == "audit" else "catalog comparison"
        missing = counted(order.missing_classes, "class")
        shown = len(order.missing_from_file)
        named = f", of which the catalog stores {shown}" * (shown < order.missing_classes)
        yield f"  INCOMPLETE by {basis}: {missing} missing{named}:"
        yield from order.missing_from_file
    elif evidence == "audit":
        found = "no other class" if order.classes else "that none exist"
        yield f"  complete: the audit finds {found}"
    else:
        yield "  nothing is missing by catalog comparison, which trusts our own search"
