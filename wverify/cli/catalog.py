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
    checked_file,
    console,
    counted,
    emit_json,
    emit_lines,
    note,
    writing_stdout,
)
from wverify.cli.tables import FormOption, table_form, text_lines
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
    orders: Annotated[
        str | None,
        typer.Argument(
            metavar="[N|ORDERS]",
            help="One order, for its classes; or a list such as 2,4,9-12, for part of the table.",
        ),
    ] = None,
    to: FormOption = None,
    output: OutputOption = None,
    as_json: JsonOption = False,
) -> None:
    """Show our counts beside the published ones, or the stored classes of order N."""
    from wverify.api.catalog import catalog_row, catalog_table, stored_files
    from wverify.core.orders import is_one_order

    output = checked_file(output, stored_files())
    if orders is not None and is_one_order(orders):
        rows = [catalog_row(int(orders))]
        _show_order(rows[0], to, output, as_json)
    else:
        rows = catalog_table(orders)
        _show_table(rows, to, output, as_json)
        if not as_json:
            _explain_table(rows, whole=orders is None)
    if differing := [str(row.order) for row in rows if row.status == "differs"]:
        raise ClaimError(f"the count differs from the published in order {', '.join(differing)}")
    if differing := [str(row.order) for row in rows if row.audit_agrees is False]:
        raise ClaimError(f"the classes differ from the audit's in order {', '.join(differing)}")


def _show_order(row: "CatalogRow", to: str | None, output: Path | None, as_json: bool) -> None:
    from wverify.api.catalog import catalog_lines
    from wverify.api.conversion import WRITERS, output_format, spell_lines

    layout = output_format(WRITERS, output, to)
    if as_json and not row.list_stored:
        emit_json(asdict(row))
    elif row.examples:
        _describe(row)
    lines = catalog_lines(row.order)
    if output is not None or not as_json:
        emit_lines(spell_lines(lines, layout), output)
    if as_json:
        result = {"lines": list(lines)} if output is None else {"output": str(output)}
        emit_json(asdict(row) | result)
    else:
        _describe(row)


def _describe(row: "CatalogRow") -> None:
    found = counted(row.classes, "class", "classes") if row.classes else "none exist"
    caveat = f", computed by this program and {_UNCONFIRMED}" * (row.status == "unconfirmed")
    note(*_wrapped(f"Order {row.order}: {found}{caveat}"))
    if row.quadruples:
        note(f"  in all     {row.quadruples:,} ordered quadruples")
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
    if row.examples:
        note(f"  {len(row.examples)} examples, NOT the whole list:", *row.examples)


def _show_table(
    rows: list["CatalogRow"], to: str | None, output: Path | None, as_json: bool
) -> None:
    from wverify.api.catalog import catalog_in

    form = table_form(output, to, as_json)
    lines = [_HEADING, *map(_table_line, rows)] if form == "text" else catalog_in(form, rows)
    if form == "text" and output is None and sys.stdout is not None and sys.stdout.isatty():
        styles = (_STATUS_STYLES.get(_status(row).removesuffix(" from the audit")) for row in rows)
        with writing_stdout():
            screen = console()
            for line, style in zip(lines, ["bold", *styles], strict=True):
                screen.print(line, style=style, soft_wrap=True)
    else:
        emit_lines(lines, output)
    if as_json and output is not None:
        emit_lines(catalog_in("json", rows))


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


def _explain_table(rows: list["CatalogRow"], *, whole: bool) -> None:
    from wverify.api.catalog import beyond_the_paper, reviewed_citations, source_label

    note("")
    if (table := beyond_the_paper(rows)).rows:
        note(*text_lines([table], sys.stderr.encoding))
    cited = {source_label(row.order) for row in rows}
    legend = [f"{label}: {text}." for label, text in reviewed_citations().items() if label in cited]
    if any(row.audit_agrees for row in rows):
        legend.append(
            f"{_AUDITED.capitalize()}: a second program gave the same checksum as the search. "
            "Both are ours, so that is not an independent confirmation."
        )
    missing = [str(row.order) for row in rows if row.classes is None]
    for title, orders in {
        f"Computed by this program and {_UNCONFIRMED}": [
            str(row.order) for row in rows if row.status == "unconfirmed"
        ],
        "Too long to store, so only counted": [str(row.order) for row in rows if row.examples],
        "Not computed": missing + [f"every order above {rows[-1].order}"] * whole,
    }.items():
        if orders:
            legend.append(f"{title}: {', '.join(orders)}.")
    legend.append("`wverify catalog N` prints the classes of an order, with its sources.")
    note(*(line for entry in legend for line in _wrapped(entry)))


def _wrapped(text: str) -> list[str]:
    return textwrap.wrap(text, 79, subsequent_indent="  ")
