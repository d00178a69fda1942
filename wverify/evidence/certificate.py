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
from wverify.core.sequences import SET_SIZES
from wverify.evidence.strict_json import parse_json

FORMAT = "wverify-certificate"
VERSION = 1

_PARTS = {"format", "version", "claims", "input", "tools", "published", "records", "digest"}
_SHA256 = re.compile(r"[0-9a-f]{64}")
_WORD = re.compile(r"[+-]+")


def certificate_lines(heading: Mapping[str, object], records: Iterable[str]) -> Iterator[str]:
    """The file's lines. `heading` holds the claims, input, tools and published counts."""
    heading = {"format": FORMAT, "version": VERSION, **heading}
    digest = _digest_of(heading)
    yield json.dumps(heading, indent=2).removesuffix("\n}") + ","
    pending = '  "records": ['
    for index, record in enumerate(records):
        digest.update(f"\n{record}".encode())
        yield pending + ("," if index else "")
        pending = f'    "{record}"'
    yield from (pending, "  ],", f'  "digest": "{digest.hexdigest()}"', "}")


def read_certificate(name: str, text: str) -> tuple[Any, list[str], str]:
    """Of an unaltered certificate: the claims, not yet examined, the lines, the input's SHA-256."""
    content = parse_json(name, text)
    if not isinstance(content, dict) or content.get("format") != FORMAT:
        raise InputError.at(name, None, "this JSON is not a wverify certificate")
    if (version := json.dumps(content.get("version"))) != str(VERSION):
        cause = f"certificate version {version[:20]} is unknown to this release"
        raise InputError.at(name, None, cause)
    if odd_parts := sorted(_PARTS ^ content.keys()):
        raise ClaimError(f"{name}: altered: the part {odd_parts[0]!r} was added or removed")
    records, recorded_digest = content.pop("records"), content.pop("digest")
    if not isinstance(records, list):
        raise ClaimError(f"{name}: altered: the records are not a list")
    digest = _digest_of(content)
    for number, record in enumerate(records, start=1):
        if not is_native_line(record):
            raise ClaimError(f"{name}: altered: record {number} is not 4 or 8 words of + and -")
        digest.update(f"\n{record}".encode())
    if digest.hexdigest() != recorded_digest:
        raise ClaimError(f"{name}: altered: the content does not match its digest")
    return content["claims"], records, _recorded_sha256(name, content)


def _recorded_sha256(name: str, content: dict[str, Any]) -> str:
    """The parts that are only recorded cannot be checked, so no claim may ride in them."""
    match content["input"]:
        case {"name": str(), "sha256": str(sha256), **more} if not more and _SHA256.fullmatch(
            sha256
        ):
            pass
        case _:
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


def is_native_line(value: object) -> bool:
    words = value.split(" ") if isinstance(value, str) else []
    same_length = len(set(map(len, words))) == 1
    return len(words) in SET_SIZES and same_length and all(map(_WORD.fullmatch, words))


def _digest_of(heading: Mapping[str, object]) -> "hashlib._Hash":
    return hashlib.sha256(json.dumps(heading, sort_keys=True, separators=(",", ":")).encode())
