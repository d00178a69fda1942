"""The options and the reader that every command with an input file shares."""

import re
import shutil
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from textwrap import fill
from typing import Annotated, Any

import typer
from typer.core import TyperCommand

from wverify.api.inputs import FORMATS, KINDS, Reading, describe_passed_over, is_text, open_source
from wverify.cli.output import note
from wverify.core.errors import InputError, visible
from wverify.core.files import PathLike
from wverify.core.sequences import Record

FileArgument = Annotated[str, typer.Argument(metavar="FILE", help="A file, or - for stdin.")]
FilesArgument = Annotated[
    list[str],
    typer.Argument(
        metavar="FILE...", help="Files, - for stdin, or the sequences themselves in quotes."
    ),
]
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
    typer.Option("--order", metavar="N", help="The input's order, if the file does not give it."),
]
KindOption = Annotated[
    str, typer.Option("--as", metavar="KIND", help=f"What each record must be: {', '.join(KINDS)}.")
]

_STARTS_WITH_MINUS = re.compile(r"-[-+10]*[ ,\n]+[-+10]")


def open_files(paths: Iterable[PathLike], format: str | None, order: int | None) -> list[Reading]:
    """Opens all the files first, so that a wrong name is reported before any work."""
    names = [str(path) for path in paths]
    if names.count("-") > 1:
        raise InputError("standard input can be read only once")
    if "" in names:
        raise InputError("a file name is empty")
    return [open_source(source_of(name), format=format, order=order) for name in names]


def source_of(argument: str) -> str | Path:
    """Standard input, the sequences themselves, or a file."""
    return argument if argument == "-" or is_text(argument) else Path(argument)


class TextArguments(TyperCommand):
    """A command whose quoted sequences may begin with a minus sign, as options do."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        shielded = [f" {each}" if _STARTS_WITH_MINUS.match(each) else each for each in args]
        return super().parse_args(ctx, shielded)


def say_how_read(reading: Reading, *, with_passed_over: bool = True) -> None:
    """The lines passed over can be left out here, to stand beside the verdict."""
    if not reading.is_native:
        passed_over = "" if with_passed_over else describe_passed_over(reading.passed_over)
        layout, *remarks = (part for part in reading.description.split("; ") if part != passed_over)
        lines = [f"{reading.name}: read as {layout}", *(f"  {remark}" for remark in remarks)]
        for line in map(visible, lines):
            for part in _fitted(line).splitlines():
                note(part)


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
