"""Checking stored evidence again: certificates, SMT-LIB scripts and proof directories."""

import os
from pathlib import Path

from wverify.api.certification import check_outputs
from wverify.api.enumeration import run_options
from wverify.api.proving import DEFAULT_TIMEOUT, check_timeout
from wverify.core.errors import InputError
from wverify.core.files import PathLike
from wverify.core.progress import ProgressCallback
from wverify.evidence.check_paths import check_file, check_folder, require_complete
from wverify.evidence.check_result import CheckedFile, CheckReport
from wverify.evidence.drat.directory import ProofDirectoryReport, check_directory

__all__ = ["CheckReport", "CheckedFile", "ProofDirectoryReport", "check", "check_proof_directory"]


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
    if not isinstance(path, str | os.PathLike) or "\0" in os.fspath(path) or path == "":
        raise InputError(f"what is checked is named by a path; got {path!r}")
    check_outputs([smtlib], path)
    seconds, options = check_timeout(timeout), run_options(jobs, state, scheduler, progress)
    name = os.fspath(path)
    if name == "-" or not os.path.isdir(name):
        report = CheckReport(files=(check_file(name, seconds, options, smtlib),))
    elif smtlib is not None:
        raise InputError(f"{name}: only a certificate can be exported, not a directory")
    elif state is not None:
        raise InputError(f"{name}: state is kept for one certificate's audit, not for a directory")
    else:
        report = check_folder(Path(name), seconds, options)
    if complete:
        require_complete(report)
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
