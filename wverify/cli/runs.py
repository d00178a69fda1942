"""`wverify enumerate` and `wverify status`."""

from contextlib import ExitStack
from functools import partial
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import wverify
from wverify.api.conversion import spell_lines
from wverify.api.enumeration import enumerating, run_options, search_spec
from wverify.api.estimation import predict
from wverify.api.ranges import enumerating_range, order_specs
from wverify.cli import options, run_reports
from wverify.cli.destination import Destination
from wverify.cli.output import emit_json
from wverify.cli.progress import progress_display, showing_notices
from wverify.cli.stopping import stopping_on_signals
from wverify.core.arguments import is_one_order
from wverify.core.errors import InputError
from wverify.formats.suffixes import output_format
from wverify.formats.writers import WRITERS
from wverify.runs.search_job import SearchJob


def search(
    orders: Annotated[
        str, Argument(metavar="N|ORDERS", help="Up to 106, or 89 if odd. A list reads 2,4,9-12.")
    ],
    output: Annotated[
        Path | None,
        Option("--output", "-o", metavar="FILE|DIR", help="Write here; a range needs a directory."),
    ] = None,
    engine: Annotated[
        str | None,
        Option(
            metavar="sat|algebraic|cnf", help="Default: sat when 2 or 3 divides N, else algebraic."
        ),
    ] = None,
    no_screen: Annotated[
        bool, Option("--no-screen", help="Send every matched instance to the SAT solver.")
    ] = False,
    no_certify: Annotated[
        bool, Option("--no-certify", help="Skip Z3; the exact integer check still runs.")
    ] = False,
    first: Annotated[
        bool, Option("--first", help="Stop at the first class. The list is not complete.")
    ] = False,
    estimate: options.Estimate = False,
    jobs: options.Jobs = None,
    state: options.State = None,
    scheduler: options.Scheduler = None,
    proof: Annotated[
        Path | None, Option(metavar="DIR", help="Keep DIMACS and DRAT for each SAT instance.")
    ] = None,
    as_json: options.Json = False,
) -> None:
    """List every class of order N, one canonical line each, or of each order in a list."""
    output, certify = None if str(output) == "-" else output, not no_certify
    run_with = partial(run_options, jobs, state, scheduler)
    if not is_one_order(orders):
        specs = order_specs(orders, engine, not no_screen, proof)
        if estimate or first:
            raise InputError(f"--{'first' if first else 'estimate'} takes one order, not a range")
        if output is None:
            raise InputError("a range needs -o DIR, where it writes one file for each order")
        with stopping_on_signals(), showing_notices(), progress_display() as progress:
            run = run_with(progress)
            rows = list(enumerating_range(specs, output, run, certify=certify, proof=proof))
        run_reports.show_range(rows, output, as_json)
        return

    spec = search_spec(int(orders), engine, not no_screen, proof)
    if estimate:
        with stopping_on_signals(), showing_notices(), progress_display() as progress:
            prediction = predict(SearchJob(spec), certify, run_with(progress), cpu_since=0.0)
        if as_json:
            emit_json(prediction)
        else:
            run_reports.show_estimate(prediction)
        return

    layout = output_format(WRITERS, output)
    # The progress bar ends before the list is written, and the checkpoint only after it.
    with stopping_on_signals(), showing_notices(), ExitStack() as checkpoint:
        with progress_display() as progress:
            run = run_with(progress)
            found = checkpoint.enter_context(
                enumerating(spec, run, certify=certify, proof=proof, output=output, first=first)
            )
        # Not sooner, since the file may be in a state directory that the run has made.
        destination = Destination(output, as_json=as_json)
        destination.write_lines(spell_lines(found, layout))
        if as_json:
            figures = {"classes": len(found), "seconds": round(found.seconds, 3)}
            emit_json(vars(found) | figures | destination.for_report(found))
    if not as_json:
        run_reports.show_enumeration(found, output)


def status(
    directory: Annotated[Path, Argument(metavar="DIR", help="A state directory.")],
    as_json: options.Json = False,
) -> None:
    """Show the progress of a checkpointed run."""
    found = wverify.run_status(directory)
    if as_json:
        emit_json(found)
    else:
        run_reports.show_status(found)
