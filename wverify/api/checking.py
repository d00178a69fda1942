"""Checking stored evidence again: certificates, SMT-LIB scripts and proof directories."""

import json
import os
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, cast, get_args

from wverify.api.census import Census, claims_of
from wverify.api.certification import check_outputs, export_records
from wverify.api.certified import Certification, Evidence
from wverify.api.proofs import ProofDirectoryReport, check_proof_directory, is_proof_directory
from wverify.api.proving import DEFAULT_TIMEOUT, check_timeout
from wverify.core.errors import ClaimError, InputError, LimitError, UndecidedError
from wverify.core.files import PathLike
from wverify.core.progress import Progress, ProgressCallback, ignore_progress
from wverify.runs.resources import available_cores, check_jobs
from wverify.smt.certificate import read_certificate
from wverify.smt.records import certify_lines
from wverify.smt.replay import StoredScript
from wverify.smt.solver import Workers

__all__ = ["CheckReport", "CheckedFile", "check"]

_SUFFIXES = (".json", ".smt2")


@dataclass(frozen=True, kw_only=True)
class CheckedFile:
    """One piece of evidence that holds."""

    path: str
    kind: Literal["certificate", "records", "proof", "refutation", "proof-directory"]
    """The kinds "records", "proof" and "refutation" are SMT-LIB scripts."""
    summary: str
    """What was established, in words."""
    theorem: str | None = None
    order: int | None = None
    certification: Certification | None = None
    """For a certificate. Its counts are this release's, and its `sha256` is only as recorded."""
    proof_directory: ProofDirectoryReport | None = None


@dataclass(frozen=True, kw_only=True)
class CheckReport:
    """Everything that was checked. There is a report only if all of it holds."""

    files: tuple[CheckedFile, ...]


def check(
    path: PathLike,
    *,
    smtlib: PathLike | None = None,
    timeout: float = DEFAULT_TIMEOUT,
    jobs: int | None = None,
    progress: ProgressCallback | None = None,
) -> CheckReport:
    """Establish again what a certificate, a script, a folder of them or a proof directory claims.

    Raises ClaimError if anything is false or altered, and UndecidedError if it cannot be decided.
    `smtlib` exports a certificate that holds as a script. `timeout` is in seconds, for one proof.
    """
    if not isinstance(path, str | os.PathLike) or "\0" in os.fspath(path) or path == "":
        raise InputError(f"what is checked is named by a path; got {path!r}")
    check_outputs([smtlib], path)
    checker = _Checker(
        check_timeout(timeout), check_jobs(jobs) or available_cores(), progress or ignore_progress
    )
    name = os.fspath(path)
    if name == "-" or not os.path.isdir(name):
        return CheckReport(files=(checker.file(name, smtlib),))
    if smtlib is not None:
        raise InputError(f"{name}: only a certificate can be exported, not a directory")
    return CheckReport(files=checker.folder(Path(name)))


@dataclass(frozen=True)
class _Checker:
    seconds: float
    jobs: int
    progress: ProgressCallback

    def folder(self, folder: Path) -> tuple[CheckedFile, ...]:
        paths = _evidence_in(folder)
        if not paths:
            raise InputError(f"{folder}: it holds no certificate, SMT-LIB script or manifest.json")
        checked = []
        for done, path in enumerate(paths):
            self.progress(Progress("Checking", done, len(paths), path.name))
            checked.append(self.proof_directory(path) if path.is_dir() else self.file(str(path)))
        return tuple(checked)

    def proof_directory(self, folder: Path) -> CheckedFile:
        report = check_proof_directory(folder, jobs=self.jobs, progress=self.progress)
        return CheckedFile(
            path=str(folder),
            kind="proof-directory",
            summary=str(report),
            order=report.order,
            proof_directory=report,
        )

    def file(self, path: str, smtlib: PathLike | None = None) -> CheckedFile:
        name, text = "<stdin>" if path == "-" else path, _read(path)
        if text.lstrip().startswith(("{", "[")):
            return self.certificate(name, text, smtlib)
        script = StoredScript(name, text)
        if smtlib is not None:
            raise InputError(f"{name}: only a certificate can be exported, not a script")
        return self.records_script(script) if script.holds_records else self.theorem_script(script)

    def certificate(self, name: str, text: str, smtlib: PathLike | None) -> CheckedFile:
        claims, lines, sha256 = read_certificate(name, text)
        census = Census(_claimed_evidence(name, claims), self.progress)
        try:
            census.take(enumerate(lines, start=1), self.jobs, len(lines))
            if not lines:
                census.expect((_claimed_empty_order(name, claims), 4))
            result = census.conclude(name, sha256)
        except (InputError, UndecidedError) as error:
            raise type(error)(f"{name}: {error}") from error
        _require_claims(name, claims, result)
        if smtlib is not None:
            export_records(smtlib, iter(lines), result)
        summary = "the certificate holds: every claim was established again"
        return CheckedFile(path=name, kind="certificate", summary=summary, certification=result)

    def records_script(self, script: StoredScript) -> CheckedFile:
        try:
            lines = script.records()
        except LimitError as error:
            raise LimitError(f"{script.name}: {error}") from error
        try:
            certify_lines(lines, jobs=self.jobs, progress=self.progress)
        except ClaimError as error:
            raise ClaimError(f"{script.name}: {error}") from error
        summary = f"every record is valid ({len(lines):,}); a script does not claim inequivalence"
        return CheckedFile(path=script.name, kind="records", summary=summary)

    def theorem_script(self, script: StoredScript) -> CheckedFile:
        with Workers(1) as workers:
            (found,) = workers.map(
                lambda session, each: each.replay(session, self.seconds), [script]
            )
        if found.refuted:
            verdict = "is refuted by a counterexample"
        elif found.quadruple is None:
            verdict = "is proved, with no witness (it may hold vacuously)"
        else:
            verdict = "is proved, with a witness"
        return CheckedFile(
            path=script.name,
            kind="refutation" if found.refuted else "proof",
            summary=f"{found.theorem.name} at order {found.order} {verdict}",
            theorem=found.theorem.name,
            order=found.order,
        )


def _evidence_in(folder: Path) -> list[Path]:
    """The files to check in and below a folder; a proof directory counts as one."""
    try:
        if is_proof_directory(folder):
            return [folder]
        found = []
        for path in sorted(folder.iterdir()):
            if path.name.startswith("."):
                continue
            if path.is_dir():
                found += [] if path.is_symlink() else _evidence_in(path)
            elif path.suffix.lower() in _SUFFIXES:
                found.append(path)
    except OSError as error:
        raise InputError(f"{folder}: cannot read: {error.strerror}") from error
    return found


def _read(path: str) -> str:
    if path == "-" and sys.stdin is None:
        raise InputError("standard input is closed")
    try:
        data = sys.stdin.buffer.read() if path == "-" else Path(path).read_bytes()
    except OSError as error:
        raise InputError(f"{path}: cannot read: {error.strerror or error}") from error
    return data.decode(json.detect_encoding(data), errors="replace")


def _claimed_evidence(name: str, claims: Any) -> Evidence:
    claimed = claims.get("completeness_evidence") if isinstance(claims, dict) else None
    if claimed not in get_args(Evidence):
        raise ClaimError(f"{name}: altered: its completeness evidence is of no known kind")
    return cast(Evidence, claimed)


def _claimed_empty_order(name: str, claims: Any) -> int:
    match claims:
        case {"orders": [{"order": int(order)}], "completeness_evidence": "audit" | "catalog"}:
            if order > 0:
                return int(order)
    raise ClaimError(f"{name}: altered: it has no records, and no claim that none exist")


def _require_claims(name: str, claims: dict[str, Any], result: Certification) -> None:
    for record in result.invalid:
        raise ClaimError(f"{name}: record {record.line} is invalid: {record.violations[0]}")
    for repeat in result.repeated:
        raise ClaimError(f"{name}: records {repeat.first_line} and {repeat.line} are equivalent")
    if result.complete is False:
        lacking = [line for order in result.orders for line in order.missing_from_file]
        raise ClaimError(
            f"{name}: it is not complete: the {result.evidence} has {len(lacking):,} more, such as"
            f"\n{lacking[0]}"
        )
    established = claims_of(result)
    for key in sorted(claims.keys() | established.keys()):
        stated, found = (
            json.dumps(each.get(key), sort_keys=True) for each in (claims, established)
        )
        if stated != found or key not in established:
            raise ClaimError(f"{name}: the claim {key[:40]!r} is not what its records establish")
