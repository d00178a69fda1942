"""Compiling kernels with numba."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
from numba.core import event

from wverify.search.cas.kernel_cache import attach_cache

Function = TypeVar("Function", bound=Callable[..., Any])

# Without wrappers and reference counts, callees compile sooner and pass arrays for free.
_CALLEE_OPTIONS = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True, "_nrt": False}


def kernel(function: Function) -> Function:
    """Compile a function that Python calls, and keep the machine code on disk."""
    dispatcher = _compiled(function, nogil=True, **_known({"no_cfunc_wrapper": True}))
    attach_cache(dispatcher, function)
    return dispatcher


def subroutine(function: Function) -> Function:
    """Compile a function that only kernels call. It cannot allocate arrays."""
    return _compiled(function, **_known(_CALLEE_OPTIONS))


def inline(function: Function) -> Function:
    """As `subroutine`, for short functions in hot loops: always inlined by LLVM."""
    return _compiled(function, **_known({"forceinline": True, **_CALLEE_OPTIONS}))


def _compiled(function: Function, **options: bool) -> Function:
    _JIT_SWITCH.on_start(None)
    try:
        return cast(Function, numba.njit(error_model="numpy", **options)(function))
    finally:
        _JIT_SWITCH.on_end(None)


def _known(options: dict[str, bool]) -> dict[str, bool]:
    """These options only save time, and numba does not promise to keep them."""
    try:
        from numba.core.cpu import CPUTargetOptions
    except ImportError:
        return {}
    return {name: value for name, value in options.items() if hasattr(CPUTargetOptions, name)}


class _JitSwitch(event.Listener):  # type: ignore[misc]
    """Suspends NUMBA_DISABLE_JIT while kernels are declared or compiled, and only then.

    They use intrinsics and wrap-around, so as plain Python they would fail or be wrong.
    """

    depth, disabled = 0, False

    def on_start(self, _: object) -> None:
        if self.depth == 0:
            self.disabled = numba.config.DISABLE_JIT
        self.depth, numba.config.DISABLE_JIT = self.depth + 1, False

    def on_end(self, _: object) -> None:
        self.depth -= 1
        if self.depth == 0:
            numba.config.DISABLE_JIT = self.disabled


_JIT_SWITCH = _JitSwitch()
if numba.config.DISABLE_JIT:
    event.register("numba:compiler_lock", _JIT_SWITCH)
