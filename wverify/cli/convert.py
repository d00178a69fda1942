"""`wverify convert`: the same records in another layout."""

from typing import Annotated

import typer

from wverify.api.conversion import WRITERS, output_format, spell_matrix, spell_records
from wverify.api.equivalence import ClaimedRecords
from wverify.cli.inputs import FileArgument, FormatOption, OrderOption, open_files, say_how_read
from wverify.cli.output import OutputOption, checked_file, emit_bytes, emit_lines, matrix_layout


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
    kind: Annotated[
        str | None,
        typer.Option("--as", metavar="KIND", help="What FILE holds, if pairs, zeros or a matrix."),
    ] = None,
    output: OutputOption = None,
    format: FormatOption = None,
    order: OrderOption = None,
) -> None:
    """Write the records in another layout, unchanged and unchecked.

    With --as hadamard, a whole matrix is written in the formats of `construct hadamard`.
    """
    target = checked_file(output, [file])
    source = ClaimedRecords(open_files([file], format, order)[0], kind)
    if source.kind.whole_matrix:
        emit_bytes(spell_matrix(source, matrix_layout(target, to)), target, [file])
    else:
        layout = output_format(WRITERS, target, to)
        emit_lines(spell_records(source, layout), target, [file])
    say_how_read(source.reading)
