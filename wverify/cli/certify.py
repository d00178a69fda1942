"""`wverify certify`."""

import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Annotated

import typer

from wverify.api.inputs import Reading, open_source
from wverify.cli import certify_report as report
from wverify.cli.inputs import (
    FileArgument,
    FormatOption,
    KindOption,
    OrderOption,
    say_how_read,
    source_of,
)
from wverify.cli.output import JsonOption, emit_json, emit_lines, note, showing_notices
from wverify.cli.progress import progress_display
from wverify.cli.run_reports import show_estimate
from wverify.cli.stopping import stopping_on_signals
from wverify.core.errors import ClaimError, InputError, visible

JobsOption = Annotated[
    int | None, typer.Option("--jobs", "-j", metavar="J", help="Cores to use. Default: all.")
]
StateOption = Annotated[
    Path | None,
    typer.Option(metavar="DIR", help="Checkpoint the audit here; the same command resumes."),
]
SchedulerOption = Annotated[
    str | None, typer.Option(metavar="ADDRESS", help="Run the long work on this Dask cluster.")
]
SmtlibOption = Annotated[
    Path | None,
    typer.Option("--smtlib", metavar="FILE", help="Export the records as an SMT-LIB 2 script."),
]


def register(app: typer.Typer) -> None:
    app.command("certify")(_certify)


def _certify(
    file: FileArgument,
    kind: KindOption = "williamson",
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="CERT", help="Write a JSON certificate."),
    ] = None,
    smtlib: SmtlibOption = None,
    complete: Annotated[
        bool,
        typer.Option("--complete", help="Also require every class, by the audit."),
    ] = False,
    against_catalog: Annotated[
        bool,
        typer.Option(
            "--against-catalog",
            help="Require every class of the catalog instead, which trusts our own search.",
        ),
    ] = False,
    estimate: Annotated[
        bool, typer.Option("--estimate", help="Predict the audit's time and memory, and stop.")
    ] = False,
    state: StateOption = None,
    scheduler: SchedulerOption = None,
    format: FormatOption = None,
    order: OrderOption = None,
    jobs: JobsOption = None,
    as_json: JsonOption = False,
) -> None:
    """Certify records with Z3, and that no two are equivalent.

    An empty file with --complete --order N claims that order N has no classes. With --as
    another kind, only the records' validity is claimed.
    """
    from wverify.api.certification import certify, check_outputs, evidence_for
    from wverify.api.conversion import output_format

    evidence_for(kind, complete, against_catalog)
    output_format(["json"], output)  # Refuses a name such as cert.csv.
    if estimate and (against_catalog or not complete):
        raise InputError("--estimate is for the audit alone; give it with --complete")
    with ExitStack() as stack, long_command(as_json):
        piped = piped_file(stack, [output, smtlib], as_json)
        targets = [piped if str(path) == "-" else path for path in (output, smtlib)]
        source = source_of(file)
        check_outputs([*targets], source)
        reading = open_source(source, format=format, order=order, allow_empty=True).as_kind(kind)
        if estimate:
            _estimate(reading, order, jobs, as_json)
            return
        with progress_display() as progress:
            result = certify(
                reading,
                kind=kind,
                complete=complete,
                against_catalog=against_catalog,
                output=targets[0],
                smtlib=targets[1],
                order=order,
                jobs=jobs,
                state=state,
                scheduler=scheduler,
                progress=progress,
            )
        say_how_read(reading, with_passed_over=as_json)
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


def _estimate(reading: Reading, order: int | None, jobs: int | None, as_json: bool) -> None:
    from wverify.api.certification import estimate_audit

    orders = sorted({record.order for record in reading} | ({order} if order else set()))
    if not orders:
        raise InputError.at(reading.name, None, "there are no records; give the order with --order")
    with progress_display() as progress:
        # The largest first, so that one beyond the audit's reach is refused at once.
        estimates = [estimate_audit(n, jobs=jobs, progress=progress) for n in orders[::-1]][::-1]
    if as_json:
        emit_json(report.estimates_as_json(estimates))
    else:
        for each in estimates:
            show_estimate(each)


@contextmanager
def long_command(as_json: bool) -> Iterator[None]:
    with stopping_on_signals(), showing_notices(), report.refusals_as_json(as_json):
        yield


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
    for line in lines:
        note(line)
    if piped.exists():
        with piped.open(encoding="utf-8") as stream:
            emit_lines(line.removesuffix("\n") for line in stream)
