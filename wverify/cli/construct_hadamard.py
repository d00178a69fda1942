"""`wverify construct hadamard`."""

import re
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from wverify.cli.construct_output import (
    CertifyOption,
    assurance,
    reporting_no_route,
    route_report,
)
from wverify.cli.inputs import FormatOption, OrderOption, open_files, say_how_read
from wverify.cli.output import (
    JsonOption,
    OutputOption,
    checked_file,
    emit_bytes,
    emit_json,
    matrix_layout,
    note,
)
from wverify.cli.progress import progress_display
from wverify.core.errors import InputError, LimitError
from wverify.core.progress import ignore_progress
from wverify.core.sequences import to_word

if TYPE_CHECKING:
    from wverify.api.construct.plans import MatrixPlan, Request

_MAX_JSON_SIZE = 4096
_MAX_DIGITS = 18


def hadamard(
    what: Annotated[
        str,
        typer.Argument(
            metavar="SIZE|FILE", help="A size, or a file of sequences; - is standard input."
        ),
    ],
    kind: Annotated[
        str | None,
        typer.Option("--as", metavar="KIND", help="What FILE holds. Default: worked out."),
    ] = None,
    skew: Annotated[bool, typer.Option("--skew", help="Give a matrix with H + H^T = 2I.")] = False,
    symmetric: Annotated[
        bool, typer.Option("--symmetric", help="Give a matrix with H = H^T.")
    ] = False,
    output: OutputOption = None,
    to: Annotated[
        str | None,
        typer.Option(
            "--to",
            metavar="FORMAT",
            help="rows, csv, npy, png, json, sage, magma or latex. Default: by -o's suffix.",
        ),
    ] = None,
    doublings: Annotated[
        int | None,
        typer.Option(metavar="K", help="How often to double. Default: as the route needs."),
    ] = None,
    scale: Annotated[
        int | None,
        typer.Option(metavar="PIXELS", help="An entry's width in a picture. Default: to fit 512."),
    ] = None,
    record: Annotated[
        int | None, typer.Option(metavar="K", min=1, help="Which record of FILE. Default: 1.")
    ] = None,
    certify: CertifyOption = False,
    format: FormatOption = None,
    order: OrderOption = None,
    as_json: JsonOption = False,
) -> None:
    """A Hadamard matrix of a size, or from a file.

    The route is shown. FILE may hold any kind that `verify --as` knows. Exits with 3 when wverify
    has no route to SIZE.
    """
    from wverify.api.construct import matrices
    from wverify.api.construct.plans import Request, plan_size

    size, request = _as_size(what), Request.of(doublings, skew, symmetric)
    inputs = [what] if size is None else []
    file = checked_file(output, inputs)
    layout = matrix_layout(file, to)
    if file is None and as_json and layout != "rows":
        raise InputError(f"with --json, {layout} needs -o FILE")
    if size is None:
        plan = _plan_file(what, kind, format, order, record, request)
    elif (kind, format, order, record) != (None, None, None, None):
        raise InputError(
            "--as, --format, --order and --record describe a FILE; --to sets the output"
        )
    else:
        with reporting_no_route(as_json, "size", size, request.nearest_sizes):
            plan = plan_size(size, request)
    if file is None and as_json and plan.matrix.size > _MAX_JSON_SIZE:
        raise LimitError(f"with --json, a size above {_MAX_JSON_SIZE} needs -o FILE")
    scale = matrices.picture_scale(plan.matrix.size, layout, scale)
    if certify:
        with progress_display() as progress:
            matrices.certify_matrix(plan.matrix, progress)
    if file is not None or not as_json:
        # A progress bar would be drawn among rows that go to the terminal.
        with progress_display() if file else nullcontext(ignore_progress) as progress:
            emit_bytes(matrices.matrix_bytes(plan.matrix, layout, scale, progress), file, inputs)
    if as_json:
        emit_json(_report(plan, certify, file, layout))
    else:
        note(*_summary(plan, certify).splitlines())


def _as_size(what: str) -> int | None:
    """The size, or None for a file name. A file named 92 is ./92."""
    if not re.fullmatch(r"[0-9]+", what):
        return None
    # Python refuses to read very long numbers; their first digits are already past the limit.
    return int(what.lstrip("0")[:_MAX_DIGITS] or "0")


def _plan_file(
    name: str,
    kind: str | None,
    format: str | None,
    order: int | None,
    record: int | None,
    request: "Request",
) -> "MatrixPlan":
    from wverify.api.construct.sources import plan_source

    (reading,) = open_files([name], format, order)
    plan, reading, count = plan_source(reading, kind, request, record or 1, count=True)
    say_how_read(reading)
    if record is None and count > 1:
        note(f"Using the first of {count:,} records; --record chooses another.")
    return plan


def _summary(plan: "MatrixPlan", certified: bool) -> str:
    adjectives = " and ".join(name for name, holds in plan.symmetries().items() if holds)
    title = f"{adjectives.capitalize()} Hadamard".strip()
    return f"{plan.route}\n{title} matrix of size {plan.matrix.size}, {assurance(certified)}."


def _route_report(plan: "MatrixPlan") -> dict[str, object] | None:
    """Doublings have a key of their own, and Williamson's array is given by its quadruple."""
    base = plan.route.base
    if plan.kind is not None or base.construction == "unit":
        return None
    return route_report(base.inputs[0] if base.construction == "williamson" else base)


def _report(
    plan: "MatrixPlan", certified: bool, file: Path | None, layout: str
) -> dict[str, object]:
    matrix = plan.matrix
    members, order = matrix.ingredients[0].members.shape
    report: dict[str, object] = {
        "construction": "hadamard",
        "status": "constructed",
        "size": matrix.size,
        **plan.symmetries(),
        "method": plan.route.base.construction,
        "kind": plan.kind and plan.kind.name,
        "members": members,
        "order": order,
        "doublings": plan.route.doublings,
        "route": _route_report(plan),
        "verified": True,
        "certified": certified,
        "format": layout,
    }
    if file is None:
        return {**report, "rows": [to_word(row) for band in matrix.bands() for row in band]}
    return {**report, "output": str(file)}
