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

FORMAT = "wverify-certificate"
VERSION = 1

_PARTS = {"format", "version", "claims", "input", "tools", "published", "records", "digest"}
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
    content = _parse(name, text)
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
    match content["input"]:
        case {"sha256": str(sha256)} if re.fullmatch("[0-9a-f]{64}", sha256):
            return content["claims"], records, sha256
    raise ClaimError(f"{name}: altered: it does not give its input's SHA-256")


def is_native_line(value: object) -> bool:
    words = value.split(" ") if isinstance(value, str) else []
    same_length = len(set(map(len, words))) == 1
    return len(words) in SET_SIZES and same_length and all(map(_WORD.fullmatch, words))


def _digest_of(heading: Mapping[str, object]) -> "hashlib._Hash":
    return hashlib.sha256(json.dumps(heading, sort_keys=True, separators=(",", ":")).encode())


def _parse(name: str, text: str) -> Any:
    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        # A reader would see the first of two equal keys, and the digest would cover the second.
        if len(found := dict(pairs)) < len(pairs):
            raise ClaimError(f"{name}: altered: a key is repeated")
        return found

    try:
        return json.loads(text, object_pairs_hook=without_repeats)
    except json.JSONDecodeError as error:
        raise InputError.at(name, error.lineno, f"not valid JSON: {error.msg}") from None
    except (RecursionError, ValueError):
        raise InputError.at(name, None, "this JSON is not a wverify certificate") from None
