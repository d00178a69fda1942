"""Keeping `--proof DIR` whole when a run is resumed or spread over machines."""

from pathlib import Path

from wverify.core.errors import InputError
from wverify.runs.ledger import Ledger
from wverify.search.spec import SearchSpec


class RunProofs:
    def __init__(self, directory: Path | None, spec: SearchSpec) -> None:
        if directory is not None:
            raise InputError("--proof is not available yet")
        self.directory = directory

    def vet(self, ledger: Ledger) -> None: ...
    def begin(self) -> None: ...
    def finish(self, ledger: Ledger, classes: list[str]) -> None: ...
