"""`python -m wverify.cli.update_catalog`: how a maintainer fills the catalog from `enumerate`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from wverify.api import cataloguing
from wverify.cli.output import counted, emit_lines, note
from wverify.core.errors import WverifyError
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
        cataloguing.use_folder(folder)


@app.command()
def run(
    orders: Annotated[list[str], typer.Argument(metavar="N|A-B...")],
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
    for entry in cataloguing.enumerate_and_adopt(orders, options, missing, note):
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
        cataloguing.adopt(result, report, command=command, cpu_seconds=cpu_seconds, version=version)
    )


def _announce(entry: cataloguing.Entry) -> None:
    classes = counted(entry.classes, "class", "classes")
    emit_lines([f"Stored order {entry.order}: {classes}, {entry.cpu_seconds:g} CPU seconds."])


if __name__ == "__main__":
    try:
        app(prog_name="python -m wverify.cli.update_catalog")
    except WverifyError as error:
        note(f"wverify: {error}")
        sys.exit(error.exit_code)
