"""Writing records in another layout."""

import re
from pathlib import Path

from wverify.api.inputs import Source, load
from wverify.core.errors import InputError
from wverify.formats.writers import WRITERS as WRITERS
from wverify.formats.writers import Writer, writer_for

__all__ = ["convert"]

_SUFFIXES = {".json": "json", ".csv": "csv", ".sage": "sage", ".magma": "magma", ".tex": "latex"}
# Native text under one of these names would fail in the program that opens it.
_FOREIGN_SUFFIXES = re.compile(
    r"""\.(xls[xmb]?|od[st]|numbers|docx?|pptx?|rtf|pdf|e?ps|html?|xml|ya?ml|toml|tsv|jsonl|ndjson
    |np[yz]|mat|mtx|h5|hdf5?|nc|parquet|feather|arrow|pkl|pickle|sobj|rds|rdata|rda|sqlite3?|db
    |png|jpe?g|gif|svg|bmp|tiff?|webp|zip|t?gz|bz2|xz|zst|7z|rar|tar
    |py|ipynb|r|m|jl|c|cpp|h|nb|wl|mpl|mw|g|gap|smt2|cnf)""",
    re.VERBOSE,
)


def convert(source: Source, to: str, *, format: str | None = None, order: int | None = None) -> str:
    """The records of a source as native, json, csv, sage, magma, latex or quaternion text.

    The records need not be valid, and are not changed.

    >>> convert([[1, 1], [1, 1], [1, -1], [1, -1]], "native")
    '++ ++ +- +-\\n'
    """
    write = writer_for(to)
    return "".join(f"{line}\n" for line in write(list(load(source, format=format, order=order))))


def writer_for_file(to: str | None, path: Path | None) -> Writer:
    """The writer asked for, else the one that the file's suffix names, else the native one."""
    suffix = path.suffix.lower() if path else ""
    if to is None and _FOREIGN_SUFFIXES.fullmatch(suffix):
        raise InputError(
            f"{path}: wverify does not write {suffix} files; use {', '.join(_SUFFIXES)} or .txt, "
            "or name a layout with --to"
        )
    return writer_for(_SUFFIXES.get(suffix, "native") if to is None else to)
