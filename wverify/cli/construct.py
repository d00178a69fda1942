"""`wverify construct`: Williamson sequences by formula, and Hadamard matrices from them."""

from typing import Annotated

import typer

from wverify.cli.construct_hadamard import hadamard
from wverify.cli.construct_output import CertifyOption, Delivery, reporting_no_route, route_report
from wverify.cli.inputs import FileArgument, FormatOption, OrderOption, load_files
from wverify.cli.near_misses import SuggestingGroup
from wverify.cli.output import JsonOption, OutputOption, counted, note
from wverify.cli.progress import progress_display
from wverify.core.errors import InputError

OrderArgument = Annotated[int, typer.Argument(metavar="N", help="The order.")]
AllOption = Annotated[
    bool,
    typer.Option(
        "--all", help="Every class reachable from equivalent forms, one canonical line each."
    ),
]


def double(
    file: FileArgument,
    all_classes: AllOption = False,
    output: OutputOption = None,
    certify: CertifyOption = False,
    format: FormatOption = None,
    order: OrderOption = None,
    as_json: JsonOption = False,
) -> None:
    """Order 2n from each quadruple of odd order n."""
    from wverify.api.construct import sequences

    delivery = Delivery("double", output, [file], certify=certify, as_json=as_json)
    records = list(load_files([file], format, order))
    delivery.send(sequences.double(records, all_classes=all_classes), classes=all_classes)


def eight(
    file: FileArgument,
    output: OutputOption = None,
    certify: CertifyOption = False,
    format: FormatOption = None,
    order: OrderOption = None,
    as_json: JsonOption = False,
) -> None:
    """8-Williamson classes of odd order n from order 2n.

    Prints one canonical line for each class.
    """
    from wverify.api.construct import sequences

    delivery = Delivery("eight", output, [file], certify=certify, as_json=as_json)
    delivery.send(sequences.eight(list(load_files([file], format, order))), classes=True)


def turyn(
    order: OrderArgument,
    output: OutputOption = None,
    certify: CertifyOption = False,
    as_json: JsonOption = False,
) -> None:
    """Odd order N, when 2N-1 is a prime power."""
    from wverify.api.construct import sequences

    delivery = Delivery("turyn", output, [], certify=certify, as_json=as_json)
    delivery.send([sequences.turyn(order)])


def product(
    first: FileArgument,
    second: FileArgument,
    all_classes: AllOption = False,
    output: OutputOption = None,
    certify: CertifyOption = False,
    format: FormatOption = None,
    as_json: JsonOption = False,
    orders: Annotated[
        list[int] | None,
        typer.Option("--order", metavar="N", help="An input's order: give it twice, one a file."),
    ] = None,
) -> None:
    """Order em from coprime orders e (even) and m (odd).

    The construction of Barrera Acevedo and Dietrich, for every pair of records. Either file may be
    the even one. An even quadruple needs an equivalent form with abcd = +1 in every column, as all
    doubles and powers of two have; --all passes over those without.
    """
    from wverify.api.construct import sequences

    if first == second == "-":
        raise InputError("only one of the two files can be standard input")
    if orders and len(orders) != 2:
        raise InputError("product takes --order twice: for the first file, then for the second")
    delivery = Delivery("product", output, [first, second], certify=certify, as_json=as_json)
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
    order: OrderArgument,
    output: OutputOption = None,
    certify: CertifyOption = False,
    as_json: JsonOption = False,
) -> None:
    """Order N by any route, which is shown.

    Exits with 1 when a complete enumeration has shown that none exist, and with 3 when no route is
    known.
    """
    from wverify.api.construct import sequences

    delivery = Delivery("order", output, [], certify=certify, as_json=as_json)
    with reporting_no_route(as_json, "order", order, sequences.nearest_orders):
        route, line = sequences.route_and_quadruple(order)
    if not as_json:
        note(*str(route).splitlines())
    delivery.send([line], route=route_report(route))


def register(app: typer.Typer) -> None:
    group = typer.Typer(cls=SuggestingGroup, no_args_is_help=True, rich_markup_mode=None)
    for command in (double, eight, turyn, product, order, hadamard):
        group.command()(command)
    app.add_typer(
        group,
        name="construct",
        short_help="Build Williamson sequences and Hadamard matrices.",
        help="Build Williamson sequences and Hadamard matrices by formula. "
        "Every result passes the exact check before it is printed.",
    )
