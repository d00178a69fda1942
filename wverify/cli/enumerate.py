"""`wverify enumerate`."""

from contextlib import ExitStack
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from wverify.cli.output import JsonOption, emit_json, note, set_writer
from wverify.core.errors import InputError
from wverify.core.progress import ProgressCallback

if TYPE_CHECKING:
    from wverify.api.enumerated import Enumeration
    from wverify.runs.runner import RunOptions


def register(app: typer.Typer) -> None:
    # So that "-3" is refused as an order, not as an unknown option.
    app.command("enumerate", context_settings={"ignore_unknown_options": True})(enumerate_command)


def enumerate_command(
    orders: Annotated[
        str,
        typer.Argument(metavar="N|ORDERS", help="Up to 106, or 89 if odd. A list reads 2,4,9-12."),
    ],
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="FILE|DIR", help="Write here; a range needs a directory."
        ),
    ] = None,
    engine: Annotated[
        str | None,
        typer.Option(
            metavar="sat|algebraic|cnf", help="Default: sat when 2 or 3 divides N, else algebraic."
        ),
    ] = None,
    no_screen: Annotated[
        bool, typer.Option("--no-screen", help="Send every matched instance to the SAT solver.")
    ] = False,
    no_certify: Annotated[
        bool, typer.Option("--no-certify", help="Skip Z3; the exact integer check still runs.")
    ] = False,
    first: Annotated[
        bool, typer.Option("--first", help="Stop at the first class. The list is not complete.")
    ] = False,
    estimate: Annotated[
        bool, typer.Option("--estimate", help="Predict time and memory, and stop.")
    ] = False,
    jobs: Annotated[
        int | None,
        typer.Option("--jobs", "-j", metavar="J", help="Worker processes. Default: all cores."),
    ] = None,
    state: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Checkpoint here; the same command resumes.")
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")
    ] = None,
    proof: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Keep DIMACS and DRAT for each SAT instance.")
    ] = None,
    as_json: JsonOption = False,
) -> None:
    """List every class of order N, one canonical line each, or of each order in a list."""
    from wverify.api.enumeration import enumerating, search_spec
    from wverify.api.ranges import enumerating_range, order_specs
    from wverify.cli import run_reports
    from wverify.cli.progress import progress_display
    from wverify.cli.stopping import stopping_on_signals
    from wverify.core.orders import is_one_order

    output, certify = None if str(output) == "-" else output, not no_certify

    def options(progress: ProgressCallback) -> "RunOptions":
        from wverify.runs.runner import RunOptions

        return RunOptions(
            jobs=jobs, state=state, scheduler=scheduler, progress=progress, notify=note
        )

    if not is_one_order(orders):
        specs = order_specs(orders, engine, not no_screen, proof)
        if estimate or first:
            raise InputError(f"--{'first' if first else 'estimate'} takes one order, not a range")
        if output is None:
            raise InputError("a range needs -o DIR, where it writes one file for each order")
        with stopping_on_signals(), progress_display() as progress:
            rows = list(
                enumerating_range(specs, output, options(progress), certify=certify, proof=proof)
            )
        run_reports.show_range(rows, output, as_json)
        return

    spec = search_spec(int(orders), engine, not no_screen, proof)
    with stopping_on_signals(), ExitStack() as run:
        if estimate:
            from wverify.api.estimation import predict

            with progress_display() as progress:
                prediction = predict(spec, certify, options(progress), cpu_since=0.0)
            if as_json:
                emit_json(asdict(prediction))
            else:
                run_reports.show_estimate(prediction)
            return

        write = set_writer(output)
        with progress_display() as progress:
            enumeration = run.enter_context(
                enumerating(
                    spec,
                    options(progress),
                    certify=certify,
                    proof=proof,
                    output=output,
                    first=first,
                )
            )
        if output is not None or not as_json:
            write(enumeration)
        if as_json:
            emit_json(_report(enumeration, output))
    if not as_json:
        run_reports.show_enumeration(enumeration, output)


def _report(enumeration: "Enumeration", output: Path | None) -> dict[str, object]:
    report = vars(enumeration) | {
        "classes": len(enumeration),
        "seconds": round(enumeration.seconds, 3),
    }
    return report | ({"lines": enumeration.classes} if output is None else {"output": str(output)})
