"""Explicit vectors of integers for kernels, where auto-vectorising would go through memory.

They are plain LLVM vectors, so they compile to AVX-512, AVX2, SSE or NEON alike. Inside a kernel:

    total = load(array, index) ^ splat(array, 5)    # 32 bytes from the flat index, unchecked
    store(array, index, total >> 1)

`^ & | + - *` take two vectors of one type and wrap around; `<< >>` take a vector and a count.
`load_wide` and `splat_wide` give vectors of `WIDE_BYTES`, the host's widest, and every other
operation keeps the width of its operands. A kernel must give the same results at each width.
`get` and `put` treat an array as *rows* of one wide vector each, and take the number of a row.
"""

import math
import operator
import os
from collections.abc import Callable
from typing import Any, TypeAlias, TypeVar, cast

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils, codegen, config
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable
from numpy.typing import NDArray

from wverify.core.errors import InputError

Vector: TypeAlias = Any
Lane = TypeVar("Lane", bound=np.integer[Any])

VECTOR_BYTES = 32
_CACHE_LINE_BYTES = 64
_SETTING = "WVERIFY_VECTOR_BITS"


# LLVM splits a vector that is wider than the registers, so either width runs on any processor.
def choose_bytes(features: str, forced_bits: str) -> int:
    """64 where LLVM's `features` allow 512 bits in lanes of every size, otherwise 32."""
    if not forced_bits:
        return 64 if "+avx512bw" in features.split(",") else 32
    if forced_bits not in ("256", "512"):
        raise InputError(f"{_SETTING} must be 256 or 512; got {forced_bits!r}")
    return int(forced_bits) // 8


# NUMBA_CPU_NAME and NUMBA_CPU_FEATURES can name another processor than the host.
if (_features := getattr(config, "CPU_FEATURES", None)) is None:
    _features = codegen.get_host_cpu_features()
WIDE_BYTES = choose_bytes(_features, os.environ.get(_SETTING, ""))
"""Fixed for the life of a process, since kernels are compiled for it."""


def aligned_zeros(shape: tuple[int, ...], lane: type[Lane]) -> NDArray[Lane]:
    """An array for vectors of any width: one that straddles two cache lines loads half as fast."""
    size = math.prod(shape)
    spare = np.zeros(size + _CACHE_LINE_BYTES, dtype=lane)
    start = -spare.ctypes.data % _CACHE_LINE_BYTES // spare.itemsize
    return spare[start : start + size].reshape(shape)


class _VectorType(types.Type):  # type: ignore[misc]
    def __init__(self, lane: Any, size: int) -> None:
        self.lane, self.size = lane, size
        self.ir = ir.VectorType(ir.IntType(lane.bitwidth), 8 * size // lane.bitwidth)
        super().__init__(name=f"Vector({lane} x {self.ir.count})")

    def __reduce__(self) -> tuple[Any, ...]:
        return _VectorType, (self.lane, self.size)


@register_model(_VectorType)  # type: ignore[untyped-decorator, unused-ignore]
class _VectorModel(models.PrimitiveModel):  # type: ignore[misc]
    def __init__(self, manager: Any, vector: _VectorType) -> None:
        super().__init__(manager, vector, vector.ir)


def _operation(typer: Callable[..., Any]) -> Callable[..., Any]:
    return cast(Callable[..., Any], intrinsic(typer))


def _address(
    context: Any, builder: Any, signature: Any, arguments: Any, vector: _VectorType, by_row: bool
) -> Any:
    array, index = signature.args[:2]
    data = context.make_array(array)(context, builder, arguments[0]).data
    offset = context.cast(builder, arguments[1], index, types.intp)
    if by_row:
        offset = builder.mul(offset, offset.type(8 * WIDE_BYTES // vector.lane.bitwidth))
    return builder.bitcast(builder.gep(data, [offset]), vector.ir.as_pointer())


def _broadcast(context: Any, builder: Any, vector: _VectorType, value: Any, scalar: Any) -> Any:
    empty, first = ir.Constant(vector.ir, ir.Undefined), ir.IntType(32)(0)
    single = builder.insert_element(empty, context.cast(builder, value, scalar, vector.lane), first)
    everywhere = ir.Constant(ir.VectorType(ir.IntType(32), vector.ir.count), None)
    return builder.shuffle_vector(single, empty, everywhere)


def _loader(size: int, by_row: bool = False) -> Callable[..., Any]:
    def load(_context: Any, array: Any, index: Any) -> Any:
        vector = _VectorType(array.dtype, size)

        def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            address = _address(context, builder, signature, arguments, vector, by_row)
            return builder.load(address, align=1)

        return (vector(array, index), emit) if array.layout == "C" else None

    return _operation(load)


def _storer(by_row: bool) -> Callable[..., Any]:
    def store(_context: Any, array: Any, index: Any, vector: Any) -> Any:
        def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
            address = _address(context, builder, signature, arguments, vector, by_row)
            builder.store(arguments[2], address, align=1)

        fits = array.layout == "C" and array.dtype == vector.lane
        return (types.void(array, index, vector), emit) if fits else None

    return _operation(store)


# The array must be C-contiguous. `get_four` reads four rows as one long vector.
load, load_64_bytes, load_wide = _loader(VECTOR_BYTES), _loader(64), _loader(WIDE_BYTES)
get, get_four = _loader(WIDE_BYTES, by_row=True), _loader(4 * WIDE_BYTES, by_row=True)
store, put = _storer(by_row=False), _storer(by_row=True)


def _splatter(size: int) -> Callable[..., Any]:
    def splat(_context: Any, like: Any, value: Any) -> Any:
        vector = like if isinstance(like, _VectorType) else _VectorType(like.dtype, size)

        def emit(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            return _broadcast(context, builder, vector, arguments[1], value)

        return vector(like, value), emit

    return _operation(splat)


# `value` in every lane. `like` is an array, a type such as np.uint16, or a vector of either width,
# which the result then shares.
splat = _splatter(VECTOR_BYTES)
splat_wide = _splatter(WIDE_BYTES)


@_operation
def reinterpret(_context: Any, vector: Any, like: Any) -> Any:
    """The same bits in the lanes of `like`, which is an array or a type such as np.uint16."""
    result = _VectorType(like.dtype, vector.size)
    return result(vector, like), lambda _c, builder, _s, bits: builder.bitcast(bits[0], result.ir)


@_operation
def fourfold(_context: Any, vector: Any) -> Any:
    """Four copies side by side, to go with `get_four`."""
    result = _VectorType(vector.lane, 4 * vector.size)
    lanes = ir.VectorType(ir.IntType(32), result.ir.count)([*range(vector.ir.count)] * 4)
    return result(vector), lambda _c, builder, _s, one: builder.shuffle_vector(*one, *one, lanes)


@_operation
def sign_bits(_context: Any, vector: Any) -> Any:
    """An int64 whose bit i is the top bit of lane i."""

    def emit(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        negative = builder.icmp_signed("<", arguments[0], ir.Constant(vector.ir, None))
        return builder.zext(builder.bitcast(negative, ir.IntType(vector.ir.count)), ir.IntType(64))

    return types.int64(vector), emit


@_operation
def any_set(_context: Any, vector: Any) -> Any:
    """Whether any bit is set."""

    def emit(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        whole = ir.IntType(8 * vector.size)
        return builder.icmp_unsigned("!=", builder.bitcast(arguments[0], whole), whole(0))

    return types.boolean(vector), emit


@_operation
def popcounts(_context: Any, vector: Any) -> Any:
    """The number of set bits in each lane."""

    def emit(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        name = f"llvm.ctpop.v{vector.ir.count}i{vector.lane.bitwidth}"
        signature = ir.FunctionType(vector.ir, [vector.ir])
        counter = cgutils.get_or_insert_function(builder.module, signature, name)
        return builder.call(counter, arguments)

    return vector(vector), emit


@_operation
def shift_each(_context: Any, vector: Any, counts: Any) -> Any:
    """Each lane shifted left by its own count. A count beyond the lane's width gives 0."""

    def emit(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        width = ir.Constant(vector.ir, [vector.lane.bitwidth] * vector.ir.count)
        within = builder.icmp_unsigned("<", arguments[1], width)
        return builder.select(within, builder.shl(*arguments), ir.Constant(vector.ir, None))

    return (vector(vector, counts), emit) if vector == counts else None


def _comparison(relation: str, *, choose: bool) -> Callable[..., Any]:
    def typer(_context: Any, left: Any, right: Any) -> Any:
        def emit(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
            compare = builder.icmp_signed if left.lane.signed else builder.icmp_unsigned
            holds = compare(relation, *arguments)
            return builder.select(holds, *arguments) if choose else builder.sext(holds, left.ir)

        return (left(left, right), emit) if left == right else None

    return _operation(typer)


# These two give all ones in the lanes where the relation holds, and zero elsewhere.
equal = _comparison("==", choose=False)
greater = _comparison(">", choose=False)
minimum = _comparison("<", choose=True)
maximum = _comparison(">", choose=True)


def _define_operator(name: str) -> None:
    def result_type(left: Any, right: Any) -> Any:
        fits = isinstance(right, types.Integer) if "shift" in name else left == right
        return left if isinstance(left, _VectorType) and fits else None

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        (vector, other), (left, right) = signature.args, arguments
        if other != vector:
            right = _broadcast(context, builder, vector, right, other)
        shifts = {"lshift": "shl", "rshift": "ashr" if vector.lane.signed else "lshr"}
        return getattr(builder, shifts.get(name, name))(left, right)

    for function in (getattr(operator, name), getattr(operator, f"i{name.rstrip('_')}")):
        type_callable(function)(lambda _context: result_type)
        operand = types.Integer if "shift" in name else _VectorType
        lower_builtin(function, _VectorType, operand)(emit)


for _name in ("xor", "and_", "or_", "add", "sub", "mul", "lshift", "rshift"):
    _define_operator(_name)
