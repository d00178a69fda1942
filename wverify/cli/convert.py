"""`wverify convert`: the same records in another layout."""

from typing import Annotated

import typer

from wverify.api.conversion import WRITERS, output_format, spell_records
from wverify.cli.inputs import FileArgument, FormatOption, OrderOption, load_files
from wverify.cli.output import OutputOption, checked_file, emit_lines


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
    target = checked_file(output, [file])
    layout = output_format(WRITERS, target, to)
    emit_lines(spell_records(list(load_files([file], format, order)), layout), target, [file])
