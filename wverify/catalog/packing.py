"""The file of one order in the catalog, format 2.

    line 1   `wverify-catalog 2 ` and the SHA-256 of everything after this line
    line 2   the `Entry`, as JSON
    rest     an xz stream of the `Pairs`:
             - how many members, front pairs and back pairs there are
             - entries 0 to n/2 of each member: a set bit for `-`, and whole bytes a member
             - the front pairs, then the back pairs, each as its difference from the one before
             - for each of the `possible_classes`, a bit that is set if it is in the list

Integers are 8 bytes, little-endian. Those of a list are stored as 8 planes, least significant bytes
first; differences are small, so most planes compress to nothing.

The stream holds every class, unless the entry's `examples` says that it holds only so many. Format
1 is the same, but its entry has neither `examples` nor `quadruples`.
"""

import hashlib
import json
import lzma
from dataclasses import asdict, dataclass

import numpy as np
from numpy.typing import NDArray

from wverify.catalog.pairs import Codes, Pairs
from wverify.core.class_list import ClassList, member_bytes
from wverify.core.errors import InputError

FORMAT = 2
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
    quadruples: int | None = None
    """The ordered quadruples in all the classes."""
    examples: int | None = None
    """How many classes the file holds of a list that is too long to store. None if it holds all."""


def pack(entry: Entry, classes: ClassList) -> bytes:
    """The file for these Williamson quadruples."""
    body = json.dumps(asdict(entry)).encode() + b"\n" + lzma.compress(_encode(classes))
    return b"%s %d %s\n%s" % (_MAGIC, FORMAT, hashlib.sha256(body).hexdigest().encode(), body)


def unpack_entry(data: bytes, name: str) -> Entry:
    """The entry of a file, once the whole file has matched its checksum."""
    heading, _, body = data.partition(b"\n")
    fields = heading.split(b" ")
    if len(fields) != 3 or fields[0] != _MAGIC or not fields[1].isdigit():
        raise _damaged(name, "it does not start as one")
    if fields[1] not in (b"1", b"2"):
        raise InputError(f"{name}: catalog format {fields[1].decode()} needs a later wverify")
    if fields[2] != hashlib.sha256(body).hexdigest().encode():
        raise _damaged(name, "its bytes do not match their checksum")
    try:
        return Entry(**json.loads(body.partition(b"\n")[0]))
    except (TypeError, ValueError) as error:
        raise _damaged(name, "its entry is unreadable") from error


def unpack_classes(data: bytes, name: str) -> ClassList:
    """The classes, or the examples, of a file that has matched its checksum."""
    entry = unpack_entry(data, name)
    try:
        classes = _decode(lzma.decompress(data.split(b"\n", 2)[2]), entry.order)
    except (IndexError, ValueError, lzma.LZMAError) as error:
        raise _damaged(name, "its classes are unreadable") from error
    if len(classes) != (entry.classes if entry.examples is None else entry.examples):
        raise _damaged(name, "its classes do not match their count")
    return classes


def require_checksum(classes: ClassList, entry: Entry, name: str) -> None:
    """Refuse classes that are not the run's result. This spells out every line, so it is slow."""
    if classes.sha256() != entry.sha256:
        raise _damaged(name, "its classes do not match their checksum")


def _encode(classes: ClassList) -> bytes:
    pairs = Pairs.of(classes)
    listed = [classes.find(possible.keys) >= 0 for possible in pairs.possible_classes()]
    parts = (
        np.array([len(pairs.members), len(pairs.fronts), len(pairs.backs)], dtype=_INTEGER),
        pairs.members,
        _to_planes(pairs.fronts),
        _to_planes(pairs.backs),
        np.packbits(np.concatenate([np.empty(0, dtype=np.bool_), *listed])),
    )
    return b"".join(part.tobytes() for part in parts)


def _decode(payload: bytes, order: int) -> ClassList:
    counts = np.frombuffer(payload, dtype=_INTEGER, count=3)
    width = member_bytes(order)
    sizes = counts * (width, _INTEGER.itemsize, _INTEGER.itemsize)
    rest = np.frombuffer(payload, dtype=np.uint8, offset=counts.nbytes)
    members, fronts, backs, bits = np.split(rest, sizes.cumsum())
    pairs = Pairs(order, members.reshape(-1, width), _from_planes(fronts), _from_planes(backs))
    listed = np.unpackbits(bits).view(np.bool_)
    keys = np.empty(np.count_nonzero(listed), dtype=f"S{4 * width}")
    count = 0
    for possible in pairs.possible_classes():
        kept, listed = possible.keys[listed[: len(possible)]], listed[len(possible) :]
        keys[count : count + len(kept)] = kept
        count += len(kept)
    return ClassList(order, keys[:count])


def _to_planes(increasing: Codes) -> NDArray[np.uint8]:
    steps = np.diff(increasing, prepend=0).astype(_INTEGER)
    return steps.view(np.uint8).reshape(-1, _INTEGER.itemsize).T


def _from_planes(planes: NDArray[np.uint8]) -> Codes:
    steps = np.frombuffer(planes.reshape(_INTEGER.itemsize, -1).T.tobytes(), dtype=_INTEGER)
    return steps.cumsum(dtype=np.int64)


def _damaged(name: str, cause: str) -> InputError:
    return InputError(f"{name}: damaged catalog file: {cause}; reinstall wverify")
