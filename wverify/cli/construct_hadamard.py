"""`wverify construct hadamard`."""

import re
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from wverify.cli.construct_output import (
    CertifyOption,
    assurance,
    checked_file,
    reporting_no_route,
    route_report,
)
from wverify.cli.inputs import FormatOption, OrderOption, load_files
from wverify.cli.output import JsonOption, OutputOption, counted, emit_json, note, writing_stdout
from wverify.cli.progress import progress_display
from wverify.core.errors import InputError, LimitError
from wverify.core.files import atomic_writer
from wverify.core.sequences import Record, to_word

if TYPE_CHECKING:
    from wverify.api.hadamard import Plan

_MAX_JSON_SIZE = 4096
_MAX_DIGITS = 18


def hadamard(
    what: Annotated[
        str,
        typer.Argument(
            metavar="SIZE|FILE", help="A size, or a file of 4 or 8 sequences; - is standard input."
        ),
    ],
    output: OutputOption = None,
    to: Annotated[
        str | None,
        typer.Option(
            "--to", metavar="FORMAT", help="rows, csv, npy or png. Default: by the suffix of -o."
        ),
    ] = None,
    doublings: Annotated[
        int | None,
        typer.Option(metavar="K", help="Sylvester doublings. Default: as few as reach the size."),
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

    Four sequences of order n fill Williamson's array (size 4n) and eight the octonion array (8n);
    Sylvester's construction doubles either. Exits with 3 when no route to SIZE is known.
    """
    from wverify.api import hadamard as matrices
    from wverify.formats.matrix_output import BINARY_FORMATS, choose_format

    size = _as_size(what)
    inputs = [what] if size is None else []
    file = checked_file(output, inputs)
    layout = choose_format(to, file)
    if file is None and as_json and layout != "rows":
        raise InputError(f"with --json, {layout} needs -o FILE")
    if file is None and layout in BINARY_FORMATS and sys.stdout and sys.stdout.isatty():
        raise InputError(f"{layout} is binary and standard output is a terminal; give -o FILE")
    if size is None:
        plan = matrices.plan_matrix(
            _chosen_record(load_files([what], format, order), record), doublings
        )
    elif (format, order, record) != (None, None, None):
        raise InputError("--format, --order and --record describe a FILE; --to sets the output")
    else:
        with reporting_no_route(as_json, "size", size, matrices.nearest_sizes):
            plan = matrices.plan_matrix(size, doublings)
    if file is None and as_json and plan.matrix.size > _MAX_JSON_SIZE:
        raise LimitError(f"with --json, a size above {_MAX_JSON_SIZE} needs -o FILE")
    scale = matrices.picture_scale(plan.matrix.size, layout, scale)
    if certify:
        with progress_display() as progress:
            matrices.certify_matrix(plan.matrix, progress)
    if file is not None:
        with progress_display() as progress, atomic_writer(file, inputs) as stream:
            stream.writelines(matrices.matrix_bytes(plan.matrix, layout, scale, progress))
    elif not as_json:
        with writing_stdout():
            sys.stdout.buffer.writelines(matrices.matrix_bytes(plan.matrix, layout, scale))
    if as_json:
        emit_json(_report(plan, certify, file, layout))
    else:
        note(_summary(plan, certify))


def _as_size(what: str) -> int | None:
    """The size, or None for a file name. A file named 92 is ./92."""
    if not re.fullmatch(r"[0-9]+", what):
        return None
    # Python refuses to read very long numbers; their first digits are already past the limit.
    return int(what.lstrip("0")[:_MAX_DIGITS] or "0")


def _chosen_record(records: Iterable[Record], wanted: int | None) -> Record:
    chosen, count = None, 0
    for count, record in enumerate(records, 1):
        if count == (wanted or 1):
            chosen = record
    if chosen is None:
        raise InputError(f"--record {wanted}: the input has {counted(count, 'record')}")
    if wanted is None and count > 1:
        note(f"Using the first of {count:,} records; --record chooses another.")
    return chosen


def _summary(plan: "Plan", certified: bool) -> str:
    matrix = plan.matrix
    members, order = matrix.members.shape
    base = {
        1: "the matrix (1)",
        4: f"Williamson's array of order {order}",
        8: f"the octonion array of order {order}",
    }[members]
    doubled = f", {counted(matrix.doublings, 'Sylvester doubling')}" if matrix.doublings else ""
    route = [] if plan.route is None else [f"  {line}" for line in str(plan.route).splitlines()]
    verdict = f"Hadamard matrix of size {matrix.size}, {assurance(certified)}."
    return "\n".join([f"size {matrix.size}: {base}{doubled}", *route, verdict])


def _report(plan: "Plan", certified: bool, file: Path | None, layout: str) -> dict[str, object]:
    matrix = plan.matrix
    report: dict[str, object] = {
        "construction": "hadamard",
        "status": "constructed",
        "size": matrix.size,
        "members": matrix.members.shape[0],
        "order": matrix.members.shape[1],
        "doublings": matrix.doublings,
        "route": route_report(plan.route),
        "verified": True,
        "certified": certified,
        "format": layout,
    }
    if file is None:
        return {**report, "rows": [to_word(row) for band in matrix.bands() for row in band]}
    return {**report, "output": str(file)}
