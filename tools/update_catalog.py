"""`python -m tools.update_catalog`: how a maintainer fills the catalog from `enumerate`."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Annotated

import typer

from tools import adoption
from wverify.catalog import store
from wverify.catalog.packing import Entry
from wverify.cli.output import counted, emit_lines, note
from wverify.core.arguments import parse_orders
from wverify.core.errors import SearchError, WverifyError
from wverify.core.version import __version__

app = typer.Typer(
    help="Store results of `wverify enumerate` in the catalog.",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


@app.callback()
def choose_folder(
    folder: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write here instead of into the package.")
    ] = None,
) -> None:
    if folder is not None:
        store.DATA_FOLDER = folder


@app.command()
def run(
    orders: Annotated[list[str], typer.Argument(metavar="ORDERS...", help="Such as 2,4,9-12.")],
    engine: Annotated[str | None, typer.Option(help="Passed to enumerate.")] = None,
    jobs: Annotated[int | None, typer.Option(help="Passed to enumerate.")] = None,
    no_certify: Annotated[bool, typer.Option("--no-certify", help="Passed to enumerate.")] = False,
    missing: Annotated[bool, typer.Option("--missing", help="Skip the stored orders.")] = False,
) -> None:
    """Enumerate these orders and store them."""
    options = [
        *([] if engine is None else ["--engine", engine]),
        *([] if jobs is None else ["--jobs", str(jobs)]),
        *(["--no-certify"] if no_certify else []),
    ]
    wanted = parse_orders(",".join(orders), store.MAX_STORED_ORDER, "the catalog ends at order")
    for order in wanted:
        if missing and store.entry(order):
            continue
        while (entry := _timed_run(["enumerate", str(order), *options])) is None:
            note("The run resumed a checkpoint, so its time is unknown. Running it afresh.")
        _announce(entry)


@app.command()
def adopt(
    result: Annotated[Path, typer.Argument(help="The FILE of `enumerate N -o FILE --json`.")],
    report: Annotated[Path, typer.Argument(help="The JSON that it printed.")],
    command: Annotated[str, typer.Option(help="The command, from `wverify enumerate N` on.")],
    cpu_seconds: Annotated[float, typer.Option(help="User plus system time, of all processes.")],
    version: Annotated[str, typer.Option(help="Of the wverify that ran.")] = __version__,
) -> None:
    """Store a run that has already finished."""
    _announce(
        adoption.adopt(result, report, command=command, cpu_seconds=cpu_seconds, version=version)
    )


def _timed_run(arguments: list[str]) -> Entry | None:
    """In a new process, to measure all its time. None if it resumed a checkpoint."""
    command = " ".join(["wverify", *arguments, "-o FILE --json"])
    with tempfile.TemporaryDirectory(prefix="wverify-") as scratch:
        result, report = Path(scratch, "result.txt"), Path(scratch, "report.json")
        started = _children_cpu_seconds()
        with report.open("wb") as stream:
            line = [sys.executable, "-m", "wverify", *arguments, "-o", str(result), "--json"]
            exit_code = subprocess.run(line, stdout=stream).returncode
        if exit_code:
            raise SearchError(f"`{command}` ended with exit code {exit_code}; it was not stored")
        if adoption.read_report(report).get("resumed_units"):
            return None
        seconds = _children_cpu_seconds() - started
        return adoption.adopt(result, report, command=command, cpu_seconds=seconds)


def _children_cpu_seconds() -> float:
    times = os.times()
    return times.children_user + times.children_system


def _announce(entry: Entry) -> None:
    classes = counted(entry.classes, "class", "classes")
    if entry.examples is not None:
        classes = f"the count, the checksum and {entry.examples} of {classes}"
    emit_lines([f"Stored order {entry.order}: {classes}, {entry.cpu_seconds:g} CPU seconds."])


if __name__ == "__main__":
    try:
        app(prog_name="python -m tools.update_catalog")
    except WverifyError as error:
        note(*f"wverify: {error}".splitlines())
        sys.exit(error.exit_code)
