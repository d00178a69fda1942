"""The options and the reader that every command with an input file shares."""

import shutil
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from textwrap import fill
from typing import Annotated

import typer

from wverify.api.inputs import Reading, open_source
from wverify.cli.output import note
from wverify.core.errors import InputError
from wverify.core.files import PathLike
from wverify.core.sequences import Record
from wverify.formats.model import FORMATS

FileArgument = Annotated[str, typer.Argument(metavar="FILE", help="A file, or - for stdin.")]
FilesArgument = Annotated[list[str], typer.Argument(metavar="FILE...", help="- is stdin.")]
FormatOption = Annotated[
    str | None,
    typer.Option(
        "--format",
        metavar="LAYOUT",
        help=f"The input's layout, if it is not detected: {', '.join(FORMATS)}.",
    ),
]
OrderOption = Annotated[
    int | None,
    typer.Option("--order", metavar="N", help="The input's order, for half rows and masks."),
]


def open_files(paths: Iterable[PathLike], format: str | None, order: int | None) -> list[Reading]:
    """Opens all the files first, so that a wrong name is reported before any work."""
    names = [str(path) for path in paths]
    if names.count("-") > 1:
        raise InputError("standard input can be read only once")
    if "" in names:
        raise InputError("a file name is empty")
    sources = [name if name == "-" else Path(name) for name in names]
    return [open_source(source, format=format, order=order) for source in sources]


def say_how_read(reading: Reading) -> None:
    if not reading.is_native:
        layout, *remarks = reading.description.split("; ")
        lines = [f"{reading.name}: read as {layout}", *(f"  {remark}" for remark in remarks)]
        note("\n".join(map(_fitted, lines)))


def _fitted(line: str) -> str:
    """A terminal would break the line inside a word, or inside a flag."""
    if sys.stderr is None or not sys.stderr.isatty():
        return line
    width = shutil.get_terminal_size().columns
    return fill(
        line, width, subsequent_indent=" " * 4, break_long_words=False, break_on_hyphens=False
    )


def load_files(
    paths: Iterable[PathLike], format: str | None, order: int | None
) -> Iterator[Record]:
    for reading in open_files(paths, format, order):
        yield from reading
        say_how_read(reading)
