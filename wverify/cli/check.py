"""`wverify check`."""

from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from wverify.cli import certify_report
from wverify.cli.certify import (
    JobsOption,
    SchedulerOption,
    SmtlibOption,
    StateOption,
    long_command,
    piped_file,
    show,
)
from wverify.cli.output import JsonOption, emit_json
from wverify.cli.progress import progress_display
from wverify.cli.prove import TimeoutOption

if TYPE_CHECKING:
    from wverify.api.checking import CheckReport


def register(app: typer.Typer) -> None:
    app.command("check")(_check)


def _check(
    path: Annotated[
        Path,
        typer.Argument(
            metavar="PATH",
            help="A certificate, a script, a folder of those, or a proof directory.",
        ),
    ],
    complete: Annotated[
        bool,
        typer.Option("--complete", help="Exit 3 unless all is checked, and no class is missing."),
    ] = False,
    smtlib: SmtlibOption = None,
    timeout: TimeoutOption = None,
    jobs: JobsOption = None,
    state: StateOption = None,
    scheduler: SchedulerOption = None,
    as_json: JsonOption = False,
) -> None:
    """Re-check a certificate, SMT-LIB proof or proof directory.

    Every claim is established again. A script that wverify did not write is never run.
    """
    from wverify.api.checking import check
    from wverify.api.proving import DEFAULT_TIMEOUT

    with ExitStack() as stack, long_command(as_json):
        piped = piped_file(stack, [smtlib], as_json)
        seconds = DEFAULT_TIMEOUT if timeout is None else timeout
        with progress_display() as progress:
            report = check(
                path,
                complete=complete,
                smtlib=piped or smtlib,
                timeout=seconds,
                jobs=jobs,
                state=state,
                scheduler=scheduler,
                progress=progress,
            )
        if as_json:
            emit_json({"holds": True, **asdict(report)})
        else:
            show(list(_lines(report)), piped)
    certified = (each.certification for each in report.files if each.certification is not None)
    certify_report.announce_news(certified, "record")


def _lines(report: "CheckReport") -> Iterator[str]:
    for checked in report.files:
        summary, *details = checked.summary.splitlines()
        yield from (f"{checked.path}: {summary}", *details)
        if len(report.files) == 1:
            yield from checked.statement
            if checked.certification is not None:
                yield from certify_report.findings(checked.certification)
                yield certify_report.verdict(checked.certification)
    yield from (f"{path}: NOT checked: {reason}" for path, reason in report.not_checked)
    if report.not_checked:
        counts = f"{len(report.files):,} checked, {len(report.not_checked):,} NOT checked"
        yield f"{counts}. What was checked holds."
    elif len(report.files) > 1:
        yield f"All {len(report.files):,} hold."
