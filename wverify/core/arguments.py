"""Checking the arguments of public functions, which may be anything."""

import operator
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
