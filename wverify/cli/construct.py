"""`wverify construct`: Williamson sequences and Hadamard matrices, by formula."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from wverify.api.construct import matrices, sequences
from wverify.api.construct.plans import MatrixPlan, Request, plan_size, plan_source
from wverify.api.conversion import spell_lines
from wverify.cli import options
from wverify.cli.destination import Destination
from wverify.cli.inputs import load_files, open_files, say_how_read
from wverify.cli.output import counted, emit_json, note
from wverify.cli.progress import progress_display
from wverify.core.errors import ClaimError, InputError, LimitError, UndecidedError
from wverify.core.progress import ignore_progress
from wverify.core.sequences import to_word

TargetOrder = Annotated[int, Argument(metavar="N", help="The order.")]
CertifyOption = Annotated[bool, Option("--certify", help="Have Z3 certify the result as well.")]
AllOption = Annotated[
    bool,
    Option("--all", help="Every class reachable from equivalent forms, one canonical line each."),
]

_MAX_JSON_SIZE = 4096
_MAX_DIGITS = 18
_FORMATS = "rows, csv, npy, png, json, sage, magma or latex. Default: by -o's suffix."


def double(
    file: options.File,
    all_classes: AllOption = False,
    output: options.Output = None,
    certify: CertifyOption = False,
    format: options.Format = None,
    order: options.Order = None,
    as_json: options.Json = False,
) -> None:
    """Order 2n from each quadruple of odd order n."""
    delivery = _Delivery("double", output, [file], certify=certify, as_json=as_json)
    records = list(load_files([file], format, order))
    delivery.send(sequences.double(records, all_classes=all_classes), classes=all_classes)


def eight(
    file: options.File,
    output: options.Output = None,
    certify: CertifyOption = False,
    format: options.Format = None,
    order: options.Order = None,
    as_json: options.Json = False,
) -> None:
    """8-Williamson classes of odd order n from order 2n.

    Prints one canonical line for each class.
    """
    delivery = _Delivery("eight", output, [file], certify=certify, as_json=as_json)
    delivery.send(sequences.eight(list(load_files([file], format, order))), classes=True)


def turyn(
    order: TargetOrder,
    output: options.Output = None,
    certify: CertifyOption = False,
    as_json: options.Json = False,
) -> None:
    """Odd order N, when 2N-1 is a prime power."""
    delivery = _Delivery("turyn", output, [], certify=certify, as_json=as_json)
    delivery.send([sequences.turyn(order)])


def product(
    first: options.File,
    second: options.File,
    all_classes: AllOption = False,
    output: options.Output = None,
    certify: CertifyOption = False,
    format: options.Format = None,
    as_json: options.Json = False,
    orders: Annotated[
        list[int] | None,
        Option("--order", metavar="N", help="An input's order: give it twice, one a file."),
    ] = None,
) -> None:
    """Order em from coprime orders e (even) and m (odd).

    The construction of Barrera Acevedo and Dietrich, for every pair of records. Either file may be
    the even one. An even quadruple needs an equivalent form with abcd = +1 in every column, as all
    doubles and powers of two have; --all passes over those without.
    """
    if first == second == "-":
        raise InputError("only one of the two files can be standard input")
    if orders and len(orders) != 2:
        raise InputError("product takes --order twice: for the first file, then for the second")
    delivery = _Delivery("product", output, [first, second], certify=certify, as_json=as_json)
    left, right = (
        list(load_files([file], format, orders[k] if orders else None))
        for k, file in enumerate([first, second])
    )
    with progress_display() as progress:
        lines = sequences.product(left, right, all_classes=all_classes, progress=progress)
    if unused := sequences.without_q8_form(left + right):
        note(f"Passed over {counted(unused, 'even quadruple')} with no form where abcd = +1.")
    delivery.send(lines, classes=all_classes)


def order(
    order: TargetOrder,
    output: options.Output = None,
    certify: CertifyOption = False,
    as_json: options.Json = False,
) -> None:
    """Order N by any route, which is shown.

    Exits with 1 when a complete enumeration has shown that none exist, and with 3 when no route is
    known.
    """
    delivery = _Delivery("order", output, [], certify=certify, as_json=as_json)
    with _reporting_no_route(as_json, "order", order, sequences.nearest_orders):
        route, line = sequences.route_and_quadruple(order)
    if not as_json:
        note(*str(route).splitlines())
    delivery.send([line], route=route)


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
        with _reporting_no_route(as_json, "size", size, request.nearest_sizes):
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
        emit_json(_matrix_report(plan, certify, layout) | destination.for_report(rows, "rows"))
    else:
        note(*_matrix_summary(plan, certify).splitlines())


class _Delivery:
    """Where a command's lines go. Made first, so that a bad destination wastes no work."""

    def __init__(
        self, command: str, output: Path | None, inputs: list[str], *, certify: bool, as_json: bool
    ) -> None:
        self._command, self._certify, self._as_json = command, certify, as_json
        self._destination = Destination(output, inputs, as_json)
        self._layout = self._destination.set_format()

    def send(self, lines: list[str], *, classes: bool = False, **details: object) -> None:
        """Print verified lines; `classes` says that each is a different class."""
        if self._certify:
            with progress_display() as progress:
                sequences.certify_with_z3(lines, progress)
        self._destination.write_lines(spell_lines(lines, self._layout))
        orders = sorted({line.index(" ") for line in lines})
        if self._as_json:
            report = {
                "construction": self._command,
                "status": "constructed",
                "order": orders[0] if len(orders) == 1 else None,
                "records": len(lines),
                "classes": len(lines) if classes else None,
                "verified": True,
                "certified": self._certify,
            }
            emit_json(report | details | self._destination.for_report(lines))
        else:
            kind = "8-Williamson" if self._command == "eight" else "Williamson"
            made = counted(len(lines), f"{kind} {'class' if classes else 'quadruple'}")
            of_order = f"of order {orders[0]}" if len(orders) == 1 else f"in {len(orders)} orders"
            note(f"{made} {of_order}, {_assurance(self._certify)}.")


def _assurance(certified: bool) -> str:
    return "verified exactly and certified by Z3" if certified else "verified exactly"


@contextmanager
def _reporting_no_route(
    as_json: bool, name: str, value: int, nearest: Callable[[int], list[int]]
) -> Iterator[None]:
    """With --json, "none exist" and "no route" are answers, so they get an object too."""
    try:
        yield
    except (ClaimError, UndecidedError) as error:
        if as_json:
            status = "none-exist" if isinstance(error, ClaimError) else "no-route"
            reason = " ".join(str(error).splitlines())
            emit_json({name: value, "status": status, "reason": reason, "nearest": nearest(value)})
        raise


def _as_size(what: str) -> int | None:
    """The size, or None for a file name. A file named 92 is ./92."""
    if not re.fullmatch(r"[0-9]+", what):
        return None
    # Python refuses to read very long numbers; their first digits are already past the limit.
    return int(what.lstrip("0")[:_MAX_DIGITS] or "0")


def _matrix_summary(plan: MatrixPlan, certified: bool) -> str:
    adjectives = " and ".join(name for name, holds in plan.symmetries().items() if holds)
    title = f"{adjectives.capitalize()} Hadamard".strip()
    route = plan.matrix.route
    return f"{route}\n{title} matrix of size {route.order}, {_assurance(certified)}."


def _reported_route(plan: MatrixPlan) -> object:
    """Doublings have a key of their own, and Williamson's array is given by its quadruple."""
    base = plan.matrix.route.base
    if plan.kind is not None or base.construction == "unit":
        return None
    return base.inputs[0] if base.construction == "williamson" else base


def _matrix_report(plan: MatrixPlan, certified: bool, layout: str) -> dict[str, object]:
    route, (_, signs) = plan.matrix.route, plan.matrix.ingredients[0]
    members, order = signs.shape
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
