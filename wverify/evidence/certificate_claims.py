"""Making a certificate of some records, and establishing a stored one again."""

import json
import os
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from typing import IO, Any, Protocol, cast, get_args

from wverify.core.blocks import blocks_of_lines, blocks_of_records
from wverify.core.errors import ClaimError, InputError, OutputError, UndecidedError
from wverify.core.files import PathLike, write_lines
from wverify.core.kinds import KINDS, WILLIAMSON, Kind
from wverify.core.sequences import Record, from_checked_lines
from wverify.core.version import __version__
from wverify.evidence.certificate import certificate_lines, read_certificate
from wverify.evidence.certify_result import Certification, Evidence
from wverify.evidence.record_census import RecordCensus
from wverify.runs.runner import RunOptions
from wverify.smt import scripts
from wverify.smt.solver import solver_version


class Input(Protocol):
    """The records of a source, with its name and checksum."""

    name: str

    @property
    def sha256(self) -> str: ...

    @property
    def passed_over(self) -> tuple[int, ...]: ...

    def __iter__(self) -> Iterator[Record]: ...


def certify_input(
    reading: Input,
    kind: Kind,
    evidence: Evidence,
    order: int | None,
    output: PathLike | None,
    smtlib: PathLike | None,
    options: RunOptions,
) -> Certification:
    census = RecordCensus(kind, evidence, options)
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
            cause = "there are no records" + advice * (kind is WILLIAMSON)
            raise InputError.at(reading.name, None, cause)
        result = census.conclude(reading.name, reading.sha256)
        result = replace(result, passed_over=reading.passed_over)
        if result.holds and spool is not None:
            if smtlib is not None:
                _export(smtlib, _spooled(spool), result)
            if output is not None:
                write_lines(output, certificate_lines(_heading(result), _spooled(spool)))
    return result


def check_certificate(
    name: str, text: str, smtlib: PathLike | None, options: RunOptions
) -> Certification:
    kind, claims, lines, sha256 = read_certificate(name, text)
    census = RecordCensus(kind, _claimed_evidence(name, kind, claims), options)
    try:
        census.take(blocks_of_lines(lines, from_checked_lines), len(lines))
        if not lines:
            census.expect(_claimed_empty_order(name, claims), 4)
        result = census.conclude(name, sha256)
    except (InputError, UndecidedError) as error:
        raise error.within(name) from error
    _require_claims(name, claims, result)
    if smtlib is not None:
        _export(smtlib, iter(lines), result)
    return result


def _export(path: PathLike, lines: Iterator[str], result: Certification) -> None:
    if result.records == 0:
        raise InputError("there are no records to put in an SMT-LIB script")
    write_lines(path, scripts.records_script(lines, KINDS[result.kind]))


def _spooling(reading: Input, spool: IO[str], exporting: bool) -> Iterator[Record]:
    for record in reading:
        if exporting:
            scripts.require_exportable(record.order)
        spool.write(f"{record}\n")
        yield record


def _spooled(spool: IO[str]) -> Iterator[str]:
    spool.seek(0)
    return (line.removesuffix("\n") for line in spool)


def _heading(result: Certification) -> dict[str, object]:
    return {
        "kind": result.kind,
        "claims": _claims_of(result),
        "input": {"name": os.path.basename(result.source), "sha256": result.sha256},
        "tools": {"wverify": __version__, "z3": solver_version()},
        "published": [
            {"order": o.order, "classes": o.published_classes, "source": o.published_source}
            for o in result.orders
            if o.published_classes is not None
        ],
    }


def _claims_of(result: Certification) -> dict[str, object]:
    """What a certificate states. Nothing in it depends on a release."""
    if not result.inequivalence_checked:
        return {
            "records": result.records,
            "records_are_of_the_kind": not result.invalid,
            "orders": [{"order": each.order, "members": each.members} for each in result.orders],
            "completeness_evidence": result.evidence,
        }
    return {
        "records": result.records,
        "entries_are_signs": not result.invalid,
        "members_are_symmetric": not result.invalid,
        "paf_sums_are_zero": not result.invalid,
        "pairwise_inequivalent": not result.repeated,
        "orders": [
            {"order": each.order, "members": each.members, "classes": each.classes}
            for each in result.orders
        ],
        "completeness_evidence": result.evidence,
    }


def _claimed_evidence(name: str, kind: Kind, claims: Any) -> Evidence:
    claimed = claims.get("completeness_evidence") if isinstance(claims, dict) else None
    if claimed not in get_args(Evidence):
        raise ClaimError(f"{name}: altered: its completeness evidence is of no known kind")
    if claimed != "none" and kind is not WILLIAMSON:
        raise ClaimError(f"{name}: altered: completeness is never claimed for {kind.name}")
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
        count = sum(order.missing_classes for order in result.orders)
        cause = f"it is not complete: the {result.evidence} has {count:,} more"
        raise ClaimError(f"{name}: {cause}{', such as' * bool(lacking)}", *lacking[:1])
    established = _claims_of(result)
    for key in sorted(claims.keys() | established.keys()):
        stated, found = (
            json.dumps(each.get(key), sort_keys=True) for each in (claims, established)
        )
        if stated != found or key not in established:
            raise ClaimError(f"{name}: the claim {key[:40]!r} is not what its records establish")
