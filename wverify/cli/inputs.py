"""The options and the reader that every command with an input file shares."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Annotated

import typer

from wverify.api.inputs import load
from wverify.core.files import PathLike
from wverify.core.sequences import Record

FormatOption = Annotated[
    str | None, typer.Option("--format", metavar="LAYOUT", help="The input's layout.")
]
OrderOption = Annotated[
    int | None, typer.Option("--order", metavar="N", help="The order of the input's sequences.")
]


def load_files(
    paths: Iterable[PathLike], format: str | None, order: int | None
) -> Iterator[Record]:
    for path in paths:
        yield from load("-" if str(path) == "-" else Path(path), format=format, order=order)
