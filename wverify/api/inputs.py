"""The one reader behind every API function and command."""

import hashlib
import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from wverify.core.errors import InputError
from wverify.core.sequences import Record, from_line

Source = Any
"""A path, "-", text, bytes, nested lists, an array, a Record, or a list of these."""


class Reading:
    """The records of one source, and how they were read."""

    def __init__(self, name: str, data: bytes, allow_empty: bool) -> None:
        self.name, self._data, self._allow_empty = name, data, allow_empty
        self.description = "native lines"
        self.sha256 = hashlib.sha256(data).hexdigest()

    def __iter__(self) -> Iterator[Record]:
        if not self._data.strip() and not self._allow_empty:
            raise InputError.at(self.name, None, "the file is empty")
        for number, line in enumerate(self._data.decode(errors="replace").splitlines(), 1):
            try:
                if line.strip():
                    yield Record(from_line(line), self.name, number)
            except InputError as error:
                raise InputError.at(self.name, number, str(error)) from None


def open_source(
    source: Source,
    *,
    format: str | None = None,
    order: int | None = None,
    allow_empty: bool = False,
) -> Reading:
    if isinstance(source, str) and source == "-":
        return Reading("<stdin>", sys.stdin.buffer.read(), allow_empty)
    if isinstance(source, os.PathLike) or (isinstance(source, str) and os.path.exists(source)):
        try:
            return Reading(os.fspath(source), Path(source).read_bytes(), allow_empty)
        except OSError as error:
            raise InputError(f"{source}: cannot read: {error.strerror}") from error
    return Reading("<input>", _spell(source).encode(), allow_empty)


def load(
    source: Source, *, format: str | None = None, order: int | None = None
) -> Iterator[Record]:
    return iter(open_source(source, format=format, order=order))


def _spell(value: Any) -> str:
    if isinstance(value, str | Record):
        return str(value)
    items = list(value)
    if items and isinstance(items[0], int | np.integer):
        return "".join({1: "+", -1: "-"}.get(int(x), "?") for x in items)
    parts = [_spell(item) for item in items]
    return ("\n" if any(" " in part for part in parts) else " ").join(parts)
