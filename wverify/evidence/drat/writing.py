"""Writing a proof directory around a run, which may be resumed or spread over machines."""

import hashlib
import os
from contextlib import suppress
from pathlib import Path

from wverify.core.errors import InputError, OutputError, SearchError
from wverify.core.files import os_errors_as, write_lines
from wverify.evidence.drat import manifest
from wverify.runs.ledger import Ledger
from wverify.search.spec import SearchSpec


class RunProofs:
    """The run says how many instances each unit solved, and so which files must exist."""

    def __init__(self, directory: Path, spec: SearchSpec) -> None:
        require_provable(spec)
        self.directory = directory.absolute()
        self._spec = spec

    def vet(self, found: Ledger) -> None:
        """Refuse to resume units whose proofs are not here, before more time is spent."""
        if missing := self._missing_file(found):
            raise InputError(
                f"{self.directory}: it lacks {missing}, which belongs to a unit that the state has "
                "finished; give the proof directory that the run began with, or use new state"
            )

    def begin(self) -> None:
        """The directory must be new, empty, or left by the same search, whose instances stay."""
        folder, marker = self.directory, self.directory / manifest.RUN_FILE
        run = manifest.run_marker(self._spec.order, self._spec.screen)
        with os_errors_as(OutputError, folder, "cannot write proofs"):
            if folder.exists() and not folder.is_dir():
                raise OutputError(f"{folder}: cannot write proofs: it is not a directory")
            folder.mkdir(parents=True, exist_ok=True)
            if marker.is_file() and marker.read_bytes().strip() != run.encode():
                raise InputError(f"{folder}: it holds the proofs of another search")
            if not marker.is_file() and any(folder.iterdir()):
                raise InputError(f"{folder}: it is not empty; proofs need a directory of their own")
            (folder / manifest.FILE_NAME).unlink(missing_ok=True)
        write_lines(marker, [run])

    def finish(self, found: Ledger) -> None:
        """Write the manifest, if the files are just those of the instances that the run solved."""
        folder, solved = self.directory, sum(found.sat_instances.values())
        if missing := self._missing_file(found):
            raise SearchError(
                f"{folder}: it lacks {missing}, so the proof is incomplete; every worker "
                "must write to this very directory"
            )
        if len(names := manifest.instance_names(folder)) != solved:
            raise SearchError(
                f"{folder}: it holds proofs of {len(names):,} instances, but the run solved "
                f"{solved:,}; every part of a run must write to this directory"
            )
        with suppress(OSError):
            for draft in folder.glob(".wverify-*.part"):  # Left by killed workers.
                draft.unlink()
        with os_errors_as(OutputError, folder, "cannot write proofs"):
            instances = {
                name: {part: _sha256(folder / f"{name}.{part}") for part in manifest.PARTS}
                for name in names
            }
        classes = tuple(found.classes.sorted())
        contents = manifest.Manifest(self._spec.order, self._spec.screen, classes, instances)
        write_lines(folder / manifest.FILE_NAME, [contents.to_json()])

    def _missing_file(self, found: Ledger) -> str | None:
        present = set()
        with suppress(OSError):
            present = set(os.listdir(self.directory))
        expected = (
            f"{unit}-{number}.{part}"
            for unit, solved in found.sat_instances.items()
            for number in range(solved)
            for part in manifest.PARTS
        )
        return next((name for name in expected if name not in present), None)


def require_provable(spec: SearchSpec) -> None:
    """Refuse a search that cannot write proofs."""
    if spec.engine != "sat":
        raise InputError(f"the {spec.engine} engine writes no proofs; use --engine sat")
    if spec.screen and spec.order % 2 and spec.order % 3:
        raise InputError(
            "in an order coprime to 6 the screen leaves no whole instance to refute; "
            "use --proof with --no-screen"
        )


def _sha256(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()
