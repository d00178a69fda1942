"""Keeping `--proof DIR` whole when a run is resumed or spread over machines."""

import os
from contextlib import suppress
from pathlib import Path

from wverify.api.proofs import begin_proof, finish_proof, require_provable
from wverify.audit.proofs.manifest import PARTS
from wverify.core.errors import InputError, SearchError
from wverify.runs.ledger import Ledger
from wverify.search.spec import SearchSpec


class RunProofs:
    """The ledger says how many instances each unit solved, and so which files must exist."""

    def __init__(self, directory: Path, spec: SearchSpec) -> None:
        require_provable(spec)
        self.directory = directory.absolute()
        self._spec = spec

    def vet(self, ledger: Ledger) -> None:
        """Refuse to resume units whose proofs are not here, before more time is spent."""
        if missing := self._missing_file(ledger):
            raise InputError(
                f"{self.directory}: it lacks {missing}, which belongs to a unit that the state has "
                "finished; give the proof directory that the run began with, or use new state"
            )

    def begin(self) -> None:
        begin_proof(self.directory, self._spec)

    def finish(self, ledger: Ledger, classes: list[str]) -> None:
        if missing := self._missing_file(ledger):
            raise SearchError(
                f"{self.directory}: it lacks {missing}, so the proof is incomplete; every worker "
                "must write to this very directory"
            )
        with suppress(OSError):
            for draft in self.directory.glob(".wverify-*.part"):  # Left by killed workers.
                draft.unlink()
        solved = sum(ledger.sat_instances.values())
        finish_proof(self.directory, self._spec, classes, sat_instances=solved)

    def _missing_file(self, ledger: Ledger) -> str | None:
        present = set()
        with suppress(OSError):
            present = set(os.listdir(self.directory))
        expected = (
            f"{unit}-{number}.{part}"
            for unit, solved in ledger.sat_instances.items()
            for number in range(solved)
            for part in PARTS
        )
        return next((name for name in expected if name not in present), None)
