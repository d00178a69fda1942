"""`wverify catalog`."""

import sys
import textwrap
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from wverify.cli.output import (
    JsonOption,
    OutputOption,
    console,
    counted,
    emit_json,
    emit_lines,
    note,
    writing_stdout,
)
from wverify.core.errors import ClaimError

if TYPE_CHECKING:
    from wverify.api.catalog import CatalogRow

_UNCONFIRMED = "not yet independently confirmed"
_AUDITED = "confirmed by the audit"
_COLUMNS = "{:>5}  {:>7}  {:>9}  {:<10}  {:>7}  {}"
_HEADING = _COLUMNS.format("order", "classes", "published", "source", "cpu_s", "status")
_STATUS_STYLES = {"DIFFERS": "bold red", _UNCONFIRMED: "yellow", "not computed": "dim"}


def register(app: typer.Typer) -> None:
    # So that "-3" is refused as an order, not as an unknown option.
    app.command("catalog", context_settings={"ignore_unknown_options": True})(catalog_command)


def catalog_command(
    order: Annotated[
        int | None, typer.Argument(metavar="[N]", help="Print the classes of this order.")
    ] = None,
    output: OutputOption = None,
    as_json: JsonOption = False,
) -> None:
    """Show the table of orders, or the stored classes of order N."""
    from wverify.api.catalog import catalog_row, catalog_table

    output = None if str(output) == "-" else output
    if order is None:
        rows = catalog_table()
        _show_table(rows, output, as_json)
    else:
        rows = [catalog_row(order)]
        _show_order(rows[0], output, as_json)
    if differing := [str(row.order) for row in rows if row.status == "differs"]:
        raise ClaimError(f"the count differs from the published in order {', '.join(differing)}")
    if differing := [str(row.order) for row in rows if row.audit_agrees is False]:
        raise ClaimError(f"the classes differ from the audit's in order {', '.join(differing)}")


def _show_order(row: "CatalogRow", output: Path | None, as_json: bool) -> None:
    from wverify.api.catalog import catalog_lines, stored_files

    if as_json and row.classes is None:
        emit_json(asdict(row))
    lines = catalog_lines(row.order)
    if output is not None or not as_json:
        emit_lines(lines, output, stored_files())
    if as_json:
        result = {"lines": list(lines)} if output is None else {"output": str(output)}
        emit_json(asdict(row) | result)
        return
    found = counted(row.classes, "class", "classes") if row.classes else "none exist"
    caveat = ""
    if row.status == "unconfirmed":
        evidence = f"{_AUDITED}, which is ours too" if row.audit_agrees else _UNCONFIRMED
        caveat = f", computed by this program and {evidence}"
    note(_wrapped(f"Order {row.order}: {found}{caveat}"))
    if row.published_classes is not None:
        note(f"  published  {row.published_classes:,} ({row.published_source})")
    note(f"  command    {row.command}")
    note(f"  run        wverify {row.version}, {row.date}, {row.cpu_seconds:,.1f} CPU seconds")
    note(f"  SHA-256    {row.sha256}")
    if row.audit_agrees is not None:
        note(
            f"  audit      wverify {row.audit_version}, {row.audit_date}, "
            f"{row.audit_cpu_seconds:,.1f} CPU seconds: "
            f"{'the same' if row.audit_agrees else 'ANOTHER'} SHA-256"
        )


def _show_table(rows: list["CatalogRow"], output: Path | None, as_json: bool) -> None:
    from wverify.api.catalog import stored_files

    lines = [_table_line(row) for row in rows]
    if output is None and not as_json and sys.stdout is not None and sys.stdout.isatty():
        with writing_stdout():
            screen = console()
            screen.print(_HEADING, style="bold", soft_wrap=True)
            for row, line in zip(rows, lines, strict=True):
                style = _STATUS_STYLES.get(_status(row).removesuffix(" from the audit"))
                screen.print(line, style=style, soft_wrap=True)
    elif output is not None or not as_json:
        emit_lines([_HEADING, *lines], output, stored_files())
    if as_json:
        emit_json({"orders": [asdict(row) for row in rows]})
    else:
        note("\n".join(["", *map(_wrapped, _legend(rows))]))


def _table_line(row: "CatalogRow") -> str:
    from wverify.api.catalog import source_label

    return _COLUMNS.format(
        row.order,
        "-" if row.classes is None else row.classes,
        "-" if row.published_classes is None else row.published_classes,
        source_label(row.order) or "-",
        "-" if row.cpu_seconds is None else f"{row.cpu_seconds:.1f}",
        _status(row),
    )


def _status(row: "CatalogRow") -> str:
    if row.status == "differs":
        return "DIFFERS"
    if row.audit_agrees is False:
        return "DIFFERS from the audit"
    if row.audit_agrees:
        return f"agrees, {_AUDITED}" if row.status == "agrees" else _AUDITED
    return _UNCONFIRMED if row.status == "unconfirmed" else row.status


def _legend(rows: list["CatalogRow"]) -> list[str]:
    from wverify.api.catalog import reviewed_citations

    def orders(status: str) -> list[str]:
        return [str(row.order) for row in rows if _status(row) == status]

    legend = [f"{label}: {citation}." for label, citation in reviewed_citations().items()]
    if any(row.audit_agrees for row in rows):
        legend.append(
            f"{_AUDITED.capitalize()}: a second program gave the same checksum. Both are ours, so "
            "that is not an independent confirmation."
        )
    if unconfirmed := orders(_UNCONFIRMED):
        legend.append(f"Computed by this program and {_UNCONFIRMED}: {', '.join(unconfirmed)}.")
    missing = [*orders("not computed"), f"every order above {rows[-1].order}"]
    legend.append(f"Not computed: {', '.join(missing)}.")
    return [*legend, "`wverify catalog N` prints the classes of an order, with its sources."]


def _wrapped(text: str) -> str:
    return textwrap.fill(text, 79, subsequent_indent="  ")
