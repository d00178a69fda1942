"""`wverify certify` and `wverify check`."""

import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

import wverify
from wverify.api.certification import check_outputs, evidence_for
from wverify.api.inputs import Reading, open_source
from wverify.api.proving import DEFAULT_TIMEOUT
from wverify.cli import evidence_reports as reports
from wverify.cli import options
from wverify.cli.inputs import say_how_read, source_of
from wverify.cli.output import emit_json, emit_lines, note
from wverify.cli.progress import progress_display, showing_notices
from wverify.cli.run_reports import show_estimate
from wverify.cli.stopping import stopping_on_signals
from wverify.core.errors import ClaimError, InputError, UndecidedError, visible
from wverify.formats.suffixes import output_format

SmtlibOption = Annotated[
    Path | None, Option(metavar="FILE", help="Export the records as an SMT-LIB 2 script.")
]


def certify(
    file: options.File,
    kind: options.Kind = "williamson",
    output: Annotated[
        Path | None, Option("--output", "-o", metavar="CERT", help="Write a JSON certificate.")
    ] = None,
    smtlib: SmtlibOption = None,
    complete: Annotated[
        bool, Option("--complete", help="Also require every class, by the audit.")
    ] = False,
    against_catalog: Annotated[
        bool,
        Option(
            "--against-catalog",
            help="Require every class of the catalog instead, which trusts our own search.",
        ),
    ] = False,
    estimate: options.Estimate = False,
    state: options.State = None,
    scheduler: options.Scheduler = None,
    format: options.Format = None,
    order: options.Order = None,
    jobs: options.Jobs = None,
    as_json: options.Json = False,
) -> None:
    """Certify records with Z3, and that no two are equivalent.

    An empty file with --complete --order N claims that order N has no classes. With --as
    another kind, only the records' validity is claimed. --estimate, --state and --scheduler are
    for the audit, so they need --complete.
    """
    evidence_for(kind, complete, against_catalog)
    output_format(["json"], output)  # Refuses a name such as cert.csv.
    if estimate and (against_catalog or not complete):
        raise InputError("--estimate is for the audit alone; give it with --complete")
    with _long_command(as_json), _piped_file([output, smtlib], as_json) as piped:
        targets = [piped if str(path) == "-" else path for path in (output, smtlib)]
        source = source_of(file)
        check_outputs([*targets], source)  # Before a pipe is read.
        reading = open_source(source, format=format, order=order, allow_empty=True).as_kind(kind)
        if estimate:
            _estimate(reading, order, jobs, as_json)
            return
        with progress_display() as progress:
            result = wverify.certify(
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
        if as_json:
            emit_json(reports.as_json(result))
        else:
            _show(reports.certification_lines(result), piped)
    reports.announce_news(result, "line")
    if not result.holds:
        raise Exit(ClaimError.exit_code)
    for path in (output, smtlib):
        if path and str(path) != "-":
            note(f"Wrote {path}")


def check(
    path: Annotated[
        Path,
        Argument(
            metavar="PATH", help="A certificate, a script, a folder of those, or a proof directory."
        ),
    ],
    complete: Annotated[
        bool, Option("--complete", help="Exit 3 unless all is checked, and no class is missing.")
    ] = False,
    smtlib: SmtlibOption = None,
    timeout: options.Timeout = DEFAULT_TIMEOUT,
    jobs: options.Jobs = None,
    state: options.State = None,
    scheduler: options.Scheduler = None,
    as_json: options.Json = False,
) -> None:
    """Re-check a certificate, SMT-LIB proof or proof directory.

    Every claim is established again. A script that wverify did not write is never run.
    """
    with _long_command(as_json), _piped_file([smtlib], as_json) as piped:
        with progress_display() as progress:
            report = wverify.check(
                path,
                complete=complete,
                smtlib=piped or smtlib,
                timeout=timeout,
                jobs=jobs,
                state=state,
                scheduler=scheduler,
                progress=progress,
            )
        if as_json:
            emit_json({"holds": True, **vars(report)})
        else:
            _show(reports.check_lines(report), piped)
    for checked in report.files:
        if checked.certification is not None:
            reports.announce_news(checked.certification, "record")


def _estimate(reading: Reading, order: int | None, jobs: int | None, as_json: bool) -> None:
    orders = sorted({record.order for record in reading} | ({order} if order else set()))
    if not orders:
        raise InputError.at(reading.name, None, "there are no records; give the order with --order")
    with progress_display() as progress:
        # The largest first, so that one beyond the audit's reach is refused at once.
        estimates = [wverify.estimate_audit(n, jobs=jobs, progress=progress) for n in orders[::-1]]
    estimates.reverse()
    if as_json:
        emit_json(reports.estimates_as_json(estimates))
    else:
        for each in estimates:
            show_estimate(each)


@contextmanager
def _long_command(as_json: bool) -> Iterator[None]:
    """With --json, a verdict that ends the command early is still one object on standard output."""
    with stopping_on_signals(), showing_notices():
        try:
            yield
        except (ClaimError, UndecidedError) as error:
            if as_json:
                holds = False if isinstance(error, ClaimError) else None
                emit_json({"holds": holds, "reason": str(error)})
            raise


@contextmanager
def _piped_file(outputs: list[Path | None], as_json: bool) -> Iterator[Path | None]:
    """A temporary file to stand for the output that is "-", if one is."""
    count = sum(str(path) == "-" for path in outputs)
    if count + as_json > 1:
        raise InputError("standard output can take only one of the report, certificate and script")
    with tempfile.TemporaryDirectory() if count else nullcontext() as folder:
        yield Path(folder, "piped") if folder else None


def _show(lines: Iterable[str], piped: Path | None) -> None:
    """The report goes to standard output, unless the file `piped` does."""
    if piped is None:
        emit_lines(map(visible, lines))
        return
    note(*lines)
    if piped.exists():
        with piped.open(encoding="utf-8") as stream:
            emit_lines(line.removesuffix("\n") for line in stream)
