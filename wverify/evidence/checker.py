"""Telling what kind of evidence a path holds, and having each piece established again."""

import json
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from wverify.core.blocks import blocks_of_lines
from wverify.core.errors import ClaimError, InputError, LimitError, UndecidedError
from wverify.core.files import PathLike
from wverify.core.kinds import WILLIAMSON
from wverify.core.progress import Progress
from wverify.core.sequences import from_checked_lines
from wverify.evidence.certifying import check_certificate
from wverify.evidence.drat.directory import ProofDirectoryReport, check_directory
from wverify.evidence.drat.manifest import is_proof_directory
from wverify.evidence.findings import Certification
from wverify.evidence.replay import StoredScript
from wverify.runs.runner import RunOptions
from wverify.smt.records import certify_blocks
from wverify.smt.solver import SolverThreads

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
    """For a proof, None stands for every order to which the theorem applies."""
    certification: Certification | None = None
    """For a certificate. Its counts are this release's, and its `sha256` is only as recorded."""
    proof_directory: ProofDirectoryReport | None = None
    complete: bool = False
    """Whether it is established that no class is missing. A catalog comparison does not count."""


@dataclass(frozen=True, kw_only=True)
class CheckReport:
    """Everything that was checked. There is a report only if all of it holds."""

    files: tuple[CheckedFile, ...]


@dataclass(frozen=True)
class Checker:
    seconds: float
    options: RunOptions

    def folder(self, folder: Path) -> tuple[CheckedFile, ...]:
        paths = _evidence_in(folder)
        if not paths:
            raise InputError(f"{folder}: it holds no certificate, SMT-LIB script or manifest.json")
        checked = []
        for done, path in enumerate(paths):
            self.options.progress(Progress("Checking", done, len(paths), path.name))
            checked.append(self.proof_directory(path) if path.is_dir() else self.file(str(path)))
        return tuple(checked)

    def proof_directory(self, folder: Path) -> CheckedFile:
        report = check_directory(folder, self.options)
        return CheckedFile(
            path=str(folder),
            kind="proof-directory",
            summary=str(report),
            order=report.order,
            proof_directory=report,
            complete=report.complete,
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
        result = check_certificate(name, text, smtlib, self.options)
        summary = "the certificate holds: every claim was established again"
        return CheckedFile(
            path=name,
            kind="certificate",
            summary=summary,
            certification=result,
            complete=result.evidence == "audit",
        )

    def records_script(self, script: StoredScript) -> CheckedFile:
        try:
            lines = script.records()
        except LimitError as error:
            raise LimitError(f"{script.name}: {error}") from error
        try:
            blocks = blocks_of_lines(lines, from_checked_lines)
            certify_blocks(
                blocks, len(lines), script.kind, self.options.cores, self.options.progress
            )
        except ClaimError as error:
            raise ClaimError(f"{script.name}: {error}") from error
        what = "valid" if script.kind is WILLIAMSON else script.kind.title
        summary = f"every record is {what} ({len(lines):,}); a script does not claim inequivalence"
        return CheckedFile(path=script.name, kind="records", summary=summary)

    def theorem_script(self, script: StoredScript) -> CheckedFile:
        with SolverThreads(1) as workers:
            (found,) = workers.map(
                lambda session, each: each.replay(session, self.seconds), [script]
            )
        reach = f"at order {found.order}" if found.order else "for every order to which it applies"
        if found.refuted:
            verdict = "is refuted by a counterexample"
        elif found.quadruple is None:
            verdict = "is proved, with no witness (it may hold vacuously)"
        else:
            verdict = "is proved, with a witness"
        return CheckedFile(
            path=script.name,
            kind="refutation" if found.refuted else "proof",
            summary=f"{found.theorem.name} {reach} {verdict}",
            theorem=found.theorem.name,
            order=found.order,
        )


def require_complete(checked: CheckedFile) -> None:
    if checked.complete:
        return
    if checked.proof_directory is not None:
        raise UndecidedError(f"{checked.path}: its proofs hold. {checked.proof_directory.coverage}")
    if checked.certification is None:
        reason = "a script makes no such claim"
    elif checked.certification.evidence == "catalog":
        reason = "a catalog comparison trusts our own search; certify with --complete"
    else:
        reason = "the certificate makes no such claim; certify with --complete"
    raise UndecidedError(f"{checked.path}: it holds, but completeness is NOT established: {reason}")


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
