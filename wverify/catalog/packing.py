"""The file of one order in the catalog, format 1.

    line 1   `wverify-catalog 1 ` and the SHA-256 of everything after this line
    line 2   the `Entry`, as JSON
    rest     an xz stream: the number of distinct members (4 bytes, little-endian); entries 0 to n/2
             of each, one bit an entry and whole bytes a member; then the members' indices

The indices of the classes' first members come first, as differences from the class before, then
those of the second members, and so on. They are 4-byte little-endian integers, stored as four
planes of bytes. Sorted lines make most differences small, so most planes compress to little.
"""

import hashlib
import json
import lzma
from collections.abc import Sequence
from dataclasses import asdict, dataclass

import numpy as np

from wverify.core.errors import InputError
from wverify.core.sequences import distinct_members, from_halves, from_lines, to_word

FORMAT = 1
_MAGIC = b"wverify-catalog"
_INDEX = np.dtype("<i4")


@dataclass(frozen=True)
class Entry:
    """The record of the complete `enumerate` run behind one order."""

    order: int
    classes: int
    command: str
    version: str
    """Of the wverify that ran."""
    cpu_seconds: float
    sha256: str
    """Of the result file: the sorted canonical lines, each ended by LF."""
    engine: str
    instances: int
    date: str
    """When the run was stored, as YYYY-MM-DD in UTC."""


def checksum(lines: Sequence[str]) -> str:
    digest = hashlib.sha256()
    for line in lines:
        digest.update(f"{line}\n".encode())
    return digest.hexdigest()


def pack(entry: Entry, lines: Sequence[str]) -> bytes:
    """The file for these native lines of symmetric quadruples."""
    members, index = distinct_members(from_lines(lines).reshape(len(lines), 4, entry.order))
    halves = np.packbits(members[:, : entry.order // 2 + 1] < 0, axis=1)
    steps = np.diff(index, axis=0, prepend=0).T.astype(_INDEX).ravel()
    planes = steps.view(np.uint8).reshape(-1, _INDEX.itemsize).T
    payload = len(members).to_bytes(4, "little") + halves.tobytes() + planes.tobytes()
    body = json.dumps(asdict(entry)).encode() + b"\n" + lzma.compress(payload)
    return b"%s %d %s\n%s" % (_MAGIC, FORMAT, hashlib.sha256(body).hexdigest().encode(), body)


def unpack_entry(data: bytes, name: str) -> Entry:
    """The entry of a file, once the whole file has matched its checksum."""
    heading, _, body = data.partition(b"\n")
    fields = heading.split(b" ")
    if len(fields) != 3 or fields[0] != _MAGIC or not fields[1].isdigit():
        raise _damaged(name, "it does not start as one")
    if fields[1] != b"%d" % FORMAT:
        raise InputError(f"{name}: catalog format {fields[1].decode()} needs a later wverify")
    if fields[2] != hashlib.sha256(body).hexdigest().encode():
        raise _damaged(name, "its bytes do not match their checksum")
    try:
        return Entry(**json.loads(body.partition(b"\n")[0]))
    except (TypeError, ValueError) as error:
        raise _damaged(name, "its entry is unreadable") from error


def unpack_lines(data: bytes, name: str) -> list[str]:
    """The lines of a file, once they have matched the checksum of the run's result."""
    entry = unpack_entry(data, name)
    try:
        lines = _decode(lzma.decompress(data.split(b"\n", 2)[2]), entry.order)
    except (IndexError, ValueError, lzma.LZMAError) as error:
        raise _damaged(name, "its classes are unreadable") from error
    if len(lines) != entry.classes or checksum(lines) != entry.sha256:
        raise _damaged(name, "its classes do not match their checksum")
    return lines


def _decode(payload: bytes, order: int) -> list[str]:
    count, half = int.from_bytes(payload[:4], "little"), order // 2 + 1
    width = (half + 7) // 8
    packed, planes = np.split(np.frombuffer(payload[4:], dtype=np.uint8), [count * width])
    minus = np.unpackbits(packed.reshape(count, width), axis=1, count=half).astype(np.int8)
    words = [to_word(member) for member in from_halves(1 - 2 * minus, order)]
    steps = np.frombuffer(planes.reshape(_INDEX.itemsize, -1).T.tobytes(), dtype=_INDEX)
    columns = steps.reshape(4, -1).cumsum(axis=1).tolist()
    return [
        f"{words[a]} {words[b]} {words[c]} {words[d]}" for a, b, c, d in zip(*columns, strict=True)
    ]


def _damaged(name: str, cause: str) -> InputError:
    return InputError(f"{name}: damaged catalog file: {cause}; reinstall wverify")
