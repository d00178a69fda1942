"""`wverify construct`: Williamson sequences by formula."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from wverify.api.construct import sequences
from wverify.api.construct.sequences import certify_with_z3
from wverify.api.conversion import spell_lines
from wverify.cli import options
from wverify.cli.destination import Destination
from wverify.cli.inputs import load_files
from wverify.cli.output import counted, emit_json, note
from wverify.cli.progress import progress_display
from wverify.core.errors import ClaimError, InputError, UndecidedError

TargetOrder = Annotated[int, Argument(metavar="N", help="The order.")]
CertifyOption = Annotated[bool, Option("--certify", help="Have Z3 certify the result as well.")]
AllOption = Annotated[
    bool,
    Option("--all", help="Every class reachable from equivalent forms, one canonical line each."),
]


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
    with reporting_no_route(as_json, "order", order, sequences.nearest_orders):
        route, line = sequences.route_and_quadruple(order)
    if not as_json:
        note(*str(route).splitlines())
    delivery.send([line], route=route)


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
                certify_with_z3(lines, progress)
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
            note(f"{made} {of_order}, {assurance(self._certify)}.")


def assurance(certified: bool) -> str:
    return "verified exactly and certified by Z3" if certified else "verified exactly"


@contextmanager
def reporting_no_route(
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
