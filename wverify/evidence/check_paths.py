"""Telling what evidence a path holds, and accounting for everything in a folder."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

from wverify.core.errors import InputError, UndecidedError, visible
from wverify.core.files import PathLike
from wverify.core.progress import Progress
from wverify.evidence.certificate_claims import check_certificate
from wverify.evidence.check_result import CheckedFile, CheckReport
from wverify.evidence.drat.directory import check_directory
from wverify.evidence.drat.manifest import foreign_entries, is_proof_directory
from wverify.evidence.replay import StoredScript
from wverify.runs.runner import RunOptions

_NAMED_PATHS = 10


def check_file(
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


def check_folder(folder: Path, seconds: float, options: RunOptions) -> CheckReport:
    try:
        entries = list(_entries(folder))
    except OSError as error:
        raise InputError(f"{error.filename or folder}: cannot read: {error.strerror}") from error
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
            checked.append(check_file(str(path), seconds, options))
    return CheckReport(files=tuple(checked), not_checked=not_checked)


def require_complete(report: CheckReport) -> None:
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
    try:
        data = sys.stdin.buffer.read() if path == "-" else Path(path).read_bytes()
    except OSError as error:
        raise InputError(f"{path}: cannot read: {error.strerror or error}") from error
    return data.decode(json.detect_encoding(data), errors="replace")
