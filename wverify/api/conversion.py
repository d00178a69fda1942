"""Writing records in another layout."""

from wverify.api.inputs import Source, load
from wverify.formats.writers import writer_for

__all__ = ["convert"]


def convert(source: Source, to: str, *, format: str | None = None, order: int | None = None) -> str:
    """The records of a source as native, json, csv, sage, magma, latex or quaternion text.

    The records need not be valid, and are not changed.

    >>> convert([[1, 1], [1, 1], [1, -1], [1, -1]], "native")
    '++ ++ +- +-\\n'
    """
    write = writer_for(to)
    return "".join(f"{line}\n" for line in write(list(load(source, format=format, order=order))))
