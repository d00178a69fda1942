"""Certifying records with Z3, and writing the certificate."""

import os
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from typing import IO

from wverify.api.enumeration import run_options
from wverify.api.estimation import Estimate, predict
from wverify.api.inputs import Reading, Source, open_source
from wverify.core.arguments import output_argument, paths_in, whole_number
from wverify.core.blocks import blocks_of_records
from wverify.core.errors import InputError, OutputError
from wverify.core.files import PathLike, check_destination
from wverify.core.kinds import WILLIAMSON, kind_named
from wverify.core.progress import ProgressCallback
from wverify.core.sequences import Record
from wverify.evidence.audit_job import AuditJob
from wverify.evidence.census import RecordCensus, require_auditable
from wverify.evidence.certificate import export_script, write_certificate
from wverify.evidence.results import Certification, Evidence
from wverify.smt.records import MAX_CERTIFIED_ORDER
from wverify.smt.scripts import require_exportable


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
    reading = source.as_kind(kind)
    census = RecordCensus(reading.kind, evidence, options)
    with ExitStack() as stack:
        try:
            # Standard input cannot be read twice, and a long list is not held in memory.
            wanted = output is not None or smtlib is not None
            spool = stack.enter_context(tempfile.TemporaryFile("w+")) if wanted else None
            records = _spooling(reading, spool, smtlib is not None) if spool else reading
            census.take(blocks_of_records(records))
            if spool is not None:
                spool.flush()
        except OSError as error:
            raise OutputError(f"cannot write a temporary file: {error.strerror}") from error
        if evidence != "none" and order is not None:
            census.expect(int(order), 4)
        elif census.records == 0:
            advice = "; to claim that none exist, give --complete and --order"
            cause = "there are no records" + advice * (reading.kind is WILLIAMSON)
            raise InputError.at(reading.name, None, cause)
        result = census.conclude(reading.name, reading.sha256)
        result = replace(result, passed_over=reading.passed_over)
        if result.holds and spool is not None:
            if smtlib is not None:
                export_script(smtlib, _spooled(spool), result)
            if output is not None:
                write_certificate(output, _spooled(spool), result)
    return result


def estimate_audit(
    order: int, *, jobs: int | None = None, progress: ProgressCallback | None = None
) -> Estimate:
    """Predict the time and memory of the audit behind `certify(..., complete=True)`.

    >>> estimate = estimate_audit(12)
    >>> estimate.engine, estimate.sampled_units == estimate.units
    ('audit', True)
    """
    order = whole_number(order, "the order", limit=MAX_CERTIFIED_ORDER)
    options = run_options(jobs, None, None, progress)
    require_auditable(order)
    started = time.process_time()
    return predict(AuditJob(order), False, options, started)


def evidence_for(kind: str, complete: bool, against_catalog: bool) -> Evidence:
    if kind_named(kind) is not WILLIAMSON and (complete or against_catalog):
        raise InputError(f"completeness is tested for Williamson quadruples only, not for {kind}")
    if complete and against_catalog:
        raise InputError("ask for the audit (--complete) or for --against-catalog, not for both")
    return "audit" if complete else "catalog" if against_catalog else "none"


def check_outputs(outputs: list[PathLike | None], source: Source) -> None:
    paths = [output_argument(path) for path in outputs if path is not None]
    for path in paths:
        check_destination(path, paths_in(source))
    if len({os.path.realpath(path) for path in paths}) < len(paths):
        raise InputError(f"{paths[0]}: the certificate and the script need a file each")


def _spooling(reading: Reading, spool: IO[str], exporting: bool) -> Iterator[Record]:
    for record in reading:
        if exporting:
            require_exportable(record.order)
        spool.write(f"{record}\n")
        yield record


def _spooled(spool: IO[str]) -> Iterator[str]:
    spool.seek(0)
    return (line.removesuffix("\n") for line in spool)
