"""NumPy's, MATLAB's and safetensors' files as trees. Every array is read, and none unpickled."""

import io
import math
import struct
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, BinaryIO

import numpy as np
from numpy.typing import NDArray

from wverify.core.errors import WverifyError
from wverify.core.sequences import SET_SIZES, to_word
from wverify.formats.model import Context
from wverify.formats.runs import SCALED
from wverify.formats.shapes.matrices import check_matrix_size
from wverify.formats.tree import Node

_MOST_LISTED = 100_000


@contextmanager
def decoding(what: str, context: Context) -> Iterator[None]:
    """Libraries raise all sorts of errors on a damaged file."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except WverifyError:
        raise
    except ImportError as error:
        cause = f"reading {what} needs {error.name}: install wverify with its extra `files`"
        raise context.error(None, cause) from None
    except Exception as error:
        cause = str(error).partition("\n")[0][:100]
        raise context.error(None, f"not readable as {what}: {cause}") from None


def opened(stream: BinaryIO, context: Context) -> zipfile.ZipFile:
    """The archive, if it is within the limit. None of its files unpacks past its stated size."""
    archive = zipfile.ZipFile(stream)
    context.hold_in_memory("the archive", sum(each.file_size for each in archive.infolist()))
    return archive


def load(container: str, stream: BinaryIO, size: int, context: Context) -> Any:
    """An array, or arrays by name."""
    if container in ("npy", "zip"):
        return _npy(stream, size) if container == "npy" else _npz(opened(stream, context))
    return _mat(stream.read(), context) if container == "mat" else _safetensors(stream.read())


def _npy(stream: BinaryIO, size: int) -> NDArray[Any]:
    readers = np.lib.format
    old = readers.read_magic(stream) == (1, 0)
    shape, _, dtype = (readers.read_array_header_1_0 if old else readers.read_array_header_2_0)(
        stream
    )
    if dtype.kind not in "biufcUS" or not dtype.itemsize:
        raise ValueError("it holds neither numbers nor strings")
    if math.prod(shape) * dtype.itemsize > size or max(shape, default=0) > size:
        raise ValueError("it is cut short")
    stream.seek(0)
    return readers.read_array(stream, allow_pickle=False)


def _npz(archive: zipfile.ZipFile) -> dict[str, Any]:
    names = archive.namelist()
    if len({*names}) < len(names) or not all(name.endswith(".npy") for name in names):
        raise ValueError("it is some other zip archive; unpack it")
    return {x[:-4]: _npy(io.BytesIO(archive.read(x)), archive.getinfo(x).file_size) for x in names}


def _mat(data: bytes, context: Context) -> dict[str, Any]:
    from scipy.io import loadmat

    # SciPy would unpack without a limit, so the compressed variables are measured first.
    position, size, tag = 128, 0, "<II" if data[126:128] == b"IM" else ">II"
    while position + 8 <= len(data):
        kind, length = struct.unpack_from(tag, data, position)
        unpacker, rest = zlib.decompressobj(), data[position + 8 : position + 8 + length]
        while kind == 15 and (block := unpacker.decompress(rest, 1 << 22)):
            size, rest = size + len(block), unpacker.unconsumed_tail
            context.hold_in_memory("a MATLAB file", size)
        position += 8 + length
    variables = loadmat(io.BytesIO(data), simplify_cells=True, chars_as_strings=True)
    for name, value in variables.items():
        if hasattr(value, "toarray"):
            context.hold_in_memory("a sparse matrix", 8 * math.prod(value.shape))
            variables[name] = value.toarray()
        # MATLAB stacks its pages along the last axis.
        elif np.ndim(value) == 3 and value.shape[1] not in (*SET_SIZES, value.shape[2]):
            variables[name] = np.moveaxis(value, 2, 0)
    return {name: value for name, value in variables.items() if not name.startswith("__")}


def _safetensors(data: bytes) -> dict[str, Any]:
    from safetensors import deserialize

    tensors = {}
    for name, tensor in sorted(deserialize(data), key=lambda pair: (len(pair[0]), pair[0])):
        kind, raw = tensor["dtype"], tensor["data"]
        if kind == "BF16":  # NumPy lacks it, but it is the upper half of a float32.
            array = (np.frombuffer(raw, "<u2").astype("<u4") << 16).view("<f4")
        else:
            dtype = "?" if kind == "BOOL" else f"<{kind[0].lower()}{int(kind[1:]) // 8}"
            array = np.frombuffer(raw, dtype)
        tensors[name] = array.reshape(tensor["shape"])
    return tensors


def array_tree(array: NDArray[Any], line: int, context: Context) -> Node | None:
    """None if it is no array of signs, and has to be looked at entry by entry."""
    if array.dtype.kind not in "biuf" or not array.size or array.ndim > 3:
        return None
    if array.ndim == 2 and len(array) == array.shape[1]:
        check_matrix_size(len(array), line, context)
    scale = abs(float(array.flat[0]))
    scale = scale if 0 < scale < 1 and array.ndim == 2 else 1
    plus, minus, zeros = array == scale, (array == -scale) & (array < 0), array == 0
    if not (plus | minus | zeros).all():
        # A large array that is not even mostly signs is other data.
        other = array.size > _MOST_LISTED and 2 * (plus | minus).sum() < array.size
        return Node("word", "numbers", line) if other else None
    spelling = "1/-1" if scale == 1 else f"{SCALED} {scale:.6g}"
    if zeros.any() and not context.zeros:
        spelling = "0/1/-1" if minus.any() else "0/1"

    def tree(signs: NDArray[np.int8]) -> Node:
        if signs.ndim > 1:
            return Node("list", "[", line, ",", [tree(part) for part in signs])
        return Node("run", word := to_word(signs), line, ",", [], word, spelling, True, True)

    return tree(plus.astype(np.int8) - (minus if context.zeros else ~plus))
