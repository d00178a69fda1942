"""`wverify construct hadamard`."""

import re
from contextlib import nullcontext
from typing import Annotated

from typer import Argument, Option

from wverify.api.construct import matrices
from wverify.api.construct.plans import MatrixPlan, Request, plan_size, plan_source
from wverify.cli import options
from wverify.cli.construct import CertifyOption, assurance, reporting_no_route
from wverify.cli.destination import Destination
from wverify.cli.inputs import open_files, say_how_read
from wverify.cli.output import emit_json, note
from wverify.cli.progress import progress_display
from wverify.core.errors import InputError, LimitError
from wverify.core.progress import ignore_progress
from wverify.core.sequences import to_word

_MAX_JSON_SIZE = 4096
_MAX_DIGITS = 18
_FORMATS = "rows, csv, npy, png, json, sage, magma or latex. Default: by -o's suffix."


def hadamard(
    what: Annotated[
        str, Argument(metavar="SIZE|FILE", help="A size, or a file of sequences; - is stdin.")
    ],
    kind: Annotated[
        str | None, Option("--as", metavar="KIND", help="What FILE holds. Default: worked out.")
    ] = None,
    skew: Annotated[bool, Option("--skew", help="Give a matrix with H + H^T = 2I.")] = False,
    symmetric: Annotated[bool, Option("--symmetric", help="Give a matrix with H = H^T.")] = False,
    output: options.Output = None,
    to: Annotated[str | None, Option(metavar="FORMAT", help=_FORMATS)] = None,
    doublings: Annotated[
        int | None, Option(metavar="K", help="How often to double. Default: as the route needs.")
    ] = None,
    scale: Annotated[
        int | None,
        Option(metavar="PIXELS", help="An entry's width in a picture. Default: to fit 512."),
    ] = None,
    record: Annotated[
        int | None, Option(metavar="K", min=1, help="Which record of FILE. Default: 1.")
    ] = None,
    certify: CertifyOption = False,
    format: options.Format = None,
    order: options.Order = None,
    as_json: options.Json = False,
) -> None:
    """A Hadamard matrix of a size, or from a file.

    The route is shown. FILE may hold any kind that `verify --as` knows. Exits with 3 when wverify
    has no route to SIZE.
    """
    size, request = _as_size(what), Request(doublings, skew, symmetric)
    destination = Destination(output, [what] if size is None else [], as_json)
    layout = destination.matrix_format(to)
    if size is None:
        (reading,) = open_files([what], format, order)
        plan, reading, count = plan_source(reading, kind, request, record or 1, count=True)
        say_how_read(reading)
        if record is None and count > 1:
            note(f"Using the first of {count:,} records; --record chooses another.")
    elif (kind, format, order, record) != (None, None, None, None):
        raise InputError(
            "--as, --format, --order and --record describe a FILE; --to sets the output"
        )
    else:
        with reporting_no_route(as_json, "size", size, request.nearest_sizes):
            plan = plan_size(size, request)
    if destination.is_in_report and plan.matrix.size > _MAX_JSON_SIZE:
        raise LimitError(f"with --json, a size above {_MAX_JSON_SIZE} needs -o FILE")
    scale = matrices.picture_scale(plan.matrix.size, layout, scale)
    if certify:
        with progress_display() as progress:
            matrices.certify_matrix(plan.matrix, progress)
    # A progress bar would be drawn among rows that go to the terminal.
    with progress_display() if destination.file else nullcontext(ignore_progress) as progress:
        destination.write_bytes(matrices.matrix_bytes(plan.matrix, layout, scale, progress))
    if as_json:
        rows = (to_word(row) for band in plan.matrix.bands() for row in band)
        emit_json(_report(plan, certify, layout) | destination.for_report(rows, "rows"))
    else:
        note(*_summary(plan, certify).splitlines())


def _as_size(what: str) -> int | None:
    """The size, or None for a file name. A file named 92 is ./92."""
    if not re.fullmatch(r"[0-9]+", what):
        return None
    # Python refuses to read very long numbers; their first digits are already past the limit.
    return int(what.lstrip("0")[:_MAX_DIGITS] or "0")


def _summary(plan: MatrixPlan, certified: bool) -> str:
    adjectives = " and ".join(name for name, holds in plan.symmetries().items() if holds)
    title = f"{adjectives.capitalize()} Hadamard".strip()
    route = plan.matrix.route
    return f"{route}\n{title} matrix of size {route.order}, {assurance(certified)}."


def _reported_route(plan: MatrixPlan) -> object:
    """Doublings have a key of their own, and Williamson's array is given by its quadruple."""
    base = plan.matrix.route.base
    if plan.kind is not None or base.construction == "unit":
        return None
    return base.inputs[0] if base.construction == "williamson" else base


def _report(plan: MatrixPlan, certified: bool, layout: str) -> dict[str, object]:
    route, (_, sequences) = plan.matrix.route, plan.matrix.ingredients[0]
    members, order = sequences.shape
    return {
        "construction": "hadamard",
        "status": "constructed",
        "size": plan.matrix.size,
        **plan.symmetries(),
        "method": route.base.construction,
        "kind": plan.kind and plan.kind.name,
        "members": members,
        "order": order,
        "doublings": route.doublings,
        "route": _reported_route(plan),
        "verified": True,
        "certified": certified,
        "format": layout,
    }
