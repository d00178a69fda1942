"""Reading records from files, text, lists and arrays."""

from wverify.api.inputs import Source, load
from wverify.core.sequences import Record

__all__ = ["Record", "read"]


def read(source: Source, *, format: str | None = None, order: int | None = None) -> list[Record]:
    """Every set of 4 or 8 sequences in a source, valid or not. The layout is detected.

    A source is a path, "-" for standard input, an open file, text, bytes, nested lists, an array,
    a record, or a list of records or of paths. `format` and `order` settle what cannot be
    detected. A matrix that is not an array of circulant blocks raises ClaimError.

    >>> [str(record) for record in read("5 -- -- +- -+")]
    ['+---- +---- ++--+ +-++-']
    """
    return list(load(source, format=format, order=order))
