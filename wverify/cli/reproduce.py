"""`wverify reproduce`."""

from collections.abc import Iterable
from textwrap import wrap
from typing import Annotated

from typer import Option

from wverify import ReproducedRow, Reproduction
from wverify.api.reproduction import Reproducer
from wverify.cli import options
from wverify.cli.output import Line, emit_json, plain, print_lines
from wverify.cli.progress import progress_display, showing_notices
from wverify.cli.stopping import stopping_on_signals
from wverify.core.errors import ClaimError

_TITLES = {
    1: "Williamson sequences in even orders",
    2: "the SAT solver's CPU seconds under each encoding",
    3: "Williamson sequences in odd multiples of 3",
    4: "8-Williamson sequences from the quadruples of twice the order",
}
_ON_INSTANCES = (
    "The instances differ in even orders, as we match compressions in another way. Congruences "
    "discard many before they are counted, and equivalent ones are merged. But the paper "
    "compresses only sequences that pass the PSD test and we list compressions directly, which "
    "leaves us a few that it lacks. Its hours are from other hardware."
)
_COLUMN_WIDTH = 11


def reproduce(
    table: Annotated[int | None, Option(metavar="K", help="Only this table: 1, 2, 3 or 4.")] = None,
    up_to: Annotated[int | None, Option(metavar="N", help="Enumerate no order above N.")] = None,
    jobs: options.Jobs = None,
    as_json: options.Json = False,
) -> None:
    """Compute the paper's tables afresh, and check its examples and theorems.

    The paper is arXiv:1804.01172, by Bright, Kotsireas and Ganesh. Its Tables 1, 3 and 4 take some
    minutes. Table 2 runs only when it is asked for. Exits with 1 if a count differs.
    """

    def show(*lines: Line) -> None:
        if not as_json:
            print_lines(lines)

    work, tables = Reproducer(table, up_to, jobs), dict[int, tuple[ReproducedRow, ...]]()
    with stopping_on_signals(), showing_notices():
        for number, orders in work.orders.items():
            show(plain(f"Table {number}: {_TITLES[number]}", "bold"))
            for order in orders:
                with progress_display() as progress:
                    row = work.row(number, order, progress)
                tables[number] = (*tables.get(number, ()), row)
                cells = _cells(number, row)
                if order == orders[0]:
                    show(*(plain(_aligned(words), "bold") for words in zip(*cells, strict=True)))
                show([(_aligned(cells.values()) + "  ", ""), _verdict(row.agrees)])
            show(*map(plain, ["", *wrap(_ON_INSTANCES, 79), ""] if number == 1 else [""]))
        with progress_display() as progress:
            result = Reproduction(tables=tables, claims=() if table else work.claims(progress))
    if as_json:
        emit_json(_report(result))
    for claim in result.claims:
        show([_verdict(claim.agrees), (f"  {claim.name}: ", "bold"), (claim.finding, "")])
    if not result:
        raise ClaimError("a result differs from the paper's")
    show(plain("Every count of classes above agrees with the paper.", "bold green"))


def _cells(table: int, row: ReproducedRow) -> dict[tuple[str, str], str]:
    """Each under its heading of two lines."""
    cells = {("", "order"): f"{row.order}", ("paper's", "classes"): f"{row.published:,}"}
    cells["our", "classes"] = f"{row.found:,}"
    hours = "-" if row.published_hours is None else f"{row.published_hours:,.2f}"
    if table == 2:
        headings = [("our", "CNF"), ("our", "programm."), ("our", "strong")]
        cells["paper's", "CNF hours"] = hours
        times = (f"{seconds:.2f}" for seconds in row.encoding_seconds.values())
        return cells | dict(zip(headings, times, strict=True))
    if table != 4:
        cells["paper's", "instances"] = f"{row.published_instances:,}"
        cells["our", "instances"] = f"{row.instances:,}"
        cells["paper's", "hours"] = hours
    return cells | {("our CPU", "seconds"): f"{row.cpu_seconds:,.1f}"}


def _aligned(cells: Iterable[str]) -> str:
    order, *others = cells
    return order.rjust(len("order")) + "".join(cell.rjust(_COLUMN_WIDTH) for cell in others)


def _verdict(agrees: bool) -> tuple[str, str]:
    return ("ok", "green") if agrees else ("DIFFERS", "bold red")


def _report(result: Reproduction) -> dict[str, object]:
    tables = {
        number: [vars(row) | {"agrees": row.agrees} for row in rows]
        for number, rows in result.tables.items()
    }
    return {"agrees": result.agrees, "tables": tables, "claims": result.claims}
