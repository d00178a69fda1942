"""Checking stored evidence again: certificates, SMT-LIB scripts and proof directories."""

import json
import os
import sys
from collections.abc import Iterator
from pathlib import Path

from wverify.api.certification import check_outputs
from wverify.api.enumeration import run_options
from wverify.api.proving import DEFAULT_TIMEOUT, check_timeout
from wverify.core.arguments import path_argument
from wverify.core.errors import InputError, UndecidedError, visible
from wverify.core.files import PathLike, os_errors_as
from wverify.core.progress import Progress, ProgressCallback
from wverify.evidence.certificate import check_certificate
from wverify.evidence.drat.directory import check_directory
from wverify.evidence.drat.manifest import foreign_entries, is_proof_directory
from wverify.evidence.replay import StoredScript
from wverify.evidence.results import CheckedFile, CheckReport, ProofDirectoryReport
from wverify.runs.runner import RunOptions

_NAMED_PATHS = 10


def check(
    path: PathLike,
    *,
    complete: bool = False,
    smtlib: PathLike | None = None,
    timeout: float = DEFAULT_TIMEOUT,
    jobs: int | None = None,
    state: PathLike | None = None,
    scheduler: str | None = None,
    progress: ProgressCallback | None = None,
) -> CheckReport:
    """Establish again what a certificate, a script, a folder of them or a proof directory claims.

    Raises ClaimError if anything is false or altered, and UndecidedError if it cannot be decided.
    With `complete` it is also undecided unless each piece establishes that no class is missing,
    and nothing in a folder is left in `not_checked`.
    `smtlib` exports a certificate that holds as a script. `timeout` is in seconds, for one proof.
    `state` keeps a certificate's audit; `scheduler` runs it, or a proof directory's checks.

    >>> import tempfile, wverify
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     _ = wverify.certify("+++ +-- +-- +--", complete=True, output=f"{folder}/3.json")
    ...     check(folder, complete=True).files[0].summary
    'the certificate holds: every claim was established again'
    """
    name = path_argument(path, "what is checked")
    check_outputs([smtlib], path)
    seconds, options = check_timeout(timeout), run_options(jobs, state, scheduler, progress)
    if name == "-" or not os.path.isdir(name):
        report = CheckReport(files=(_check_file(name, seconds, options, smtlib),))
    elif smtlib is not None:
        raise InputError(f"{name}: only a certificate can be exported, not a directory")
    elif state is not None:
        raise InputError(f"{name}: state is kept for one certificate's audit, not for a directory")
    else:
        report = _check_folder(Path(name), seconds, options)
    if complete:
        _require_complete(report)
    return report


def check_proof_directory(
    directory: PathLike, *, jobs: int | None = None, progress: ProgressCallback | None = None
) -> ProofDirectoryReport:
    """Check what `enumerate_order(..., proof=directory)` wrote, by code that the search never runs.

    Raises ClaimError if anything is missing or false. The classes are proved to be all that exist
    only if the report's `complete` is true.

    >>> import tempfile, wverify
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     _ = wverify.enumerate_order(6, screen=False, proof=folder, jobs=1)
    ...     report = check_proof_directory(folder, jobs=1)
    >>> report.classes, report.complete
    (1, True)
    """
    if not isinstance(directory, str) and not hasattr(directory, "__fspath__"):
        raise InputError(f"a proof directory is named by a path; got {directory!r}")
    return check_directory(Path(directory), run_options(jobs, None, None, progress))


def _check_file(
    path: str, seconds: float, options: RunOptions, smtlib: PathLike | None = None
) -> CheckedFile:
    name, text = "<stdin>" if path == "-" else path, _read(path)
    if not text.lstrip().startswith(("{", "[")):
        script = StoredScript(name, text)
        if smtlib is not None:
            raise InputError(f"{name}: only a certificate can be exported, not a script")
        return script.check(seconds, options)
    result = check_certificate(name, text, smtlib, options)
    return CheckedFile(
        path=name,
        kind="certificate",
        summary="the certificate holds: every claim was established again",
        certification=result,
        complete=result.evidence == "audit",
    )


def _check_folder(folder: Path, seconds: float, options: RunOptions) -> CheckReport:
    with os_errors_as(InputError, folder, "cannot read"):
        entries = list(_entries(folder))
    paths = [path for path, obstacle in entries if obstacle is None]
    not_checked = tuple((str(path), obstacle) for path, obstacle in entries if obstacle)
    if not paths:
        nothing = f"{folder}: it holds no certificate, SMT-LIB script or manifest.json"
        raise InputError(nothing, *_some(not_checked))
    checked = []
    for done, path in enumerate(paths):
        options.progress(Progress("Checking", done, len(paths), visible(path.name)))
        if path.is_dir():
            checked.append(_check_proof_directory(path, options))
        else:
            checked.append(_check_file(str(path), seconds, options))
    return CheckReport(files=tuple(checked), not_checked=not_checked)


def _require_complete(report: CheckReport) -> None:
    for checked in (each for each in report.files if not each.complete):
        if checked.proof_directory is not None:
            coverage = checked.proof_directory.coverage
            raise UndecidedError(f"{checked.path}: its proofs hold. {coverage}")
        if checked.certification is None:
            reason = "a script makes no such claim"
        elif checked.certification.evidence == "catalog":
            reason = "a catalog comparison trusts our own search; certify with --complete"
        else:
            reason = "the certificate makes no such claim; certify with --complete"
        raise UndecidedError(
            f"{checked.path}: it holds, but completeness is NOT established: {reason}"
        )
    if report.not_checked:
        cause = "what was checked holds, but --complete requires that nothing is left unchecked"
        raise UndecidedError(cause, *_some(report.not_checked))


def _some(not_checked: tuple[tuple[str, str], ...]) -> Iterator[str]:
    yield from (f"{path}: NOT checked: {reason}" for path, reason in not_checked[:_NAMED_PATHS])
    if len(not_checked) > _NAMED_PATHS:
        yield f"and {len(not_checked) - _NAMED_PATHS:,} more"


def _check_proof_directory(folder: Path, options: RunOptions) -> CheckedFile:
    report = check_directory(folder, options)
    return CheckedFile(
        path=str(folder),
        kind="proof-directory",
        summary=str(report),
        order=report.order,
        proof_directory=report,
        complete=report.complete,
    )


def _entries(folder: Path) -> Iterator[tuple[Path, str | None]]:
    """All that is in and below a folder, each with the reason if it is not to be checked."""
    if is_proof_directory(folder):
        yield folder, None
        yield from (
            (path, "it is no part of the proof directory") for path in foreign_entries(folder)
        )
        return
    for path in sorted(folder.iterdir()):
        if path.name.startswith("."):
            yield path, "it is hidden"
        elif path.is_dir() and path.is_symlink():
            yield path, "it is a link to a folder"
        elif path.is_dir():
            yield from _entries(path)
        elif path.suffix.lower() not in (".json", ".smt2"):
            yield path, "its name does not end in .json or .smt2"
        elif path.exists() and not path.is_file():
            yield path, "it is a pipe or a device, and reading it might never end"
        else:
            yield path, None


def _read(path: str) -> str:
    if path == "-" and sys.stdin is None:
        raise InputError("standard input is closed")
    with os_errors_as(InputError, path, "cannot read"):
        data = sys.stdin.buffer.read() if path == "-" else Path(path).read_bytes()
    return data.decode(json.detect_encoding(data), errors="replace")
