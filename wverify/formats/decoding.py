"""From bytes to numbered lines, whatever the encoding and the line ends."""

import codecs
import gzip
import io
import re
import unicodedata
import zlib
from collections.abc import Container, Iterator
from contextlib import contextmanager
from typing import BinaryIO, cast

from wverify.formats.limits import MAX_HELD_BYTES, MAX_LINE_LENGTH
from wverify.formats.model import Context

Line = tuple[int, str]

NPY_MAGIC = b"\x93NUMPY"
GZIP_MAGIC = b"\x1f\x8b"
SNIFFED_BYTES = 4096

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BINARY_KINDS = {
    b"%PDF-": "a PDF file; copy its text into a file",
    b"PK\x03\x04": "a zip archive or a workbook; unpack it, or save it as CSV",
    GZIP_MAGIC: "compressed with gzip twice; unpack it",
    b"\xfd7zXZ": "compressed with xz; unpack it",
    b"\x89PNG": "a picture",
}
# A byte that is not UTF-8 arrives as a lone surrogate, and is taken for Windows-1252.
_WINDOWS_1252 = {
    0xDC00 + byte: bytes([byte]).decode("cp1252", errors="replace") for byte in range(128, 256)
}
_INVISIBLE = dict.fromkeys([0xFEFF, 0x200B, 0x200C, 0x200D, 0x200E, 0x200F, 0x2060])
_LOOKALIKES = {
    **dict.fromkeys([0x00AD, 0x02D7, 0x2010, 0x2011, 0x2012, 0x2015, 0x2212, 0x2796], "-"),
    **dict.fromkeys([0x2018, 0x2019], "'"),
    **dict.fromkeys([0x201C, 0x201D], '"'),
}
_BARRED_ONE = re.compile("1[\u0304\u0305]")
_DATA = re.compile(rb"[-+\d]")
_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*m")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f\x7f]")


def unpacked(stream: BinaryIO, context: Context) -> tuple[BinaryIO, int]:
    """A seekable stream without its gzip, and its size, which is counted only up to the limit."""
    stream.seek(0)
    if stream.read(len(GZIP_MAGIC)) != GZIP_MAGIC:
        size = stream.seek(0, io.SEEK_END)
    else:
        context.remark("compressed with gzip")
        stream.seek(0)
        stream, size = cast(BinaryIO, gzip.GzipFile(fileobj=stream, mode="rb")), 0
        with reporting_broken_gzip(context):
            while size <= MAX_HELD_BYTES and (block := stream.read(1 << 20)):
                size += len(block)
    context.oversized = size > MAX_HELD_BYTES
    stream.seek(0)
    if context.oversized:
        require_data(stream.read(1 << 20), context)
        stream.seek(0)
    return stream, size


def require_data(start: bytes, context: Context) -> None:
    """Only a list is streamed past the limit: without one, time would be spent for nothing."""
    if not _DATA.search(start.replace(b"\0", b"")) and not start.startswith(GZIP_MAGIC):
        cause = f"past the limit of {MAX_HELD_BYTES >> 30} GiB, and it starts with no sequences"
        raise context.past_limit(None, cause)


@contextmanager
def reporting_broken_gzip(context: Context) -> Iterator[None]:
    try:
        yield
    except (EOFError, zlib.error, gzip.BadGzipFile) as error:
        raise context.error(None, f"the gzip data is damaged or cut short: {error}") from None


def detect_encoding(start: bytes, context: Context) -> str:
    """The encoding of a file that begins with `start`; refuses what is plainly not text."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding
    for magic, kind in _BINARY_KINDS.items():
        if start.startswith(magic):
            raise context.error(1, f"binary data, not text: it is {kind}")
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) <= len(start) / 50:
        return "utf-16-le" if odd > even else "utf-16-be"
    if 0 in start:
        raise context.error(start.count(b"\n", 0, start.index(0)) + 1, "binary data, not text")
    return "utf-8"


def decoded_lines(
    stream: BinaryIO, context: Context, only: Container[int] | None = None
) -> Iterator[Line]:
    """The lines of a seekable stream, which is left open. En and em dashes stay as they are."""
    encoding = detect_encoding(stream.read(SNIFFED_BYTES), context)
    stream.seek(0)
    errors = "surrogateescape" if encoding == "utf-8" else "strict"
    text = io.TextIOWrapper(stream, encoding=encoding, errors=errors)
    number = 0
    try:
        while line := text.readline(MAX_LINE_LENGTH + 1):
            number += 1
            if only is not None and number not in only:
                continue
            if len(line) > MAX_LINE_LENGTH:
                cause = f"the line is longer than the limit of {MAX_LINE_LENGTH:,} characters"
                raise context.past_limit(number, cause)
            context.ledger.add_line(blank=line.isspace() or line.strip() == "\ufeff")
            yield number, cleaned(line.strip(" \n"), number, context)
    except UnicodeError:
        raise context.error(number + 1, f"binary data, or broken {encoding.upper()}") from None
    finally:
        if not stream.closed:
            text.detach()


def cleaned(line: str, number: int, context: Context) -> str:
    """With lookalikes made plain."""
    if not line.isascii():
        # Normalising would turn 1 squared into 12.
        line = line.translate(_WINDOWS_1252).replace("\u00b2", "^2")
        line = unicodedata.normalize("NFKC", line)
        line = line.translate(_INVISIBLE | _LOOKALIKES).strip(" ")
        line = _BARRED_ONE.sub("-", line)
    if not line.isprintable():
        line = _COLOUR_CODE.sub("", line)
        if control := _CONTROL.search(line):
            raise context.error(number, f"binary data, not text (byte {ord(control[0]):#04x})")
    return line
