"""Compilation. numba notices a change only in a kernel's own file, so no kernel uses a function or
a constant of another file: Python passes arrays between them."""

from collections.abc import Callable
from functools import wraps
from pickle import UnpicklingError
from typing import ParamSpec, TypeVar, cast

from numba import njit

from wverify.core.errors import LimitError

P = ParamSpec("P")
R = TypeVar("R")


def step(function: Callable[P, R]) -> Callable[P, R]:
    """A function that only kernels call."""
    return cast(Callable[P, R], njit(function, forceinline=True))


def kernel(function: Callable[P, R]) -> Callable[P, R]:
    """A function that Python calls. A damaged or unwritable cache costs only a compilation."""
    uncached = njit(function)
    try:
        cached = njit(function, cache=True)
    except RuntimeError:  # No directory can be written.
        cached = uncached

    @wraps(function)
    def call(*arguments: P.args, **keywords: P.kwargs) -> R:
        nonlocal cached
        if uncached is function:  # As plain Python, narrow integers would overflow in silence.
            raise LimitError("the audit of this order must be compiled; unset NUMBA_DISABLE_JIT")
        try:
            try:
                return cast(R, cached(*arguments, **keywords))
            except (UnpicklingError, EOFError):
                cached.recompile()  # This empties the cache.
                return cast(R, cached(*arguments, **keywords))
        except OSError:
            cached = uncached
            return cast(R, cached(*arguments, **keywords))

    return call
