"""Compiling kernels with numba.

Kernels start a counter that they pass on as `np.int64(0)`: for a literal 0, numba would compile
the callee a second time.
"""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

from wverify.search.cas.kernel_cache import attach_cache

Function = TypeVar("Function", bound=Callable[..., Any])

# Without wrappers and reference counts, callees compile sooner and pass arrays for free.
_CALLEE_OPTIONS = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True, "_nrt": False}


def kernel(function: Function) -> Function:
    """Compile a function that Python calls, and keep the machine code on disk."""
    dispatcher = numba.njit(nogil=True, error_model="numpy", no_cfunc_wrapper=True)(function)
    attach_cache(dispatcher)
    return cast(Function, dispatcher)


def subroutine(function: Function) -> Function:
    """Compile a function that only kernels call. It cannot allocate arrays."""
    return cast(Function, numba.njit(error_model="numpy", **_CALLEE_OPTIONS)(function))


def inline(function: Function) -> Function:
    """As `subroutine`, for short functions in hot loops: always inlined by LLVM."""
    compiler = numba.njit(error_model="numpy", forceinline=True, **_CALLEE_OPTIONS)
    return cast(Function, compiler(function))
