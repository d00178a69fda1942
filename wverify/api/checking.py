"""Checking stored evidence again: certificates, SMT-LIB scripts and proof directories."""

import os
from pathlib import Path

from wverify.api.certification import check_outputs
from wverify.api.proving import DEFAULT_TIMEOUT, check_timeout
from wverify.core.errors import InputError
from wverify.core.files import PathLike
from wverify.core.progress import ProgressCallback, ignore_progress
from wverify.evidence.checker import CheckedFile, Checker, CheckReport, require_complete
from wverify.evidence.drat.directory import ProofDirectoryReport, check_directory
from wverify.runs.resources import available_cores, check_jobs

__all__ = ["CheckReport", "CheckedFile", "ProofDirectoryReport", "check", "check_proof_directory"]


def check(
    path: PathLike,
    *,
    complete: bool = False,
    smtlib: PathLike | None = None,
    timeout: float = DEFAULT_TIMEOUT,
    jobs: int | None = None,
    progress: ProgressCallback | None = None,
) -> CheckReport:
    """Establish again what a certificate, a script, a folder of them or a proof directory claims.

    Raises ClaimError if anything is false or altered, and UndecidedError if it cannot be decided.
    With `complete` it is also undecided unless each piece establishes that no class is missing.
    `smtlib` exports a certificate that holds as a script. `timeout` is in seconds, for one proof.

    >>> import tempfile, wverify
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     _ = wverify.certify("+++ +-- +-- +--", complete=True, output=f"{folder}/3.json")
    ...     check(folder, complete=True).files[0].summary
    'the certificate holds: every claim was established again'
    """
    if not isinstance(path, str | os.PathLike) or "\0" in os.fspath(path) or path == "":
        raise InputError(f"what is checked is named by a path; got {path!r}")
    check_outputs([smtlib], path)
    checker = Checker(
        check_timeout(timeout), check_jobs(jobs) or available_cores(), progress or ignore_progress
    )
    name = os.fspath(path)
    if name == "-" or not os.path.isdir(name):
        files: tuple[CheckedFile, ...] = (checker.file(name, smtlib),)
    elif smtlib is None:
        files = checker.folder(Path(name))
    else:
        raise InputError(f"{name}: only a certificate can be exported, not a directory")
    if complete:
        for checked in files:
            require_complete(checked)
    return CheckReport(files=files)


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
    jobs = check_jobs(jobs) or available_cores()
    return check_directory(Path(directory), jobs, progress or ignore_progress)
