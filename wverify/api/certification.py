"""Certifying records with Z3, and writing the certificate."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack
from typing import IO

from wverify.api.census import Census, claims_of
from wverify.api.certified import Certification, Evidence
from wverify.api.inputs import Reading, Source, open_source
from wverify.core.errors import InputError, OutputError
from wverify.core.files import PathLike, check_destination, write_lines
from wverify.core.progress import ProgressCallback, ignore_progress
from wverify.core.version import __version__
from wverify.runs.resources import available_cores, check_jobs
from wverify.smt import scripts
from wverify.smt.certificate import certificate_lines
from wverify.smt.solver import solver_version

__all__ = ["certify"]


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
    """
    evidence = evidence_for(complete, against_catalog)
    reading = open_for_certifying(source, format, order, [output, smtlib])
    return certify_reading(
        reading, evidence, order, output, smtlib, jobs, progress or ignore_progress
    )


def evidence_for(complete: bool, against_catalog: bool) -> Evidence:
    if complete and against_catalog:
        raise InputError("ask for the audit (--complete) or for --against-catalog, not for both")
    return "audit" if complete else "catalog" if against_catalog else "none"


def open_for_certifying(
    source: Source, format: str | None, order: int | None, outputs: list[PathLike | None]
) -> Reading:
    """Opens the source, once the outputs are known to be writable and to be other files."""
    check_outputs(outputs, source)
    return open_source(source, format=format, order=order, allow_empty=True)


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


def certify_reading(
    reading: Reading,
    evidence: Evidence,
    order: int | None,
    output: PathLike | None,
    smtlib: PathLike | None,
    jobs: int | None,
    progress: ProgressCallback,
) -> Certification:
    census, cores = Census(evidence, progress), check_jobs(jobs) or available_cores()
    with ExitStack() as stack:
        try:
            # Standard input cannot be read twice, and a long list is not held in memory.
            wanted = output is not None or smtlib is not None
            spool = stack.enter_context(tempfile.TemporaryFile("w+")) if wanted else None
            census.take(_numbered_lines(reading, spool, exporting=smtlib is not None), cores)
            if spool is not None:
                spool.flush()
        except OSError as error:
            raise OutputError(f"cannot write a temporary file: {error.strerror}") from error
        if evidence != "none" and order is not None:
            census.expect((int(order), 4))
        elif census.records == 0:
            cause = "there are no records; to claim that none exist, give --complete and --order"
            raise InputError.at(reading.name, None, cause)
        result = census.conclude(reading.name, reading.sha256)
        if result.holds and spool is not None:
            if smtlib is not None:
                export_records(smtlib, _spooled(spool), result)
            if output is not None:
                write_lines(output, certificate_lines(_heading(result), _spooled(spool)))
    return result


def export_records(path: PathLike, lines: Iterator[str], result: Certification) -> None:
    if result.records == 0:
        raise InputError("there are no records to put in an SMT-LIB script")
    write_lines(path, scripts.records_script(lines))


def _numbered_lines(
    reading: Reading, spool: IO[str] | None, *, exporting: bool
) -> Iterator[tuple[int, str]]:
    for record in reading:
        line = str(record)
        if exporting:
            scripts.require_exportable(record.order)
        if spool is not None:
            spool.write(f"{line}\n")
        yield record.line, line


def _spooled(spool: IO[str]) -> Iterator[str]:
    spool.seek(0)
    return (line.removesuffix("\n") for line in spool)


def _heading(result: Certification) -> dict[str, object]:
    return {
        "claims": claims_of(result),
        "input": {"name": os.path.basename(result.source), "sha256": result.sha256},
        "tools": {"wverify": __version__, "z3": solver_version()},
        "published": [
            {"order": o.order, "classes": o.published_classes, "source": o.published_source}
            for o in result.orders
            if o.published_classes is not None
        ],
    }


def _may_be_path(value: object) -> bool:
    return isinstance(value, str) and "\0" not in value
