"""Certifying records with Z3, and writing the certificate."""

import os

from wverify.api.inputs import Reading, Source, open_source
from wverify.core.errors import InputError
from wverify.core.files import PathLike, check_destination
from wverify.core.kinds import WILLIAMSON
from wverify.core.progress import ProgressCallback, ignore_progress
from wverify.evidence.certifying import certify_input
from wverify.evidence.findings import (
    Certification,
    CertifiedOrder,
    Evidence,
    InvalidRecord,
    RepeatedClass,
)
from wverify.runs.resources import available_cores, check_jobs

__all__ = ["Certification", "CertifiedOrder", "InvalidRecord", "RepeatedClass", "certify"]


def certify(
    source: Source,
    *,
    complete: bool = False,
    against_catalog: bool = False,
    output: PathLike | None = None,
    smtlib: PathLike | None = None,
    format: str | None = None,
    order: int | None = None,
    jobs: int | None = None,
    progress: ProgressCallback | None = None,
) -> Certification:
    """Have Z3 decide every record, and check that no two are equivalent.

    `complete` also requires every class that the independent audit finds, and raises UndecidedError
    beyond its reach. `against_catalog` requires every class of the catalog instead. With either,
    an empty source and an `order` claim that the order has no classes.

    If all holds, a certificate is written to `output` and an SMT-LIB script to `smtlib`.

    >>> result = certify("+++ +-- +-- +--", complete=True)
    >>> result.holds, result.complete, result.orders[0].classes
    (True, True, 1)
    """
    evidence = _evidence_for(complete, against_catalog)
    check_outputs([output, smtlib], source)
    cores = check_jobs(jobs) or available_cores()
    if not isinstance(source, Reading):
        source = open_source(source, format=format, order=order, allow_empty=True)
    return certify_input(
        source, WILLIAMSON, evidence, order, output, smtlib, cores, progress or ignore_progress
    )


def _evidence_for(complete: bool, against_catalog: bool) -> Evidence:
    if complete and against_catalog:
        raise InputError("ask for the audit (--complete) or for --against-catalog, not for both")
    return "audit" if complete else "catalog" if against_catalog else "none"


def check_outputs(outputs: list[PathLike | None], source: Source) -> None:
    paths = [path for path in outputs if path is not None]
    sources = source if isinstance(source, list | tuple) else [source]
    inputs = [each for each in sources if isinstance(each, os.PathLike) or _may_be_path(each)]
    for path in paths:
        if not isinstance(path, os.PathLike) and not _may_be_path(path):
            raise InputError(f"an output is named by a path; got {path!r}")
        check_destination(path, inputs)
    if len({os.path.realpath(path) for path in paths}) < len(paths):
        raise InputError(f"{paths[0]}: the certificate and the script need a file each")


def _may_be_path(value: object) -> bool:
    return isinstance(value, str) and "\0" not in value
