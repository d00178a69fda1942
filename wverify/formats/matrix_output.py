"""Writing a square matrix of signs as text, `.npy` or PNG, a few rows at a time."""

import struct
import zlib
from collections.abc import Iterable, Iterator
from io import BytesIO

import numpy as np

from wverify.core.sequences import Signs, to_lines

MATRIX_FORMATS = ("rows", "csv", "npy", "png", "json", "sage", "magma", "latex")
BINARY_FORMATS = ("npy", "png")

# What stands before and after the list of rows.
_LISTS = {
    "json": (b"[", b"]"),
    "sage": (b"hadamard = [", b"]"),
    "magma": (b"hadamard := [", b"];"),
}
_PICTURE_SIDE = 512


def fitting_scale(size: int) -> int:
    """The width of an entry at which a small matrix makes a picture that can be seen."""
    return max(1, _PICTURE_SIDE // size)


def encode_matrix(
    bands: Iterable[Signs], size: int, format: str, scale: int = 1
) -> Iterator[bytes]:
    """The file's bytes, in pieces. In a picture each entry is `scale` pixels wide."""
    if format == "png":
        return _png(bands, size, scale)
    if format == "npy":
        return _npy(bands, size)
    if format == "latex":
        return _latex(bands)
    if format in _LISTS:
        return _nested_lists(bands, *_LISTS[format])
    return map(_csv if format == "csv" else _rows, bands)


def _rows(band: Signs) -> bytes:
    return "\n".join([*to_lines(band[:, None]), ""]).encode()


def _csv(band: Signs) -> bytes:
    cells = np.empty((*band.shape, 3), dtype=np.uint8)
    cells[..., 0] = (band < 0) * np.uint8(ord("-"))
    cells[..., 1] = ord("1")
    cells[..., 2] = ord(",")
    cells[:, -1, 2] = ord("\n")
    return cells.tobytes().translate(None, delete=b"\0")


def _nested_lists(bands: Iterable[Signs], opening: bytes, closing: bytes) -> Iterator[bytes]:
    for number, band in enumerate(bands):
        yield b"," if number else opening
        yield b",".join(b"\n  [%b]" % row for row in _csv(band).splitlines())
    yield b"\n%b\n" % closing


def _latex(bands: Iterable[Signs]) -> Iterator[bytes]:
    yield b"\\begin{verbatim}\n"
    yield from map(_rows, bands)
    yield b"\\end{verbatim}\n"


def _npy(bands: Iterable[Signs], size: int) -> Iterator[bytes]:
    header = BytesIO()
    fields = {"descr": "|i1", "fortran_order": False, "shape": (size, size)}
    np.lib.format.write_array_header_1_0(header, fields)
    yield header.getvalue()
    yield from (band.tobytes() for band in bands)


def _png(bands: Iterable[Signs], size: int, scale: int) -> Iterator[bytes]:
    """One bit a pixel, +1 white and -1 black. Imaging libraries would hold the whole picture."""
    side, bit_depth, greyscale, unfiltered = size * scale, 1, 0, b"\0"
    yield b"\x89PNG\r\n\x1a\n"
    yield _png_chunk(b"IHDR", struct.pack(">IIBB3x", side, side, bit_depth, greyscale))
    compressor = zlib.compressobj()
    for band in bands:
        for row in np.packbits(np.repeat(band > 0, scale, axis=1), axis=1):
            if data := compressor.compress((unfiltered + row.tobytes()) * scale):
                yield _png_chunk(b"IDAT", data)
    yield _png_chunk(b"IDAT", compressor.flush())
    yield _png_chunk(b"IEND", b"")


def _png_chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
