"""`wverify certify`."""

import tempfile
from contextlib import ExitStack
from pathlib import Path
from typing import Annotated

import typer

from wverify.api.inputs import open_source
from wverify.cli import certify_report as report
from wverify.cli.inputs import FileArgument, FormatOption, OrderOption, say_how_read
from wverify.cli.output import JsonOption, emit_json, emit_lines, note, visible
from wverify.cli.progress import progress_display
from wverify.core.errors import ClaimError, InputError

JobsOption = Annotated[
    int | None, typer.Option("--jobs", "-j", metavar="J", help="Cores to use. Default: all.")
]
SmtlibOption = Annotated[
    Path | None,
    typer.Option("--smtlib", metavar="FILE", help="Export the records as an SMT-LIB 2 script."),
]


def register(app: typer.Typer) -> None:
    app.command("certify")(_certify)


def _certify(
    file: FileArgument,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="CERT", help="Write a JSON certificate."),
    ] = None,
    smtlib: SmtlibOption = None,
    complete: Annotated[
        bool,
        typer.Option("--complete", help="Also require every class, by the independent audit."),
    ] = False,
    against_catalog: Annotated[
        bool,
        typer.Option(
            "--against-catalog",
            help="Require every class of the catalog instead, which trusts our own search.",
        ),
    ] = False,
    format: FormatOption = None,
    order: OrderOption = None,
    jobs: JobsOption = None,
    as_json: JsonOption = False,
) -> None:
    """Certify records with Z3, and that no two are equivalent.

    An empty file with --complete --order N claims that order N has no classes.
    """
    from wverify.api.certification import certify, check_outputs

    with ExitStack() as stack, report.refusals_as_json(as_json):
        piped = piped_file(stack, [output, smtlib], as_json)
        targets = [piped if str(path) == "-" else path for path in (output, smtlib)]
        source = file if file == "-" else Path(file)
        check_outputs([*targets], source)
        reading = open_source(source, format=format, order=order, allow_empty=True)
        with progress_display() as progress:
            result = certify(
                reading,
                complete=complete,
                against_catalog=against_catalog,
                output=targets[0],
                smtlib=targets[1],
                order=order,
                jobs=jobs,
                progress=progress,
            )
        say_how_read(reading)
        written = [f"Wrote {p}" for p in (output, smtlib) if result and p and str(p) != "-"]
        if as_json:
            emit_json(report.as_json(result))
        else:
            show([*report.findings(result), report.verdict(result)], piped)
    report.announce_news([result])
    for message in written:
        note(message)
    if not result.holds:
        raise typer.Exit(ClaimError.exit_code)


def piped_file(stack: ExitStack, outputs: list[Path | None], as_json: bool) -> Path | None:
    """A temporary file to stand for the output that is "-", if one is."""
    count = sum(str(path) == "-" for path in outputs)
    if count + as_json > 1:
        raise InputError("standard output can take only one of the report, certificate and script")
    return Path(stack.enter_context(tempfile.TemporaryDirectory())) / "piped" if count else None


def show(lines: list[str], piped: Path | None) -> None:
    """The report goes to standard output, unless the file `piped` does."""
    if piped is None:
        emit_lines(map(visible, lines))
        return
    note("\n".join(lines))
    if piped.exists():
        with piped.open(encoding="utf-8") as stream:
            emit_lines(line.removesuffix("\n") for line in stream)
