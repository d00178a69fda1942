"""Hadamard matrices of a requested size, or from a given set of sequences."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import DTypeLike, NDArray

from wverify.api.construct.plans import MAX_SIZE, Request, plan_size, plan_source
from wverify.api.conversion import matrix_format
from wverify.api.inputs import Source, open_source
from wverify.constructions.hadamard.matrix import HadamardMatrix
from wverify.constructions.hadamard.route import HadamardRoute
from wverify.core.arguments import output_argument, paths_in, whole_number
from wverify.core.errors import InputError, LimitError
from wverify.core.files import PathLike, atomic_writer, check_destination
from wverify.core.progress import Progress, ProgressCallback, ignore_progress
from wverify.core.sequences import Signs
from wverify.formats.matrix_output import encode_matrix, fitting_scale

MAX_ARRAY_BYTES = 2 << 30


def hadamard(
    size_or_source: int | Source,
    *,
    kind: str | None = None,
    skew: bool = False,
    symmetric: bool = False,
    doublings: int | None = None,
    dtype: DTypeLike = np.int64,
    certify: bool = False,
) -> NDArray[np.generic]:
    """A Hadamard matrix of a given size, or from the first record of a source.

    The record may be of any `kind` that `verify` knows, which by default is worked out. With `skew`
    the matrix has H + H^T = 2I, and with `symmetric` H = H^T. It is doubled `doublings` times: by
    default a record's not at all, and a size's as `hadamard_route` shows. UndecidedError means that
    we have no route to the size.

    The default `dtype` keeps `H @ H.T` from overflowing; for large sizes pass `numpy.int8`, or use
    `write_hadamard`.

    >>> (hadamard(52) @ hadamard(52).T)[0, :3].tolist()
    [52, 0, 0]
    >>> hadamard(2, skew=True).tolist()
    [[1, 1], [-1, 1]]
    """
    entry_type = _signed_type(dtype)
    matrix = _matrix(size_or_source, Request(doublings, skew, symmetric), kind)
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
    kind: str | None = None,
    skew: bool = False,
    symmetric: bool = False,
    to: str | None = None,
    doublings: int | None = None,
    scale: int | None = None,
    certify: bool = False,
) -> None:
    """Write the matrix that `hadamard` gives, atomically and without holding it in memory.

    `to` is "rows", "csv", "npy" (int8), "png", "json", "sage", "magma" or "latex"; by default the
    suffix of `path` decides. In a picture each entry is `scale` pixels wide; by default small
    matrices are enlarged.

    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     write_hadamard(2, path := pathlib.Path(folder, "h.csv"))
    ...     path.read_text()
    '1,1\\n1,-1\\n'
    """
    path = output_argument(path)
    format, inputs = matrix_format(path, to), paths_in(size_or_source)
    check_destination(path, inputs)
    matrix = _matrix(size_or_source, Request(doublings, skew, symmetric), kind)
    scale = picture_scale(matrix.size, format, scale)
    if certify:
        certify_matrix(matrix)
    with atomic_writer(path, inputs) as stream:
        stream.writelines(matrix_bytes(matrix, format, scale))


def hadamard_route(
    size: int, *, skew: bool = False, symmetric: bool = False, doublings: int | None = None
) -> HadamardRoute:
    """How `hadamard` reaches a size, with the finders of each stored ingredient.

    >>> print(hadamard_route(412))
    size 412: the Goethals-Seidel array
      length 103: a complementary quadruple (Djokovic 1994)
    """
    return plan_size(size, Request(doublings, skew, symmetric)).matrix.route


def _matrix(size_or_source: int | Source, request: Request, kind: str | None) -> HadamardMatrix:
    if isinstance(size_or_source, int | float | np.number):
        if kind is not None:
            raise InputError("a kind describes a source, not a size")
        return plan_size(size_or_source, request).matrix
    return plan_source(open_source(size_or_source), kind, request)[0].matrix


def certify_matrix(matrix: HadamardMatrix, progress: ProgressCallback = ignore_progress) -> None:
    """Z3 certifies each ingredient as being of its kind."""
    from wverify.smt.records import certify_batches

    for kind, members in matrix.ingredients:
        certify_batches([members[None]], 1, kind=kind, progress=progress)


def picture_scale(size: int, format: str, scale: int | None) -> int:
    if scale is None:
        return fitting_scale(size)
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


def _signed_type(dtype: DTypeLike) -> np.dtype[np.generic]:
    try:
        entry_type = np.dtype(dtype)
    except (TypeError, ValueError) as error:
        raise InputError(f"dtype must be a NumPy type; got {dtype!r}") from error
    if entry_type.kind not in "ifc":
        raise InputError(f"dtype must be able to hold -1; got {entry_type}")
    return entry_type
