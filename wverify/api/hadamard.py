"""Hadamard matrices of a requested size, or from a given set of sequences."""

import os
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import DTypeLike, NDArray

from wverify.api.construction_checks import (
    certify_with_z3,
    failed_check,
    require_williamson,
    whole_number,
)
from wverify.api.inputs import Source, load
from wverify.constructions.hadamard import HadamardMatrix
from wverify.constructions.routes import Route, RouteFinder, nearest
from wverify.core.errors import InputError, LimitError, UndecidedError
from wverify.core.files import PathLike, atomic_writer, check_destination
from wverify.core.progress import Progress, ProgressCallback, ignore_progress
from wverify.core.sequences import Record, Signs, to_line
from wverify.formats.matrix_output import choose_format, encode_matrix

__all__ = ["hadamard", "write_hadamard"]

MAX_DOUBLINGS = 17
MAX_SIZE = 1 << MAX_DOUBLINGS
MAX_ARRAY_BYTES = 2 << 30
_PICTURE_SIDE = 512


@dataclass(frozen=True)
class Plan:
    """A checked matrix that has not been written out, and the route to its sequences, if any."""

    matrix: HadamardMatrix
    route: Route | None = None


def hadamard(
    size_or_source: int | Source,
    *,
    doublings: int | None = None,
    dtype: DTypeLike = np.int64,
    certify: bool = False,
) -> NDArray[np.generic]:
    """A Hadamard matrix of a given size, or from the first set of 4 or 8 sequences in a source.

    The matrix is Williamson's array or the octonion array, doubled `doublings` times by Sylvester's
    construction: by default as few times as reach the size. UndecidedError means that no route to
    the size is known. The default `dtype` keeps `H @ H.T` from overflowing; for large sizes pass
    `numpy.int8`, or use `write_hadamard`.

    >>> matrix = hadamard(52)
    >>> bool((matrix @ matrix.T == 52 * np.eye(52)).all())
    True
    """
    entry_type = _signed_type(dtype)
    matrix = plan_matrix(size_or_source, doublings).matrix
    if (needed := matrix.size**2 * entry_type.itemsize) > MAX_ARRAY_BYTES:
        raise LimitError(
            f"size {matrix.size:,} as {entry_type} takes {needed / 2**30:.1f} GiB, past the limit "
            f"of {MAX_ARRAY_BYTES >> 30} GiB for an array; use a smaller dtype, or write_hadamard"
        )
    if certify:
        certify_matrix(matrix)
    result, top = np.empty((matrix.size, matrix.size), dtype=entry_type), 0
    for band in matrix.bands():
        result[top : top + len(band)] = band
        top += len(band)
    return result


def write_hadamard(
    size_or_source: int | Source,
    path: PathLike,
    *,
    to: str | None = None,
    doublings: int | None = None,
    scale: int | None = None,
    certify: bool = False,
) -> None:
    """Write the matrix that `hadamard` gives, atomically and without holding it in memory.

    `to` is "rows", "csv", "npy" (int8) or "png"; by default the suffix of `path` decides. In a
    picture each entry is `scale` pixels wide; by default small matrices are enlarged.
    """
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"the output must be a path; got {path!r}")
    format, inputs = choose_format(to, path), _paths_in(size_or_source)
    check_destination(path, inputs)
    matrix = plan_matrix(size_or_source, doublings).matrix
    scale = picture_scale(matrix.size, format, scale)
    if certify:
        certify_matrix(matrix)
    with atomic_writer(path, inputs) as stream:
        stream.writelines(matrix_bytes(matrix, format, scale))


def plan_matrix(size_or_source: int | Source, doublings: int | None) -> Plan:
    if doublings is not None:
        doublings = whole_number(doublings, "the number of doublings", least=0, limit=MAX_DOUBLINGS)
    if isinstance(size_or_source, int | float | np.number):
        plan = _plan_size(whole_number(size_or_source, "the size", limit=MAX_SIZE), doublings)
    else:
        plan = _plan_record(next(load(size_or_source)), doublings or 0)
    if not plan.matrix.is_hadamard():
        raise failed_check("matrix")
    return plan


def certify_matrix(matrix: HadamardMatrix, progress: ProgressCallback = ignore_progress) -> None:
    """Z3 certifies the sequences. Sizes 1 and 2 are corners of the matrix from `+ + + +`."""
    certify_with_z3([to_line(matrix.members) if len(matrix.members) > 1 else "+ + + +"], progress)


def picture_scale(size: int, format: str, scale: int | None) -> int:
    if scale is None:
        return max(1, _PICTURE_SIDE // size)
    if format != "png":
        raise InputError(f"a scale applies only to a PNG picture, and the format is {format}")
    return whole_number(scale, f"the scale for size {size}", limit=MAX_SIZE // size)


def matrix_bytes(
    matrix: HadamardMatrix, format: str, scale: int, progress: ProgressCallback = ignore_progress
) -> Iterator[bytes]:
    def watched_bands() -> Iterator[Signs]:
        done = 0
        for band in matrix.bands():
            progress(Progress("Writing rows", done, matrix.size))
            yield band
            done += len(band)

    return encode_matrix(watched_bands(), matrix.size, format, scale)


def nearest_sizes(size: int) -> list[int]:
    finder = RouteFinder()
    return nearest(size, lambda other: other <= 2 or _size_route(finder, other, None), MAX_SIZE)


def _plan_size(size: int, doublings: int | None) -> Plan:
    if size <= 2 and doublings in (None, size - 1):
        return Plan(HadamardMatrix(np.ones((1, 1), dtype=np.int8), size - 1))
    if size > 2 and size % 4:
        raise InputError(
            f"no Hadamard matrix has size {size}: above 2, the size must be a multiple of 4.\n"
            + _alternatives(size)
        )
    if doublings is not None and size % (4 << doublings):
        raise InputError(f"size {size} is not 4n * 2^{doublings} for a whole order n")
    finder = RouteFinder()
    if route := _size_route(finder, size, doublings):
        factor = size // (4 * route.order)
        return Plan(HadamardMatrix(finder.build(route), factor.bit_length() - 1), route)
    orders = " or ".join(map(str, _orders(size, doublings)))
    raise UndecidedError(
        f"no route to size {size} is known: it needs Williamson sequences of order {orders}.\n"
        "A Hadamard matrix of that size may well exist by another construction.\n"
        + _alternatives(size)
    )


def _plan_record(record: Record, doublings: int) -> Plan:
    matrix = HadamardMatrix(record.signs, doublings)
    if matrix.size > MAX_SIZE:
        raise LimitError(f"{record.place}: size {matrix.size:,} is past the limit of {MAX_SIZE:,}")
    require_williamson([record])
    return Plan(matrix)


def _orders(size: int, doublings: int | None) -> list[int]:
    """The n with size = 4n * 2^k, largest first. 8-Williamson sets of order n need order 2n."""
    choices = range(MAX_DOUBLINGS) if doublings is None else [doublings]
    return [size // (4 << k) for k in choices if size % (4 << k) == 0]


def _size_route(finder: RouteFinder, size: int, doublings: int | None) -> Route | None:
    return next(filter(None, map(finder.find, _orders(size, doublings))), None)


def _alternatives(size: int) -> str:
    return f"Nearest sizes that work: {' and '.join(map(str, nearest_sizes(size)))}."


def _signed_type(dtype: DTypeLike) -> np.dtype[np.generic]:
    try:
        entry_type = np.dtype(dtype)
    except (TypeError, ValueError) as error:
        raise InputError(f"dtype must be a NumPy type; got {dtype!r}") from error
    if entry_type.kind not in "ifc":
        raise InputError(f"dtype must be able to hold -1; got {entry_type}")
    return entry_type


def _paths_in(source: Source) -> list[PathLike]:
    """Whatever in a source could name a file that the output must not replace."""
    items = source if isinstance(source, list | tuple) else [source]
    names = [item.source if isinstance(item, Record) else item for item in items]
    return [name for name in names if isinstance(name, str | os.PathLike) and os.path.exists(name)]
