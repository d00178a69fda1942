"""The certificate file: readable JSON with one record to a line, sealed by a digest.

The digest shows an edit, even one that leaves every record valid. Anyone can compute it, so it is
no signature, and `check` relies only on establishing the claims again.
"""

import hashlib
import json
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from wverify.core.errors import ClaimError, InputError
from wverify.core.kinds import KINDS, WILLIAMSON, Kind, shape_fault
from wverify.evidence.strict_json import parse_json

FORMAT = "wverify-certificate"
VERSION = 2
"""Version 1 has no `kind`: its records are Williamson."""

_PARTS = {"format", "version", "claims", "input", "tools", "published", "records", "digest"}
_SHA256 = re.compile(r"[0-9a-f]{64}")
_PARTS_BY_VERSION = {"1": _PARTS, "2": _PARTS | {"kind"}}
_SIGNS, _SIGNS_OR_ZEROS = re.compile(r"[+-]+"), re.compile(r"[-+0]+")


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


def read_certificate(name: str, text: str) -> tuple[Kind, Any, list[str], str]:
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
