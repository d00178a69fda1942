"""Writing a proof directory around a run, which may be resumed or spread over machines."""

import hashlib
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from wverify.core.errors import InputError, OutputError, SearchError
from wverify.core.files import PathLike, write_lines
from wverify.evidence.drat import manifest
from wverify.runs.class_job import FoundClasses
from wverify.search.spec import SearchSpec


class RunProofs:
    """The run says how many instances each unit solved, and so which files must exist."""

    def __init__(self, directory: Path, spec: SearchSpec) -> None:
        require_provable(spec)
        self.directory = directory.absolute()
        self._spec = spec

    def vet(self, found: FoundClasses) -> None:
        """Refuse to resume units whose proofs are not here, before more time is spent."""
        if missing := self._missing_file(found):
            raise InputError(
                f"{self.directory}: it lacks {missing}, which belongs to a unit that the state has "
                "finished; give the proof directory that the run began with, or use new state"
            )

    def begin(self) -> None:
        begin_proof(self.directory, self._spec)

    def finish(self, found: FoundClasses) -> None:
        if missing := self._missing_file(found):
            raise SearchError(
                f"{self.directory}: it lacks {missing}, so the proof is incomplete; every worker "
                "must write to this very directory"
            )
        with suppress(OSError):
            for draft in self.directory.glob(".wverify-*.part"):  # Left by killed workers.
                draft.unlink()
        solved = sum(found.sat_instances.values())
        finish_proof(self.directory, self._spec, found.classes.sorted(), sat_instances=solved)

    def _missing_file(self, found: FoundClasses) -> str | None:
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


def begin_proof(directory: PathLike, spec: SearchSpec) -> Path:
    """Make a directory ready for a run's proofs, and return its absolute path.

    It must be new, empty, or left by a run of the same search, whose instances are kept.
    """
    require_provable(spec)
    folder = Path(directory).absolute()
    run = manifest.run_marker(spec.order, spec.screen)
    with _writing(directory):
        if folder.exists() and not folder.is_dir():
            raise OutputError(f"{directory}: cannot write proofs: it is not a directory")
        folder.mkdir(parents=True, exist_ok=True)
        marker = folder / manifest.RUN_FILE
        if marker.is_file() and marker.read_bytes().strip() != run.encode():
            raise InputError(f"{directory}: it holds the proofs of another search")
        if not marker.is_file() and any(folder.iterdir()):
            raise InputError(f"{directory}: it is not empty; proofs need a directory of their own")
        (folder / manifest.FILE_NAME).unlink(missing_ok=True)
    write_lines(marker, [run])
    return folder


def finish_proof(
    directory: PathLike, spec: SearchSpec, classes: Iterable[str], *, sat_instances: int
) -> None:
    """Write the manifest, once all `sat_instances` of the run have left their files."""
    folder = Path(directory)
    names = manifest.instance_names(folder)
    if len(names) != sat_instances:
        raise SearchError(
            f"{directory}: it holds proofs of {len(names):,} instances, but the run solved "
            f"{sat_instances:,}; every part of a run must write to this directory"
        )
    with _writing(directory):
        instances = {
            name: {part: _sha256(folder / f"{name}.{part}") for part in manifest.PARTS}
            for name in names
        }
    contents = manifest.Manifest(spec.order, spec.screen, tuple(classes), instances)
    write_lines(folder / manifest.FILE_NAME, [contents.to_json()])


def _sha256(path: Path) -> str:
    with path.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


@contextmanager
def _writing(directory: PathLike) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        path = error.filename or directory
        raise OutputError(f"{path}: cannot write proofs: {error.strerror}") from error
