"""`wverify status`."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from wverify.cli.output import JsonOption, emit_json


def register(app: typer.Typer) -> None:
    app.command()(status)


def status(
    directory: Annotated[Path, typer.Argument(metavar="DIR", help="A state directory.")],
    as_json: JsonOption = False,
) -> None:
    """Show the progress of a checkpointed run."""
    from wverify.api.status import run_status
    from wverify.cli.run_reports import show_status

    found = run_status(directory)
    if as_json:
        emit_json(asdict(found) | {"saved_at": found.saved_at.isoformat()})
    else:
        show_status(found)
