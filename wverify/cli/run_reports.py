"""What `enumerate` and `status` tell a reader: a headline over labelled values."""

from collections.abc import Mapping
from pathlib import Path

from wverify import EnumeratedOrder, Enumeration, Estimate, RunStatus
from wverify.cli.output import (
    Line,
    counted,
    emit_json,
    emit_lines,
    note,
    note_lines,
    plain,
    print_lines,
)
from wverify.core.errors import ClaimError
from wverify.core.progress import format_bytes

_STAGE_LABELS = {
    "sat_instances": "instances run by the SAT solver",
    "sat_refuted": "instances refuted by the SAT solver",
    "quadruples": "solutions met, before merging into classes",
}
_SCREENED_LABELS = {"sat_refuted": "sampled discards refuted by it"}
_CATALOG_NOTES = {
    "agrees": "The list is the same as the catalog's.",
    "absent": "The catalog lacks this order.",
    "uncompared": "The list is NOT complete: other classes may exist. Without --first it goes on.",
}
_RANGE_COLUMNS = "{:>5}  {:>9}  {:>9}  {:<10}  {:<7}  {:>8}  {}"
_TIME_UNITS = (("years", 365 * 86400), ("days", 86400), ("h", 3600), ("min", 60))


def show_enumeration(enumeration: Enumeration, output: Path | None) -> None:
    kept = {**enumeration.stages, "classes": len(enumeration)}
    labels = _STAGE_LABELS | (_SCREENED_LABELS if enumeration.screen else {})
    width = max(len(f"{count:,}") for count in kept.values())
    rows = {
        labels.get(stage, stage.replace("_", " ")): f"{count:>{width},}"
        for stage, count in kept.items()
    }
    units = counted(enumeration.units, "unit")
    if enumeration.resumed_units:
        units += f" ({enumeration.resumed_units:,} resumed)"
    searched = f"Searched {units} to the end" if enumeration.complete else "Found the first class"
    footer = [f"{searched} in {_duration(enumeration.seconds)}."]
    if len(enumeration):
        footer.append(_assurance(enumeration.certified))
    footer.append(_CATALOG_NOTES[enumeration.catalog])
    if output is not None:
        footer.append(f"Written to {output}.")
    found = counted(len(enumeration), "class") if len(enumeration) else "none exist"
    found = found if enumeration.complete else "at least 1 class"
    note_lines(_summary(enumeration, found, rows, footer))


def show_range(rows: list[EnumeratedOrder], directory: Path, as_json: bool) -> None:
    """Raises ClaimError, after the table, if a count contradicts a reviewed publication."""
    differing = [r.order for r in rows if r.published_reviewed and r.classes != r.published_classes]
    if as_json:
        emit_json({"complete": True, "output": directory, "orders": rows})
    else:
        heading = "order", "classes", "published", "source", "catalog", "seconds", ""
        cells = [heading, *map(_range_cells, rows)]
        emit_lines(_RANGE_COLUMNS.format(*line).rstrip() for line in cells)
        cited = {r.published_label: r.published_source for r in rows if r.published_reviewed}
        for label, source in cited.items():
            note(f"{label}: {source}.")
        note(_assurance(all(row.certified for row in rows)))
        note(f"Written to {directory}, one file for each order.")
    if differing:
        raise ClaimError(f"the count differs from the published in order {str(differing)[1:-1]}")


def _range_cells(row: EnumeratedOrder) -> tuple[object, ...]:
    known = row.published_classes is not None
    remarks = ["DIFFERS"] if known and row.classes != row.published_classes else []
    return (
        row.order,
        row.classes,
        row.published_classes if known else "-",
        row.published_label or "-",
        row.catalog,
        f"{row.seconds:.1f}",
        ", ".join(remarks + ["from an earlier run"] * row.reused),
    )


def show_estimate(estimate: Estimate) -> None:
    jobs = counted(estimate.jobs, "job")
    rows = {
        "CPU time": _duration(estimate.cpu_seconds),
        f"time with {jobs}": _duration(estimate.seconds),
        f"memory with {jobs}": format_bytes(estimate.memory_bytes),
    }
    footer = [f"From a sample of {estimate.sampled_units:,} of {counted(estimate.units, 'unit')}."]
    if estimate.lower_bound:
        footer.append("Some units outlasted the sample, so these are lower bounds.")
    print_lines(_summary(estimate, "estimate", rows, footer))


def show_status(status: RunStatus) -> None:
    # Rounded down, so that only a finished search shows 100%.
    percent = 1000 * status.units_done // status.units / 10 if status.units else 100
    rows = {
        "units done": f"{status.units_done:,} of {status.units:,} ({percent:g}%)",
        "classes" if status.complete else "classes so far": f"{status.classes:,}",
        "CPU time used": _duration(status.cpu_seconds),
    }
    if not status.complete:
        rows["CPU time left"] = _duration(status.cpu_seconds_left)
        rows["time left"] = _duration(status.seconds_left)
    rows["last saved"] = f"{status.saved_at.astimezone():%Y-%m-%d %H:%M:%S %Z}"
    state = "running" if status.running else "search complete" if status.complete else "stopped"
    advice = "prints the result" if status.complete else "resumes"
    footer = [] if status.running else [f"The same command {advice}."]
    print_lines(_summary(status, state, rows, footer))


def _duration(seconds: float | None) -> str:
    if seconds is None:
        return "not known yet"
    name, size = next((unit for unit in _TIME_UNITS if seconds >= 2 * unit[1]), ("s", 1))
    return f"{seconds / size:,.{1 if seconds < 10 * size else 0}f} {name}"


def _assurance(certified: bool) -> str:
    z3 = "and is certified by Z3" if certified else "(Z3 was skipped)"
    return f"Every class passes the exact integer check {z3}."


def _summary(
    run: Enumeration | Estimate | RunStatus, news: str, rows: Mapping[str, str], footer: list[str]
) -> list[Line]:
    unscreened = ", no screen" if run.engine == "sat" and not run.screen else ""
    method = "audit" if run.engine == "audit" else f"{run.engine} engine{unscreened}"
    width = max(map(len, rows))
    table = [f"  {label:<{width}}  {value}" for label, value in rows.items()]
    return [plain(f"Order {run.order} ({method}): {news}", "bold"), *map(plain, table + footer)]
