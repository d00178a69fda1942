"""The one rule by which every output file gets its format."""

import re
from collections.abc import Collection
from pathlib import Path

from wverify.core.errors import InputError
from wverify.core.files import PathLike

_FORMAT_OF_SUFFIX = {
    ".json": "json",
    ".csv": "csv",
    ".sage": "sage",
    ".magma": "magma",
    ".tex": "latex",
    ".npy": "npy",
    ".png": "png",
}
# Our own text under one of these names would fail in the program that opens it.
_FOREIGN_SUFFIXES = re.compile(
    r"""\.(xls[xmb]?|od[st]|numbers|docx?|pptx?|rtf|pdf|e?ps|html?|xml|ya?ml|toml|tsv|jsonl|ndjson
    |npz|mat|mtx|h5|hdf5?|nc|parquet|feather|arrow|pkl|pickle|sobj|rds|rdata|rda|sqlite3?|db
    |jpe?g|gif|svg|bmp|tiff?|webp|zip|t?gz|bz2|xz|zst|7z|rar|tar
    |py|ipynb|r|m|jl|c|cpp|h|nb|wl|mpl|mw|g|gap|smt2|cnf)""",
    re.VERBOSE,
)


def output_format(formats: Collection[str], path: PathLike | None, to: str | None = None) -> str:
    """Which of a command's `formats` to write: `to`, else the one that the suffix of `path` names.

    A suffix that names no known format gives the first of `formats`. One that names a format
    which the command does not write is refused.

    >>> output_format(["native", "csv"], "a.CSV"), output_format(["native", "csv"], "a.list")
    ('csv', 'native')
    """
    if to is not None:
        if str(to).lower() not in formats:
            raise InputError(f"the output format must be one of {', '.join(formats)}; got {to!r}")
        return str(to).lower()
    suffix = "" if path is None else Path(path).suffix.lower()
    if (named := _FORMAT_OF_SUFFIX.get(suffix, "")) in formats:
        return named
    if named or _FOREIGN_SUFFIXES.fullmatch(suffix):
        usable = ", ".join(each for each, name in _FORMAT_OF_SUFFIX.items() if name in formats)
        raise InputError(
            f"{path}: this command does not write {suffix} files; use {usable} or .txt"
        )
    return next(iter(formats))
