"""What `enumerate` and `status` tell a reader: a headline over labelled values."""

import sys
from collections.abc import Mapping
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING

from wverify.cli.output import console, counted, emit_json, emit_lines, note
from wverify.core.errors import ClaimError, visible
from wverify.core.progress import format_bytes

if TYPE_CHECKING:
    from wverify.api.enumerated import Enumeration
    from wverify.api.estimation import Estimate
    from wverify.api.ranges import EnumeratedOrder
    from wverify.api.status import RunStatus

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


def show_enumeration(enumeration: "Enumeration", output: Path | None) -> None:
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
    footer = [f"{searched} in {duration(enumeration.seconds)}."]
    if len(enumeration):
        z3 = "and is certified by Z3" if enumeration.certified else "(Z3 was skipped)"
        footer.append(f"Every class passes the exact integer check {z3}.")
    footer.append(_CATALOG_NOTES[enumeration.catalog])
    if output is not None:
        footer.append(f"Written to {output}.")
    found = counted(len(enumeration), "class", "classes") if len(enumeration) else "none exist"
    found = found if enumeration.complete else "at least 1 class"
    _show(f"{_search(enumeration)}: {found}", rows, footer, stderr=True)


def show_range(rows: list["EnumeratedOrder"], directory: Path, as_json: bool) -> None:
    """Raises ClaimError, after the table, if a count contradicts a reviewed publication."""
    differing = [r.order for r in rows if r.published_reviewed and r.classes != r.published_classes]
    if as_json:
        orders = [asdict(row) | {"output": str(row.output)} for row in rows]
        emit_json({"complete": True, "output": str(directory), "orders": orders})
    else:
        heading = "order", "classes", "published", "source", "catalog", "seconds", ""
        cells = [heading, *map(_range_cells, rows)]
        emit_lines(_RANGE_COLUMNS.format(*line).rstrip() for line in cells)
        sources = {
            row.published_label: row.published_source for row in rows if row.published_reviewed
        }
        for label, source in sources.items():
            note(f"{label}: {source}.")
        z3 = "and is certified by Z3" if all(r.certified for r in rows) else "(Z3 was skipped)"
        note(f"Every class passes the exact integer check {z3}.")
        note(f"Written to {directory}, one file for each order.")
    if differing:
        raise ClaimError(f"the count differs from the published in order {str(differing)[1:-1]}")


def _range_cells(row: "EnumeratedOrder") -> tuple[object, ...]:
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


def show_estimate(estimate: "Estimate") -> None:
    jobs = counted(estimate.jobs, "job")
    rows = {
        "CPU time": duration(estimate.cpu_seconds),
        f"time with {jobs}": duration(estimate.seconds),
        f"memory with {jobs}": format_bytes(estimate.memory_bytes),
    }
    footer = [f"From a sample of {estimate.sampled_units:,} of {counted(estimate.units, 'unit')}."]
    if estimate.lower_bound:
        footer.append("Some units outlasted the sample, so these are lower bounds.")
    _show(f"{_search(estimate)}: estimate", rows, footer)


def show_status(status: "RunStatus") -> None:
    # Rounded down, so that only a finished search shows 100%.
    percent = 1000 * status.units_done // status.units / 10 if status.units else 100
    rows = {
        "units done": f"{status.units_done:,} of {status.units:,} ({percent:g}%)",
        "classes" if status.complete else "classes so far": f"{status.classes:,}",
        "CPU time used": duration(status.cpu_seconds),
    }
    if not status.complete:
        rows["CPU time left"] = duration(status.cpu_seconds_left)
        rows["time left"] = duration(status.seconds_left)
    rows["last saved"] = f"{status.saved_at.astimezone():%Y-%m-%d %H:%M:%S %Z}"
    state = "running" if status.running else "search complete" if status.complete else "stopped"
    advice = "prints the result" if status.complete else "resumes"
    footer = [] if status.running else [f"The same command {advice}."]
    _show(f"{_search(status)}: {state}", rows, footer)


def duration(seconds: float | None) -> str:
    if seconds is None:
        return "not known yet"
    name, size = next((unit for unit in _TIME_UNITS if seconds >= 2 * unit[1]), ("s", 1))
    return f"{seconds / size:,.{1 if seconds < 10 * size else 0}f} {name}"


def _search(run: "Enumeration | Estimate | RunStatus") -> str:
    if run.engine == "audit":
        return f"Order {run.order} (audit)"
    unscreened = ", no screen" if run.engine == "sat" and not run.screen else ""
    return f"Order {run.order} ({run.engine} engine{unscreened})"


def _show(headline: str, rows: Mapping[str, str], footer: list[str], stderr: bool = False) -> None:
    width = max(map(len, rows))
    table = [f"  {label:<{width}}  {value}" for label, value in rows.items()]
    lines = [visible(line) for line in (headline, *table, *footer)]
    stream = sys.stderr if stderr else sys.stdout
    if stream is not None and stream.isatty():
        screen = console(stderr=stderr)
        screen.print(lines[0], style="bold")
        screen.print("\n".join(lines[1:]), soft_wrap=True)
    elif stderr:
        note(*lines)
    else:
        emit_lines(lines)
