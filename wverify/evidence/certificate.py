"""The certificate file: readable JSON with one record to a line, sealed by a digest.

The digest shows an edit, even one that leaves every record valid. Anyone can compute it, so it is
no signature, and `check` relies only on establishing the claims again.
"""

import hashlib
import json
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, cast, get_args

from wverify.core.blocks import blocks_of_lines
from wverify.core.errors import ClaimError, InputError, UndecidedError
from wverify.core.files import PathLike, parse_json, write_lines
from wverify.core.kinds import KINDS, WILLIAMSON, Kind, shape_fault
from wverify.core.sequences import from_checked_lines
from wverify.core.version import __version__
from wverify.evidence.census import RecordCensus
from wverify.evidence.results import Certification, Evidence
from wverify.runs.runner import RunOptions
from wverify.smt import scripts
from wverify.smt.solver import solver_version

FORMAT = "wverify-certificate"
VERSION = 2
"""Version 1 has no `kind`: its records are Williamson."""

_PARTS = {"format", "version", "claims", "input", "tools", "published", "records", "digest"}
_SHA256 = re.compile(r"[0-9a-f]{64}")
_PARTS_BY_VERSION = {"1": _PARTS, "2": _PARTS | {"kind"}}
_SIGNS, _SIGNS_OR_ZEROS = re.compile(r"[+-]+"), re.compile(r"[-+0]+")


def write_certificate(path: PathLike, lines: Iterable[str], result: Certification) -> None:
    heading = {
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
    write_lines(path, certificate_lines(heading, lines))


def check_certificate(
    name: str, text: str, smtlib: PathLike | None, options: RunOptions
) -> Certification:
    kind, claims, lines, sha256 = _read_certificate(name, text)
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
        export_script(smtlib, lines, result)
    return result


def export_script(path: PathLike, lines: Iterable[str], result: Certification) -> None:
    if result.records == 0:
        raise InputError("there are no records to put in an SMT-LIB script")
    write_lines(path, scripts.records_script(lines, KINDS[result.kind]))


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


def certificate_lines(heading: Mapping[str, object], records: Iterable[str]) -> Iterator[str]:
    """The file's lines. `heading` holds the kind, claims, input, tools and published counts."""
    heading = {"format": FORMAT, "version": VERSION, **heading}
    digest = _digest_of(heading)
    yield json.dumps(heading, indent=2).removesuffix("\n}") + ","
    pending = '  "records": ['
    for index, record in enumerate(records):
        digest.update(f"\n{record}".encode())
        yield pending + ("," if index else "")
        pending = f'    "{record}"'
    yield from (pending, "  ],", f'  "digest": "{digest.hexdigest()}"', "}")


def _read_certificate(name: str, text: str) -> tuple[Kind, Any, list[str], str]:
    """Of an unaltered one: the kind, the unexamined claims, the lines, the input's SHA-256."""
    content = parse_json(name, text)
    if not isinstance(content, dict) or content.get("format") != FORMAT:
        raise InputError.at(name, None, "this JSON is not a wverify certificate")
    if (version := json.dumps(content.get("version"))) not in _PARTS_BY_VERSION:
        cause = f"certificate version {version[:20]} is unknown to this release"
        raise InputError.at(name, None, cause)
    if odd_parts := sorted(_PARTS_BY_VERSION[version] ^ content.keys()):
        raise ClaimError(f"{name}: altered: the part {odd_parts[0]!r} was added or removed")
    records, recorded_digest = content.pop("records"), content.pop("digest")
    if not isinstance(records, list):
        raise ClaimError(f"{name}: altered: the records are not a list")
    kind, digest = stored_kind(name, content.get("kind", WILLIAMSON.name)), _digest_of(content)
    for number, record in enumerate(records, start=1):
        if not is_native_line(record, kind):
            raise ClaimError(f"{name}: altered: record {number} is not {_spelling(kind)}")
        digest.update(f"\n{record}".encode())
    if digest.hexdigest() != recorded_digest:
        raise ClaimError(f"{name}: altered: the content does not match its digest")
    return kind, content["claims"], records, _recorded_sha256(name, content)


def _recorded_sha256(name: str, content: dict[str, Any]) -> str:
    """The parts that are only recorded cannot be checked, so no claim may ride in them."""
    source = content["input"] if isinstance(content["input"], dict) else {}
    sha256 = source.get("sha256")
    as_written = source.keys() == {"name", "sha256"} and isinstance(source["name"], str)
    if not (as_written and isinstance(sha256, str) and _SHA256.fullmatch(sha256)):
        raise ClaimError(f"{name}: altered: it does not give just its input's name and SHA-256")
    tools, counts = content["tools"], content["published"]
    if not isinstance(tools, dict) or not all(isinstance(each, str) for each in tools.values()):
        raise ClaimError(f"{name}: altered: its tools are not names with versions")
    if not isinstance(counts, list) or not all(map(_is_published_count, counts)):
        raise ClaimError(f"{name}: altered: its published counts are malformed")
    return sha256


def _is_published_count(value: object) -> bool:
    match value:
        case {"order": int(), "classes": int(), "source": str(), **more}:
            return not more
    return False


def stored_kind(name: str, value: object) -> Kind:
    if not isinstance(value, str) or value not in KINDS:
        raise ClaimError(f"{name}: altered: its kind is none of {', '.join(KINDS)}")
    return KINDS[value]


def is_native_line(value: object, kind: Kind = WILLIAMSON) -> bool:
    words = value.split(" ") if isinstance(value, str) else []
    if len(set(map(len, words))) != 1 or shape_fault(kind, len(words), len(words[0])):
        return False
    return all(map((_SIGNS_OR_ZEROS if kind.zeros else _SIGNS).fullmatch, words))


def _spelling(kind: Kind) -> str:
    count = " or ".join(map(str, kind.sizes)) or "a square of"
    return f"{count} words of {'+, - and 0' if kind.zeros else '+ and -'}"


def _digest_of(heading: Mapping[str, object]) -> "hashlib._Hash":
    return hashlib.sha256(json.dumps(heading, sort_keys=True, separators=(",", ":")).encode())
