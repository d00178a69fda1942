"""The file of one order in the catalog, format 1.

    line 1   `wverify-catalog 1 ` and the SHA-256 of everything after this line
    line 2   the `Entry`, as JSON
    rest     an xz stream of a `ClassList`:
             - how many members, front pairs and back pairs there are
             - entries 0 to n/2 of each member: a set bit for `-`, and whole bytes a member
             - the front pairs, then the back pairs, each as its difference from the one before
             - for each of the `possible_classes`, a bit that is set if it is in the list

Integers are 8 bytes, little-endian. Those of a list are stored as 8 planes, least significant bytes
first; differences are small, so most planes compress to nothing.
"""

import hashlib
import json
import lzma
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict, dataclass

import numpy as np
from numpy.typing import NDArray

from wverify.catalog.class_list import ClassList, Codes, possible_classes
from wverify.core.errors import InputError
from wverify.core.sequences import from_halves

FORMAT = 1
_MAGIC = b"wverify-catalog"
_INTEGER = np.dtype("<i8")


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


def checksum(lines: Iterable[str]) -> str:
    digest = hashlib.sha256()
    for line in lines:
        digest.update(f"{line}\n".encode())
    return digest.hexdigest()


def pack(entry: Entry, lines: Sequence[str]) -> bytes:
    """The file for these strictly increasing lines of Williamson quadruples."""
    payload = _encode(ClassList.of(lines, entry.order))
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


def unpack_classes(data: bytes, name: str) -> ClassList:
    """The classes of a file that has matched its checksum, with no line built yet."""
    entry = unpack_entry(data, name)
    try:
        classes = _decode(lzma.decompress(data.split(b"\n", 2)[2]), entry.order)
    except (IndexError, ValueError, lzma.LZMAError) as error:
        raise _damaged(name, "its classes are unreadable") from error
    if len(classes) != entry.classes:
        raise _damaged(name, "its classes do not match their count")
    return classes


def unpack_lines(data: bytes, name: str) -> Iterator[str]:
    """The lines of a file. Instead of ending, it raises if they are not the run's result."""
    digest = hashlib.sha256()
    for block in unpack_classes(data, name).blocks():
        digest.update("\n".join([*block, ""]).encode())
        yield from block
    if digest.hexdigest() != unpack_entry(data, name).sha256:
        raise _damaged(name, "its classes do not match their checksum")


def _encode(classes: ClassList) -> bytes:
    members, fronts, backs = classes.members, classes.fronts, classes.backs
    parts = (
        np.array([len(members), len(fronts), len(backs)], dtype=_INTEGER),
        np.packbits(members[:, : members.shape[1] // 2 + 1] < 0, axis=1),
        _to_planes(fronts),
        _to_planes(backs),
        np.packbits(np.isin(possible_classes(members, fronts, backs), classes.classes)),
    )
    return b"".join(part.tobytes() for part in parts)


def _decode(payload: bytes, order: int) -> ClassList:
    counts = np.frombuffer(payload, dtype=_INTEGER, count=3)
    half = order // 2 + 1
    width = (half + 7) // 8
    sizes = counts * (width, _INTEGER.itemsize, _INTEGER.itemsize)
    rest = np.frombuffer(payload, dtype=np.uint8, offset=counts.nbytes)
    halves, front_planes, back_planes, bits = np.split(rest, sizes.cumsum())
    minus = np.unpackbits(halves.reshape(-1, width), axis=1, count=half).astype(np.int8)
    members = from_halves(1 - 2 * minus, order)
    fronts, backs = _from_planes(front_planes), _from_planes(back_planes)
    possible = possible_classes(members, fronts, backs)
    listed = np.unpackbits(bits, count=len(possible)).astype(np.bool_)
    return ClassList(members, fronts, backs, possible[listed])


def _to_planes(increasing: Codes) -> NDArray[np.uint8]:
    steps = np.diff(increasing, prepend=0).astype(_INTEGER)
    return steps.view(np.uint8).reshape(-1, _INTEGER.itemsize).T


def _from_planes(planes: NDArray[np.uint8]) -> Codes:
    steps = np.frombuffer(planes.reshape(_INTEGER.itemsize, -1).T.tobytes(), dtype=_INTEGER)
    return steps.cumsum(dtype=np.int64)


def _damaged(name: str, cause: str) -> InputError:
    return InputError(f"{name}: damaged catalog file: {cause}; reinstall wverify")
