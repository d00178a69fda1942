"""Proof directories: opening and closing one around a run, and checking one."""

import hashlib
import json
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from wverify.audit.proofs import manifest
from wverify.audit.proofs.directory import ProofDirectoryReport, check_directory
from wverify.core.errors import InputError, OutputError, SearchError
from wverify.core.files import PathLike, write_lines
from wverify.core.progress import ProgressCallback, ignore_progress
from wverify.search.spec import SearchSpec

__all__ = ["ProofDirectoryReport", "check_proof_directory"]

_RUN_FILE = "run.json"
"""Says whose files these are until the manifest does."""


def check_proof_directory(
    directory: PathLike, *, jobs: int | None = None, progress: ProgressCallback | None = None
) -> ProofDirectoryReport:
    """Check what `enumerate_order(..., proof=directory)` wrote, by code that the search never runs.

    Raises ClaimError if anything is missing or false. The classes are proved to be all that exist
    only if the report's `complete` is true.
    """
    from wverify.runs.resources import available_cores, check_jobs

    if not isinstance(directory, str) and not hasattr(directory, "__fspath__"):
        raise InputError(f"a proof directory is named by a path; got {directory!r}")
    jobs = check_jobs(jobs) or available_cores()
    return check_directory(Path(directory), jobs, progress or ignore_progress)


def is_proof_directory(folder: Path) -> bool:
    """Finished or not. A lone run.json could be someone's certificate."""
    begun = (folder / _RUN_FILE).exists() and any(folder.glob("*.instance.json"))
    return begun or (folder / manifest.FILE_NAME).exists()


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
    run = json.dumps({"order": spec.order, "screened": spec.screen})
    with _writing(directory):
        if folder.exists() and not folder.is_dir():
            raise OutputError(f"{directory}: cannot write proofs: it is not a directory")
        folder.mkdir(parents=True, exist_ok=True)
        marker = folder / _RUN_FILE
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
