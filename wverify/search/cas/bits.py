"""Bit counting for kernels, which numba lacks. Each takes a 64-bit word and gives an int64."""

from collections.abc import Callable
from typing import Any, cast

from llvmlite import ir
from numba import types
from numba.extending import intrinsic


def _counter(count: Callable[[Any, Any], Any]) -> Callable[[Any], int]:
    def typer(_context: Any, word: Any) -> Any:
        if not isinstance(word, types.Integer):
            return None

        def emit(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            return count(builder, context.cast(builder, arguments[0], word, types.uint64))

        return types.int64(word), emit

    return cast(Callable[[Any], int], intrinsic(typer))


_ZERO_IS_DEFINED = ir.Constant(ir.IntType(1), 0)

popcount = _counter(lambda builder, word: builder.ctpop(word))
trailing_zeros = _counter(lambda builder, word: builder.cttz(word, _ZERO_IS_DEFINED))
leading_zeros = _counter(lambda builder, word: builder.ctlz(word, _ZERO_IS_DEFINED))

# numba compiles a callee once more for each literal argument. This makes one an ordinary integer.
non_literal = cast(Callable[[int], int], types.int64)
