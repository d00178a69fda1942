"""The arguments and options that several commands share."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from wverify.core.kinds import KINDS
from wverify.formats.model import FORMATS

_FILES = "Files, - for stdin, or the sequences themselves in quotes."
_LAYOUTS = f"The input's layout, if it is not detected: {', '.join(FORMATS)}."

File = Annotated[str, Argument(metavar="FILE", help="A file, or - for stdin.")]
Files = Annotated[list[str], Argument(metavar="FILE...", help=_FILES)]
Format = Annotated[str | None, Option("--format", metavar="LAYOUT", help=_LAYOUTS)]
Order = Annotated[
    int | None, Option(metavar="N", help="The input's order, if the file does not give it.")
]
Kind = Annotated[
    str, Option("--as", metavar="KIND", help=f"What each record must be: {', '.join(KINDS)}.")
]

Json = Annotated[bool, Option("--json", help="Print one JSON object.")]
Output = Annotated[
    Path | None,
    Option("--output", "-o", metavar="FILE", help="Write here instead of standard output."),
]
TableFormat = Annotated[
    str | None, Option("--to", metavar="csv|latex", help="The form. Default: by the suffix of -o.")
]

Jobs = Annotated[
    int | None, Option("--jobs", "-j", metavar="J", help="Cores to use. Default: all.")
]
State = Annotated[
    Path | None, Option(metavar="DIR", help="Checkpoint the long work; the same command resumes.")
]
Scheduler = Annotated[
    str | None, Option(metavar="ADDRESS", help="Run the long work on this Dask cluster.")
]
Estimate = Annotated[bool, Option("--estimate", help="Predict the time and memory, and stop.")]
Timeout = Annotated[float, Option(metavar="SECONDS", help="The time limit for each proof.")]
