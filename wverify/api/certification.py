"""Certifying records with Z3, and writing the certificate."""

import os
import time

from wverify.api.enumeration import run_options
from wverify.api.estimation import Estimate, predict_job
from wverify.api.inputs import Reading, Source, open_source
from wverify.core.arguments import whole_number
from wverify.core.errors import InputError
from wverify.core.files import PathLike, check_destination
from wverify.core.kinds import WILLIAMSON, kind_named
from wverify.core.progress import ProgressCallback
from wverify.evidence.audit_job import audit_job
from wverify.evidence.certificate_claims import certify_input
from wverify.evidence.certify_result import (
    Certification,
    CertifiedOrder,
    Evidence,
    InvalidRecord,
    RepeatedClass,
)
from wverify.evidence.completeness import require_auditable

__all__ = [
    "Certification",
    "CertifiedOrder",
    "InvalidRecord",
    "RepeatedClass",
    "certify",
    "estimate_audit",
]

_LONGEST_CERTIFIED = 100_000


def certify(
    source: Source,
    *,
    kind: str = "williamson",
    complete: bool = False,
    against_catalog: bool = False,
    output: PathLike | None = None,
    smtlib: PathLike | None = None,
    format: str | None = None,
    order: int | None = None,
    jobs: int | None = None,
    state: PathLike | None = None,
    scheduler: str | None = None,
    progress: ProgressCallback | None = None,
) -> Certification:
    """Have Z3 decide every record, and check that no two are equivalent.

    `kind` is as for `verify`. Of any but "williamson", only the records' validity is claimed.

    `complete` also requires every class that the audit finds, and raises UndecidedError beyond its
    reach. The audit can take hours: see `estimate_audit`, and `enumerate_order` for `state`,
    `scheduler` and notices. `against_catalog` requires every class of the catalog instead. With
    either, an empty source and an `order` claim that the order has no classes.

    If all holds, a certificate is written to `output` and an SMT-LIB script to `smtlib`.

    >>> result = certify("+++ +-- +-- +--", complete=True)
    >>> result.holds, result.complete, result.orders[0].classes
    (True, True, 1)
    """
    evidence = evidence_for(kind, complete, against_catalog)
    check_outputs([output, smtlib], source)
    if not complete and (state is not None or scheduler is not None):
        raise InputError("--state and --scheduler are for the audit; add --complete")
    options = run_options(jobs, state, scheduler, progress)
    if not isinstance(source, Reading):
        source = open_source(source, format=format, order=order, allow_empty=True)
    source = source.as_kind(kind)
    return certify_input(source, source.kind, evidence, order, output, smtlib, options)


def estimate_audit(
    order: int, *, jobs: int | None = None, progress: ProgressCallback | None = None
) -> Estimate:
    """Predict the time and memory of the audit behind `certify(..., complete=True)`.

    >>> estimate = estimate_audit(12)
    >>> estimate.engine, estimate.sampled_units == estimate.units
    ('audit', True)
    """
    order = whole_number(order, "the order", limit=_LONGEST_CERTIFIED)
    options = run_options(jobs, None, None, progress)
    require_auditable(order)
    started = time.process_time()
    return predict_job(audit_job(order), False, options, started)


def evidence_for(kind: str, complete: bool, against_catalog: bool) -> Evidence:
    if kind_named(kind) is not WILLIAMSON and (complete or against_catalog):
        raise InputError(f"completeness is tested for Williamson quadruples only, not for {kind}")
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
