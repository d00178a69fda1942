"""How the `construct` commands certify, print and report their results."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from wverify.cli.output import checked_file, counted, emit_json, note, set_writer
from wverify.cli.progress import progress_display
from wverify.core.errors import ClaimError, UndecidedError

if TYPE_CHECKING:
    from wverify.api.construct.matrices import HadamardRoute
    from wverify.api.construct.sequences import Route

CertifyOption = Annotated[
    bool, typer.Option("--certify", help="Have Z3 certify the result as well.")
]


class Delivery:
    """Where a command's lines go. Made first, so that a bad destination wastes no work."""

    def __init__(
        self, command: str, output: Path | None, inputs: list[str], *, certify: bool, as_json: bool
    ) -> None:
        self._command, self._certify, self._as_json = command, certify, as_json
        self._file = checked_file(output, inputs)
        self._write = set_writer(self._file, inputs)

    def send(self, lines: list[str], *, classes: bool = False, **details: object) -> None:
        """Print verified lines; `classes` says that each is a different class."""
        from wverify.api.construct.checks import certify_with_z3

        if self._certify:
            with progress_display() as progress:
                certify_with_z3(lines, progress)
        if self._file is not None or not self._as_json:
            self._write(lines)
        orders = sorted({line.index(" ") for line in lines})
        if self._as_json:
            emit_json(
                {
                    "construction": self._command,
                    "status": "constructed",
                    "order": orders[0] if len(orders) == 1 else None,
                    "records": len(lines),
                    "classes": len(lines) if classes else None,
                    "verified": True,
                    "certified": self._certify,
                    **details,
                    **({"lines": lines} if self._file is None else {"output": str(self._file)}),
                }
            )
            return
        kind = "8-Williamson" if self._command == "eight" else "Williamson"
        nouns = (f"{kind} class", f"{kind} classes") if classes else (f"{kind} quadruple",)
        of_order = f"of order {orders[0]}" if len(orders) == 1 else f"in {len(orders)} orders"
        note(f"{counted(len(lines), *nouns)} {of_order}, {assurance(self._certify)}.")


def assurance(certified: bool) -> str:
    return "verified exactly and certified by Z3" if certified else "verified exactly"


def route_report(route: "Route | HadamardRoute | None") -> dict[str, object] | None:
    return None if route is None else asdict(route)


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
