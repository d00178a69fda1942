"""`wverify catalog`."""

import sys
import textwrap
from typing import Annotated

from typer import Argument

from wverify import CatalogRow, catalog_table
from wverify.api.catalog import catalog_lines, catalog_row, stored_files
from wverify.api.conversion import spell_lines
from wverify.api.tabulation import beyond_the_paper, catalog_in, source_label
from wverify.cli import options
from wverify.cli.destination import Destination
from wverify.cli.output import counted, emit_json, emit_lines, note, plain, print_lines
from wverify.cli.tables import text_lines
from wverify.core.arguments import is_one_order
from wverify.core.errors import ClaimError

_UNCONFIRMED = "not yet independently confirmed"
_AUDITED = "confirmed by the audit"
_COLUMNS = "{:>5}  {:>7}  {:>9}  {:<10}  {:>7}  {}"
_HEADING = _COLUMNS.format("order", "classes", "published", "source", "cpu_s", "status")
_STYLES = {"DIFFERS": "bold red", _UNCONFIRMED: "yellow", "not computed": "dim"}
_ORDERS = "One order, for its classes; or a list such as 2,4,9-12, for part of the table."


def catalog(
    orders: Annotated[str | None, Argument(metavar="[N|ORDERS]", help=_ORDERS)] = None,
    to: options.TableFormat = None,
    output: options.Output = None,
    as_json: options.Json = False,
) -> None:
    """Show our counts beside the published ones, or the stored classes of order N."""
    destination = Destination(output, stored_files(), as_json)
    if orders is not None and is_one_order(orders):
        rows = [catalog_row(int(orders))]
        _show_order(rows[0], to, destination, as_json)
    else:
        rows = catalog_table(orders)
        _show_table(rows, to, destination)
        if as_json:
            emit_lines(catalog_in("json", rows))
        else:
            _explain_table(rows, whole=orders is None)
    if differing := [str(row.order) for row in rows if row.status == "differs"]:
        raise ClaimError(f"the count differs from the published in order {', '.join(differing)}")
    if differing := [str(row.order) for row in rows if row.audit_agrees is False]:
        raise ClaimError(f"the classes differ from the audit's in order {', '.join(differing)}")


def _show_order(row: CatalogRow, to: str | None, destination: Destination, as_json: bool) -> None:
    layout = destination.set_format(to)
    # Without a stored list, `catalog_lines` ends the command. What is known is said first.
    if as_json and not row.list_stored:
        emit_json(row)
    elif row.examples:
        _describe(row)
    lines = catalog_lines(row.order)
    destination.write_lines(spell_lines(lines, layout))
    if as_json:
        emit_json(vars(row) | destination.for_report(lines))
    else:
        _describe(row)


def _describe(row: CatalogRow) -> None:
    found = counted(row.classes, "class") if row.classes else "none exist"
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


def _show_table(rows: list[CatalogRow], to: str | None, destination: Destination) -> None:
    if (form := destination.table_format(to)) != "text":
        destination.write_lines(catalog_in(form, rows))
    elif destination.file:
        destination.write_lines([_HEADING, *map(_table_line, rows)])
    elif not destination.is_in_report:
        styles = (_STYLES.get(_status(row).removesuffix(" from the audit"), "") for row in rows)
        print_lines([plain(_HEADING, "bold"), *map(plain, map(_table_line, rows), styles)])


def _table_line(row: CatalogRow) -> str:
    return _COLUMNS.format(
        row.order,
        "-" if row.classes is None else row.classes,
        "-" if row.published_classes is None else row.published_classes,
        source_label(row.order) or "-",
        "-" if row.cpu_seconds is None else f"{row.cpu_seconds:.1f}",
        _status(row),
    )


def _status(row: CatalogRow) -> str:
    if row.status == "differs":
        return "DIFFERS"
    if row.audit_agrees is False:
        return "DIFFERS from the audit"
    if row.audit_agrees:
        return f"agrees, {_AUDITED}" if row.status == "agrees" else _AUDITED
    return _UNCONFIRMED if row.status == "unconfirmed" else row.status


def _explain_table(rows: list[CatalogRow], *, whole: bool) -> None:
    note("")
    if (table := beyond_the_paper(rows)).rows:
        note(*text_lines([table], sys.stderr.encoding))
    cited = {source_label(r.order): r.published_source for r in rows if r.published_reviewed}
    legend = sorted(f"{label}: {source}." for label, source in cited.items())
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
