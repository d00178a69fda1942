"""Checking the arguments of public functions, which may be anything."""

import operator
import os
from contextlib import suppress
from typing import Any

from wverify.core.errors import InputError, LimitError


def whole_number(value: Any, name: str, *, least: int = 1, limit: int | None = None) -> int:
    """Any integer, NumPy's included, as an int. `name` starts the refusal, as in "the order"."""
    number = None
    if not isinstance(value, bool):
        with suppress(TypeError):
            number = operator.index(value)
    if number is None or number < least:
        wanted = "a positive whole number" if least == 1 else f"a whole number, at least {least}"
        raise InputError(f"{name} must be {wanted}; got {value!r}")
    if limit is not None and number > limit:
        raise LimitError(f"{name} is past the limit of {limit:,}")
    return number


def path_argument(value: Any, name: str) -> str:
    text = os.fspath(value) if isinstance(value, str | os.PathLike) else None
    if not isinstance(text, str) or not text or "\0" in text:
        raise InputError(f"{name} must be a path; got {value!r}")
    return text


def paths_in(source: Any) -> list[Any]:
    """The files that a source names or that its records came from: no output may replace them."""
    items = source if isinstance(source, list | tuple) else [source]
    names = (getattr(item, "source", item) for item in items)
    paths = (name for name in names if isinstance(name, str | os.PathLike))
    return [path for path in paths if path == "-" or os.path.exists(path)]
