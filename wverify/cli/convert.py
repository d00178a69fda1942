"""`wverify convert`: the same records in another layout."""

from typing import Annotated

import typer

from wverify.api.conversion import WRITERS, writer_for_file
from wverify.cli.inputs import FileArgument, FormatOption, OrderOption, load_files
from wverify.cli.output import OutputOption, emit_lines
from wverify.core.files import check_destination


def register(app: typer.Typer) -> None:
    app.command("convert")(convert)


def convert(
    file: FileArgument,
    to: Annotated[
        str | None,
        typer.Option(
            "--to",
            metavar="FORMAT",
            help=f"{', '.join(WRITERS)}. By default the suffix of -o decides, or else native.",
        ),
    ] = None,
    output: OutputOption = None,
    format: FormatOption = None,
    order: OrderOption = None,
) -> None:
    """Write the records in another layout, unchanged and unchecked."""
    write = writer_for_file(to, output)
    if output is not None and str(output) != "-":
        check_destination(output, [file])
    emit_lines(write(list(load_files([file], format, order))), output, [file])
