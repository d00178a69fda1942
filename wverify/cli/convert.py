"""`wverify convert`: the same records in another layout."""

from typing import Annotated

from typer import Option

from wverify.api.conversion import spell_matrix, spell_records
from wverify.api.equivalence import ClaimedRecords
from wverify.cli import options
from wverify.cli.destination import Destination
from wverify.cli.inputs import open_files, say_how_read
from wverify.formats.writers import WRITERS

_FORMATS = f"{', '.join(WRITERS)}. By default the suffix of -o decides, or else native."


def convert(
    file: options.File,
    to: Annotated[str | None, Option(metavar="FORMAT", help=_FORMATS)] = None,
    kind: Annotated[
        str | None,
        Option("--as", metavar="KIND", help="What FILE holds, if pairs, zeros or a matrix."),
    ] = None,
    output: options.Output = None,
    format: options.Format = None,
    order: options.Order = None,
) -> None:
    """Write the records in another layout, unchanged and unchecked.

    With --as hadamard, a whole matrix is written in the formats of `construct hadamard`.
    """
    destination = Destination(output, [file])
    source = ClaimedRecords(open_files([file], format, order)[0], kind)
    if source.kind.whole_matrix:
        destination.write_bytes(spell_matrix(source, destination.matrix_format(to)))
    else:
        destination.write_lines(spell_records(source, destination.set_format(to)))
    say_how_read(source.reading)
